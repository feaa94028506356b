import { LIFE_CORRELATION } from "../../../src/law/parameters/life";
import { decimals, FORMATS, percent } from "../../../src/sheets/looks";
import type { Example } from "../../kit/example";
import { inputColumns } from "../../solvency/capital/blocks";
import { ARTICLE, LEVELS, PRINTED_ADJUSTMENTS } from "./article";

const format = decimals(1);

const RUN_NAMES = ["Base", "Mortality", "Longevity", "Disability", "Lapse up", "Mass lapse", "Expenses", "CAT"];
// prettier-ignore
const VALUES = [
  ["Term",      -310, -268, -366, -298, -262, -228, -292, -288],
  ["Annuities", 2400, 2335, 2469, null, null, null, 2411, 2396],
];

export const RA_FROM_RUNS: Example = {
  id: "ra-from-runs",
  title: "The risk adjustment from Solvency II's stressed runs",
  sheet: "RA from runs",
  summary:
    "The life stresses that you run for the SCR give the one-year VaR, which is scaled to a confidence level and a term.",
  source: `${ARTICLE} The present values are illustrative, and chosen to give its one-year VaR of 150.`,
  notes: [
    "Each stress is a shock at 99.5% over one year. SCR_LIFE gives the loss under each, and RA_VAR correlates them and scales the result as a normal distribution.",
    "The article looks for the level at which the risk adjustment equals the risk margin of the underwriting risks. Type over any value, and the figures part from the article's.",
    "Give the runs without Ceded: IFRS 17 measures reinsurance held apart. RA_VAR scales CAT like the rest, where the article would allow it to stay unscaled.",
  ],
  layout: [
    {
      title: "Present values of outgo less income, in each run",
      name: "runs",
      rows: 4,
      columns: inputColumns([["Group"], ...RUN_NAMES.map((run): [string, string] => [run, format])], VALUES),
    },
    [
      [
        {
          title: "One-year VaR at 99.5%",
          name: "risks",
          formula: 'SCR_LIFE(runs, , "net")',
          labels: LIFE_CORRELATION.risks,
          format,
        },
        {
          title: "Term and target",
          items: [
            { name: "years", label: "Term in years", value: 10, format },
            { name: "margin", label: "Risk margin", value: 100, format },
            { label: "VaR of all risks", formula: 'VLOOKUP("SCR", SCR_LIFE(runs), 3, FALSE)', format },
            {
              label: "Level of the margin",
              formula: "RA_CONFIDENCE(margin, risks, years)",
              format: percent(1),
              total: true,
            },
          ],
        },
      ],
      {
        title: "Risk adjustment",
        columns: [
          { name: "level", header: "Confidence", input: LEVELS, format: percent(1) },
          { name: "ra", header: "Calculated", spill: "RA_VAR(risks, level, years)", format },
          { header: "Article", printed: PRINTED_ADJUSTMENTS, of: "ra", format: FORMATS.whole },
        ],
      },
    ],
  ],
};
