import type { Grid } from "../cells/cell";
import { continuationMark, continuationMarkOf, isMark, MARK } from "../cells/tables/continuation";
import type { OpenedFile } from "./readFile";
import type { SourceTable } from "./sourceTable";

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
