// A first mapping for a table: a line for each header, with our guess where we have one. The user decides the rest.
import type { Value } from "../../../core/steps";
import { folded, listed, oneTypoApart, plain, show } from "../../../core/text";
import type { Argument } from "../../argument";
import { isBlank, isBlankOrZero } from "../../cell";
import type { Cell } from "../../cell";
import { HIGHEST_DECIMAL_RATE, splitUnit, suffixFor } from "../../units";
import type { Unit } from "../../units";
import { GridCursor, Meanings } from "../cursor";
import type { Cursor } from "../cursor";
import { findHeader } from "../headers";
import { columnsOf, isNote, namingOf } from "../layout";
import type { TableLayout } from "../layout";
import { headerText, nameByPlace } from "./mappedTable";
import { LEFT_OUT, MAPPING_HEADERS } from "./mapping";

export const DRAFT_HEADERS = [...MAPPING_HEADERS, "# Note"];

interface DraftOptions {
  /** For the column Table. Left out for a job's main input. */
  table?: string;
  /** Headers whose values are each to have a line. */
  values?: readonly string[];
  /** A pass over all the rows, where the argument is only a sample. */
  rows?(): Cursor;
}

interface UserColumn {
  header: string;
  column: number;
  /** Those that are filled. */
  cells: Cell[];
}

const SAMPLES = 4;
const MOST_VALUES = 500;
const SHORTEST_CHECKED_FOR_TYPOS = 5;

/** Rows to stand under `DRAFT_HEADERS`. Without a layout, each header is guessed to be itself. */
export function draftLines(
  argument: Argument,
  layout?: TableLayout<string>,
  { table = "", values = [], rows = () => new GridCursor(argument.grid) }: DraftOptions = {},
): Value[][] {
  const columns = userColumns(argument, layout);
  const guesses = layout ? guessesFor(columns, layout) : new Map(columns.map((each) => [each, each.header]));
  const lines = columns.flatMap((each) => {
    const { header, cells } = each;
    const column = isNote(header) ? LEFT_OUT : (guesses.get(each) ?? "");
    const { scale = "", remark = "" } = layout ? scaleFor(each, column, layout) : {};
    const rival = !column && layout && namingOf(header, layout)?.header;
    const second = rival ? `This may be the ${rival} instead. Read one of the two, or they are added. ` : "";
    const distinct = [...new Map(cells.map((cell) => [folded(String(cell)), String(cell).trim()])).values()];
    const isListed = values.some((wanted) => folded(wanted) === folded(header));
    const own = isListed ? valuesOf(each, rows(), draftHeaderRow(argument, layout)) : [];
    if (own.length > MOST_VALUES)
      argument.refuse(`${show(header)} has more than ${MOST_VALUES} values, which are too many for a line each.`);
    return [
      [header, column, scale, "", "", "", table, `${second}${`${remark} ${samplesOf(distinct)}`.trim()}`],
      ...own.map((value) => [header, "", "", value, "", "", table, ""]),
    ];
  });
  const notes = layout ? freeColumns(layout, new Set(guesses.values())) : [];
  return [...lines, ...notes.map((note) => ["", "", "", "", "", "", table, note])];
}

export function draftedHeaders(argument: Argument, layout?: TableLayout<string>): string[] {
  return userColumns(argument, layout).map(({ header }) => header);
}

/** In the order of their first rows. It stops once they are too many. */
function valuesOf({ column }: UserColumn, cursor: Cursor, headerRow: number): string[] {
  const found = new Map<string, string>();
  const known = new Meanings(cursor, column, (cell) => {
    const text = String(cell ?? "").trim();
    if (text && !found.has(folded(text))) found.set(folded(text), text);
  });
  while (found.size <= MOST_VALUES && cursor.next()) if (cursor.at > headerRow) known.here();
  return [...found.values()];
}

/** The header row of an export in another language is known by its words alone. */
function draftHeaderRow({ grid }: Argument, layout?: TableLayout<string>): number {
  const count = (row: number): number => (grid[row] ?? []).filter((cell) => !isBlankOrZero(cell)).length;
  const [byNames, byWords] = [findHeader(grid, layout).row, findHeader(grid).row];
  const fullest = count(byNames) >= count(byWords) ? byNames : byWords;
  const found = count(byNames) === count(byWords) ? Math.min(byNames, byWords) : fullest;
  // Codes such as C0040 pass for amounts, so the first row of data may have more words than the header.
  const isText = (row: readonly Cell[]): boolean =>
    row.every((cell) => isBlank(cell) || /^\s*\p{L}/u.test(String(cell)));
  const above = grid.slice(0, found).findIndex((row, at) => count(at) >= count(found) && isText(row));
  const namesAny = layout && grid[found]?.some((cell) => namingOf(headerText(cell), layout));
  return above < 0 || namesAny || isText(grid[found]) ? found : above;
}

function userColumns(argument: Argument, layout?: TableLayout<string>): UserColumn[] {
  const { grid } = argument;
  const headerRow = draftHeaderRow(argument, layout);
  const below = grid.slice(headerRow + 1);
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  const texts = Array.from({ length: width }, (_, column) => headerText(argument.cell(headerRow, column)));
  if (!texts.some(Boolean)) argument.refuse("give a table with a header row.");
  return texts.flatMap((text, column) => {
    const cells = below.map((row) => row[column]).filter((cell) => !isBlank(cell));
    const isFirst = texts.findIndex((other) => folded(other) === folded(text)) === column;
    if (!text && cells.every(isBlankOrZero)) return [];
    return { header: text && isFirst ? text : nameByPlace(column), column, cells };
  });
}

/** Each of our columns goes to the header that names it best. */
function guessesFor(columns: readonly UserColumn[], layout: TableLayout<string>): Map<UserColumn, string> {
  const guesses = new Map<UserColumn, string>();
  const rankOf = ({ header }: UserColumn): number => namingOf(header, layout)?.rank ?? Infinity;
  for (const ours of columnsOf(layout)) {
    const named = columns.filter(({ header }) => namingOf(header, layout)?.header === ours);
    const isTypo = ({ header }: UserColumn): boolean =>
      plain(ours).length >= SHORTEST_CHECKED_FOR_TYPOS &&
      !isNote(header) &&
      !namingOf(header, layout) &&
      oneTypoApart(plain(header), plain(ours));
    const best = named.sort((a, b) => rankOf(a) - rankOf(b))[0] ?? columns.find(isTypo);
    if (best && !guesses.has(best)) guesses.set(best, ours);
  }
  return guesses;
}

const MULTIPLES: [RegExp, number][] = [
  [/mrd|bn|billion/i, 1e9],
  [/mn|mm|mln|mio|million/i, 1e6],
  [/000|tsd|teur|thousand|^k|k$/i, 1e3],
];
const FRACTIONS: Partial<Record<Unit["kind"], number>> = {
  percent: 0.01,
  "per mille": 0.001,
  bp: 0.0001,
  months: 1 / 12,
};

/** A mapping does not apply a header's unit, so the draft turns it into a Scale, or says that it has not. */
function scaleFor(
  { header, cells }: UserColumn,
  column: string,
  layout: TableLayout<string>,
): { scale?: number; remark?: string } {
  const { unit } = splitUnit(header);
  if (!unit || unit.kind === "currency" || unit.kind === "years" || column === LEFT_OUT) return {};
  const highest = layout.shares?.includes(column) ? 1 : HIGHEST_DECIMAL_RATE;
  const hasOwnUnits = cells.some((cell) => /[%‰a-z]$/i.test(String(cell).trim()));
  // A price is read in percent of par.
  const isPrice = unit.kind === "percent" && /price/i.test(column);
  if (isPrice || hasOwnUnits) return {};
  const multiple = unit.kind === "multiple" ? MULTIPLES.find(([words]) => words.test(unit.text))?.[1] : undefined;
  const scale = multiple ?? (column && suffixFor(unit, cells, highest) ? FRACTIONS[unit.kind] : undefined);
  if (scale) return { scale, remark: `The Scale comes from ${unit.text} in the header.` };
  if (unit.kind === "percent") return { remark: "A rate in percent needs the Scale 0.01, and a price needs none." };
  return { remark: `The header's ${unit.text} is not applied: give a Scale.` };
}

function samplesOf(values: readonly string[]): string {
  if (!values.length) return "Empty.";
  const shown = values.slice(0, SAMPLES).map((value) => (value.length > 24 ? `${value.slice(0, 23)}…` : value));
  return `Holds ${shown.join(" | ")}${values.length > SAMPLES ? " | …" : ""}`;
}

function freeColumns(layout: TableLayout<string>, taken: ReadonlySet<string>): string[] {
  const [needed, free] = [layout.required, layout.optional ?? []].map((all) => all.filter((name) => !taken.has(name)));
  return [
    ...(needed.length ? [`Still needed: ${listed(needed, "and")}.`] : []),
    ...(free.length ? [`Still free: ${listed(free, "and")}.`] : []),
  ];
}
