// The tables of a close. Each amount keeps what it adds up, so that the workings can say so too.
import { groupBy } from "../../../core/arrays";
import type { Value } from "../../../core/steps";
import { folded } from "../../../core/text";
import type { ContractBook } from "../book";
import type { ClosedGroup } from "../close";
import { BALANCES, CSM_BANDS, keysOf, MOVEMENTS, NEW_CONTRACTS } from "../figures";
import type { Figures } from "../figures";
import { BY_COMPONENT, BY_COVERAGE, INCOME_LINES, minus, NEW_PV, oppositeOf } from "./lines";
import { plus, REVENUE_LINES, totalOf, withBalances } from "./lines";
import type { Reconciliation, Term, Terms } from "./lines";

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
] as const;
export type ViewName = (typeof VIEWS)[number];

export interface Amount {
  groups: readonly ClosedGroup[];
  terms: Terms;
  /** It is 0 where the sum is negative: one side of an account. */
  oneSided?: boolean;
}

export interface View {
  headers: string[];
  /** A bare number is a date. */
  rows: (Value | Amount)[][];
  /** With the earlier movements added or deducted. */
  groups: ClosedGroup[];
  earlierSign: number;
}

type Rows = Pick<View, "headers" | "rows">;
type Lines = Readonly<Record<string, Terms>>;

const SMALLEST_ENTRY = 1e-6;

export function viewOf(name: ViewName, book: ContractBook, closed: readonly ClosedGroup[]): View {
  const earlierSign = earlierSignOf(name, book);
  const groups = closed.map((each) => withEarlier(each, earlierSign));
  return { ...tableOf(name, groups, book), groups, earlierSign };
}

export function valueOf(cell: Value | Amount): Value {
  return typeof cell === "object" ? amountOf(cell) : cell;
}

export function amountOf({ groups, terms, oneSided }: Amount): number {
  let total = 0;
  for (const term of keysOf(terms)) for (const group of groups) total += (terms[term] ?? 0) * termOf(group, term);
  return oneSided ? Math.max(total, 0) : total;
}

/** The figure that a term stands for in this group, and its weight. Commission lessens a held group's premiums. */
export function figureOf({ group }: ClosedGroup, term: Term): [figure: keyof Figures, weight: number] {
  if (term === "acquisitionExpense") return ["amortisation", group.held ? 0 : 1];
  if (term === "acquisitionRecovery") return ["amortisation", Number(group.model !== "PAA") - Number(group.held)];
  return [term, 1];
}

export function termOf(closed: ClosedGroup, term: Term): number {
  const [figure, weight] = figureOf(closed, term);
  return weight * closed.figures[figure] + 0;
}

/** B137. The summary and the journal are of the latest period; the disclosures, of the year to date. */
function earlierSignOf(name: ViewName, { interim }: ContractBook): number {
  if (name === "notes") return 0;
  const isLatest = name === "summary" || name === "journal";
  if (interim === "period") return isLatest ? 0 : 1;
  return isLatest ? -1 : 0;
}

function withEarlier(closed: ClosedGroup, sign: number): ClosedGroup {
  if (!sign || !closed.group.earlier.length) return closed;
  const figures = { ...closed.figures };
  for (const { line, amount } of closed.group.earlier) figures[line] += sign * amount;
  return { ...closed, figures };
}

function tableOf(name: ViewName, groups: ClosedGroup[], { end }: ContractBook): Rows {
  const withCsm = groups.filter(({ group }) => group.model !== "PAA");
  switch (name) {
    case "summary":
      return byGroup(groups, { ...linesOf(BALANCES), ...INCOME_LINES });
    case "closing": {
      const { headers, rows } = byGroup(groups, linesOf(BALANCES));
      return { headers: [...headers, "Date"], rows: rows.map((row) => [...row, end]) };
    }
    case "movements":
      return movements(groups);
    case "journal":
      return journal(groups);
    case "notes":
      return notes(groups);
    case "balance":
      return byPortfolio(groups, ["Asset", "Liability"], (own) => [sides(own, { liability: -1 })]);
    case "income":
      return statement(groups, INCOME_LINES);
    case "100":
      return reconciliation(groups, BY_COVERAGE);
    case "101":
      return reconciliation(withCsm, BY_COMPONENT);
    case "106":
      return statement(groups, REVENUE_LINES);
    case "107":
      return newContracts(withCsm);
    case "109":
      return statement(withCsm, linesOf(CSM_BANDS));
  }
}

function linesOf(labels: Partial<Record<Term, string>>): Lines {
  return Object.fromEntries(Object.entries(labels).map(([term, label]) => [label, { [term]: 1 }]));
}

/** The sum if it is positive, and then its size if it is negative. */
function sides(groups: readonly ClosedGroup[], terms: Terms): Amount[] {
  return [terms, minus(terms)].map((side) => ({ groups, terms: side, oneSided: true }));
}

const heldWord = ({ group }: ClosedGroup): string => (group.held ? "yes" : "no");

function byGroup(groups: ClosedGroup[], columns: Lines): Rows {
  const rows = groups.map((each) => {
    const alone = [each];
    return [each.group.name, ...Object.values(columns).map((terms) => ({ groups: alone, terms }))];
  });
  return { headers: ["Group", ...Object.keys(columns)], rows };
}

function movements(groups: ClosedGroup[]): Rows {
  const lines = Object.entries(linesOf(MOVEMENTS));
  const rows = groups.flatMap((each) =>
    lines.map(([line, terms]) => [each.group.name, line, { groups: [each], terms }]),
  );
  return { headers: ["Group", "Line", "Amount"], rows };
}

function notes(groups: ClosedGroup[]): Rows {
  const strain = plus(NEW_PV, { newRisk: 1 });
  const rows = groups.flatMap((each) =>
    each.doubts.map((doubt) => {
      const terms = doubt.endsWith("contracts added") ? strain : {};
      return [each.group.name, doubt, { groups: [each], terms }];
    }),
  );
  return { headers: ["Group", "Note", "Amount"], rows };
}

function journal(groups: ClosedGroup[]): Rows {
  const entries = Object.entries(BY_COVERAGE.lines).flatMap(([line, credits]) => [
    ...Object.entries(credits).map(([account, credit]) => ({ line, account, debit: minus(credit) })),
    ...Object.entries(oppositeOf(line)).map(([account, debit]) => ({ line, account, debit })),
  ]);
  const rows = groups.flatMap((each) => {
    const { name, portfolio } = each.group;
    const alone = [each];
    return entries
      .filter(({ debit }) => Math.abs(amountOf({ groups: alone, terms: debit })) >= SMALLEST_ENTRY)
      .map(({ line, account, debit }) => [name, line, account, ...sides(alone, debit), portfolio, heldWord(each)]);
  });
  return { headers: ["Group", "Line", "Account", "Debit", "Credit", "Portfolio", "Held"], rows };
}

function byPortfolio(groups: ClosedGroup[], headers: string[], rowsOf: (own: ClosedGroup[]) => View["rows"]): Rows {
  const portfolios = [...groupBy(groups, ({ group }) => folded(group.portfolio)).values()];
  const rows = portfolios.flatMap((own) =>
    rowsOf(own).map((row) => [own[0].group.portfolio, ...row, heldWord(own[0])]),
  );
  return { headers: ["Portfolio", ...headers, "Held"], rows };
}

function statement(groups: ClosedGroup[], lines: Lines): Rows {
  return byPortfolio(groups, ["Line", "Amount"], (own) =>
    Object.entries(lines).map(([line, terms]) => [line, { groups: own, terms }]),
  );
}

function reconciliation(groups: ClosedGroup[], table: Reconciliation): Rows {
  const columns = Object.keys(table.closing);
  const lines = Object.entries(withBalances(table));
  return byPortfolio(groups, ["Line", ...columns, "Total"], (own) =>
    lines.map(([name, line]) => {
      const cells = [...columns.map((column) => line[column] ?? {}), totalOf(line)];
      return [name, ...cells.map((terms) => ({ groups: own, terms }))];
    }),
  );
}

function newContracts(groups: ClosedGroup[]): Rows {
  const isOnerous = ({ group, figures }: ClosedGroup): boolean => !group.held && figures.newLoss > 0;
  return byPortfolio(groups, ["Line", "Not onerous", "Onerous", "Total"], (own) => {
    const columns = [own.filter((each) => !isOnerous(each)), own.filter(isOnerous), own];
    return Object.entries(linesOf(NEW_CONTRACTS)).map(([line, terms]) => [
      line,
      ...columns.map((some) => ({ groups: some, terms })),
    ]);
  });
}
