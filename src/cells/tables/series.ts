// Most rows of a projection differ from the one above only in their date and their amounts. A cursor may hand such rows
// over many at a time, which spares each of them every check that the first has passed.

/** A hundred years of months fit in one series. */
export const MOST_ROWS = 1280;

/** Says which rows are wanted, and holds those that were last found. */
export class Series {
  /** By the `codeOf` a cell: its date, or 0 if the reader has yet to accept that cell. */
  dateByCode: Int32Array = new Int32Array();
  dates = new Int32Array(MOST_ROWS);
  /** Those of each of `columns`, none of which is too large for an amount. They lie one after another in `allAmounts`. */
  readonly amounts: Float64Array[];
  readonly allAmounts: Float64Array;

  constructor(
    readonly dateColumn: number,
    readonly columns: readonly number[],
  ) {
    this.allAmounts = new Float64Array(MOST_ROWS * columns.length);
    this.amounts = columns.map((_, at) => this.allAmounts.subarray(at * MOST_ROWS, (at + 1) * MOST_ROWS));
  }

  dateOf(code: number): number {
    return code >= 0 && code < this.dateByCode.length ? this.dateByCode[code] : 0;
  }

  /** From now on, rows with this cell may be part of a series. A `code` of −1 is none. */
  accept(code: number, date: number): void {
    if (code >= this.dateByCode.length) {
      const longer = new Int32Array(2 * code + 1);
      longer.set(this.dateByCode);
      this.dateByCode = longer;
    }
    if (code >= 0) this.dateByCode[code] = date;
  }
}

/** Is given the first `count` rows of a series, and says how many of them it has used. The others are read again. */
export type TakeRows = (count: number) => number;
