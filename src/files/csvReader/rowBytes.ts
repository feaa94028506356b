// The part of a CSV file's bytes that is at hand, from the row that is being read.
const LINE_FEED = 10;
const RETURN = 13;
// Old DOS programs end a file with it.
const END_OF_FILE = 26;
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
/** Room to read four bytes at once from the last. */
const SPARE = 8;

export class RowBytes {
  /** A line feed always follows the last that was read, so that no scan need test for the end. */
  bytes = new Uint8Array(SPARE).fill(LINE_FEED);
  /** The same bytes, to be read four at a time. */
  words = new DataView(this.bytes.buffer);
  length = 0;
  /** Where the next row starts. */
  nextStart = 0;
  hasAll = false;
  /** How often the bytes have changed. */
  reads = 0;
  /** Kept, since an iterator that has thrown then seems merely to have ended. */
  private fault: unknown = undefined;

  /** `parts` are UTF-8. */
  constructor(private readonly parts: Iterator<Uint8Array>) {}

  /** Drops the rows before the next. */
  readMore(): void {
    const part = this.nextPart();
    const kept = this.bytes.subarray(this.nextStart, this.length);
    this.length = kept.length + (part?.length ?? 0);
    if (this.bytes.length < this.length + SPARE) {
      this.bytes = new Uint8Array(2 * this.length + SPARE);
      this.words = new DataView(this.bytes.buffer);
    }
    this.bytes.set(kept);
    if (part) this.bytes.set(part, kept.length);
    this.nextStart = 0;
    this.reads++;
    this.hasAll = !part;
    if (this.hasAll && this.bytes[this.length - 1] === END_OF_FILE) this.length--;
    this.bytes[this.length] = LINE_FEED;
  }

  skipByteOrderMarks(): void {
    while (BYTE_ORDER_MARK.every((byte, at) => this.peek(at) === byte)) this.nextStart += BYTE_ORDER_MARK.length;
  }

  skipLine(): void {
    while (![RETURN, LINE_FEED, undefined].includes(this.peek(0))) this.nextStart++;
    if (this.peek(0) === RETURN) this.nextStart++;
    if (this.peek(0) === LINE_FEED) this.nextStart++;
  }

  /** Reads to the end, so that bytes that are not in the file's encoding are met. */
  skipRest(): void {
    while (this.nextPart());
  }

  /** A byte of the next row; undefined past the file's end. */
  peek(at: number): number | undefined {
    while (!this.hasAll && this.nextStart + at + 1 >= this.length) this.readMore();
    return this.nextStart + at < this.length ? this.bytes[this.nextStart + at] : undefined;
  }

  private nextPart(): Uint8Array | undefined {
    if (this.fault) throw this.fault;
    try {
      const { done, value } = this.parts.next();
      return done ? undefined : value;
    } catch (error) {
      throw (this.fault = error);
    }
  }
}
