// Every column of every table is read, refused, or listed as passed over. This is where that is decided.
import { folded, listed, show } from "../../core/text";
import type { Argument } from "../argument";
import type { Cell } from "../cell";
import { currencyIn, hasBareNumbers, HIGHEST_DECIMAL_RATE, suffixFor } from "../units";
import { findHeader } from "./headers";
import { columnsOf, namingOf } from "./layout";
import type { Naming, TableLayout } from "./layout";
import { passOverOrRefuse } from "./passedOver";
import { isFilled, refuseSpannedAmounts } from "./unreadColumns";

interface Columns<Header extends string> {
  /** Counted from 0, as are the columns. */
  headerRow: number;
  columns: Map<Header, number>;
  /** For a column whose header has a unit: what to write after its bare numbers. */
  suffixes: Map<Header, string>;
}

type Found<Header extends string> = Naming<Header> & { column: number; text: string };

export function findColumns<Header extends string>(argument: Argument, layout: TableLayout<Header>): Columns<Header> {
  const { row: headerRow, texts } = findHeader(argument.grid, layout);
  const cellsOf = (column: number): Cell[] => argument.grid.slice(headerRow + 1).map((row) => row[column] ?? null);
  const found = bestHeaders(argument, texts, layout);
  const columns = new Map(found.map(({ header, column }) => [header, column]));
  const read = new Set(columns.values());
  const unread = texts.flatMap((text, column) => {
    if (read.has(column)) return [];
    const cells = cellsOf(column);
    const better = columns.get(namingOf(text, layout)?.header as Header);
    return { text, column, cells, isRepeat: better !== undefined && repeats(cells, cellsOf(better)) };
  });
  const absent = columnsOf(layout).filter((header) => !columns.has(header));
  passOverOrRefuse(argument, unread, absent, layout);
  refuseSpannedAmounts(argument, unread, texts, layout);
  const missing = layout.required.filter((header) => !columns.has(header));
  if (missing.length) {
    argument.refuse(`there is no column ${listed(missing)}. The header row needs ${listed(layout.required, "and")}.`);
  }
  const renamed = found.filter(({ rank }) => rank >= 1).map(({ text, header }) => `${show(text)} as ${header}`);
  if (renamed.length) argument.note("Read as", `${renamed.join(", ")}.`);
  return { headerRow, columns, suffixes: suffixesOf(argument, found, cellsOf, layout) };
}

/** Whether a column says nothing that the other does not. */
function repeats(cells: readonly Cell[], other: readonly Cell[]): boolean {
  return cells.every((cell, at) => !isFilled(cell) || folded(String(cell)) === folded(String(other[at])));
}

function bestHeaders<Header extends string>(
  argument: Argument,
  texts: readonly string[],
  layout: TableLayout<Header>,
): Found<Header>[] {
  const candidates = texts.flatMap((text, column) => {
    const naming = text ? namingOf(text, layout) : undefined;
    return naming ? { header: naming.header, rank: naming.rank, unit: naming.unit, column, text } : [];
  });
  const best = new Map<Header, Found<Header>>();
  for (const candidate of candidates.sort((a, b) => a.rank - b.rank)) {
    const { header, rank, column } = candidate;
    const better = best.get(header);
    if (!better) best.set(header, candidate);
    else if (better.rank === rank)
      argument.refuse(`columns ${better.column + 1} and ${column + 1} both stand for ${header}.`);
  }
  return [...best.values()].sort((a, b) => a.column - b.column);
}

function suffixesOf<Header extends string>(
  argument: Argument,
  found: readonly Found<Header>[],
  cellsOf: (column: number) => Cell[],
  layout: TableLayout<Header>,
): Map<Header, string> {
  const suffixes = new Map<Header, string>();
  const currencies = new Set<string>();
  for (const { header, unit, column, text } of found) {
    if (!unit) continue;
    if (unit.kind === "multiple")
      argument.refuse(
        `the header ${show(text)} counts in ${show(unit.text)}. Give every amount of the calculation in one unit, and leave it out of the header.`,
      );
    if (unit.kind === "other time") argument.refuse(`the header ${show(text)} counts in ${unit.text}. Give years.`);
    const currency = currencyIn(unit);
    if (currency) currencies.add(currency);
    const cells = cellsOf(column);
    const highest = layout.shares?.includes(header) ? 1 : HIGHEST_DECIMAL_RATE;
    const suffix = suffixFor(unit, cells, highest);
    if (suffix) suffixes.set(header, suffix);
    else if (unit.kind === "percent" && hasBareNumbers(cells))
      argument.warn(`${show(text)} is read as decimals, not percent, since no number in it is above ${highest}.`);
  }
  if (currencies.size > 1)
    argument.refuse(`its headers have amounts in ${listed([...currencies], "and")}. Give all in one currency.`);
  for (const currency of currencies) argument.note("Read as", `amounts in ${currency}, which are not converted.`);
  return suffixes;
}
