// Two invented insurers, in thousands of euros, and a workbook in EIOPA's layout to value them on.
import { runBatch } from "../../library/batch";
import { DATE, tableOf } from "./assets";

const years = (count) => Array.from({ length: count }, (_, at) => at + 1);

/** Flat curves, each at its own UFR, so that both regimes' extrapolations leave them flat. */
export function eiopaSheets({ date = DATE, euro = 0.03, dollar = 0.04, va = 0.002 } = {}) {
  const stamp = date.split("-").reverse().join("_");
  const sheet = (added) => [
    [null, "Euro", "United States"],
    [null, `EUR_${stamp}_SWP`, `US_${stamp}_SWP`],
    ["Coupon_freq", 1, 1],
    ["LLP", 20, 30],
    ["Convergence", 40, 40],
    ["UFR", 100 * euro, 100 * dollar],
    ["VA", 10_000 * added, "n/a"],
    ...years(150).map((year) => [year, euro + (added * Math.min(year, 20)) / year, dollar]),
  ];
  return { RFR_spot_no_VA: sheet(0), RFR_spot_with_VA: sheet(va) };
}

/** Runs the job, and returns its table by row and column, with the record. */
export async function solvency(sheets, { regime = 2016, curves = eiopaSheets(), mapping, ...parameters } = {}) {
  const result = await runBatch(
    "solvency",
    { sheets },
    { regime, curves: { sheets: curves }, ...parameters },
    { mapping },
  );
  const keys = result.headers.map((header) => /^C\d{4}/.exec(header)?.[0] ?? header);
  const cellsOf = (row) => (keys[1] === "Value" ? row[1] : Object.fromEntries(row.map((cell, at) => [keys[at], cell])));
  const linesOf = (kind) => result.record.filter(([label]) => label === kind).map(([, text]) => text);
  return {
    ...result,
    of: Object.fromEntries(result.rows.map((row) => [row[0], cellsOf(row)])),
    warnings: linesOf("Warning"),
    linesOf,
  };
}

/** With settings changed; an undefined one is left out. */
export function withSettings(sheets, changes) {
  const settings = Object.entries({ ...Object.fromEntries(sheets.settings), ...changes });
  return { ...sheets, settings: settings.filter(([, value]) => value !== undefined) };
}

/** With each row of a table replaced by what `change` makes of it, as a record: a record, a list of them, or nothing. */
export function withRows(sheets, name, change) {
  const [headers, ...rows] = sheets[name];
  const records = rows.flatMap(
    (row) => change(Object.fromEntries(headers.map((header, at) => [header, row[at]]))) || [],
  );
  return { ...sheets, [name]: records.length ? tableOf(...records) : [headers] };
}

export const without = (sheets, ...names) =>
  Object.fromEntries(Object.entries(sheets).filter(([name]) => !names.includes(name)));

/** Each run multiplies the base's benefits, bonuses and ceded flows by its three factors. */
function group(Group, Line, term, [benefits, bonuses, ceded], runs) {
  return Object.entries({ Base: [1, 1, 1], ...runs }).flatMap(([Run, [first, second = 1, third = 1]]) =>
    years(term).map((Year) => {
      const inForce = 0.95 ** Year;
      const Discretionary = bonuses * second * inForce;
      return {
        Group,
        Line,
        Run,
        Year,
        Amount: benefits * first * inForce + Discretionary,
        Discretionary,
        Ceded: ceded * third * inForce,
      };
    }),
  );
}

const bond = (ID, Issuer, Rating, Notional, Maturity, more) => ({
  ID,
  Type: "fixed",
  Issuer,
  Rating,
  Notional,
  Maturity,
  Coupon: 0.03,
  Price: 99,
  ...more,
});
const STATE = { Sector: "government", Country: "DE" };

export const LIFE_INSURER = {
  settings: Object.entries({
    "Valuation date": DATE,
    "MCR floor": 4000,
    "Tax rate": 0.25,
    "Tax net assets": 30_000,
    "Future tax": 1000,
    "Symmetric adjustment": 0.03,
    "Runs regime": 2016,
    Timing: "end",
    VA: "yes",
    "VA 2027": 0.003,
  }),
  assets: tableOf(
    bond("G1", "Germany", "AAA", 90_000, "2037-02-15", STATE),
    bond("C1", "Ash Water", "A", 20_000, "2032-05-01"),
    bond("C2", "Elm Rail", "BBB", 12_000, "2030-09-30"),
    { ID: "E1", Type: "equity", Issuer: "Fir Foods", Country: "FR", "Market value": 9000 },
    { ID: "F1", Type: "fund", "Market value": 25_000 },
    { ID: "P1", Type: "property", Issuer: "Mill Lane", "Market value": 8000 },
    {
      ID: "S1",
      Type: "swap",
      Issuer: "Oak Bank",
      Rating: "A",
      Notional: 15_000,
      Maturity: "2045-12-31",
      Coupon: 0.031,
    },
    { ID: "K1", Type: "cash", Issuer: "Oak Bank", Rating: "A", "Market value": 6000 },
    { ID: "U1", Type: "equity", Issuer: "Index tracker", Country: "IE", "Market value": 40_000, "Unit-linked": "yes" },
  ),
  funds: tableOf(
    { Fund: "F1", ...bond("B1", "Yew Power", "AA", 800, "2031-03-31") },
    { Fund: "F1", ID: "B2", Type: "equity", Issuer: "Teak Inc", Country: "US", Currency: "USD", "Market value": 200 },
  ),
  liabilities: tableOf(
    ...group("Savings", "With-profit", 20, [8000, 1200, 0], {
      Mortality: [1.003],
      "Lapse up": [1.004, 0.99],
      "Lapse down": [1.02, 0.92],
      "Mass lapse": [1.01, 0.9],
      Expenses: [1.01, 0.97],
      CAT: [1.001],
      "Interest up": [1, 1.3],
      "Interest down": [1, 0.75],
      "Equity type 1": [1, 0.7],
      Property: [1, 0.9],
      Spread: [1, 0.8],
    }),
    ...group("Annuities", "Other life", 30, [4000, 0, 800], {
      Longevity: [1.07, 1, 1.07],
      "Lapse up": [1],
      "Lapse down": [1],
      "Mass lapse": [1],
      Expenses: [1.01],
      CAT: [1],
    }),
    ...group("Funds", "Unit-linked", 15, [-250, 0, 0], {
      Mortality: [0.99],
      "Lapse up": [0.85],
      "Lapse down": [1.1],
      "Mass lapse": [0.6],
      Expenses: [0.9],
      CAT: [0.995],
      "Equity type 1": [0.5],
    }),
  ),
  volumes: [
    ["Line", "Gross earned", "Gross prior", "Capital at risk", "Expenses"],
    ["With-profit", 9000, 8500, 20_000, null],
    ["Other life", 3000, 2000, 0, null],
    ["Unit-linked", 5000, 4800, 4000, 200],
  ],
  counterparties: [
    ["Counterparty", "Type", "Value", "Rating"],
    ["Pine Re", "reinsurance", 150, "AA"],
    ["Policyholders", "receivable", 900, null],
  ],
  other: Object.entries({ "Share capital": 10_000, "Tier 2": 5000, "Foreseeable dividends": 800, R0840: 1500 }),
  quotes: [
    ["Currency", "Date", "Maturity", "Rate", "Weight", "UFR"],
    ...[1, 5, 10, 15, 20, 30].map((year) => ["EUR", DATE, year, 0.03, { 20: 0.6, 30: 0.4 }[year] ?? null, 0.03]),
  ],
  scenarios: tableOf(
    { Scenario: "Slump", Rates: -0.005, Equity: -0.3, "Corporate spreads": 0.01 },
    { Scenario: "Long lives", Longevity: 1 },
  ),
};

const provision = (Line, Provision, amounts, share) =>
  amounts.map((Amount, at) => ({ Line, Provision, Year: at + 1, Amount, Ceded: share * Amount }));

export const NON_LIFE_INSURER = {
  settings: Object.entries({
    "Valuation date": DATE,
    Euro: 0.001,
    "MCR floor": 4000,
    "Tax rate": 0.2,
    "Tax net assets": 25_000,
    "Symmetric adjustment": 0.03,
    Timing: "middle",
    "Non-life lapse": 300,
    "Health lapse": 40,
  }),
  assets: tableOf(
    bond("G1", "Germany", "AAA", 45_000, "2029-02-15", STATE),
    bond("C1", "Ash Water", "A", 9000, "2030-05-01"),
    { ID: "E1", Type: "equity", Issuer: "Fir Foods", Country: "FR", "Market value": 4000 },
    { ID: "K1", Type: "cash", Issuer: "Oak Bank", Rating: "A", "Market value": 7000 },
  ),
  liabilities: tableOf(
    ...provision("Motor liability", "claims", [12_000, 8000, 5000, 3000], 0.25),
    ...provision("Motor liability", "premium", [2500, 1500], 0),
    ...provision("Fire", "claims", [5000, 1000], 0.3),
    ...provision("Fire", "premium", [1800], 0),
    ...provision("Medical expense", "claims", [900], 0),
    ...provision("Medical expense", "premium", [300], 0),
  ),
  volumes: [
    ["Segment", "Premium", "Last premium", "Existing premium", "Written", "Gross earned", "Gross prior", "NP cover"],
    ["Motor liability", 15_000, 14_400, 7000, 14_800, 19_200, 18_000, "yes"],
    ["Fire", 7000, 7350, 3000, 7200, 10_500, 8000, "yes"],
    ["Medical expense", 3000, 2900, 1000, 2950, 2900, 2800, null],
  ],
  counterparties: [
    ["Counterparty", "Type", "Value", "Rating", "Share"],
    ["Pine Re", "reinsurance", 400, "AA", 0.7],
    ["Larch Re", "reinsurance", 0, "BBB", 0.3],
    ["Policyholders", "receivable", 2500, null, null],
  ],
  catastrophe: tableOf(
    { Risk: "Windstorm", Amount: 15_000, Retention: 1500, Cover: 14_000 },
    { Risk: "Fire", Amount: 8000, Retention: 1000 },
    { Risk: "Motor", Amount: 50_000, Retention: 1200 },
    { Risk: "Pandemic", Event: "hospital", Amount: 60_000 },
  ),
  other: Object.entries({ "Initial funds": 8000, "Tier 1 restricted": 2000, R0030: 200, R0820: 2200 }),
  scenarios: tableOf({ Scenario: "Inflation", Rates: 0.01, Reserves: 0.1 }, { Scenario: "Storm", Loss: 5000 }),
};
