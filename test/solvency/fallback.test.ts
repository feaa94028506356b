// The prudent fallback. With no symmetric adjustment, type 2 equity loses 49%, and a foreign currency 25%.
import fc from "fast-check";
import { notesOf } from "../../functions/kit/gate";
import { tableOf, tptOf } from "../support/assets";
import { call, expectClose, items, refusal } from "../support/call";
import { bookOf, JOINED, scrOf } from "../support/filedReturns";

const PRUDENT = { fallback: "prudent" };
const LINES = [
  "Market value",
  "Equity",
  "Spread",
  "Currency",
  "Concentration",
  "Fallback untreated",
  "Fallback no curve",
];
const linesOf = (positions, more = {}) => LINES.map((line) => scrOf(positions, { ...PRUDENT, ...more })[line]);
/** Of an unrated name that is the whole asset base. */
const alone = (value) => 0.73 * 0.985 * value;

const PESOS = { ID: "M", Type: "fixed", Currency: "MXN", "Market value": 100, Duration: 4 };
const FORWARD = {
  ID: "F",
  Type: "fx forward",
  Currency: "MXN",
  Notional: -80,
  Maturity: "2026-03-14",
  "Market value": 2,
};
const FUND = tableOf({ ID: "Fund", Type: "fund", "Market value": 50 });

test.each([
  ["an asset", { ID: "N", CIC: "XL54", "Market value": 100 }, [100, 49, 0, 0, alone(100), 100, 0]],
  ["one without curves", PESOS, [100, 49, 0, 25, alone(100), 0, 100]],
  ["a flag that cannot be read", { ...PESOS, "Unit-linked": "maybe" }, [100, 49, 0, 25, alone(100), 100, 0]],
  ["a unit-linked asset", { ...PESOS, "Unit-linked": "yes" }, [100, 0, 0, 0, 0, 0, 100]],
  ["a securitisation", { ...PESOS, Sector: "STS senior", Rating: "AAA" }, [100, 0, 100, 25, alone(100), 0, 100]],
  ["a short position", { ...PESOS, "Market value": -100 }, [-100, 0, 0, 25, 0, 0, 100]],
  ["a forward", FORWARD, [2, 0, 0, 20, 0, 0, 80]],
  [
    "another derivative",
    { ID: "D", CIC: "XTD2", Notional: -300, "Market value": 8, Currency: "USD" },
    [8, 147, 0, 2, 0, 300, 0],
  ],
])("%s", (_, row, expected) => expectClose(linesOf(tableOf(row)), expected, 1e-9));

test("a forward that is not rolled still hedges only for its 73 days", () => {
  const hedged = (status) => scrOf(tableOf(PESOS, { ...FORWARD, "Hedge status": status }), PRUDENT).Currency;
  expectClose(["rolled", "not rolled"].map(hedged), [0.25 * 20, 0.25 * (100 - 80 / 5)], 1e-9);
});

test("a fund's rows count as held, and a TPT's derivative by its exposure", () => {
  const funds = tptOf(
    { 1: "Fund", 4: "EUR", 21: "EUR", 12: "XT72", 14: "Cash", 24: 95 },
    { 1: "Fund", 4: "EUR", 21: "EUR", 12: "XTD2", 14: "D", 19: 7, 24: 5, 28: -40 },
  );
  expectClose(linesOf(FUND, { funds }), [50, 0.49 * 20, 0, 0, 0, 20, 0], 1e-9);
});

test("a fund that fails as a whole is one asset", () => {
  const funds = tableOf({ ...PESOS, Fund: "Fund", "Market value": "tbc" });
  expectClose(linesOf(FUND, { funds }), [50, 24.5, 0, 0, alone(50), 50, 0], 1e-9);
});

test("a filed derivative without a direction is shocked on its converted notional", () => {
  const swap = tableOf({ C0040: "D", C0131: 100, C0140: 6, C0240: 0, C0370: "USD", C0380: "XTD1" });
  expectClose(linesOf(swap), [0, 0.49 * 90, 0, 0, 0, 90, 0], 1e-9);
});

test.each([
  [tableOf({ ...PESOS, "Market value": "tbc" }), {}, /Market value/],
  [tableOf({ ...PESOS, Currency: "pesos" }), {}, /not a currency code/],
  [tableOf({ ID: "D", Type: "swap", "Market value": 5 }), {}, /Notional/],
  [tableOf({ C0040: "A", "Market value": 5 }), { filed: tableOf({ C0040: "B", C0290: "FR31" }) }, /no description/],
  [tableOf({ C0040: "D", C0131: 9, C0140: 1, C0240: 0, C0370: "SEK", C0380: "XTA1" }), {}, /fx_rates/],
])("without a value, a currency or a notional, the refusal stands, %#", (positions, more, message) =>
  expect(refusal("SCR_PORTFOLIO", ...bookOf(positions, { ...PRUDENT, ...more }))).toMatch(message),
);

test("the notes give each cause, and SCR_MARKET takes the list as it is", () => {
  const result = call("SCR_PORTFOLIO", ...bookOf(tableOf(PESOS), PRUDENT));
  expect(notesOf(result).map(({ text }) => text)).toContainEqual(
    expect.stringMatching(/^fallback: .*row 2 \(M\).*MXN/),
  );
  expect(items(call("SCR_MARKET", result, 2016))["SCR market"]).toBeCloseTo(items(result)["SCR market"], 9);
});

test("it changes nothing where every row can be treated", () => {
  fc.assert(
    fc.property(fc.subarray(JOINED.slice(1), { minLength: 1 }), (rows) => {
      const list = [JOINED[0], ...rows];
      expect(scrOf(list, PRUDENT)).toEqual({ ...scrOf(list), "Fallback untreated": 0, "Fallback no curve": 0 });
    }),
    { numRuns: 15 },
  );
});
