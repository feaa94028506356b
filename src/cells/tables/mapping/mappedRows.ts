// A whole table through its mapping.
import { InputError } from "../../../core/errors";
import { Argument } from "../../argument";
import type { Cell } from "../../cell";
import { isDateText } from "../../dateText";
import { GridCursor } from "../cursor";
import { doubtSubtotals } from "../totalRow";
import { MappedCursor } from "./mappedCursor";
import type { MappedTable } from "./mappedTable";

/** The rows that are kept, by their places in the user's table. `see` is shown each. */
export function mappedRows(table: MappedTable, see?: (cursor: MappedCursor) => void): Map<number, Cell[]> {
  const rows = new Map<number, Cell[]>();
  const cursor = new MappedCursor(table, new GridCursor(table.argument.grid));
  while (cursor.next()) {
    rows.set(cursor.at, cursor.cells());
    see?.(cursor);
  }
  doubtKeptSubtotals(table, rows);
  return rows;
}

/**
 * The same for the sample of a large file, which is only to settle how its columns are read. A row that cannot be mapped
 * is refused when the file is read, where its number is known. Rows that are left out still show the order of dates.
 */
export function mappedSample(table: MappedTable): Map<number, Cell[]> {
  const { argument, headerRow, names } = table;
  const rows = new Map<number, Cell[]>();
  const raw = new GridCursor(argument.grid);
  const cursor = new MappedCursor(table, raw);
  while (raw.at < argument.rows) {
    try {
      if (cursor.next()) rows.set(cursor.at, cursor.cells());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  doubtKeptSubtotals(table, rows);
  const isEmpty = !rows.size;
  for (let at = headerRow + 1; at < argument.rows; at++) {
    if (rows.has(at)) continue;
    const cells = cursor.targets.map(({ renamed }) => argument.cell(at, renamed));
    rows.set(
      at,
      cells.map((cell) => (typeof cell === "string" && isDateText(cell) ? cell : null)),
    );
  }
  // The rows that are kept may all come later.
  if (isEmpty)
    rows.set(
      headerRow + 1,
      names.map(() => "-"),
    );
  return rows;
}

/** A subtotal's label may stand in a column that is not read, and no later reader would see it. */
function doubtKeptSubtotals({ argument, headerRow, places }: MappedTable, kept: ReadonlyMap<number, unknown>): void {
  const grid = argument.grid.map((row, at) => (kept.has(at) ? row : row.map((cell) => (isText(cell) ? null : cell))));
  const withoutLabels = Object.assign(new Argument(argument.name, grid, argument.call), {
    firstRow: argument.firstRow,
  });
  doubtSubtotals(withoutLabels, headerRow, [...places.values()]);
}

function isText(cell: Cell): boolean {
  return typeof cell === "string" && /\p{L}/u.test(cell);
}
