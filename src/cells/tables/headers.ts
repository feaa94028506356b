// Where a table's header stands: below any titles, and in one row or two.
import { largest } from "../../core/arrays";
import { isBlankOrZero, isHeading } from "../cell";
import type { Cell, Grid } from "../cell";
import { isDateText } from "../dateText";
import { splitUnit } from "../units";
import { namingOf } from "./layout";
import type { TableLayout } from "./layout";

interface HeaderRow {
  /** Counted from 0. Of a header in two rows, the lower. */
  row: number;
  /** Each column's header; "" where it has none. */
  texts: string[];
}

const MOST_TITLE_ROWS = 50;

/** Among the first rows, the one that names the most known columns; failing that, the one with the most words. */
export function findHeader<Header extends string>(grid: Grid, layout?: TableLayout<Header>): HeaderRow {
  const top = grid.slice(0, MOST_TITLE_ROWS);
  const at = (row: number): HeaderRow => ({ row, texts: textsOf(grid[row]) });
  const byWords = (): number => firstLargest(top.map(headingCount));
  if (!layout) return at(byWords());
  const header = withSecondRow(at(bestNamedRow(top, layout)), grid, layout);
  if (namesRequired(header, layout)) return header;
  // A title may happen to be the name of a column.
  const isTitle = 2 * headingCount(header.texts) <= headingCount(grid[byWords()] ?? []);
  return isTitle ? at(byWords()) : header;
}

/** Whether some row near the top names every required column. */
export function hasHeaders<Header extends string>({ grid }: { grid: Grid }, layout: TableLayout<Header>): boolean {
  return namesRequired(findHeader(grid, layout), layout);
}

export function headingCount(row: readonly Cell[]): number {
  return row.filter(isHeading).length;
}

function bestNamedRow<Header extends string>(top: Grid, layout: TableLayout<Header>): number {
  const counts: number[] = [];
  for (const row of top) {
    const found = knownIn(textsOf(row), layout);
    counts.push(found.size);
    // Nearly every table starts with its header, and the rows below it need not be searched.
    if (found.size > 2 && layout.required.every((header) => found.has(header))) break;
  }
  return firstLargest(counts);
}

function firstLargest(counts: readonly number[]): number {
  return Math.max(counts.indexOf(largest(counts)), 0);
}

function textsOf(row: readonly Cell[] = []): string[] {
  return row.map((cell) => (isBlankOrZero(cell) ? "" : String(cell).trim()));
}

function knownIn<Header extends string>(texts: readonly string[], layout: TableLayout<Header>): Set<Header> {
  return new Set(texts.flatMap((text) => (text && namingOf(text, layout)?.header) || []));
}

function namesRequired<Header extends string>({ texts }: HeaderRow, layout: TableLayout<Header>): boolean {
  const found = knownIn(texts, layout);
  return layout.required.every((header) => found.has(header));
}

/** Joins the row below or above, where that holds units or the other half of the names. */
function withSecondRow<Header extends string>(header: HeaderRow, grid: Grid, layout: TableLayout<Header>): HeaderRow {
  const { row, texts } = header;
  const gain = (both: string[]): number => knownIn(both, layout).size - knownIn(texts, layout).size;
  const above = textsOf(grid[row - 1]);
  const below = textsOf(grid[row + 1]);
  if (holdsOnlyWords(below)) {
    const both = joined(texts, below, layout);
    const onlyCompletes = below.every(
      (text, column) => !text || !texts[column] || text === texts[column] || isUnit(text),
    );
    if (gain(both) > 0 || (gain(both) === 0 && onlyCompletes)) return { row: row + 1, texts: both };
  }
  if (holdsOnlyWords(above)) {
    const both = joined(above, texts, layout);
    const isTitle = above.slice(1).every((text) => !text);
    if (!isTitle && gain(both) >= 0) return { row, texts: both };
  }
  return header;
}

/** What a row of units has for a column without one. */
const NO_UNIT = /^[([]?[-–—][)\]]?$/;

function isUnit(text: string): boolean {
  return NO_UNIT.test(text) || splitUnit(text.replace(/^in /i, "")).name === "";
}

function holdsOnlyWords(texts: readonly string[]): boolean {
  const isWord = (text: string): boolean => isUnit(text) || (isHeading(text) && !isDateText(text));
  return texts.some(Boolean) && texts.every((text) => !text || isWord(text));
}

function joined<Header extends string>(upper: string[], lower: string[], layout: TableLayout<Header>): string[] {
  let spanning = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [top = "", bottom = ""] = [upper[column], lower[column]];
    if (!bottom || bottom === top || NO_UNIT.test(bottom)) {
      spanning = "";
      return top;
    }
    // An upper cell spans the empty ones to its right.
    spanning = top || spanning;
    const readings = [`${spanning} ${bottom}`, `${bottom} ${spanning}`, bottom];
    // Under "Claims", an unknown "Riders" is claims too.
    const isPartOfAmount = layout.summed?.includes(namingOf(spanning, layout)?.header ?? "");
    return (readings.find((text) => namingOf(text, layout)) ?? `${isPartOfAmount ? spanning : top} ${bottom}`).trim();
  });
}
