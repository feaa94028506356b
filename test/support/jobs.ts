import { JOBS } from "../../jobs";
import { runJob } from "../../jobs/run";
import { perform } from "../../taskpane/batch/work";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { startExcel } from "./excelHost";

export const jobNamed = (id) => JOBS.find((job) => job.id === id);

export const samplesOf = (job) => Object.fromEntries(job.parameters.map(({ name, sample = "" }) => [name, sample]));

/** Runs a job on a grid. A parameter is a value or a grid. */
export function run(job, grid, parameters = {}) {
  const given = Object.entries(parameters).map(([name, cells]) => [
    name,
    { typed: String(cells), table: { grid: Array.isArray(cells) ? cells : [[cells]] } },
  ]);
  return runJob({ job, source: "Test", table: { name: "Input", grid }, parameters: Object.fromEntries(given) });
}

/** In place of the worker. */
export const inPlace = (kind, request) => perform({ kind, request });

export function excel() {
  return { host: startExcel(), workbook: new ExcelWorkbook() };
}
