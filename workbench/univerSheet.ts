import { BooleanNumber, BorderStyleTypes, CellValueType, HorizontalAlign, WrapStrategy } from "@univerjs/core";
import type { ICellData, IRange, IStyleData, IWorksheetData } from "@univerjs/core";
import type { Area } from "../src/core/notation";
import { COLUMN_WIDTH, ROW_HEIGHT } from "../src/sheets/builder";
import { LOOKS, RULE_COLOUR } from "../src/sheets/looks";
import type { Look } from "../src/sheets/looks";
import { isFormula } from "../src/sheets/plan";
import type { Content, Format, SheetPlan } from "../src/sheets/plan";

const SPARE = { rows: 500, columns: 20 };

/** A plan as Univer stores a sheet, with the styles that its cells refer to. Its charts go into the sheet's own data. */
export function univerSheet(plan: SheetPlan): { sheet: Partial<IWorksheetData>; styles: Record<string, IStyleData> } {
  const cellData: Record<number, Record<number, ICellData>> = {};
  plan.cells.forEach((row, top) =>
    row.forEach((content, left) => ((cellData[top] ??= {})[left] = toCellData(content))),
  );
  // A style's id is the list of what was laid over the cell, so cells that look alike share one.
  const styles: Record<string, IStyleData> = {};
  for (const format of plan.formats) {
    const { top, left, rows, columns } = format.area;
    for (let row = top; row < top + rows; row++) {
      for (let column = left; column < left + columns; column++) {
        const cell = ((cellData[row] ??= {})[column] ??= {});
        const before = typeof cell.s === "string" ? cell.s : "";
        cell.s = `${before}|${format.look ?? ""} ${format.numberFormat ?? ""}`;
        styles[cell.s] ??= { ...styles[before], ...toStyle(format) };
      }
    }
  }
  const frozen = plan.frozenRows ?? 0;
  const sheet: Partial<IWorksheetData> = {
    cellData,
    rowCount: plan.cells.length + SPARE.rows,
    columnCount: plan.widths.length + SPARE.columns,
    defaultRowHeight: ROW_HEIGHT + 2,
    defaultColumnWidth: COLUMN_WIDTH,
    columnData: Object.fromEntries(plan.widths.map((w, column) => [column, { w }])),
    rowData: Object.fromEntries([...plan.heights].map(([row, h]) => [row, { h, ia: BooleanNumber.FALSE }])),
    mergeData: plan.formats.filter(({ merge }) => merge).map(({ area }) => toRange(area)),
    showGridlines: BooleanNumber.FALSE,
    freeze: { xSplit: 0, ySplit: frozen, startRow: frozen || -1, startColumn: -1 },
    custom: { charts: plan.charts },
  };
  return { sheet, styles };
}

export function toRange({ top, left, rows, columns }: Area): IRange {
  return { startRow: top, startColumn: left, endRow: top + rows - 1, endColumn: left + columns - 1 };
}

export function toArea({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { top: startRow, left: startColumn, rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
}

export function toCellData(content: Content | undefined): ICellData {
  if (isFormula(content)) return { f: content.formula };
  if (typeof content === "number") return { v: content, t: CellValueType.NUMBER };
  if (typeof content === "boolean") return { v: Number(content), t: CellValueType.BOOLEAN };
  return content ? { v: content, t: CellValueType.STRING } : {};
}

function toStyle({ look: name, numberFormat }: Format): IStyleData {
  const { bold, italic, size, colour, fill, wrap, align, rule }: Look = name ? LOOKS[name] : {};
  return {
    ...(numberFormat && { n: { pattern: numberFormat } }),
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(italic && { it: BooleanNumber.TRUE }),
    ...(size && { fs: size }),
    ...(colour && { cl: { rgb: colour } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(wrap && { tb: WrapStrategy.WRAP }),
    ...(align && { ht: align === "left" ? HorizontalAlign.LEFT : HorizontalAlign.RIGHT }),
    ...(rule && { bd: { [rule === "top" ? "t" : "b"]: { s: BorderStyleTypes.THIN, cl: { rgb: RULE_COLOUR } } } }),
  };
}
