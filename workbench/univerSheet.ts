import { BooleanNumber, CellValueType } from "@univerjs/core";
import type { ICellData, IRange, IStyleData, IWorksheetData } from "@univerjs/core";
import { isErrorText, UNCALCULATED } from "../src/cells/cell";
import type { Cell } from "../src/cells/cell";
import { largest } from "../src/core/arrays";
import { address, cellAt } from "../src/core/notation";
import type { Area } from "../src/core/notation";
import { forEachCell, resultArea } from "../src/files/xlsx/book";
import type { BookSheet, CellStyle } from "../src/files/xlsx/book";
import { ROW_HEIGHT } from "../src/sheets/builder";
import { toUniverStyle } from "./univerStyle";

const SPARE = { rows: 500, columns: 20 };
/** Excel's own. */
const MOST = { rows: 1_048_576, columns: 16_384 };
const EXCELS_WIDTH = 64;

/** Univer's styles by their ids, and the id for each of a book's. */
export class UniverStyles {
  readonly byId: Record<string, IStyleData> = {};
  private readonly ids: string[] = [];

  constructor(private readonly styles: readonly CellStyle[]) {}

  /** A style's id is its contents, so cells that look alike share one, whichever sheet came first. */
  idOf(number: number | undefined): string | undefined {
    if (number === undefined || !this.styles[number]) return undefined;
    if (this.ids[number]) return this.ids[number];
    const style = toUniverStyle(this.styles[number]);
    this.ids[number] = JSON.stringify(style).replaceAll('"', "");
    this.byId[this.ids[number]] = style;
    return this.ids[number];
  }
}

/** A sheet as Univer stores it. Its charts and its print layout go into the sheet's own data. */
export function univerSheet(sheet: BookSheet, styles: UniverStyles): Partial<IWorksheetData> {
  const { name, frozen, values, charts } = sheet;
  const areas = [...charts.map(({ area }) => area), ...sheet.formulas.map(resultArea), ...sheet.merged];
  const rowsUsed = largest([values.length, sheet.styles.length, ...areas.map(({ top, rows }) => top + rows)]);
  const widths = [values, sheet.styles].flatMap((grid) => grid.flatMap(({ length }) => length));
  const columnsUsed = largest([0, ...widths, ...areas.map(({ left, columns }) => left + columns)]);
  const rowCount = Math.min(rowsUsed + SPARE.rows, MOST.rows);
  const columnCount = Math.min(columnsUsed + SPARE.columns, MOST.columns);
  const columnData = [...sheet.columns]
    .filter(([column]) => column < columnCount)
    .map(([column, { size, isHidden, style }]) => [column, { w: size, hd: flag(isHidden), s: styles.idOf(style) }]);
  const rowData = [...sheet.rows].map(([row, { size, isHidden, style }]) => {
    const height = size && { h: size, ia: BooleanNumber.FALSE };
    return [row, { ...height, hd: flag(isHidden), s: styles.idOf(style) }];
  });
  return {
    name,
    cellData: cellDataOf(sheet, styles),
    rowCount,
    columnCount,
    defaultRowHeight: ROW_HEIGHT + 2,
    defaultColumnWidth: sheet.usualWidth ?? EXCELS_WIDTH,
    defaultStyle: styles.idOf(0),
    columnData: Object.fromEntries(columnData),
    rowData: Object.fromEntries(rowData),
    mergeData: sheet.merged.map(toRange),
    showGridlines: flag(sheet.showsGrid),
    hidden: flag(sheet.isHidden),
    freeze: {
      xSplit: frozen.columns,
      ySplit: frozen.rows,
      startRow: frozen.rows || -1,
      startColumn: frozen.columns || -1,
    },
    tabColor: sheet.tabColour,
    custom: { charts, print: sheet.print, isVeryHidden: sheet.isVeryHidden },
  };
}

function cellDataOf(sheet: BookSheet, styles: UniverStyles): Record<number, Record<number, ICellData>> {
  const cells: Record<number, Record<number, ICellData>> = {};
  sheet.values.forEach((values, row) =>
    values.forEach((value = null, column) => {
      const cell = toCellData(value === UNCALCULATED ? "#N/A" : value);
      const onlyReadsAsError =
        isErrorText(value) && value !== UNCALCULATED && !sheet.errors.has(address(cellAt(row, column)));
      (cells[row] ??= {})[column] = onlyReadsAsError ? { ...cell, t: CellValueType.FORCE_STRING } : cell;
    }),
  );
  for (const formula of sheet.formulas) {
    // A stored result would stand in the way of its own spill.
    forEachCell(resultArea(formula), (row, column) => delete cells[row]?.[column]);
    (cells[formula.row] ??= {})[formula.column] = { f: `=${formula.text}` };
  }
  sheet.styles.forEach((numbers, row) =>
    numbers.forEach((number, column) => (((cells[row] ??= {})[column] ??= {}).s = styles.idOf(number))),
  );
  return cells;
}

function flag(isSet?: boolean): BooleanNumber {
  return isSet ? BooleanNumber.TRUE : BooleanNumber.FALSE;
}

export function toRange({ top, left, rows, columns }: Area): IRange {
  return { startRow: top, startColumn: left, endRow: top + rows - 1, endColumn: left + columns - 1 };
}

export function toArea({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { top: startRow, left: startColumn, rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
}

export function toCellData(value: Cell): ICellData {
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  return value ? { v: value, t: CellValueType.STRING } : {};
}

export function toCell(cell: ICellData | null | undefined | void): Cell {
  const value = cell?.p?.body?.dataStream.replace(/\r?\n$/, "").replaceAll("\r", "\n") ?? cell?.v ?? "";
  if (value === "") return null;
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(Number(value));
  return cell?.t === CellValueType.NUMBER ? Number(value) : value;
}
