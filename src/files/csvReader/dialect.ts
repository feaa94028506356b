// How a CSV file writes its rows, and how many fields they may have.
import { isBlank } from "../../cells/cell";
import type { Cell, Grid } from "../../cells/cell";
import type { DecimalMark } from "../../cells/numberText";
import { findHeader, headingCount } from "../../cells/tables/headers";
import { isNote } from "../../cells/tables/layout";
import { largest } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { show } from "../../core/text";
import { chunksOf } from "../byteSource";
import type { ByteSource } from "../byteSource";
import { textParts } from "../decode";
import type { Decoding } from "../decode";
import { rowsInExcerpt } from "./csvCursor";

const DELIMITERS = [",", ";", "\t", "|"];
const ROWS_TO_SNIFF = 50;
const CHARACTERS_TO_SNIFF = 50_000;

export interface Dialect {
  delimiter: string;
  /** 2 where the first line is such as "sep=;", which is no row. */
  firstRow: number;
  usualMark?: DecimalMark;
}

export function dialectOf(source: ByteSource, decoding: Decoding): Dialect {
  let text = "";
  for (const part of textParts(chunksOf(source), decoding)) {
    text += part;
    if (text.length > CHARACTERS_TO_SNIFF) break;
  }
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(text)?.[1];
  const delimiter = declared ?? likeliestDelimiter(text.slice(0, CHARACTERS_TO_SNIFF));
  return { delimiter, firstRow: declared ? 2 : 1, usualMark: delimiter === "," ? "." : undefined };
}

/** The one that splits some row near the top into the most headings. */
function likeliestDelimiter(top: string): string {
  // Most files have several commas in their first line, and no other delimiter anywhere.
  if (/^[^\n,]*,[^\n,]*,/.test(top) && DELIMITERS.every((each) => each === "," || !top.includes(each))) return ",";
  const scores = DELIMITERS.map((each) => largest(rowsInExcerpt(top, each, ROWS_TO_SNIFF).map(headingCount)));
  const likeliest = DELIMITERS[scores.indexOf(largest(scores))] ?? DELIMITERS[0];
  if (largest(scores) > 1) return likeliest;
  return (
    DELIMITERS.find((each) => splitsList(top, each)) ??
    DELIMITERS.find((each) => each !== "," && splitsMostRows(top, each)) ??
    likeliest
  );
}

/** Codes, such as a return's C0040, and years are no headings. A comma shows nothing here, as it may be a decimal mark. */
function splitsMostRows(top: string, delimiter: string): boolean {
  const rows = rowsInExcerpt(top, delimiter, ROWS_TO_SNIFF).filter((row) => !row.every(isBlank));
  return 2 * rows.filter((row) => row.length > 1).length > rows.length;
}

/** A list of labels and values need have no header. Its delimiter follows each label, and no label holds a rarer one. */
function splitsList(top: string, delimiter: string): boolean {
  const rows = rowsInExcerpt(top, delimiter, ROWS_TO_SNIFF).filter((row) => !row.every(isBlank) && !isNoteRow(row));
  return rows.length > 0 && rows.every(([label, ...rest]) => rest.length && /^\p{L}[^;\t|]*$/u.test(String(label)));
}

function isNoteRow(row: readonly Cell[] = []): boolean {
  return row.length === 1 && isNote(String(row[0]));
}

/** A row may have no more fields than the header, or its values may have shifted. */
export class RowWidth {
  readonly fields: number;
  private readonly headerRow: number;
  /** Some programs end every row but the header with a delimiter. */
  private readonly hasTrailingDelimiter: boolean;

  /** `top` is the file's first hundred rows, at least. */
  constructor(
    top: Grid,
    private readonly dialect: Dialect,
  ) {
    const { row } = findHeader(top);
    // A note above a list has as many words as any row of it, and says nothing of its width.
    this.headerRow = isNoteRow(top[row])
      ? Math.max(
          top.findIndex((each, at) => at > row && !isNoteRow(each)),
          row,
        )
      : row;
    this.fields = top[this.headerRow]?.length ?? 0;
    this.hasTrailingDelimiter = top
      .slice(this.headerRow + 1, this.headerRow + ROWS_TO_SNIFF)
      .every((row) => row.length !== this.fields || row.every(isBlank));
  }

  isExceededBy(row: readonly Cell[], at: number): boolean {
    if (at <= this.headerRow || row.length <= this.fields || row.every(isBlank)) return false;
    return !(this.hasTrailingDelimiter && row.length === this.fields + 1 && isBlank(row[this.fields]));
  }

  firstRefusal(top: Grid): InputError | undefined {
    const long = top.findIndex((row, at) => this.isExceededBy(row, at));
    return long < 0 ? undefined : this.refusal(top[long], long);
  }

  refusal(row: readonly Cell[], at: number): InputError {
    const { firstRow, delimiter } = this.dialect;
    return new InputError(
      `Row ${at + firstRow} has ${row.length} fields, but the header has ${this.fields}. Put a value that holds ${show(delimiter)} in quotes.`,
    );
  }

  /** A table is as wide as its first row. */
  padTitles(top: Cell[][]): void {
    for (const row of top.slice(0, this.headerRow)) while (row.length < this.fields) row.push("");
  }
}
