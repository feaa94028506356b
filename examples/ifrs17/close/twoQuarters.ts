import { pluck } from "../../../src/core/arrays";
import { BALANCES } from "../../../src/ifrs17/close/figures";
import { BY_COMPONENT, incomeLines, withBalances } from "../../../src/ifrs17/close/reports/lines";
import { decimals, FORMATS, percent } from "../../../src/sheets/looks";
import type { Column, Example, Spilled, Table } from "../../kit/example";
import { DECEMBER_31, FOURTH_QUARTER, JUNE_30, SEPTEMBER_30, SHARE_CEDED, THIRD_QUARTER } from "./book";
import type { FlowRow } from "./book";

const { whole, date } = FORMATS;
const GROUPS = ["Term", "Savings", "Motor", "Quota share"];
const COMPONENT_LINES = Object.keys(withBalances(BY_COMPONENT));
const BRIDGE = {
  "New contracts": "New contracts",
  Interest: "Finance expenses",
  Estimates: "Estimates that adjust the CSM",
  Release: "CSM release",
  "31 December": "Closing",
};

const third = (view: string): string =>
  `IFRS_CLOSE(groups, flows3, curves, dates[1], dates[2], , amounts3, "${view}", covers)`;
const fourth = (view: string): string =>
  `IFRS_CLOSE(groups, flows4, curves, dates[2], dates[3], closing3, amounts4, "${view}", covers, ${third("movements")})`;

function flowsTable(title: string, name: string, rows: readonly FlowRow[]): Table {
  const column = (header: string, field: keyof FlowRow, format = whole): Column => ({
    header,
    input: pluck(rows, field).map((cell) => cell ?? null),
    format,
  });
  const columns = [
    column("Group", "group"),
    column("Run", "run"),
    column("Date", "date", date),
    column("Paid", "paid", date),
    column("Premiums", "premiums"),
    column("Claims", "claims"),
    column("Investment component", "deposit"),
    column("Risk adjustment", "risk"),
    column("Coverage units", "units"),
  ];
  return { title, name, columns };
}

function amountsTable(name: string, underlyingReturn: number): Table {
  const columns = [
    { header: "Group", input: ["Savings"] },
    { header: "Underlying return", input: [underlyingReturn], format: whole },
  ];
  return { title: "Its other amounts", name, columns };
}

function byGroup(title: string, name: string, formula: string, last: string[]): Spilled {
  const headers = ["Group", ...Object.values(BALANCES), ...last];
  const formats = { Group: { text: "Quota share" }, Date: date };
  return { title, name, formula, headers, rows: GROUPS.length, format: decimals(1), formats };
}

export const TWO_QUARTERS: Example = {
  id: "quarterly-close",
  title: "Closing two quarters",
  sheet: "Quarterly close",
  summary:
    "A small book under all three models, with a quota share, is closed in September, and again in December from September's balances.",
  source: "IFRS 17.40 to 70A and 100 to 109. The figures are illustrative.",
  notes: [
    "December's opening run is September's closing run, and its opening balances are September's closing view. Nothing is replayed.",
    "In December, Motor's expected claims rise above its unearned premiums. It books a loss at once, and the quota share recovers 30% of it.",
    'The same formula gives other views, such as "100", "income", "journal" and "notes". For a real book, use the Batch tab\'s IFRS 17 close.',
  ],
  columnWidth: 112,
  layout: [
    [
      {
        title: "Groups",
        name: "groups",
        columns: [
          { header: "Group", input: GROUPS },
          { header: "Model", input: ["GMM", "VFA", "PAA", "PAA"] },
          { header: "Held", input: ["no", "no", "no", "yes"] },
          { header: "Portfolio", input: ["Life", "Life", "Motor", "Ceded"] },
          { header: "Locked date", input: [JUNE_30, null, null, null], format: date },
        ],
      },
      {
        title: "Flat curves",
        name: "curves",
        columns: [
          { name: "dates", header: "Date", input: [JUNE_30, SEPTEMBER_30, DECEMBER_31], format: date },
          { header: "Zero", input: [0.03, 0.032, 0.028], format: percent(1) },
        ],
      },
      {
        title: "Cover",
        name: "covers",
        columns: [
          { header: "Held group", input: ["Quota share"] },
          { header: "Group", input: ["Motor"] },
          { header: "Share", input: [SHARE_CEDED], format: percent(0) },
        ],
      },
    ],
    byGroup("September: the closing view", "closing3", third("closing"), ["Date"]),
    byGroup(
      "December: the summary, with the quarter's result",
      "summary4",
      fourth("summary"),
      Object.keys(incomeLines(false)),
    ),
    [
      {
        title: "The Life CSM since June",
        columns: [
          { name: "step", header: "Step", values: Object.keys(BRIDGE) },
          {
            name: "bridge",
            header: "CSM",
            formula: Object.values(BRIDGE).map((line) => `components.csm[${COMPONENT_LINES.indexOf(line) + 1}]`),
            format: decimals(1),
          },
        ],
        totals: [Object.keys(BRIDGE).length],
      },
      {
        chart: "waterfall",
        title: "The Life CSM, over both quarters",
        x: "step",
        yFormat: whole,
        series: { CSM: "bridge" },
        totals: [Object.keys(BRIDGE).length],
      },
    ],
    {
      title: "Paragraph 101, over both quarters",
      name: "components",
      formula: fourth("101"),
      headers: ["Portfolio", "Line", ...Object.keys(BY_COMPONENT.closing), "Total", "Held"],
      rows: COMPONENT_LINES.length,
      format: decimals(1),
      formats: { Portfolio: { text: "Life" }, Line: { text: "Estimates that adjust the CSM" } },
    },
    [flowsTable("The third quarter's flows", "flows3", THIRD_QUARTER), amountsTable("amounts3", 70)],
    [flowsTable("The fourth quarter's flows", "flows4", FOURTH_QUARTER), amountsTable("amounts4", 20)],
  ],
};
