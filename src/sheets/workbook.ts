import type { Cell } from "../cells/cell";
import type { Area } from "../core/notation";
import type { Inspector } from "./inspector";
import { freeSheetName } from "./plan";
import type { SheetPlan, SheetRange } from "./plan";

/** Lets long work be watched and stopped. */
export interface Progress {
  signal?: AbortSignal;
  /** The share that is done, from 0 to 1. */
  report?(share: number): void;
}

/** An Excel table. `range` takes in its header row, but not a totals row. */
export interface NamedTable {
  name: string;
  range: SheetRange;
  hasHeaders: boolean;
  hasTotals: boolean;
  columns: string[];
}

/** All that the pane knows of a spreadsheet. Excel and the workbench each implement it, and one suite tests both. */
export interface Workbook {
  sheetNames(): Promise<string[]>;
  selection(): Promise<SheetRange>;
  select(range: SheetRange): Promise<void>;
  /** The rectangle that holds a sheet's values; undefined if it has none. */
  usedRange(sheet: string): Promise<SheetRange | undefined>;
  /** An empty cell is null, and an error is its text. */
  values(range: SheetRange, progress?: Progress): Promise<Cell[][]>;
  /** In English notation; null where a cell has no formula of its own. */
  formulas(range: SheetRange): Promise<(string | null)[][]>;
  /** Replaces whatever the cell holds: ask first. */
  enterFormula(cell: SheetRange, formula: string): Promise<void>;
  /** Adds the sheet under a free name, shows it, and returns that name. Cancelled or failed, it leaves no sheet. */
  addSheet(plan: SheetPlan, progress?: Progress): Promise<string>;
  /** Only for a sheet that the same task has just added. */
  deleteSheet(sheet: string): Promise<void>;
  /** Adds a copy of the sheet with values in place of formulas, shows it, and returns its name. */
  copyAsValues(sheet: string): Promise<string>;
  /** The spill that a cell belongs to, if any. Its first cell holds the formula. */
  spillOf(cell: SheetRange): Promise<SheetRange | undefined>;
  /** What a name stands for as seen from a sheet, such as "=Inputs!$B$2". */
  definedName(name: string, sheet: string): Promise<string | undefined>;
  /** Whether the spreadsheet says that it has yet to calculate. Excel can say so for ever, so never wait on it. */
  isCalculating(): Promise<boolean>;
  /** The workbench has none. */
  tables(): Promise<NamedTable[]>;
  /** Text that is stored in the workbook, and travels with it. */
  setting(key: string): Promise<string | undefined>;
  saveSetting(key: string, text: string): Promise<void>;
  deleteSetting(key: string): Promise<void>;
  /** It is loaded when it is first asked for. */
  inspector(): Promise<Inspector>;
  /** Returns what stops the watching. */
  watchSelection(onChange: () => void): () => void;
}

/** The part of `range` that lies within `other`. */
export function overlap(range: SheetRange, other: Area | undefined): SheetRange | undefined {
  if (!other) return undefined;
  const top = Math.max(range.top, other.top);
  const left = Math.max(range.left, other.left);
  const rows = Math.min(range.top + range.rows, other.top + other.rows) - top;
  const columns = Math.min(range.left + range.columns, other.left + other.columns) - left;
  return rows > 0 && columns > 0 ? { sheet: range.sheet, top, left, rows, columns } : undefined;
}

export function valuesCopyName(sheet: string, taken: readonly string[]): string {
  return freeSheetName(`${sheet.slice(0, 22)} (values)`, taken);
}

export function firstCell(range: SheetRange): SheetRange {
  return { ...range, rows: 1, columns: 1 };
}
