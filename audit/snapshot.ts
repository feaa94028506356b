import type { Cell } from "../src/cells/cell";
import type { SheetRange } from "../src/sheets/plan";
import type { WorkbookReader } from "./references";

/** Reads each sheet and name once, so that following thousands of formulas does not mean thousands of requests. */
export function snapshotOf(workbook: WorkbookReader): WorkbookReader {
  const usedRange = once((sheet: string) => workbook.usedRange(sheet));
  const cellsOf = once(async (sheet: string) => {
    const used = await usedRange(sheet);
    return used && { ...used, grid: await workbook.values(used) };
  });
  return {
    usedRange,
    standingOf: workbook.standingOf,
    sheetNames: once(() => workbook.sheetNames()),
    tables: once(() => workbook.tables()),
    spillOf: once((cell: SheetRange) => workbook.spillOf(cell)),
    definedName: once((name: string, sheet: string) => workbook.definedName(name, sheet)),
    async values({ sheet, top, left, rows, columns }) {
      const all = await cellsOf(sheet);
      const at = (row: number, column: number): Cell =>
        all?.grid[top + row - all.top]?.[left + column - all.left] ?? null;
      return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => at(row, column)));
    },
  };
}

function once<Args extends unknown[], Result>(
  read: (...args: Args) => Promise<Result>,
): (...args: Args) => Promise<Result> {
  const results = new Map<string, Promise<Result>>();
  return (...args) => {
    const key = JSON.stringify(args);
    const result = results.get(key) ?? read(...args);
    results.set(key, result);
    return result;
  };
}
