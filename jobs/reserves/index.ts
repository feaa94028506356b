import type { Job, JobInput, JobParameter, JobResult } from "../../src/batch/job";
import { strictly } from "../../src/cells/argument";
import { AMOUNT } from "../../src/cells/quantities";
import { EXCLUSIONS, ORIGINS, SELECTIONS } from "../../src/claims/assumptionColumns";
import { readEstimates } from "../../src/claims/disclosure/estimatesInput";
import { readValuationDate } from "../../src/claims/triangle/axesInput";
import { PERIOD_WORDS } from "../../src/claims/triangle/transactionColumns";
import { isoDate } from "../../src/core/dates";
import { reportingDate } from "../../src/ifrs17/close/balancesInput";
import { CURVES } from "../../src/ifrs17/close/closeColumns";
import { holdsTriangles } from "./claimsFile";
import { OPENING_FLOWS, SEGMENT_TRANSACTIONS, SEGMENTS, withSegment } from "./columns";
import { readOpeningFlows } from "./flows";
import { RESERVES_FORMATS, reservesSheets } from "./sheets";
import { valueSegments } from "./valuation";
import { VIEW_NAMES, VIEWS } from "./views";

const VIEW_WORDS = {
  summary: [],
  flows: [],
  amounts: [],
  balances: [],
  origins: [],
  factors: [],
  "130": ["paragraph 130", "development"],
};

const PARAMETERS: JobParameter[] = [
  {
    name: "segments",
    help: "A table of Segment and its settings, such as Confidence, Tail and Expenses, and optionally Group, Curve and Solvency loading.",
    range: true,
    layout: SEGMENTS,
    required: true,
    sample: '={"Segment","Confidence","Expenses";"Motor",0.75,0.04}',
  },
  {
    name: "curves",
    help: "One rate, or a table of Date, Zero and optionally Curve and Maturity, as for the close.",
    range: true,
    layout: CURVES,
    required: true,
    sample: "3%",
  },
  { name: "start", help: "The previous reporting date.", required: true, sample: "2025-12-31" },
  { name: "end", help: "The reporting date, at which the claims are valued.", required: true, sample: "2026-12-31" },
  {
    name: "origin_period",
    help: "For transactions: year (the default), quarter or month.",
    choices: Object.keys(PERIOD_WORDS),
  },
  { name: "development_period", help: "For transactions: year, quarter or month. By default, the origin period." },
  { name: "selections", help: "A table of Segment, Age and Factor.", range: true, layout: withSegment(SELECTIONS) },
  {
    name: "exclusions",
    help: "A table of Segment and any of Origin, Age and Date: the links to leave out.",
    range: true,
    layout: withSegment(EXCLUSIONS),
  },
  {
    name: "origins",
    help: "A table of Segment, Origin and any of Premium, Loss ratio, Method and Ultimate.",
    range: true,
    layout: withSegment(ORIGINS),
  },
  { name: "solvency_curve", help: "The curve for Solvency II's claims provision.", range: true },
  { name: "correlation", help: "A matrix labelled by segment, by which the risk adjustments diversify.", range: true },
  {
    name: "opening",
    help: "The flows view of the run that ended at start, or its whole workbook.",
    range: true,
    layout: OPENING_FLOWS,
    sheet: "flows",
  },
  { name: "earlier", help: "The previous view 130, or its whole workbook.", range: true, sheet: "130" },
  { name: "carrying_amount", help: "For view 130: the close's liability for incurred claims." },
  { name: "view", help: `The table to print: ${VIEW_NAMES.join(", ")}. A workbook has them all.`, choices: VIEW_NAMES },
];

export const RESERVES_JOB: Job = {
  id: "reserves",
  title: "Claims reserves",
  description:
    "The CLAIMS_ functions for every segment, from payments of any number and in any order, or from triangles. It gives the flows and amounts that the IFRS 17 close takes.",
  layout: SEGMENT_TRANSACTIONS,
  readsAsItStands: holdsTriangles,
  streams: true,
  readsOnce: true,
  parameters: PARAMETERS,
  template: [
    ["Segment", "Accident date", "Payment date", "Amount"],
    ["Motor", "2023-04-11", "2023-08-02", 900],
    ["Motor", "2023-04-11", "2024-03-15", 500],
    ["Motor", "2023-11-27", "2025-06-30", 200],
    ["Motor", "2023-11-27", "2026-01-20", 10],
    ["Motor", "2024-02-03", "2024-05-22", 1000],
    ["Motor", "2024-09-18", "2025-02-10", 500],
    ["Motor", "2024-09-18", "2026-10-05", 150],
    ["Motor", "2025-07-09", "2025-12-01", 1200],
    ["Motor", "2025-07-09", "2026-04-14", 780],
    ["Motor", "2026-03-30", "2026-09-08", 1300],
  ],
  formats: RESERVES_FORMATS,
  run,
};

async function run(input: JobInput): Promise<JobResult> {
  const args = strictly(input.parameters);
  const view = args.view.choice(VIEW_WORDS, "summary");
  const start = reportingDate(args.start.date());
  const end = readValuationDate(args.end);
  if (end <= start) args.end.refuse(`${isoDate(end)} must be after start, ${isoDate(start)}.`);
  const estimates = readEstimates(args.earlier, end);
  const carryingAmount = args.carrying_amount.optionalNumber(AMOUNT) || undefined;
  const valuation = await valueSegments(input, args, { start, end });
  const reserves = { ...valuation, estimates, carryingAmount, opening: readOpeningFlows(args.opening, valuation) };
  const sheets = input.forSheets ? reservesSheets(reserves) : undefined;
  return { ...VIEWS[view](reserves), rejected: valuation.rejected, isTotal: view === "130", sheets };
}
