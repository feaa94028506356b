import type { Area } from "../../src/core/notation";
import type { SheetRange } from "../../src/sheets/plan";

/** What `toSheetRange` needs loaded. */
export const BOUNDS = "rowIndex, columnIndex, rowCount, columnCount, worksheet/name";

export function rangeOn(sheet: Excel.Worksheet, { top, left, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(top, left, rows, columns);
}

export function toSheetRange({ worksheet, rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): SheetRange {
  return { sheet: worksheet.name, top: rowIndex, left: columnIndex, rows: rowCount, columns: columnCount };
}
