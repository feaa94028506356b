// A group's cash flows in each of its runs, on one list of times.
import type { Curve } from "../../curves/curve";
import { SEGMENTS } from "../../law/parameters/segments";
import type { SegmentName } from "../../law/parameters/segments";
import type { Flows, Line, RunName } from "../underwriting/runs";

export type OtherRun = Exclude<RunName, "Base">;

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
  runs: ReadonlyMap<OtherRun, Flows>;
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

/** Groups often share their times, and all the runs of one group do. */
const FACTORS = new WeakMap<Curve, Map<readonly number[], number[]>>();

export function discountFactors(curve: Curve, times: readonly number[]): readonly number[] {
  const byTimes = FACTORS.get(curve) ?? new Map<readonly number[], number[]>();
  FACTORS.set(curve, byTimes);
  const factors = byTimes.get(times) ?? times.map((t) => curve.discount(t));
  byTimes.set(times, factors);
  return factors;
}
