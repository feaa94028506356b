// An invented life insurer, in thousands of euros: with-profit savings, annuities in payment and unit-linked funds.
import { oneTo } from "../../../src/core/arrays";
import { QUOTES, TEMPLATE_DATE } from "./market";
import { bond, cash, share, stateBond, tableOf } from "./rows";
import type { Entry, SampleInsurer } from "./rows";

type Parts = [guaranteed: number, bonuses?: number, ceded?: number];

/** The share of the policies that is still in force a year later. */
const PERSISTENCY = 0.95;

const toTenths = (amount: number): number => Math.round(10 * amount) / 10;

/** In place of a projection model: the flows of a year run off with the policies, and each run multiplies their parts. */
function group(
  Group: string,
  Line: string,
  term: number,
  flows: Required<Parts>,
  runs: Record<string, Parts>,
): Entry[] {
  return Object.entries<Parts>({ Base: [1], ...runs }).flatMap(([Run, factors]) =>
    oneTo(term).map((Year) => {
      const [guaranteed, bonuses, ceded] = flows.map((flow, at) => flow * (factors[at] ?? 1) * PERSISTENCY ** Year);
      return {
        Group,
        Line,
        Run,
        Year,
        Amount: toTenths(toTenths(guaranteed) + toTenths(bonuses)),
        Discretionary: toTenths(bonuses),
        Ceded: toTenths(ceded),
      };
    }),
  );
}

export const LIFE_INSURER: SampleInsurer = {
  settings: Object.entries({
    "Valuation date": TEMPLATE_DATE,
    Currency: "EUR",
    "MCR floor": 4000,
    "Tax rate": 0.25,
    "Tax net assets": 16_000,
    "Future tax": 500,
    "Symmetric adjustment": 0.03,
    "Runs regime": 2016,
    Timing: "end",
    VA: "yes",
    "VA 2027": 0.003,
  }),
  assets: tableOf(
    stateBond("G1", "Germany", "DE", "AAA", 34_000, "2035-02-15", 0.0275, 101.4),
    bond("C1", "Ash Water", "A", 5000, "2032-05-01", 0.03, 98.1),
    bond("C2", "Elm Rail", "BBB", 4000, "2030-09-30", 0.035, 99.6),
    bond("C3", "Birch Telecom", "BBB", 4000, "2033-06-15", 0.04, 101.2),
    bond("C4", "Rowan Pharma", "AA", 6000, "2036-11-20", 0.0325, 99.4),
    bond("C5", "Alder Grid", "A", 5000, "2034-01-31", 0.035, 100.3),
    stateBond("G2", "France", "FR", "AA", 24_000, "2030-05-25", 0.025, 98.7),
    stateBond("G3", "Austria", "AT", "AA", 16_000, "2031-06-20", 0.024, 97.9),
    share("E1", "Fir Foods", "FR", 3000),
    share("E2", "Hazel Software", "NL", 3000),
    { ID: "F1", Type: "fund", Issuer: "Balanced fund", "Market value": 15_000 },
    { ID: "P1", Type: "property", Issuer: "Mill Lane", "Market value": 9000 },
    { ID: "S1", Type: "swap", Issuer: "Oak Bank", Rating: "A", Notional: 4000, Maturity: "2045-12-31", Coupon: 0.028 },
    cash("K1", "Oak Bank", "A", 6000),
    { ...share("U1", "Index tracker", "IE", 40_000), "Unit-linked": "yes" },
  ),
  funds: tableOf(
    ...[
      bond("B1", "Yew Power", "AA", 400, "2031-03-15", 0.03, 100.2),
      bond("B2", "Maple Ports", "A", 350, "2029-10-01", 0.025, 97.8),
      { ...share("B3", "Teak Inc", "US", 150), Currency: "USD" },
      share("B4", "Linden Motors", "DE", 100),
    ].map((holding) => ({ Fund: "F1", ...holding })),
  ),
  liabilities: tableOf(
    ...group("Savings", "With-profit", 20, [7400, 600, 0], {
      Mortality: [1.003],
      "Lapse up": [1.004, 0.99],
      "Lapse down": [1.07, 0.92],
      "Mass lapse": [1.01, 0.9],
      Expenses: [1.02, 0.97],
      CAT: [1.001],
      "Interest up": [1, 1.3],
      "Interest down": [1, 0.75],
      "Equity type 1": [1, 0.8],
      Property: [1, 0.9],
      Spread: [1, 0.85],
    }),
    ...group("Annuities", "Other life", 30, [4000, 0, 800], {
      Longevity: [1.1, 1, 1.1],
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
      "Equity type 1": [0.6],
    }),
  ),
  volumes: [
    ["Line", "Gross earned", "Gross prior", "Capital at risk", "Expenses"],
    ["With-profit", 9000, 8500, 20_000, null],
    ["Other life", 3000, 2800, 0, null],
    ["Unit-linked", 5000, 4800, 4000, 200],
  ],
  counterparties: [
    ["Counterparty", "Type", "Value", "Rating"],
    ["Pine Re", "reinsurance", 150, "AA"],
    ["Policyholders", "receivable", 900, null],
  ],
  other: Object.entries({ "Share capital": 10_000, "Tier 2": 3000, "Foreseeable dividends": 800, R0840: 1500 }),
  quotes: QUOTES,
  scenarios: tableOf(
    { Scenario: "Slump", Rates: -0.005, Equity: -0.3, "Corporate spreads": 0.01, Property: -0.15 },
    { Scenario: "Long lives", Longevity: 1 },
  ),
};
