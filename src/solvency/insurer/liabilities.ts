// A group's cash flows in each of its runs, on one list of times.
import { zeros } from "../../core/arrays";
import type { Curve } from "../../curves/curve";
import { SEGMENTS } from "../../law/parameters/segments";
import type { SegmentName } from "../../law/parameters/segments";
import { valueOf } from "../underwriting/runs";
import type { Flows, Line, RunName, RunValue } from "../underwriting/runs";

export type OtherRun = Exclude<RunName, "Base">;

/** Its flows are the base's plus `multiple` × `difference`, so that a revaluation need not copy them. */
export interface Run {
  difference: Flows;
  multiple: number;
}

export interface LiabilityGroup {
  name: string;
  line: Line;
  /** Of a segment. */
  provision?: "claims" | "premium";
  currency: string;
  region?: number;
  /** In years. Each run has an amount at each of them. */
  times: readonly number[];
  base: Flows;
  /** A run that is absent equals the base. */
  runs: ReadonlyMap<OtherRun, Run>;
}

export function isSegment(line: Line): line is SegmentName {
  return line in SEGMENTS;
}

/** The module of the SCR that a line's underwriting risk belongs to. */
export function kindOfLine(line: Line): "life" | "SLT health" | "NSLT health" | "non-life" {
  if (isSegment(line)) return SEGMENTS[line].isHealth ? "NSLT health" : "non-life";
  return line === "SLT health" ? line : "life";
}

export function hasBonuses({ base }: LiabilityGroup): boolean {
  return base.discretionary.some(Boolean);
}

export function runBeside(base: Flows, flows: Flows): Run {
  return { difference: plusMultiple(flows, -1, base), multiple: 1 };
}

/** start + multiple × added */
export function plusMultiple(start: Flows, multiple: number, added: Flows): Flows {
  function part(from: readonly number[], more: readonly number[]): number[] {
    const amounts = zeros(from.length);
    for (let at = 0; at < from.length; at++) amounts[at] = from[at] + multiple * more[at];
    return amounts;
  }
  return {
    amount: part(start.amount, added.amount),
    discretionary: part(start.discretionary, added.discretionary),
    ceded: part(start.ceded, added.ceded),
  };
}

/** `base` is the base's value at the same discount `factors`. */
export function valueOfRun({ difference, multiple }: Run, base: RunValue, factors: readonly number[]): RunValue {
  const { amount, discretionary, ceded } = valueOf(difference, factors);
  return {
    amount: base.amount + multiple * amount,
    discretionary: base.discretionary + multiple * discretionary,
    ceded: base.ceded + multiple * ceded,
  };
}

/** Groups often share their times, and all the runs of one group do. */
const FACTORS = new WeakMap<Curve, Map<readonly number[], number[]>>();

export function discountFactors(curve: Curve, times: readonly number[]): readonly number[] {
  const byTimes = FACTORS.get(curve) ?? new Map<readonly number[], number[]>();
  FACTORS.set(curve, byTimes);
  const factors = byTimes.get(times) ?? times.map((t) => curve.discount(t));
  byTimes.set(times, factors);
  return factors;
}
