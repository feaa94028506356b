import type { Workings } from "../../core/workings";
import { fieldSteps } from "../fieldSteps";
import type { GroupInput } from "./fulfilment";
import { explainFulfilment } from "./fulfilmentSteps";
import type { GmmPeriod } from "./gmmRoll";

export const RELEASE_SHARE =
  "IF(closing.units[i] > 0, actual.coverageUnits[i] / (actual.coverageUnits[i] + closing.units[i]), 1)";
export const serviceCostFormula = (kind: "expected" | "actual"): string =>
  `${kind}.claims[i] - ${kind}.investmentComponent[i] + ${kind}.expenses[i]`;

export function explainGmm(w: Workings, input: GroupInput, periods: readonly GmmPeriod[]): void {
  explainFulfilment(w, input, periods);
  const shown = fieldSteps(periods);
  const expectedClaimsAndRisk = `${serviceCostFormula("expected")} + expected.riskAdjustment[i]`;
  const claimsAndRiskAhead = "opening.servicePv[i] + opening.ra[i]";
  w.section("Margin", "One signed margin is rolled forward: positive, it is the CSM; negative, a loss component.");
  w.table("The CSM and the loss component", [
    shown(
      "startMargin",
      "Margin with new contracts",
      "csm[i-1] - lossComponent[i-1] - newPv[i] - newRa[i]",
      "38, 44(a)",
    ),
    shown("newCsm", "New CSM", "MAX(startMargin[i], 0) - csm[i-1]", "38"),
    shown("newLoss", "New loss", "MAX(-startMargin[i], 0) - lossComponent[i-1]", "47"),
    shown("csmInterest", "CSM interest", "MAX(startMargin[i], 0) * rate[i]", "44(b)"),
    shown(
      "lossShare",
      "Loss share",
      `IF(${claimsAndRiskAhead} > 0, MAX(-startMargin[i], 0) / (${claimsAndRiskAhead}), 0)`,
      "50(a)",
    ),
    shown("lossInterest", "Loss interest", "lossShare[i] * opening.servicePv[i] * rate[i]", "51(c)"),
    shown("lossAllocated", "Loss allocated", `lossShare[i] * (${expectedClaimsAndRisk})`, "51(a), (b)"),
    shown(
      "marginBeforeChanges",
      "Margin before changes",
      "startMargin[i] + csmInterest[i] - lossInterest[i] + lossAllocated[i]",
    ),
    shown("marginAfterChanges", "Margin after changes", "marginBeforeChanges[i] - pvChange[i] - raChange[i]", "44(c)"),
    shown("csmChange", "Change in CSM", "MAX(marginAfterChanges[i], 0) - MAX(marginBeforeChanges[i], 0)", "44(c)"),
    shown(
      "lossChange",
      "Change in loss",
      "MAX(-marginAfterChanges[i], 0) - MAX(-marginBeforeChanges[i], 0)",
      "48, 50(b)",
    ),
    shown("csmRelease", "CSM release", `MAX(marginAfterChanges[i], 0) * ${RELEASE_SHARE}`, "44(e), B119"),
    shown("csm", "CSM", "MAX(marginAfterChanges[i], 0) - csmRelease[i]"),
    shown(
      "lossComponent",
      "Loss component",
      "IF(closing.servicePv[i] + closing.ra[i] + closing.units[i] > 0, MAX(-marginAfterChanges[i], 0), 0)",
      "49, 52",
    ),
    shown("lossRunOff", "Loss run-off", "lossAllocated[i] + MAX(-marginAfterChanges[i], 0) - lossComponent[i]", "52"),
  ]);
  w.section("Statements");
  w.table("Acquisition costs", [
    shown(
      "acquisitionRecovered",
      "Recovered",
      "(acquisitionDeferred[i-1] + actual.acquisition[i] + closing.acquisition[i]) / MAX(closing.lastCovered[i] - period[i] + 1, 1)",
      "B125",
    ),
    shown(
      "acquisitionDeferred",
      "Paid and not yet recovered",
      "acquisitionDeferred[i-1] + actual.acquisition[i] - acquisitionRecovered[i]",
    ),
  ]);
  w.table("Income and the liability", [
    shown("incurred", "Claims and expenses incurred", serviceCostFormula("actual"), "84, 85"),
    shown("lossRecognised", "Loss recognised", "newLoss[i] + lossChange[i]", "47, 48"),
    shown(
      "revenue",
      "Revenue",
      `${expectedClaimsAndRisk} - lossRunOff[i] + csmRelease[i] + acquisitionRecovered[i]`,
      "B124, B125",
    ),
    shown(
      "serviceExpenses",
      "Service expenses",
      "incurred[i] - lossRunOff[i] + lossRecognised[i] + acquisitionRecovered[i]",
      "103(b)",
    ),
    shown("ociExpenses", "OCI expenses", input.oci ? "rateEffect[i]" : "0", "88, B131"),
    shown(
      "financeExpenses",
      "Finance expenses",
      "pvInterest[i] + csmInterest[i] + rateEffect[i] - ociExpenses[i]",
      "87",
    ),
    shown("profit", "Profit", "revenue[i] - serviceExpenses[i] - financeExpenses[i]", "80"),
    shown("ra", "Risk adjustment", "closing.ra[i]"),
    shown("liability", "Liability", "pvfcf[i] + ra[i] + csm[i]", "40"),
  ]);
}
