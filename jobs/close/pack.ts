// The reporting pack: an overview, the disclosures by portfolio, and the lists by group.
import type { Rejection, ResultTable } from "../../src/batch/job";
import { incompleteWarning } from "../../src/batch/rejections";
import type { Run } from "../../src/batch/runSheets";
import { groupBy, largest } from "../../src/core/arrays";
import { isoDate } from "../../src/core/dates";
import type { ContractBook } from "../../src/ifrs17/close/book";
import type { ClosedGroup } from "../../src/ifrs17/close/close";
import { BALANCES } from "../../src/ifrs17/close/figures";
import { FORMAT_IN_WORDS, spanInWords } from "../../src/ifrs17/close/packFormatInput";
import { incomeLines } from "../../src/ifrs17/close/reports/lines";
import type { ViewName } from "../../src/ifrs17/close/reports/views";
import type { SheetPlan } from "../../src/sheets/plan";
import { listSheets, notesSheets, summarySheet, withColumns } from "./groupSheets";
import { overviewSheet } from "./overview";
import { PackSheet } from "../../src/sheets/packSheet";
import type { PackStyle } from "../../src/sheets/packSheet";
import { amountsInWords, footerOf, spansInWords, warningsInWords } from "./packWords";
import { POLICIES } from "./policies";
import { analysisSheet, balanceSheet, incomeSheet, reconciliationSheet } from "./portfolioSheets";

export interface Close {
  book: ContractBook;
  closed: readonly ClosedGroup[];
  rejected: readonly Rejection[];
  /** What the amounts are counted in, or "". */
  unit: string;
  record: Readonly<Run["record"]>;
  tableOf(view: ViewName): ResultTable;
}

/** Starts a sheet. Its subtitle gives the span, then the currency and unit, and then the remark. */
type Page = (name: string, title: string, span: string, remark?: string) => PackSheet;

/** A book whose figures are all below this is probably in thousands or millions, and keeps two decimals. */
const WHOLE_UNITS_FROM = 100_000;
/** Of the book's largest figure. */
const NOISE = 1e-13;
const FACTOR_DIGITS = 6;
const LIABILITIES = "Liabilities are positive, and assets in brackets.";
const INCOME = "Income is positive, and expenses are in brackets.";

export function reportingPack(close: Close): SheetPlan[] {
  const { closed, book, unit } = close;
  const { functional, own } = amountsInWords(book, unit);
  const sizeOf = ({ figures }: ClosedGroup): number => largest(Object.values(figures).map(Math.abs));
  const translated = largest(closed.map((each) => sizeOf(each) * (each.group.translation?.end.rate ?? 1)));
  // Where currencies share a sheet, what is noise in one may be money in another.
  const currencies = [...groupBy(closed, ({ group }) => group.isForeign && group.currency).values()];
  const smallest = Math.min(translated, ...currencies.map((groups) => largest(groups.map(sizeOf))));
  const page = pagesIn(close, functional, translated);
  const firstPage = pagesIn(close, functional, translated, warningsInWords(close.record));
  const overview = overviewSheet(firstPage("Overview", "IFRS 17 close", spansInWords(book).toDate, INCOME), close);
  return [overview, ...disclosures(close, page), ...lists(close, page, pagesIn(close, own, smallest))];
}

/** `size` is that of the largest amount. */
function pagesIn({ book, rejected }: Close, amounts: string, size: number, warnings: string[] = []): Page {
  const style: PackStyle = {
    digits: size < WHOLE_UNITS_FROM ? 2 : 0,
    noise: NOISE * size,
    warning: [...(rejected.length ? [incompleteWarning(rejected)] : []), ...warnings].join(" "),
    footer: footerOf(book),
  };
  return (name, title, span, remark = "") =>
    new PackSheet(name, title, `${span} ${amounts} ${remark}`.trim(), { ...style, footer: `${style.footer} ${name}` });
}

function disclosures(close: Close, page: Page): SheetPlan[] {
  const { book, closed, tableOf } = close;
  const { toDate } = spansInWords(book);
  const atEnd = `At ${isoDate(book.end)}.`;
  const sheets = [
    balanceSheet(page("Balance", "Carrying amounts by portfolio (IFRS 17.78)", atEnd), tableOf("balance")),
    incomeSheet(page("Income", "Financial performance by portfolio (IFRS 17.80)", toDate, INCOME), tableOf("income")),
    reconciliationSheet(
      page("100 Coverage", "Remaining coverage and incurred claims (IFRS 17.100)", toDate, LIABILITIES),
      tableOf("100"),
    ),
    reconciliationSheet(
      page("101 Components", "Measurement components (IFRS 17.101)", toDate, `${LIABILITIES} PAA groups are left out.`),
      tableOf("101"),
    ),
    analysisSheet(page("106 Revenue", "Analysis of revenue (IFRS 17.106)", toDate, INCOME), tableOf("106"), "Revenue"),
    reconciliationSheet(
      page("107 New contracts", "Contracts first recognised (IFRS 17.107)", toDate, LIABILITIES),
      tableOf("107"),
    ),
    analysisSheet(page("109 CSM release", "When the CSM will be earned (IFRS 17.109)", atEnd), tableOf("109"), "CSM"),
  ];
  if (!closed.some(({ figures }) => figures.underlyingItems)) return sheets;
  const underlying = page("111 Underlying items", "Fair value of the underlying items (IFRS 17.111)", atEnd);
  return [...sheets, analysisSheet(underlying, tableOf("111"))];
}

/** `ownPage` is for amounts in each group's own currency. */
function lists({ book, closed, tableOf }: Close, page: Page, ownPage: Page): SheetPlan[] {
  const { latest, toDate } = spansInWords(book);
  const atEnd = `At ${isoDate(book.end)}.`;
  const summary = tableOf("summary");
  const results = withColumns(summary, ["Group", ...Object.keys(incomeLines(false))]);
  const balances = (names: (keyof typeof BALANCES)[]): ResultTable =>
    withColumns(summary, ["Group", ...names.map((name) => BALANCES[name])]);
  const lrc = balances([
    "pvfcf",
    "riskAdjustment",
    "csm",
    "lossComponent",
    "unearnedPremiums",
    "deferredAcquisition",
    "lrc",
  ]);
  const liability = balances(["licPv", "licRa", "lic", "lrc", "liability", "accumulatedOci"]);
  const signs =
    "Expenses are positive. For reinsurance held, revenue is the premiums, and service expenses the recoveries.";
  const beforeExchange = book.rates ? " Profit is before exchange differences." : "";
  const translatedColumn = book.rates ? "Translated is in the functional currency. " : "";
  const asEarlier = `${translatedColumn}The next close of this year takes them as earlier. ${FORMAT_IN_WORDS}`;
  const asOpening = `The next close takes them as opening. ${FORMAT_IN_WORDS}`;
  return [
    summarySheet(page("Summary", "Results by group", latest, signs + beforeExchange), results, closed),
    summarySheet(page("Group LRC", "Remaining coverage by group", atEnd, LIABILITIES), lrc, closed),
    summarySheet(
      page("Group liability", "Incurred claims and liability by group", atEnd, LIABILITIES),
      liability,
      closed,
    ),
    ...notesSheets(
      () => ownPage("Notes", "What closed, but may be wrong", spanInWords(book.start, book.end)),
      tableOf("notes"),
    ),
    ...listSheets(() => page("Journal", "Journal", latest), tableOf("journal")),
    ...listSheets(
      () => ownPage("Movements", "Movements by group", toDate, asEarlier),
      tableOf(book.rates ? "dated movements" : "movements"),
    ),
    ...listSheets(() => ownPage("Closing", "Closing balances", atEnd, asOpening), tableOf("closing")),
    policiesSheet(ownPage, atEnd, withColumns(tableOf("carried"), POLICIES.headers)),
  ];
}

function policiesSheet(page: Page, atEnd: string, { headers, rows }: ResultTable): SheetPlan {
  const remark = "The next close compares them with its own. The factor is the locked value of 1 paid in ten years.";
  const sheet = page(POLICIES.sheet, "Policies by group", atEnd, remark);
  sheet.list(headers, rows, undefined, FACTOR_DIGITS);
  return sheet.finish();
}
