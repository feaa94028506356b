// A job's template in the workbook: its input, and a sheet for each parameter whose sample is a table.
import type { Job } from "../../src/batch/job";
import { sampleSheet } from "../../src/batch/runSheets";
import { sheetPrefix } from "../../src/sheets/plan";
import type { SheetPlan } from "../../src/sheets/plan";
import type { Workbook } from "../../src/sheets/workbook";
import { cellsOf } from "./parameterCells";

/**
 * Returns the input's sheet, and what each parameter is to say. What the user has `typed` stays.
 * A table is referred to as its whole sheet, so that rows and columns which are added to it are read too.
 */
export async function insertTemplate(
  workbook: Workbook,
  job: Job,
  input: SheetPlan,
  typed: Readonly<Record<string, string>> = {},
): Promise<{ sheet: string; parameters: Record<string, string> }> {
  const parameters = { ...typed };
  for (const { name, sample } of job.parameters) {
    if (!sample || typed[name]) continue;
    const table = sample.startsWith("={") && (await cellsOf(workbook, sample)).grid;
    parameters[name] = table ? sheetPrefix(await workbook.addSheet(sampleSheet(`${job.id} ${name}`, table))) : sample;
  }
  // Added last, so that it is the sheet in view.
  return { sheet: await workbook.addSheet(input), parameters };
}
