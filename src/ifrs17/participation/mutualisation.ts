// Cohorts that share one fund affect each other's cash flows (IFRS 17.B67 to B71).
import { InputError } from "../../core/errors";
import { column } from "../../core/steps";
import type { Value } from "../../core/steps";
import { show } from "../../core/text";
import type { Workings } from "../../core/workings";

/** Before mutualisation, as valued in the shared fund. */
export interface Cohort {
  name: string;
  pvfcf: number;
  /** Negative for a loss component. */
  csm: number;
  /** The change that this cohort's presence makes to the PVFCF of all older ones: negative if it lowers it. */
  marginalEffect: number;
  /** This cohort's PVFCF in a fund of its own, if that was valued. */
  standAlone?: number;
  /** Its part in the effects of younger cohorts. */
  weight: number;
}

interface Mutualisation {
  /** The weight of the older cohorts, and the effect on each unit of it. */
  older: number[];
  perWeight: number[];
  /** What a cohort is credited for lowering the PVFCF of older ones (B68). */
  received: number[];
  /** Its share of what younger cohorts are credited. */
  given: number[];
  pvfcf: number[];
  margin: number[];
  csm: number[];
  lossComponent: number[];
  /** Empty without a stand-alone valuation. */
  standAloneEffect: Value[];
  /** The effect by the stand-alone valuation less the marginal effect. */
  unreconciled: Value[];
}

/** Hands each cohort, oldest first, the effect it has on the older ones. Total PVFCF and total margin do not change. */
export function mutualise(cohorts: readonly Cohort[]): Mutualisation {
  const older = [0];
  for (let at = 1; at < cohorts.length; at++) older.push(older[at - 1] + cohorts[at - 1].weight);
  const received = cohorts.map(({ marginalEffect }) => -marginalEffect);
  const perWeight = cohorts.map(({ name }, at) => {
    if (older[at] > 0) return received[at] / older[at];
    if (received[at] === 0) return 0;
    throw new InputError(
      `cohorts: ${show(name)} has a marginal effect, but there is no older cohort with a weight to bear it. List the oldest first.`,
    );
  });
  const given = cohorts.map(() => 0);
  for (let at = cohorts.length - 2, younger = 0; at >= 0; at--) {
    younger += perWeight[at + 1];
    given[at] = cohorts[at].weight * younger;
  }
  const margin = cohorts.map(({ csm }, at) => csm + received[at] - given[at]);
  const standAloneEffect = cohorts.map(({ standAlone, pvfcf }) => (standAlone === undefined ? "" : standAlone - pvfcf));
  return {
    older,
    perWeight,
    received,
    given,
    pvfcf: cohorts.map(({ pvfcf }, at) => pvfcf - received[at] + given[at]),
    margin,
    csm: margin.map((amount) => Math.max(amount, 0)),
    lossComponent: margin.map((amount) => Math.max(-amount, 0)),
    standAloneEffect,
    unreconciled: standAloneEffect.map((effect, at) => (effect === "" ? "" : effect + received[at])),
  };
}

export function explainMutualisation(w: Workings, cohorts: readonly Cohort[], result: Mutualisation): void {
  const names = cohorts.map(({ name }) => name);
  const weight = w.has("cohorts.weight") ? "cohorts.weight" : "cohorts.pvfcf";
  const ifValued = (formula: string) => (row: number) => (cohorts[row - 1].standAlone === undefined ? '""' : formula);
  const moved = [
    column("received", "Received", "-cohorts.marginalEffect[i]", result.received, "IFRS 17.B68"),
    column("older", "Weight of older cohorts", `older[i-1] + ${weight}[i-1]`, result.older),
    column("perWeight", "Effect per unit of it", "IF(older[i] > 0, received[i] / older[i], 0)", result.perWeight),
    column("given", "Given", `${weight}[i] * SUM(perWeight[i+1:n])`, result.given, "IFRS 17.B70"),
  ];
  w.table("What each cohort receives from the older ones, and gives to the younger", moved, names);
  w.table("After mutualisation", [
    column("cohort", "Cohort", "cohorts.cohort[i]", names),
    column("pvfcf", "PVFCF", "cohorts.pvfcf[i] - received[i] + given[i]", result.pvfcf),
    column("margin", "Margin", "cohorts.csm[i] + received[i] - given[i]", result.margin),
    column("csm", "CSM", "MAX(margin[i], 0)", result.csm, "IFRS 17.38, 45"),
    column("loss", "Loss component", "MAX(-margin[i], 0)", result.lossComponent, "IFRS 17.47, 48"),
    column(
      "alone",
      "Stand-alone effect",
      ifValued("cohorts.standAlonePvfcf[i] - cohorts.pvfcf[i]"),
      result.standAloneEffect,
    ),
    column("unreconciled", "Unreconciled", ifValued("alone[i] + received[i]"), result.unreconciled),
  ]);
}
