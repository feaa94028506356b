import { firstRowsFor, openBook } from "../jobs/input";
import { jobNamed, requestOf, runJob } from "../jobs";
import { NO_TABLE } from "../jobs/request";
import type { BookContent, ParameterCells, RunRequest } from "../jobs/request";
import { draftedSheets, draftOf } from "../src/batch/draftMapping";
import { inputSheets } from "../src/batch/inputSheets";
import type { Job, JobParameter } from "../src/batch/job";
import { MAIN_INPUT, mappingFrom } from "../src/batch/jobMapping";
import type { MappingTable } from "../src/batch/jobMapping";
import { knownBySize, refuseRepeatedFiles } from "../src/batch/repeatedFiles";
import type { GivenFile } from "../src/batch/repeatedFiles";
import type { Cell, Grid } from "../src/cells/cell";
import { InputError } from "../src/core/errors";
import type { Value } from "../src/core/steps";
import { allBytesOf, BytesInMemory } from "../src/files/byteSource";
import type { ByteSource } from "../src/files/byteSource";
import { sheetWithJoined } from "../src/files/joinedSheet";
import { chooseSheet, openStreamed } from "../src/files/readFile";
import type { SourceTable } from "../src/files/sourceTable";

export interface BatchResult {
  headers: string[];
  /** Empty where `onRows` has taken them. */
  rows: Value[][];
  /** Rows of the table, counted from 1, that gave no result. `close` lists a group once, with its number of rows. */
  rejected: { row: number; cause: string; group?: { name: string; rows: number } }[];
  record: [label: string, value: Value][];
}

/** A CSV, TSV or .xlsx file. Given as a `ByteSource`, a large CSV file is never held whole. */
export interface BatchFile {
  name: string;
  content: Uint8Array | ByteSource;
  encoding?: string;
  sheet?: string;
}

/** For `solvency`: an insurer's sheets by name, or its files, such as a workbook. For `close`: several files of flows. */
export type BatchBook = { sheets: Readonly<Record<string, Grid>> } | { files: readonly BatchFile[] };

/** A mapping as a CSV or .xlsx file. */
export interface MappingFile {
  name: string;
  content: Uint8Array;
  encoding?: string;
}

export interface BatchOptions {
  /** What each of your columns is: a mapping's rows, with their header, or its file. */
  mapping?: Grid | MappingFile;
  /** Every table refuses a filled column that the job does not know. */
  strict?: boolean;
  /** Takes the results a part at a time, so that they need not be kept. The run waits for a promise. */
  onRows?(rows: Value[][], headers: string[]): void | Promise<void>;
  /** Takes the share of the work that is done. */
  onProgress?(share: number): void;
}

/** Runs a batch job on a table with a header row, or on a file. Parameters have the names of its flags, with underscores. */
export async function runBatch(
  job: string,
  table: Grid | BatchFile | BatchBook,
  parameters: Readonly<Record<string, Cell | Grid | BatchFile | BatchBook>> = {},
  { mapping, strict, onRows, onProgress }: BatchOptions = {},
): Promise<BatchResult> {
  const typed = Object.entries(parameters).map(([name, given]) => [name, described(given)]);
  const mappingTable = mapping && mappingTableOf(mapping);
  refuseFilesGivenTwice(jobNamed(job), table, parameters);
  const main = mainInput(jobNamed(job), table, mappingTable);
  const notes = [...(main.notes ?? [])];
  const input = { ...main, notes, mappingTable, strict };
  const request = await requestOf({ job, ...input, typed: Object.fromEntries(typed) }, (_, parameter) =>
    cellsOf(parameters[parameter.name], parameter, notes),
  );
  const { headers, rows, rejected, record } = await runJob(
    request,
    onProgress,
    onRows && ((part) => (part.rows.length ? onRows(part.rows, part.headers) : undefined)),
  );
  return { headers, rows, rejected, record };
}

/**
 * A first mapping for a job's input, with its header row, as `provisio map` prints it.
 * Under each header that `values` names, every value gets a line.
 */
export function draftMapping(
  job: string,
  table: Grid | BatchFile | BatchBook,
  values: readonly string[] = [],
): Value[][] {
  if (jobNamed(job).sheets)
    return draftOf(jobNamed(job), draftedSheets(jobNamed(job), openBook(bookOf(table))), values);
  return draftOf(jobNamed(job), [{ table: MAIN_INPUT, source: opened(job, table).table }], values);
}

type Given = Cell | Grid | BatchFile | BatchBook;

function filesIn(given: Given | undefined): readonly BatchFile[] {
  if (typeof given !== "object" || given === null || isGrid(given) || "sheets" in given) return [];
  return "files" in given ? given.files : [given];
}

function byteSourceOf({ content }: BatchFile): ByteSource {
  return "read" in content ? content : new BytesInMemory(content);
}

function refuseFilesGivenTwice(job: Job, table: Given, parameters: Readonly<Record<string, Given>>): void {
  if (!job.severalInputs) return;
  const known = (given: Given, parameter?: string): GivenFile[] =>
    filesIn(given).map((file) => knownBySize(file.name, byteSourceOf(file).size, parameter));
  const streamed = job.parameters.filter(({ streams }) => streams);
  refuseRepeatedFiles([...known(table), ...streamed.flatMap(({ name }) => known(parameters[name], name))]);
}

function mainInput(
  job: Job,
  given: Grid | BatchFile | BatchBook,
  mapping?: MappingTable,
): Pick<RunRequest, "table" | "source" | "book" | "otherSheets" | "furtherTables" | "notes"> {
  const source = described(given);
  if (job.sheets) return { table: NO_TABLE, book: bookOf(given), source };
  if (!job.severalInputs || !("files" in given)) return opened(job.id, given, mapping, firstRowsFor(job));
  const each = given.files.map((file) => opened(job.id, file, mapping, firstRowsFor(job)));
  const [table = NO_TABLE, ...furtherTables] = each.map((file) => ({ ...file.table, name: file.source }));
  const notes = each.flatMap((file) => (file.notes ?? []).map((note) => `${file.source}: ${note}`));
  return { table, furtherTables, source, notes };
}

/** Adds to `notes` what was assumed of a file. */
function cellsOf(given: Given, parameter: JobParameter, notes: string[]): ParameterCells {
  if (typeof given !== "object" || given === null) return { grid: [[given]] };
  if (isGrid(given)) return { grid: given };
  const { name, range, streams, sheet = name, joined } = parameter;
  const files = filesIn(given);
  if (streams && files.length && files.every((file) => !file.sheet)) {
    const sources = files.map((file) => ({ name: file.name, encoding: file.encoding, source: byteSourceOf(file) }));
    return { grid: [], sources };
  }
  if (parameter.files && !streams) return { grid: [], ...bookOf(given) };
  if (!range) throw new InputError(`${name}: it takes a value, not a file.`);
  if (files.length !== 1) {
    const several = streams ? " Several files are each read from their one sheet of flows, so leave out sheet." : "";
    throw new InputError(`${name}: it takes a table, or one file.${several}`);
  }
  const [file] = openBook(bookOf(given));
  notes.push(...file.notes.map((note) => `${file.name}: ${note}`));
  return files[0].sheet ? chooseSheet(file, files[0].sheet) : sheetWithJoined(file, sheet, joined);
}

function isGrid(given: unknown): given is Grid {
  return Array.isArray(given);
}

/** For the record. */
function described(given: Cell | Grid | BatchFile | BatchBook): string {
  if (typeof given !== "object" || given === null) return String(given ?? "");
  if (isGrid(given)) return "A table";
  if ("sheets" in given) return "A program";
  return ("files" in given ? given.files : [given]).map(({ name }) => name).join(", ");
}

function bookOf(given: Grid | BatchFile | BatchBook): BookContent {
  if (isGrid(given)) throw new InputError("This job takes several tables. Give a workbook, { sheets } or { files }.");
  if ("sheets" in given) return { tables: Object.entries(given.sheets).map(([name, grid]) => ({ name, grid })) };
  const files = "files" in given ? given.files : [given];
  return {
    files: files.map(({ name, content, encoding }) => ({
      name,
      encoding,
      bytes: "read" in content ? allBytesOf(content) : content,
    })),
  };
}

function mappingTableOf(mapping: Grid | MappingFile): MappingTable {
  if (!("content" in mapping)) return { name: "mapping", grid: mapping };
  return mappingFrom({ name: mapping.name, bytes: mapping.content }, mapping.encoding);
}

function opened(
  job: string,
  table: Grid | BatchFile | BatchBook,
  mapping?: MappingTable,
  firstRows?: number,
): { source: string; table: SourceTable; otherSheets?: SourceTable[]; notes?: string[] } {
  if (isGrid(table)) return { source: "A program", table: { name: "table", grid: table } };
  if (!("content" in table)) throw new InputError("This job takes one table, or one file.");
  const { name, encoding, sheet } = table;
  const file = openStreamed(name, byteSourceOf(table), encoding, { firstRows });
  return { source: name, ...inputSheets(jobNamed(job), file, sheet, mapping) };
}
