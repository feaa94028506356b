import type { Argument } from "../cells/argument";
import type { Cell, Grid } from "../cells/cell";
import type { Cursor } from "../cells/tables/cursor";
import type { TableLayout } from "../cells/tables/layout";
import type { Note, Value } from "../core/steps";
import type { JoinedSheet } from "../files/joinedSheet";
import type { OpenedFile } from "../files/readFile";
import type { SourceTable } from "../files/sourceTable";
import type { ChartPlan, SheetPlan } from "../sheets/plan";
import type { JobMapping } from "./jobMapping";

/** A row of the input that gave no result. */
export interface Rejection {
  /** As the sheet or file numbers it. */
  row: number;
  cause: string;
  /** Where one rejection stands for all the rows of a group. */
  group?: { name: string; rows: number };
}

export interface ResultTable {
  headers: string[];
  rows: Value[][];
}

/** Totals or an extract, short enough to chart: labels in the first column, and numbers beside them. */
export interface Summary extends ResultTable {
  title: string;
  /** A waterfall is of the second column, and ends in its last row. */
  chart: ChartPlan["type"];
  /** The headers to chart; by default all. */
  charted?: string[];
  /** Whether a last row should add up the columns. */
  total?: boolean;
}

/** Its rows are those that the job has not handed to `write`. */
export interface JobResult extends ResultTable {
  rejected: Rejection[];
  /** Its figures add up rows or groups, so they lack those that were rejected. A list by group or position does not. */
  isTotal?: boolean;
  /** Where the job read more than its main input, or knows better what its rows are. */
  rowsRead?: number;
  /** Further lines for the record. */
  record?: [label: string, value: Value][];
  summary?: Summary;
  /** Sheets of the job's own design, in place of the results and the summary. The first gains the run's record. */
  sheets?: SheetPlan[];
  /** The same, for sheets that set out the record themselves. */
  sheetsWith?(record: readonly [label: string, value: Value][]): SheetPlan[];
}

/** The sheets of one workbook that are read together. */
export interface InputSheets {
  table: SourceTable;
  otherSheets: SourceTable[];
  /** For the record. */
  notes: string[];
}

export interface JobParameter {
  /** On the command line, a flag with hyphens for underscores. */
  name: string;
  help: string;
  /** It may be a table: cells or a formula in the pane, a file or a formula on the command line. */
  range?: boolean;
  /** It may also be files that the job opens itself, such as EIOPA's workbook: one, or several, or a folder of them. */
  files?: "one" | "several";
  /** Its table, or each of its files, is taken row by row from `tables`, so a CSV file may have any size. */
  streams?: boolean;
  /** The sheet to read, where it is given a workbook of several. By default, the one with its name. */
  sheet?: string;
  /** A second sheet of that workbook, whose columns are added to the first's. */
  joined?: JoinedSheet;
  /** Its columns, where it is a table with a header row. A mapping is drafted from them, and held to them. */
  layout?: TableLayout<string>;
  /** Where a mapping has no lines for it: the other tables whose lines serve, if it has their headers. */
  mappedLike?: readonly string[];
  /** The words that it takes, the default first. The pane offers them. */
  choices?: readonly string[];
  /** The job cannot run without it. */
  required?: boolean;
  /** What goes with the template's rows. */
  sample?: string;
}

export interface StreamedTable {
  /** Where the job or the parameter `streams`, it may be only a sample, which settles the columns, their units and the decimal mark. */
  table: Argument;
  /** Starts a pass over all the rows. `report` takes the share of a file that has been read. */
  rows(report?: (share: number) => void): Cursor;
}

/** As a `StreamedTable`, it is the main input. */
export interface JobInput extends StreamedTable {
  /** Hands over some results at once, so that they need not be kept. */
  write(part: ResultTable): void | Promise<void>;
  /** The results are to become sheets, rather than CSV or a program's rows. */
  forSheets: boolean;
  /** For a job that takes `severalInputs`: each of them. */
  inputs: StreamedTable[];
  /** Those that `sheetsToRead` chose, beside the main input. */
  otherSheets: SourceTable[];
  /** For a job that has `sheets`, in place of its table: a workbook, or the files of a folder. */
  book: OpenedFile[];
  /** Every parameter; one that was left out is empty. */
  parameters: Record<string, Argument>;
  /** For each parameter that takes `files`: those given, in place of its cells. */
  files: Record<string, OpenedFile[]>;
  /** For each parameter that `streams`, in place of those two: a table for each file, or one for its cells. */
  tables: Record<string, StreamedTable[]>;
  /** For a sheet or file that the job opens itself: `mapping.apply(source, "assets")`. Its other tables are mapped already. */
  mapping: JobMapping;
  /** Takes the share of the work that is done. */
  report(share: number): void;
  /** For the record. The table and the parameters have `warn` and `note` too. */
  note(note: Note, group?: string): void;
}

/** A table in; results and rejected rows out. The pane and the command line run the same definition. */
export interface Job {
  id: string;
  title: string;
  description: string;
  /** Absent where the job takes any columns. */
  layout?: TableLayout<string>;
  /**
   * Its input is a whole workbook or folder, in which it finds these tables by name. A mapping names them under Table.
   * A name that ends in … may have any ending.
   */
  sheets?: Readonly<Record<string, TableLayout<string> | undefined>>;
  /** Whether the job reads a table that starts so by rules of its own, and the pane need not ask for its columns. */
  readsAsItStands?(top: Grid): boolean;
  /** Where its input may stand on several sheets: which, given the one that the user `named`, or that a mapping fits. It may be shown only their first rows. */
  sheetsToRead?(sheets: readonly SourceTable[], named?: SourceTable, mapped?: SourceTable): InputSheets | undefined;
  /** It takes its rows from `rows`, so a CSV file may have any size. */
  streams?: boolean;
  /** It asks for each table's rows once, and keeps its results to the end. A large file is then surveyed in that same pass. */
  readsOnce?: boolean;
  /** Its main input may be several files, or none where its parameters that stream have the rows. */
  severalInputs?: boolean;
  /** Where a table may have a column for each time: whether a mapping's Column is one. By default, only a date is. */
  isTime?(header: string): boolean;
  /** A last row of totals is data to this job. Others leave it out, so as not to count everything twice. */
  keepsTotalRow?: boolean;
  parameters: JobParameter[];
  /** A header row and illustrative rows. */
  template: Cell[][];
  /** The same as the supervisory returns have it: tables by their titles, each with a row of labels and one of codes. */
  filedTemplate?: Readonly<Record<string, Cell[][]>>;
  /** By header, where a result is not an amount. */
  formats?: Record<string, string | undefined>;
  run(input: JobInput): JobResult | Promise<JobResult>;
}
