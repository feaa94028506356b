import type { Job, JobInput, JobResult } from "../../src/batch/job";
import type { Choices } from "../../src/cells/values";
import { sum } from "../../src/core/arrays";
import type { Value } from "../../src/core/steps";
import { filedKindOf } from "../../src/pricing/filed/filedHeadersInput";
import { FUND_ROWS } from "../../src/pricing/positions/positionColumns";
import { isTpt } from "../../src/pricing/tpt/tptInput";
import { COUNTERPARTIES_LAYOUT } from "../../src/solvency/insurer/reading/counterpartiesInput";
import { INVESTMENTS_LAYOUT } from "../../src/solvency/insurer/reading/investmentsInput";
import { QUOTES_LAYOUT } from "../../src/solvency/insurer/reading/quotesInput";
import { DRIVER_LAYOUT, SCENARIOS_LAYOUT } from "../../src/solvency/insurer/reading/scenariosInput";
import { VOLUMES_LAYOUT } from "../../src/solvency/insurer/reading/volumesInput";
import type { SheetName } from "../../src/solvency/insurer/sheets";
import { CATASTROPHE_LAYOUT } from "../../src/solvency/underwriting/catastropheInput";
import { RUN_LAYOUT } from "../../src/solvency/underwriting/runColumns";
import { packSheets } from "./pack";
import { QuarterEnd } from "./quarterEnd";
import { ILLUSTRATIVE } from "./template/market";
import { possibleViews, VIEWS, workOf } from "./views";
import type { ViewName } from "./views";

const SHEET_LAYOUTS: Record<SheetName, NonNullable<Job["sheets"]>[string]> = {
  settings: undefined,
  "assets…": INVESTMENTS_LAYOUT,
  liabilities: RUN_LAYOUT,
  volumes: VOLUMES_LAYOUT,
  counterparties: COUNTERPARTIES_LAYOUT,
  other: undefined,
  catastrophe: CATASTROPHE_LAYOUT,
  "funds…": FUND_ROWS,
  "fx rates": undefined,
  "more curves": undefined,
  quotes: QUOTES_LAYOUT,
  driver: DRIVER_LAYOUT,
  scenarios: SCENARIOS_LAYOUT,
};

const VIEW_NAMES = Object.fromEntries(Object.keys(VIEWS).map((view) => [view, []])) as unknown as Choices<ViewName>;

export const SOLVENCY_JOB: Job = {
  id: "solvency",
  title: "Solvency ratio",
  description:
    "An insurer's quarter-end: from its assets and projected cash flows to its balance sheet, SCR, MCR, own funds and solvency ratio, with the templates and sensitivities. The insurer is a workbook's sheets, or a folder's CSV files.",
  sheets: SHEET_LAYOUTS,
  readsAsItStands: (grid) => isTpt(grid) || filedKindOf({ grid }) !== undefined,
  // The runs may have a column for each year.
  isTime: (header) => /^\d+$/.test(header),
  parameters: [
    {
      name: "curves",
      required: true,
      files: "one",
      sample: ILLUSTRATIVE,
      help: `EIOPA's Term_Structures workbook of the valuation date, or its zip. To try the template, the word ${ILLUSTRATIVE}.`,
    },
    { name: "regime", required: true, choices: ["2016", "2027"], sample: "2016", help: "2016 or 2027." },
    {
      name: "previous",
      files: "several",
      help: "The last quarter's insurer, for the movement: its workbook or folder.",
    },
    { name: "previous_curves", files: "one", help: "EIOPA's workbook of the last quarter's date." },
    {
      name: "view",
      choices: Object.keys(VIEWS),
      help: `One of ${Object.keys(VIEWS).join(", ")}. By default the summary; a workbook has them all.`,
    },
  ],
  // It has no main table. Its templates are whole workbooks: INSURER_TEMPLATES.
  template: [],
  run,
};

/** Reading an insurer takes about as long as this many valuations. */
const WORK_OF_READING = 20;

function run(input: JobInput): JobResult {
  const asked = input.parameters.view.choice(VIEW_NAMES, "summary");
  const quarterEnd = new QuarterEnd(input, asked === "bridge");
  const names = input.forSheets ? [...new Set([...possibleViews(quarterEnd), asked])] : [asked];
  if (input.forSheets && quarterEnd.obstacleToBridge)
    input.note({
      kind: "Warning",
      text: `There is no bridge, and no ratio under ${quarterEnd.otherYear}. ${quarterEnd.obstacleToBridge}`,
    });

  const work = WORK_OF_READING + sum(names.map((name) => workOf(name, quarterEnd)));
  let done = 0;
  quarterEnd.onValued = (count) => input.report((done += count) / work);
  quarterEnd.onValued(WORK_OF_READING);
  const views = new Map(names.map((name) => [name, VIEWS[name](quarterEnd)]));

  return {
    ...(views.get(asked) as Pick<JobResult, "headers" | "rows">),
    rejected: [],
    rowsRead: quarterEnd.current.rowsRead,
    record: [
      ...labelled("Sensitivities", views.has("sensitivities") ? quarterEnd.onSensitivities() : []),
      ...labelled("Policy", quarterEnd.policies()),
    ],
    sheetsWith: input.forSheets ? (record) => packSheets(quarterEnd, views, record) : undefined,
  };
}

function labelled(label: string, texts: readonly string[]): [string, Value][] {
  return texts.map((text) => [label, text]);
}
