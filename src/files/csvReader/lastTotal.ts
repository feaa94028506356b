// Whether a streamed file's last row is the total of the others. A look at the file's end shows whether it is labelled so,
// and only then are its columns added up, as the rows pass.
import { isBlank } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { DECIMAL_MARKS, parseNumberText } from "../../cells/numberText";
import type { Series } from "../../cells/tables/series";
import { isTotalLabel, numberIn, totalRowOf } from "../../cells/tables/totalRow";
import { allBytesOf } from "../byteSource";
import { rowsInExcerpt } from "./csvCursor";
import type { CsvCursor } from "./csvCursor";
import type { CsvFile } from "./csvFile";

const END_BYTES = 1 << 14;

/** The last filled row, as far as the file's end shows. A line end within quotation marks may mislead it. */
export function seemingLastRow({ source, decoding, dialect }: CsvFile): readonly Cell[] {
  // An even place, since UTF-16 comes in pairs of bytes.
  const start = 2 * Math.floor(Math.max(source.size - END_BYTES, 0) / 2);
  const end = allBytesOf({ size: source.size - start, read: (offset, length) => source.read(start + offset, length) });
  const text = new TextDecoder(decoding.encoding).decode(end, { stream: true });
  const rows = rowsInExcerpt(text.replace(/^.*/, ""), dialect.delimiter);
  return rows.findLast((row) => !row.every(isBlank)) ?? [];
}

export class TotalCheck {
  /** The last row so far that had the same cells as `row`. */
  sameAt = -1;
  /** The columns in which `row` has a figure. */
  private readonly columns: number[];
  private readonly numbers: Float64Array;
  /** For each of them: the sums under a decimal point and under a decimal comma, and how many cells are not 0. */
  private readonly sums: Float64Array;
  private readonly labels: { column: number; text: string; lastAt: number; isRepeat: boolean }[];

  /** Undefined for a row that has no such label, or no figure. */
  static of(row: readonly Cell[]): TotalCheck | undefined {
    const check = new TotalCheck(row);
    return check.labels.length && check.columns.length ? check : undefined;
  }

  private constructor(private readonly row: readonly Cell[]) {
    this.columns = [...row.keys()].filter((column) => DECIMAL_MARKS.some((mark) => numberIn(row[column], mark)));
    this.numbers = new Float64Array(this.columns.length);
    this.sums = new Float64Array(3 * this.columns.length);
    this.labels = row.flatMap((cell, column) =>
      isTotalLabel(cell) ? { column, text: String(cell), lastAt: -2, isRepeat: false } : [],
    );
  }

  /** Takes every row of the file. */
  add(cursor: CsvCursor): void {
    const { columns, numbers, sums, labels } = this;
    cursor.plainNumbers(columns, numbers);
    for (let place = 0; place < columns.length; place++) {
      let withPoint = numbers[place];
      let withComma = withPoint;
      if (Number.isNaN(withPoint)) {
        const readings = parseNumberText(cursor.cell(columns[place]) ?? "")?.readings;
        withPoint = readings?.["."] ?? 0;
        withComma = readings?.[","] ?? 0;
      }
      sums[3 * place] += withPoint;
      sums[3 * place + 1] += withComma;
      if (withPoint !== 0 || withComma !== 0) sums[3 * place + 2]++;
    }
    for (let place = 0; place < labels.length; place++) {
      const label = labels[place];
      if (!mayHold(cursor, label.column, label.text) || cursor.cell(label.column) !== label.text) continue;
      label.isRepeat = label.lastAt === cursor.at - 1;
      label.lastAt = cursor.at;
      if (!label.isRepeat && this.isOf(cursor.cells())) this.sameAt = cursor.at;
    }
  }

  /** Whether the rows like the cursor's have all their figures among the series' amounts, and no total's label. */
  canAdd(cursor: CsvCursor, { columns }: Series): boolean {
    const isLabelled = this.labels.some(({ lastAt }) => lastAt === cursor.at);
    return !isLabelled && this.columns.every((column) => columns.includes(column));
  }

  addSeries({ columns, amounts }: Series, count: number): void {
    const { sums } = this;
    for (const [place, column] of this.columns.entries()) {
      const own = amounts[columns.indexOf(column)];
      let total = 0;
      let filled = 0;
      for (let row = 0; row < count; row++) {
        total += own[row];
        if (own[row] !== 0) filled++;
      }
      sums[3 * place] += total;
      sums[3 * place + 1] += total;
      sums[3 * place + 2] += filled;
    }
  }

  isOf(row: readonly Cell[]): boolean {
    return row.length === this.row.length && row.every((cell, column) => cell === this.row[column]);
  }

  /** Once `row` has been added as the last. `totalRowOf` decides, on two rows that add up to all those above it. */
  addsUp(): boolean {
    const { row, columns, sums } = this;
    const above: Cell[] = [];
    for (const { column, text, isRepeat } of this.labels) above[column] = isRepeat ? text : null;
    return DECIMAL_MARKS.some((mark, which) => {
      const halves = row.map((cell, column) => {
        const place = columns.indexOf(column);
        const isOfSeveral = place >= 0 && sums[3 * place + 2] > 2;
        const own = numberIn(cell, mark) || numberIn(cell, DECIMAL_MARKS[1 - which]);
        return isOfSeveral ? (sums[3 * place + which] - own) / 2 : 0;
      });
      return totalRowOf([halves, halves, above, row]) !== undefined;
    });
  }
}

/** Without making the cell. */
function mayHold(cursor: CsvCursor, column: number, text: string): boolean {
  const first = text.charCodeAt(0);
  return cursor.lengthOf(column) >= text.length && (first > 0x7f || cursor.byteOf(column, 0) === first);
}
