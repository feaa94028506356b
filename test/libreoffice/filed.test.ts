import { tableOf } from "../support/assets";
import { auditSuite } from "../support/auditSuite";
import { bookOf, CONTRACTS, DESCRIBED, HELD, JOINED, OPEN, stacked } from "../support/filedReturns";

const written = (cell) => (cell === null ? "" : JSON.stringify(cell === "#N/A" ? "" : cell));
const constant = (grid) => `{${grid.map((row) => row.map(written).join(",")).join(";")}}`;
const formula = (name, ...book) =>
  `=${name}(${bookOf(...book)
    .map((arg) => (Array.isArray(arg) ? constant(arg) : written(arg)))
    .join(", ")})`;

const CONTRACT = { C0131: 300, C0240: 4, C0370: "USD", C0430: "2028-06-30" };
const SWAPS = tableOf(
  { ...CONTRACT, C0040: "Payer", C0140: 3, C0380: "XTD1" },
  { ...CONTRACT, C0040: "Basis", C0140: 6, C0380: "XTD1" },
  { ...CONTRACT, C0040: "Pesos", C0380: "XTE2", C0390: "MXN" },
);
const UNTREATED = tableOf(
  { ID: "Note", CIC: "XL54", "Market value": 100 },
  { ID: "Tranche", CIC: "XL64", "Market value": 60 },
  { ID: "Short", CIC: "XL21", "Market value": -30 },
  { ID: "Forward", CIC: "XTE2", Currency: "MXN", Notional: -80, Maturity: "2026-03-14", "Hedge status": "not rolled" },
  { ID: "Fund", CIC: "LU41", "Market value": 50 },
);
const funds = tableOf(
  { Fund: "Fund", ID: "Bond", CIC: "MX21", Currency: "MXN", "Market value": 500, Duration: 4 },
  { Fund: "Fund", ID: "Swap", CIC: "XTD2", Notional: -300, "Market value": 8 },
);

auditSuite([
  formula("SCR_ASSETS", HELD, { filed: stacked(DESCRIBED, OPEN, CONTRACTS) }),
  formula("SCR_PORTFOLIO", JOINED.slice(0, 2), { filed: SWAPS, fallback: "prudent" }),
  formula("SCR_PORTFOLIO", UNTREATED, { funds, rates: null, fallback: "prudent" }),
]);
