// A table whose columns stand on two sheets of a workbook.
import type { Cell, Grid } from "../cells/cell";
import { folded, plain } from "../core/text";
import { continuedList } from "./continuedSheet";
import { sheetNamedOrOnly } from "./readFile";
import type { OpenedFile } from "./readFile";
import type { SourceTable } from "./sourceTable";

/** A sheet with more columns for the same rows. It is known by its name and its headers, the first of which is the key. */
export interface JoinedSheet {
  sheet: string;
  headers: readonly string[];
}

/** The sheet of that name or the only one, with the columns of `joined` if the workbook has it. */
export function sheetWithJoined(file: OpenedFile, name: string, joined?: JoinedSheet): SourceTable {
  const table = continuedList(file, name) ?? sheetNamedOrOnly(file, name);
  const other = joined && file.sheets.get(joined.sheet);
  const grid = other && joinColumns(table.grid, other().grid, joined.headers);
  return grid ? { ...table, grid } : table;
}

/** Undefined if `other` lacks one of the headers, or `grid` lacks the key or has one of the others already. */
export function joinColumns(grid: Grid, other: Grid, [key, ...headers]: readonly string[]): Grid | undefined {
  const placeOf = (header: string, row: readonly Cell[] = []): number =>
    row.findIndex((cell) => plain(String(cell ?? "")) === plain(header));
  const [top, otherTop] = [grid, other].map((each) => each.findIndex((row) => placeOf(key, row) >= 0));
  const places = headers.map((header) => placeOf(header, other[otherTop]));
  if (top < 0 || places.includes(-1) || headers.some((header) => placeOf(header, grid[top]) >= 0)) return undefined;
  const [keyPlace, otherKeyPlace] = [placeOf(key, grid[top]), placeOf(key, other[otherTop])];
  const byKey = new Map(other.slice(otherTop + 1).map((row) => [folded(String(row[otherKeyPlace])), row]));
  const width = grid.reduce((most, row) => Math.max(most, row.length), 0);
  return grid.map((row, at) => {
    const match = at === top ? other[otherTop] : byKey.get(folded(String(row[keyPlace])));
    const padded = Array.from({ length: width }, (_, column) => row[column] ?? null);
    return [...padded, ...places.map((place) => match?.[place] ?? null)];
  });
}
