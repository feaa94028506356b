import type { Step } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { fieldSteps } from "../fieldSteps";
import type { GmmPeriod } from "./gmmRoll";
import { reconciliationView, summaryView } from "./views";
import type { Reconciliation, SummaryColumn } from "./views";

export type GmmView = "summary" | "margin" | "100" | "101";

export const GMM_SUMMARY: readonly SummaryColumn[] = [
  ["PVFCF", ["pvfcf"], ["newPv"]],
  ["Risk adjustment", ["ra"], ["newRa"]],
  ["CSM", ["csm"], ["newCsm"]],
  ["Loss component", ["lossComponent"], ["newLoss"]],
  ["Liability", ["liability"], ["newLoss"]],
  ["CSM release", ["csmRelease"]],
  ["Revenue", ["revenue"]],
  ["Service expenses", ["serviceExpenses"]],
  ["Finance expenses", ["financeExpenses"]],
  ["Profit", ["profit"]],
  ["OCI expenses", ["ociExpenses"]],
  ["Loss recognised", ["lossRecognised"]],
];

const FINANCE = ["financeExpenses", "ociExpenses"];
const PAID = ["-actual.claims", "-actual.expenses"];

const RECONCILIATIONS: Record<Exclude<GmmView, "summary">, Reconciliation> = {
  margin: {
    paragraph: "44, 50",
    balances: [
      ["CSM", ["csm"]],
      ["Loss component", ["lossComponent"]],
    ],
    lines: [
      ["New contracts", ["newCsm"], ["newLoss"]],
      ["Interest", ["csmInterest"], ["lossInterest"]],
      ["Changes for future service", ["csmChange"], ["lossChange"]],
      ["Release", ["-csmRelease"], ["-lossRunOff"]],
    ],
  },
  100: {
    paragraph: "100, 103, 105",
    balances: [
      ["LRC excluding loss", ["liability", "-lossComponent"]],
      ["Loss component", ["lossComponent"]],
      ["LIC", []],
    ],
    lines: [
      ["Revenue", ["-revenue"], [], []],
      ["Claims and expenses incurred", [], ["-lossRunOff"], ["incurred"]],
      ["Acquisition amortisation", ["acquisitionRecovered"], [], []],
      ["Losses and reversals", [], ["lossRecognised"], []],
      ["Investment components", ["-actual.investmentComponent"], [], ["actual.investmentComponent"]],
      ["Finance expenses", [...FINANCE, "-lossInterest"], ["lossInterest"], []],
      ["Premiums received", ["actual.premiums"], [], []],
      ["Acquisition paid", ["-actual.acquisition"], [], []],
      ["Claims and expenses paid", [], [], PAID],
    ],
  },
  101: {
    paragraph: "101, 104, 105",
    balances: [
      ["PVFCF", ["pvfcf"]],
      ["Risk adjustment", ["ra"]],
      ["CSM", ["csm"]],
    ],
    lines: [
      ["New contracts", ["newPv"], ["newRa"], ["newCsm"]],
      ["Estimates that adjust the CSM", ["pvChange", "-onerousPv"], ["raChange", "-onerousRa"], ["csmChange"]],
      ["Losses and reversals", ["onerousPv"], ["onerousRa"], []],
      ["CSM release", [], [], ["-csmRelease"]],
      ["Risk release", [], ["-expected.riskAdjustment"], []],
      ["Experience", ["incurred", "-expected.claims", "expected.investmentComponent", "-expected.expenses"], [], []],
      ["Finance expenses", [...FINANCE, "-csmInterest"], [], ["csmInterest"]],
      ["Cash flows", ["actual.premiums", "-actual.acquisition", ...PAID], [], []],
    ],
  },
};

/** The columns of a view: each has a `label` and `values`. */
export function gmmView(periods: readonly GmmPeriod[], view: GmmView): Step[] {
  if (view === "summary") return summaryView(periods, GMM_SUMMARY);
  const columns = reconciliationView(periods.map(withOnerousParts), RECONCILIATIONS[view]);
  // A loss component is part of the fulfilment cash flows, so adding it to the CSM means nothing.
  return view === "margin" ? columns.slice(0, -1) : columns;
}

export function explainGmmView(w: Workings, periods: readonly GmmPeriod[], view: GmmView, columns: Step[]): void {
  if (view === "101") {
    const shown = fieldSteps(periods.map(withOnerousParts));
    w.table("Changes that do not adjust the CSM", [
      shown(
        "onerousShare",
        "Share",
        "IF((marginBeforeChanges[i] < 0) <> (marginAfterChanges[i] < 0), lossChange[i] / (marginBeforeChanges[i] - marginAfterChanges[i]), IF(marginBeforeChanges[i] < 0, 1, 0))",
        "104(a)(ii)",
      ),
      shown("onerousPv", "Cash flows", "onerousShare[i] * pvChange[i]"),
      shown("onerousRa", "Risk", "onerousShare[i] * raChange[i]"),
    ]);
  }
  w.table(view === "summary" ? "From recognition" : "Reconciliation", columns);
}

function withOnerousParts(period: GmmPeriod): GmmPeriod & { onerousPv: number; onerousRa: number } {
  const { onerousShare, pvChange, raChange } = period;
  return { onerousPv: onerousShare * pvChange, onerousRa: onerousShare * raChange, ...period };
}
