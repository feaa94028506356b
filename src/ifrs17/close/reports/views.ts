// The tables of a close, and the span and currency of each.
import type { ContractBook } from "../book";
import type { ClosedGroup } from "../close";
import { CSM_BANDS, UNDERLYING } from "../figures";
import { linesOf } from "./cells";
import type { Rows } from "./cells";
import { carried, closing, datedMovements, journal, movements, summary } from "./groupViews";
import { BY_COMPONENT, BY_COVERAGE, EXCHANGE_EXPENSE, EXCHANGE_LINE, incomeLines } from "./lines";
import { REVENUE_LINES, withExchange } from "./lines";
import { notes } from "./notesView";
import { analysis, balance, newContracts, reconciliation, statement } from "./portfolioViews";
import { reported } from "./reported";
import type { Reported } from "./reported";

export const VIEWS = [
  "summary",
  "closing",
  "movements",
  "journal",
  "notes",
  "balance",
  "income",
  "100",
  "101",
  "106",
  "107",
  "109",
  "111",
  "statement",
  "carried",
  "dated movements",
] as const;
export type ViewName = (typeof VIEWS)[number];

export interface View extends Rows {
  groups: Reported[];
  earlierSign: number;
}

const IN_OWN_CURRENCY: readonly ViewName[] = ["closing", "carried", "movements", "notes"];

export function viewOf(name: ViewName, book: ContractBook, closed: readonly ClosedGroup[]): View {
  const earlierSign = earlierSignOf(name, book);
  const groups = closed.map((each) => reported(each, earlierSign, !IN_OWN_CURRENCY.includes(name)));
  return { ...tableOf(name, groups, book), groups, earlierSign };
}

/** B137. The summary and the journal are of the latest period; the disclosures, of the year to date. */
function earlierSignOf(name: ViewName, { interim }: ContractBook): number {
  if (name === "notes") return 0;
  const isLatest = name === "summary" || name === "journal";
  if (interim === "period") return isLatest ? 0 : 1;
  return isLatest ? -1 : 0;
}

function tableOf(name: ViewName, groups: Reported[], book: ContractBook): Rows {
  const hasRates = book.rates !== undefined;
  const withCsm = groups.filter(({ group }) => group.model !== "PAA");
  const withUnderlying = groups.filter(({ group }) => group.model === "VFA");
  switch (name) {
    case "summary":
      return summary(groups, book);
    case "closing":
      return closing(groups, book);
    case "carried":
      return carried(groups, book);
    case "movements":
      return movements(groups);
    case "dated movements":
      return datedMovements(groups, book);
    case "journal":
      return journal(groups, book);
    case "notes":
      return notes(groups);
    case "statement":
      return statement(groups);
    case "balance":
      return balance(groups);
    case "income":
      return analysis(groups, { ...incomeLines(hasRates), ...(hasRates && { [EXCHANGE_LINE]: EXCHANGE_EXPENSE }) });
    case "100":
      return reconciliation(groups, hasRates ? withExchange(BY_COVERAGE) : BY_COVERAGE);
    case "101":
      return reconciliation(withCsm, hasRates ? withExchange(BY_COMPONENT) : BY_COMPONENT);
    case "106":
      return analysis(groups, REVENUE_LINES);
    case "107":
      return newContracts(withCsm);
    case "109":
      return analysis(withCsm, linesOf(CSM_BANDS));
    case "111":
      return analysis(withUnderlying, linesOf(UNDERLYING));
  }
}
