import { decimals, FORMATS, percent } from "../../src/sheets/looks";
import type { Example } from "../kit/example";

export const RA_BY_CONFIDENCE: Example = {
  id: "ra-by-confidence",
  title: "Risk adjustment by confidence level",
  sheet: "RA by confidence",
  summary: "Solvency II's one-year VaR at 99.5%, scaled to a lower confidence level and to the remaining term.",
  source:
    "S. Dell'Acqua, IFRS17 Risk Adjustment: calculation and release, FinRiskAlert, June 2022. Its inputs are illustrative.",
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
          ],
        },
        {
          title: "Risk adjustment",
          columns: [
            {
              name: "level",
              header: "Confidence",
              input: [0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 0.995],
              format: percent(1),
            },
            { name: "ra", header: "Calculated", spill: "RA_VAR(oneYear, level, years)", format: decimals(1) },
            {
              header: "Article",
              printed: [23, 47, 71, 97, 124, 155, 191, 236, 303, 474],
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
  ],
};
