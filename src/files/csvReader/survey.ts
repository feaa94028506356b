// What is learnt of a large CSV file as its rows pass. The survey refuses a damaged file, and keeps a sample: the first
// rows, and each later row that has a new kind of cell in some column. From the sample, the readers learn all that they
// would from the whole file about its columns, units, decimal mark and order of dates.
import { isBlank } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import type { DecimalMark } from "../../cells/numberText";
import type { Series } from "../../cells/tables/series";
import type { InputError } from "../../core/errors";
import type { SourceTable } from "../sourceTable";
import { CellKinds } from "./cellKinds";
import type { CsvCursor, RowWatcher } from "./csvCursor";
import { cursorOver } from "./csvFile";
import type { CsvFile, PassOptions } from "./csvFile";
import { RowWidth } from "./dialect";
import { seemingLastRow, TotalCheck } from "./lastTotal";

/** Room for fifty rows of titles, and fifty more by which to judge the header. */
const HEAD_ROWS = 110;

export class Survey implements RowWatcher {
  private readonly head: Cell[][] = [];
  /** By row: those of the sample that come after the head. */
  private readonly examples = new Map<number, Cell[]>();
  private readonly width: RowWidth;
  private readonly kinds: CellKinds;
  private readonly total: TotalCheck | undefined;
  /** The one that has come furthest, and the last row that was seen. */
  private cursor: CsvCursor;
  private seenTo = -1;
  /** How many rows after the head are not blank. */
  private laterRows = 0;
  /** The last row that is not blank. Its cells are the cursor's bookmark, if it has one. */
  private lastAt: number;
  private lastCells: readonly Cell[];
  /** The refusal of the first row that has too many fields. */
  private tooLong: InputError | undefined;
  /** Of the job's pass, if it has begun: the row at which it was stopped, as the total, and whether it may be. */
  private pass: { stoppedAt?: number; keepsTotalRow: boolean } | undefined = undefined;
  private examplesGiven = 0;

  /** Reads the head. `lastRow` is what the file is thought to end in. */
  constructor(
    readonly file: CsvFile,
    lastRow = seemingLastRow(file),
  ) {
    const { head } = this;
    const cursor = (this.cursor = cursorOver(file));
    this.total = TotalCheck.of(lastRow);
    forEachRow(cursor, HEAD_ROWS, () => {
      head.push(cursor.cells());
      this.total?.add(cursor);
    });
    this.seenTo = cursor.at;
    this.width = new RowWidth(head, file.dialect);
    this.tooLong = this.width.firstRefusal(head);
    this.lastAt = head.findLastIndex((row) => !row.every(isBlank));
    this.lastCells = [...(head[this.lastAt] ?? [])];
    this.width.padTitles(head);
    this.kinds = new CellKinds(this.width.fields);
  }

  /** The table as its first rows show it, with this survey still under way; or the whole table, if it is no longer. */
  tableFrom(rows: number): SourceTable {
    const { cursor } = this;
    forEachRow(cursor, rows, () => this.see(cursor));
    if (cursor.at + 1 < rows || this.tooLong || this.total?.sameAt === cursor.at) return this.finish().table;
    this.examplesGiven = this.examples.size;
    return this.table(undefined, this);
  }

  /**
   * A job's pass over the rows, which takes the survey along. It stops short of a row that seems to be the last, and a total.
   * The first figure in one of `plainColumns` changes nothing in how the table is read, so it adds nothing to the sample.
   */
  cursorFor(options: PassOptions, plainColumns: readonly number[], keepsTotalRow: boolean): CsvCursor {
    if (this.pass) throw new Error("A job that reads its rows once has asked for them again.");
    this.pass = { stoppedAt: undefined, keepsTotalRow };
    this.kinds.overlookHarmless(plainColumns);
    this.lastCells = this.cursor.bookmarkedCells() ?? this.lastCells;
    return cursorOver(this.file, { ...options, watcher: this });
  }

  admits(cursor: CsvCursor): boolean {
    if (cursor.at <= this.seenTo) return true;
    this.cursor = cursor;
    this.see(cursor);
    if (this.total?.sameAt !== cursor.at || !this.pass || this.pass.keepsTotalRow) return true;
    this.pass.stoppedAt = cursor.at;
    return false;
  }

  /** A series has only dates that were seen before, so its numbers alone could be of a new kind. */
  roomFor(cursor: CsvCursor, series: Series, mark?: DecimalMark): number {
    if (cursor.at < this.seenTo) return this.seenTo - cursor.at;
    if (cursor !== this.cursor || !this.kinds.knowsNumbersIn(series.columns, mark)) return 0;
    return !this.total || this.total.canAdd(cursor, series) ? Infinity : 0;
  }

  seeSeries(cursor: CsvCursor, series: Series, count: number): void {
    if (cursor.at <= this.seenTo) return;
    this.seenTo = this.lastAt = cursor.at;
    this.laterRows += count;
    cursor.bookmark();
    this.total?.addSeries(series, count);
  }

  /** Reads the rows that are left. `isAsGiven` says that a job had the right sample from `tableFrom`, and the right rows. */
  finish(): { table: SourceTable; isAsGiven: boolean } {
    const { cursor, pass, total, examples } = this;
    forEachRow(cursor, Infinity, () => this.see(cursor));
    if (this.tooLong) throw this.tooLong;
    const last = cursor.bookmarkedCells() ?? this.lastCells;
    const isForeseen = total?.isOf(last) === true;
    if (!isForeseen && TotalCheck.of(last)) return { ...new Survey(this.file, last).finish(), isAsGiven: false };
    const totalRow = isForeseen && total.addsUp() ? this.lastAt : undefined;
    if (totalRow !== undefined) examples.delete(totalRow);
    const hadItsRows = !pass || pass.keepsTotalRow || pass.stoppedAt === totalRow;
    return { table: this.table(totalRow), isAsGiven: hadItsRows && examples.size === this.examplesGiven };
  }

  /** Takes each row after the head. */
  private see(cursor: CsvCursor): void {
    const { width } = this;
    this.seenTo = cursor.at;
    if (this.kinds.seesNewKind(cursor)) this.examples.set(cursor.at, cursor.cells());
    if (isFilled(cursor)) {
      this.laterRows++;
      this.lastAt = cursor.at;
      cursor.bookmark();
    }
    this.total?.add(cursor);
    if (cursor.fields > width.fields && !this.tooLong && width.isExceededBy(cursor.cells(), cursor.at))
      this.tooLong = width.refusal(cursor.cells(), cursor.at);
  }

  private table(totalRow: number | undefined, survey?: Survey): SourceTable {
    const { source, decoding, dialect } = this.file;
    const head = this.head.slice(0, totalRow);
    const isTotalLater = totalRow !== undefined && totalRow >= this.head.length;
    const counts = { headRows: head.length, laterRows: this.laterRows - (isTotalLater ? 1 : 0) };
    const file = { source, dialect, decoding: { ...decoding, isChecked: !survey } };
    const { firstRow, usualMark } = dialect;
    const grid = [...head, ...this.examples.values()];
    return { name: "", grid, firstRow, usualMark, streamed: { ...file, ...counts, totalRow, survey } };
  }
}

/** Moves on until `rows` rows have been read, counted from the file's first. */
export function forEachRow(cursor: CsvCursor, rows: number, see: () => void): void {
  try {
    while (cursor.at + 1 < rows && cursor.scan()) see();
  } catch (error) {
    // A wrong encoding further on is the deeper fault, and is reported before one of the rows.
    cursor.input.skipRest();
    throw error;
  }
}

function isFilled(cursor: CsvCursor): boolean {
  const first = cursor.byteOf(0, 0);
  const startsVisibly = cursor.lengthOf(0) > 0 && first > 0x20 && first < 0x80;
  return startsVisibly || !cursor.cells().every(isBlank);
}
