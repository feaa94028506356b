// The rows that carry on a group's projection: the same in all but their Date, which is after the period, and their amounts.
import type { Cursor } from "../../../cells/tables/cursor";
import { MOST_ROWS, Series } from "../../../cells/tables/series";
import { monthsAt } from "./datedCurve";
import { UNITS } from "./flowTypes";
import type { Ledger } from "./ledger";

/** Rows in no order have no series, and looking for one after each would slow them. */
const LONGEST_PAUSE = 64;

export class ProjectionReader {
  private readonly series: Series;
  private readonly months = new Float64Array(MOST_ROWS);
  private pause = 0;
  private nextTry = 0;

  /** `types` has a place in `TYPES` for each of `columns`. */
  constructor(
    private readonly cursor: Cursor,
    dateColumn: number,
    columns: readonly number[],
    private readonly types: readonly number[],
  ) {
    this.series = new Series(dateColumn, columns);
  }

  /** `ledger` has just taken the cursor's row, which is paid on its future `date`. Returns how many more rows it took. */
  readOn(ledger: Ledger, date: number): number {
    const { cursor, series } = this;
    series.accept(cursor.codeOf?.(series.dateColumn) ?? -1, date);
    if (cursor.at < this.nextTry) return 0;
    const count = cursor.readSeries?.(series, (found) => this.addTo(ledger, found)) ?? 0;
    this.pause = count ? 0 : Math.min(this.pause + 1, LONGEST_PAUSE);
    this.nextTry = cursor.at + this.pause;
    return count;
  }

  /** Up to the first row with negative coverage units, which is left to be refused. */
  private addTo(ledger: Ledger, found: number): number {
    const { types, months } = this;
    const { dates, amounts } = this.series;
    let count = found;
    for (let place = 0; place < types.length; place++)
      if (types[place] === UNITS) count = rowsBeforeNegative(amounts[place], count);
    for (let row = 0; row < count; row++) months[row] = monthsAt(dates[row]);
    ledger.addFuture(types, { count, dates, months, amounts });
    return count;
  }
}

function rowsBeforeNegative(amounts: Float64Array, count: number): number {
  let row = 0;
  while (row < count && amounts[row] >= 0) row++;
  return row;
}
