// What the pane does besides entering formulas: a trace, an audit sheet and a batch run.
import { traceCell } from "../../audit/trace";
import { audited } from "../../functions/formulas/audited";
import type { Signature } from "../../functions/kit/signature";
import { requestOf } from "../../jobs";
import { cellAt } from "../../src/core/notation";
import { AGREES, auditSheet } from "../../src/sheets/auditSheet";
import type { Performer } from "../batch/work";
import { compared, failed, notChecked } from "./finding";
import type { Finding } from "./finding";
import type { Trial } from "./trial";

const TRACE = "Trace follows a cell";
const AUDIT_SHEET = "An audit sheet agrees";

export async function checkWorkings(trial: Trial, signatures: readonly Signature[]): Promise<Finding[]> {
  const sheet = await trial.addSheet({ cells: [[150, { formula: "=RA_VAR(A1, 0.995, 4)" }]] });
  const { calls, problem } = await traceCell(trial.workbook, signatures, { sheet, ...cellAt(0, 1) });
  const call = calls[0]?.evaluated;
  if (!call) {
    return [
      { check: TRACE, ...failed(problem ?? calls[0]?.problem ?? "It found no function of ours in the cell.") },
      { check: AUDIT_SHEET, ...notChecked("It is written from the trace, which failed.") },
    ];
  }
  const traced = {
    check: TRACE,
    ...compared(call.result, [[300]], "It reads the formula and its input, and arrives at 300."),
  };
  const { plan, verdict } = auditSheet(await audited(call), call.portable);
  const cell = { sheet: await trial.addSheet(plan), ...verdict };
  const detail = "The spreadsheet's own formulas give the function's result.";
  const agreed = await trial.settled(async () => [
    { check: AUDIT_SHEET, ...compared(await trial.values(cell), [[AGREES]], detail) },
  ]);
  return [traced, ...agreed];
}

/** Without interest, a margin of 900 is released in proportion to the coverage units. */
const GROUP = [
  ["Group", "Period", "Opening", "Rate", "Coverage units"],
  ["Term", 1, 900, 0, 50],
  ["Term", 2, null, 0, 30],
  ["Term", 3, null, 0, 20],
];

/** A batch runs in a web worker, which a company's policy or a missing file can block while the functions work. */
export async function checkBatch({ signal }: Trial, perform: Performer): Promise<Finding[]> {
  const order = { job: "csm", source: "The check", table: { name: "Input", grid: GROUP }, typed: {} };
  const request = await requestOf(order, async (text) => ({ grid: [[text]] }));
  const { headers, rows } = await perform("run", request, { signal });
  const releases = rows.map((row) => row[headers.indexOf("Release")]);
  const detail = "The job csm releases a margin of 900 as 450, 270 and 180.";
  return [{ check: "A batch run", ...compared([releases], [[450, 270, 180]], detail) }];
}
