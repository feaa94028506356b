// An insurer's own projections of its policies: in the base case, under each underwriting stress and under market shocks.
import type { Curve } from "../../curves/curve";
import type { SegmentName } from "../../law/parameters/segments";

export const STRESSES = [
  "Mortality",
  "Longevity",
  "Disability",
  "Lapse up",
  "Lapse down",
  "Mass lapse",
  "Expenses",
  "Revision",
  "CAT",
  "Medical up",
  "Medical down",
] as const;
export const MARKET_RUNS = [
  "Interest up",
  "Interest down",
  "Equity type 1",
  "Equity type 2",
  "Property",
  "Spread",
] as const;
export const LIFE_LINES = ["With-profit", "Unit-linked", "Other life", "SLT health"] as const;

export type Stress = (typeof STRESSES)[number];
export type MarketRun = (typeof MARKET_RUNS)[number];
export type RunName = "Base" | Stress | MarketRun;
type LifeLine = (typeof LIFE_LINES)[number];
export type Line = SegmentName | LifeLine;

/** The segments in the order of S.28.01, and then the life lines. */
export const LINES: readonly Line[] = [
  "Medical expense",
  "Income protection",
  "Workers compensation",
  "Motor liability",
  "Other motor",
  "Marine",
  "Fire",
  "General liability",
  "Credit",
  "Legal expenses",
  "Assistance",
  "Miscellaneous",
  "NP health",
  "NP casualty",
  "NP marine",
  "NP property",
  ...LIFE_LINES,
];

export interface RunValue {
  /** Outgo less income, before reinsurance. */
  amount: number;
  /** The future discretionary benefits within the amount. */
  discretionary: number;
  /** Recoveries less reinsurance premiums. */
  ceded: number;
}

/** One amount of each kind for each of a group's times. */
export type Flows = Record<keyof RunValue, number[]>;

export interface Traits {
  line?: Line;
  provision?: "claims" | "premium";
  currency?: string;
  /** One of Annex III's, from 1 to 18. */
  region?: number;
  /** In years. */
  duration?: number;
}

/** Policies with like risks. */
export interface Group extends Traits {
  name: string;
  /** Its first row. */
  place: { describe(): string };
  /** In years, rising. Without them, each run holds one present value of each kind. */
  times?: number[];
  /** Base is always there. A run that is not there equals Base. */
  runs: Map<RunName, Flows>;
}

/** A group's present values. */
export interface GroupValues {
  name: string;
  base: RunValue;
  stresses: Map<Stress, RunValue>;
}

export function isStress(run: string): run is Stress {
  return STRESSES.includes(run as Stress);
}

export function isLifeLine(line: Line): line is LifeLine {
  return LIFE_LINES.includes(line as LifeLine);
}

/** `factors` has the discount factor of each time. */
export function valueOf(flows: Flows, factors: ArrayLike<number>): RunValue {
  const value = { amount: 0, discretionary: 0, ceded: 0 };
  for (let at = 0; at < factors.length; at++) {
    value.amount += flows.amount[at] * factors[at];
    value.discretionary += flows.discretionary[at] * factors[at];
    value.ceded += flows.ceded[at] * factors[at];
  }
  return value;
}

/** The discount factor of each of a group's times. Without a curve, they are all 1. */
export function discountFactors({ times = [0] }: Pick<Group, "times">, curve?: Curve): number[] {
  return times.map((time) => curve?.discount(time) ?? 1);
}

export function stressValues({ name, runs }: Pick<Group, "name" | "runs">, factors: ArrayLike<number>): GroupValues {
  const stresses = new Map<Stress, RunValue>();
  for (const [run, flows] of runs) if (isStress(run)) stresses.set(run, valueOf(flows, factors));
  return { name, base: valueOf(runs.get("Base") as Flows, factors), stresses };
}
