// The cells of a CSV file's rows, each made only when it is asked for.
import type { DecimalMark } from "../../cells/numberText";
import type { Cursor, CellKey } from "../../cells/tables/cursor";
import { withPlainLineEnds } from "../csv";
import type { Dialect } from "../csv";
import { ESCAPED, FieldScanner, SHAPE } from "./fieldScanner";

export const ANY_START = -1;
const MINUS = 45;
const ZERO = 48;
/** A whole number of this many digits is exact in a double, so one division gives the nearest double to the text. */
const EXACT_DIGITS = 15;
const SCANNED_DIGITS = 9;
const MOST_DIGITS = 40;
// Looked up once: another module's constants are read through getters.
const { point: POINT_SHAPE, comma: COMMA_SHAPE, minus: SIGN_SHAPE } = SHAPE;
const POWERS_OF_TEN = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
/** Short texts, such as dates, come again and again. The last for each hash is kept. */
const RECENT_TEXTS = 1 << 14;
const LONGEST_RECENT = 12;
const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });

export class CsvCursor extends FieldScanner implements Cursor {
  private readonly recent = new Array<string>(RECENT_TEXTS).fill("");
  /** By column: the last cell that was made, and where its bytes lie. */
  private readonly last: { cell: string; start: number; length: number }[] = [];
  private readonly markShape: number = 0;
  private readonly marked = { start: 0, end: 0, bytes: new Uint8Array() };

  /** `mark` is the file's decimal mark, where that is known. */
  constructor(parts: Iterator<Uint8Array>, dialect: Dialect, mark?: DecimalMark, end?: number) {
    super(parts, dialect, end);
    if (mark) this.markShape = mark === "." ? SHAPE.point : SHAPE.comma;
  }

  cell(column: number): string | null {
    if (column >= this.fields) return null;
    const start = this.starts[column];
    const length = this.ends[column] - start;
    if (this.shapes[column] === ESCAPED) return withPlainLineEnds(this.decoded(start, length).replaceAll('""', '"'));
    const last = (this.last[column] ??= { cell: "", start: 0, length: 0 });
    if (last.length !== length || !this.isRepeat(start, last.start, length)) {
      last.cell = length > LONGEST_RECENT ? this.decoded(start, length) : this.shortText(start, length);
      last.start = start;
      last.length = length;
    }
    return last.cell;
  }

  cells(): string[] {
    const cells = new Array<string>(this.fields);
    for (let column = 0; column < cells.length; column++) cells[column] = this.cell(column) ?? "";
    return cells;
  }

  /** The field's length, and then its bytes four at a time. */
  keyOf(column: number): CellKey {
    if (column >= this.fields || this.shapes[column] === ESCAPED) return [-1];
    const end = this.ends[column];
    const key = [end - this.starts[column]];
    for (let at = this.starts[column]; at < end; at += 4) key.push(this.wordAt(at, end));
    return key;
  }

  holds(column: number, key: CellKey): boolean {
    if (column >= this.fields || this.shapes[column] === ESCAPED) return false;
    const start = this.starts[column];
    const end = this.ends[column];
    if (key[0] !== end - start) return false;
    for (let word = key.length - 1; word > 0; word--)
      if (key[word] !== this.wordAt(start + 4 * (word - 1), end)) return false;
    return true;
  }

  /** Up to four bytes, short of `end`, as one number. */
  private wordAt(at: number, end: number): number {
    const word = this.words.getInt32(at, true);
    return end - at < 4 ? word << (8 * (at + 4 - end)) : word;
  }

  /** The first column from `from` on that is filled, and has not both its given shape and its given start. */
  nextUnlike(from: number, likeShapes: Int32Array, likeStarts: Int32Array): number {
    const { starts, ends, shapes } = this;
    const count = Math.min(this.fields, likeShapes.length);
    for (let column = from; column < count; column++) {
      const start = likeStarts[column];
      const isLike = shapes[column] === likeShapes[column] && (start === ANY_START || start === this.startOf(column));
      if (!isLike && starts[column] !== ends[column]) return column;
    }
    return -1;
  }

  /** The field's first three bytes, as one number. */
  startOf(column: number): number {
    const { bytes } = this;
    const start = this.starts[column];
    return bytes[start] | (bytes[start + 1] << 8) | (bytes[start + 2] << 16);
  }

  lengthOf(column: number): number {
    return column < this.fields ? this.ends[column] - this.starts[column] : 0;
  }

  byteOf(column: number, at: number): number {
    return this.bytes[this.starts[column] + at];
  }

  shapeOf(column: number): number {
    return this.shapes[column];
  }

  /** Digits with at most a minus sign and one decimal mark. All else is left to the readers. */
  plainNumbers(columns: readonly number[], into: Float64Array): void {
    const { bytes, starts, ends, shapes, digitsOf, marks, fields, markShape } = this;
    for (let place = 0; place < columns.length; place++) {
      const column = columns[place];
      const start = starts[column];
      const end = ends[column];
      into[place] = 0;
      if (column >= fields || start === end) continue;
      into[place] = NaN;
      const isNegative = bytes[start] === MINUS;
      const first = isNegative ? start + 1 : start;
      const shape = isNegative ? shapes[column] - SIGN_SHAPE : shapes[column];
      if (shape !== 0 && shape !== POINT_SHAPE && shape !== COMMA_SHAPE) continue;
      const markAt = shape ? marks[column] : end;
      if (markAt === first || markAt === end - 1 || end - first > MOST_DIGITS) continue;
      const decimals = shape ? end - markAt - 1 : 0;
      const mayPartThousands = decimals === 3 && markAt - first <= 3 && bytes[first] !== ZERO;
      if (mayPartThousands && shape !== markShape) continue;
      const count = markAt - first + decimals;
      const digits = count <= SCANNED_DIGITS ? digitsOf[column] : this.digitsBetween(first, end);
      if (count > EXACT_DIGITS) into[place] = Number(this.cell(column)?.replace(",", "."));
      else into[place] = ((isNegative ? -1 : 1) * digits) / POWERS_OF_TEN[decimals];
    }
  }

  private digitsBetween(start: number, end: number): number {
    const { bytes } = this;
    let digits = 0;
    for (let at = start; at < end; at++) if (bytes[at] >= ZERO) digits = digits * 10 + (bytes[at] - ZERO);
    return digits;
  }

  /** Remembers the row, without the cost of making its cells. */
  bookmark(): void {
    this.marked.start = this.rowStart;
    this.marked.end = this.nextStart;
  }

  bookmarkedCells(): string[] {
    this.onLeavingBytes();
    const row = new CsvCursor([this.marked.bytes].values(), { ...this.dialect, skipped: 0 });
    row.next();
    return row.cells();
  }

  protected override onLeavingBytes(): void {
    const { marked } = this;
    if (marked.end) marked.bytes = this.bytes.slice(marked.start, marked.end);
    marked.end = 0;
    this.last.forEach((last) => (last.length = -1));
  }

  /** From the end, where neighbouring dates and numbers differ. */
  private isRepeat(start: number, earlier: number, length: number): boolean {
    const { bytes } = this;
    for (let at = length - 1; at >= 0; at--) if (bytes[start + at] !== bytes[earlier + at]) return false;
    return true;
  }

  private shortText(start: number, length: number): string {
    const { bytes, recent } = this;
    let hash = 0;
    let bits = 0;
    for (let at = start; at < start + length; at++) {
      hash = (Math.imul(hash, 31) + bytes[at]) | 0;
      bits |= bytes[at];
    }
    if (bits > 0x7f) return this.decoded(start, length);
    const slot = (hash ^ (hash >>> 15)) & (RECENT_TEXTS - 1);
    const known = recent[slot];
    let same = 0;
    if (known.length === length) while (same < length && known.charCodeAt(same) === bytes[start + same]) same++;
    if (known.length === length && same === length) return known;
    let text = "";
    for (let at = start; at < start + length; at++) text += String.fromCharCode(bytes[at]);
    return (recent[slot] = text);
  }

  private decoded(start: number, length: number): string {
    return DECODER.decode(this.bytes.subarray(start, start + length));
  }
}
