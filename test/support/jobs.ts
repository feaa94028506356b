import { Evaluator } from "../../functions/formulas/evaluate";
import { ParsedFormula } from "../../functions/formulas/syntax";
import { jobNamed, requestOf, runJob } from "../../jobs";
import { perform } from "../../taskpane/batch/work";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { startExcel } from "./excelHost";

export { jobNamed };

export const samplesOf = (job) => Object.fromEntries(job.parameters.map(({ name, sample = "" }) => [name, sample]));

/** Runs a job on a grid. A parameter is a value or a grid. */
export async function run(job, grid, parameters = {}) {
  const typed = Object.fromEntries(Object.entries(parameters).map(([name, cells]) => [name, String(cells)]));
  const cellsOf = (_, { name }) => ({
    grid: Array.isArray(parameters[name]) ? parameters[name] : [[parameters[name]]],
  });
  return runJob(await requestOf({ job, source: "Test", table: { name: "Input", grid }, typed }, cellsOf));
}

/** In place of the worker. */
export const inPlace = (kind, request) => perform({ kind, request });

export function excel() {
  return { host: startExcel(), workbook: new ExcelWorkbook() };
}

/** The parameters that go with a job's template, with each formula for a table worked out. */
export async function sampleCells(job) {
  const parameters = {};
  for (const { name, sample, range } of job.parameters.filter((each) => each.sample)) {
    const formula = range && sample.startsWith("=") && new ParsedFormula(sample);
    parameters[name] = formula ? (await new Evaluator(formula).operand(formula.root)).grid : sample;
  }
  return parameters;
}
