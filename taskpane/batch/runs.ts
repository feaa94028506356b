// A batch run in the workbook: from its settings to its sheets.
import { jobNamed, requestOf } from "../../jobs";
import type { InputSheets } from "../../src/batch/job";
import type { Mapping } from "../../src/batch/mapping";
import { rejectedInWords } from "../../src/batch/rejections";
import { knownBySize, refuseRepeatedFiles } from "../../src/batch/repeatedFiles";
import type { GivenFile } from "../../src/batch/repeatedFiles";
import { runSheets } from "../../src/batch/runSheets";
import type { Run } from "../../src/batch/runSheets";
import type { Grid } from "../../src/cells/cell";
import { pluck } from "../../src/core/arrays";
import { InputError } from "../../src/core/errors";
import { cellAt } from "../../src/core/notation";
import { counted, listed } from "../../src/core/text";
import type { FileContent, FileSource } from "../../src/files/readFile";
import type { SourceTable } from "../../src/files/sourceTable";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetRange } from "../../src/sheets/plan";
import type { Notice, Stage } from "../components/useTask";
import { overlap } from "../../src/sheets/workbook";
import type { Progress, Workbook } from "../../src/sheets/workbook";
import { readMappingSheet } from "./mappingSheet";
import { cellsOf } from "./parameterCells";
import type { Performer } from "./work";

/** A whole sheet or an Excel table may have grown by the next run. */
type WorkbookSource = { sheet: string } | { table: string } | { range: SheetRange };

interface PickedSource {
  file: string;
  loaded: SourceTable;
  notes: string[];
  together?: InputSheets;
  /** For a job that takes several inputs: the tables of the other files that were picked, each under its file's name. */
  further?: SourceTable[];
  /** All those files, by which one that is picked again for a parameter is known. */
  picked?: GivenFile[];
}

export interface RunSettings {
  job: string;
  source: WorkbookSource | PickedSource;
  /** As they were typed. */
  parameters: Record<string, string>;
  /** The files that were picked for a parameter, in place of typing. A run with any cannot be saved. */
  files?: Record<string, (FileContent | FileSource)[]>;
  /** A mapping: on a sheet, which each run reads anew, or as the column form gave it. */
  mappingFrom?: { sheet: string } | { grid: Grid };
  strict?: boolean;
  /** Only in a saved run of version 1: the header for each column, and the headers that do not matter. */
  mapping?: Mapping;
  passOver?: string[];
}

export const ROWS_TO_PREVIEW = 60;

/** One cell stands for the Excel table that it is in, or else for its sheet. */
export async function selectedSource(workbook: Workbook): Promise<WorkbookSource> {
  const range = await workbook.selection();
  if (range.rows * range.columns > 1) return { range };
  const table = (await workbook.tables()).find(
    (each) => each.range.sheet === range.sheet && overlap(range, each.range),
  );
  return table ? { table: table.name } : { sheet: range.sheet };
}

export function describeSource(source: RunSettings["source"]): string {
  if ("file" in source) {
    if (source.further?.length) return listed([source.file, ...pluck(source.further, "name")], "and");
    const sheets = pluck([source.loaded, ...(source.together?.otherSheets ?? [])], "name");
    if (sheets.length > 1) return `${source.file}, sheets ${listed(sheets, "and")}`;
    return sheets[0] === source.file ? source.file : `${source.file}, sheet ${sheets[0]}`;
  }
  if ("range" in source) return rangeAddress(source.range);
  return "table" in source ? `Table ${source.table}` : `Sheet ${source.sheet}`;
}

/** With `mostRows`, only its top. */
export async function readSource(
  workbook: Workbook,
  source: RunSettings["source"],
  progress?: Progress,
  mostRows = Infinity,
): Promise<SourceTable> {
  if ("file" in source) return source.loaded;
  const range = await filledRange(workbook, source);
  if (!range)
    throw new InputError(
      `${describeSource(source)} is empty, or no longer there. Select the table, with its header row.`,
    );
  return {
    name: range.sheet,
    grid: await workbook.values({ ...range, rows: Math.min(range.rows, mostRows) }, progress),
    firstRow: range.top + 1,
  };
}

/** The part of a source that holds values; undefined if it has none, or is gone. */
async function filledRange(workbook: Workbook, source: WorkbookSource): Promise<SheetRange | undefined> {
  const usedOn = async (sheet: string): Promise<SheetRange | undefined> =>
    (await workbook.sheetNames()).includes(sheet) ? workbook.usedRange(sheet) : undefined;
  if ("sheet" in source) return usedOn(source.sheet);
  const range =
    "range" in source ? source.range : (await workbook.tables()).find(({ name }) => name === source.table)?.range;
  return range && overlap(range, await usedOn(range.sheet));
}

export async function runInWorkbook(
  workbook: Workbook,
  settings: RunSettings,
  perform: Performer,
  stage: Stage,
): Promise<Notice> {
  const { job, source, parameters, files = {}, mappingFrom, strict, mapping, passOver } = settings;
  const table = await readSource(workbook, source, stage("Reading the table"));
  const together = mappingFrom ? undefined : await sheetsBeside(workbook, settings, table);
  const notes = [...("file" in source ? source.notes : []), ...(together?.notes ?? [])];
  const picked = Object.entries(files).filter(([, given]) => given.length);
  const streamed = picked.flatMap(([name, given]) =>
    given.flatMap((file) => ("source" in file ? knownBySize(file.name, file.source.size, name) : [])),
  );
  const fromFiles = "file" in source ? source : undefined;
  refuseRepeatedFiles([...(fromFiles?.picked ?? []), ...streamed]);
  const typed = {
    ...parameters,
    ...Object.fromEntries(picked.map(([name, given]) => [name, pluck(given, "name").join(", ")])),
  };
  const columns = { mappingTable: mappingFrom && (await mappingIn(workbook, mappingFrom)), strict, mapping, passOver };
  const order = {
    job,
    table,
    otherSheets: together?.otherSheets,
    furtherTables: fromFiles?.further,
    source: describeSource(source),
    notes,
    typed,
    ...columns,
    forSheets: true,
  };
  const request = await requestOf(order, async (text, { name, range, files: opensFiles, sheet = name, joined }) => {
    const sources = (files[name] ?? []).filter((file) => "source" in file);
    if (sources.length) return { grid: [], sources };
    const given = (files[name] ?? []).filter((file) => "bytes" in file);
    if (given.length && opensFiles) return { grid: [], files: given };
    if (given.length) return perform("table", { ...given[0], sheet, joined }, stage("Reading a file"));
    return range ? cellsOf(workbook, text) : { grid: [[text]] };
  });
  return writeRun(workbook, await perform("run", request, stage("Calculating")), stage);
}

/** For a job whose input may stand on several sheets. A range or an Excel table is read alone. */
async function sheetsBeside(
  workbook: Workbook,
  { job: id, source }: RunSettings,
  table: SourceTable,
): Promise<InputSheets | undefined> {
  const job = jobNamed(id);
  if ("file" in source) return source.together;
  if (!("sheet" in source) || !job.sheetsToRead || !job.readsAsItStands?.(table.grid)) return undefined;
  const tops = [];
  for (const sheet of await workbook.sheetNames()) {
    if (sheet === source.sheet) tops.push(table);
    else if (await workbook.usedRange(sheet))
      tops.push(await readSource(workbook, { sheet }, undefined, ROWS_TO_PREVIEW));
  }
  const chosen = job.sheetsToRead(tops, table);
  const otherSheets = [];
  for (const { name } of chosen?.otherSheets ?? []) otherSheets.push(await readSource(workbook, { sheet: name }));
  return chosen && { ...chosen, otherSheets };
}

async function mappingIn(workbook: Workbook, from: NonNullable<RunSettings["mappingFrom"]>): Promise<SourceTable> {
  return "sheet" in from ? readMappingSheet(workbook, from.sheet) : { name: "The column form", grid: from.grid };
}

/** Adds all of a run's sheets, or none. */
export async function writeRun(workbook: Workbook, run: Run, stage: Stage): Promise<Notice> {
  const added: string[] = [];
  try {
    for (const plan of runSheets(run)) added.push(await workbook.addSheet(plan, stage("Writing the results")));
  } catch (error) {
    for (const name of added) await workbook.deleteSheet(name);
    throw error;
  }
  if (run.sheets) await workbook.select({ sheet: added[0], ...cellAt(0, 0) });
  const written = run.sheets
    ? `${counted(added.length, "sheet")} written, from “${added[0]}” on.`
    : `${counted(run.rows.length, "row")} written to “${added[0]}”.`;
  const warning = run.record.find(([label]) => label === "Warning")?.[1];
  if (!run.rejected.length && warning)
    return {
      intent: "warning",
      text: `${written} See the ${run.sheets ? "overview" : "summary"}'s warnings. ${warning}`,
    };
  if (!run.rejected.length) return { intent: "success", text: written };
  return {
    intent: "warning",
    text: `${written} ${rejectedInWords(run.rejected)}, and listed on “${added[1]}”. ${run.rejected[0].cause}`,
  };
}
