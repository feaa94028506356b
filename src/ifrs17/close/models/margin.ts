// The CSM and the loss component of an issued group. They are one margin: the CSM if positive, a loss if negative.
import type { Figures } from "../figures";
import type { Position } from "./position";

/** The fulfilment cash flows of remaining coverage, and how they moved. */
export interface Fulfilment extends Pick<
  Figures,
  | "newPremiums"
  | "newAcquisition"
  | "newOutflows"
  | "newRisk"
  | "expectedClaims"
  | "riskRelease"
  | "riskFinance"
  | "premiumExperience"
  | "nonPerformance"
  | "lrcFinance"
  | "pvfcf"
  | "riskAdjustment"
> {
  /** The net outflows of new contracts, valued when they were recognised (38). */
  newPv: number;
  /** The change in PVFCF that neither new contracts nor the period's expected cash explain. */
  remeasured: number;
  /** The part of that which is no finance expense: a new estimate of later cash flows (B96(b)). */
  reEstimate: number;
  /** The period's net outflows other than claims, actual less expected (B96(a), (c)). */
  variance: number;
  /** The two changes that relate to future service. A rise in the liability is positive. */
  estimateChange: number;
  riskChange: number;
}

export interface Margin extends Pick<
  Figures,
  | "newCsm"
  | "newLoss"
  | "csmInterest"
  | "lossRunOff"
  | "estimatesToLoss"
  | "estimatesToCsm"
  | "riskToCsm"
  | "csmRelease"
  | "csm"
  | "lossComponent"
> {
  /** The CSM less the loss component, after the changes for future service and before the release (44(c)). */
  marginAfterChanges: number;
}

interface IssuedMargin extends Margin, Pick<Figures, "lossFinance" | "riskRunOff" | "riskToLoss"> {
  /** The opening CSM less the loss component, with new contracts added. */
  startMargin: number;
  /** The claims, expenses and risk adjustment of remaining coverage at the start, over which a loss is spread (51). */
  claimsAndRiskAhead: number;
  /** The loss component's share of those (50(a)). */
  lossRatio: number;
  /** That share of the period's expected claims and risk release. It lowers both revenue and service expenses (49). */
  lossAllocated: number;
  /** The margin after interest and that allocation. */
  marginBeforeChanges: number;
  /** The share of the changes for future service that goes to the loss component, and so to profit or loss (48). */
  onerousShare: number;
}

const positive = (amount: number): number => Math.max(amount, 0);

export function issuedMargin(position: Position, flows: Fulfilment): IssuedMargin {
  const { group, totals, opening, growth, newGrowth, releaseShare } = position;
  const isVfa = group.model === "VFA";

  // New contracts (38, 47), and interest (44(b)).
  const startMargin = opening.csm - opening.lossComponent - flows.newPv - flows.newRisk;
  const startLoss = positive(-startMargin);
  const newCsm = positive(startMargin) - opening.csm;
  const csmInterest = opening.csm * (growth - 1) + newCsm * ((newCsm < 0 ? growth : newGrowth) - 1);

  // The loss component takes its share of the period's claims and risk release, and of their interest (50–52).
  const claimsAhead = isVfa ? totals.claimsAheadCurrent : totals.claimsAheadLocked;
  const claimsAndRiskAhead = claimsAhead + opening.riskAdjustment + flows.newRisk;
  const lossRatio = claimsAndRiskAhead > 0 ? startLoss / claimsAndRiskAhead : 0;
  const claimsAndRiskInterest = totals.expectedFutureClaims + flows.expectedClaims - claimsAhead + flows.riskFinance;
  const lossFinance = isVfa ? 0 : lossRatio * claimsAndRiskInterest;
  const lossAllocated = Math.min(lossRatio * (flows.expectedClaims + flows.riskRelease), startLoss + lossFinance);
  const marginBeforeChanges = positive(startMargin) + csmInterest - (startLoss + lossFinance - lossAllocated);

  // Changes for future service (44(c), 48, 50(b)), and the release (44(e)).
  const marginAfterChanges = marginBeforeChanges - flows.estimateChange - flows.riskChange;
  const onerousShare = onerousShareOf(marginBeforeChanges, marginAfterChanges);
  const csmRelease = releaseShare * positive(marginAfterChanges);
  const lossComponent = totals.futureUnits > 0 ? positive(-marginAfterChanges) : 0;
  return {
    startMargin,
    newCsm,
    newLoss: startLoss - opening.lossComponent,
    csmInterest,
    claimsAndRiskAhead,
    lossRatio,
    lossFinance,
    lossAllocated,
    riskRunOff: lossRatio * flows.riskRelease,
    marginBeforeChanges,
    marginAfterChanges,
    onerousShare,
    estimatesToLoss: onerousShare * flows.estimateChange,
    riskToLoss: onerousShare * flows.riskChange,
    estimatesToCsm: (1 - onerousShare) * flows.estimateChange,
    riskToCsm: (1 - onerousShare) * flows.riskChange,
    csmRelease,
    csm: positive(marginAfterChanges) - csmRelease,
    lossComponent,
    lossRunOff: lossAllocated + (positive(-marginAfterChanges) - lossComponent),
  };
}

/** The share of a change in the margin that falls on the loss component. */
function onerousShareOf(before: number, after: number): number {
  if (before >= 0 && after >= 0) return 0;
  if (before <= 0 && after <= 0) return 1;
  return (positive(-after) - positive(-before)) / (before - after);
}
