// Work whose method is linear, or nearly so, at a usual size. Each gives the call for `n`.
import { createRequire } from "node:module";
import { cell, column, functions, seeded } from "./addIn.mjs";
import { paidTriangle, payment, VALUED } from "./claimsBooks.mjs";
import { bondPortfolio } from "./portfolio.mjs";

const { runBatch } = createRequire(import.meta.url)("../lib/index.js");

const random = seeded();
const rows = (n, row) => Array.from({ length: n }, (_, at) => row(at));
const amounts = (n) => column(rows(n, () => 1 + 100 * random()));
const table = (headers, n, row) => [headers.split(", "), ...rows(n, row)];
const asRange = (arg) => (Array.isArray(arg) ? arg : cell(arg));
const flat = ([positions, date]) => [positions, date, 0.025];
const list = Object.entries;

function prices(n, series) {
  const levels = rows(series, () => 100);
  const move = (level, at) => (levels[at] = level * Math.exp(0.02 * (random() - 0.5)));
  return [["Date", ...rows(series, (at) => `S${at}`)], ...rows(n, (at) => [30_000 + at, ...levels.map(move)])];
}

/** A swap added to a bank with six trades, on so many paths of 60 steps. */
export function newTrade(paths) {
  const headers = ["Type", "Counterparty", "Underlying", "Notional", "Maturity", "Rate", "Strike"];
  const trades = [
    ["loan", "A", "", 100, 5, 0.048, ""],
    ["loan", "B", "", 850, 5, 0.034, ""],
    ["swap", "C", "", -500, 5, 0.025, ""],
    ["share", "", "I", 0.6, 5, "", ""],
    ["put", "C", "I", 0.3, 3, "", 90],
    ["forward", "B", "I", 0.2, 2, "", 105],
  ];
  return [
    [headers, ["swap", "A", "", 200, 5, 0.026, ""]],
    [headers, ...trades],
    [
      ["Underlying", "Price", "Volatility", "Risk premium"],
      ["I", 100, 0.2, 0.04],
      ["rates", "", 0.009, ""],
    ],
    cell(0.025),
    [
      ["Counterparty", "Hazard", "LGD", "Collateral"],
      ["A", 0.03, 0.6, ""],
      ["B", 0.004, 0.1, ""],
      ["C", 0.001, 0.6, 1],
    ],
    list({ Cash: -40, Debt: 850, "Funding spread": 0.012, "Capital premium": 0.07 }),
    list({ Paths: paths }),
  ];
}

/** Groups and flows of a close: groups of ten new annual rows. */
function closeOf(n) {
  const flow = (at) => [`G${Math.floor(at / 10)}`, "new", `${2026 + (at % 10)}-12-31`, 100, 80, 1];
  return [
    table("Group", n / 10, (at) => [`G${at}`]),
    table("Group, Run, Date, Premiums, Claims, Coverage units", n, flow),
  ];
}

const FUNCTIONS = {
  CLAIMS_TRIANGLE: [10_000, (n) => [table("Accident date, Payment date, Amount", n, () => payment(random)), VALUED]],
  // The cells of a triangle, which has a side of their square root.
  CLAIMS_RESERVE: [1600, (n) => [paidTriangle(Math.round(Math.sqrt(n))), VALUED]],
  CLAIMS_FACTORS: [1600, (n) => [paidTriangle(Math.round(Math.sqrt(n))), VALUED]],
  CLAIMS_PAYMENTS: [1600, (n) => [paidTriangle(Math.round(Math.sqrt(n))), VALUED]],
  CLAIMS_DEVELOPMENT: [1600, (n) => [paidTriangle(Math.round(Math.sqrt(n))), VALUED, list({ Confidence: 0.75 })]],
  CLAIMS_RISK: [5000, (n) => [paidTriangle(10), VALUED, list({ Confidence: 0.75, Simulations: n })]],
  TABLE_MAP: [
    2000,
    (n) => [
      table("Jahr, Tod, Storno", n, (at) => [at + 1, random(), random()]),
      [
        ["Header", "Column", "Scale"],
        ["Jahr", "Time", ""],
        ["Tod", "Amount", 1000],
        ["Storno", "Amount", 1000],
      ],
    ],
  ],
  SCR_ASSETS: [500, bondPortfolio],
  SCR_DEFAULT: [
    500,
    (n) => [
      table("Counterparty, Type, Value, Rating", n, (at) => [`C${at}`, "reinsurance", 100, ["AA", "A", "BBB"][at % 3]]),
      2027,
    ],
  ],
  SCR_PREMIUM_RESERVE: [
    500,
    (n) => [
      table("Segment, Premium, Reserve, Region", n, (at) => [["Fire", "Marine"][at % 2], 100, 80, 1 + (at % 18)]),
      2027,
    ],
  ],
  SCR_LIFE: [
    10_000,
    (n) => {
      const run = (at) => ["Base", "Mortality", "Longevity", "Expenses", "Mass lapse"][Math.floor(at / 50) % 5];
      const row = (at) => [`Group ${Math.floor(at / 250)}`, run(at), 1 + (at % 50), 100 * random(), 120 * random()];
      return [table("Group, Run, Year, Premiums, Claims", n, row), 0.025];
    },
  ],
  SCR_CATASTROPHE: [
    1000,
    (n) => [
      table("Risk, Amount, Retention", n, (at) => [
        ["Fire", "Flood", "Credit default"][at % 3],
        1 + 900 * random(),
        100,
      ]),
      2027,
    ],
  ],
  MCR_TOTAL: [
    500,
    (n) => [table("Segment, Provisions, Premium", n, (at) => [["Fire", "Marine"][at % 2], 100, 80]), 420, 4, 2027],
  ],
  IFRS_CLOSE: [1000, (n) => [...closeOf(n), 0.05, "2025-12-31", "2026-12-31"]],
  SW_ZERO: [
    150,
    (n) => [column(rows(n, () => 100 * random())), column([1, 5, 20]), column([0.02, 0.022, 0.024]), 0.033],
  ],
  CURVE_PV: [600, (n) => [rows(n, () => [100 * random(), 1]), 0.02]],
  RM_COC: [15, (n) => [amounts(n), 0.02, 2027]],
  VA_RCS: [500, (n) => [table("Sector, Weight, Spread, LTAS", n, () => ["corporate", random(), 0.01, 0.012]), 2027]],
  PORTFOLIO_VALUE: [500, (n) => flat(bondPortfolio(n))],
  PORTFOLIO_CASHFLOWS: [500, (n) => flat(bondPortfolio(n))],
  PORTFOLIO_HEDGE: [500, (n) => flat(bondPortfolio(n))],
  SCR_PORTFOLIO: [2000, bondPortfolio],
  SCR_POSITIONS: [500, bondPortfolio],
  SCR_CONCENTRATION: [500, (n) => [table("Issuer, Market value, Rating", n, (at) => [`I${at}`, random(), "A"])]],
  RA_ALLOCATE: [200, (n) => [1e6, amounts(n)]],
  CSM_UNITS: [120, (n) => [amounts(n)]],
  CSM_ROLL: [120, (n) => [1e6, 0.002, amounts(n), amounts(n)]],
  GMM_ROLL: [
    120,
    (n) => [
      table("Valuation, Period, Premiums, Claims, Coverage units", n, (at) => [0, at + 1, 10, 8, 1]),
      0.02,
      0,
      0,
      12,
    ],
  ],
  PAA_ROLL: [120, (n) => [table("Premiums, Coverage, Claims incurred", n, () => [10, 1, 8])]],
  DAC_ROLL: [120, (n) => [table("Units", n, () => [1]), 1e4]],
  IFRS_GROUP: [
    1000,
    (n) => [
      table("ID, Portfolio, Issue date, Premiums, Outflows", n, (at) => [at + 1, "Term", 46_000, 100, 120 * random()]),
      0.1,
    ],
  ],
  FRTB_DELTA: [
    1000,
    (n) => [table("Class, Currency, Tenor, Sensitivity", n, (at) => ["GIRR", "EUR", 1 + (at % 3), random()]), "EUR"],
  ],
  BANK_SRISK: [100, (n) => [table("Bank, Debt, Equity, Beta", n, (at) => [`B${at}`, 900, 50, 1])]],
  XVA_CVA: [60, (n) => [table("Time, EE", n, (at) => [(at + 1) / 12, random()]), 0.02, 0.01]],
  XVA_INCREMENTAL: [2000, newTrade],
  MKT_VOLATILITY: [260, (n) => [prices(n, 1)]],
  MKT_TURBULENCE: [1000, (n) => [prices(n + 61, 10)]],
};

const CURVES = functions.SCR_RATE_SHOCKS(cell(0.025), cell(2016));
const QUOTES = [
  ["Maturity", "Rate", "Weight"],
  [1, 0.02, 0],
  [20, 0.024, 0.4],
  [30, 0.022, 0.6],
];
const PRODUCT =
  "premium, loading, acquisition_cost, term, guarantee, management_fee, expense_rate, other_expense_rate, maturity_penalty, mortality_fee_rate, first_order_loading, ra_mortality_factor, ra_lapse_factor, ra_expense_factor, cu_risk_weight, cu_reserve_weight";
const YEARS =
  "Group, Year, death_benefit_pct, mortality_rate, surrender_penalty, lapse_rate, asset_yield, risk_free, liquidity_premium";
/** Rows of groups of ten periods. */
const grouped = (headers, n, row) => table(headers, n, (at) => [`G${Math.floor(at / 10)}`, ...row(1 + (at % 10))]);
const submission = (n) => table("ID, SCR", n, (at) => [`R${at}`, Math.round(1.1 * random())]);

const JOBS = {
  reserves: [
    10_000,
    (n) => [
      table("Segment, Accident date, Payment date, Amount", n, (at) => [`S${at % (n / 2000)}`, ...payment(random)]),
      {
        segments: table("Segment, Confidence", n / 2000, (at) => [`S${at}`, 0.75]),
        ...{ curves: 0.03, start: "2025-12-31", end: VALUED },
      },
    ],
  ],
  close: [
    2000,
    (n) => {
      const [groups, flows] = closeOf(n);
      return [flows, { groups, curves: 0.05, start: "2025-12-31", end: "2026-12-31" }];
    },
  ],
  csm: [2000, (n) => [grouped("Group, Period, Opening, Rate, Coverage units", n, (period) => [period, 100, 0.02, 1])]],
  gmm: [
    1000,
    (n) => [
      grouped("Group, Valuation, Period, Premiums, Claims, Coverage units", n, (period) => [0, period, 10, 8, 1]),
      { curve: 0.02 },
    ],
  ],
  paa: [1000, (n) => [grouped("Group, Period, Premiums, Coverage", n, (period) => [period, 10, 1])]],
  vfa: [
    200,
    (n) => [
      grouped(`${YEARS}, ${PRODUCT}`, n, (year) => [
        year,
        0.25,
        0.002,
        0.02,
        0.05,
        0.03,
        0.015,
        0.005,
        1e5,
        0.04,
        0.01,
        10,
        0.005,
        0.01,
        0.004,
        0.0005,
        0.001,
        0.0008,
        0.25,
        0.6,
        0.4,
        0.1,
        0.995,
        0.005,
      ]),
    ],
  ],
  ra: [500, (n) => [table("Group, VaR, Years", n, (at) => [`G${at}`, 150, 10]), { confidence: 0.75 }]],
  "market-scr": [2000, (n) => [bondPortfolio(n)[0], { valuation_date: "2024-12-31", regime: 2016, curves: CURVES }]],
  curves: [
    200,
    (n) => [
      grouped("Currency, Date, Maturity, Rate, UFR", n, (year) => [45_657, year, 0.02 + 1e-4 * random(), 0.033]),
      { regime: 2016 },
    ],
  ],
  impact: [
    500,
    (n) => [
      grouped("Book, Year, Liabilities, Assets, SCR", n, (year) => [year, 100, 110, 9]),
      { quotes: QUOTES, ufr: 0.033 },
    ],
  ],
  sensitivity: [200, (n) => [table("term", n, (at) => [1 + at / 100]), { formula: "RA_VAR(150, 0.75, term)" }]],
  compare: [2000, (n) => [submission(n), { earlier: submission(n) }]],
};

async function runWhole(job, ...args) {
  const { rejected } = await runBatch(job, ...args);
  if (rejected.length) throw new Error(rejected[0].cause);
}

export const WORKLOADS = [
  ...list(FUNCTIONS).map(([name, [usual, inputs]]) => ({
    name,
    usual,
    inputs: (n) => inputs(n).map(asRange),
    run: (args) => functions[name](...args),
  })),
  // The arguments of the function that it asks come as one.
  {
    name: "AUDIT_WARNINGS",
    usual: 500,
    inputs: bondPortfolio,
    run: (args) => functions.AUDIT_WARNINGS("SCR_PORTFOLIO", args),
  },
  ...list(JOBS).map(([name, [usual, inputs]]) => ({ name, usual, inputs, run: (args) => runWhole(name, ...args) })),
];
