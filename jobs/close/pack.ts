// The reporting pack: an overview, and a sheet for each view.
import type { Rejection, ResultTable } from "../../src/batch/job";
import { incompleteWarning } from "../../src/batch/rejections";
import { MOST_SHEET_ROWS } from "../../src/batch/runSheets";
import { groupBy, largest, sum } from "../../src/core/arrays";
import { isoDate } from "../../src/core/dates";
import type { Value } from "../../src/core/steps";
import type { ContractBook } from "../../src/ifrs17/close/book";
import type { ClosedGroup } from "../../src/ifrs17/close/close";
import { DOUBTS } from "../../src/ifrs17/close/doubts";
import type { Doubt } from "../../src/ifrs17/close/doubts";
import type { ViewName } from "../../src/ifrs17/close/reports/views";
import type { SheetPlan } from "../../src/sheets/plan";
import { overviewSheet } from "./overview";
import { BODY_TOP, PackSheet } from "./packSheet";
import type { PackStyle } from "./packSheet";
import { addedUp, sidesOf } from "./portfolioTotals";

export interface Close {
  book: ContractBook;
  closed: readonly ClosedGroup[];
  rejected: readonly Rejection[];
  tableOf(view: ViewName): ResultTable;
}

/** A book whose figures are all below this is probably in thousands or millions, and keeps two decimals. */
const WHOLE_UNITS_FROM = 100_000;
/** Of the book's largest figure. */
const NOISE = 1e-13;
const LIABILITIES = "Liabilities are positive, and assets in brackets.";
const EXPENSES = "Revenue, expenses, profit and gains in OCI are positive. Reinsurance premiums are negative revenue.";

export function reportingPack(close: Close): SheetPlan[] {
  const { book, closed, rejected, tableOf } = close;
  const size = largest(closed.map(({ figures }) => largest(Object.values(figures).map(Math.abs))));
  const style: PackStyle = {
    digits: size < WHOLE_UNITS_FROM ? 2 : 0,
    noise: NOISE * size,
    warning: rejected.length ? incompleteWarning(rejected) : undefined,
  };
  const { latest, toDate } = periodsInWords(book);
  const atEnd = `At ${isoDate(book.end)}.`;
  const page = (name: string, title: string, subtitle: string): PackSheet =>
    new PackSheet(name, title, subtitle, style);
  const list = (name: string, title: string, subtitle: string, table: ResultTable): SheetPlan[] =>
    listSheets(() => page(name, title, subtitle), table);
  const summary = tableOf("summary");
  const notes = tableOf("notes");
  const explained = notes.rows.map((row) => [...row, DOUBTS[row[1] as Doubt]]);
  return [
    overviewSheet(page("Overview", "IFRS 17 close", `${toDate} ${EXPENSES}`), close),
    balanceSheet(page("Balance", "Carrying amounts by portfolio (IFRS 17.78)", atEnd), tableOf("balance")),
    statement(page("Income", "Financial performance (IFRS 17.80)", `${toDate} ${EXPENSES}`), tableOf("income")),
    blocks(
      page("100 Coverage", "Remaining coverage and incurred claims (IFRS 17.100)", `${toDate} ${LIABILITIES}`),
      tableOf("100"),
    ),
    blocks(
      page(
        "101 Components",
        "Measurement components (IFRS 17.101)",
        `${toDate} ${LIABILITIES} PAA groups are left out.`,
      ),
      tableOf("101"),
    ),
    statement(page("106 Revenue", "Analysis of revenue (IFRS 17.106)", toDate), tableOf("106"), "Revenue"),
    blocks(
      page("107 New contracts", "Contracts first recognised (IFRS 17.107)", `${toDate} ${LIABILITIES}`),
      tableOf("107"),
    ),
    statement(page("109 CSM release", "When the CSM will be earned (IFRS 17.109)", atEnd), tableOf("109"), "CSM"),
    summarySheet(page("Summary", "Balances and results by group", `${latest} ${LIABILITIES}`), summary),
    ...list("Notes", "What closed, but may be wrong", latest, {
      headers: [...notes.headers, "What to check"],
      rows: explained,
    }),
    ...list("Journal", "Journal", latest, tableOf("journal")),
    ...list(
      "Movements",
      "Movements by group",
      `${toDate} The next close of this year takes them as earlier.`,
      tableOf("movements"),
    ),
    ...list("Closing", "Closing balances", `${atEnd} The next close takes them as opening.`, tableOf("closing")),
  ];
}

/** B137: with earlier movements, the disclosures and the journal cover different spans. */
function periodsInWords({ start, end, interim, groups }: ContractBook): { latest: string; toDate: string } {
  const own = `From ${isoDate(start)} to ${isoDate(end)}.`;
  if (![...groups.values()].some(({ earlier }) => earlier.length)) return { latest: own, toDate: own };
  const latest = interim === "period" ? own : `From the previous close to ${isoDate(end)}.`;
  return { latest, toDate: `The year to ${isoDate(end)}.` };
}

const NOTHING = "There is nothing to show.";

/** Rows that a sheet cannot hold continue on another. */
function listSheets(begin: () => PackSheet, { headers, rows }: ResultTable): SheetPlan[] {
  const pages = Math.max(Math.ceil(rows.length / MOST_SHEET_ROWS), 1);
  return Array.from({ length: pages }, (_, page) => {
    const sheet = begin();
    sheet.table(headers, rows.slice(page * MOST_SHEET_ROWS, (page + 1) * MOST_SHEET_ROWS));
    if (!rows.length) sheet.put(sheet.row - 1, 0, NOTHING, "note");
    if (pages > 1) sheet.put(0, headers.length, `Sheet ${page + 1} of ${pages}`, "warning");
    return { ...sheet.finish(), frozenRows: BODY_TOP + 1 };
  });
}

function withTotal(label: string, rows: Value[][]): Value[][] {
  const amounts = rows[0]?.slice(1).map((_, at) => sum(rows.map((row) => Number(row[at + 1]))));
  return amounts ? [...rows, [label, ...amounts]] : rows;
}

function tableWithTotal(sheet: PackSheet, headers: string[], rows: Value[][], label = "Total"): void {
  const all = withTotal(label, rows);
  sheet.table(headers, all, (row) => (row === all.at(-1) ? "total" : undefined));
}

function summarySheet(sheet: PackSheet, { headers, rows }: ResultTable): SheetPlan {
  tableWithTotal(sheet, headers, rows);
  return { ...sheet.finish(), frozenRows: BODY_TOP + 1 };
}

function balanceSheet(sheet: PackSheet, { headers, rows }: ResultTable): SheetPlan {
  for (const { title, own } of sidesOf(rows)) {
    sheet.heading(title);
    tableWithTotal(
      sheet,
      headers.slice(0, -1),
      own.map((row) => row.slice(0, -1)),
    );
  }
  return sheet.finish();
}

/** Lines down and portfolios across, for contracts issued and then for reinsurance held. */
function statement(sheet: PackSheet, { rows }: ResultTable, totalLine?: string): SheetPlan {
  for (const { title, own } of sidesOf(rows)) {
    const portfolios = [...groupBy(own, ([portfolio]) => String(portfolio))];
    const lines = addedUp(own).map(([line, total], at) => [line, ...portfolios.map(([, its]) => its[at][2]), total]);
    const headers = ["", ...portfolios.map(([name]) => name), "Total"];
    sheet.heading(title);
    if (totalLine) tableWithTotal(sheet, headers, lines, totalLine);
    else sheet.income(headers, lines);
  }
  if (!rows.length) sheet.put(sheet.row, 0, NOTHING, "note");
  return sheet.finish();
}

/** A table for each portfolio, after one for all that are issued, or held. */
function blocks(sheet: PackSheet, { headers, rows }: ResultTable): SheetPlan {
  const looks = { Opening: "strong", Closing: "total" } as const;
  function block(heading: string, own: Value[][]): void {
    sheet.heading(heading);
    sheet.table(["", ...headers.slice(2, -1)], addedUp(own), ([line]) => looks[line as keyof typeof looks]);
  }
  for (const { title, own } of sidesOf(rows)) {
    const portfolios = groupBy(own, ([portfolio]) => portfolio);
    if (portfolios.size > 1) block(`${title}: all portfolios`, own);
    for (const [name, its] of portfolios) block(`${title}: ${name}`, its);
  }
  if (!rows.length) sheet.put(sheet.row, 0, NOTHING, "note");
  return sheet.finish();
}
