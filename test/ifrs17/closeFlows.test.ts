// Every way to time a flow is held against the same flows with their days written out.
import fc from "fast-check";
import { addMonths, toSerial } from "../../src/core/dates";
import { call, columns, refusal, steps } from "../support/call";
import { argumentsOf } from "./randomBook";

const close = (inputs, view = "movements") => call("IFRS_CLOSE", ...argumentsOf(inputs, view));
const refused = (inputs) => refusal("IFRS_CLOSE", ...argumentsOf(inputs));

const QUARTER = { groups: ["Group", "A"], curves: 0.05, start: "2025-12-31", end: "2026-03-31" };
const TYPES = ["Premiums", "Claims", "Coverage units"];
const LONG = ["Group", "Run", "Type", "Date", "Amount"];
const firstDay = (month) => addMonths(toSerial({ year: 2026, month: 1, day: 1 }), month - 1);
const lastDay = (month) => firstDay(month + 1) - 1;
const amountOf = (type, month) => 100 - 30 * TYPES.indexOf(type) + month;
const MONTHS = { new: [1, 2, 3, 4, 5, 6], actual: [1, 2, 3], closing: [4, 5, 6] };

/** `timeOf` gives the cells between Type and Amount. */
const rowsOf = (timeOf) =>
  Object.entries(MONTHS).flatMap(([run, months]) =>
    months.flatMap((month) =>
      TYPES.map((type) => ["A", run, type, timeOf(month, type, run), amountOf(type, month)].flat()),
    ),
  );
const DATED = [LONG, ...rowsOf((month, type) => (type === "Premiums" ? firstDay(month) : lastDay(month)))];
const EXPECTED = close({ ...QUARTER, flows: DATED });
const indexOf = (month, run) => (run === "closing" ? month - 3 : month);
const NAMES = ["January", "February", "March", "April", "May", "June"];

describe.each([
  ["202601", (month) => 202600 + month],
  ["202601.0", (month) => `${202600 + month}.0`],
  ["2026-01", (month) => `2026-0${month}`],
  ["2026M01", (month) => `2026M0${month}`],
  ["Jan-26", (month) => `${NAMES[month - 1].slice(0, 3)}-26`],
  ["January 2026", (month) => `${NAMES[month - 1]} 2026`],
])("months as %s", (_, named) => {
  test("under Date", () => expect(close({ ...QUARTER, flows: [LONG, ...rowsOf(named)] })).toEqual(EXPECTED));

  test("as headers", () => {
    const across = (month) => MONTHS.new.map((each) => Number(each === month));
    const rows = rowsOf(across).map((row) => [...row.slice(0, 3), ...row.slice(3, -1).map((is) => is * row.at(-1))]);
    const flows = [["Group", "Run", "Type", ...MONTHS.new.map(named)], ...rows];
    expect(close({ ...QUARTER, flows })).toEqual(EXPECTED);
  });
});

test("premiums in arrears fall on the last day", () => {
  const groups = [
    ["Group", "Premium timing"],
    ["A", "arrears"],
  ];
  const byMonth = close({ ...QUARTER, groups, flows: [LONG, ...rowsOf((month) => 202600 + month)] });
  expect(byMonth).toEqual(close({ ...QUARTER, flows: [LONG, ...rowsOf(lastDay)] }));
});

test("an index counts from any valuation date, and from 0 or 1", () =>
  fc.assert(
    fc.property(fc.nat(30), fc.boolean(), fc.boolean(), (monthsBefore, isFromZero, onFirstDay) => {
      const valued = lastDay(-monthsBefore) + Number(onFirstDay);
      const rows = rowsOf((month) => [valued, month + monthsBefore - Number(isFromZero)]);
      const flows = [["Group", "Run", "Type", "Valuation date", "Period", "Amount"], ...rows];
      expect(close({ ...QUARTER, flows, step: isFromZero ? "month from 0" : "monthly" })).toEqual(EXPECTED);
    }),
    { numRuns: 10, seed: 17 },
  ));

describe("an index", () => {
  const flows = [LONG.with(3, "Period"), ...rowsOf((month, _, run) => indexOf(month, run))];

  test("counts from end in the closing run", () =>
    expect(close({ ...QUARTER, flows, step: "month" })).toEqual(EXPECTED));

  test("may head a column, even as 0", () => {
    const across = (headers, step) => {
      const rows = TYPES.map((type) => ["A", "new", type, amountOf(type, 1), amountOf(type, 2)]);
      return close({ ...QUARTER, flows: [["Group", "Run", "Type", ...headers], ...rows], step });
    };
    const expected = across(["2026Q1", "Q2 2026"]);
    expect(across([0, 1], "quarter from 0")).toEqual(expected);
    expect(across(["t=1", "t=2"], "quarter")).toEqual(expected);
  });

  test.each([
    [{}, /"Period" is not known without a step/],
    [{ step: "year" }, /2026-01-01 to 2026-12-31, straddles the end of this close/],
    [{ step: "month", start: "2025-12-15" }, /counts from 2025-12-15, which is not a month's end/],
    [{ step: "month", flows: [...flows, ["A", "new", "Claims", "", 1]] }, /index 0.*"from 0"/],
  ])("is refused with %j", (change, message) => expect(refused({ ...QUARTER, flows, ...change })).toMatch(message));
});

test("a claim that is paid within its month is incurred that day, and otherwise at the month's end", () => {
  const withClaims = (...times) => [
    [...LONG, "Paid"],
    ...DATED.slice(1).map((row) => [...row, ""]),
    ...times.map(([run, date, paid]) => ["A", run, "Claims", date, 9, paid]),
  ];
  const named = withClaims(["actual", "2026Q1", "2026-02-10"], ["closing", "2026-03", "2026Q3"]);
  const dated = withClaims(["actual", "2026-02-10", ""], ["closing", "2026-03-31", "2026-09-30"]);
  expect(close({ ...QUARTER, flows: named })).toEqual(close({ ...QUARTER, flows: dated }));
});

describe("the last close's flows", () => {
  const NEXT = {
    ...QUARTER,
    start: "2026-03-31",
    end: "2026-06-30",
    opening: close({ ...QUARTER, flows: DATED }, "closing"),
  };
  const closing = DATED.filter(([, run]) => run === "closing");
  const as = (run) => closing.map((row) => row.with(1, run));
  const flows = [LONG, ...as("actual")];

  test("are the opening run, with a Run or without", () => {
    const expected = close({ ...NEXT, flows: [...flows, ...as("opening")] });
    expect(close({ ...NEXT, flows, previous: DATED })).toEqual(expected);
    expect(close({ ...NEXT, flows, previous: [LONG, ...closing].map((row) => row.toSpliced(1, 1)) })).toEqual(expected);
  });

  test("must have closing rows, and be the only opening ones", () => {
    expect(refused({ ...NEXT, flows, previous: flows })).toMatch(/^previous: there are no closing rows/);
    expect(refused({ ...NEXT, flows: [...flows, ...as("opening")], previous: DATED })).toMatch(/"A".*count twice/);
  });

  test("may hold a group that has run off, but no amount of it", () => {
    const opening = [...NEXT.opening, NEXT.opening[1].map((cell, at) => (at ? (at > 12 ? cell : 0) : "Old"))];
    const withOld = (amount) => [...DATED, ["Old", "closing", "Claims", lastDay(4), amount]];
    const inputs = { ...NEXT, opening, flows };
    expect(columns(close({ ...inputs, previous: withOld(1e-9) }, "summary")).Group).toEqual(["A"]);
    expect(refused({ ...inputs, previous: withOld(1) })).toMatch(/"Old" has run off, but still has an amount/);
  });
});

describe("a column that describes the amounts", () => {
  const labelled = (header, usual, last = usual) =>
    DATED.map((row, at) => [...row, at === 0 ? header : at === DATED.length - 2 ? last : usual]);
  const inPounds = [
    ["Group", "Currency"],
    ["A", "GBP"],
  ];

  test.each([
    ["Currency", "EUR", "eur"],
    ["Unit", "kEUR", "EUR thousands"],
    ["Unit", "Life", "Health"],
  ])("may be %s: %s and %s", async (...labels) => {
    const inputs = { ...QUARTER, flows: labelled(...labels) };
    expect(close(inputs)).toEqual(EXPECTED);
    expect((await steps("IFRS_CLOSE", ...argumentsOf(inputs))).join()).not.toContain("is passed over");
  });

  test.each([
    [{ flows: labelled("Currency", "EUR", "USD") }, /Currency has several values/],
    [{ flows: labelled("Ccy", "GBP", "USD"), groups: inPounds }, /is in "USD", but its group is in "GBP"/],
    [{ flows: DATED.with(0, LONG.with(4, "Amount (USD)")), groups: inPounds }, /is in "USD"/],
    [{ flows: labelled("Unit", "EUR", "kEUR") }, /"kEUR", but earlier rows are in "EUR".*one scale/],
    [{ flows: labelled("Scale", "thousands", "millions") }, /one scale/],
    [{ flows: labelled("Unit", 5) }, /"Unit" is not known, so its amounts would be lost/],
  ])("is refused where it differs: %#", (change, message) =>
    expect(refused({ ...QUARTER, ...change })).toMatch(message),
  );
});
