// A Tripartite Template must give what the same holdings give in a table of positions.
import { CURVES, DATE, tableOf, TPT_ROWS, tptOf } from "../support/assets";
import { call, columns, expectClose, items, refusal } from "../support/call";

const argsOf = (positions, ...more) => [positions, DATE, CURVES, 2016, null, 0.03, null, ...more];
const scr = (...args) => Object.values(items(call("SCR_PORTFOLIO", ...argsOf(...args))));
const rowsOf = (...ids) => TPT_ROWS.filter((row) => ids.includes(row[14]));

const BOND = {
  ID: "B",
  Type: "fixed",
  Issuer: "Alpha",
  Rating: "A",
  Notional: 1000,
  "Market value": 1010,
  Maturity: "2029-06-15",
  Coupon: 0.03,
};

test.each([
  [["Bond"], BOND],
  [["Floater"], { ...BOND, Type: "floater", Coupon: 0.006, Fixing: 0.025, Frequency: 2 }],
  [["Sinkable"], { ...BOND, Notional: "", Duration: 1.8, "Spread duration": 1.9 }],
  [["Callable"], { ...BOND, "Call date": "2027-06-15" }],
  [["Share"], { ID: "E", Type: "equity", Currency: "USD", "Market value": 500 }],
  [
    ["Sells USD", "Buys SEK"],
    { ID: "X", Type: "fx forward", Currency: "USD", Notional: -400, "Market value": 5, Maturity: "2026-03-31" },
  ],
  [
    ["Swaption"],
    {
      ID: "S",
      Type: "swaption",
      Option: "payer",
      Notional: -600,
      "Market value": -3,
      Coupon: 0.028,
      Start: "2026-06-30",
      Maturity: "2029-06-30",
      Delta: 0.4,
    },
  ],
  [
    ["Index CDS"],
    { ID: "C", Type: "cds", Notional: 800, "Market value": 10, Maturity: "2027-12-20", Reference: "Index" },
  ],
])("%j", (ids, position) => expectClose(scr(tptOf(...rowsOf(...ids))), scr(tableOf(position), "SEK"), 1e-9));

test("exposures in column 28 are shocked as they stand, in the class of what is under them", () => {
  const { Equity } = columns(call("SCR_ASSETS", ...argsOf(tptOf(...rowsOf("Future", "Put", "Equity swap")))));
  expectClose(Equity, [-200 * 0.42, -50 * 0.52, 150 * 0.52], 1e-12);
});

test("a swap's direction is that of column 28, whatever the signs of its nominal amounts", () => {
  const legs = rowsOf("Pays fixed", "Gets floating");
  const losses = (rows) => columns(call("SCR_ASSETS", ...argsOf(tptOf(...rows))))["Interest up"];
  const untilReset = 79 / 365;
  expectClose(losses(legs)[1], 1100 * 1.0105 * (1.02 ** -untilReset - 1.03 ** -untilReset), 1e-9);
  expect(losses(legs)[0]).toBeLessThan(-30);
  expect(losses(legs.map((leg) => ({ ...leg, 19: -leg[19] })))).toEqual(losses(legs));
});

test("a title, other names for the columns, their order, text for numbers and 0 for blanks change nothing", () => {
  const [headers, ...rows] = tptOf(...TPT_ROWS.map((row) => ({ ...row, 89: row[14] === "Index CDS" ? 9 : "" })));
  const expected = scr([headers, ...rows]);
  const renamed = headers.map((header) => header.replace(/_.*/, " - Field"));
  expect(scr([["TPT V7"], renamed, ...rows].map((row) => headers.map((_, at) => row[at] ?? "").reverse()))).toEqual(
    expected,
  );
  expect(scr([headers, ...rows.map((row) => row.map(String))])).toEqual(expected);
  expect(scr([headers, ...rows.map((row) => row.map((cell) => cell || 0))])).toEqual(expected);
});

const [PLAIN] = rowsOf("Bond");

test.each([
  [{ 59: "2.0", 132: "1.0" }, { Sector: "infrastructure" }],
  [{ 39: "9999-12-31" }, { Type: "perpetual" }],
  [{ 57: "Y", 55: "C" }, { Sector: "government" }],
  [{ 57: "Y", 55: "C", 52: "DE" }, { Sector: "covered" }],
  [{ 56: "c", 132: 1 }, { Sector: "STS non-senior" }],
  [{ 12: "XL64", 56: "j" }, {}],
  [{ 12: "SE22", Type: "fixed" }, {}],
])("a bond with %j", (cells, terms) =>
  expectClose(scr(tptOf({ ...PLAIN, ...cells })), scr(tableOf({ ...BOND, ...terms }), "SEK"), 1e-9),
);

test.each([
  [{ ...PLAIN, "17b": "L" }, /\(Bond\), column 17b: it is a liability/],
  [{ ...PLAIN, 12: "SE51" }, /\(Bond\), column 12: .*Add a column Type/],
  [{ ...PLAIN, 12: "SE11", 52: "" }, /\(Bond\), Country \(column 52\): it is needed/],
  [{ ...PLAIN, 32: "Inflation_linked" }, /\(Bond\).*Duration \(column 90\)/],
  [{ ...PLAIN, 5: 1100 }, /"Nordic" add up to 1010.00 in column 24/],
  [{ ...PLAIN, 59: 0, 46: 0 }, /\(Bond\), column 59: .*"CQS 0"/],
  [{ 14: "Short", 24: 5, 28: -9 }, /\(Short\), column 12: a short row/],
  [{ ...rowsOf("Future")[0], 28: "" }, /\(Future\), column 28/],
  [rowsOf("Buys SEK")[0], /\(Buys SEK\), column 21: the forward has no leg/],
])("refused by name: %#", (row, message) => expect(refusal("SCR_PORTFOLIO", ...argsOf(tptOf(row)))).toMatch(message));

test("its amounts are in its own currency, and it is one portfolio", () => {
  expect(refusal("SCR_PORTFOLIO", ...argsOf(tptOf(PLAIN), "EUR"))).toMatch(/^reporting_currency: .*SEK/);
  expect(refusal("SCR_PORTFOLIO", ...argsOf(tptOf(PLAIN, { ...PLAIN, 1: "Class B" })))).toMatch(/several portfolios/);
  expect(refusal("SCR_PORTFOLIO", ...argsOf(tptOf(PLAIN, { ...PLAIN, 6: "2025-11-28" })))).toMatch(/several dates/);
});

test("the columns' numbers and names may stand in two rows, in either order", () => {
  const [headers, ...rows] = tptOf(...rowsOf("Bond", "Share"));
  const numbers = headers.map((header) => header.split("_")[0]);
  const names = numbers.map((number) => (number === "12" ? "CIC code of the instrument" : "A name"));
  expect(scr([numbers, names, ...rows])).toEqual(scr([headers, ...rows]));
  expect(scr([names, numbers, ...rows])).toEqual(scr([headers, ...rows]));
});
