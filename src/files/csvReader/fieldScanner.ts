// Finds the rows and fields of a CSV file in its bytes. It makes no text: making every cell would take several times as
// long as the rest of a run. A quoted field may hold delimiters, line ends and doubled quotation marks (RFC 4180).
import { InputError } from "../../core/errors";
import type { Dialect } from "./dialect";
import { RowBytes } from "./rowBytes";

const QUOTE = 34;
const ZERO = 48;
const LINE_FEED = 10;
const RETURN = 13;
/** In a table, only a quotation mark that is never closed makes a row as long as this. */
const LONGEST_ROW = 1 << 23;
/** Takes the place of a declared delimiter that the scan cannot stop at: a digit, or a character of several bytes. */
export const STAND_IN = "\u001f";
export const needsStandIn = (delimiter: string): boolean => /[\d\u0080-\ufefe]/.test(delimiter);

/** A field's shape is the sum of these over its bytes, in which digits count as 0. So "-12.50" is minus + point. */
export const SHAPE = { point: 1, comma: 1 << 7, minus: 1 << 14, other: 1 << 21 } as const;
/** The shape of a quoted field whose bytes are not yet its text. */
export const ESCAPED = -1;
/** Past this length, the counts in a shape would run into each other. */
const LONGEST_SHAPED = 127;
const OTHER = SHAPE.other;
const WEIGHTS = new Int32Array(256).fill(OTHER).fill(0, ZERO, ZERO + 10);
WEIGHTS[".".charCodeAt(0)] = SHAPE.point;
WEIGHTS[",".charCodeAt(0)] = SHAPE.comma;
WEIGHTS["-".charCodeAt(0)] = SHAPE.minus;

/** What `found` holds of each field. Places count from the row's start, and leave out quotation marks around it. */
export const FIELD = {
  start: 0,
  length: 1,
  shape: 2,
  /** Its digits as one whole number, which is right for nine of them or fewer. */
  digits: 3,
  /** How many digits it ends in. */
  lastDigits: 4,
  /** The place of the delimiter or line end after it. */
  after: 5,
  size: 8,
} as const;
const { start: START, length: LENGTH, shape: SHAPED, digits: DIGITS, lastDigits: LAST_DIGITS } = FIELD;
const { after: AFTER, size: SIZE } = FIELD;

export class FieldScanner {
  /** The row, counted from 0. */
  at = -1;
  fields = 0;
  /** How many of the first fields are known to be those of the row above. */
  repeated = 0;
  readonly input: RowBytes;
  protected found = new Int32Array(64 * SIZE);
  /** Where the row starts in `input`; −1 once its bytes are gone. */
  protected rowStart = -1;
  private isOver = false;
  private readonly delimiter: number;

  /** `parts` are UTF-8. An excerpt may be cut anywhere, so its quotation marks need not match. */
  constructor(
    parts: Iterator<Uint8Array>,
    protected readonly dialect: Dialect,
    private readonly isExcerpt: boolean,
  ) {
    const { delimiter } = dialect;
    this.input = new RowBytes(parts);
    this.delimiter = (needsStandIn(delimiter) ? STAND_IN : delimiter.replace(/["\ufeff]/, ",")).charCodeAt(0);
  }

  /** Moves to the next row, if there is one. */
  scan(): boolean {
    if (this.at < 0) this.skipPreamble();
    if (this.isOver) return false;
    while (!this.findFields()) this.readMore();
    this.at++;
    return true;
  }

  /** Called before the bytes of earlier rows are overwritten. */
  protected onLeavingBytes(): void {}

  private skipPreamble(): void {
    const { input } = this;
    if (this.fields || this.isOver) return;
    if (this.dialect.firstRow > 1) input.skipLine();
    input.skipByteOrderMarks();
    this.isOver = input.peek(0) === undefined;
    this.fields = 1;
  }

  /** False if the bytes end before the row is known to. Four bytes are taken at once, as most of a file is digits. */
  private findFields(): boolean {
    const { found, delimiter } = this;
    const { words, nextStart: row } = this.input;
    let field = (this.repeated = this.countRepeated()) * SIZE;
    let at = field ? (row + found[field - SIZE + AFTER] + 1) | 0 : row;
    for (; field < found.length; field = (field + SIZE) | 0, at = (at + 1) | 0) {
      let word = words.getInt32(at, true);
      let byte = word & 0xff;
      if (byte === QUOTE) {
        at = this.findQuoted(field, at);
        if (at < 0) return false;
        byte = words.getUint8(at);
      } else {
        const start = at;
        let shape = 0;
        let digits = 0;
        let digitsStart = at;
        for (; ; word = words.getInt32(at, true)) {
          // Each digit becomes its value, and every other byte gets its top bit set in `others`.
          const values = word ^ 0x30303030;
          const others = ((values + 0x76767676) | values) & 0x80808080;
          if (others === 0) {
            digits = (Math.imul(digits, 10_000) + fourDigits(values)) | 0;
            at = (at + 4) | 0;
            continue;
          }
          if (others & 0x80) byte = word & 0xff;
          else if (others & 0x8000) {
            digits = (Math.imul(digits, 10) + (values & 0xff)) | 0;
            at = (at + 1) | 0;
            byte = (word >> 8) & 0xff;
          } else if (others & 0x800000) {
            digits = (Math.imul(digits, 100) + ((Math.imul(values, 0xa01) >> 8) & 0xff)) | 0;
            at = (at + 2) | 0;
            byte = (word >> 16) & 0xff;
          } else {
            digits = (Math.imul(digits, 1000) + fourDigits(values << 8)) | 0;
            at = (at + 3) | 0;
            byte = word >>> 24;
          }
          if (byte === delimiter || byte === LINE_FEED || byte === RETURN) break;
          shape = (shape + WEIGHTS[byte]) | 0;
          digitsStart = at = (at + 1) | 0;
        }
        found[field | START] = start - row;
        found[field | LENGTH] = at - start;
        found[field | SHAPED] = at - start > LONGEST_SHAPED ? OTHER : shape;
        found[field | DIGITS] = digits;
        found[field | LAST_DIGITS] = at - digitsStart;
      }
      found[field | AFTER] = at - row;
      if (byte !== delimiter) return this.endRow((field >> 3) + 1, at);
    }
    this.found = new Int32Array(2 * found.length);
    this.rowStart = -1;
    return this.findFields();
  }

  /** In a sorted file, most rows start as the one above does, and those fields need not be scanned again. */
  private countRepeated(): number {
    const { found, rowStart: above } = this;
    const { words, nextStart: row, length } = this.input;
    if (above < 0) return 0;
    const most = Math.min(row - above, length - row) - 4;
    let same = 0;
    while (same < most && words.getInt32(row + same, true) === words.getInt32(above + same, true)) same += 4;
    if (same < most) {
      const difference = words.getInt32(row + same, true) ^ words.getInt32(above + same, true);
      same += (31 - Math.clz32(difference & -difference)) >> 3;
    }
    let count = 0;
    while (count + 1 < this.fields && found[count * SIZE + AFTER] < same) count++;
    return count;
  }

  private endRow(fields: number, at: number): boolean {
    const { input } = this;
    const { bytes, length } = input;
    // What follows a line end shows whether a line feed belongs to it.
    if (at + 1 >= length && !input.hasAll) return false;
    const isPair = bytes[at] === RETURN && bytes[at + 1] === LINE_FEED && at + 1 < length;
    this.isOver = at >= length;
    this.fields = fields;
    this.rowStart = input.nextStart;
    input.nextStart = at + (isPair ? 2 : 1);
    return true;
  }

  /** Where the delimiter or line end after a quoted field stands, or −1 if more bytes are needed. */
  private findQuoted(field: number, opening: number): number {
    const { found, delimiter } = this;
    const { bytes, length, hasAll, nextStart: row } = this.input;
    const standIn = STAND_IN.charCodeAt(0);
    let closing = opening + 1;
    let after = length;
    let shape = 0;
    let digits = 0;
    let digitsStart = closing;
    let isEscaped = false;
    for (; closing < length; closing++) {
      const byte = bytes[closing];
      if (byte === QUOTE && bytes[closing + 1] !== QUOTE) {
        after = closing + 1;
        while (bytes[after] !== delimiter && bytes[after] !== LINE_FEED && bytes[after] !== RETURN) after++;
        if (after >= length && !hasAll) return -1;
        if (after === closing + 1 || this.areSpaces(closing + 1, after)) break;
        if (!this.isExcerpt) this.refuseQuote();
      }
      if (byte === QUOTE) closing++;
      if (byte === QUOTE || byte === RETURN || byte === standIn) isEscaped = true;
      shape = (shape + WEIGHTS[byte]) | 0;
      if (WEIGHTS[byte]) digitsStart = closing + 1;
      else digits = (Math.imul(digits, 10) + byte - ZERO) | 0;
    }
    if (closing >= length) {
      if (!hasAll) return -1;
      if (!this.isExcerpt) this.refuseQuote();
      closing = after = length;
    }
    if (closing - opening > LONGEST_SHAPED) shape = OTHER;
    found[field | START] = opening + 1 - row;
    found[field | LENGTH] = closing - opening - 1;
    found[field | SHAPED] = isEscaped ? ESCAPED : shape;
    found[field | DIGITS] = digits;
    found[field | LAST_DIGITS] = closing - digitsStart;
    return after;
  }

  /** They may stand between a quoted field and a delimiter or line end. */
  private areSpaces(start: number, end: number): boolean {
    const { bytes, length } = this.input;
    return end < length && !new TextDecoder().decode(bytes.subarray(start, end)).trim();
  }

  private readMore(): void {
    const { input } = this;
    this.onLeavingBytes();
    this.rowStart = -1;
    const isLong = input.length - input.nextStart > LONGEST_ROW;
    input.readMore();
    if (!isLong || input.hasAll) return;
    if (input.bytes.subarray(0, input.length).includes(QUOTE)) this.refuseQuote();
    this.refuse("does not end within 8 MB, so this is no table in CSV.");
  }

  private refuseQuote(): never {
    return this.refuse("has a quotation mark that is not closed where it should be.");
  }

  private refuse(cause: string): never {
    throw new InputError(`Row ${this.at + 1 + this.dialect.firstRow} ${cause}`);
  }
}

/** The number that four digits make, from their values in four bytes, of which the lowest is the first. */
function fourDigits(values: number): number {
  const pairs = (Math.imul(values, 0xa01) >>> 8) & 0x00ff00ff;
  return Math.imul(pairs, 0x640001) >>> 16;
}
