// A list that is too long for one sheet. Each of its sheets says "Sheet 1 of 3" in its first row, and repeats the header.
import type { Cell, Grid } from "../cells/cell";
import type { OpenedFile } from "./readFile";
import type { SourceTable } from "./sourceTable";

const MARK = /^Sheet \d+ of (\d+)$/;
const isMark = (cell: Cell): boolean => typeof cell === "string" && MARK.test(cell);

export function continuationMark(sheet: number, sheets: number): string {
  return `Sheet ${sheet} of ${sheets}`;
}

/** The mark of a table that is only a part of its list. */
export function continuationMarkOf(grid: Grid): string | undefined {
  return grid[0]?.find(isMark)?.toString();
}

/** The whole list, if it continues and the workbook has all its sheets. */
export function continuedList(file: OpenedFile, name: string): SourceTable | undefined {
  const first = file.sheets.has(`${name} (2)`) ? file.sheets.get(name)?.() : undefined;
  const mark = first && continuationMarkOf(first.grid);
  if (!first || !mark) return undefined;
  const sheets = Number(MARK.exec(mark)?.[1]);
  let grid: Grid = first.grid.with(
    0,
    first.grid[0].map((cell) => (isMark(cell) ? null : cell)),
  );
  for (let sheet = 2; sheet <= sheets; sheet++) {
    const next = file.sheets.get(`${name} (${sheet})`)?.().grid;
    if (!next || continuationMarkOf(next) !== continuationMark(sheet, sheets)) return undefined;
    const top = next.findIndex((row, at) => at > 0 && row.join() !== first.grid[at]?.join());
    grid = grid.concat(next.slice(top));
  }
  return { ...first, grid };
}
