// A list that is too long for one sheet says "Sheet 1 of 3" in the first row of each, and repeats its header.
import type { Cell, Grid } from "../cell";

export const MARK = /^Sheet \d+ of (\d+)$/;
export const isMark = (cell: Cell): boolean => typeof cell === "string" && MARK.test(cell);

export function continuationMark(sheet: number, sheets: number): string {
  return `Sheet ${sheet} of ${sheets}`;
}

/** The mark of a table that is only a part of its list. */
export function continuationMarkOf(grid: Grid): string | undefined {
  return grid[0]?.find(isMark)?.toString();
}
