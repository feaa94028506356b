import { runJob } from "../jobs/run";
import type { Cell, Grid } from "../src/cells/cell";
import type { Value } from "../src/core/steps";

export interface BatchResult {
  headers: string[];
  rows: Value[][];
  /** Rows of the table, counted from 1, that gave no result. */
  rejected: { row: number; cause: string }[];
  record: [label: string, value: Value][];
}

/** Runs a batch job on a table with a header row. Parameters have the names of its flags, with underscores. */
export async function runBatch(
  job: string,
  table: Grid,
  parameters: Readonly<Record<string, Cell | Grid>> = {},
): Promise<BatchResult> {
  const given = Object.entries(parameters).map(([name, cells]) => [
    name,
    Array.isArray(cells)
      ? { typed: "A table", table: { grid: cells } }
      : { typed: String(cells), table: { grid: [[cells]] } },
  ]);
  const request = {
    job,
    source: "A program",
    table: { name: "table", grid: table },
    parameters: Object.fromEntries(given),
  };
  const { headers, rows, rejected, record } = await runJob(request);
  return { headers, rows, rejected, record };
}
