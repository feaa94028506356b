// Remaining coverage under the general model and the variable fee approach, issued or held.
import type { Figures } from "../figures";
import { monthsAt } from "../flows/datedCurve";
import { heldMargin } from "./heldMargin";
import { issuedMargin } from "./margin";
import type { Fulfilment, Margin } from "./margin";
import type { Position } from "./position";

interface Acquisition extends Pick<Figures, "amortisation" | "deferredAcquisition"> {
  /** The period's share of the acquisition cash flows that are still to be recovered (B125). */
  amortisedShare: number;
}

interface GeneralModel extends Fulfilment, Margin, Acquisition {
  lrc: number;
}

export function closeGeneralModel(position: Position): GeneralModel {
  const fulfilment = closeFulfilment(position);
  const margin = position.group.held ? heldMargin(position, fulfilment) : issuedMargin(position, fulfilment);
  const lrc = fulfilment.pvfcf + fulfilment.riskAdjustment + margin.csm;
  return Object.assign(fulfilment, margin, amortise(position), { lrc });
}

function closeFulfilment({ group, totals, opening, amounts }: Position): Fulfilment {
  const newOutflows = totals.newRunOutflows + totals.newTimeValue;
  const pvfcf = totals.futureNet + totals.closingTimeValue;
  const newPv = newOutflows + totals.newRunAcquisition - totals.newRunPremiums;
  const expectedNet = totals.expectedPeriodClaims + totals.expectedPeriodOther;
  // What is left of the change in PVFCF is finance (87, B97(a)) or a re-estimate. Each model fixes one of the two.
  const remeasured = pvfcf - opening.pvfcf - newPv + expectedNet;
  const atLockedRates = totals.futureNetReEstimated - totals.expectedFutureNet;
  const onUnderlying = amounts.underlyingReturn + amounts.mitigated;
  const isVfa = group.model === "VFA";
  const reEstimate = isVfa ? remeasured - onUnderlying : atLockedRates;
  const variance = totals.periodOther - totals.expectedPeriodOther;
  const nonPerformance = -amounts.nonPerformance;
  return {
    newPremiums: -totals.newRunPremiums,
    newAcquisition: totals.newRunAcquisition,
    newOutflows,
    newPv,
    newRisk: amounts.raNew,
    expectedClaims: totals.expectedPeriodClaims,
    riskRelease: amounts.raRelease,
    riskFinance: amounts.raFinance,
    premiumExperience: amounts.premiumExperience,
    pvfcf,
    riskAdjustment: amounts.raClosing,
    remeasured,
    reEstimate,
    lrcFinance: isVfa ? onUnderlying : remeasured - reEstimate,
    variance,
    nonPerformance,
    estimateChange: reEstimate + variance + amounts.premiumExperience - nonPerformance,
    riskChange: amounts.raClosing - opening.riskAdjustment - amounts.raNew + amounts.raRelease - amounts.raFinance,
  };
}

/** The day from which acquisition cash flows are amortised by time; undefined where they follow the units. */
export function amortisedFrom({ group, totals, start }: Position): number | undefined {
  const from = group.ledger.runs.has("opening") ? start : group.recognised;
  const hasTimeLeft = totals.futureUnits > 0 && monthsAt(totals.lastCover) > monthsAt(from);
  return group.amortisation === "time" && hasTimeLeft ? from : undefined;
}

/** B125. The deferred amount is a memorandum: it is no part of the liability. */
function amortise(position: Position): Acquisition {
  const { totals, opening, end, releaseShare } = position;
  const from = amortisedFrom(position);
  const amortisedShare =
    from === undefined
      ? releaseShare
      : (monthsAt(end) - monthsAt(from)) / (monthsAt(totals.lastCover) - monthsAt(from));
  const deferred = opening.deferredAcquisition + totals.paidAcquisition;
  const amortisation = amortisedShare * (deferred + totals.futureAcquisition);
  return { amortisedShare, amortisation, deferredAcquisition: deferred - amortisation };
}
