import type { Cell } from "../src/cells/cell";
import type { Area } from "../src/core/notation";
import type { SheetPlan, SheetRange } from "../src/sheets/plan";

/** Lets long work be watched and stopped. */
export interface Progress {
  signal?: AbortSignal;
  /** The share that is done, from 0 to 1. */
  report?(share: number): void;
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
}

/** The part of `range` that lies within `other`. */
export function overlap(range: SheetRange, other: Area | undefined): SheetRange | undefined {
  if (!other) return undefined;
  const [top, left] = [Math.max(range.top, other.top), Math.max(range.left, other.left)];
  const rows = Math.min(range.top + range.rows, other.top + other.rows) - top;
  const columns = Math.min(range.left + range.columns, other.left + other.columns) - left;
  return rows > 0 && columns > 0 ? { sheet: range.sheet, top, left, rows, columns } : undefined;
}

export function firstCell(range: SheetRange): SheetRange {
  return { ...range, rows: 1, columns: 1 };
}
