// The views that list each group: the summary, the journal, and what the next close takes.
import type { ContractBook, Policies } from "../book";
import { FACTOR_MONTHS, LOCKED_FACTOR, lockedFactor, POLICY_WORDS } from "../carried";
import { BALANCES, MOVEMENTS, NEGLIGIBLE } from "../figures";
import { amountOf, heldWord, linesOf, sides } from "./cells";
import type { Lines, Rows, Stated } from "./cells";
import { BY_COVERAGE, incomeLines, minus, oppositeOf, withExchange } from "./lines";
import type { Reported } from "./reported";

const dateCell = (value: number, formula: string): Stated => ({ value, formula, isDate: true });

function byGroup(groups: readonly Reported[], columns: Lines): Rows {
  const rows = groups.map((each) => {
    const alone = [each];
    return [each.group.name, ...Object.values(columns).map((terms) => ({ groups: alone, terms }))];
  });
  return { headers: ["Group", ...Object.keys(columns)], rows };
}

export function summary(groups: readonly Reported[], book: ContractBook): Rows {
  return byGroup(groups, { ...linesOf(BALANCES), ...incomeLines(book.rates !== undefined) });
}

export function closing(groups: readonly Reported[], { end }: ContractBook): Rows {
  const { headers, rows } = byGroup(groups, linesOf(BALANCES));
  const date = dateCell(end, "end");
  return { headers: [...headers, "Date"], rows: rows.map((row) => [...row, date]) };
}

export function carried(groups: readonly Reported[], book: ContractBook): Rows {
  const { headers, rows } = closing(groups, book);
  return {
    headers: [...headers, ...Object.keys(POLICY_WORDS), LOCKED_FACTOR],
    rows: groups.map(({ group }, at) => [
      ...rows[at],
      ...Object.values(POLICY_WORDS).map((wordOf) => wordOf(group)),
      factorCell(group, book.end),
    ]),
  };
}

function factorCell(group: Policies, end: number): Stated {
  const { locked } = group;
  if (!locked) return { value: 0, formula: "0" };
  return {
    value: lockedFactor(group, end),
    formula: (curves) =>
      `${curves.factor(locked, `(endTime + ${FACTOR_MONTHS})`)} / ${curves.factor(locked, "endTime")}`,
  };
}

const MOVEMENT_LINES = Object.entries(linesOf(MOVEMENTS));

export function movements(groups: readonly Reported[]): Rows {
  const rows = groups.flatMap((each) =>
    MOVEMENT_LINES.map(([line, terms]) => [each.group.name, line, { groups: [each], terms }]),
  );
  return { headers: ["Group", "Line", "Amount"], rows };
}

/** The day from which the movements run, unless earlier ones are added that do not say. */
export function movementsFrom({ start, interim, earlier }: ContractBook): Stated | undefined {
  if (!earlier || interim !== "period") return dateCell(start, "previous");
  if (!earlier.from) return undefined;
  const { date, row } = earlier.from;
  const given = `earlier.from[${(row ?? 0) + 1}]`;
  return dateCell(date, row === undefined ? String(date) : `IF(DAY(${given}) = 1, ${given} - 1, ${given})`);
}

export function datedMovements(groups: readonly Reported[], book: ContractBook): Rows {
  const from = movementsFrom(book) ?? "";
  const to = dateCell(book.end, "end");
  const rows = groups.flatMap((each) =>
    MOVEMENT_LINES.map(([line, terms]) => {
      const translated = { groups: [each], terms };
      return [each.group.name, line, { ...translated, inOwnCurrency: true }, from, to, book.rates ? translated : ""];
    }),
  );
  return { headers: ["Group", "Line", "Amount", "From", "To", "Translated"], rows };
}

export function journal(groups: readonly Reported[], book: ContractBook): Rows {
  const { lines } = book.rates ? withExchange(BY_COVERAGE) : BY_COVERAGE;
  const entries = Object.entries(lines).flatMap(([line, credits]) => [
    ...Object.entries(credits).map(([account, credit]) => ({ line, account, debit: minus(credit) })),
    ...Object.entries(oppositeOf(line)).map(([account, debit]) => ({ line, account, debit })),
  ]);
  const rows = groups.flatMap((each) => {
    const { name, portfolio } = each.group;
    const alone = [each];
    return entries
      .filter(({ debit }) => Math.abs(amountOf({ groups: alone, terms: debit })) >= NEGLIGIBLE)
      .map(({ line, account, debit }) => [name, line, account, ...sides(alone, debit), portfolio, heldWord(each)]);
  });
  return { headers: ["Group", "Line", "Account", "Debit", "Credit", "Portfolio", "Held"], rows };
}
