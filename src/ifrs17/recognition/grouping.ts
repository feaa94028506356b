// The level of aggregation: portfolio, annual cohort and profitability at recognition (IFRS 17.14-24).
import { fromSerial } from "../../core/dates";
import type { Workings } from "../../core/workings";
import { fieldSteps } from "../fieldSteps";

/** Amounts are present values at recognition. */
export interface Contract {
  id: string;
  portfolio: string;
  issued: number;
  premiums: number;
  outflows: number;
  acquisition: number;
  riskAdjustment: number;
}

interface Grouped {
  id: string;
  portfolio: string;
  cohort: number;
  margin: number;
  profitability: string;
  group: string;
}

export const GROUP_COLUMNS = {
  ID: "id",
  Portfolio: "portfolio",
  Cohort: "cohort",
  Margin: "margin",
  Profitability: "profitability",
  Group: "group",
} as const satisfies Record<string, keyof Grouped>;

/** A margin within this share of the premiums of 0 is binary noise, and no loss. */
const NOISE = 1e-12;

/**
 * A cohort is named after the year in which it starts, on the first day of `firstMonth`. A contract that withstands
 * a rise of `stress` in its outflows has no significant possibility of becoming onerous.
 */
export function groupOf(contract: Contract, firstMonth: number, stress?: number): Grouped {
  const { id, portfolio, premiums, outflows } = contract;
  const { year, month } = fromSerial(contract.issued);
  const cohort = month < firstMonth ? year - 1 : year;
  const margin = premiums - outflows - contract.acquisition - contract.riskAdjustment;
  const isLoss = (amount: number): boolean => amount < -NOISE * premiums;
  const isResilient = stress !== undefined && !isLoss(margin - stress * outflows);
  const unlessOnerous = isResilient ? "Resilient" : "Remaining";
  const profitability = isLoss(margin) ? "Onerous" : unlessOnerous;
  return { id, portfolio, cohort, margin, profitability, group: `${portfolio} ${cohort} ${profitability}` };
}

export function explainGroups(w: Workings, groups: readonly Grouped[]): void {
  const shown = fieldSteps(groups);
  const isLoss = (amount: string): string =>
    `${amount} < -${NOISE.toExponential().toUpperCase()} * contracts.premiums[i]`;
  const stressed = `IF(${isLoss("margin[i] - stress * contracts.outflows[i]")}, "Remaining", "Resilient")`;
  const profitability = `IF(${isLoss("margin[i]")}, "Onerous", ${w.has("stress") ? stressed : '"Remaining"'})`;
  w.table("Groups", [
    shown("id", "ID", "contracts.id[i]"),
    shown("portfolio", "Portfolio", "contracts.portfolio[i]", "14"),
    shown(
      "cohort",
      "Cohort",
      "YEAR(contracts.issueDate[i]) - IF(MONTH(contracts.issueDate[i]) < first_month, 1, 0)",
      "22",
    ),
    shown(
      "margin",
      "Margin",
      "contracts.premiums[i] - contracts.outflows[i] - contracts.acquisition[i] - contracts.riskAdjustment[i]",
      "47",
    ),
    shown("profitability", "Profitability", profitability, "16, 19"),
    shown("group", "Group", 'portfolio[i] & " " & cohort[i] & " " & profitability[i]', "24"),
  ]);
}
