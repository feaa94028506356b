import type { Cell, Grid } from "../../src/cells/cell";
import { cellAt } from "../../src/core/notation";
import type { Origin, Value } from "../../src/core/steps";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetRange } from "../../src/sheets/plan";

/** The address of a cell of a call's result, on the audit sheet. */
export type Locate = (call: EvaluatedCall, cell: Origin) => string;

/** What may keep a cell out of a SUBTOTAL: its row is hidden, or it holds a subtotal itself. */
export type Standing = "hidden" | "subtotal" | undefined;

/** The value of part of a formula, and where it came from. */
export interface Operand {
  grid: Grid;
  /** The same part as it can be written on any sheet: every reference is absolute, and has its sheet. */
  portable: string;
  /** It is these cells, and nothing more. */
  range?: SheetRange;
  /** It is whole columns or whole rows, and so has more empty rows or columns than its grid. */
  hasMore?: { rows: boolean; columns: boolean };
  /** Its cells past the end of its grid, if it was calculated from whole columns or rows. */
  beyond?(cell: Origin): Cell;
  /** Only of a range in a file, since a live workbook does not tell us. */
  standingOf?(cell: Origin): Standing;
  /** It was picked from a range, and is now these cells of it. */
  lies?: SheetRange;
  /** Our calls within it. */
  calls: EvaluatedCall[];
  /** A spreadsheet expression for one of its cells, or undefined for a constant. */
  link(cell: Origin, locate: Locate): string | undefined;
}

/** The workbook behind a formula's references. */
export interface References {
  /** What a reference, a defined name or a table reference stands for; with `spill`, as in A1#. */
  resolve(reference: string, spill: boolean): Promise<Operand>;
  /** Where the formula stands. */
  cell?: SheetRange;
  /** Empty cells reach our functions as 0, as in some builds of Excel. Excel's own functions still see them empty. */
  blanksAreZero?: boolean;
}

export interface EvaluatedCall {
  name: string;
  /** As it was typed, and as it can be written on any sheet. */
  text: string;
  portable: string;
  /** Null for an argument that is skipped. */
  args: (Operand | null)[];
  result: Value[][];
}

export function constantOperand(text: string, grid: Grid): Operand {
  return { grid, portable: text, calls: [], link: () => undefined };
}

export function rangeOperand(range: SheetRange, grid: Grid): Operand {
  const link = ({ row, column }: Origin): string =>
    rangeAddress({ ...cellAt(range.top + row, range.left + column), sheet: range.sheet }, "$");
  return { grid, portable: rangeAddress(range, "$"), range, calls: [], link };
}

export function callOperand(call: EvaluatedCall): Operand {
  return { grid: call.result, portable: call.portable, calls: [call], link: (cell, locate) => locate(call, cell) };
}
