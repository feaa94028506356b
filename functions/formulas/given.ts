// The arguments of one of Excel's functions, as that function asks for them.
import { isErrorText } from "../../src/cells/cell";
import type { Cell, Grid } from "../../src/cells/cell";
import { largest } from "../../src/core/arrays";
import { LIMITS } from "../../src/core/limits";
import type { Origin } from "../../src/core/steps";
import { toFlag, toNumber, toText } from "./coercion";
import { CannotFollow, EMPTY_END, ErrorValue, GivesError, giveUp } from "./failures";
import type { Operand } from "./operand";

/** An argument that failed counts only if the function asks for it, as IF may not. Null is one that is skipped. */
export type Attempt = Operand | GivesError | CannotFollow | null;

export function isOperand(attempt: Attempt): attempt is Operand {
  return attempt !== null && !(attempt instanceof Error);
}

export interface ExcelFunction {
  /** How many arguments. */
  takes: [least: number, most: number];
  calculate(given: Given): Cell | Grid | Rearranged;
}

/** Cells of one argument in another order, so that an audit sheet can follow each to its source. */
export interface Rearranged {
  argument: number;
  rows: number;
  columns: number;
  source(cell: Origin): Origin;
  /** They are a rectangle of it, and so a reference if it is one. */
  isBlock?: boolean;
}

export const MANY = 255;

/** Where one value is asked of a range, the function is worked out for each of its cells, as in an array formula. */
export class Given {
  /** The size of the result so far, and the cell of it that is being worked out. */
  rows = 1;
  columns = 1;
  position: Origin = { row: 0, column: 0 };
  /** The arguments that were taken as ranges, and those of them whose numbers could as well be listed one by one. */
  readonly whole = new Set<number>();
  readonly listed = new Set<number>();

  constructor(readonly attempts: readonly Attempt[]) {}

  get count(): number {
    return this.attempts.length;
  }

  has(at: number): boolean {
    return Boolean(this.attempts[at]);
  }

  isArray(at: number): boolean {
    const attempt = this.attempts[at];
    return isOperand(attempt) && attempt.grid.length * attempt.grid[0].length > 1;
  }

  /** Every `step`th position from `first`. */
  positions(first = 0, step = 1): number[] {
    return [...this.attempts.keys()].filter((at) => at >= first && (at - first) % step === 0);
  }

  /** One value, which may be an error. */
  anything(at: number): Cell {
    const attempt = this.attempts[at];
    if (attempt instanceof GivesError) return attempt.code;
    if (attempt instanceof CannotFollow) throw attempt;
    if (!attempt) return null;
    const { grid } = attempt;
    this.rows = Math.max(this.rows, grid.length);
    this.columns = Math.max(this.columns, grid[0].length);
    const { row, column } = within(grid, this.position);
    return row < grid.length && column < grid[0].length ? grid[row][column] : "#N/A";
  }

  /** One value. An error becomes the function's own. */
  cell(at: number): Cell {
    this.passOnFailure(at);
    return unlessError(this.anything(at));
  }

  /** `usual` stands for an argument that is left off the end. One that is skipped between commas is 0. */
  number(at: number, usual = 0): number {
    return at < this.count ? toNumber(this.cell(at)) : usual;
  }

  integer(at: number, usual = 0): number {
    return Math.trunc(this.number(at, usual));
  }

  text(at: number): string {
    return toText(this.cell(at));
  }

  flag(at: number, usual = false): boolean {
    return at < this.count ? toFlag(this.cell(at)) : usual;
  }

  grid(at: number): Grid {
    this.passOnFailure(at);
    this.whole.add(at);
    const attempt = this.attempts[at];
    if (attempt instanceof Error) throw attempt;
    return attempt?.grid ?? [[0]];
  }

  /** For a result that depends on where an argument ends, since whole columns and rows are read only as far as the values go. */
  needsEnd(at: number, ...ways: ("rows" | "columns")[]): void {
    const attempt = this.attempts[at];
    if (attempt instanceof Error || !ways.some((way) => attempt?.hasMore?.[way])) return;
    giveUp(EMPTY_END);
  }

  /** A single value that was typed or calculated, which SUM and its like read otherwise than a range's cell. */
  isLoneValue(at: number): boolean {
    const attempt = this.attempts[at];
    if (!attempt || attempt instanceof Error) return true;
    return !attempt.range && !attempt.lies && attempt.grid.length * attempt.grid[0].length === 1;
  }

  /** Those of one argument. A range's text and empty cells are passed over. */
  numbersOf(at: number): number[] {
    const cells = this.grid(at).flat().map(unlessError);
    if (this.isLoneValue(at) && typeof cells[0] !== "number") giveUp("it needs numbers");
    return cells.filter((cell) => typeof cell === "number");
  }

  /** Those of every argument from `first` on. */
  numbers(first = 0): number[] {
    for (const at of this.positions(first)) this.listed.add(at);
    return this.positions(first).flatMap((at) => this.numbersOf(at));
  }

  /** Those of the arguments are of one size. */
  areAlike(positions: readonly number[]): boolean {
    const grids = positions.map((at) => this.grid(at));
    const cells = largest(grids.map((grid) => grid.length * grid[0].length));
    return grids.every((grid) => grid.length === grids[0].length && grid.length * grid[0].length === cells);
  }

  private passOnFailure(at: number): void {
    const attempt = this.attempts[at];
    if (attempt instanceof GivesError) throw new ErrorValue(attempt.code, attempt);
  }
}

export function unlessError(cell: Cell): Cell {
  if (isErrorText(cell)) throw new ErrorValue(String(cell));
  return cell;
}

/** A single row or column is repeated. */
export function within(grid: Grid, { row, column }: Origin): Origin {
  return { row: grid.length > 1 ? row : 0, column: grid[0].length > 1 ? column : 0 };
}

export function gridOf<Content>(rows: number, columns: number, content: (cell: Origin) => Content): Content[][] {
  if (rows * columns > LIMITS.inputCells) giveUp("it has too many cells");
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => content({ row, column })),
  );
}

/** A function of these many numbers. */
export function ofNumbers(least: number, most: number, calculate: (...numbers: number[]) => Cell): ExcelFunction {
  return { takes: [least, most], calculate: (given) => calculate(...given.positions().map((at) => given.number(at))) };
}

/** A function of all the numbers in its arguments. */
export function ofAll(calculate: (numbers: number[]) => Cell): ExcelFunction {
  return { takes: [1, MANY], calculate: (given) => calculate(given.numbers()) };
}
