// A mapping that is kept on a sheet of the workbook.
import type { Job } from "../../src/batch/job";
import { JobMapping, MAIN_INPUT } from "../../src/batch/jobMapping";
import type { Grid } from "../../src/cells/cell";
import { columnsOf } from "../../src/cells/tables/layout";
import { mappingColumnsOf, readLines } from "../../src/cells/tables/mapping/linesInput";
import type { MappingLine } from "../../src/cells/tables/mapping/mapping";
import { InputError } from "../../src/core/errors";
import { listed } from "../../src/core/text";
import { toArgument } from "../../src/files/sourceTable";
import type { SourceTable } from "../../src/files/sourceTable";
import { SheetBuilder } from "../../src/sheets/builder";
import type { SheetPlan } from "../../src/sheets/plan";
import type { Workbook } from "../../src/sheets/workbook";

/** What the pane shows of a mapping's sheet. */
export interface MappingView {
  lines: { table: string; line: MappingLine }[];
  /** Why the job cannot use it as it stands. */
  fault?: string;
}

const HOW_TO = [
  "Under Column, say what each Header is, or enter # if it is not to be read. Headers with one Column are added up, and Scale multiplies: 1000, 0.01, -1.",
  "A line with a Value replaces it by what stands under Means, and # there leaves the row out. Its Scale multiplies the columns under Of. Add lines at the foot.",
];

/** `grid` has the mapping's header row, and may have titles above it. */
export function mappingSheet({ id, title, layout }: Job, grid: Grid): SheetPlan {
  const { headerRow } = mappingColumnsOf(toArgument({ name: "The mapping", grid }));
  const [headers, ...rows] = grid.slice(headerRow);
  const sheet = new SheetBuilder(`${id} mapping`);
  sheet.put(0, 0, `${title}: mapping`, "title");
  const notes = [...HOW_TO, ...(layout ? [`The job's columns are ${listed(columnsOf(layout), "and")}.`] : [])];
  notes.forEach((note, at) => sheet.paragraph(at + 1, note, "note"));
  const top = notes.length + 2;
  for (const [left, header] of headers.map((cell) => String(cell ?? "")).entries()) {
    const area = { top: top + 1, left, rows: rows.length, columns: 1 };
    sheet.header(top, left, header, { ofLabels: true });
    sheet.format(area, header.startsWith("#") ? "note" : "input");
    sheet.format(area, "left");
    for (const [at, cell] of rows.map((row) => row[left] ?? "").entries()) {
      if (cell !== "") sheet.put(top + 1 + at, left, cell);
      // A last column of notes can run on.
      if (left < headers.length - 1 || !header.startsWith("#")) sheet.fit(left, String(cell));
    }
  }
  return sheet.finish();
}

export async function readMappingSheet(workbook: Workbook, sheet: string): Promise<SourceTable> {
  const range = (await workbook.sheetNames()).includes(sheet) ? await workbook.usedRange(sheet) : undefined;
  if (!range) throw new InputError(`The mapping's sheet “${sheet}” is empty, or no longer there.`);
  return { name: `Sheet ${sheet}`, grid: await workbook.values(range), firstRow: range.top + 1 };
}

/** The sheets that may be mappings, going by their names. */
export async function mappingSheets(workbook: Workbook): Promise<string[]> {
  return (await workbook.sheetNames()).filter((name) => /mapping/i.test(name));
}

/** `top` is the first rows of the input. */
export async function viewOf(workbook: Workbook, sheet: string, job: Job, top: SourceTable): Promise<MappingView> {
  const view: MappingView = { lines: [] };
  try {
    const table = await readMappingSheet(workbook, sheet);
    view.lines = readLines(toArgument(table));
    const mapping = new JobMapping(job, table);
    if (top.grid.length) mapping.apply({ ...top, streamed: undefined }, MAIN_INPUT);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    view.fault = error.message;
  }
  return view;
}

/** The one sheet whose mapping is for this job and has the input's headers, if there is just one. */
export async function fittingSheet(workbook: Workbook, job: Job, top: SourceTable): Promise<string | undefined> {
  const fitting: string[] = [];
  for (const sheet of await mappingSheets(workbook)) {
    try {
      if (new JobMapping(job, await readMappingSheet(workbook, sheet)).fits(top, MAIN_INPUT)) fitting.push(sheet);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return fitting.length === 1 ? fitting[0] : undefined;
}
