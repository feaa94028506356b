// The operators and functions that make a reference, or ask where one lies.
import { InputError } from "../../src/core/errors";
import type { Area } from "../../src/core/notation";
import type { Origin } from "../../src/core/steps";
import { show } from "../../src/core/text";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetRange } from "../../src/sheets/plan";
import { CannotFollow, GivesError } from "./failures";
import { gridOf } from "./given";
import { constantOperand } from "./operand";
import type { Operand, References } from "./operand";

/** One use of them. */
export class Addressing {
  constructor(
    private readonly text: string,
    private readonly operands: readonly (Operand | null)[],
    private readonly references: References,
  ) {}

  /** A1:INDEX(…) */
  span(): Promise<Operand> {
    const a = this.range(0);
    const b = this.range(1);
    if (a.sheet !== b.sheet) this.refuse("it spans two sheets");
    const top = Math.min(a.top, b.top);
    const left = Math.min(a.left, b.left);
    const rows = Math.max(a.top + a.rows, b.top + b.rows) - top;
    const columns = Math.max(a.left + a.columns, b.left + b.columns) - left;
    return this.cells(a.sheet, { top, left, rows, columns });
  }

  offset(): Promise<Operand> {
    const { sheet, top, left, rows, columns } = this.range(0);
    const moved = { top: top + this.integer(1, 0), left: left + this.integer(2, 0) };
    const size = { rows: this.integer(3, rows), columns: this.integer(4, columns) };
    if (size.rows < 0 || size.columns < 0) this.refuse("its size is negative");
    return this.cells(sheet, { ...moved, ...size });
  }

  async indirect(): Promise<Operand> {
    const text = this.one(0);
    if (typeof text !== "string" || (this.operands.length > 1 && !this.one(1)))
      this.refuse("it needs an address such as B3");
    return this.references.resolve(text, false);
  }

  /** "@": of a range, the cell in the formula's own row or column; of an array, the first. */
  async single(): Promise<Operand> {
    const operand = this.operands[0] ?? this.refuse("it has no argument");
    const range = operand.range ?? operand.lies;
    if (!range) {
      const { grid, portable, calls, link } = operand;
      return { grid: [[grid[0][0]]], portable: `INDEX(${portable}, 1, 1)`, calls, link };
    }
    const own = this.ownCell();
    const rows = operand.hasMore?.rows ? Infinity : range.rows;
    const columns = operand.hasMore?.columns ? Infinity : range.columns;
    if (rows * columns === 1) return operand;
    const top = rows > 1 ? own.top : range.top;
    const left = columns > 1 ? own.left : range.left;
    const isInRows = top >= range.top && top < range.top + rows;
    const isInColumns = left >= range.left && left < range.left + columns;
    if (!isInRows || !isInColumns) throw new GivesError("#VALUE!", `${show(this.text)} gives #VALUE!.`);
    return this.cells(range.sheet, { top, left, rows: 1, columns: 1 });
  }

  async numbers(of: "rows" | "columns"): Promise<Operand> {
    const { top, left, rows, columns } = this.operands[0] ? this.range(0) : this.ownCell();
    const numberOf = ({ row, column }: Origin): number => 1 + (of === "rows" ? top + row : left + column);
    const grid = of === "rows" ? gridOf(rows, 1, numberOf) : gridOf(1, columns, numberOf);
    const numbers = constantOperand(`{${grid.join(";")}}`, grid);
    if (!this.operands[0]?.hasMore?.[of]) return numbers;
    return { ...numbers, hasMore: { rows: of === "rows", columns: of === "columns" }, beyond: numberOf };
  }

  private async cells(sheet: string, area: Area): Promise<Operand> {
    if (area.top < 0 || area.left < 0 || !area.rows || !area.columns)
      throw new GivesError("#REF!", `${show(this.text)} gives #REF!.`);
    return this.references.resolve(rangeAddress({ ...area, sheet }, "$"), false);
  }

  private range(at: number): SheetRange {
    return this.operands[at]?.range ?? this.operands[at]?.lies ?? this.refuse("it needs a reference to cells");
  }

  private ownCell(): SheetRange {
    if (!this.references.cell) throw new InputError(`${show(this.text)} has a meaning only in a cell.`);
    return this.references.cell;
  }

  private one(at: number): unknown {
    const cells = this.operands[at]?.grid.flat() ?? [];
    return cells.length > 1 ? this.refuse("it needs one value, not a range") : cells[0];
  }

  private integer(at: number, usual: number): number {
    const value = this.operands[at] ? (this.one(at) ?? 0) : usual;
    return typeof value === "number" ? Math.trunc(value) : this.refuse("it needs numbers");
  }

  private refuse(cause: string): never {
    throw new CannotFollow(`${show(this.text)} cannot be followed: ${cause}.`);
  }
}

export const ADDRESSING: Readonly<Record<string, ((use: Addressing) => Promise<Operand>) | undefined>> = {
  ":": (use) => use.span(),
  "@": (use) => use.single(),
  SINGLE: (use) => use.single(),
  OFFSET: (use) => use.offset(),
  INDIRECT: (use) => use.indirect(),
  ROW: (use) => use.numbers("rows"),
  COLUMN: (use) => use.numbers("columns"),
};
