import { Argument } from "../cells/argument";
import { isHeading } from "../cells/cell";
import type { Cell, Grid } from "../cells/cell";
import type { DecimalMark } from "../cells/numberText";
import { largest } from "../core/arrays";

/** A table as it was found in a sheet or a file. */
export interface SourceTable {
  /** The sheet's name, for messages. */
  name: string;
  grid: Grid;
  /** The number of its first row there. */
  firstRow?: number;
  usualMark?: DecimalMark;
}

export function toArgument({ name, grid, firstRow = 1, usualMark }: SourceTable): Argument {
  return Object.assign(new Argument(name, grid), { firstRow, usualMark });
}

export function headingCount(row: readonly Cell[]): number {
  return row.filter(isHeading).length;
}

/** Where no header is known by name: the first row near the top with the most words in it. */
export function likelyHeaderRow(grid: Grid): number {
  const counts = grid.slice(0, 50).map(headingCount);
  return Math.max(counts.indexOf(largest(counts)), 0);
}
