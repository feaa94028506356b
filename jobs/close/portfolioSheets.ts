// The pack's tables by portfolio. Contracts issued come first, and then reinsurance held in its own words (82, 86).
import type { ResultTable } from "../../src/batch/job";
import { groupBy } from "../../src/core/arrays";
import type { Value } from "../../src/core/steps";
import { EXCHANGE_LINE } from "../../src/ifrs17/close/reports/lines";
import type { LookName } from "../../src/sheets/looks";
import type { SheetPlan } from "../../src/sheets/plan";
import type { PackSheet } from "../../src/sheets/packSheet";
import { addedUp, sidesOf, totalRow } from "./portfolioTotals";

const HELD_WORDS = new Map([
  ["Revenue", "Reinsurance premiums"],
  ["Service expenses", "Reinsurance recoveries"],
  ["Claims and expenses incurred", "Reinsurance recoveries"],
  ["Loss component", "Loss-recovery component"],
  ["Premiums received", "Premiums paid"],
  ["Acquisition paid", "Commission received"],
  ["Claims and expenses paid", "Recoveries received"],
]);
/** More portfolios continue in another table, so that each fits a page's width. */
const MOST_PORTFOLIOS_ACROSS = 5;
const PROFIT = "Profit or loss";

const wordFor = (label: Value, held: boolean): string => (held && HELD_WORDS.get(String(label))) || String(label);

function inOwnWords(rows: readonly Value[][], held: boolean): Value[][] {
  return rows.map(([line, ...amounts]) => [wordFor(line, held), ...amounts]);
}

export function balanceSheet(sheet: PackSheet, { headers, rows }: ResultTable): SheetPlan {
  for (const { title, own } of sidesOf(rows)) {
    const portfolios = own.map((row) => row.slice(0, -1));
    const total = totalRow("Total", portfolios);
    sheet.heading(title);
    sheet.table(headers.slice(0, -1), [...portfolios, total], (row) => (row === total ? "total" : undefined));
  }
  return finished(sheet, rows);
}

/** As in the statement, expenses are negative, and OCI stands below the profit that it is no part of. */
export function incomeSheet(sheet: PackSheet, table: ResultTable): SheetPlan {
  return linesDown(sheet, table, PROFIT, (lines) => {
    const line = (label: string, sign: number): Value[][] =>
      lines
        .filter(([name]) => name === label)
        .map((row) => [label, ...row.slice(1).map((cell) => sign * Number(cell))]);
    const expenses = ["Service expenses", "Finance expenses", EXCHANGE_LINE].flatMap((label) => line(label, -1));
    const result = [...line("Revenue", 1), ...expenses];
    return [...result, totalRow(PROFIT, result), ...line("OCI", 1)];
  });
}

export function analysisSheet(sheet: PackSheet, table: ResultTable, total?: string): SheetPlan {
  return linesDown(sheet, table, total, (lines) => (total ? [...lines, totalRow(total, lines)] : lines));
}

/** Lines down and portfolios across. */
function linesDown(
  sheet: PackSheet,
  { rows }: ResultTable,
  total: string | undefined,
  arranged: (lines: Value[][]) => Value[][],
): SheetPlan {
  for (const { title, held, own } of sidesOf(rows)) {
    const portfolios = [...groupBy(own, ([portfolio]) => String(portfolio))];
    const totals = addedUp(own);
    const lookOf = ([line]: Value[]): LookName | undefined =>
      total && line === wordFor(total, held) ? "total" : undefined;
    for (let first = 0; first < portfolios.length; first += MOST_PORTFOLIOS_ACROSS) {
      const some = portfolios.slice(first, first + MOST_PORTFOLIOS_ACROSS);
      const hasTotal = portfolios.length > 1 && first + some.length === portfolios.length;
      const headers = ["", ...some.map(([name]) => name), ...(hasTotal ? [first ? "Total of all" : "Total"] : [])];
      const lines = totals.map(([line, all], at) => [
        line,
        ...some.map(([, its]) => its[at][2]),
        ...(hasTotal ? [all] : []),
      ]);
      sheet.heading(first ? `${title}, continued` : title);
      sheet.table(headers, inOwnWords(arranged(lines), held), lookOf);
    }
  }
  return finished(sheet, rows);
}

/** A table for each portfolio, after one for all that are issued, or held. */
export function reconciliationSheet(sheet: PackSheet, { headers, rows }: ResultTable): SheetPlan {
  const looks = { Opening: "strong", Closing: "total" } as const;
  for (const { title, held, own } of sidesOf(rows)) {
    const columns = headers.slice(2, -1).map((header) => wordFor(header, held));
    const portfolios = [...groupBy(own, ([portfolio]) => portfolio)];
    if (portfolios.length > 1) portfolios.unshift(["all portfolios", own]);
    for (const [name, its] of portfolios) {
      sheet.heading(`${title}: ${name}`);
      sheet.table(["", ...columns], inOwnWords(addedUp(its), held), ([line]) => looks[line as keyof typeof looks]);
    }
  }
  return finished(sheet, rows);
}

function finished(sheet: PackSheet, rows: readonly Value[][]): SheetPlan {
  if (!rows.length) sheet.nothingToShow();
  return sheet.finish();
}
