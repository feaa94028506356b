// A CSV file as a table: whole, or as a sample from which its rows are streamed. One scanner reads both.
import type { Cell } from "../../cells/cell";
import { BytesInMemory, startOf } from "../byteSource";
import type { ByteSource } from "../byteSource";
import { firstDecoding, withDecoding } from "../decode";
import type { SourceTable } from "../sourceTable";
import { CsvCursor } from "./csvCursor";
import type { RowWatcher } from "./csvCursor";
import { cursorOver, partsToScan } from "./csvFile";
import type { CsvFile, PassOptions } from "./csvFile";
import { dialectOf, RowWidth } from "./dialect";
import { RowTexts } from "./rowTexts";
import { forEachRow, Survey } from "./survey";

type OnAssumed = (note: string) => void;

/** A CSV file that is read row by row. Its table's grid is a sample. */
export interface StreamedCsv extends CsvFile {
  /** How many of the sample's rows are the file's first, and how many rows after those are not blank. */
  headRows: number;
  laterRows: number;
  /** A last row that adds up the others. The sample and the counts leave it out. */
  totalRow?: number;
  /** Where only the first rows have been read. All of the above, and the sample, may yet change. */
  survey?: Survey;
}

/** Every cell stays text, so that "007" survives; the readers decide what is a number. */
export function readCsv(bytes: Uint8Array, encoding: string | undefined, onAssumed: OnAssumed): SourceTable {
  return withCsvFile(new BytesInMemory(bytes), encoding, onAssumed, (file) => {
    const { dialect } = file;
    const cursor = new CsvCursor(partsToScan([bytes], file), dialect);
    const grid: Cell[][] = [];
    const texts = new RowTexts(cursor);
    forEachRow(cursor, Infinity, () => grid.push(texts.cells()));
    if (isRagged(grid)) {
      const width = new RowWidth(grid, dialect);
      const refusal = width.firstRefusal(grid);
      if (refusal) throw refusal;
      width.padTitles(grid);
    }
    return { name: "", grid, firstRow: dialect.firstRow, usualMark: dialect.usualMark };
  });
}

/** The line end after the last row makes one more, which is empty. */
function isRagged(grid: readonly Cell[][]): boolean {
  const isEnd = (row: Cell[], at: number): boolean => at === grid.length - 1 && row.length === 1 && row[0] === "";
  return grid.some((row, at) => row.length !== grid[0].length && !isEnd(row, at));
}

/** Reads no more than `firstRows`. If the file has more, the table's `survey` is still to be finished. */
export function streamCsv(
  source: ByteSource,
  encoding: string | undefined,
  onAssumed: OnAssumed,
  firstRows: number,
): SourceTable {
  return withCsvFile(source, encoding, onAssumed, (file) => new Survey(file).tableFrom(firstRows));
}

interface RowOptions extends Pick<PassOptions, "mark" | "report"> {
  keepsTotalRow?: boolean;
  /** The columns that are sure to be read as they stand, or not at all. */
  plainColumns?: readonly number[];
}

/** Starts a pass over the rows, without a last row of totals. */
export function rowsOf(
  streamed: StreamedCsv,
  { keepsTotalRow = false, plainColumns = [], ...options }: RowOptions = {},
): CsvCursor {
  const { survey, totalRow } = streamed;
  if (survey) return survey.cursorFor(options, plainColumns, keepsTotalRow);
  const end = keepsTotalRow ? undefined : totalRow;
  const watcher: RowWatcher | undefined =
    end === undefined ? undefined : { admits: ({ at }) => at < end, roomFor: ({ at }) => end - at - 1 };
  return cursorOver(streamed, { ...options, watcher });
}

/** Where a later row is not in the encoding that the first rows seemed to have, the file is surveyed in the next. */
export function finishSurvey(survey: Survey, onAssumed: OnAssumed): ReturnType<Survey["finish"]> {
  const { source, decoding } = survey.file;
  return withDecoding(decoding, onAssumed, (next) => {
    if (next === decoding) return survey.finish();
    return { ...new Survey({ source, decoding: next, dialect: dialectOf(source, next) }).finish(), isAsGiven: false };
  });
}

function withCsvFile<Result>(
  source: ByteSource,
  encoding: string | undefined,
  onAssumed: OnAssumed,
  read: (file: CsvFile) => Result,
): Result {
  return withDecoding(firstDecoding(startOf(source), encoding), onAssumed, (decoding) =>
    read({ source, decoding, dialect: dialectOf(source, decoding) }),
  );
}
