// A workbook file behind the port that Trace and Review read a live workbook through.
import { CannotFollow } from "../functions/formulas/evaluate";
import type { Standing } from "../functions/formulas/operand";
import { UNCALCULATED } from "../src/cells/cell";
import type { Cell } from "../src/cells/cell";
import { cellAt } from "../src/core/notation";
import { valuesIn } from "../src/files/xlsx/book";
import type { Book, BookSheet } from "../src/files/xlsx/book";
import type { StoredTable } from "../src/files/xlsx/reading/readBook";
import { rangeAddress } from "../src/sheets/plan";
import type { SheetRange } from "../src/sheets/plan";
import type { NamedTable } from "../src/sheets/workbook";
import type { WorkbookReader } from "./references";
import { snapshotOf } from "./snapshot";

/** It must not pass for an error that IFERROR may catch. */
export class NotCalculated extends CannotFollow {}

export class BookReader implements WorkbookReader {
  private readonly sheets: Map<string, BookSheet>;
  private readonly definitions: Map<string, string>;
  private readonly subtotals = new Map<string, Set<string>>();

  constructor(private readonly book: Book & { tables?: StoredTable[] }) {
    this.sheets = new Map(book.sheets.map((sheet) => [sheet.name, sheet]));
    this.definitions = new Map(book.names.map(({ name, sheet, formula }) => [keyOf(name, sheet), `=${formula}`]));
  }

  async sheetNames(): Promise<string[]> {
    return [...this.sheets.keys()];
  }

  async usedRange(sheet: string): Promise<SheetRange | undefined> {
    const { values } = this.sheet(sheet);
    const columns = values.reduce((most, { length }) => Math.max(most, length), 0);
    return columns ? { sheet, top: 0, left: 0, rows: values.length, columns } : undefined;
  }

  async values(range: SheetRange): Promise<Cell[][]> {
    const grid = valuesIn(this.sheet(range.sheet), range);
    const row = grid.findIndex((cells) => cells.includes(UNCALCULATED));
    if (row < 0) return grid;
    const cell = { ...range, ...cellAt(range.top + row, range.left + grid[row].indexOf(UNCALCULATED)) };
    throw new NotCalculated(`The file holds no result for ${rangeAddress(cell)}. Calculate the workbook, and save it.`);
  }

  /** Only of a spill's first cell, which is all that a formula can ask for. */
  async spillOf({ sheet, top, left }: SheetRange): Promise<SheetRange | undefined> {
    const spill = this.sheet(sheet).formulas.find(({ row, column }) => row === top && column === left)?.array;
    return spill && { sheet, ...spill };
  }

  async definedName(name: string, sheet: string): Promise<string | undefined> {
    return this.definitions.get(keyOf(name, sheet)) ?? this.definitions.get(keyOf(name));
  }

  async tables(): Promise<NamedTable[]> {
    return (this.book.tables ?? []).map(({ sheet, area, ...table }) => ({
      ...table,
      range: { sheet, ...area, rows: area.rows - Number(table.hasTotals) },
    }));
  }

  readonly standingOf = (name: string, row: number, column: number): Standing => {
    const sheet = this.sheet(name);
    const subtotals = this.subtotals.get(name) ?? subtotalsOn(sheet);
    this.subtotals.set(name, subtotals);
    if (subtotals.has(`${row} ${column}`)) return "subtotal";
    return sheet.rows.get(row)?.isHidden ? "hidden" : undefined;
  };

  private sheet(name: string): BookSheet {
    const sheet = this.sheets.get(name);
    if (!sheet) throw new CannotFollow(`There is no sheet called ${name}.`);
    return sheet;
  }
}

function subtotalsOn({ formulas }: BookSheet): Set<string> {
  const subtotals = formulas.filter(({ text }) => /\b(SUBTOTAL|AGGREGATE)\(/i.test(text));
  return new Set(subtotals.map(({ row, column }) => `${row} ${column}`));
}

function keyOf(name: string, sheet = ""): string {
  return `${sheet}!${name}`.toLowerCase();
}

/** For a workbook that no longer changes. Thousands of formulas may ask for one curve, or one name. */
export function remembering(reader: WorkbookReader): WorkbookReader {
  const MOST_CELLS = 5_000_000;
  const grids = new Map<string, Promise<Cell[][]>>();
  let cells = 0;
  return {
    ...snapshotOf(reader),
    values(range) {
      const key = `${range.top} ${range.left} ${range.rows} ${range.columns} ${range.sheet}`;
      const known = grids.get(key);
      if (known) return known;
      cells += range.rows * range.columns;
      if (cells > MOST_CELLS) {
        grids.clear();
        cells = 0;
      }
      const grid = reader.values(range);
      grids.set(key, grid);
      return grid;
    },
  };
}
