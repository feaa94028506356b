// What reinsurance held may recover of the losses of the groups that it covers (66(c), 66A, B119D).
import { sum } from "../../../core/arrays";
import type { Group } from "../book";
import type { Figures } from "../figures";
import type { Position } from "./position";

/** What a cover needs to know of an issued group, beside its figures. */
export interface Coverable {
  openingLoss: number;
  /** The rise in the value of future claims and in their risk adjustment, or 0. Expenses are not reinsured. */
  claimsChange: number;
  /** The share of its cover that is still to be provided. */
  coverLeft: number;
  /** The new run's net outflows and risk adjustment: the most that new contracts under the PAA can have lost. */
  newRunLoss: number;
}

export interface Covered {
  group: Group;
  figures: Figures;
  coverable: Coverable;
}

/** A covered group's loss. As a held group's `recovered`, the sum of share × each covered group's figure. */
export interface Losses {
  openingLoss: number;
  newLoss: number;
  /** Estimates and risk to loss. */
  lossChange: number;
  /** That change, but at most the change in claims. */
  lossFromClaims: number;
  closingLoss: number;
}

export function coverableOf({ group, totals, opening, releaseShare }: Position, riskChange: number): Coverable {
  const ofClaims =
    group.model === "GMM"
      ? totals.futureBenefitsLocked - totals.expectedFutureBenefitsLocked
      : totals.futureBenefits - totals.expectedFutureBenefits;
  return {
    openingLoss: opening.lossComponent,
    claimsChange: Math.max(ofClaims + riskChange, 0),
    coverLeft: 1 - releaseShare,
    newRunLoss: totals.newRunNet + totals.newRunRisk,
  };
}

export function recoveredBy(held: Group, covers: readonly (Covered & { share: number })[]): Losses {
  const losses = covers.map((covered) => lossesOf(covered, held));
  const recovered = (name: keyof Losses): number => sum(covers.map(({ share }, at) => share * losses[at][name]));
  return {
    openingLoss: recovered("openingLoss"),
    newLoss: recovered("newLoss"),
    lossChange: recovered("lossChange"),
    lossFromClaims: recovered("lossFromClaims"),
    closingLoss: recovered("closingLoss"),
  };
}

export function lossesOf(covered: Covered, held: Group): Losses {
  const { group, figures, coverable } = covered;
  const { newLoss, lossChange } =
    group.model === "PAA"
      ? splitLoss(covered, held)
      : { newLoss: figures.newLoss, lossChange: figures.estimatesToLoss + figures.riskToLoss };
  return {
    openingLoss: coverable.openingLoss,
    newLoss,
    lossChange,
    lossFromClaims: Math.min(lossChange, coverable.claimsChange),
    closingLoss: figures.lossComponent,
  };
}

/** The PAA shows one movement in its loss. A cover needs the new part and the changed part (66A, 66(c)(ii)). */
function splitLoss({ group, figures, coverable }: Covered, held: Group): Pick<Losses, "newLoss" | "lossChange"> {
  const { openingLoss, coverLeft, newRunLoss } = coverable;
  const rise = figures.lossComponent - coverLeft * openingLoss;
  const hasNewRun = group.ledger.runs.has("new");
  if (coverLeft <= 0 || !(hasNewRun || held.ledger.runs.has("new"))) return { newLoss: 0, lossChange: rise };
  const newLoss = Math.max(Math.min(rise / coverLeft, hasNewRun ? newRunLoss : Infinity), 0);
  return { newLoss, lossChange: rise - coverLeft * newLoss };
}
