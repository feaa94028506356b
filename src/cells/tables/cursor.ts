// A table's rows one at a time, for a reader that need not hold them all.
import { isBlankOrZero } from "../cell";
import type { Cell, Grid } from "../cell";
import { Row } from "./row";
import type { Series, TakeRows } from "./series";
import type { Table } from "./table";

/** Stands for a cell, in a form that is quick to compare. Only the cursor that made it can read it. */
export type CellKey = readonly Cell[];

/** Stands on one row of a range or a file, and moves only down. It starts above the first. */
export interface Cursor {
  /** Counted from 0. */
  readonly at: number;
  /** False once the rows are over. */
  next(): boolean;
  cell(column: number): Cell;
  cells(): readonly Cell[];
  /** What `holds` knows the cell by. */
  keyOf(column: number): CellKey;
  /** A quicker way to learn that the cell is an earlier one. It may say no where it is. */
  holds(column: number, key: CellKey): boolean;
  /** Quicker still: whether the cell is that of the row just above. It too may say no where it is. */
  repeats?(column: number): boolean;
  /** A small whole number that only equal cells share, and that is quicker to find than the cell; or −1. */
  codeOf?(column: number): number;
  /** A short cut past the readers. For each column: its number if that is beyond doubt, 0 if it is empty, or else NaN. */
  plainNumbers(columns: readonly number[], into: Float64Array): void;
  /** Hands over some of the next rows that differ from this one only in the series' columns. Only `next` may follow. */
  readSeries?(series: Series, take: TakeRows): number;
}

export class GridCursor implements Cursor {
  at = -1;

  constructor(private readonly grid: Grid) {}

  next(): boolean {
    return ++this.at < this.grid.length;
  }

  cell(column: number): Cell {
    return this.grid[this.at][column] ?? null;
  }

  cells(): readonly Cell[] {
    return this.grid[this.at];
  }

  keyOf(column: number): CellKey {
    return [this.cell(column)];
  }

  holds(column: number, key: CellKey): boolean {
    return this.cell(column) === key[0];
  }

  plainNumbers(columns: readonly number[], into: Float64Array): void {
    for (const [at, column] of columns.entries()) {
      const cell = this.cell(column);
      if (typeof cell === "number") into[at] = cell;
      else into[at] = cell === null || cell === "" ? 0 : NaN;
    }
  }
}

/** Moves on to the next row that a `Table` with an ID column would have: below the header, and not blank. */
export function nextRow<Header extends string>(cursor: Cursor, table: Table<Header>, idColumn: number): boolean {
  while (cursor.next()) {
    if (cursor.at <= table.headerRow) continue;
    if (!isBlankOrZero(cursor.cell(idColumn)) || !cursor.cells().every(isBlankOrZero)) return true;
  }
  return false;
}

/** A row that has its own cells. Its table may be only a sample, which settles the columns, units and decimal mark. */
export class LooseRow<Header extends string> extends Row<Header> {
  constructor(table: Table<Header>, at: number, cells: readonly Cell[]) {
    super(table, at, -1, cells);
  }
}

const MOST_REMEMBERED = 100_000;

interface Known<Meaning> {
  key: CellKey;
  meaning: Meaning;
  /** What stood below it last time. */
  below?: Known<Meaning>;
}

/** What each cell of one column means, worked out once. A long table repeats its names, and its dates in one order. */
export class Meanings<Meaning> {
  private readonly known = new Map<Cell, Known<Meaning>>();
  private last?: Known<Meaning>;
  /** The row that was last asked about, and whether its cell differed from the one before. */
  private lastAt = -1;
  private isChanging = false;

  /** Every cell of an absent column is empty. */
  constructor(
    private readonly cursor: Cursor,
    private readonly column: number | undefined,
    private readonly read: (cell: Cell) => Meaning,
  ) {}

  here(): Meaning {
    const { cursor, column, last } = this;
    if (last && column === undefined) return last.meaning;
    const isNextRow = cursor.at === this.lastAt + 1;
    this.lastAt = cursor.at;
    if (!last || column === undefined) return this.lookUp();
    if (isNextRow && cursor.repeats?.(column)) return last.meaning;
    // Whichever was right last time is tried first.
    const likely = (this.isChanging && last.below) || last;
    if (cursor.holds(column, likely.key)) return (this.last = likely).meaning;
    const other = likely === last ? last.below : last;
    if (!other || !cursor.holds(column, other.key)) return this.lookUp();
    this.isChanging = other !== last;
    return (this.last = other).meaning;
  }

  private lookUp(): Meaning {
    const { known, last, column } = this;
    // If the cell is refused, the next row must not pass for the same as this one.
    this.last = undefined;
    const cell = column === undefined ? null : this.cursor.cell(column);
    const found = known.get(cell) ?? {
      key: column === undefined ? [] : this.cursor.keyOf(column),
      meaning: this.read(cell),
      below: undefined,
    };
    if (known.size < MOST_REMEMBERED) known.set(cell, found);
    if (last && known.size < MOST_REMEMBERED) last.below = found;
    this.last = found;
    return found.meaning;
  }
}
