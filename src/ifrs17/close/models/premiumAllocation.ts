// Remaining coverage under the premium allocation approach (55–59, B126).
// Unless the LRC accretes the group has no locked curve, so its locked values are plain amounts and its growth is 1.
import type { Figures } from "../figures";
import { hasFutureClaims } from "../flows/totals";
import { recoveryLimit } from "./heldMargin";
import type { Position } from "./position";

interface PremiumAllocation extends Pick<
  Figures,
  | "premiumsEarned"
  | "unearnedPremiums"
  | "amortisation"
  | "deferredAcquisition"
  | "lrcFinance"
  | "lossComponent"
  | "estimatesToLoss"
  | "lrc"
> {
  /** Accreted on unearned premiums (56). */
  premiumInterest: number;
  /** Unearned premiums before the period's revenue is taken out (55(b)). */
  toEarn: number;
  acquisitionInterest: number;
  /** Deferred acquisition cash flows before the period's amortisation (55(b)(iii)). */
  toAmortise: number;
}

export function closePremiumAllocation(position: Position): PremiumAllocation {
  const { group, totals, opening, growth, releaseShare } = position;

  const premiumInterest = opening.unearnedPremiums * (growth - 1) + (totals.paidPremiumsGrown - totals.paidPremiums);
  const toEarn = opening.unearnedPremiums + totals.paidPremiums + premiumInterest - totals.periodDeposits;
  const premiumsEarned = releaseShare * (toEarn + totals.futurePremiumsLocked - totals.futureDepositsLocked);
  const unearnedPremiums = toEarn - premiumsEarned;

  const isExpensed = group.amortisation === "expense";
  const accreted = opening.deferredAcquisition * (growth - 1) + (totals.paidAcquisitionGrown - totals.paidAcquisition);
  const acquisitionInterest = isExpensed ? 0 : accreted;
  const toAmortise = opening.deferredAcquisition + totals.paidAcquisition + acquisitionInterest;
  const amortisation = isExpensed ? toAmortise : releaseShare * (toAmortise + totals.futureAcquisitionLocked);
  const deferredAcquisition = toAmortise - amortisation;

  const carried = unearnedPremiums - deferredAcquisition;
  const lossComponent = group.held ? lossRecovery(position) : onerousTest(position, carried);
  return {
    premiumInterest,
    toEarn,
    premiumsEarned,
    unearnedPremiums,
    acquisitionInterest,
    toAmortise,
    amortisation,
    deferredAcquisition,
    lrcFinance: premiumInterest - acquisitionInterest,
    lossComponent,
    estimatesToLoss: lossComponent - opening.lossComponent,
    lrc: carried + lossComponent,
  };
}

/** 70A, B119F. No more can be recovered than the cover itself expects to pay. */
function lossRecovery(position: Position): number {
  const { totals, amounts } = position;
  const limit = recoveryLimit(position);
  return hasFutureClaims(totals) ? Math.min(limit, Math.max(totals.futureClaimsValue + amounts.raClosing, 0)) : limit;
}

/** 57, 58 */
function onerousTest({ totals, amounts }: Position, carried: number): number {
  return hasFutureClaims(totals) ? Math.max(totals.futureNet + amounts.raClosing - carried, 0) : 0;
}
