import { FORMATS, percent } from "../../src/sheets/looks";
import type { Example } from "../kit/example";
import { reservesSpill, riskSpill, triangleTable, valuedAt } from "./parts";
import { MERZ_WUTHRICH, TAYLOR_ASHE } from "./publishedTriangles";

const { whole, count } = FORMATS;
const SECOND_HAND =
  "The triangle and its years are from chainladder-python's sample data, and the published figures from that package's and R's ChainLadder's manuals.";

export const MACK: Example = {
  id: "mack",
  title: "Mack's error on the Taylor-Ashe triangle",
  sheet: "Mack",
  columnWidth: 116,
  summary: "The chain ladder's reserves and their standard errors, and the risk adjustment that follows from them.",
  source: `T. Mack, ASTIN Bulletin 23, 1993, on the claims of G. Taylor and F. Ashe, Journal of Econometrics 23, 1983. ${SECOND_HAND}`,
  notes: [
    "The newest year has one cell to go on, and so has the largest error. The total is more than the root of the years' squares, since they share their factors.",
    "Mack takes the claims to be settled after ten years. The warning below points out that they were still growing.",
    "Mack gives a mean and a deviation, but no distribution. Below, a lognormal and a bootstrap each supply one. Nothing is discounted.",
  ],
  layout: [
    [
      [
        {
          title: "Mack's standard error",
          columns: [
            { name: "year", header: "Origin", formula: "reserves.origin[i]", format: count },
            { name: "error", header: "Calculated", formula: "reserves.mackError[i]", format: whole },
            {
              header: "Published",
              printed: [0, 75535, 121699, 133549, 261406, 411010, 558317, 875328, 971258, 1363155],
              of: "error",
              format: whole,
            },
          ],
        },
        {
          title: "All years",
          items: [{ label: "Mack error", formula: "lognormal.mackError", printed: 2447095, format: whole }],
        },
      ],
      {
        chart: "column",
        title: "Reserve and its error",
        x: "year",
        yFormat: whole,
        series: { Reserve: "reserves.reserve", Error: "error" },
      },
    ],
    [
      {
        title: "Assumptions",
        items: [valuedAt(2010)],
      },
      {
        title: "Settings",
        name: "settings",
        items: [
          { label: "Confidence", value: 0.75, format: percent(1) },
          { label: "Simulations", value: 10_000, format: whole },
        ],
      },
    ],
    [
      riskSpill("Lognormal", "lognormal", "CLAIMS_RISK(triangle, date, settings[1,1:2])"),
      riskSpill("Bootstrap", "bootstrap", "CLAIMS_RISK(triangle, date, settings)"),
    ],
    reservesSpill("CLAIMS_RESERVE(triangle, date)", TAYLOR_ASHE.length),
    triangleTable(2001, TAYLOR_ASHE),
  ],
};

export const ONE_YEAR_ERROR: Example = {
  id: "one-year-error",
  title: "Merz and Wüthrich's one-year error",
  sheet: "One-year error",
  summary:
    "How far the estimate of the ultimate may move in the next twelve months, beside Mack's error to the last payment.",
  source: `M. Merz and M. Wüthrich, CAS E-Forum, Fall 2008. ${SECOND_HAND}`,
  notes: [
    "Solvency II's reserve risk looks one year ahead. IFRS 17's risk adjustment covers the whole run-off, for which Mack's error is the measure.",
    "A year with one link left shows all its risk within the year, so its two errors are equal.",
  ],
  layout: [
    [
      [
        {
          title: "One-year error",
          columns: [
            { name: "year", header: "Origin", formula: "reserves.origin[i]", format: count },
            { name: "error", header: "Calculated", formula: "reserves.oneYearError[i]", format: whole },
            {
              header: "Published",
              printed: [0, 566, 1487, 3923, 9723, 28443, 20954, 28119, 53321],
              of: "error",
              format: whole,
            },
          ],
        },
        {
          title: "All years",
          items: [
            { label: "One-year error", formula: "risk.oneYearError", printed: 81081, format: whole },
            { label: "Of the reserve", formula: "risk.oneYearError / risk.reserve", format: percent(1) },
            { label: "Of Mack's error", formula: "risk.oneYearError / risk.mackError", format: percent(1) },
          ],
        },
      ],
      {
        chart: "column",
        title: "Standard errors",
        x: "year",
        yFormat: whole,
        series: { "One year": "error", "To ultimate": "reserves.mackError" },
      },
    ],
    [
      riskSpill("All years together", "risk", 'CLAIMS_RISK(triangle, date, {"Confidence",0.75})'),
      { title: "Assumptions", items: [valuedAt(2009)] },
    ],
    reservesSpill("CLAIMS_RESERVE(triangle, date)", MERZ_WUTHRICH.length),
    triangleTable(2001, MERZ_WUTHRICH),
  ],
};
