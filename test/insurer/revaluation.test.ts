// A scenario must give what the job gives on an asset list that was moved by hand, and that list's market risk must be
// what the job market-scr says. The curves are the insurer's own and flat, so that they too can be moved by hand.
import { runBatch } from "../../library/batch";
import { DATE, tableOf, tptOf } from "../support/assets";
import { solvency } from "../support/insurers";

const FLAT = { SEK: [0.025, 0.04, 0.015], NOK: [0.04, 0.06, 0.02] };
const UNMOVED = { Rates: 0, Equity: 0, Property: 0, Currency: 0, "Government spreads": 0, "Corporate spreads": 0 };
const yearsTo = (date) => (Date.parse(date) - Date.parse(DATE)) / 86_400_000 / 365;

function curvesAfter({ Rates }) {
  const rows = Object.entries(FLAT).flatMap(([currency, rates]) =>
    [1, 150].map((years) => [currency, years, ...rates.map((rate) => rate + Rates)]),
  );
  return [["Currency", "Maturity", "Zero", "Up", "Down"], ...rows];
}

/** What debt that is known by its duration is multiplied by. */
function byDuration(duration, spreadDuration, rate, { Rates }, spreadMove) {
  return ((1 + rate) / (1 + rate + Rates)) ** (duration * (1 + rate)) * Math.exp(-spreadMove * spreadDuration);
}

/** Each kind of position, as it would be listed after the moves. A derivative without a Market value has its model's. */
function positionsAfter(moves) {
  const [equity, exchange, corporate] = [1 + moves.Equity, 1 + moves.Currency, moves["Corporate spreads"]];
  const bond = {
    Issuer: "Alpha",
    Rating: "BBB",
    Notional: 1000,
    Maturity: "2032-06-15",
    Coupon: 0.04,
    Spread: 0.012 + corporate,
  };
  const shares = { "Share price": 100 * equity, Strike: 105, Volatility: 0.22, "Dividend yield": 0.01 };
  const contract = { Issuer: "Bank", Rating: "A", Maturity: "2030-12-31" };
  const swap = { ...contract, Notional: 3000, Coupon: 0.028 };
  const cds = { ...contract, Type: "cds", Coupon: 0.01, CDS: 0.015 + corporate, "Reference rating": "BBB" };
  const discount = (currency, move) => (1 + FLAT[currency][0] + move) ** -yearsTo("2027-06-30");
  const paid = (12 + 900 * discount("NOK", 0)) / discount("SEK", 0);
  const future = 800 * byDuration(7, 0, FLAT.SEK[0], moves, 0);
  return {
    floater: { ...bond, Type: "floater", Coupon: 0.009, Fixing: 0.027, Frequency: 4 },
    callable: { ...bond, Type: "callable", "Call date": "2028-06-15" },
    "given spread duration": { ...bond, Type: "fixed", "Spread duration": 3 },
    "foreign state bond": {
      ...bond,
      Type: "fixed",
      Sector: "government",
      Country: "US",
      Currency: "NOK",
      Notional: 1000 * exchange,
      Spread: 0.008 + moves["Government spreads"],
    },
    convertible: { ...bond, ...shares, Type: "convertible" },
    "equity-linked note": { ...bond, ...shares, Type: "eln", Coupon: 0.01, Participation: 0.2 },
    "credit-linked note": {
      ...bond,
      Type: "cln",
      Reference: "Beta",
      "Reference rating": "BB",
      "Reference CDS": 0.02 + corporate,
    },
    loan: {
      Type: "loan",
      Duration: 2,
      "Spread duration": 5,
      "Market value": 700 * byDuration(2, 5, FLAT.SEK[0], moves, corporate),
    },
    property: { Type: "property", Currency: "NOK", "Market value": 900 * (1 + moves.Property) * exchange },
    "written put": {
      ...contract,
      ...shares,
      Type: "equity option",
      Option: "put",
      Notional: -2000 * equity,
      Maturity: "2027-03-31",
    },
    "foreign call": {
      ...contract,
      ...shares,
      Type: "equity option",
      Option: "call",
      Currency: "NOK",
      Notional: 1500 * equity * exchange,
    },
    "option by delta": {
      ...contract,
      Type: "equity option",
      Option: "call",
      Delta: 0.6,
      Notional: 1000 * equity,
      "Market value": 500 + 600 * moves.Equity,
    },
    "equity future": { Type: "equity future", Notional: 600 * equity, "Market value": 1 + 600 * moves.Equity },
    "bond future": { Type: "bond future", Duration: 7, Notional: future, "Market value": future - 799 },
    swap: { ...swap, Type: "swap", Currency: "NOK", Notional: 3000 * exchange },
    swaption: { ...swap, Type: "swaption", Option: "receiver", Start: "2027-12-31", Volatility: 0.008 },
    "sold CDS": { ...cds, Notional: 2000, Reference: "Gamma" },
    "bought CDS": { ...cds, Notional: -2500, Reference: "Delta" },
    forward: {
      ...contract,
      Type: "fx forward",
      Currency: "NOK",
      Maturity: "2027-06-30",
      Notional: -900 * exchange,
      "Market value": paid * discount("SEK", moves.Rates) - 900 * exchange * discount("NOK", moves.Rates),
    },
  };
}

/** A fund of a zero bond, a bond known by its duration, foreign shares and cash. */
function tptAfter(moves) {
  const corporate = moves["Corporate spreads"];
  const debt = { 12: "SE21", 19: 1000, 39: "2029-06-15", 46: "Epsilon", 52: "SE", 59: 2 };
  const years = yearsTo("2029-06-15");
  return tptOf(
    {
      ...debt,
      14: "Zero",
      32: "Fixed",
      33: 0,
      38: 1,
      24: 880 * (1.025 / (1.025 + moves.Rates)) ** years * Math.exp(-corporate * years),
    },
    {
      ...debt,
      14: "Sinkable",
      32: "Fixed",
      33: 3,
      38: 1,
      40: "Sinkable",
      90: 1.8,
      92: 1.9,
      24: 1010 * byDuration(1.8, 1.9, 0.025, moves, corporate),
    },
    { 12: "NO31", 14: "Share", 21: "NOK", 24: 500 * (1 + moves.Equity) * (1 + moves.Currency), 46: "Zeta" },
    { 12: "XT72", 14: "Cash", 24: 110, 46: "Custodian", 59: 1 },
  );
}

function insurerAfter(moves, kinds) {
  const funds = tptAfter(moves);
  const netAssets = funds[1][funds[0].findIndex((header) => header.startsWith("5_"))];
  const positions = { ...positionsAfter(moves), TPT: { ID: "Nordic", Type: "fund", "Market value": 2 * netAssets } };
  const covered = {
    ID: "D",
    Type: "fixed",
    Issuer: "Delta",
    Rating: "BBB",
    Notional: 1000,
    Maturity: "2029-01-15",
    Coupon: 0.03,
    Spread: 0.01 + moves["Corporate spreads"],
  };
  const adjustment = 0.03 + moves.Equity * 0.57;
  return {
    settings: Object.entries({
      "Valuation date": DATE,
      Currency: "SEK",
      "MCR floor": 10,
      "Tax rate": 0,
      "Runs regime": 2016,
      "Symmetric adjustment": adjustment,
    }),
    assets: tableOf(
      { ID: "K", Type: "cash", Issuer: "Bank", Rating: "A", "Market value": 9000 },
      covered,
      ...kinds.map((ID) => ({ ID, ...positions[ID] })),
    ),
    ...(kinds.includes("TPT") && { funds }),
    "more curves": curvesAfter(moves),
    liabilities: [
      ["Line", "Currency", "Run", "Time", "Amount"],
      ["Other life", "SEK", "Base", 8, 6000],
      ["Other life", "SEK", "Longevity", 8, 6300],
      ["Other life", "NOK", "Base", 3, 500 * (1 + moves.Currency)],
      ["Other life", "NOK", "Expenses", 3, 520 * (1 + moves.Currency)],
    ],
    volumes: [
      ["Line", "Gross earned", "Gross prior", "Capital at risk"],
      ["Other life", 0, 0, 0],
    ],
    counterparties: [["Counterparty", "Type"]],
    other: [["Item", "Amount"]],
  };
}

const SCENARIOS = {
  Down: {
    Rates: -0.007,
    Equity: -0.15,
    Property: -0.1,
    Currency: -0.12,
    "Government spreads": 0.004,
    "Corporate spreads": 0.009,
  },
  Up: {
    Rates: 0.012,
    Equity: 0.1,
    Property: 0.2,
    Currency: 0.08,
    "Government spreads": -0.002,
    "Corporate spreads": -0.004,
  },
};
const KINDS = [...Object.keys(positionsAfter(UNMOVED)), "TPT"];

test.each([...KINDS.map((kind) => [kind, [kind]]), ["all together", KINDS]])("%s", async (_, kinds) => {
  const scenarios = tableOf(...Object.entries(SCENARIOS).map(([Scenario, moves]) => ({ Scenario, ...moves })));
  const { of: revalued } = await solvency({ ...insurerAfter(UNMOVED, kinds), scenarios }, { view: "sensitivities" });
  for (const [name, moves] of Object.entries(SCENARIOS)) {
    const byHand = insurerAfter(moves, kinds);
    const { of: expected } = await solvency(byHand);
    expect(revalued[name]["Own funds"]).toBeCloseTo(expected["Own funds"], 5);
    expect(revalued[name].SCR).toBeCloseTo(expected.SCR, 5);
    const { rows } = await runBatch("market-scr", byHand.assets, {
      valuation_date: DATE,
      regime: 2016,
      reporting_currency: "SEK",
      curves: byHand["more curves"],
      symmetric_adj: Object.fromEntries(byHand.settings)["Symmetric adjustment"],
      funds: byHand.funds ?? null,
      liability_flows: [
        ["Time", "Amount", "Currency"],
        [8, 6000, "SEK"],
        [3, 500 * (1 + moves.Currency), "NOK"],
      ],
    });
    expect(expected.Market).toBeCloseTo(Object.fromEntries(rows)["SCR market"], 8);
    expect(expected.Assets - (await solvency(byHand, { view: "S.02.01" })).of.R0790.C0010).toBeCloseTo(
      Object.fromEntries(rows)["Market value"],
      8,
    );
  }
});
