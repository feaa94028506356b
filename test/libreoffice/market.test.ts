import { auditSuite } from "../support/auditSuite";

const constant = (grid) => `{${grid.map((row) => row.map((cell) => JSON.stringify(cell)).join(",")).join(";")}}`;
const HEADERS = [
  "ID",
  "Type",
  "Issuer",
  "Sector",
  "Rating",
  "Notional",
  "Maturity",
  "Coupon",
  "Frequency",
  "Price",
  "CDS",
  "Spread",
  "Market value",
  "Currency",
  "Share price",
  "Strike",
  "Volatility",
  "Reference",
  "Reference rating",
  "Reference CDS",
];
const row = (cells) => HEADERS.map((header) => cells[header] ?? "");
const BOND = { Notional: 1000, Maturity: "2027-06-15", Coupon: 0.02, Rating: "BBB", Issuer: "Alpha" };
const OPTION = { "Share price": 45, Strike: 50, Volatility: 0.25 };
const HOME = [
  { ...BOND, ID: "F", Type: "floater", Frequency: 2, CDS: 0.01, Rating: "NR" },
  { ...BOND, ID: "C", Type: "convertible", Price: 105, ...OPTION, Sector: "covered", Rating: "AAA" },
  { ...BOND, ID: "E", Type: "eln", Price: 120, ...OPTION },
  { ...BOND, ID: "N", Type: "cln", Spread: 0.005, Reference: "Beta", "Reference rating": "BB", "Reference CDS": 0.02 },
  ...["equity type 2", "long-term equity", "property", "cash"].map((Type) => ({ ID: Type, Type, "Market value": 700 })),
];
const home = `${constant([HEADERS, ...HOME.map(row)])}, "2024-12-31"`;
const abroad = `${constant([HEADERS, ...[...HOME, { ...BOND, ID: "U", Type: "fixed", Spread: 0.01, Sector: "sovereign", Currency: "USD" }].map(row)])}, "2024-12-31"`;
const CURVES = constant([
  ["Currency", "Maturity", "Zero", "Up", "Down"],
  ["EUR", 1, 0.02, 0.035, 0.005],
  ["USD", 5, 0.04, 0.06, 0.02],
  ["EUR", 5, 0.025, 0.04, 0.012],
]);
const HEDGES = '{"Swap notional",800;"Swap years",3;"CDS notional",1000;"Equity notional",200}';

auditSuite([
  `=PORTFOLIO_VALUE(${home}, {1,0.02;5,0.025})`,
  `=PORTFOLIO_CASHFLOWS(${home}, 0.02)`,
  `=PORTFOLIO_HEDGE(${home}, 0.02)`,
  `=SCR_POSITIONS(${abroad}, ${CURVES}, 2016, {2,900;4.5,2500}, -0.02, , "EUR", ${HEDGES})`,
  '=SCR_SPREAD_FACTOR({"NR";"A";"AA"}, {0.5,12}, {"corporate";"sovereign";"covered"})',
]);
