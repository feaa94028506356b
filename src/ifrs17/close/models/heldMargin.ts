// Reinsurance held (63–70A), in the reinsurer's signs. The CSM takes either sign, and the loss component is the
// loss-recovery component (66B).
import { NEGLIGIBLE } from "../figures";
import type { Fulfilment, Margin } from "./margin";
import type { Position } from "./position";

interface HeldMargin extends Margin {
  /** Of the covered groups' change in loss, the part that this cover shares (66(c)(i)). */
  lossShared: number;
  /** The share of the covered losses that has been recognised as recoverable so far. */
  recoveredSoFar: number;
}

/** From this share on, the difference is taken to be rounding. */
export const NEARLY_ALL = 0.99;

export function heldMargin(position: Position, flows: Fulfilment): HeldMargin {
  const { opening, recovered, growth, newGrowth, releaseShare } = position;

  // New contracts (65, 66A), and interest (66(b)).
  const newLoss = Math.max(recovered.newLoss, -opening.lossComponent);
  const newCsm = newLoss - flows.newPv - flows.newRisk;
  const csmInterest = opening.csm * (growth - 1) + newCsm * (newGrowth - 1);

  // A loss is recovered as far as the cover's own flows, or the claims that it covers, have risen (66(c)(i)).
  const sharedAtMost = Math.max(flows.estimateChange + flows.riskChange, recovered.lossFromClaims);
  const lossShared = Math.min(recovered.lossChange, sharedAtMost);
  // A loss that was recovered in part reverses in part (66(bb)).
  const recoveredSoFar = shareRecovered(opening.lossComponent + newLoss, recovered.openingLoss + recovered.newLoss);
  const estimatesToLoss = lossShared < 0 ? lossShared * recoveredSoFar : lossShared;
  const estimatesToCsm = flows.estimateChange - estimatesToLoss;
  const marginAfterChanges = opening.csm + newCsm + csmInterest - estimatesToCsm - flows.riskChange;
  const csmRelease = releaseShare * marginAfterChanges;

  const limit = recoveryLimit(position);
  const olderLoss = Math.max(limit - recovered.lossChange + Math.min(lossShared, 0), 0);
  const lossComponent = Math.min(recoveredSoFar * olderLoss + Math.max(lossShared, 0), limit);
  return {
    newLoss,
    newCsm,
    csmInterest,
    lossShared,
    recoveredSoFar,
    estimatesToLoss,
    estimatesToCsm,
    riskToCsm: flows.riskChange,
    marginAfterChanges,
    csmRelease,
    csm: marginAfterChanges - csmRelease,
    lossComponent,
    lossRunOff: opening.lossComponent + newLoss + estimatesToLoss - lossComponent,
  };
}

function shareRecovered(component: number, coveredLoss: number): number {
  if (coveredLoss < NEGLIGIBLE) return 1;
  return component / coveredLoss > NEARLY_ALL ? 1 : component / coveredLoss;
}

/** The most that the loss-recovery component may be (B119F). */
export function recoveryLimit({ totals, recovered }: Position): number {
  return totals.futureUnits > 0 ? recovered.closingLoss : 0;
}
