import { InputError } from "../../core/errors";
import { booking } from "../../core/rounding";

export type Model = "general" | "vfa" | "reinsurance";

export interface CoverageUnits {
  /** In each period. */
  provided: readonly number[];
  /** After each period, as then estimated. Without it, the sum of the later periods. */
  remaining?: readonly number[];
}

export interface CsmRollInput {
  /** Negative for a loss component, or for the net cost of reinsurance held. */
  opening: number;
  /** For each period, at the locked-in rate. Not used under the variable fee approach. */
  rates: readonly number[];
  units: CoverageUnits;
  /** Changes that relate to future service, favourable positive: a series for each cause, which may stop early. */
  changes: readonly (readonly number[])[];
  model: Model;
  /** Every movement is posted as a multiple of this. */
  roundTo?: number;
}

/** One period. Closing CSM = opening CSM + interest + changes + loss recognised − release. */
export interface CsmPeriod {
  openingCsm: number;
  interest: number;
  changes: number;
  /** The part of the changes that the loss component takes; a reversal is negative. */
  lossRecognised: number;
  release: number;
  closingCsm: number;
  lossComponent: number;
  lossInterest: number;
  /** The loss component's fall by the period's share of the coverage units, positive. */
  lossRunOff: number;
  changesByCause: number[];
  remainingUnits: number;
  /** The CSM less the loss component: at the start, after interest, after changes and at the end. */
  margin: { opening: number; accreted: number; adjusted: number; closing: number };
}

/** Rolls one signed margin forward: interest, then changes, then the release (IFRS 17.44, 45, 50, 66 and B119). */
export function rollCsm({ opening, rates, units, changes, model, roundTo }: CsmRollInput): CsmPeriod[] {
  const { post, add } = booking(roundTo);
  const remaining = units.remaining ?? laterUnits(units.provided, add);
  if (!units.provided.some((provided, at) => provided + remaining[at] > 0)) {
    throw new InputError("coverage_units: there is no coverage in any period, so nothing can be released.");
  }
  // A margin is all CSM or all loss component; only reinsurance held has a negative CSM (IFRS 17.65).
  const isCsm = (margin: number): boolean => margin > 0 || model === "reinsurance";
  const csmPart = (amount: number, margin = amount): number => (isCsm(margin) ? amount : 0);
  const lossPart = (amount: number, margin = amount): number => (isCsm(margin) ? 0 : 0 - amount);

  let closing = post(opening);
  return units.provided.map((provided, at) => {
    const start = closing;
    const accretion = model === "vfa" ? 0 : post(start, rates[at]);
    const accreted = add(start, accretion);
    const changesByCause = changes.map((series) => post(series[at] ?? 0));
    const change = add(...changesByCause);
    const adjusted = add(accreted, change);
    const coverage = add(provided, remaining[at]);
    // Once coverage has ended there is no later period to carry a margin to.
    const released = coverage > 0 ? post(adjusted, provided, coverage) : adjusted;
    closing = add(adjusted, -released);
    return {
      openingCsm: csmPart(start),
      interest: csmPart(accretion, start),
      changes: change,
      lossRecognised: add(lossPart(adjusted), -lossPart(accreted)),
      release: csmPart(released, adjusted),
      closingCsm: csmPart(closing),
      lossComponent: lossPart(closing),
      lossInterest: lossPart(accretion, start),
      lossRunOff: lossPart(released, adjusted),
      changesByCause,
      remainingUnits: remaining[at],
      margin: { opening: start, accreted, adjusted, closing },
    };
  });
}

function laterUnits(provided: readonly number[], add: (a: number, b: number) => number): number[] {
  const later = provided.map(() => 0);
  for (let at = provided.length - 2; at >= 0; at--) later[at] = add(later[at + 1], provided[at + 1]);
  return later;
}

/** The columns of a roll-forward, in the order in which they are shown. */
export const CSM_COLUMNS = {
  "Opening CSM": "openingCsm",
  Interest: "interest",
  Changes: "changes",
  "Loss recognised": "lossRecognised",
  Release: "release",
  "Closing CSM": "closingCsm",
  "Loss component": "lossComponent",
  "Loss interest": "lossInterest",
  "Loss run-off": "lossRunOff",
} as const satisfies Record<string, keyof CsmPeriod>;
