import type { Cell } from "../../../src/cells/cell";
import { toSerial } from "../../../src/core/dates";
import { MARKET_RISKS } from "../../../src/law/parameters/market";
import { decimals, FORMATS, percent } from "../../../src/sheets/looks";
import type { Example, Table } from "../../kit/example";
import { amountWidth } from "../amountWidth";
import { shocked } from "./shockedRates";

const { whole, count, date } = FORMATS;
const on = (year: number, month: number, day: number): number => toSerial({ year, month, day });

/** `formats` has each column's header, in order. */
function filed(title: string, name: string, formats: Record<string, string>, rows: Cell[][]): Table {
  const columns = Object.entries(formats).map(([header, format], at) => ({
    header,
    format,
    input: rows.map((row) => row[at]),
  }));
  return { title, name, columns };
}

const HELD = filed("S.06.02: positions held", "held", { "Asset ID Code": count, "Total Solvency II amount": whole }, [
  ["France 2034", 52_000],
  ["Hesse 2030", 9_000],
  ["Alpha floater", 4_000],
  ["Beta shares", 6_000],
  ["Gamma loan", 2_000],
  ["Delta note", 500],
]);

// prettier-ignore
const DESCRIBED = filed(
  "S.06.02: information on assets",
  "described",
  { "Asset ID Code": count, "Issuer name": count, "Issuer country": count, Currency: count, CIC: count, "Credit quality step": count, Duration: decimals(1), "Maturity date": date },
  [
    ["France 2034", "France", "FR", "EUR", "FR11", 1, 7.6, on(2034, 11, 25)],
    ["Hesse 2030", "Hesse", "DE", "EUR", "DE13", 1, 4.3, on(2030, 7, 5)],
    ["Alpha floater", "Alpha Bank", "NL", "EUR", "LU21", 3, 0.2, on(2031, 3, 15)],
    ["Beta shares", "Beta", "US", "USD", "US31", null, null, null],
    ["Gamma loan", "Gamma Works", "IT", "EUR", "XT81", 9, null, on(2029, 12, 31)],
    ["Delta note", "Delta Bank", "FR", "EUR", "XL54", 2, 3.1, on(2029, 6, 30)],
  ],
);

// prettier-ignore
const DERIVATIVES = filed(
  "S.08.01: both of its tables, side by side",
  "derivatives",
  { "Derivative ID Code": count, "Notional amount of the derivative": whole, "Buyer/Seller": count, "Solvency II value": whole, Currency: count, CIC: count, "Trigger value": count, "Maturity date": date },
  [
    ["Index future", 2_400, "2 - Seller", -15, "USD", "USA1", null, on(2026, 3, 20)],
    ["Payer swap", 20_000, "3 - FX-FL", 180, "EUR", "XTD1", null, on(2035, 12, 31)],
    ["Dollar hedge", 4_000, null, 25, "EUR", "XTE2", "USD 1.18", on(2026, 6, 30)],
  ],
);

const YEARS = [1, 5, 10, 20];
const LINES = [...MARKET_RISKS, "Diversification", "SCR market"];

function scr(furtherTables: string): string {
  return `SCR_PORTFOLIO(held, today, curves, 2016, , adjustment, , "EUR", , , ${furtherTables}, rates, "prudent")`;
}

const WITH_DERIVATIVES = scr("VSTACK(described, derivatives)");

export const FILED_RETURNS: Example = {
  id: "filed-returns",
  title: "The market SCR from S.06.02 and S.08.01, as filed",
  sheet: "Filed returns",
  summary:
    "The list of assets and the open derivatives are read as they are filed, and the fallback takes a note that cannot be valued.",
  source:
    "Delegated Regulation (EU) 2015/35, Articles 164 to 188, and Implementing Regulation (EU) 2023/894. All figures are illustrative, in thousands.",
  notes: [
    "A notional is filed without a sign: Buyer/Seller gives the direction. The forward sells the currency in its trigger.",
    "The floater's spread charge goes by its maturity, not its duration. Hesse is a listed region, and exempt.",
    "The structured note's CIC does not say how to value it. The fallback shocks it as type 2 equity; without that, it is refused.",
  ],
  columnWidth: amountWidth(),
  layout: [
    [
      [
        {
          title: "The market SCR",
          columns: [
            { name: "risk", header: "Risk", values: LINES },
            { name: "open", header: "Assets alone", formula: `INDEX(${scr("described")}, i + 4, 2)`, format: whole },
            {
              name: "hedged",
              header: "With derivatives",
              formula: `INDEX(${WITH_DERIVATIVES}, i + 4, 2)`,
              format: whole,
            },
          ],
          totals: [LINES.length],
        },
        {
          title: "What took the fallback",
          items: [{ label: "Market value", formula: `INDEX(${WITH_DERIVATIVES}, 13, 2)`, format: whole }],
        },
      ],
      {
        chart: "column",
        title: "Charges before and after the derivatives",
        x: "risk[1:6]",
        yFormat: whole,
        series: { "Assets alone": "open[1:6]", "With derivatives": "hedged[1:6]" },
      },
    ],
    HELD,
    DESCRIBED,
    DERIVATIVES,
    {
      title: "Curves",
      name: "curves",
      columns: [
        { header: "Currency", values: ["EUR", "USD"].flatMap((currency) => YEARS.map(() => currency)) },
        { name: "year", header: "Maturity", values: [...YEARS, ...YEARS], format: count },
        {
          name: "zero",
          header: "Zero",
          input: [0.021, 0.025, 0.029, 0.032, 0.034, 0.035, 0.038, 0.042],
          format: percent(2),
        },
        shocked("Up", 3),
        shocked("Down", 4),
      ],
    },
    { title: "One unit, in euros", name: "rates", items: [{ label: "USD", value: 0.85, format: decimals(4) }] },
    {
      title: "Settings",
      items: [
        { name: "today", label: "Valuation date", value: on(2025, 12, 31), format: date },
        { name: "adjustment", label: "Symmetric adjustment", value: 0.05, format: percent(1) },
      ],
    },
  ],
};
