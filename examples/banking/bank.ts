// The illustrative bank that the xVA examples share.
import { PART_NAMES, PARTS } from "../../src/banking/xva/bankValue";
import { decimals, FORMATS, percent } from "../../src/sheets/looks";
import type { Example, Table } from "../kit/example";

export const METHOD =
  "the method of A. Castagna, Advances in Incremental Valuation of Financial Contracts, FinRiskAlert, 2019, which prints no figures. All inputs are illustrative.";

/** The arguments that describe the bank. */
export const WORLD = "trades, market, rate, counterparties, bank, simulation";

export const BANK_INPUTS: Example["layout"] = [
  [
    {
      title: "The bank",
      name: "bank",
      items: [
        { label: "Cash", value: -40, format: FORMATS.whole },
        { label: "Debt", value: 850, format: FORMATS.whole },
        { label: "Debt spread", value: 0.006, format: percent(2) },
        { label: "Debt term", value: 5, format: FORMATS.count },
        { name: "spread", label: "Funding spread", value: 0.012, format: percent(2) },
        { name: "premium", label: "Capital premium", value: 0.07, format: percent(2) },
        { name: "paid", label: "Market premium", value: 0.05, format: percent(2) },
        { label: "Measure", value: "real-world" },
      ],
    },
    [
      {
        title: "Simulation",
        name: "simulation",
        items: [
          { label: "Paths", value: 10_000, format: FORMATS.whole },
          { label: "Steps", value: 20, format: FORMATS.whole },
          { label: "Seed", value: 1, format: FORMATS.count },
        ],
      },
      { title: "Curve", items: [{ name: "rate", label: "Risk-free", value: 0.025, format: percent(2) }] },
    ],
  ],
  {
    title: "Its trades",
    name: "trades",
    columns: [
      { header: "Type", input: ["loan", "loan", "swap", "share", "put", "forward"] },
      { header: "Counterparty", input: ["Steelworks", "Utility", "Clearer", null, "Clearer", "Utility"] },
      { header: "Notional", input: [100, 850, -500, 0.6, 0.3, 0.2], format: decimals(1) },
      { header: "Maturity", input: [5, 5, 5, 5, 3, 2], format: FORMATS.count },
      { header: "Rate", input: [0.048, 0.034, 0.025, null, null, null], format: percent(2) },
      { header: "Underlying", input: [null, null, null, "Index", "Index", "Index"] },
      { header: "Strike", input: [null, null, null, null, 90, 105], format: FORMATS.whole },
    ],
  },
  {
    title: "Counterparties",
    name: "counterparties",
    columns: [
      { header: "Counterparty", input: ["Steelworks", "Utility", "Clearer"] },
      { name: "hazard", header: "Hazard", input: [0.03, 0.004, 0.001], format: percent(1) },
      { name: "lgd", header: "LGD", input: [0.6, 0.1, 0.6], format: percent(0) },
      { header: "Collateral", input: [null, null, 1], format: percent(0) },
      { name: "collateralSpread", header: "Collateral spread", input: [null, null, 0.001], format: percent(2) },
    ],
  },
  {
    title: "Market",
    name: "market",
    columns: [
      { header: "Underlying", input: ["Index", "rates"] },
      { header: "Price", input: [100, null], format: FORMATS.whole },
      { header: "Volatility", input: [0.2, 0.009], format: percent(1) },
      { header: "Risk premium", input: [0.04, null], format: percent(1) },
      { header: "Mean reversion", input: [null, 0.05], format: percent(1) },
    ],
  },
];

/** The first rows of the result called `result`, with costs negative, and then the `last` ones. Its columns are `step` and `amount`. */
export function bridge(result: string, last: Record<string, string>, format: string): Table {
  const parts = PART_NAMES.map((part, at) => `${PARTS[part] < 0 ? "-" : ""}${result}.value[${at + 1}]`);
  const amounts = [...parts, ...Object.values(last)];
  return {
    title: "The bridge",
    totals: [amounts.length],
    columns: [
      { name: "step", header: "Step", values: [...PART_NAMES, ...Object.keys(last)] },
      { name: "amount", header: "Amount", formula: amounts, format },
    ],
  };
}
