// The job `solvency` in a workbook: its template, and a run on the workbook's sheets or on files.
import { requestOf } from "../../jobs";
import { NO_TABLE } from "../../jobs/request";
import type { BookContent } from "../../jobs/request";
import { SOLVENCY_JOB } from "../../jobs/solvency";
import { sheetsOfPacks } from "../../jobs/solvency/earlierPack";
import { INSURER_TEMPLATES } from "../../jobs/solvency/template";
import { isNote } from "../../src/cells/tables/layout";
import { pluck } from "../../src/core/arrays";
import { cellAt } from "../../src/core/notation";
import { InputError } from "../../src/core/errors";
import { listed } from "../../src/core/text";
import type { FileContent } from "../../src/files/readFile";
import type { SourceTable } from "../../src/files/sourceTable";
import type { Workbook } from "../../src/sheets/workbook";
import { Faults } from "../../src/solvency/insurer/reading/sheetsInput";
import { sheetCalled, sheetNearly } from "../../src/solvency/insurer/sheets";
import type { Notice, Stage } from "../components/useTask";
import { mappingSheets, readMappingSheet } from "./mappingSheet";
import { readSource, writeRun } from "./runs";
import type { Performer } from "./work";

interface InsurerRun {
  /** The insurer's workbook or CSV files. Without any, it is the open workbook's sheets. */
  insurer?: FileContent[];
  /** As they were typed, and the files that were picked in place of typing. */
  parameters: Record<string, string>;
  files?: Record<string, FileContent[]>;
  mappingSheet?: string;
}

export interface WorkbookSheets {
  /** With those whose name is a slip away from one of the job's, so that it can refuse them. */
  insurer: string[];
  mappings: string[];
  /** A workbook may also hold workings and examples, so these are left alone, and named in the record. */
  others: string[];
}

export async function sheetsIn(workbook: Workbook): Promise<WorkbookSheets> {
  const mappings = await mappingSheets(workbook);
  const all = await workbook.sheetNames();
  const results = sheetsOfPacks(all);
  const names = all.filter((name) => !isNote(name) && !mappings.includes(name) && !results.includes(name));
  const insurer = names.filter((name) => sheetCalled(name) ?? sheetNearly(name));
  return { insurer, mappings, others: names.filter((name) => !insurer.includes(name)) };
}

/** Adds all of its sheets, or none. */
export async function insertInsurer(workbook: Workbook, kind: string, stage: Stage): Promise<string> {
  const present = (await sheetsIn(workbook)).insurer.filter(sheetCalled);
  // Under other names they would not be read, or, as with "assets (2)", would be read beside the user's own.
  if (present.length)
    throw new InputError(
      `Nothing was inserted, since this workbook has an insurer's sheets already: ${listed(present, "and")}. Use a new workbook, or start their names with #.`,
    );
  const plans = INSURER_TEMPLATES[kind]();
  const added: string[] = [];
  try {
    const { signal, report } = stage("Adding the sheets");
    for (const plan of plans) {
      added.push(await workbook.addSheet(plan, { signal }));
      report?.(added.length / plans.length);
    }
  } catch (error) {
    for (const name of added) await workbook.deleteSheet(name);
    throw error;
  }
  await workbook.select({ sheet: added[0], ...cellAt(0, 0) });
  return `Added an invented ${kind} insurer, on ${added.length} sheets. Run it as it stands, or type over its yellow cells.`;
}

export async function bookOf(workbook: Workbook, files: FileContent[], stage: Stage): Promise<BookContent> {
  if (files.length) return { files };
  const tables: SourceTable[] = [];
  for (const sheet of (await sheetsIn(workbook)).insurer) {
    const progress = stage(`Reading ${sheet}`);
    const isFilled = await workbook.usedRange(sheet);
    tables.push(isFilled ? await readSource(workbook, { sheet }, progress) : { name: sheet, grid: [] });
  }
  return { tables };
}

export async function runInsurer(
  workbook: Workbook,
  { insurer = [], parameters, files = {}, mappingSheet }: InsurerRun,
  perform: Performer,
  stage: Stage,
): Promise<Notice> {
  const namesOf = (given: readonly FileContent[] = []): string => pluck(given, "name").join(", ");
  const typed = Object.fromEntries(
    SOLVENCY_JOB.parameters.map(({ name }) => [name, namesOf(files[name]) || parameters[name]]),
  );
  const sheets = await sheetsIn(workbook);
  refuseIncompleteForm(insurer.length > 0 || sheets.insurer.length > 0, typed);
  const unread = insurer.length ? [] : [...sheets.others, ...sheets.mappings.filter((name) => name !== mappingSheet)];
  const order = {
    job: SOLVENCY_JOB.id,
    table: NO_TABLE,
    book: await bookOf(workbook, insurer, stage),
    source: namesOf(insurer) || `Sheets ${listed(sheets.insurer, "and")}`,
    notes: unread.length ? [`Sheets that were not read: ${listed(unread, "and")}.`] : [],
    mappingTable: mappingSheet ? await readMappingSheet(workbook, mappingSheet) : undefined,
    typed,
    forSheets: true,
  };
  const request = await requestOf(order, (text, { name }) =>
    files[name]?.length ? { grid: [], files: files[name] } : { grid: [[text]] },
  );
  return writeRun(workbook, await perform("run", request, stage("Calculating")), stage);
}

function refuseIncompleteForm(hasInsurer: boolean, typed: Readonly<Record<string, string | undefined>>): void {
  const faults = new Faults();
  if (!hasInsurer) faults.add("This workbook has no insurer's sheets. Insert a template, or open your files.");
  if (!typed.curves) faults.add("Curves: choose EIOPA's workbook of the valuation date.");
  if (!typed.regime) faults.add("Regime: choose 2016 or 2027.");
  if (typed.previous && !typed.previous_curves)
    faults.add("Previous curves: choose EIOPA's workbook of the previous quarter's date.");
  if (typed.previous_curves && !typed.previous) faults.add("Previous: choose the previous quarter's files.");
  faults.refuseAny();
}
