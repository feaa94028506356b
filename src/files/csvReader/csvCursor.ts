// The cells of a CSV file's rows, each made only when it is asked for.
import { digitsBetween, EXACT_DIGITS, MOST_DIGITS, POWERS_OF_TEN, SCANNED_DIGITS } from "../../cells/digits";
import type { DecimalMark } from "../../cells/numberText";
import type { CellKey, Cursor } from "../../cells/tables/cursor";
import type { Series, TakeRows } from "../../cells/tables/series";
import { CellCodes } from "./cellCodes";
import type { Dialect } from "./dialect";
import * as scanner from "./fieldScanner";
import { textOf } from "./fieldText";
import { SeriesScanner } from "./seriesScanner";

// Looked up once: another module's constants are read through getters.
const { ESCAPED, FieldScanner, needsStandIn, STAND_IN } = scanner;
const { point: POINT, comma: COMMA, minus: SIGN } = scanner.SHAPE;
const { start: START, length: LENGTH, shape: SHAPED, digits: DIGITS, lastDigits: DECIMALS, size: SIZE } = scanner.FIELD;
const LINE_FEED = 10;
const NO_MARK = -1;
const MINUS = 45;
const ZERO = 48;

/** Is told of each row before anybody reads it. */
export interface RowWatcher {
  /** Whether the rows go on. */
  admits(cursor: CsvCursor): boolean;
  /** How many of the next rows may be read as a series, whose numbers have at most this mark. */
  roomFor(cursor: CsvCursor, series: Series, mark?: DecimalMark): number;
  /** Such rows are not put to `admits`. The cursor has passed them. */
  seeSeries?(cursor: CsvCursor, series: Series, count: number): void;
}

export interface CursorOptions {
  /** The file's decimal mark, where that is known. */
  mark?: DecimalMark;
  watcher?: RowWatcher;
  isExcerpt?: boolean;
}

export class CsvCursor extends FieldScanner implements Cursor {
  private readonly markShape: number = 0;
  private readonly mark: DecimalMark | undefined;
  private readonly watcher: RowWatcher | undefined;
  private seriesScanner: SeriesScanner | undefined = undefined;
  private codes: CellCodes | undefined = undefined;
  private hasEnded = false;
  private readonly bookmarked: { start: number; end: number; bytes?: Uint8Array } = {
    start: 0,
    end: 0,
    bytes: undefined,
  };

  constructor(parts: Iterator<Uint8Array>, dialect: Dialect, { mark, watcher, isExcerpt = false }: CursorOptions = {}) {
    super(parts, dialect, isExcerpt);
    if (mark) this.markShape = mark === "." ? POINT : COMMA;
    this.mark = mark;
    this.watcher = watcher;
  }

  next(): boolean {
    if (!this.hasEnded && this.scan() && (this.watcher === undefined || this.watcher.admits(this))) return true;
    this.hasEnded = true;
    return false;
  }

  cell(column: number): string | null {
    if (column >= this.fields) return null;
    const text = textOf(this.input.bytes, this.startOf(column), this.lengthOf(column));
    return this.shapeOf(column) === ESCAPED ? this.unescaped(text) : text;
  }

  cells(): string[] {
    const cells = new Array<string>(this.fields);
    for (let column = 0; column < cells.length; column++) cells[column] = this.cell(column) ?? "";
    return cells;
  }

  /** The field's length, and then its bytes four at a time. */
  keyOf(column: number): CellKey {
    if (column >= this.fields || this.shapeOf(column) === ESCAPED) return [-1];
    const length = this.lengthOf(column);
    const key = [length];
    for (let at = 0; at < length; at += 4) key.push(this.wordAt(this.startOf(column) + at, length - at));
    return key;
  }

  holds(column: number, key: CellKey): boolean {
    const { found } = this;
    const field = column * SIZE;
    if (column >= this.fields || key[0] !== found[field | LENGTH] || found[field | SHAPED] === ESCAPED) return false;
    const start = this.rowStart + found[field | START];
    const length = found[field | LENGTH];
    // From the end, where neighbouring dates and names differ.
    for (let word = key.length - 1, at = 4 * word - 4; word > 0; word--, at -= 4)
      if (key[word] !== this.wordAt(start + at, length - at)) return false;
    return true;
  }

  codeOf(column: number): number {
    if (column >= this.fields || this.shapeOf(column) === ESCAPED) return -1;
    this.codes ??= new CellCodes();
    return this.codes.codeOf(this.input.words, this.startOf(column), this.lengthOf(column));
  }

  repeats(column: number): boolean {
    return column < this.repeated;
  }

  readSeries(series: Series, take: TakeRows): number {
    const { input, watcher, fields } = this;
    const { delimiter } = this.dialect;
    const isWhole = series.dateColumn < fields && series.columns.every((column) => column < fields);
    // A carriage return alone may be the start of the next row's longer line end.
    if (!isWhole || input.bytes[input.nextStart - 1] !== LINE_FEED || delimiter === "-") return 0;
    const roomFor = (mark?: DecimalMark): number => watcher?.roomFor(this, series, mark) ?? Infinity;
    const mark = this.mark !== delimiter && roomFor(this.mark) ? this.mark : undefined;
    if (this.seriesScanner?.series !== series)
      this.seriesScanner = new SeriesScanner(series, input, (this.codes ??= new CellCodes()));
    const { starts } = this.seriesScanner;
    const found = this.seriesScanner.scanLike(this, this.rowStart, mark?.charCodeAt(0) ?? NO_MARK, roomFor(mark));
    const count = found && take(found);
    if (!count) return 0;
    this.at += count;
    this.rowStart = starts[count - 1];
    input.nextStart = starts[count];
    watcher?.seeSeries?.(this, series, count);
    this.rowStart = -1;
    return count;
  }

  /** The first `count` bytes from a place, but four at most, as one number. */
  private wordAt(at: number, count: number): number {
    const word = this.input.words.getInt32(at, true);
    return count < 4 ? word << (32 - 8 * count) : word;
  }

  /** The field's first three bytes, as one number. */
  prefixOf(column: number): number {
    return this.input.words.getInt32(this.startOf(column), true) & 0xffffff;
  }

  lengthOf(column: number): number {
    return column < this.fields ? this.found[(column * SIZE) | LENGTH] : 0;
  }

  byteOf(column: number, at: number): number {
    return this.input.bytes[this.startOf(column) + at];
  }

  shapeOf(column: number): number {
    return this.found[(column * SIZE) | SHAPED];
  }

  startOf(column: number): number {
    return this.rowStart + this.found[(column * SIZE) | START];
  }

  plainNumbers(columns: readonly number[], into: Float64Array): void {
    const { found, fields } = this;
    for (let place = 0; place < columns.length; place++) {
      const column = columns[place];
      const field = column * SIZE;
      const length = column < fields ? found[field | LENGTH] : 0;
      if (length === 0) {
        into[place] = 0;
        continue;
      }
      const signed = found[field | SHAPED];
      const isNegative = signed >= SIGN && this.input.bytes[this.rowStart + found[field | START]] === MINUS;
      const shape = isNegative ? signed - SIGN : signed;
      const unsignedLength = isNegative ? length - 1 : length;
      const digits = isNegative ? -1 * found[field | DIGITS] : found[field | DIGITS];
      const decimals = found[field | DECIMALS];
      // Most are short, and the scan has read them.
      const hasMark = (shape === POINT || shape === COMMA) && decimals > 0 && decimals < unsignedLength - 1;
      if (hasMark && decimals !== 3 && unsignedLength <= SCANNED_DIGITS + 1)
        into[place] = digits / POWERS_OF_TEN[decimals];
      else if (shape === 0 && unsignedLength > 0 && unsignedLength <= SCANNED_DIGITS) into[place] = digits;
      else into[place] = this.plainNumber(column, this.markShape);
    }
  }

  /** Of a filled field: digits with at most a minus sign and one decimal mark. All else is NaN, and left to the readers. */
  plainNumber(column: number, markShape = 0): number {
    const { found } = this;
    const { bytes } = this.input;
    const field = column * SIZE;
    const start = this.rowStart + found[field | START];
    const end = start + found[field | LENGTH];
    const isNegative = bytes[start] === MINUS;
    const first = isNegative ? start + 1 : start;
    const shape = isNegative ? found[field | SHAPED] - SIGN : found[field | SHAPED];
    if (shape !== 0 && shape !== POINT && shape !== COMMA) return NaN;
    const decimals = shape ? found[field | DECIMALS] : 0;
    const wholeDigits = shape ? end - first - decimals - 1 : end - first;
    if (!wholeDigits || (shape && !decimals) || end - first > MOST_DIGITS) return NaN;
    const mayPartThousands = decimals === 3 && wholeDigits <= 3 && bytes[first] !== ZERO;
    if (mayPartThousands && shape !== markShape) return NaN;
    const count = wholeDigits + decimals;
    if (count > EXACT_DIGITS) return Number(this.cell(column)?.replace(",", "."));
    const digits = count <= SCANNED_DIGITS ? found[field | DIGITS] : digitsBetween(bytes, first, end);
    return ((isNegative ? -1 : 1) * digits) / POWERS_OF_TEN[decimals];
  }

  /** Remembers the row, without the cost of making its cells. */
  bookmark(): void {
    this.bookmarked.start = this.rowStart;
    this.bookmarked.end = Math.min(this.input.nextStart, this.input.length);
  }

  bookmarkedCells(): string[] | undefined {
    this.onLeavingBytes();
    const { bytes } = this.bookmarked;
    const row = bytes && new CsvCursor([bytes].values(), { ...this.dialect, firstRow: 1 });
    return row?.next() ? row.cells() : undefined;
  }

  protected override onLeavingBytes(): void {
    const { bookmarked } = this;
    if (bookmarked.end) bookmarked.bytes = this.input.bytes.slice(bookmarked.start, bookmarked.end);
    bookmarked.end = 0;
  }

  private unescaped(quoted: string): string {
    const { delimiter } = this.dialect;
    const text = quoted.replaceAll('""', '"').replace(/\r\n?/g, "\n");
    return needsStandIn(delimiter) ? text.replaceAll(STAND_IN, delimiter) : text;
  }
}

/** A text in the form that is scanned. */
export function bytesToScan(text: string, delimiter: string): Uint8Array {
  return new TextEncoder().encode(needsStandIn(delimiter) ? text.replaceAll(delimiter, STAND_IN) : text);
}

/** The rows of a piece of a file, of which the first and the last may be cut. */
export function rowsInExcerpt(text: string, delimiter: string, most = Infinity): string[][] {
  const cursor = new CsvCursor(
    [bytesToScan(text, delimiter)].values(),
    { delimiter, firstRow: 1 },
    { isExcerpt: true },
  );
  const rows: string[][] = [];
  while (rows.length < most && cursor.next()) rows.push(cursor.cells());
  return rows;
}
