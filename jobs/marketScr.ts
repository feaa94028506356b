import type { Job, JobInput, JobResult, Rejection } from "../src/batch/job";
import { MAIN_INPUT } from "../src/batch/jobMapping";
import { isoDate } from "../src/core/dates";
import { filedKindOf } from "../src/pricing/filed/filedHeadersInput";
import { FUND_ROWS, POSITIONS } from "../src/pricing/positions/positionColumns";
import { TPT_NAMES } from "../src/pricing/tpt/tptColumns";
import { isTpt } from "../src/pricing/tpt/tptInput";
import { FORMATS, percent } from "../src/sheets/looks";
import { openBook } from "../src/solvency/market/book/assetBookInput";
import type { BookArguments } from "../src/solvency/market/book/assetBookInput";
import { BY_CURRENCY } from "../src/solvency/market/book/liabilitiesInput";
import { marketItems } from "../src/solvency/market/marketScr";
import { filedSheets, filedTables } from "./marketScrFiled";
import { fundTables, givenCurves } from "./marketScrFiles";
import { ASSET_LIST, FILED_RETURNS } from "./marketScrTemplates";
import { needsAllHoldings, shockFor, VIEWS } from "./marketScrViews";

/** EIOPA dates its curves at the month's end, and a fund values on the last working day. */
const MOST_DAYS_APART = 7;

/** A Tripartite Template is read by its column numbers. These names only let its sheet and header row be found. */
const LAYOUT = {
  ...POSITIONS,
  usualNames: {
    ...POSITIONS.usualNames,
    ...Object.fromEntries(
      Object.entries(TPT_NAMES).map(([header, own]) => [
        header,
        [...POSITIONS.usualNames[header as keyof typeof TPT_NAMES], ...own],
      ]),
    ),
  },
};

export const MARKET_SCR_JOB: Job = {
  id: "market-scr",
  title: "Market SCR",
  description:
    "SCR_PORTFOLIO over an asset list, the returns S.06.02 and S.08.01 as filed, or a fund's Tripartite Template (TPT). A position that cannot be priced is rejected, and the SCR is marked incomplete.",
  layout: LAYOUT,
  readsAsItStands: (grid) => isTpt(grid) || filedKindOf({ grid }) !== undefined,
  sheetsToRead: filedSheets,
  parameters: [
    { name: "valuation_date", help: "The date of the valuation. Only a TPT has its own.", sample: "2024-12-31" },
    {
      name: "regime",
      required: true,
      help: "2016 or 2027, or a list of overrides.",
      range: true,
      choices: ["2016", "2027"],
      sample: "2016",
    },
    {
      name: "curves",
      required: true,
      help: "EIOPA's Term_Structures workbook, or a table of Maturity, Zero, Up, Down and Currency.",
      range: true,
      files: "one",
      sample: "=SCR_RATE_SHOCKS(0.025, 2016)",
    },
    { name: "symmetric_adj", help: "The symmetric adjustment, where there is equity.", sample: "2.86%" },
    {
      name: "funds",
      help: "The rows of the funds held: TPTs, or tables with a column Fund.",
      range: true,
      layout: FUND_ROWS,
      files: "several",
    },
    {
      name: "filed",
      help: "Further tables of S.06.02 and S.08.01, in any order.",
      range: true,
      files: "several",
    },
    {
      name: "fx_rates",
      help: "For the notionals in S.08.01 of 2023: a currency, and one unit's value in the reporting currency.",
      range: true,
    },
    {
      name: "more_curves",
      help: "Currencies that the curves lack: a table of Currency, Maturity, Zero, Up and Down.",
      range: true,
    },
    {
      name: "fallback",
      help: "none (the default), or prudent: a row that would be rejected, or that lacks curves, counts as type 2 equity or cash.",
      choices: ["none", "prudent"],
    },
    {
      name: "liability_flows",
      help: "The liabilities' cash flows, or a table of Time (or Date, or calendar Year), Amount and Currency.",
      range: true,
      layout: BY_CURRENCY,
    },
    {
      name: "liability_curves",
      help: "The curves with the VA: EIOPA's workbook, or a table.",
      range: true,
      files: "one",
    },
    { name: "reporting_currency", help: "By default a TPT's, or the positions' only currency, or else EUR." },
    { name: "hedges", help: "A list as PORTFOLIO_HEDGE gives.", range: true },
    {
      name: "view",
      help: "summary (the default); positions for each one's share; assets for each one's own losses; S.26.01; or assumptions.",
      choices: Object.keys(VIEWS),
      sample: "positions",
    },
  ],
  template: ASSET_LIST,
  filedTemplate: FILED_RETURNS,
  formats: { "Maturity date": FORMATS.date, Rows: FORMATS.count, "Share of market value": percent(1) },
  run,
};

async function run(input: JobInput): Promise<JobResult> {
  const { table, parameters } = input;
  const view = parameters.view.choice(VIEWS, "summary");
  const curves = givenCurves("curves", input);
  const liabilityCurves = givenCurves("liability_curves", input);
  const args = { ...parameters, positions: table, curves: curves.argument, liability_curves: liabilityCurves.argument };
  const rejected: Rejection[] = [];
  const further = {
    funds: fundTables(input),
    filed: filedTables(input),
    fxRates: parameters.fx_rates,
    fallback: parameters.fallback,
    moreCurves: parameters.more_curves,
    isReadOnce: !needsAllHoldings(view),
  };
  const book = openBook(args as BookArguments, further, (row, { message }) => rejected.push({ row, cause: message }));
  const refuseAll = (): never => table.refuse(`no position could be priced. ${rejected[0].cause}`);
  const { scr, reading, results } = shockFor(view, book, refuseAll);
  const { dataQuality, fallbacks } = reading;
  const valuationDate = isoDate(book.date);
  for (const { argument, date } of [curves, liabilityCurves]) {
    if (!date || date === valuationDate) continue;
    const daysApart = Math.abs(Date.parse(date) - Date.parse(valuationDate)) / 86_400_000;
    const sentence = dataQuality.assumeOfAll(`curves of ${date} are taken as those of ${valuationDate}`);
    argument.note(daysApart > MOST_DAYS_APART ? "Warning" : "Assumed", sentence);
  }
  for (const name of [MAIN_INPUT, "liability_flows"]) {
    const other = input.mapping.currenciesOf(name).find((currency) => currency !== book.reporting);
    if (other)
      (parameters[name] ?? table).warn(
        `a header that is mapped has amounts in ${other}, but they are taken to be in ${book.reporting}. Convert them by a Scale, or give ${other} as reporting_currency.`,
      );
  }
  if (dataQuality.isAllRepriced) table.note("Assumed", dataQuality.methods());
  table.note("Read as", `valued at ${valuationDate}, in ${book.reporting}.`);
  return {
    ...(await results(input.write)),
    rejected,
    isTotal: view !== "positions" && view !== "assets",
    rowsRead: input.mapping.rowsRead() ?? book.count,
    record: [...(fallbacks?.causes ?? [])].map((cause) => ["Fallback", cause]),
    summary: { title: "By sub-module", chart: "waterfall", headers: ["Risk", "Charge"], rows: marketItems(scr.scr) },
  };
}
