import { firstRowsFor } from "../jobs/input";
import { jobNamed, requestOf } from "../jobs/request";
import { runJob } from "../jobs/run";
import { draftOf } from "../src/batch/draftMapping";
import { inputSheets } from "../src/batch/inputSheets";
import { MAIN_INPUT, mappingFrom } from "../src/batch/jobMapping";
import type { MappingTable } from "../src/batch/jobMapping";
import type { Cell, Grid } from "../src/cells/cell";
import type { Value } from "../src/core/steps";
import { BytesInMemory } from "../src/files/byteSource";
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
  table: Grid | BatchFile,
  parameters: Readonly<Record<string, Cell | Grid>> = {},
  { mapping, strict, onRows, onProgress }: BatchOptions = {},
): Promise<BatchResult> {
  const isTable = (cells: Cell | Grid): cells is Grid => Array.isArray(cells);
  const typed = Object.entries(parameters).map(([name, cells]) => [
    name,
    isTable(cells) ? "A table" : String(cells ?? ""),
  ]);
  const mappingTable = mapping && mappingTableOf(mapping);
  const input = { ...opened(job, table, mappingTable, firstRowsFor(jobNamed(job))), mappingTable, strict };
  const request = await requestOf({ job, ...input, typed: Object.fromEntries(typed) }, (_, { name }) => {
    const cells = parameters[name];
    return { grid: isTable(cells) ? cells : [[cells]] };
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
export function draftMapping(job: string, table: Grid | BatchFile, values: readonly string[] = []): Value[][] {
  return draftOf(jobNamed(job), [{ table: MAIN_INPUT, source: opened(job, table).table }], values);
}

function mappingTableOf(mapping: Grid | MappingFile): MappingTable {
  if (!("content" in mapping)) return { name: "mapping", grid: mapping };
  return mappingFrom({ name: mapping.name, bytes: mapping.content }, mapping.encoding);
}

function opened(
  job: string,
  table: Grid | BatchFile,
  mapping?: MappingTable,
  firstRows?: number,
): { source: string; table: SourceTable; otherSheets?: SourceTable[]; notes?: string[] } {
  if (!("content" in table)) return { source: "A program", table: { name: "table", grid: table } };
  const { name, content, encoding, sheet } = table;
  const file = openStreamed(name, "read" in content ? content : new BytesInMemory(content), encoding, { firstRows });
  return { source: name, ...inputSheets(jobNamed(job), file, sheet, mapping) };
}
