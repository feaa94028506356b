// Step 1: best estimates, and what can be recovered from reinsurers (DR Art. 41, 42 and 61).
import { sum } from "../../../core/arrays";
import { isUnitLinked, valueOf } from "../../../pricing/funds/holding";
import { defaultProbability } from "../../counterparty/exposure";
import { valueOf as presentValues } from "../../underwriting/runs";
import type { Line, RunValue } from "../../underwriting/runs";
import type { Counterparty, Insurer } from "../insurer";
import { discountFactors, valueOfRun } from "../liabilities";
import type { LiabilityGroup, OtherRun } from "../liabilities";

/** The share of a recoverable that is lost on default, in the simplification of DR Art. 61. */
const LOSS_ON_DEFAULT = 0.5;

export interface ValuedGroup {
  group: LiabilityGroup;
  base: RunValue;
  /** Each on the same curve as the base, the interest runs too. */
  runs: Map<OtherRun, RunValue>;
  /** At most 0. */
  defaultAdjustment: number;
  recoverables: number;
}

export interface BestEstimates {
  groups: ValuedGroup[];
  /** The unit-linked liabilities that equal the unit-linked assets. */
  units: number;
}

export function bestEstimates(insurer: Insurer, discounting: "with the VA" | "without the VA"): BestEstimates {
  const { curves, rules } = insurer;
  const odds = sum(
    reinsurersOf(insurer).map(({ share, exposure }) => {
      const probability = defaultProbability(exposure, rules.Other);
      return (share * probability) / (1 - probability);
    }),
  );
  const groups = insurer.groups.map((group) => {
    const { zero } =
      discounting === "with the VA" ? curves.forProvisions(group.currency) : curves.basic(group.currency);
    const factors = discountFactors(zero, group.times);
    const base = presentValues(group.base, factors);
    const runs = new Map([...group.runs].map(([name, run]) => [name, valueOfRun(run, base, factors)]));
    const defaultAdjustment = Math.min(0 - LOSS_ON_DEFAULT * odds * cededTimesDuration(group, factors), 0);
    return { group, base, runs, defaultAdjustment, recoverables: base.ceded + defaultAdjustment };
  });
  return { groups, units: sum(insurer.assets.holdings.filter(isUnitLinked).map(valueOf)) };
}

export function reinsurersOf({ counterparties }: Pick<Insurer, "counterparties">): Counterparty[] {
  return counterparties.filter(isReinsurer);
}

export function isReinsurer({ exposure }: Counterparty): boolean {
  return exposure.type.startsWith("reinsurance");
}

/** Σ t × ceded × P(t) / (1 + z(t)): the value of the ceded flows times their modified duration. */
function cededTimesDuration({ times, base }: LiabilityGroup, factors: readonly number[]): number {
  let total = 0;
  for (let at = 0; at < times.length; at++) {
    const t = times[at];
    if (t && base.ceded[at]) total += t * base.ceded[at] * factors[at] ** (1 + 1 / t);
  }
  return total;
}

export type Totals = Record<"bestEstimate" | "discretionary" | "ceded" | "defaultAdjustment" | "recoverables", number>;

/** Of the lines that are chosen, by default all. The units join the best estimate of `Unit-linked`. */
export function totalsOf({ groups, units }: BestEstimates, isChosen: (line: Line) => boolean = () => true): Totals {
  const chosen = groups.filter(({ group }) => isChosen(group.line));
  const total = (amountOf: (valued: ValuedGroup) => number): number => sum(chosen.map(amountOf));
  return {
    bestEstimate: total(({ base }) => base.amount) + (isChosen("Unit-linked") ? units : 0),
    discretionary: total(({ base }) => base.discretionary),
    ceded: total(({ base }) => base.ceded),
    defaultAdjustment: total(({ defaultAdjustment }) => defaultAdjustment),
    recoverables: total(({ recoverables }) => recoverables),
  };
}
