// Steps 6 and 7: the balance sheet in the rows of S.02.01, and the deferred tax on it.
import { sum } from "../../../core/arrays";
import type { ExposureType } from "../../counterparty/exposure";
import type { Line } from "../../underwriting/runs";
import { SUBORDINATED_DEBT } from "../insurer";
import type { Counterparty, Insurer } from "../insurer";
import { balanceRowOf, valueOfInvestment } from "../investments";
import { kindOfLine } from "../liabilities";
import { BALANCE_SHEET_ROWS } from "../templates/balanceSheetRows";
import { isReinsurer } from "./bestEstimates";
import type { BestEstimates } from "./bestEstimates";
import type { InsurerRiskMargin } from "./referenceUndertaking";

/** Every row of S.02.01 by its code, totals included. */
export type BalanceSheet = Readonly<Record<string, number>>;

const PROVISION_ROWS = {
  "non-life": { recoverables: "R0290", bestEstimate: "R0540", riskMargin: "R0550" },
  "NSLT health": { recoverables: "R0300", bestEstimate: "R0580", riskMargin: "R0590" },
  "SLT health": { recoverables: "R0320", bestEstimate: "R0630", riskMargin: "R0640" },
  life: { recoverables: "R0330", bestEstimate: "R0670", riskMargin: "R0680" },
  "unit-linked": { recoverables: "R0340", bestEstimate: "R0710", riskMargin: "R0720" },
};

function rowsOfLine(line: Line): (typeof PROVISION_ROWS)["life"] {
  return PROVISION_ROWS[line === "Unit-linked" ? "unit-linked" : kindOfLine(line)];
}

/** A commitment is not on the balance sheet, and the other types are positions. */
const COUNTERPARTY_ROWS: Partial<Record<ExposureType, string>> = {
  deposit: "R0350",
  receivable: "R0360",
  "receivable overdue": "R0360",
  "defaulted loan": "R0260",
};

function rowOfCounterparty(counterparty: Counterparty): string | undefined {
  return (
    counterparty.balanceRow ?? (isReinsurer(counterparty) ? "R0370" : COUNTERPARTY_ROWS[counterparty.exposure.type])
  );
}

/** Before deferred tax. */
export function balanceSheet(insurer: Insurer, provisions: BestEstimates, riskMargin: InsurerRiskMargin): BalanceSheet {
  const entered = new Map(insurer.other.balanceRows);
  const enter = (row: string, amount: number): unknown => entered.set(row, (entered.get(row) ?? 0) + amount);
  for (const investment of insurer.assets.investments) {
    const value = valueOfInvestment(investment);
    const row = balanceRowOf(investment, value);
    enter(row, row === "R0790" || row === "R0800" ? -value : value);
  }
  for (const counterparty of insurer.counterparties) {
    const row = rowOfCounterparty(counterparty);
    if (row) enter(row, counterparty.exposure.value);
  }
  for (const { group, base, recoverables } of provisions.groups) {
    enter(rowsOfLine(group.line).bestEstimate, base.amount);
    enter(rowsOfLine(group.line).recoverables, recoverables);
  }
  enter("R0700", provisions.units);
  for (const [line, { margin }] of riskMargin.byLine) enter(rowsOfLine(line).riskMargin, margin);
  enter("R0870", sum(SUBORDINATED_DEBT.map((tier) => insurer.other.ownFunds[tier])));
  return withAmounts(Object.fromEntries(BALANCE_SHEET_ROWS.map(({ code }) => [code, 0])), entered);
}

const TOTAL_OF = new Map(BALANCE_SHEET_ROWS.map(({ code, addsTo }) => [code, addsTo]));

/** Adds each amount to its row, and to every total above that. */
function withAmounts(sheet: BalanceSheet, amounts: Iterable<[string, number]>): BalanceSheet {
  const rows = { ...sheet };
  for (const [code, amount] of amounts)
    for (let row: string | undefined = code; row; row = TOTAL_OF.get(row)) rows[row] += amount;
  return { ...rows, R1000: rows.R0500 - rows.R0900 };
}

export interface DeferredTax {
  /** The excess of assets over liabilities, before deferred tax. */
  excessBeforeTax: number;
  liability: number;
  asset: number;
  /** What a loss could recover: the liability, and the tax on future profits that the asset has not used (DR Art. 207). */
  justified: number;
}

/** One rate, on the difference between the solvency and the tax values of net assets (DR Art. 15). */
export function deferredTax({ settings }: Insurer, { R1000: excessBeforeTax }: BalanceSheet): DeferredTax {
  const tax = settings.taxRate * (excessBeforeTax - settings.taxNetAssets);
  const liability = Math.max(tax, 0);
  const asset = Math.min(Math.max(-tax, 0), settings.futureTax);
  return { excessBeforeTax, liability, asset, justified: liability + settings.futureTax - asset };
}

export function withDeferredTax(sheet: BalanceSheet, { asset, liability }: DeferredTax): BalanceSheet {
  return withAmounts(sheet, Object.entries({ R0040: asset, R0780: liability }));
}
