import { toSerial } from "../../../src/core/dates";
import { MARKET_RISKS } from "../../../src/law/parameters/market";
import { decimals, FORMATS, percent } from "../../../src/sheets/looks";
import type { Example } from "../../kit/example";
import { inputRows } from "../../kit/tables";

const { whole, date } = FORMATS;
const on = (year: number, month: number, day: number): number => toSerial({ year, month, day });

const EXPORT = inputRows(
  {
    Kennung: undefined,
    Gattung: undefined,
    Schuldner: undefined,
    Bonität: undefined,
    "Nennwert TEUR": whole,
    Fälligkeit: date,
    "Zins %": decimals(2),
    "Kurswert TEUR": whole,
    Lagerstelle: undefined,
  },
  [
    ["R-1041", "Rente", "Alpha Bank", "A", 4000, on(2030, 9, 1), 3.5, 4090, "Frankfurt"],
    ["R-1187", "Rente", "Alpha Bank", "A", 2500, on(2033, 3, 15), 3.75, 2610, "Frankfurt"],
    ["R-2230", "Rente", "Beta Energie", "BBB", 3000, on(2032, 6, 30), 4.25, 3135, "Luxemburg"],
    ["A-0310", "Aktie", "Gamma Werke", null, null, null, null, 1800, "Frankfurt"],
    ["I-0007", "Immobilie", null, null, null, null, null, 2200, "Eigenbestand"],
    ["V-0001", "Vormerkung", "Delta Bau", "BB", 500, on(2031, 1, 15), 5.5, 500, "Frankfurt"],
  ],
);

const MAPPING = inputRows(
  { Header: undefined, Column: undefined, Scale: decimals(2), Value: undefined, Means: undefined },
  [
    ["Kennung", "ID"],
    ["Gattung", "Type"],
    ["Gattung", null, null, "Rente", "fixed"],
    ["Gattung", null, null, "Aktie", "equity type 1"],
    ["Gattung", null, null, "Immobilie", "property"],
    ["Gattung", null, null, "Vormerkung", "#"],
    ["Schuldner", "Issuer"],
    ["Bonität", "Rating"],
    ["Nennwert TEUR", "Notional", 1000],
    ["Fälligkeit", "Maturity"],
    ["Zins %", "Coupon", 0.01],
    ["Kurswert TEUR", "Market value", 1000],
    ["Lagerstelle", "#"],
  ],
);

const LINES = [...MARKET_RISKS, "Diversification", "SCR market"];

export const CUSTODIAN_LIST: Example = {
  id: "custodian-list",
  title: "A custodian's list, in German and in thousands",
  sheet: "Custodian list",
  summary: "A mapping says once what each column and code means, and TABLE_MAP turns the export into an asset list.",
  source: "Delegated Regulation (EU) 2015/35, Articles 164 to 188. The export and all figures are illustrative.",
  notes: [
    "Scale turns thousands into euros, and percent into a rate. # leaves out a column (Lagerstelle), or the rows with a value (Vormerkung, an order not yet placed).",
    "Type Fonds over Aktie in the export, or rename a header: the result stops until the mapping has a line for it.",
    "Next quarter, paste the new export over this one. For a longer one, first insert rows within it.",
  ],
  layout: [
    [
      {
        title: "The market SCR, in euros",
        columns: [
          { header: "Risk", values: LINES },
          {
            name: "charge",
            header: "Charge",
            formula:
              "INDEX(SCR_PORTFOLIO(positions, today, SCR_RATE_SHOCKS(rate, 2016), 2016, , adjustment), i + 4, 2)",
            format: whole,
          },
        ],
        totals: [LINES.length],
      },
      {
        title: "Settings",
        items: [
          { name: "today", label: "Valuation date", value: on(2025, 12, 31), format: date },
          { name: "rate", label: "Risk-free rate", value: 0.025, format: percent(2) },
          { name: "adjustment", label: "Equity adjustment", value: 0.05, format: percent(1) },
        ],
      },
    ],
    { title: "The mapping", name: "mapping", columns: MAPPING },
    { title: "The custodian's export", name: "export", columns: EXPORT },
    {
      title: "The same as an asset list",
      name: "positions",
      formula: "TABLE_MAP(export, mapping)",
      headers: ["ID", "Type", "Issuer", "Rating", "Notional", "Maturity", "Coupon", "Market value"],
      rows: 5,
      format: whole,
      formats: {
        ID: { text: "R-1041" },
        Type: { text: "equity type 1" },
        Issuer: { text: "Gamma Werke" },
        Rating: { text: "BBB" },
        Maturity: date,
        Coupon: percent(2),
      },
    },
  ],
};
