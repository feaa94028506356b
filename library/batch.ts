import { firstRowsFor, openBook } from "../jobs/input";
import { jobNamed, NO_TABLE, requestOf } from "../jobs/request";
import type { BookContent } from "../jobs/request";
import { runJob } from "../jobs/run";
import { draftedSheets, draftOf } from "../src/batch/draftMapping";
import { inputSheets } from "../src/batch/inputSheets";
import { MAIN_INPUT, mappingFrom } from "../src/batch/jobMapping";
import type { MappingTable } from "../src/batch/jobMapping";
import type { Cell, Grid } from "../src/cells/cell";
import { InputError } from "../src/core/errors";
import type { Value } from "../src/core/steps";
import { allBytesOf, BytesInMemory } from "../src/files/byteSource";
import type { ByteSource } from "../src/files/byteSource";
import { openStreamed } from "../src/files/readFile";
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

/** For `solvency`: an insurer's sheets by name, or its files. One file may be a workbook of sheets, or EIOPA's. */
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
  const main = jobNamed(job).sheets
    ? { table: NO_TABLE, book: bookOf(table), source: described(table) }
    : opened(job, table, mappingTable, firstRowsFor(jobNamed(job)));
  const input = { ...main, mappingTable, strict };
  const request = await requestOf({ job, ...input, typed: Object.fromEntries(typed) }, (_, { name, files }) => {
    const given = parameters[name];
    if (typeof given !== "object" || given === null) return { grid: [[given]] };
    if (isGrid(given)) return { grid: given };
    if (!files) throw new InputError(`${name}: it takes a value or a table, not a file.`);
    return { grid: [], ...bookOf(given) };
  });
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
  const { name, content, encoding, sheet } = table;
  const file = openStreamed(name, "read" in content ? content : new BytesInMemory(content), encoding, { firstRows });
  return { source: name, ...inputSheets(jobNamed(job), file, sheet, mapping) };
}
