// A group's runs after the moves. All is linear in each run's difference from the base.
import type { Curve } from "../../../curves/curve";
import { isStress, valueOf } from "../../underwriting/runs";
import type { Flows } from "../../underwriting/runs";
import { discountFactors } from "../liabilities";
import type { LiabilityGroup, OtherRun } from "../liabilities";
import type { ByRun } from "./marketRuns";
import { growth } from "./moves";
import type { Moves } from "./moves";

/** The shocks that the market runs answered, the shocks now, and how far the market has moved between. */
export interface RunScaling {
  sizesThen: ByRun;
  sizesNow: ByRun;
  movement: ByRun;
}

export interface GroupChange {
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
  return factor === 1
    ? scaled
    : withEachRun(scaled, (flows) => eachPart((part) => flows[part].map((amount) => factor * amount)));
}

function withScaledRuns(group: LiabilityGroup, change: GroupChange): LiabilityGroup {
  const { base } = group;
  const runs = [...group.runs].map(([name, flows]) => ({ name, flows, ...responseOf(name, group, change) }));
  if (runs.every(({ realised, remaining }) => !realised && remaining === 1)) return group;
  const realisedRuns = runs.filter(({ realised }) => realised);
  const movedBase = realisedRuns.reduce(
    (total, { flows, realised }) => plusMultiple(total, realised, flows, base),
    base,
  );
  const moved = {
    ...group,
    base: movedBase,
    runs: new Map(runs.map(({ name, flows, remaining }) => [name, plusMultiple(movedBase, remaining, flows, base)])),
  };
  const factors = discountFactors(change.basicCurve(group.currency), group.times);
  return withEachRun(moved, (flows) => (valueOf(flows, factors).discretionary < 0 ? withoutBonuses(flows) : flows));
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

/** start + multiple × (run − base) */
function plusMultiple(start: Flows, multiple: number, run: Flows, base: Flows): Flows {
  return eachPart((part) => {
    const [from, own, usual] = [start[part], run[part], base[part]];
    return from.map((amount, at) => amount + multiple * (own[at] - usual[at]));
  });
}

/** Scaling has cut more bonuses than there were. */
function withoutBonuses({ amount, discretionary, ceded }: Flows): Flows {
  return {
    amount: amount.map((each, at) => each - discretionary[at]),
    discretionary: discretionary.map(() => 0),
    ceded,
  };
}

function eachPart(amountsOf: (part: keyof Flows) => number[]): Flows {
  return { amount: amountsOf("amount"), discretionary: amountsOf("discretionary"), ceded: amountsOf("ceded") };
}

function withEachRun(group: LiabilityGroup, changed: (flows: Flows) => Flows): LiabilityGroup {
  const runs = new Map([...group.runs].map(([name, flows]) => [name, changed(flows)]));
  return { ...group, base: changed(group.base), runs };
}
