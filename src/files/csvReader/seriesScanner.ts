// Reads the rows that are, byte for byte, the same as a row that the field scanner has read, but for a date and some
// plain numbers. It stops at anything else, and so never decides what a cell means.
import { digitsBetween, EXACT_DIGITS, POWERS_OF_TEN, SCANNED_DIGITS } from "../../cells/digits";
import { MOST_ROWS } from "../../cells/tables/series";
import type { Series } from "../../cells/tables/series";
import type { CellCodes } from "./cellCodes";
import type { RowBytes } from "./rowBytes";

const ZERO = 48;
const MINUS = 45;
/** With its sign and its mark. */
const LONGEST_NUMBER = EXACT_DIGITS + 2;

/** A step of the pattern: up to four bytes that must stand next, as a word and its mask; their count; and what follows. */
const WORD = 0;
const MASK = 1;
const COUNT = 2;
const THEN = 3;
const SIZE = 4;
/** What may follow, besides a number. That is known by where its column starts in `allAmounts`. */
const DATE = -1;
const MORE_BYTES = -2;
const ROW_END = -3;

/** The row that the others must be like. Its places are those in `RowBytes`. */
interface ScannedRow {
  startOf(column: number): number;
  lengthOf(column: number): number;
}

export class SeriesScanner {
  /** Where each row that was found starts, and then where the last ends. */
  readonly starts: Int32Array;
  /** The date's and the numbers', in the file's order. */
  private readonly columns: number[];
  private pattern = new Int32Array();

  constructor(
    readonly series: Series,
    private readonly input: RowBytes,
    private readonly codes: CellCodes,
  ) {
    this.starts = new Int32Array(MOST_ROWS + 1);
    this.columns = [series.dateColumn, ...series.columns].sort((a, b) => a - b);
  }

  /** How many rows, up to `most`, are like the one that starts at `rowStart`. `mark` is the byte of the decimal mark. */
  scanLike(row: ScannedRow, rowStart: number, mark: number, most: number): number {
    const { columns, input, series } = this;
    const longestRow = input.nextStart - rowStart + LONGEST_NUMBER * columns.length;
    if (this.pattern.length < SIZE * longestRow) this.pattern = new Int32Array(SIZE * longestRow);
    let step = 0;
    let from = rowStart;
    for (const column of columns) {
      const then = column === series.dateColumn ? DATE : MOST_ROWS * series.columns.indexOf(column);
      step = this.addSteps(step, from, row.startOf(column), then);
      from = row.startOf(column) + row.lengthOf(column);
    }
    this.addSteps(step, from, input.nextStart, ROW_END);
    return this.scan(row.lengthOf(series.dateColumn), mark, Math.min(most, MOST_ROWS), input.length - longestRow);
  }

  /** For the bytes between two places. Returns the next free step. */
  private addSteps(step: number, from: number, to: number, then: number): number {
    const { pattern } = this;
    for (; ; step += SIZE, from += 4) {
      const count = Math.min(to - from, 4);
      pattern[step + MASK] = count < 4 ? (1 << (8 * count)) - 1 : -1;
      pattern[step + WORD] = this.input.words.getInt32(from, true) & pattern[step + MASK];
      pattern[step + COUNT] = count;
      pattern[step + THEN] = from + count < to ? MORE_BYTES : then;
      if (from + count === to) return step + SIZE;
    }
  }

  /** A row that starts before `lastStart` is sure to be at hand as a whole. */
  private scan(dateLength: number, mark: number, most: number, lastStart: number): number {
    const { starts, input } = this;
    let at = input.nextStart;
    let row = 0;
    for (; row < most && at < lastStart; row++) {
      starts[row] = at;
      const end = this.scanRow(at, row, dateLength, mark);
      if (end < 0) break;
      at = end;
    }
    starts[row] = at;
    return row;
  }

  /** Where the row ends, or −1 if it does not fit the pattern. An empty field is 0. */
  private scanRow(at: number, row: number, dateLength: number, mark: number): number {
    const { pattern, series } = this;
    const { words } = this.input;
    const { allAmounts } = series;
    for (let step = 0; ; step = (step + SIZE) | 0) {
      if ((words.getInt32(at, true) & pattern[step | MASK]) !== pattern[step | WORD]) return -1;
      at = (at + pattern[step | COUNT]) | 0;
      const then = pattern[step | THEN];
      if (then < 0) {
        if (then === MORE_BYTES) continue;
        if (then === ROW_END) return at;
        const date = series.dateOf(this.codes.codeOf(words, at, dateLength, false));
        if (!date) return -1;
        series.dates[row] = date;
        at = (at + dateLength) | 0;
        continue;
      }

      let byte = words.getUint8(at);
      const isNegative = byte === MINUS;
      if (isNegative) byte = words.getUint8((at = (at + 1) | 0));
      const first = at;
      let digits = 0;
      for (; (byte ^ ZERO) < 10; byte = words.getUint8((at = (at + 1) | 0)))
        digits = (Math.imul(digits, 10) + (byte ^ ZERO)) | 0;
      let count = (at - first) | 0;
      let decimals = 0;
      if (byte === mark && count) {
        const afterMark = (at = (at + 1) | 0);
        for (byte = words.getUint8(at); (byte ^ ZERO) < 10; byte = words.getUint8((at = (at + 1) | 0)))
          digits = (Math.imul(digits, 10) + (byte ^ ZERO)) | 0;
        decimals = (at - afterMark) | 0;
        if (!decimals) return -1;
        count = (count + decimals) | 0;
      }
      if (count > EXACT_DIGITS || (isNegative && !count)) return -1;
      const size =
        (count > SCANNED_DIGITS ? digitsBetween(this.input.bytes, first, at) : digits) / POWERS_OF_TEN[decimals];
      allAmounts[(then + row) | 0] = isNegative ? -size : size;
    }
  }
}
