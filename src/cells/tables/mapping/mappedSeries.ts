// A series of our columns, as one of the user's.
import { LARGEST_AMOUNT } from "../../quantities";
import type { Cursor } from "../cursor";
import { Series } from "../series";
import type { TakeRows } from "../series";
import type { PlainNumbers } from "./plainNumbers";

export class MappedSeries {
  private readonly rawSeries: Series;
  /** Its amounts, in the order in which they are added up. */
  private readonly terms: Float64Array[];

  /** `unread` are the user's columns of figures that no line reads. They too may differ from row to row. */
  constructor(
    private readonly series: Series,
    private readonly numbers: PlainNumbers,
    dateColumn: number,
    unread: readonly number[],
  ) {
    const columns = [...new Set([...numbers.rawColumns, ...unread])];
    this.rawSeries = new Series(dateColumn, columns);
    this.rawSeries.dates = series.dates;
    this.terms = numbers.rawColumns.map((column) => this.rawSeries.amounts[columns.indexOf(column)]);
  }

  /** `byValues` is given where the row's Value lines multiply one of our columns. */
  read(raw: Cursor, take: TakeRows, byValues?: (number: number, column: number) => number): number {
    const { series, rawSeries } = this;
    rawSeries.dateByCode = series.dateByCode;
    const takeMapped: TakeRows = (found) => {
      this.numbers.addUp(this.terms, found, series.amounts);
      let count = found;
      for (const [place, amounts] of series.amounts.entries()) {
        for (let row = 0; byValues && row < found; row++) amounts[row] = byValues(amounts[row], series.columns[place]);
        count = rowsBeforeTooLarge(amounts, count);
      }
      return count && take(count);
    };
    return raw.readSeries?.(rawSeries, takeMapped) ?? 0;
  }
}

function rowsBeforeTooLarge(amounts: Float64Array, count: number): number {
  let row = 0;
  while (row < count && Math.abs(amounts[row]) <= LARGEST_AMOUNT) row++;
  return row;
}
