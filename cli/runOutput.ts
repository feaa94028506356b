// Where a run's results go: to a workbook, to a CSV file, or to standard output.
import { once } from "node:events";
import type { JobInput } from "../src/batch/job";
import { incompleteWarning, rejectionLine } from "../src/batch/rejections";
import { runSheets } from "../src/batch/runSheets";
import type { Run } from "../src/batch/runSheets";
import type { Value } from "../src/core/steps";
import { csvBytes } from "../src/files/csv";
import { replaceInParts } from "./output";

/** The exit status of a run that finished without some rows. A run that failed has 1. */
const INCOMPLETE = 2;
const CELLS_PER_WRITE = 10_000;

/** Does a run. It may hand some results to `write` as it goes, and returns the rest. */
type Perform = (write?: JobInput["write"]) => Promise<Run>;

export function isWorkbook(out: string | undefined): boolean {
  return out !== undefined && /\.xlsx$/i.test(out);
}

export async function deliver(perform: Perform, out: string | undefined): Promise<void> {
  const { record, rejected } = await written(perform, out);
  for (const [label, value] of record) console.error(`${label}: ${value}`);
  for (const rejection of rejected) console.error(rejectionLine(rejection));
  if (!rejected.length) return;
  console.error(incompleteWarning(rejected, ""));
  process.exitCode = INCOMPLETE;
}

async function written(perform: Perform, out: string | undefined): Promise<Run> {
  if (!out) return asCsv(perform, print);
  if (!isWorkbook(out)) return replaceInParts(out, (append) => asCsv(perform, append));
  const run = await perform();
  const sheets = runSheets(run).map((plan) => ({ plan }));
  const { writeXlsx } = await import("./xlsx");
  await writeXlsx(out, sheets);
  return run;
}

async function print(bytes: Uint8Array): Promise<void> {
  if (!process.stdout.write(bytes)) await once(process.stdout, "drain");
}

async function asCsv(perform: Perform, send: (bytes: Uint8Array) => void | Promise<void>): Promise<Run> {
  let pending: (readonly Value[])[] | undefined;
  let cells = 0;
  const write: JobInput["write"] = async ({ headers, rows }) => {
    pending ??= [headers];
    for (const row of rows) {
      pending.push(row);
      cells += row.length;
      if (cells < CELLS_PER_WRITE) continue;
      await send(csvBytes(pending));
      pending = [];
      cells = 0;
    }
  };
  const run = await perform(write);
  await write(run);
  // The exit status and the record do not travel with the file.
  const mark = run.headers.map((_, at) => (at ? "" : incompleteWarning(run.rejected, "")));
  if (run.isTotal && run.rejected.length) await write({ headers: run.headers, rows: [mark] });
  await send(csvBytes(pending ?? []));
  return run;
}
