// A group's runs after the moves. All is linear in each run's difference from the base.
import type { Curve } from "../../../curves/curve";
import { isStress, valueOf } from "../../underwriting/runs";
import type { Flows } from "../../underwriting/runs";
import { discountFactors, plusMultiple, runBeside, valueOfRun } from "../liabilities";
import type { LiabilityGroup, OtherRun, Run } from "../liabilities";
import type { ByRun } from "./marketRuns";
import { growth } from "./moves";
import type { Moves } from "./moves";

/** The shocks that the market runs answered, the shocks now, and how far the market has moved between. */
export interface RunScaling {
  sizesThen: ByRun;
  sizesNow: ByRun;
  movement: ByRun;
}

interface GroupChange {
  moves: Moves;
  reporting: string;
  scaling?: RunScaling;
  basicCurve(currency: string): Curve;
}

export function movedGroup(group: LiabilityGroup, change: GroupChange): LiabilityGroup {
  const { moves, reporting } = change;
  const exchange = group.currency === reporting ? 1 : growth(moves, "Currency");
  const factor = exchange * (group.provision === "claims" ? growth(moves, "Reserves") : 1);
  const scaled = withScaledRuns(group, change);
  if (factor === 1) return scaled;
  const runs = new Map([...scaled.runs].map(([name, run]) => [name, multiplied(run, factor)]));
  return { ...scaled, base: plusMultiple(scaled.base, factor - 1, scaled.base), runs };
}

function multiplied({ difference, multiple }: Run, factor: number): Run {
  return { difference, multiple: multiple * factor };
}

function withScaledRuns(group: LiabilityGroup, change: GroupChange): LiabilityGroup {
  let { base } = group;
  let isScaled = false;
  const runs = new Map<OtherRun, Run>();
  for (const [name, run] of group.runs) {
    const { realised, remaining } = responseOf(name, group, change);
    if (realised) base = plusMultiple(base, realised * run.multiple, run.difference);
    runs.set(name, multiplied(run, remaining));
    isScaled ||= realised !== 0 || remaining !== 1;
  }
  return isScaled ? withinBonuses({ ...group, base, runs }, change.basicCurve(group.currency)) : group;
}

/** Multiples of a run's difference from the base: what every run gains, and what this one then differs by. */
function responseOf(
  run: OtherRun,
  { line }: LiabilityGroup,
  { moves, scaling }: GroupChange,
): Record<"realised" | "remaining", number> {
  if (isStress(run)) return { realised: moves[run] ?? 0, remaining: 1 };
  const backing = line === "Unit-linked" ? "unitLinked" : "general";
  const size = scaling?.sizesThen[backing][run];
  if (!scaling || !size) return { realised: 0, remaining: 1 };
  return { realised: scaling.movement[backing][run] / size, remaining: scaling.sizesNow[backing][run] / size };
}

/** Scaling must not cut more bonuses than there are. A run whose bonuses are worth less than 0 has none. */
function withinBonuses(group: LiabilityGroup, curve: Curve): LiabilityGroup {
  const factors = discountFactors(curve, group.times);
  const value = valueOf(group.base, factors);
  const isBaseOvercut = value.discretionary < 0;
  const base = isBaseOvercut ? withoutBonuses(group.base) : group.base;
  const runs = new Map(group.runs);
  for (const [name, run] of group.runs) {
    const isOvercut = valueOfRun(run, value, factors).discretionary < 0;
    if (!isOvercut && !isBaseOvercut) continue;
    const flows = plusMultiple(group.base, run.multiple, run.difference);
    runs.set(name, runBeside(base, isOvercut ? withoutBonuses(flows) : flows));
  }
  return { ...group, base, runs };
}

function withoutBonuses(flows: Flows): Flows {
  const { discretionary } = flows;
  const ceded = flows.ceded.map(() => 0);
  return plusMultiple(flows, -1, { amount: discretionary, discretionary, ceded });
}
