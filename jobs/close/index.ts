import type { Job, JobInput, JobParameter, JobResult, Rejection, ResultTable } from "../../src/batch/job";
import { pluck, sum } from "../../src/core/arrays";
import { isoDate } from "../../src/core/dates";
import { folded } from "../../src/core/text";
import { HeldBack } from "../../src/ifrs17/close/book";
import type { ContractBook } from "../../src/ifrs17/close/book";
import { closeBook } from "../../src/ifrs17/close/close";
import type { ClosedGroup } from "../../src/ifrs17/close/close";
import {
  COVERS,
  CURVES,
  EARLIER,
  FLOWS,
  GIVEN_AMOUNTS,
  GROUPS,
  OPENING,
  RATES,
} from "../../src/ifrs17/close/closeColumns";
import { INTERIM_WORDS, readBook, VIEW_WORDS } from "../../src/ifrs17/close/closeInput";
import type { BookArguments } from "../../src/ifrs17/close/closeInput";
import { DOUBTS } from "../../src/ifrs17/close/doubts";
import { readFlowTables } from "../../src/ifrs17/close/flows/flowTablesInput";
import { indexIn, isCalendarTime, STEP_WORDS } from "../../src/ifrs17/close/flows/timesInput";
import { isDate, valueOf } from "../../src/ifrs17/close/reports/cells";
import { viewOf, VIEWS } from "../../src/ifrs17/close/reports/views";
import type { ViewName } from "../../src/ifrs17/close/reports/views";
import { FLOW_FILES, flowTablesOf } from "./flowFiles";
import { openingWithPolicies, POLICIES } from "./policies";
import { warnOfOtherUnits } from "./units";

const PARAMETERS: JobParameter[] = [
  {
    name: "groups",
    help: "A table of Group and its policies, such as Model, Held, Portfolio and Locked date.",
    range: true,
    layout: GROUPS,
    required: true,
    sample: '={"Group","Model","Portfolio";"Term","GMM","Life";"Motor","PAA","Non-life"}',
  },
  {
    name: "curves",
    help: "One rate, or a table of Date, Zero and optionally Curve and Maturity.",
    range: true,
    layout: CURVES,
    required: true,
    sample: "3%",
  },
  { name: "start", help: "The previous reporting date.", required: true, sample: "2026-09-30" },
  { name: "end", help: "The reporting date.", required: true, sample: "2026-12-31" },
  {
    name: "opening",
    help: "The last close's carried or closing view, or its whole pack.",
    range: true,
    layout: OPENING,
    sheet: "Closing",
    joined: POLICIES,
    sample: '={"Group","CSM","Risk adjustment","Unearned premiums";"Term",240,30,0;"Motor",0,0,1000}',
  },
  {
    name: "amounts",
    help: "A table of Group and what flows cannot give, such as RA closing or Underlying return.",
    range: true,
    layout: GIVEN_AMOUNTS,
    sample: '={"Group","RA release","RA closing";"Term",10,19}',
  },
  {
    name: "covers",
    help: "A table of Held group, Group and Share, for reinsurance of onerous groups.",
    range: true,
    layout: COVERS,
  },
  {
    name: "earlier",
    help: "The dated movements or movements view of this year's previous close, or its whole pack, for the year to date.",
    range: true,
    layout: EARLIER,
    sheet: "Movements",
  },
  {
    name: "interim",
    help: "period (the default), or year to date where the inputs run from the last year-end.",
    choices: Object.keys(INTERIM_WORDS),
  },
  { name: "view", help: `The table to print: ${VIEWS.join(", ")}. A workbook has them all.`, choices: VIEWS },
  { name: "audit", help: "A group whose audit sheet is to be added to the workbook." },
  {
    name: "rates",
    help: "A table of Currency, Date, Rate and Average, in functional currency for one unit, for a book of several currencies.",
    range: true,
    layout: RATES,
  },
  {
    name: "step",
    help: 'month, quarter or year, where flows are timed by an index such as 1, 2, 3. Add "from 0" if the first step is 0.',
    choices: Object.keys(STEP_WORDS),
  },
  ...FLOW_FILES,
  {
    name: "policies",
    help: "The last pack's Policies sheet, where opening is its Closing sheet rather than its file.",
    range: true,
    sheet: POLICIES.sheet,
  },
  {
    name: "unit",
    help: "What the amounts are counted in, such as EUR thousands. The pack prints it; nothing is scaled.",
  },
];

export const CLOSE_JOB: Job = {
  id: "close",
  title: "IFRS 17 close",
  description:
    "IFRS_CLOSE for a whole book, from a table of flows of any length and in any order. As sheets, it gives the whole reporting pack.",
  layout: FLOWS,
  streams: true,
  readsOnce: true,
  severalInputs: true,
  isTime: (header) => isCalendarTime(header) || indexIn(header) !== undefined,
  parameters: PARAMETERS,
  template: [
    ["Group", "Run", "Date", "Paid", "Premiums", "Claims", "Risk adjustment", "Coverage units"],
    ["Term", "opening", "2026-12-31", null, 100, 300, null, 10],
    ["Term", "opening", "2027-03-31", null, 100, 300, null, 10],
    ["Term", "opening", "2027-06-30", null, 100, 300, null, 10],
    ["Term", "actual", "2026-12-31", null, 98, 270, null, 10],
    ["Term", "closing", "2027-03-31", null, 98, 280, null, 10],
    ["Term", "closing", "2027-06-30", null, 98, 280, null, 10],
    ["Motor", "opening", "2026-08-15", "2026-11-30", null, 400, 20, null],
    ["Motor", "actual", "2026-08-15", "2026-11-30", null, 390, null, null],
    ["Motor", "actual", "2026-11-15", null, null, 120, null, 1],
    ["Motor", "closing", "2026-11-15", "2027-02-28", null, 250, 12, null],
    ["Motor", "closing", "2027-02-15", null, null, null, null, 1],
  ],
  run,
};

async function run(input: JobInput): Promise<JobResult> {
  const { parameters, forSheets, note } = input;
  const view = parameters.view.choice(VIEW_WORDS, "summary");
  const opening = openingWithPolicies(parameters.opening, parameters.policies);
  const book = readBook({ ...(parameters as BookArguments), opening }, new HeldBack(true));
  if (!parameters.audit.isOmitted && !forSheets)
    parameters.audit.refuse("an audit sheet needs a workbook. Write the run to an .xlsx file.");
  // A run to CSV does not wait for the code of the sheets to load.
  const audit = parameters.audit.isOmitted
    ? undefined
    : new (await import("./groupAudit")).GroupAudit(parameters.audit, book);
  const rowsByGroup = readFlowTables(flowTablesOf(input), book, audit?.keep);
  warnOfOtherUnits(parameters, book);
  const closed = closeBook(book);
  for (const { group, doubts } of closed)
    for (const doubt of doubts) note({ kind: "Warning", text: `${doubt}. ${DOUBTS[doubt]}` }, group.name);
  const rejected = [...book.heldBack.faults.values()].map(({ name, cause, row }): Rejection => {
    const own = rowsByGroup.flatMap((rowsOf) => rowsOf.get(folded(name)) ?? []);
    return { row: row ?? own[0]?.first ?? 0, cause, group: { name, rows: sum(pluck(own, "count")) } };
  });
  const tableOf = (name: ViewName): ResultTable => viewTable(name, book, closed);
  if (!forSheets) {
    const result = tableOf(view);
    return { ...result, rejected, isTotal: result.headers[0] !== "Group" };
  }
  const { reportingPack } = await import("./pack");
  const unit = parameters.unit.isOmitted ? "" : parameters.unit.text();
  const audits = audit ? [await audit.sheet()] : [];
  return {
    ...tableOf(view),
    rejected,
    sheetsWith: (record) => [...reportingPack({ book, closed, rejected, unit, record, tableOf }), ...audits],
  };
}

function viewTable(name: ViewName, book: ContractBook, closed: readonly ClosedGroup[]): ResultTable {
  const { headers, rows } = viewOf(name, book, closed);
  const shown = rows.map((row) => row.map((cell) => (isDate(cell) ? isoDate(cell.value) : valueOf(cell))));
  return { headers, rows: shown };
}
