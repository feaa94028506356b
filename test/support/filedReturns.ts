// Invented supervisory returns, written as records by the columns' codes.
import { CURVES, DATE, tableOf } from "./assets";
import { call, items } from "./call";

const ASSET_LABELS = {
  C0040: "Asset ID Code",
  C0060: "Portfolio",
  C0090: "Asset held in unit-linked and index-linked contracts",
  C0140: "Par amount",
  C0170: "Total Solvency II amount",
  C0200: "Issuer Name",
  C0210: "Issuer Code and type of code",
  C0230: "Issuer Sector",
  C0270: "Issuer Country",
  C0280: "Currency",
  C0290: "CIC",
  C0320: "External rating",
  C0340: "Credit quality step",
  C0360: "Duration",
  C0390: "Maturity date",
};
const DERIVATIVE_LABELS = {
  C0040: "Derivative ID Code and type of code",
  C0110: "Use of derivative",
  C0120: "Delta",
  C0131: "Notional amount of the derivative",
  C0140: "Buyer / Seller",
  C0170: "Number of contracts",
  C0240: "Solvency II value",
  C0260: "Counterparty Name",
  C0290: "External rating",
  C0310: "Credit quality step",
  C0330: "Counterparty group",
  C0370: "Currency",
  C0380: "CIC",
  C0390: "Trigger value",
  C0430: "Maturity date",
};

// prettier-ignore
export const HELD = tableOf(
  { C0040: "ISIN/G1", C0060: 2, C0090: 2, C0140: 5100, C0170: 5000 },
  { C0040: "ISIN/B1", C0060: 2, C0090: "2 - Neither unit-linked nor index-linked", C0140: 790, C0170: 800 },
  { C0040: "ISIN/B2", C0090: "Neither unit-linked nor index-linked", C0140: 300, C0170: 310 },
  { C0040: "ISIN/E1", C0090: 2, C0170: 900 },
  { C0040: "ISIN/E1", C0090: 1, C0170: 400 },
  { C0040: "CAU/L1", C0090: 2, C0140: 500, C0170: 505 },
);
// prettier-ignore
export const DESCRIBED = tableOf(
  { C0040: "ISIN/B1", C0200: "Alpha", C0210: "LEI/A", C0230: "C2011", C0270: "NL", C0280: "EUR", C0290: "LU21", C0320: "AAA", C0340: "3 - Credit quality step 3", C0360: 4, C0390: "2030-06-30" },
  { C0040: "ISIN/G1", C0200: "France", C0270: "FR", C0280: "EUR", C0290: "FR11", C0340: 1, C0360: 7, C0390: "2034-05-25" },
  { C0040: "ISIN/B2", C0200: "Alpha Finance", C0210: "LEI/A", C0280: "EUR", C0290: "XL21", C0320: "A+", C0360: 12, C0390: "9999-12-31" },
  { C0040: "ISIN/E1", C0200: "Beta", C0270: "US", C0280: "USD", C0290: "US31" },
  { C0040: "CAU/L1", C0200: "Gamma", C0280: "EUR", C0290: "XT81", C0340: 9, C0390: "2028-12-30" },
);
// prettier-ignore
export const OPEN = tableOf(
  { C0040: "Future", C0110: 2, C0131: 200, C0140: "2 - Seller", C0170: 4, C0240: -3 },
  { C0040: "Put", C0110: "Micro hedge", C0120: -0.3, C0131: 100, C0140: 1, C0240: 6 },
  { C0040: "Forward", C0110: 2, C0131: 400, C0240: 2 },
);
// prettier-ignore
export const CONTRACTS = tableOf(
  { C0040: "Future", C0260: "Dealer", C0290: "BB", C0310: 4, C0330: "Dealer Group", C0370: "USD", C0380: "USA1", C0430: "2026-03-20" },
  { C0040: "Put", C0370: "EUR", C0380: "DEC1", C0430: "2026-12-18" },
  { C0040: "Forward", C0370: "EUR", C0380: "XTE2", C0390: "EUR/USD 1.1", C0430: "2026-06-30" },
);
export const TABLES = [HELD, DESCRIBED, OPEN, CONTRACTS];
export const FX_RATES = [["USD", 0.9]];

/** The same, joined by hand. The loan runs 1,095 days, and the forward is a row for each leg. */
// prettier-ignore
export const JOINED = tableOf(
  { ID: "G1", Type: "fixed", Sector: "government", Country: "FR", Currency: "EUR", "Market value": 5000, Duration: 7 },
  { ID: "B1", Type: "fixed", Issuer: "Alpha", CQS: 3, "Market value": 800, Duration: 4 },
  { ID: "B2", Type: "fixed", Issuer: "Alpha", CQS: 2, "Market value": 310, Duration: 12 },
  { ID: "E1", Type: "equity type 1", Issuer: "Beta", Currency: "USD", "Market value": 900 },
  { ID: "E1", Type: "equity type 1", Issuer: "Beta", Currency: "USD", "Market value": 400, "Unit-linked": "yes" },
  { ID: "L1", Type: "loan", Issuer: "Gamma", "Market value": 505, Duration: 3 },
  { ID: "Future", Type: "equity future", Currency: "USD", Notional: -180, "Market value": -3 },
  { ID: "Put", Type: "equity option", Option: "put", Delta: 0.3, Notional: 100, "Market value": 6 },
  { ID: "Forward", Type: "fx forward", Currency: "USD", Notional: (2 - 400 * 1.02 ** (-181 / 365)) * 1.04 ** (181 / 365), Maturity: "2026-06-30", "Market value": 2 },
);

export function underLabels([codes, ...rows]) {
  const labels = codes.includes("C0240") || codes.includes("C0380") ? DERIVATIVE_LABELS : ASSET_LABELS;
  return [codes.map((code) => labels[code]), ...rows];
}

/** One below another, filled out as VSTACK does. */
export function stacked(...tables) {
  const rows = tables.flat();
  const length = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length }, (_, at) => row[at] ?? "#N/A"));
}

/** The arguments of SCR_PORTFOLIO and SCR_ASSETS. */
export function bookOf(positions, { filed = null, funds = null, rates = FX_RATES, fallback = null } = {}) {
  return [positions, DATE, CURVES, 2016, null, "0%", null, "EUR", null, funds, filed, rates, fallback];
}

export const scrOf = (positions, more?) => items(call("SCR_PORTFOLIO", ...bookOf(positions, more)));
