import { decimals, FORMATS, percent } from "../../../src/sheets/looks";
import type { Example } from "../../kit/example";
import { ARTICLE, LEVELS, PRINTED_ADJUSTMENTS } from "./article";

export const RA_BY_CONFIDENCE: Example = {
  id: "ra-by-confidence",
  title: "Risk adjustment by confidence level",
  sheet: "RA by confidence",
  summary: "Solvency II's one-year VaR at 99.5%, scaled to a lower confidence level and to the remaining term.",
  source: `${ARTICLE} Its inputs are illustrative.`,
  notes: [
    "Yearly losses are taken as normal and independent, so the VaR scales with the normal quantile and with the square root of the term.",
    "IFRS 17 sets no level, but paragraph 119 requires it to be disclosed. Here a risk margin of 100 lies between 70% and 75%.",
    "Set the term to 40 years: four times as long only doubles the risk adjustment.",
  ],
  layout: [
    [
      [
        {
          title: "Group of contracts",
          items: [
            { name: "oneYear", label: "VaR at 99.5%", value: 150, format: FORMATS.whole },
            { name: "years", label: "Term in years", value: 10, format: decimals(1) },
            { name: "margin", label: "Risk margin", value: 100, format: FORMATS.whole },
            {
              label: "Its confidence level",
              formula: "RA_CONFIDENCE(margin, oneYear, years)",
              format: percent(1),
              total: true,
            },
          ],
        },
        {
          title: "Risk adjustment",
          columns: [
            {
              name: "level",
              header: "Confidence",
              input: LEVELS,
              format: percent(1),
            },
            { name: "ra", header: "Calculated", spill: "RA_VAR(oneYear, level, years)", format: decimals(1) },
            {
              header: "Article",
              printed: PRINTED_ADJUSTMENTS,
              of: "ra",
              format: FORMATS.whole,
            },
          ],
        },
      ],
      {
        chart: "line",
        title: "Risk adjustment",
        x: "level",
        xTitle: "Confidence level",
        xFormat: percent(0),
        yFormat: FORMATS.whole,
        series: { "Risk adjustment": "ra" },
      },
    ],
    {
      title: "The one-year VaR at each level",
      columns: [
        { header: "Confidence", formula: "level[i]", format: percent(1) },
        { name: "yearly", header: "Calculated", spill: "RA_VAR(oneYear, level, 1)", format: decimals(1) },
        { header: "Article", printed: [7, 15, 22, 31, 39, 49, 60, 75, 96, 150], of: "yearly", format: FORMATS.whole },
      ],
    },
  ],
};
