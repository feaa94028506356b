// Reinsurance held. Claims are recoveries, so present values are assets; a positive CSM is a net gain.
import { firstThen } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { fieldSteps } from "../fieldSteps";
import { rollFulfilment, serviceCost } from "./fulfilment";
import type { FulfilmentPeriod, GroupInput } from "./fulfilment";
import { explainFulfilment } from "./fulfilmentSteps";
import { releaseShare } from "./gmmRoll";
import { RELEASE_SHARE, serviceCostFormula } from "./gmmRollSteps";
import type { SummaryColumn } from "./views";

/** The onerous contracts that are reinsured, for periods 0, 1, … */
export interface UnderlyingLosses {
  lossComponent: readonly number[];
  /** Period 1's includes the loss at recognition. */
  lossRecognised: readonly number[];
  /** Of their claims, the share that is expected to be recovered (IFRS 17.B119D). */
  share: number;
}

interface ReinsurancePeriod extends FulfilmentPeriod {
  /** The loss recovery at recognition; 0 after period 1. */
  initialRecovery: number;
  /** The ceded share of the period's new losses and reversals on the underlying group (66A, 66(bb)). */
  recoveryIncome: number;
  /** The closing loss-recovery component (66B). */
  lossRecovery: number;
  /** Its fall as the underlying loss runs off. It lowers both the premiums allocated and the amounts recovered. */
  recoveryRunOff: number;
  /** The opening CSM with new contracts added. */
  startCsm: number;
  csmInterest: number;
  /** After interest and the changes for future service, and before the release. */
  adjustedCsm: number;
  csmRelease: number;
  csm: number;
  asset: number;
  /** The period's cost of the cover, positive (86). */
  premiumsAllocated: number;
  amountsRecovered: number;
  ociIncome: number;
  financeIncome: number;
  profit: number;
}

export const REINSURANCE_SUMMARY: readonly SummaryColumn[] = [
  ["PVFCF", ["pvfcf"], ["newPv"]],
  ["Risk adjustment", ["closing.ra"], ["newRa"]],
  ["CSM", ["csm"], ["startCsm"]],
  ["Loss recovery", ["lossRecovery"], ["initialRecovery"]],
  ["Asset", ["asset"], ["initialRecovery"]],
  ["CSM release", ["csmRelease"]],
  ["Premiums allocated", ["premiumsAllocated"]],
  ["Amounts recovered", ["amountsRecovered"]],
  ["Finance income", ["financeIncome"]],
  ["Profit", ["profit"]],
  ["OCI income", ["ociIncome"]],
];

export function rollReinsurance(input: GroupInput, underlying?: UnderlyingLosses): ReinsurancePeriod[] {
  const ceded = (field: "lossComponent" | "lossRecognised", period: number): number =>
    underlying ? underlying.share * underlying[field][period] : 0;
  let [csm, lossRecovery] = [0, 0];
  return rollFulfilment(input).map((flows) => {
    const { period, expected, actual } = flows;
    const initialRecovery = period === 1 ? ceded("lossComponent", 0) : 0;
    const recoveryIncome = ceded("lossRecognised", period);
    const recoveryRunOff = lossRecovery + recoveryIncome - ceded("lossComponent", period);
    lossRecovery = ceded("lossComponent", period);

    const startCsm = csm + flows.newPv + flows.newRa - initialRecovery;
    const csmInterest = startCsm * flows.rate;
    const adjustedCsm = startCsm + csmInterest + flows.pvChange + flows.raChange - (recoveryIncome - initialRecovery);
    const csmRelease = adjustedCsm * releaseShare(flows);
    csm = adjustedCsm - csmRelease;

    const premiumsAllocated = serviceCost(expected) + expected.riskAdjustment - recoveryRunOff - csmRelease;
    const amountsRecovered = serviceCost(actual) + recoveryIncome - recoveryRunOff;
    const ociIncome = input.oci ? flows.rateEffect : 0;
    const financeIncome = flows.pvInterest - csmInterest + (flows.rateEffect - ociIncome);
    return {
      initialRecovery,
      recoveryIncome,
      lossRecovery,
      recoveryRunOff,
      startCsm,
      csmInterest,
      adjustedCsm,
      csmRelease,
      csm,
      asset: flows.pvfcf + flows.closing.ra - csm,
      premiumsAllocated,
      amountsRecovered,
      ociIncome,
      financeIncome,
      profit: amountsRecovered - premiumsAllocated + financeIncome,
      ...flows,
    };
  });
}

export function explainReinsurance(w: Workings, input: GroupInput, periods: readonly ReinsurancePeriod[]): void {
  explainFulfilment(w, input, periods);
  const shown = fieldSteps(periods);
  const ceded = (amount: string): string => (w.has("underlying.period") ? `share * underlying.${amount}` : "0");
  w.fix("underlying.period");
  w.section("Reinsurance held", "The reinsurer's outflows above are the holder's asset. A positive CSM is a net gain.");
  w.table("The loss-recovery component", [
    shown("initialRecovery", "At recognition", firstThen(ceded("lossComponent[1]"), "0"), "66A, B119D"),
    shown("recoveryIncome", "Income", ceded("lossRecognised[i+1]"), "66(ba), (c)(i)"),
    shown("lossRecovery", "Loss recovery", ceded("lossComponent[i+1]"), "66B, B119F"),
    shown("recoveryRunOff", "Run-off", "lossRecovery[i-1] + recoveryIncome[i] - lossRecovery[i]", "B119F"),
  ]);
  w.table("The CSM", [
    shown("startCsm", "With new contracts", "csm[i-1] + newPv[i] + newRa[i] - initialRecovery[i]", "65, 66(a)"),
    shown("csmInterest", "Interest", "startCsm[i] * rate[i]", "66(b)"),
    shown(
      "adjustedCsm",
      "After changes",
      "startCsm[i] + csmInterest[i] + pvChange[i] + raChange[i] - (recoveryIncome[i] - initialRecovery[i])",
      "66(c)",
    ),
    shown("csmRelease", "CSM release", `adjustedCsm[i] * ${RELEASE_SHARE}`, "66(e)"),
    shown("csm", "CSM", "adjustedCsm[i] - csmRelease[i]"),
  ]);
  w.table("Income and the asset", [
    shown(
      "premiumsAllocated",
      "Premiums allocated",
      `${serviceCostFormula("expected")} + expected.riskAdjustment[i] - recoveryRunOff[i] - csmRelease[i]`,
      "86",
    ),
    shown(
      "amountsRecovered",
      "Amounts recovered",
      `${serviceCostFormula("actual")} + recoveryIncome[i] - recoveryRunOff[i]`,
      "86",
    ),
    shown("ociIncome", "OCI income", input.oci ? "rateEffect[i]" : "0", "88"),
    shown("financeIncome", "Finance income", "pvInterest[i] - csmInterest[i] + rateEffect[i] - ociIncome[i]", "82, 87"),
    shown("profit", "Profit", "amountsRecovered[i] - premiumsAllocated[i] + financeIncome[i]"),
    shown("asset", "Asset", "pvfcf[i] + closing.ra[i] - csm[i]", "63"),
  ]);
}
