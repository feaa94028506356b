// What the readers may ask of a whole column is always whether some cell of a kind stands in it: one that is filled, a
// figure, above 1, or written with a decimal comma. So the first cell of each kind can answer for all of them.
import { isBlankOrZero } from "../../cells/cell";
import { dateOrderOf } from "../../cells/dateText";
import { decimalMarkOf, parseNumberText } from "../../cells/numberText";
import type { DecimalMark } from "../../cells/numberText";
import { HIGHEST_DECIMAL_RATE } from "../../cells/units";
import { folded } from "../../core/text";
import type { CsvCursor } from "./csvCursor";
import { SHAPE } from "./fieldScanner";

const FILLED = 1;
const FIGURE = 2;
const AMOUNT = 4;
const BARE = 8;
const ABOVE_A_RATE = 16;
const ABOVE_ONE = 32;
const DECIMAL_POINT = 64;
const DECIMAL_COMMA = 128;
const DAY_FIRST = 256;
const MONTH_FIRST = 512;
/** Unlike the first that was filled. */
const SECOND_VALUE = 1024;
const OF_A_NUMBER = FILLED | FIGURE | AMOUNT | BARE | ABOVE_A_RATE | ABOVE_ONE | SECOND_VALUE;
/** Also of a date that starts with its year. */
const OF_A_WORD = FILLED | SECOND_VALUE;
const ANY = -1;
const NO_SHAPE = -2;
const HYPHEN = 45;

const MOST_REMEMBERED = 5000;
/** The letters that may start a number, as in "EUR 12", and the second letters that must then follow. */
const CURRENCIES = new Map(["eu", "us", "gb", "ch"].map((code) => [code.charCodeAt(0), code.charCodeAt(1)]));
const SECOND_LETTERS = Uint8Array.from({ length: 256 }, (_, letter) => CURRENCIES.get(letter) ?? 0);
const LOWER_CASE = 0x20;

export class CellKinds {
  private readonly columns: ColumnKinds[];
  /** By column: the shape and first bytes of cells that can show nothing new. Most are passed over by these alone. */
  private readonly knownShapes: Int32Array;
  private readonly knownPrefixes: Int32Array;
  private readonly prefixMasks: Int32Array;

  constructor(width: number) {
    this.columns = Array.from({ length: width }, (_, column) => new ColumnKinds(column));
    this.knownShapes = new Int32Array(width).fill(NO_SHAPE);
    this.knownPrefixes = new Int32Array(width);
    this.prefixMasks = new Int32Array(width);
  }

  /**
   * From here on, only a kind that could change how the table is read is new. No check asks what stands in
   * `plainColumns`, which are read and have no unit, and a decimal mark counts wherever it was seen.
   */
  overlookHarmless(plainColumns: readonly number[]): void {
    const marks = [DECIMAL_POINT, DECIMAL_COMMA].filter((mark) => this.columns.some((column) => column.hasSeen(mark)));
    for (const column of this.columns) for (const mark of marks) column.overlook(mark);
    for (const at of plainColumns) this.columns[at]?.overlook(OF_A_NUMBER);
  }

  /** Whether no plain number, with this mark or none, could be the first of its kind in these columns. */
  knowsNumbersIn(columns: readonly number[], mark?: DecimalMark): boolean {
    const kinds = OF_A_NUMBER | (mark ? kindOfMark(mark) : 0);
    return columns.every((at) => this.columns[at]?.hasSeen(kinds));
  }

  /** Whether some cell of the cursor's row is the first of its kind in its column. It takes the rows in turn. */
  seesNewKind(cursor: CsvCursor): boolean {
    const { knownShapes, knownPrefixes, prefixMasks } = this;
    const count = Math.min(cursor.fields, knownShapes.length);
    let isNew = false;
    for (let at = cursor.repeated; at < count; at++) {
      const isKnown =
        cursor.shapeOf(at) === knownShapes[at] && (cursor.prefixOf(at) & prefixMasks[at]) === knownPrefixes[at];
      if (isKnown) continue;
      if (cursor.lengthOf(at) && this.isNewKind(cursor, at)) isNew = true;
    }
    return isNew;
  }

  private isNewKind(cursor: CsvCursor, at: number): boolean {
    const shape = cursor.shapeOf(at);
    const possible = possibleKinds(cursor, at, shape);
    if (!this.columns[at].hasSeen(possible)) return this.columns[at].seesNewKind(cursor, possible);
    this.knownShapes[at] = shape;
    this.prefixMasks[at] = telltaleBits(possible, shape);
    this.knownPrefixes[at] = cursor.prefixOf(at) & this.prefixMasks[at];
    return false;
  }
}

class ColumnKinds {
  private seen = 0;
  private first?: string;
  private last?: string;
  private readonly known = new Set<string>();

  constructor(private readonly column: number) {}

  overlook(kinds: number): void {
    this.seen |= kinds;
  }

  hasSeen(kinds: number): boolean {
    return (this.seen & kinds) === kinds;
  }

  seesNewKind(cursor: CsvCursor, possible: number): boolean {
    const { seen } = this;
    const number = cursor.plainNumber(this.column);
    const isPlain = !Number.isNaN(number);
    if (isPlain) this.seen |= kindsOfSize(Math.abs(number)) | (possible & (DECIMAL_POINT | DECIMAL_COMMA));
    if (!isPlain || !(seen & SECOND_VALUE)) this.seen |= this.kindsOfCell(cursor.cell(this.column) ?? "", possible);
    return this.seen !== seen;
  }

  private kindsOfCell(cell: string, possible: number): number {
    if (cell === this.last) return 0;
    this.last = cell;
    if (this.known.has(cell) || isBlankOrZero(cell) || cell === "0") return 0;
    if (this.known.size < MOST_REMEMBERED) this.known.add(cell);
    this.first ??= folded(cell);
    const isSecond = !(this.seen & SECOND_VALUE) && folded(cell) !== this.first;
    const kinds = isSecond ? FILLED | SECOND_VALUE : FILLED;
    return possible === OF_A_WORD ? kinds : kinds | kindsOfText(cell);
  }
}

/** Of a cell's first three bytes, the bits that another of its shape must share to be of its kind. */
function telltaleBits(possible: number, shape: number): number {
  // A number's shape says all, but for where its minus sign stands.
  if (possible !== OF_A_WORD) return shape >= SHAPE.minus ? 0xff : 0;
  // In a date, this bit tells a digit from a hyphen, and so a year from a day or a month.
  return shape === 2 * SHAPE.minus ? 0x101010 : 0xffffff;
}

/** What a cell may be, to judge by its shape and its start. */
function possibleKinds(cursor: CsvCursor, column: number, shape: number): number {
  const first = cursor.byteOf(column, 0);
  const unsigned = first === HYPHEN ? shape - SHAPE.minus : shape;
  if (unsigned === 0) return OF_A_NUMBER;
  if (unsigned === SHAPE.point) return OF_A_NUMBER | DECIMAL_POINT;
  if (unsigned === SHAPE.comma) return OF_A_NUMBER | DECIMAL_COMMA;
  const letter = first | LOWER_CASE;
  if (letter >= 0x61 && letter <= 0x7a)
    return SECOND_LETTERS[letter] === (cursor.byteOf(column, 1) | LOWER_CASE) ? ANY : OF_A_WORD;
  const startsWithYear =
    cursor.lengthOf(column) === 10 && cursor.byteOf(column, 4) === HYPHEN && cursor.byteOf(column, 7) === HYPHEN;
  return unsigned === 2 * SHAPE.minus && startsWithYear ? OF_A_WORD : ANY;
}

/** Of a number without a unit. */
function kindsOfSize(size: number): number {
  if (!size) return 0;
  const kinds = FIGURE | AMOUNT | BARE;
  if (size > 1) return kinds | ABOVE_A_RATE | ABOVE_ONE;
  return size > HIGHEST_DECIMAL_RATE ? kinds | ABOVE_A_RATE : kinds;
}

function kindOfMark(mark: DecimalMark): number {
  return mark === "." ? DECIMAL_POINT : DECIMAL_COMMA;
}

function kindsOfText(cell: string): number {
  const number = parseNumberText(cell);
  let kinds = 0;
  const order = dateOrderOf([cell]);
  if (order) kinds |= order === "dayFirst" ? DAY_FIRST : MONTH_FIRST;
  if (!number) return kinds;
  const mark = decimalMarkOf([cell]);
  if (mark) kinds |= kindOfMark(mark);
  const size = Math.min(...Object.values(number.readings).map(Math.abs));
  if (number.unit === "none") kinds |= kindsOfSize(size);
  return kinds | FIGURE | (size ? AMOUNT : 0);
}
