import { decimals, FORMATS, percent } from "../../../src/sheets/looks";
import type { Example } from "../../kit/example";
import { amountWidth } from "../amountWidth";
import { inputColumns } from "../capital/blocks";

const { whole } = FORMATS;

// prettier-ignore
const RUNS = [
  ["Term",      "Base",       "Premiums",       9000,  8100,  7300,  6500,  5800],
  [null,        null,         "Claims",         5400,  5300,  5200,  5100,  5000],
  [null,        null,         "Expenses",        900,   830,   770,   710,   650],
  [null,        null,         "Ceded",           -90,    10,   100,   190,   270],
  [null,        "Mortality",  "Premiums",       9000,  8090,  7280,  6470,  5770],
  [null,        null,         "Claims",         6210,  6090,  5970,  5840,  5720],
  [null,        null,         "Expenses",        900,   830,   770,   710,   650],
  [null,        null,         "Ceded",           110,   210,   290,   380,   450],
  [null,        "Mass lapse", "Premiums",       5400,  4860,  4380,  3900,  3480],
  [null,        null,         "Claims",         3240,  3180,  3120,  3060,  3000],
  [null,        null,         "Expenses",        540,   500,   460,   430,   390],
  [null,        null,         "Ceded",           -50,    10,    60,   110,   160],
  [null,        "CAT",        "Premiums",       8990,  8090,  7290,  6490,  5790],
  [null,        null,         "Claims",         8100,  5290,  5190,  5090,  4990],
  [null,        null,         "Expenses",        900,   830,   770,   710,   650],
  [null,        null,         "Ceded",           590,    10,   100,   190,   270],
  [null,        "Expenses",   "Premiums",       9000,  8100,  7300,  6500,  5800],
  [null,        null,         "Claims",         5400,  5300,  5200,  5100,  5000],
  [null,        null,         "Expenses",       1000,   930,   870,   810,   750],
  [null,        null,         "Ceded",           -90,    10,   100,   190,   270],
  ["Savings",   "Base",       "Benefits",      14000, 13000, 12000, 11000, 52000],
  [null,        null,         "Discretionary",   200,   400,   600,   800,  5000],
  [null,        "Mass lapse", "Benefits",      49800,  7800,  7200,  6600, 31200],
  [null,        null,         "Discretionary",    60,   120,   180,   240,  1500],
  [null,        "Lapse down", "Benefits",      10500, 10400, 10300, 10100, 63500],
  [null,        null,         "Discretionary",   150,   300,   450,   600,  4700],
  ["Annuities", "Base",       "Benefits",       8000,  7200,  6400,  5600,  4800],
  [null,        "Mortality",  "Benefits",       7880,  6980,  6090,  5220,  4370],
  [null,        "Longevity",  "Benefits",       8160,  7500,  6820,  6120,  5400],
];

export const LIFE_RISK: Example = {
  id: "life-risk",
  title: "Life underwriting risk from stressed runs",
  sheet: "Life risk",
  summary:
    "From your own projections, in the base case and under each stress, to the life SCR before and after cutting bonuses.",
  source: "Delegated Regulation (EU) 2015/35, Art. 136 to 143. The cash flows, in EUR thousands, are illustrative.",
  notes: [
    "Gross is as if bonuses (Discretionary) could not be cut, and net is after cutting them. Both are after reinsurance (Ceded).",
    "The annuities gain when mortality rises, but that gain does not offset the loss on term assurance. Of the three lapse stresses, the one with the largest net charge counts.",
    "An empty Group, Run or Type continues the row above. A run that is left out equals Base, so give each group every stress that moves it.",
  ],
  columnWidth: amountWidth(),
  layout: [
    [
      {
        title: "The life module",
        name: "life",
        formula: "SCR_LIFE(runs, rate)",
        headers: ["Risk", "Gross", "Net"],
        rows: 12,
        format: whole,
        formats: { Risk: { text: "Diversification" } },
      },
      {
        chart: "waterfall",
        title: "The gross SCR",
        x: "life.risk[1:9]",
        yFormat: decimals(0),
        series: { Gross: "life.gross[1:9]" },
        totals: [9],
      },
    ],
    { title: "Discounting", items: [{ name: "rate", label: "Risk-free rate", value: 0.025, format: percent(2) }] },
    {
      title: "Runs: cash flows at the end of each year",
      name: "runs",
      rows: RUNS.length + 6,
      columns: inputColumns(
        [["Group"], ["Run"], ["Type"], ...[1, 2, 3, 4, 5].map((year): [string, string] => [`Year ${year}`, whole])],
        RUNS,
      ),
    },
  ],
};
