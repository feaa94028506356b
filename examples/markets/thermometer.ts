import { oneTo, pluck } from "../../src/core/arrays";
import { toSerial } from "../../src/core/dates";
import { decimals, FORMATS, percent } from "../../src/sheets/looks";
import type { Example } from "../kit/example";
import { normals, rounded } from "../kit/generated";

const COLUMN = "E. Barucci and D. Marazzina, Il termometro dei mercati finanziari, FinRiskAlert";

// The issue of 3 June 2022: that week, the week before, and the arrow as printed. Direction and band are inferred.
const PRINTED: [name: string, current: number, previous: number, arrow: string, good: string, band: number][] = [
  ["Italian shares, return", -1.91, 2.25, "↓", "up", 0.01],
  ["Italian implied volatility", 27.08, 22.33, "↑", "down", 0.01],
  ["Banks' subordinated CDS", 419.48, 418.56, "↔", "down", 0.01],
  ["Italian 2-year rate", 1.25, 0.84, "↓", "down", 0.05],
  ["Italy, 10 less 2 years", 2.15, 2.06, "↔", "down", 0.05],
  ["European shares, return", -0.66, 4.15, "↓", "up", 0.01],
  ["European implied volatility", 21.2, 21.18, "↔", "down", 0.01],
  ["Italian less European return", -1.24, -1.91, "↑", "up", 0.01],
  ["Italy less Germany", 2.13, 1.94, "↓", "down", 0.05],
  ["Europe less Germany", 0.95, 0.89, "↓", "down", 0.05],
  ["Euro in dollars", 1.07, 1.071, "↔", "up", 0.01],
  ["US less Germany", 1.68, 1.79, "↑", "down", 0.01],
  ["Euribor, 6 months", -0.017, -0.061, "↓", "down", 0.01],
  ["Gold", 1857, 1852, "↔", "down", 0.01],
  ["Euro swaps, 10 less 2 years", 0.73, 0.77, "↑", "down", 0.05],
];

export const PRINTED_THERMOMETER: Example = {
  id: "thermometer-printed",
  title: "The market thermometer of 3 June 2022",
  sheet: "Thermometer, printed",
  summary: "A published week of the thermometer, with its arrows recomputed: ↑ is better, ↓ worse and ↔ stable.",
  source: `${COLUMN}, 3 June 2022.`,
  notes: [
    "The authors publish no rule for the arrows. A good direction and a band of 1% or 5% for each indicator, inferred from eight issues, give 122 of their 126 arrows.",
    "The colours need a year's history, which is not printed. The next example has one.",
  ],
  layout: [
    {
      title: "The week",
      columns: [
        { name: "name", header: "Indicator", values: pluck(PRINTED, 0) },
        { name: "current", header: "This week", input: pluck(PRINTED, 1), format: decimals(3) },
        { name: "previous", header: "Last week", input: pluck(PRINTED, 2), format: decimals(3) },
        {
          name: "change",
          header: "Change",
          formula: "(current[i] - previous[i]) / ABS(previous[i])",
          format: percent(1),
        },
        { name: "band", header: "Band", input: pluck(PRINTED, 5), format: percent(0) },
        { name: "good", header: "Good", input: pluck(PRINTED, 4) },
        { name: "arrow", header: "Trend", spill: "MKT_TREND(current, previous, band, good)" },
        { name: "printed", header: "Printed", values: pluck(PRINTED, 3) },
      ],
    },
    {
      title: "Against the publication",
      items: [
        {
          label: "Arrows that agree",
          formula: "SUMPRODUCT(--(arrow = printed))",
          format: FORMATS.count,
          printed: PRINTED.length,
          slip: "A rise of 21% in Italian implied volatility is printed as an improvement. The figure or the arrow is probably a misprint.",
        },
      ],
    },
    {
      chart: "column",
      title: "Change on the week",
      x: "name[9:15]",
      yFormat: percent(0),
      series: { Change: "change[9:15]" },
    },
  ],
};

const WEEKS = 53;

/** A random walk, newest first, that ends with a push of `lately` in each of the last six weeks. */
function walk(seed: number, start: number, step: number, lately: number): number[] {
  let level = start;
  const levels = normals(WEEKS, seed).map((draw, week) => (level += step * draw + (week >= WEEKS - 6 ? lately : 0)));
  return rounded(levels, 2).reverse();
}

export const OWN_THERMOMETER: Example = {
  id: "thermometer-own",
  title: "A thermometer from a year's history",
  sheet: "Thermometer",
  summary: "Arrows against the week before, and colours against the last 12 months, in one formula.",
  source: `the method of ${COLUMN}. The readings are generated, and illustrative.`,
  notes: [
    "Red is among the worst 5% of the year's readings, and orange among the worst 15%. For an exchange rate, either extreme counts.",
    "Arrow and colour can disagree: a spread may be better than last week and still near its worst of the year.",
  ],
  layout: [
    [
      [
        {
          title: "The latest week",
          name: "week",
          formula: "MKT_THERMOMETER(history, indicators)",
          headers: ["Indicator", "Current", "Trend", "Previous", "Zone"],
          rows: 4,
          format: decimals(2),
          formats: { Indicator: { text: "Exchange rate" } },
        },
        {
          title: "Indicators",
          name: "indicators",
          columns: [
            { header: "Indicator", input: ["Share return", "Volatility", "Spread", "Exchange rate"] },
            { header: "Good", input: ["up", "down", "down", "up"] },
            { header: "Band", input: [0.01, 0.01, 0.05, 0.01], format: percent(0) },
            { header: "Side", input: ["low", "high", "high", "both"] },
          ],
        },
      ],
      {
        chart: "line",
        title: "The spread, %",
        x: "date",
        xFormat: FORMATS.date,
        yFormat: decimals(1),
        series: { Spread: "spread" },
      },
    ],
    {
      title: "Weekly readings, newest first",
      name: "history",
      columns: [
        {
          name: "date",
          header: "Date",
          input: oneTo(WEEKS).map((week) => toSerial({ year: 2025, month: 1, day: 10 - 7 * week })),
          format: FORMATS.date,
        },
        {
          header: "Share return",
          input: rounded(
            normals(WEEKS, 31).map((draw) => 2.2 * draw),
            2,
          ),
        },
        { header: "Volatility", input: walk(32, 20, 0.8, 0.5) },
        { name: "spread", header: "Spread", input: walk(33, 1.3, 0.04, 0.11) },
        { header: "Exchange rate", input: walk(34, 1.12, 0.01, 0) },
      ],
    },
  ],
};
