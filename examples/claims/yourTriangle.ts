import { DEVELOPMENT_LINES } from "../../src/claims/disclosure/development";
import { FACTOR_HEADERS } from "../../src/claims/factors/factorsSteps";
import { oneTo } from "../../src/core/arrays";
import { FORMATS, percent } from "../../src/sheets/looks";
import type { Column, Example, Table } from "../kit/example";
import { normals } from "../kit/generated";
import { inputRows } from "../kit/tables";
import { FACTOR, reservesSpill, riskSpill, triangleTable, valuedAt } from "./parts";

const { whole, count } = FORMATS;
const YEARS = 10;
const FIRST_YEAR = 2017;
/** A chart has this many colours. */
const CHARTED = 8;
const LINKS = oneTo(YEARS - 1);
/** The share of a year's claims that is paid at each age. */
const PATTERN = [0.3, 0.27, 0.15, 0.09, 0.06, 0.04, 0.03, 0.02, 0.012, 0.008];
const NOISE = normals(YEARS * YEARS, 17);

/** Of 2021, the fifth year, and paid in 2022. */
const LARGE_CLAIM = 1500;

const expectedClaims = (year: number): number => 8000 + 350 * year;

const CLAIMS = oneTo(YEARS).map((year) => {
  let paid = 0;
  const shares = PATTERN.slice(0, YEARS + 1 - year);
  return shares.map((share, age) => {
    const large = year === 5 && age === 1 ? LARGE_CLAIM : 0;
    const usual = expectedClaims(year) * share * (1 + 0.1 * NOISE[(year - 1) * YEARS + age]);
    return (paid += Math.round(usual + large));
  });
});

const ARGUMENTS = "triangle, date, settings, selections, exclusions";
const VALUED = `${ARGUMENTS}, origins, rate`;

function byLink(title: string, name: string, formulaAt: (age: number) => string): Table {
  const links = LINKS.map((age): Column => ({
    name: `${name}${age}`,
    header: `${12 * age} to ${12 * age + 12}`,
    formula: formulaAt(age),
    format: FACTOR,
  }));
  const origin = { header: "Origin", formula: 'IF(origin[i] = "", "", origin[i])', format: count };
  return { title, name, rows: YEARS, columns: [origin, ...links] };
}

const ratio = (age: number): string =>
  `IF(AND(N(paid${age}[i]) > 0, N(paid${age + 1}[i]) <> 0), paid${age + 1}[i] / paid${age}[i], "")`;

/** Mack's model gives a link the deviation σ / √C. */
function standing(age: number): string {
  const score = `(ratios${age}[i] - factors.average[${age}]) * SQRT(paid${age}[i]) / factors.sigma[${age}]`;
  return `IF(ratios${age}[i] = "", "", IFERROR(IF(ABS(${score}) <= band, "usual", IF(${score} > 0, "high", "low")), ""))`;
}

const RATIOS = `ratios[2:${YEARS + 1},2:${YEARS}]`;
const STANDINGS = `standings[2:${YEARS + 1},2:${YEARS}]`;
const COLOURS = { high: "red", low: "green" } as const;
const blanks = (length: number): null[] => new Array<null>(length).fill(null);

/** Each estimate lies nearer than the one before to what the year was expected to cost. */
function pastEstimates(year: number): (number | null)[] {
  return DEVELOPMENT_LINES.map((_, later) => {
    if (year < 1 || year + later >= YEARS) return null;
    const error = (0.04 * NOISE[later * YEARS + year]) / (1 + later);
    return Math.round(expectedClaims(year) * (1 + error) + (year === 5 && later > 0 ? LARGE_CLAIM : 0));
  });
}

const LAST_YEARS_TABLE: Table = {
  title: "Last year's development table",
  name: "earlier",
  columns: [
    { header: "Line", input: DEVELOPMENT_LINES },
    { header: "Earlier", input: [], format: whole },
    ...oneTo(YEARS).map((at) => ({ header: String(FIRST_YEAR + at - 2), input: pastEstimates(at - 1), format: whole })),
    { header: "Total", input: [], format: whole },
  ],
};

export const YOUR_TRIANGLE: Example = {
  id: "your-triangle",
  title: "Reserve your own triangle",
  sheet: "Your triangle",
  summary:
    "Paste a triangle, look over its link ratios, select factors, and read the liability for incurred claims, its risk adjustment and the claims development table.",
  source:
    "IFRS 17, paragraphs 40(b), 119 and 130, with the method of T. Mack (1993). The claims are generated, and illustrative.",
  notes: [
    "Paste up to ten accident years, oldest first, clear any cells left over, and set the valuation date. For a larger triangle, or for quarters, use the same formulas on a sheet of your own.",
    "A red link ratio is unusually high, and a green one unusually low, measured in standard deviations (σ) from its average. One large claim inflates 2021's first link: enter 2021 and 12 under the links to leave out, and watch the risk adjustment fall.",
    "In the development table, the estimates of past year-ends are copied from last year's table, and never recalculated. The one below it is illustrative: paste your own over it, or clear it.",
  ],
  highlights: { [RATIOS]: COLOURS, [STANDINGS]: COLOURS },
  colouredBy: { [RATIOS]: STANDINGS },
  layout: [
    [
      riskSpill("The liability", "risk", `CLAIMS_RISK(${VALUED})`),
      [
        {
          title: "Settings",
          name: "settings",
          items: [
            { label: "Confidence", value: 0.75, format: percent(1) },
            { label: "Expenses", value: 0.04, format: percent(1) },
            { label: "Tail", value: 1.02, format: FACTOR },
            { label: "Tail years", value: 3, format: count },
            { label: "Last", value: null, format: count },
            { label: "Simulations", value: null, format: whole },
          ],
        },
        {
          title: "Valuation",
          items: [
            valuedAt(FIRST_YEAR + YEARS - 1),
            { name: "rate", label: "Discount rate", value: 0.025, format: percent(2) },
            { name: "band", label: "Unusual, in σ", value: 1.25, format: FORMATS.amount },
          ],
        },
      ],
      {
        chart: "line",
        title: "Cumulative paid claims, oldest year first",
        x: "selectedAge",
        xTitle: "Age in months",
        xFormat: count,
        yFormat: whole,
        series: Object.fromEntries(oneTo(CHARTED).map((year) => [`Year ${year}`, `triangle[${year + 1},2:n]`])),
      },
    ],
    triangleTable(FIRST_YEAR, CLAIMS),
    byLink("Link ratios", "ratios", ratio),
    [
      {
        title: "Select factors",
        columns: [
          { name: "selectedAge", header: "Age", values: oneTo(YEARS).map((age) => 12 * age), format: count },
          { name: "selections", header: "Your factor", input: blanks(YEARS), format: FACTOR },
        ],
      },
      {
        title: "The factors used",
        name: "factors",
        formula: `CLAIMS_FACTORS(${ARGUMENTS})`,
        headers: [...FACTOR_HEADERS],
        rows: YEARS,
        format: FACTOR,
        formats: { Age: count, Links: count },
      },
    ],
    [
      {
        title: "Links to leave out",
        name: "exclusions",
        columns: inputRows({ Origin: count, Age: count }, [[], [], [], []]),
      },
      {
        title: "Prior estimates, for Bornhuetter-Ferguson",
        name: "origins",
        columns: inputRows({ Origin: count, Premium: whole, "Loss ratio": percent(1), Ultimate: whole }, [
          [],
          [],
          [],
          [],
        ]),
      },
    ],
    reservesSpill(`CLAIMS_RESERVE(${VALUED})`, YEARS),
    {
      title: "Claims development (IFRS 17.130)",
      name: "development",
      formula: `CLAIMS_DEVELOPMENT(${VALUED}, earlier)`,
      headers: ["Line", "Earlier", ...oneTo(YEARS).map((year) => FIRST_YEAR + year - 1), "Total"],
      rows: DEVELOPMENT_LINES.length,
      format: whole,
      formats: { Line: { text: "Carrying amount" } },
    },
    LAST_YEARS_TABLE,
    byLink("How each link ratio stands to its average", "standings", standing),
  ],
};
