// The files of flows that a close may take beside its main ones: the last close's, and those of a single run.
import type { JobInput, JobParameter } from "../../src/batch/job";
import { MAIN_INPUT } from "../../src/batch/jobMapping";
import { InputError } from "../../src/core/errors";
import { RUN_FLOWS } from "../../src/ifrs17/close/closeColumns";
import type { FlowTable } from "../../src/ifrs17/close/flows/flowsInput";
import { LAST_CLOSE } from "../../src/ifrs17/close/flows/flowTables";

const SINGLE_RUNS = ["new", "actual", "closing", "revised"] as const;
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
  return all.map(({ table, rows, only }, at) => ({
    table,
    only,
    rows: () => rows((share) => report((at + share) / all.length)),
  }));
}
