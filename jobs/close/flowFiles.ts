// The files of flows that a close may take beside its main ones: the last close's, and those of a single run.
import type { JobInput, JobParameter, StreamedTable } from "../../src/batch/job";
import { MAIN_INPUT } from "../../src/batch/jobMapping";
import { InputError } from "../../src/core/errors";
import { RUN_FLOWS } from "../../src/ifrs17/close/closeColumns";
import type { FlowTable } from "../../src/ifrs17/close/flows/flowsInput";
import { LAST_CLOSE } from "../../src/ifrs17/close/flows/flowTablesInput";

const SINGLE_RUNS = ["new", "actual", "closing", "revised"] as const;
const ROWS_COMPARED = 1000;
const AS_FLOWS = { range: true, files: "several", streams: true, layout: RUN_FLOWS } as const;

export const FLOW_FILES: JobParameter[] = [
  {
    ...AS_FLOWS,
    name: "previous",
    help: "The flows of the last close, unedited. Its closing run is this close's opening run.",
    mappedLike: ["closing", MAIN_INPUT],
  },
  ...SINGLE_RUNS.map((name) => ({ ...AS_FLOWS, name, help: `Flows of the ${name} run. They need no column Run.` })),
];

export function flowTablesOf({ inputs, tables, report }: JobInput): FlowTable[] {
  const own = [
    ...inputs.map((input) => ({ ...input, only: undefined })),
    ...SINGLE_RUNS.flatMap((run) => tables[run].map((input) => ({ ...input, only: { run, as: run } }))),
  ];
  const all = [...own, ...tables.previous.map((input) => ({ ...input, only: LAST_CLOSE }))];
  if (!all.length) throw new InputError("There are no flows. Give a table of them, or one for each run.");
  warnOfStaleRun(tables);
  return all.map(({ table, rows, only }, at) => ({
    table,
    only,
    rows: () => rows((share) => report((at + share) / all.length)),
  }));
}

/** A projection in steps has no dates by which the last close's file would be refused as this one's. */
function warnOfStaleRun({ previous, closing }: JobInput["tables"]): void {
  const topOf = ({ table }: StreamedTable): string => JSON.stringify(table.grid.slice(0, ROWS_COMPARED));
  const stale = closing.find((input) => previous.some((last) => topOf(last) === topOf(input)));
  stale?.table.warn("it is given as closing, but has the same rows as previous. Check that it is this close's run.");
}
