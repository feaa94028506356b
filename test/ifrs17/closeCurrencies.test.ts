import fc from "fast-check";
import { FUNCTIONS } from "../../functions";
import { explain } from "../../functions/kit/explain";
import { sum } from "../../src/core/arrays";
import { VIEWS } from "../../src/ifrs17/close/reports/views";
import { call, expectClose, refusal } from "../support/call";
import { argumentsOf, randomBook } from "./randomBook";
import { FOREIGN, inCurrencies } from "./randomCurrencies";

const close = (inputs, view) => call("IFRS_CLOSE", ...argumentsOf(inputs, view));
const records = ([headers, ...rows]) =>
  rows.map((row) => Object.fromEntries(row.map((cell, at) => [headers[at], cell])));
const asRange = (arg) => (Array.isArray(arg) || !arg ? arg : [[arg]]);
const total = (rows, header) => sum(rows.map((row) => row[header]));
const figures = (grid) => grid.flat().filter(Number.isFinite);
const linesOf = (grid, line) => figures(grid.filter((row) => row[1] === line));
const statementOf = (inputs) => Object.fromEntries(close(inputs, "statement").slice(1));

function life(seed, rates) {
  let opening;
  return inCurrencies(randomBook(seed), rates).map((quarter) => {
    const inputs = { ...quarter, opening };
    opening = close(inputs, "carried");
    return inputs;
  });
}

const someRates = fc.array(fc.double({ min: 0.5, max: 2, noNaN: true }), { minLength: 32, maxLength: 32 });
const forSomeBooks = (check) =>
  fc.assert(
    fc.property(fc.integer(), someRates, (seed, rates) => check(life(seed, rates))),
    { numRuns: 3 },
  );

describe("whatever the book and the exchange rates", () => {
  test("tables 100 and 101 open on the last translated balances, and the journal moves the liability", () =>
    forSomeBooks((quarters) => {
      for (const [at, inputs] of quarters.slice(1).entries()) {
        for (const view of ["100", "101"])
          expectClose(linesOf(close(inputs, view), "Opening"), linesOf(close(quarters[at], view), "Closing"), 1e-7);
        const journal = records(close(inputs, "journal"));
        const posted = journal.filter(({ Account }) => /^(LRC|Loss|LIC)/.test(Account));
        const [before, after] = [quarters[at], inputs].map((each) => total(records(close(each)), "Liability"));
        expectClose(total(posted, "Credit") - total(posted, "Debit"), after - before, 1e-4);
        expectClose(total(journal, "Debit"), total(journal, "Credit"), 1e-4);
      }
    }));

  test("over its life, profit or loss and OCI add up to the cash at average rates, and OCI to nothing", () =>
    forSomeBooks((quarters) => {
      const signs = { Premiums: 1, Claims: -1, Expenses: -1, Acquisition: -1 };
      const cash = quarters.flatMap(({ flows, rates, end }) =>
        records(flows)
          .filter(({ Run }) => Run === "actual")
          .map(({ Group, Type, Amount }) => {
            const rate = records(rates).find((row) => row.Currency === FOREIGN[Group] && row.Date === end);
            return (/Treaty|Quota/.test(Group) ? -1 : 1) * (signs[Type] ?? 0) * Amount * (rate?.Average ?? 1);
          }),
      );
      const statements = quarters.map(statementOf);
      expectClose(total(statements, "Profit or loss"), sum(cash), 1e-6);
      expectClose([total(statements, "Insurance OCI"), total(statements, "Reinsurance OCI")], [0, 0], 1e-7);
    }));

  test("the year to date is the sum of its quarters, line by line", () =>
    forSomeBooks((quarters) => {
      let earlier;
      for (const [at, inputs] of quarters.slice(0, 4).entries()) {
        const alone = quarters.slice(0, at + 1).map(statementOf);
        for (const [line, amount] of Object.entries(statementOf({ ...inputs, earlier })))
          expectClose(amount, total(alone, line), 1e-7);
        earlier = close({ ...inputs, earlier }, "dated movements");
      }
    }));

  test("rates change no measurement", () =>
    forSomeBooks(([, inputs]) => {
      const groups = inputs.groups.map((row) => row.slice(0, -1));
      for (const view of ["closing", "movements"])
        expect(close(inputs, view)).toEqual(close({ ...inputs, groups, rates: null }, view));
    }));
});

// A premium of 1,200 dollars is earned evenly over a year. The figures below are worked by hand.
const RATES = [
  ["Currency", "Date", "Rate", "Average"],
  ["EUR", "", 1, ""],
  ["USD", "2026-01-01", 0.9, ""],
  ["USD", "2026-06-30", 0.8, 0.85],
  ["USD", "2026-12-31", 1, 0.95],
];
const HEADERS = ["Group", "Run", "Date", "Premiums", "Coverage units"];
const inCurrency = (currency) => [
  ["Group", "Model", "Currency"],
  ["A", "PAA", currency],
];
const FIRST_HALF = {
  groups: inCurrency("USD"),
  flows: [
    HEADERS,
    ["A", "new", "2026-01-01", 1200, 0],
    ["A", "new", "2026-06-30", 0, 1],
    ["A", "new", "2026-12-31", 0, 1],
  ],
  curves: "0%",
  start: "2025-12-31",
  end: "2026-06-30",
  rates: RATES,
};
const SECOND_HALF = {
  ...FIRST_HALF,
  flows: [HEADERS, ["A", "opening", "2026-12-31", 0, 1]],
  start: "2026-06-30",
  end: "2026-12-31",
  opening: close(FIRST_HALF, "carried"),
  earlier: close(FIRST_HALF, "dated movements"),
};

test("600 dollars that came in at 0.85 and are owed at 0.80 give a gain of 30", () => {
  const { "Insurance revenue": revenue, "Exchange differences": exchange } = statementOf(FIRST_HALF);
  expectClose([revenue, exchange], [510, 30], 1e-9);
});

test("under year to date, the journal is the year at its average less the earlier close as it was translated", () => {
  const year = { ...FIRST_HALF, end: "2026-12-31", earlier: SECOND_HALF.earlier, interim: "year to date" };
  const journal = records(close(year, "journal"));
  const credited = (account) => {
    const own = journal.filter(({ Account }) => Account === account);
    return total(own, "Credit") - total(own, "Debit");
  };
  // The year has revenue of 1,200 × 0.95 and no exchange difference, so the first half's gain reverses.
  expectClose([credited("Revenue"), credited("Exchange differences")], [1140 - 510, -30], 1e-9);
});

test.each(VIEWS)("the workings end in the view %s, with rates or without", async (view) => {
  const first = { ...FIRST_HALF, rates: null };
  const without = { ...SECOND_HALF, rates: null, earlier: close(first, "dated movements") };
  for (const inputs of [SECOND_HALF, without]) {
    const result = await FUNCTIONS.IFRS_CLOSE(...argumentsOf(inputs, view).map(asRange));
    const explained = (await explain(result)).result.map((row) => row.map(({ value }) => value));
    expect(explained).toEqual(close(inputs, view));
  }
});

const withCell = (grid, row, column, cell) => grid.with(row, grid[row].with(column, cell));
const twoGroups = (second) => [["Group", "Model", "Currency", "Held"], ["A", "PAA", "USD", "no"], second];

test.each([
  [{ rates: [...RATES, ["usd", "2026-07-01", 0.8, ""]] }, /"usd" has two rates for 2026-06-30/],
  [{ rates: withCell(RATES, 3, 2, -0.8) }, /rates, row 4 \(USD\), Rate/],
  [{ rates: withCell(RATES, 4, 3, "") }, /no Average in the row dated 2026-12-31/],
  [{ rates: RATES.toSpliced(3, 1) }, /no Rate for 2026-06-30, the period's start/],
  [{ rates: RATES.toSpliced(2, 1) }, /no Rate for 2025-12-31, which is earlier's From/],
  [{ rates: withCell(RATES, 1, 2, 1.1) }, /a rate needs its Date/],
  [{ rates: [...RATES, ["EUR", "2026-12-31", 1.1, ""]] }, /its rates can only be 1/],
  [{ rates: RATES.with(4, ["USD", "2026-12-31", "", ""]) }, /no Rate for 2026-12-31, the period's end/],
  [{ rates: RATES.slice(0, 2) }, /no rate for the currency "USD"/],
  [{ earlier: close(FIRST_HALF, "movements") }, /needs Translated amounts/],
  [{ earlier: SECOND_HALF.earlier.map((row) => row.toSpliced(3, 1)) }, /needs the date From/],
  [{ groups: inCurrency("EUR") }, /Currency: it was "USD" at the last close/],
  [{ groups: twoGroups(["B", "PAA", "EUR", "no"]), rates: null }, /Currency column has "USD" and "EUR". Give rates/],
  [
    {
      groups: twoGroups(["B", "PAA", "", "yes"]),
      covers: [
        ["Held group", "Group", "Share"],
        ["B", "A", 0.5],
      ],
    },
    /needs both in one currency/,
  ],
  [{ earlier: withCell(SECOND_HALF.earlier, 2, 4, "2026-03-31") }, /To: it differs from the 2026-06-30 above/],
  [{ earlier: SECOND_HALF.earlier.map((row, at) => (at ? row.with(4, "2026-03-31") : row)) }, /run to 2026-03-31/],
  [{ earlier: SECOND_HALF.earlier.map((row, at) => (at ? row.with(3, "2025-06-30") : row)) }, /more than a year/],
  [
    {
      opening: [["At 2026-06-30. Pack format 3."], ...SECOND_HALF.opening].map((row) =>
        SECOND_HALF.opening[0].map((_, at) => row[at] ?? ""),
      ),
    },
    /later release/,
  ],
])("refusal %#", (change, message) => {
  expect(refusal("IFRS_CLOSE", ...argumentsOf({ ...SECOND_HALF, ...change }))).toMatch(message);
});

test("a group that has run off may leave, but not with amounts in this year's movements", () => {
  const opening = [...SECOND_HALF.opening, SECOND_HALF.opening[1].map((_, at) => (at ? 0 : "Old"))];
  expect(close({ ...SECOND_HALF, opening })).toEqual(close(SECOND_HALF));
  const earlier = [...SECOND_HALF.earlier, ["Old", "CSM release", 5, "", "", 5]];
  expect(refusal("IFRS_CLOSE", ...argumentsOf({ ...SECOND_HALF, opening, earlier }))).toMatch(/"Old" has run off/);
});
