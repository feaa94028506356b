// Every cell of a file that is held whole. Cutting them from its text is quicker than making each from its bytes.
import type { CsvCursor } from "./csvCursor";
import { ESCAPED } from "./fieldScanner";

export class RowTexts {
  private reads = -1;
  /** Of the bytes at hand, if each of them is a character. */
  private text: string | undefined = undefined;
  /** The last row's cells, and where each starts. A cell that stands again is kept once. */
  private above: string[] = [];
  private readonly starts: number[] = [];

  constructor(private readonly cursor: CsvCursor) {}

  cells(): string[] {
    const { cursor, starts } = this;
    const { bytes, reads } = cursor.input;
    if (reads !== this.reads) this.decode();
    const { text, above } = this;
    if (text === undefined) return cursor.cells();
    const cells = new Array<string>(cursor.fields);
    for (let column = 0; column < cells.length; column++) {
      const start = cursor.startOf(column);
      const size = cursor.lengthOf(column);
      const mayRepeat = column < above.length && above[column].length === size && starts[column] >= 0;
      const isEscaped = cursor.shapeOf(column) === ESCAPED;
      if (isEscaped) cells[column] = cursor.cell(column) ?? "";
      else if (mayRepeat && areSame(bytes, start, starts[column], size)) cells[column] = above[column];
      else cells[column] = text.slice(start, start + size);
      starts[column] = isEscaped ? -1 : start;
    }
    return (this.above = cells);
  }

  private decode(): void {
    const { bytes, length, reads } = this.cursor.input;
    const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, length));
    this.text = text.length === length ? text : undefined;
    this.reads = reads;
    this.above = [];
  }
}

/** From the end, where neighbouring dates and names differ. */
function areSame(bytes: Uint8Array, start: number, other: number, size: number): boolean {
  let at = size - 1;
  while (at >= 0 && bytes[start + at] === bytes[other + at]) at--;
  return at < 0;
}
