// What a run needs, as plain data that can be sent to a worker. The pane, the command and the library all build it here.
import type { Job, JobParameter } from "../src/batch/job";
import type { MappingTable } from "../src/batch/jobMapping";
import type { Mapping } from "../src/batch/mapping";
import { pluck } from "../src/core/arrays";
import { InputError } from "../src/core/errors";
import { listed, show } from "../src/core/text";
import type { FileContent, FileSource } from "../src/files/readFile";
import type { SourceTable } from "../src/files/sourceTable";

/** For a parameter that takes `files`, those stand in place of a grid. One that `streams` also takes `sources`. */
export type ParameterCells = Omit<SourceTable, "name"> & BookContent & { sources?: FileSource[] };

/** A workbook, or the files of a folder; or sheets that are open already, each under its name. */
export interface BookContent {
  files?: FileContent[];
  tables?: SourceTable[];
}

/** The `table` of a request that has a `book`, or no main input. */
export const NO_TABLE: SourceTable = { name: "input", grid: [] };

export interface RunRequest {
  job: string;
  table: SourceTable;
  /** The input of a job that has `sheets`. */
  book?: BookContent;
  /** Further sheets of its workbook, for a job that reads several. */
  otherSheets?: SourceTable[];
  /** The rest of the main input, for a job that takes `severalInputs`. */
  furtherTables?: SourceTable[];
  /** Where the table came from, for the record. */
  source: string;
  /** Each as it was typed, and the cells that this stands for. */
  parameters: Record<string, { typed: string; table: ParameterCells } | undefined>;
  notes?: string[];
  /** What each of the user's columns is. It applies to each of the job's tables that has lines. */
  mappingTable?: MappingTable;
  /** As --map and --pass-over give them: headers alone, of the main input. */
  mapping?: Mapping;
  passOver?: readonly string[];
  /** Every table refuses a filled column that it does not know. One that is mapped always does. */
  strict?: boolean;
  /** The results are to become sheets. */
  forSheets?: boolean;
}

/** A run as a user asks for it. */
export interface RunOrder extends Omit<RunRequest, "parameters"> {
  /** Each parameter as it was typed. An empty one is left out. */
  typed: Readonly<Record<string, string | undefined>>;
}

/** What typed text stands for where the run is asked for: a range, a file, a formula or itself. */
export type CellsOf = (typed: string, parameter: JobParameter) => ParameterCells | Promise<ParameterCells>;

export async function requestFor(job: Job, { typed, ...order }: RunOrder, cellsOf: CellsOf): Promise<RunRequest> {
  const { layout, parameters: defined } = job;
  const parameters: RunRequest["parameters"] = {};
  for (const [name, given] of Object.entries(typed)) {
    const text = given?.trim();
    if (!text) continue;
    const parameter = defined.find((each) => each.name === name);
    if (!parameter)
      throw new InputError(`The job has no parameter ${show(name)}. It has ${listed(pluck(defined, "name"), "and")}.`);
    parameters[name] = { typed: text, table: await cellsOf(text, parameter) };
  }
  if (layout && (order.mapping || order.passOver) && order.mappingTable)
    throw new InputError(
      "Give either a mapping, or --map and --pass-over. Each of those can be a line of the mapping.",
    );
  return { ...order, parameters };
}
