// The general model. Liabilities, revenue and expenses are positive.
import { rollFulfilment, serviceCost } from "./fulfilment";
import type { FulfilmentPeriod, GroupInput } from "./fulfilment";

export interface GmmPeriod extends FulfilmentPeriod {
  /** The margin is the CSM less the loss component. This is the opening one, with new contracts added (38, 47). */
  startMargin: number;
  /** After interest, and the loss component's share of the period's claims (44(b), 50(a)). */
  marginBeforeChanges: number;
  /** After the changes for future service, and before the release (44(c)). */
  marginAfterChanges: number;
  newCsm: number;
  newLoss: number;
  csmInterest: number;
  /** The loss component's share of expected claims, expenses, risk release and their interest. */
  lossShare: number;
  lossInterest: number;
  lossAllocated: number;
  /** The share of the changes for future service that misses the CSM. */
  onerousShare: number;
  csmChange: number;
  lossChange: number;
  /** The loss allocated, and any that is left when there is no more service to allocate it to. */
  lossRunOff: number;
  csmRelease: number;
  csm: number;
  lossComponent: number;
  ra: number;
  liability: number;
  /** Both revenue and a service expense, spread evenly over the periods of cover (B125). */
  acquisitionRecovered: number;
  /** Paid and not yet recovered: a memorandum, and no part of the liability. */
  acquisitionDeferred: number;
  /** Actual claims and expenses, without investment components (85). */
  incurred: number;
  /** On new contracts and on changes; a reversal is negative. */
  lossRecognised: number;
  revenue: number;
  serviceExpenses: number;
  financeExpenses: number;
  ociExpenses: number;
  profit: number;
}

const csmOf = (margin: number): number => Math.max(margin, 0);
const lossOf = (margin: number): number => Math.max(-margin, 0);

/** The share of a margin that the period's coverage earns; all of it once coverage has ended (IFRS 17.B119). */
export function releaseShare({ actual, closing }: FulfilmentPeriod): number {
  return closing.units > 0 ? actual.coverageUnits / (actual.coverageUnits + closing.units) : 1;
}

/** A period each, from 1. The balances at recognition are period 1's `newPv`, `newRa`, `newCsm` and `newLoss`. */
export function rollGmm(input: GroupInput): GmmPeriod[] {
  let [margin, acquisitionDeferred] = [0, 0];
  return rollFulfilment(input).map((flows) => {
    const { period, rate, opening, closing, expected, actual } = flows;
    const startMargin = margin - flows.newPv - flows.newRa;
    const newCsm = csmOf(startMargin) - csmOf(margin);
    const newLoss = lossOf(startMargin) - lossOf(margin);

    const csmInterest = csmOf(startMargin) * rate;
    const claimsAndRiskAhead = opening.servicePv + opening.ra;
    const expectedClaimsAndRisk = serviceCost(expected) + expected.riskAdjustment;
    const lossShare = claimsAndRiskAhead > 0 ? lossOf(startMargin) / claimsAndRiskAhead : 0;
    const lossInterest = lossShare * opening.servicePv * rate;
    const lossAllocated = lossShare * expectedClaimsAndRisk;
    const marginBeforeChanges = startMargin + csmInterest - lossInterest + lossAllocated;

    const marginAfterChanges = marginBeforeChanges - flows.pvChange - flows.raChange;
    const csmChange = csmOf(marginAfterChanges) - csmOf(marginBeforeChanges);
    const lossChange = lossOf(marginAfterChanges) - lossOf(marginBeforeChanges);
    const changesSign = marginBeforeChanges < 0 !== marginAfterChanges < 0;
    const csmRelease = csmOf(marginAfterChanges) * releaseShare(flows);
    const csm = csmOf(marginAfterChanges) - csmRelease;
    const lossComponent = closing.servicePv + closing.ra + closing.units > 0 ? lossOf(marginAfterChanges) : 0;
    const lossRunOff = lossAllocated + lossOf(marginAfterChanges) - lossComponent;
    margin = csm - lossComponent;

    const toRecover = acquisitionDeferred + actual.acquisition + closing.acquisition;
    const acquisitionRecovered = toRecover / Math.max(closing.lastCovered - period + 1, 1);
    acquisitionDeferred += actual.acquisition - acquisitionRecovered;

    const incurred = serviceCost(actual);
    const lossRecognised = newLoss + lossChange;
    const revenue = expectedClaimsAndRisk - lossRunOff + csmRelease + acquisitionRecovered;
    const serviceExpenses = incurred - lossRunOff + lossRecognised + acquisitionRecovered;
    const ociExpenses = input.oci ? flows.rateEffect : 0;
    const financeExpenses = flows.pvInterest + csmInterest + (flows.rateEffect - ociExpenses);
    return {
      startMargin,
      marginBeforeChanges,
      marginAfterChanges,
      newCsm,
      newLoss,
      csmInterest,
      lossShare,
      lossInterest,
      lossAllocated,
      onerousShare: changesSign
        ? lossChange / (marginBeforeChanges - marginAfterChanges)
        : Number(marginBeforeChanges < 0),
      csmChange,
      lossChange,
      lossRunOff,
      csmRelease,
      csm,
      lossComponent,
      ra: closing.ra,
      liability: flows.pvfcf + closing.ra + csm,
      acquisitionRecovered,
      acquisitionDeferred,
      incurred,
      lossRecognised,
      revenue,
      serviceExpenses,
      financeExpenses,
      ociExpenses,
      profit: revenue - serviceExpenses - financeExpenses,
      ...flows,
    };
  });
}
