import { InputError } from "../core/errors";
import { LIMITS } from "../core/limits";
import { listed, plain, show } from "../core/text";
import { allBytesOf, startOf } from "./byteSource";
import type { ByteSource } from "./byteSource";
import { cursorOver } from "./csvReader/csvFile";
import { finishSurvey, readCsv, streamCsv } from "./csvReader/readCsv";
import type { SourceTable } from "./sourceTable";
import { partsOf, unzip } from "./unzip";
import { Package } from "./xlsx/package";
import { tableOf } from "./xlsx/sheetTable";
import { mainPartOf, readWorkbook } from "./xlsx/workbook";

export interface FileContent {
  name: string;
  bytes: Uint8Array;
  encoding?: string;
}

/** A file that may be too large to hold. */
export interface FileSource extends Omit<FileContent, "bytes"> {
  source: ByteSource;
}

export interface OpenedFile {
  name: string;
  /** A text file has one, under the file's name. */
  sheets: Map<string, () => SourceTable>;
  /** What was assumed. */
  notes: string[];
}

/** A text file up to this size is read whole, even for a job that streams. */
const LARGEST_UNSTREAMED = 1_000_000;
/** Enough rows to show, in nearly every file, all that matters about its columns. */
export const FIRST_ROWS = 5000;

const isOldWorkbook = (bytes: Uint8Array): boolean => bytes[0] === 0xd0 && bytes[1] === 0xcf;
const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

function named<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new InputError(`${name}: ${error instanceof InputError ? error.message : "It is damaged or cut short."}`);
  }
}

/** CSV, TSV or .xlsx, told apart by their contents. */
export function openFile(name: string, bytes: Uint8Array, encoding?: string): OpenedFile {
  const notes: string[] = [];
  const sheets = named(name, () => {
    refuseLargeFile(bytes.length);
    if (!bytes.length) throw new InputError("It is empty.");
    if (isOldWorkbook(bytes))
      throw new InputError("It is an old .xls workbook, or has a password. Save it as .xlsx without one.");
    if (isZip(bytes)) return sheetsOf(bytes, notes);
    return new Map([[name, () => ({ ...readCsv(bytes, encoding, (note) => notes.push(note)), name })]]);
  });
  return { name, sheets: new Map([...sheets].map(([sheet, read]) => [sheet, () => named(name, read)])), notes };
}

interface StreamOptions {
  /** For a job that `readsOnce`: no more rows are read, and the job's own pass surveys the rest. See `surveyed`. */
  firstRows?: number;
  largestWhole?: number;
}

/** The same, but a large text file, of any size, gives a table that is streamed. */
export function openStreamed(
  name: string,
  source: ByteSource,
  encoding?: string,
  { firstRows = Infinity, largestWhole = LARGEST_UNSTREAMED }: StreamOptions = {},
): OpenedFile {
  const start = startOf(source);
  if (source.size <= largestWhole || isZip(start) || isOldWorkbook(start)) {
    refuseLargeFile(source.size);
    return openFile(name, allBytesOf(source), encoding);
  }
  const notes: string[] = [];
  const table = named(name, () => streamCsv(source, encoding, (note) => notes.push(note), firstRows));
  return { name, sheets: new Map([[name, () => ({ ...table, name })]]), notes };
}

/**
 * The table once all its rows have been seen, and what was then assumed. `isAsGiven` says that the rest of the rows
 * changed nothing in how it is read.
 */
export function surveyed(given: SourceTable): { table: SourceTable; isAsGiven: boolean; notes: string[] } {
  const { name, streamed } = given;
  const survey = streamed?.survey;
  const notes: string[] = [];
  if (!survey) return { table: given, isAsGiven: true, notes };
  const { table, isAsGiven } = named(name, () => finishSurvey(survey, (note) => notes.push(note)));
  return { table: { ...table, name }, isAsGiven, notes };
}

/** All the rows of a table, for a job that does not stream. */
export function wholeTable({ streamed, ...table }: SourceTable): SourceTable {
  if (!streamed) return table;
  refuseLargeFile(streamed.source.size);
  const grid = table.grid.slice(0, streamed.headRows);
  for (const cursor = cursorOver(streamed); cursor.next();)
    if (cursor.at >= streamed.headRows) grid.push(cursor.cells());
  return { ...table, grid };
}

/** Those of a workbook; or, in the zip of EIOPA's month, those of its Term_Structures workbook. */
function sheetsOf(bytes: Uint8Array, notes: string[]): OpenedFile["sheets"] {
  let archive = new Package(bytes);
  if (!mainPartOf(archive)) {
    const isTermStructures = (part: string): boolean =>
      /term[ _]?structures[^/]*\.xlsx$/i.test(part) && !/__MACOSX|~\$/.test(part);
    const inner = [...partsOf(bytes).keys()].filter(isTermStructures);
    if (inner.length > 1) throw new InputError("It holds several of EIOPA's workbooks. Unpack it, and give one.");
    if (inner.length) {
      archive = new Package(unzip(bytes, inner[0]));
      notes.push(`From the zip, ${inner[0]} was read.`);
    }
  }
  return new Map([...readWorkbook(archive).sheets].map(([sheet, read]) => [sheet, () => tableOf(read())]));
}

/** The sheets of one workbook; or a folder's tables, each named as its file is, without the ending. */
export function sheetsOfBook(files: readonly OpenedFile[]): [name: string, read: () => SourceTable][] {
  const isWorkbook = files.length === 1 && !files[0].sheets.has(files[0].name);
  if (isWorkbook) return [...files[0].sheets];
  return files.flatMap(({ name, sheets }) => {
    const stem = name.replace(/^.*[\\/]|\.[^.]*$/g, "");
    return [...sheets].map(([sheet, read]): [string, () => SourceTable] => [
      sheets.size > 1 ? `${stem} ${sheet}` : stem,
      read,
    ]);
  });
}

export function refuseLargeFile(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new InputError("The file is larger than 200 MB. Split it.");
}

/** The sheet that is named; else the only one; else the only one that `fits`. */
export function chooseSheet(
  { sheets }: OpenedFile,
  wanted?: string,
  fits?: (table: SourceTable) => boolean,
): SourceTable {
  const names = [...sheets.keys()];
  const candidates = [...sheets].filter(([name]) => !wanted || plain(name) === plain(wanted)).map(([, read]) => read());
  const filled =
    candidates.length > 1 ? candidates.filter((table) => table.grid.length && (fits?.(table) ?? true)) : candidates;
  if (filled.length === 1) return filled[0];
  throw new InputError(`Name the sheet to read: ${listed(names.map((name) => show(name)))}.`);
}

/** For a parameter: the sheet of that name if the workbook has one, and otherwise its only sheet. */
export function sheetNamedOrOnly(file: OpenedFile, name: string): SourceTable {
  const names = [...file.sheets.keys()];
  // A table that continues on a second sheet has that sheet's name with a number.
  const [found, continued] = [name, `${name} 2`].map((each) => names.find((sheet) => plain(sheet) === plain(each)));
  if (found && continued)
    throw new InputError(
      `${file.name} has both ${show(found)} and ${show(continued)}. Give the table as one CSV file.`,
    );
  try {
    return chooseSheet(file, found);
  } catch (error) {
    if (found || names.length < 2) throw error;
    throw new InputError(`${file.name} has several sheets. Name the one to read ${show(name)}, or save it alone.`);
  }
}
