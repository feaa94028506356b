// Two insurers that are small enough to work out on paper, on a flat curve of 3%. Every expected figure is derived here.
import { DATE } from "../support/assets";
import { solvency, withSettings } from "../support/insurers";

const v = (years, rate = 0.03) => (1 + rate) ** -years;
const combined = (a, b, correlation) => Math.sqrt(a * a + b * b + 2 * correlation * a * b);

function expectFigures(actual, expected) {
  for (const [item, amount] of Object.entries(expected))
    expect([item, actual[item]]).toEqual([item, expect.closeTo(amount, 7)]);
}

const LIFE = {
  settings: Object.entries({
    "Valuation date": DATE,
    "MCR floor": 10,
    "Tax rate": 0.25,
    "Tax net assets": 500,
    "Symmetric adjustment": 0.12,
    "Runs regime": 2016,
  }),
  assets: [
    ["ID", "Type", "Issuer", "Rating", "Country", "Market value"],
    ["K", "cash", "Bank", "A", null, 1000],
    ["E", "equity", "Firm", null, "FR", 200],
  ],
  liabilities: [
    ["Group", "Line", "Run", "Time", "Amount", "Discretionary"],
    ["G", "With-profit", "Base", 2, 600, 100],
    ["G", null, "Longevity", 2, 620, 90],
    ["G", null, "Expenses", 2, 610, 100],
    ["G", null, "Equity type 1", 2, 560, 60],
  ],
  volumes: [
    ["Line", "Gross earned", "Gross prior", "Capital at risk"],
    ["With-profit", 100, 100, 2000],
  ],
  counterparties: [["Counterparty", "Type", "Value"]],
  other: [
    ["Tier 2", 50],
    ["Foreseeable dividends", 20],
  ],
};

test("a life insurer, from its best estimate to its ratio", async () => {
  const bestEstimate = 600 * v(2);
  // At two years, rates fall by 65% (DR Art. 167). The gross figure leaves the bonuses at their value before the shock.
  const interest = (amount) => amount * (v(2, 0.03 * 0.35) - v(2));
  // The adjustment is held to 10%. The shares are the whole asset base, and unrated.
  const equity = 0.49 * 200;
  const concentration = 0.73 * (200 - 0.015 * 200);
  const market = Math.hypot(combined(interest(500), equity, 0.5), concentration);
  const netMarket = Math.hypot(combined(interest(600), equity - 40 * v(2), 0.5), concentration);
  const counterparty = 3 * 1000 * Math.sqrt(0.0005 * 0.9995);
  const [life, netLife] = [30, 20].map((longevity) => combined(longevity, 10, 0.25) * v(2));
  const basic = (m, l) => Math.sqrt(m * m + l * l + counterparty ** 2 + 0.5 * (m * l + (m + l) * counterparty));
  const adjustment = basic(netMarket, netLife) - basic(market, life);
  const operational = 0.04 * 100;
  // The one payment is worth 3% more after a year, and so is the SCR that follows it.
  const riskMargin = 0.06 * (netLife + operational) * (v(1) + 1.03 * v(2));
  const beforeTax = 1200 - bestEstimate - riskMargin - 50;
  const tax = 0.25 * (beforeTax - 500);
  const scr = basic(market, life) + operational + adjustment - tax;
  const ownFunds = beforeTax - tax - 20 + 50;

  expectFigures((await solvency(LIFE)).of, {
    Assets: 1200,
    "Best estimate": bestEstimate,
    "Risk margin": riskMargin,
    "Deferred tax": tax,
    Market: market,
    Default: counterparty,
    Life: life,
    "Provisions adjustment": adjustment,
    "Tax adjustment": -tax,
    SCR: scr,
    MCR: 0.25 * scr,
    "Own funds": ownFunds,
    "SCR ratio": ownFunds / scr,
  });
  const { of: mcr } = await solvency(LIFE, { view: "S.28.01" });
  expect(mcr.R0200.C0040).toBeCloseTo((0.037 * 500 - 0.052 * 100) * v(2) + 0.0007 * 2000, 9);
  const { of: shocks } = await solvency(LIFE, { view: "S.26.01" });
  expectFigures(shocks.R0210, {
    C0020: 200,
    C0030: bestEstimate,
    C0040: 200 - equity,
    C0050: 560 * v(2),
    C0070: bestEstimate,
  });
  expectFigures(shocks.R0300, { C0030: 0, C0080: 0 });
});

test("future profits support a deferred tax asset or absorb a loss, but never both", async () => {
  const sheets = withSettings(LIFE, { "Tax net assets": 700, "Future tax": 40 });
  const { of: sheet } = await solvency(sheets, { view: "S.02.01" });
  const asset = 0.25 * (700 - (sheet.R1000.C0010 - sheet.R0040.C0010));
  expect(asset).toBeGreaterThan(20);
  expectFigures((await solvency(sheets)).of, { "Deferred tax": -asset, "Tax adjustment": asset - 40 });
  expect((await solvency(sheets, { view: "S.23.01" })).of.R0290.C0050).toBeCloseTo(asset, 9);
});

test("a present value is the payment at its Duration that is worth as much", async () => {
  const [headers, ...rows] = LIFE.liabilities;
  const values = rows.map(([group, line, run, , amount, bonuses]) => [
    group,
    line,
    run,
    2,
    amount * v(2),
    bonuses * v(2),
  ]);
  const liabilities = [headers.map((header) => (header === "Time" ? "Duration" : header)), ...values];
  expectFigures((await solvency({ ...LIFE, liabilities })).of, (await solvency(LIFE)).of);
});

test("after a fall in equity, the runs gain the share of their shock that has happened", async () => {
  const scenarios = [
    ["Scenario", "Equity"],
    ["Fall", -0.2],
  ];
  const adjustment = 0.12 - 0.2 * (0.12 + 0.54);
  const cut = (40 * 0.2) / 0.49;
  const stillToCut = (40 * (0.39 + adjustment) * 0.8) / 0.49;
  const liabilities = LIFE.liabilities.map((row, at) => {
    const less = row[2] === "Equity type 1" ? cut + stillToCut - 40 : cut;
    return at ? [...row.slice(0, 4), row[4] - less, row[5] - less] : row;
  });
  const assets = LIFE.assets.map((row) => (row[0] === "E" ? [...row.slice(0, 5), 160] : row));
  const { of: byHand } = await solvency(
    withSettings({ ...LIFE, assets, liabilities }, { "Symmetric adjustment": adjustment }),
  );
  const { of: moved } = await solvency({ ...LIFE, scenarios }, { view: "sensitivities" });
  expectFigures(moved.Fall, { "Own funds": byHand["Own funds"], SCR: byHand.SCR });
});

test("a non-life insurer with a reinsurer", async () => {
  const sheets = {
    settings: Object.entries({
      "Valuation date": DATE,
      "MCR floor": 10,
      "Tax rate": 0,
      "Non-life lapse": 0,
      Timing: "middle",
    }),
    assets: [
      ["ID", "Type", "Market value"],
      ["K", "cash", 3000],
    ],
    liabilities: [
      ["Line", "Provision", "Year", "Amount", "Ceded"],
      ["Other motor", "claims", 1, 1000, 400],
    ],
    volumes: [
      ["Segment", "Premium", "Last premium", "Existing premium", "Written", "Gross earned", "Gross prior"],
      ["Other motor", 900, 800, 300, 850, 1200, 1100],
    ],
    counterparties: [
      ["Counterparty", "Type", "Value", "Rating", "Sector"],
      ["Re", "reinsurance", 30, "BBB", null],
      ["Unnamed", "cash", null, null, "government"],
    ],
    catastrophe: [
      ["Risk", "Amount", "Quota share"],
      ["Hail", 100, 0.5],
    ],
    other: [["Item", "Amount"]],
  };
  const pd = 0.0024;
  const claims = 1000 * v(0.5);
  const recoverables = 400 * v(0.5) * (1 - (0.5 * (pd / (1 - pd)) * 0.5) / 1.03);
  // Both standard deviations of the segment are 8%. Hail strikes twice, with 120% of its specified loss in all.
  const nonLife = (premium, reserve, hail) => combined(3 * 0.08 * combined(premium, reserve, 0.5), 1.2 * hail, 0.25);
  function modules(premium) {
    const net = nonLife(premium, claims - recoverables, 50);
    const relief = nonLife(1.5 * premium, claims, 100) - net;
    const lgd = 0.5 * (30 + recoverables + 0.5 * relief);
    return { net, lgd };
  }
  const operational = 0.03 * 1200;
  const deviation = Math.sqrt(pd * (1 - pd));
  const [going, runOff] = [modules(900), modules(300)];
  const referenceScr = combined(runOff.net, 3 * deviation * runOff.lgd, 0.5) + operational;

  expectFigures((await solvency(sheets)).of, {
    Assets: 3030 + recoverables,
    Recoverables: recoverables,
    "Non-life": going.net,
    Default: 3 * deviation * going.lgd,
    Market: 600 * (v(0.5, 0.03 * 0.25) - v(0.5)),
    Operational: operational,
    "Risk margin": 0.06 * referenceScr * v(1),
  });
  const driver = [
    ["Year", "Amount"],
    [0, 10],
    [1, 4],
  ];
  expect((await solvency({ ...sheets, driver })).of["Risk margin"]).toBeCloseTo(
    0.06 * referenceScr * (v(1) + 0.4 * v(2)),
    9,
  );
});
