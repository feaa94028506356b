import { GMM_SUMMARY } from "../../src/ifrs17/generalModel/gmmViews";
import { FORMATS, percent } from "../../src/sheets/looks";
import type { Example } from "../kit/example";
import { inputRows } from "../kit/tables";
import { spilledTable, summaryHeaders } from "./parts";

const { whole, count } = FORMATS;

const EXPORT = inputRows(
  {
    RUN_ID: undefined,
    PROJ_YR: count,
    GROSS_PREM: whole,
    DTH_BEN: whole,
    FUNERAL_BEN: whole,
    MAINT_EXP: whole,
    SUM_ASSD_IF: whole,
    POLS_IF: whole,
  },
  [
    ["BE", 1, 1000, -520, -90, -60, 90_000, 1800],
    ["BE", 2, 940, -560, -95, -58, 84_000, 1680],
    ["BE", 3, 880, -600, -100, -56, 78_000, 1560],
    ["MORT_UP", 1, 1000, -598, -104, -60, 90_000, 1800],
    ["MORT_UP", 2, 935, -640, -109, -58, 83_500, 1670],
    ["MORT_UP", 3, 871, -683, -114, -55, 77_200, 1544],
  ],
);

const MAPPING = inputRows({ Header: undefined, Column: undefined, Scale: count, Value: undefined, Means: undefined }, [
  [null, "Valuation", null, null, "0"],
  ["RUN_ID", "#", null, "BE"],
  ["RUN_ID", null, null, "MORT_UP", "#"],
  ["PROJ_YR", "Period"],
  ["GROSS_PREM", "Premiums"],
  ["DTH_BEN", "Claims", -1],
  ["FUNERAL_BEN", "Claims", -1],
  ["MAINT_EXP", "Expenses", -1],
  ["SUM_ASSD_IF", "Coverage units"],
  ["POLS_IF", "#"],
]);

export const MODEL_EXPORT: Example = {
  id: "model-export",
  title: "A projection model's export, with its own names and signs",
  sheet: "Model export",
  summary:
    "A mapping picks the best estimate run, adds two kinds of benefit and turns their signs, ready for GMM_ROLL.",
  source: "IFRS 17.38 and B119. The export and all figures are illustrative.",
  notes: [
    "The model shows outgo as negative, so its Scale is -1. Two headers with the Column Claims are added up.",
    "# under Means leaves out the rows of the stressed run. Move it to the line for BE, and the CSM is that under higher mortality.",
    "A line with no Header gives a column that the export lacks: Valuation 0, the estimate at recognition. Its 0 is entered as text.",
  ],
  layout: [
    spilledTable("Balances and income", "gmm", "GMM_ROLL(projections, rate)", summaryHeaders(GMM_SUMMARY), 4),
    { title: "Discounting", items: [{ name: "rate", label: "Rate", value: 0.03, format: percent(1) }] },
    { title: "The mapping", name: "mapping", columns: MAPPING },
    { title: "The model's export", name: "export", columns: EXPORT },
    {
      title: "The same as projections",
      name: "projections",
      formula: "TABLE_MAP(export, mapping)",
      headers: ["Valuation", "Period", "Premiums", "Claims", "Expenses", "Coverage units"],
      rows: 3,
      format: whole,
    },
  ],
};
