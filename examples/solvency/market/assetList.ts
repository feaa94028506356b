import type { Cell } from "../../../src/cells/cell";
import { toSerial } from "../../../src/core/dates";
import { MARKET_RISKS } from "../../../src/law/parameters/market";
import type { PositionHeader } from "../../../src/pricing/positions/positionColumns";
import { decimals, FORMATS, percent } from "../../../src/sheets/looks";
import type { Column, Example } from "../../kit/example";
import { amountWidth } from "../amountWidth";
import { shocked } from "./shockedRates";

type Terms = Partial<Record<PositionHeader, Cell>>;

const { whole, count, date } = FORMATS;
const on = (year: number, month: number, day: number): number => toSerial({ year, month, day });

// prettier-ignore
const SECURITIES: Terms[] = [
  { ID: "France 2035", Type: "fixed", Issuer: "France", Sector: "government", Country: "FR", Currency: "EUR", Notional: 42_000, Maturity: on(2035, 5, 25), Coupon: 0.032, Price: 98.4 },
  { ID: "Treasury 2032", Type: "fixed", Issuer: "United States", Sector: "government", Rating: "AA+", Country: "US", Currency: "USD", Notional: 14_000, Maturity: on(2032, 11, 15), Coupon: 0.04, Price: 100.2 },
  { ID: "Alpha covered", Type: "fixed", Issuer: "Alpha Bank", Sector: "covered", Rating: "AAA", Country: "DE", Currency: "EUR", Notional: 12_000, Maturity: on(2031, 3, 10), Coupon: 0.0275, Price: 99.6 },
  { ID: "Alpha senior", Type: "fixed", Issuer: "Alpha Bank", Rating: "A", Country: "DE", Currency: "EUR", Notional: 2_500, Maturity: on(2030, 9, 1), Coupon: 0.035, Price: 101.1 },
  { ID: "Toll road loan", Type: "loan", Sector: "infrastructure", Country: "ES", Currency: "EUR", Duration: 8.5, "Market value": 2_000 },
  { ID: "Office", Type: "property", Country: "NL", Currency: "EUR", "Market value": 6_000 },
  { ID: "Balanced fund", Type: "fund", Currency: "EUR", "Market value": 9_000 },
  { ID: "Bank account", Type: "cash", Currency: "EUR", "Market value": 2_500 },
];
// prettier-ignore
const DERIVATIVES: Terms[] = [
  { ID: "Receiver swap", Type: "swap", Currency: "EUR", Notional: 16_000, Maturity: on(2050, 12, 31), Coupon: 0.031 },
  { ID: "Dollar hedge", Type: "fx forward", Currency: "USD", Notional: -9_000, Maturity: on(2026, 6, 30), "Market value": 60 },
];
// prettier-ignore
const FUND_ROWS: Terms[] = [
  { Fund: "Balanced fund", ID: "Alpha 2029", Type: "fixed", Issuer: "Alpha Bank", Rating: "A", Country: "DE", Currency: "EUR", Duration: 3.4, "Market value": 60_000 },
  { Fund: "Balanced fund", ID: "Beta 2033", Type: "fixed", Issuer: "Beta Power", Rating: "BBB", Country: "IT", Currency: "EUR", Duration: 6.3, "Market value": 50_000 },
  { Fund: "Balanced fund", ID: "Gamma shares", Type: "equity", Issuer: "Gamma", Country: "US", Currency: "USD", "Market value": 50_000 },
  { Fund: "Balanced fund", ID: "Delta shares", Type: "equity", Issuer: "Delta", Country: "IN", Currency: "INR", "Market value": 20_000 },
];

const TERM_FORMATS: Partial<Record<PositionHeader, string>> = {
  Maturity: date,
  Coupon: percent(2),
  Price: decimals(2),
  Duration: decimals(1),
};

function inputColumns(rows: Terms[], headers: PositionHeader[]): Column[] {
  return headers.map((header) => ({
    header,
    input: rows.map((row) => row[header] ?? null),
    format: TERM_FORMATS[header] ?? whole,
  }));
}

const YEARS = [1, 5, 10, 20, 30];
const LINES = [...MARKET_RISKS, "Diversification", "SCR market"];

function call(name: string, positions = "positions"): string {
  return `${name}(${positions}, today, curves, 2016, owed, adjustment, , "EUR", , funds)`;
}

/** The lines from Interest down to the SCR. */
function charges(name: string, header: string, positions?: string): Column {
  return { name, header, formula: `INDEX(${call("SCR_PORTFOLIO", positions)}, i + 4, 2)`, format: whole };
}

export const ASSET_LIST: Example = {
  id: "asset-list",
  title: "An insurer's asset list, with a fund and hedges",
  sheet: "Asset list",
  summary:
    "A fund is looked through, a swap offsets long liabilities, and a forward hedges the dollars that the liabilities do not need.",
  source:
    "Delegated Regulation (EU) 2015/35, Articles 84 and 164 to 188. All figures are illustrative, in thousands of euros at spot.",
  notes: [
    "The liabilities run longer than the bonds, so a fall in rates is the risk. The swap gains when rates fall.",
    "Only dollar assets less dollar liabilities bear the currency shock. Make the forward larger, and the charge rises again.",
    "The fund's rows are scaled to the holding. Its Alpha Bank bond joins the insurer's own in one name; the covered bond stays apart.",
  ],
  columnWidth: amountWidth(),
  layout: [
    [
      {
        title: "The market SCR",
        columns: [
          { name: "risk", header: "Risk", values: LINES },
          charges("open", "Unhedged", `positions[1:${SECURITIES.length + 1}]`),
          charges("hedged", "Hedged"),
        ],
        totals: [LINES.length],
      },
      {
        chart: "column",
        title: "Charges before and after the derivatives",
        x: "risk[1:6]",
        yFormat: whole,
        series: { Unhedged: "open[1:6]", Hedged: "hedged[1:6]" },
      },
    ],
    {
      title: "Each position's own losses. A gain is negative",
      name: "losses",
      formula: call("SCR_ASSETS"),
      headers: [
        "ID",
        "Fund",
        "Class",
        "Method",
        "Market value",
        "Interest up",
        "Interest down",
        "Equity",
        "Property",
        "Spread",
        "Currency",
        "Note",
      ],
      rows: SECURITIES.length - 1 + FUND_ROWS.length + DERIVATIVES.length,
      format: whole,
      formats: {
        ID: { text: "Treasury 2032" },
        Fund: { text: "Balanced fund" },
        Class: { text: "fx forward" },
        Method: { text: "sensitivity" },
        Note: { text: "Art. 176" },
      },
    },
    {
      title: "Positions. What is sold has a negative Notional",
      name: "positions",
      columns: inputColumns(
        [...SECURITIES, ...DERIVATIVES],
        [
          "ID",
          "Type",
          "Issuer",
          "Sector",
          "Rating",
          "Country",
          "Currency",
          "Notional",
          "Maturity",
          "Coupon",
          "Price",
          "Duration",
          "Market value",
        ],
      ),
    },
    {
      title: "What the whole fund holds",
      name: "funds",
      columns: inputColumns(FUND_ROWS, [
        "Fund",
        "ID",
        "Type",
        "Issuer",
        "Rating",
        "Country",
        "Currency",
        "Duration",
        "Market value",
      ]),
    },
    {
      title: "Liabilities",
      name: "owed",
      columns: [
        { header: "Currency", input: ["EUR", "EUR", "EUR", "EUR", "USD", "USD"] },
        { header: "Time", input: [5, 10, 20, 30, 3, 8], format: count },
        { header: "Amount", input: [20_000, 24_000, 30_000, 22_000, 4_000, 4_500], format: whole },
      ],
    },
    {
      title: "Curves",
      name: "curves",
      columns: [
        { header: "Currency", values: ["EUR", "USD"].flatMap((currency) => YEARS.map(() => currency)) },
        { name: "year", header: "Maturity", values: [...YEARS, ...YEARS], format: count },
        {
          name: "zero",
          header: "Zero",
          input: [0.021, 0.025, 0.029, 0.032, 0.032, 0.034, 0.035, 0.038, 0.042, 0.041],
          format: percent(2),
        },
        shocked("Up", 3),
        shocked("Down", 4),
      ],
    },
    {
      title: "Settings",
      items: [
        { name: "today", label: "Valuation date", value: on(2025, 12, 31), format: date },
        { name: "adjustment", label: "Symmetric adjustment", value: 0.05, format: percent(1) },
      ],
    },
  ],
};
