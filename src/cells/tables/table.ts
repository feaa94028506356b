import type { Step, Value } from "../../core/steps";
import { camelCase, counted } from "../../core/text";
import type { Argument } from "../argument";
import { isBlank, isBlankOrZero } from "../cell";
import type { Cell } from "../cell";
import { refuseDisorderedRows } from "../periods";
import type { Quantity } from "../quantities";
import { refuse } from "../values";
import { findColumns } from "./columns";
import { columnsOf } from "./layout";
import type { TableLayout } from "./layout";
import { Row } from "./row";
import { doubtSubtotals, totalRowOf } from "./totalRow";

/**
 * A range with a header row. Title rows and blank rows are passed over; `columns.ts` decides on unknown columns.
 * The workings know each column that was read as `argument.header`, in camel case: `positions.marketValue`.
 */
export class Table<Header extends string> {
  readonly rows: Row<Header>[] = [];
  /** Counted from 0, as are the columns. */
  readonly headerRow: number;
  readonly columns: ReadonlyMap<Header, number>;
  readonly suffixes: ReadonlyMap<Header, string>;
  private readonly understood?: Map<Header, { values: Value[]; details?: Partial<Step> }>;

  constructor(
    readonly argument: Argument,
    readonly layout: TableLayout<Header>,
  ) {
    const { grid } = argument;
    ({ headerRow: this.headerRow, columns: this.columns, suffixes: this.suffixes } = findColumns(argument, layout));
    const summed = new Map([...this.columns].filter(([header]) => layout.summed?.includes(header)));
    this.refuseMergedAmounts(summed);
    const total = totalRowOf(grid);
    if (total !== undefined)
      refuse(argument.place(total), "it is the total of the rows above. Leave it out of the range.");
    const isEmpty = layout.dropZeroRows ? isBlankOrZero : isBlank;
    const idColumn = layout.id && this.columns.get(layout.id);
    for (let at = this.headerRow + 1; at < grid.length; at++) {
      // On builds that pass empty cells as 0, a blank row shows by the 0 where its ID should be.
      const unnamed = layout.id && isBlankOrZero(grid[at][idColumn ?? -1]);
      const isNamed = layout.id && !unnamed;
      if (isNamed || !grid[at].every(unnamed ? isBlankOrZero : isEmpty))
        this.rows.push(new Row(this, at, this.rows.length));
    }
    if (!this.rows.length) argument.refuse("there are no rows below the header.");
    doubtSubtotals(argument, this.headerRow, [...summed.values()]);
    const { mostRows = Infinity } = layout;
    if (this.rows.length > mostRows) argument.refuse(`it can have at most ${counted(mostRows, "row")}. Split it.`);
    if (layout.inOrder) refuseDisorderedRows(this);
    if (argument.call.record) this.understood = new Map();
    argument.call.record?.(() => ({ title: argument.name, steps: this.inputs() }));
  }

  has(header: Header): boolean {
    return this.columns.has(header);
  }

  /** A whole column. An empty cell or an absent optional column is 0, but for a rate in a required column. */
  numbers(header: Header, quantity: Quantity): number[] {
    const needed = quantity.fraction && this.layout.required.includes(header);
    return this.rows.map((row) => (needed ? row.number(header, quantity) : row.optionalNumber(header, quantity, 0)));
  }

  /** For `Row`: keeps what a cell was understood to be. */
  note(header: Header, index: number, value: Value, details?: Partial<Step>): void {
    if (!this.understood) return;
    const column = this.understood.get(header) ?? { values: this.rows.map((): Value => ""), details };
    column.values[index] = value;
    this.understood.set(header, column);
  }

  private refuseMergedAmounts(summed: ReadonlyMap<Header, number>): void {
    const { argument } = this;
    for (const [header, column] of summed) {
      const merged = argument.merged?.find(
        ({ top, left }) => left === column && top > this.headerRow && !isBlankOrZero(argument.cell(top, left)),
      );
      if (merged)
        refuse(
          argument.place(merged.top),
          `${header} is merged over ${merged.rows} rows, so it could count once or in each. Give each row its own amount.`,
        );
    }
  }

  private inputs(): Step[] {
    return columnsOf(this.layout).flatMap((header) => {
      const read = this.understood?.get(header);
      if (!read) return [];
      const column = this.columns.get(header);
      const origins = this.rows.map(({ at, index }) =>
        column === undefined ||
        read.values[index] === "" ||
        isDefault(this.argument.cell(at, column), read.values[index])
          ? undefined
          : this.argument.origin(at, column, read.values[index]),
      );
      const flag = column === undefined ? "Default" : undefined;
      return { ...this.argument.input(read.values, origins, camelCase(header), header), flag, ...read.details };
    });
  }
}

function isDefault(cell: Cell, value: Value): boolean {
  return isBlankOrZero(cell) && value !== 0;
}
