import type { Step, Value } from "../../core/steps";
import { isBlank, isBlankOrZero, isTidyText, NOT_AVAILABLE } from "../cell";
import type { Cell } from "../cell";
import { dateOrderOf } from "../dateText";
import type { DecimalMark } from "../numberText";
import type { Quantity } from "../quantities";
import { withSuffix } from "../units";
import { needsNoRemark, refuse, toChoice, toDate, toNumber, toText } from "../values";
import type { Choices, Place } from "../values";
import type { Table } from "./table";

/** One row of a table, read cell by cell. */
export class Row<Header extends string> {
  // Declared only: defining the fields would double the cost of a row, and of a place.
  declare readonly table: Table<Header>;
  /** Its row in the range, and its place among the table's rows, both from 0. */
  declare readonly at: number;
  declare readonly index: number;
  declare private readonly cells: readonly Cell[];

  constructor(table: Table<Header>, at: number, index: number, cells = table.argument.grid[at]) {
    this.table = table;
    this.at = at;
    this.index = index;
    this.cells = cells;
  }

  /** With the unit of its header, if that has one. */
  cell(header: Header): Cell {
    const { table } = this;
    const column = table.columns.get(header);
    if (column === undefined) return null;
    const cell = this.cells[column] ?? null;
    return table.suffixes.size ? this.withUnit(cell, header) : cell;
  }

  /** Whether the cell is blank, or is R's NA. As a row's name, NA may be North America. */
  isEmpty(header: Header): boolean {
    const cell = this.cell(header);
    return isBlank(cell) || (cell === NOT_AVAILABLE && header !== this.table.layout.id);
  }

  /** Whether the cell holds more than a blank or 0. */
  has(header: Header): boolean {
    const cell = this.cell(header);
    return cell === NOT_AVAILABLE ? !this.isEmpty(header) : !isBlankOrZero(cell);
  }

  number(header: Header, quantity: Quantity): number {
    const cell = this.cell(header);
    return this.noted(header, needsNoRemark(cell, quantity) ? cell : toNumber(cell, quantity, this.place(header)));
  }

  /** An empty cell or 0 gives `fallback`, or undefined without one. */
  optionalNumber(header: Header, quantity: Quantity): number | undefined;
  optionalNumber(header: Header, quantity: Quantity, fallback: number): number;
  optionalNumber(header: Header, quantity: Quantity, fallback?: number): number | undefined {
    const cell = this.cell(header);
    if (needsNoRemark(cell, quantity)) return this.noted(header, cell);
    if (cell !== null && this.has(header)) return this.number(header, quantity);
    if (fallback === 0 && cell === NOT_AVAILABLE)
      this.refuse("NA is a missing value, and would count as 0. Enter the figure, or 0.", header);
    return fallback === undefined ? undefined : this.noted(header, fallback);
  }

  date(header: Header): number {
    return this.read(header, toDate, { date: true });
  }

  text(header: Header, fallback?: string): string {
    const cell = this.cell(header);
    if (isTidyText(cell) && cell !== NOT_AVAILABLE) return this.noted(header, cell);
    return fallback === undefined || this.has(header) ? this.read(header, toText) : this.noted(header, fallback);
  }

  choice<Word extends string>(header: Header, choices: Choices<Word>, fallback?: NoInfer<Word>): Word {
    if (fallback !== undefined && !this.has(header)) return this.noted(header, fallback);
    return this.noted(header, toChoice(this.cell(header), choices, this.place(header)));
  }

  /** A cell by a reader of your own, such as a rating. */
  read<Read extends Value>(header: Header, read: (cell: Cell, place: Place) => Read, details?: Partial<Step>): Read {
    return this.noted(header, read(this.cell(header), this.place(header)), details);
  }

  place(header?: Header): Place {
    return new PlaceInTable(this, header);
  }

  refuse(cause: string, header?: Header): never {
    return refuse(this.place(header), cause);
  }

  private withUnit(cell: Cell, header: Header): Cell {
    const { argument, suffixes } = this.table;
    const suffix = suffixes.get(header);
    return suffix ? withSuffix(cell, suffix, () => argument.decimalMark()) : cell;
  }

  private noted<Read extends Value>(header: Header, value: Read, details?: Partial<Step>): Read {
    this.table.note(header, this.index, value, details);
    return value;
  }
}

class PlaceInTable<Header extends string> implements Place {
  declare private readonly row: Row<Header>;
  declare private readonly header?: Header;

  constructor(row: Row<Header>, header?: Header) {
    this.row = row;
    this.header = header;
  }

  describe(): string {
    const { argument, layout } = this.row.table;
    const id = layout.id && this.row.has(layout.id) ? ` (${String(this.row.cell(layout.id)).slice(0, 40)})` : "";
    return `${argument.name}, row ${argument.firstRow + this.row.at}${id}${this.header ? `, ${this.header}` : ""}`;
  }

  decimalMark(): DecimalMark | undefined {
    return this.row.table.argument.decimalMark();
  }

  warn(doubt: string): void {
    this.row.table.argument.warn(this.header ? `under ${this.header}, ${doubt}` : doubt);
  }

  dateOrder(): ReturnType<typeof dateOrderOf> {
    const { header } = this;
    const { argument, rows } = this.row.table;
    return header && argument.once(`order of ${header}`, () => dateOrderOf(rows.map((row) => row.cell(header))));
  }
}
