// The reader of runs. Every shape of one table must give the same cash flows, which are written out here.
import fc from "fast-check";
import { Argument } from "../../../src/cells/argument";
import { toSerial } from "../../../src/core/dates";
import { readRuns } from "../../../src/solvency/underwriting/runsInput";
import "../../support/seed";

/** Rows are lines, and cells are separated by commas. */
const grid = (text, blank = "") =>
  text
    .trim()
    .split("\n")
    .map((line) =>
      line
        .split(",")
        .map((cell) => cell.trim())
        .map((cell) => {
          if (!cell) return blank;
          return Number.isNaN(Number(cell)) ? cell : Number(cell);
        }),
    );

function read(cells, calendar) {
  const notes = [];
  const argument = new Argument("runs", typeof cells === "string" ? grid(cells) : cells, {
    note: (note) => notes.push(note.text),
  });
  const groups = readRuns(argument, calendar).map((group) => ({
    ...group,
    place: undefined,
    runs: Object.fromEntries(group.runs),
  }));
  return Object.assign(groups, { notes });
}

const MARCH = { valuationDate: toSerial({ year: 2025, month: 3, day: 31 }), timing: "end" };
const timesOf = (text, calendar = MARCH) => read(text, calendar)[0].times;

const TERM = {
  name: "Term",
  times: [1, 2],
  runs: {
    Base: { amount: [-35, 20], discretionary: [5, 10], ceded: [3, 4] },
    CAT: { amount: [-5, 19], discretionary: [1, 9], ceded: [8, 4] },
  },
};

const SHAPES = {
  "Amount, which holds the bonuses": `
    Group, Run, Time, Amount, Discretionary, Ceded
    Term, CAT, 2, 19, 9, 4
    term, Base, 2, 20, 10, 4
    Term, CAT, 1, -5, 1, 8
    Term, Base, 1, -35, 5, 3`,
  "parts, to which bonuses add, in rows that add up": `
    Group, Run, Month, Premiums, Claims, Expenses, Discretionary, Ceded
    Term, Base, 12, 100, 50, , 5, 3
    , , 12, , , 10, ,
    , , 24, 60, 60, 10, 10, 4
    , CAT, 12, 100, 84, 10, 1, 8
    , , 24, 60, 60, 10, 9, 4`,
  "runs as headers, below a title": `
    Life model, , , , ,
    Group, Type, Quarter, Base, CAT, Expenses
    Term, , 4, -35, -5,
    , , 8, 20, 19,
    , Discretionary, 4, 5, 1,
    , , 8, 10, 9,
    , Ceded, 4, 3, 8,
    , , 8, 4, 4,`,
  "years as headers": `
    Group, Run, Type, 1, Year 2
    Term, Base, Fees, 100, 60
    , , Benefits, 60, 70
    , , Discretionary, 5, 10
    , , Ceded, 3, 4
    , CAT, Fees, 100, 60
    , , Benefits, 94, 70
    , , Discretionary, 1, 9
    , , Ceded, 8, 4`,
};

test.each(Object.entries(SHAPES))("%s", (_, text) => {
  for (const blank of ["", null, 0]) expect([...read(grid(text, blank))]).toEqual([TERM]);
});

test("lines may be headers, and give a group for each line, provision and currency", () => {
  const groups = read(
    `
    Provision, Currency, Type, Year, Fire, MTPL
    claims, eur, Claims, 1, 10, 20
    claims, EUR, Ceded, 1, 4,
    premium, EUR, Premiums, 0, 7,`,
    MARCH,
  );
  expect(groups.map(({ name, times, runs }) => [name, times, runs.Base.amount, runs.Base.ceded])).toEqual([
    ["Fire, claims, EUR", [1], [10], [4]],
    ["Motor liability, claims, EUR", [1], [20], [0]],
    ["Fire, premium, EUR", [0], [-7], [0]],
  ]);
});

test("a trait may stand on any row of its group, even one without amounts", () => {
  const [named] = read(
    "Group, Line, Duration, Run, BEL\nA, , 0, Base, 5\nA, Other life, 7, CAT, 6\nA, NA, 0, Spread, 4",
  );
  expect(named).toMatchObject({ line: "Other life", duration: 7, times: undefined, runs: { Spread: { amount: [4] } } });
  expect(read("Line, Duration, Amount\nOther life, 7,\nOther life, , 5")[0].duration).toBe(7);
});

test("a run of blanks and zeros is absent, and headers alone are no groups", () => {
  expect(Object.keys(read("Base, CAT, Mortality, Lapse up\n5, 0, , 5")[0].runs)).toEqual(["Base", "Lapse up"]);
  expect([...read("Group, Run, Year, Amount")]).toEqual([]);
});

test("a header of 0 before a 1 is now", () => {
  expect(timesOf("Type, 0, 1\nClaims, 4, 5")).toEqual([0, 1]);
});

test("Timing moves counted periods by half a period, but for period 0", () => {
  const middle = { ...MARCH, timing: "middle" };
  expect(timesOf("Year, Amount\n0, 1\n1, 1\n2, 1", middle)).toEqual([0, 0.5, 1.5]);
  expect(timesOf("Quarter, Amount\n2, 1", middle)).toEqual([0.375]);
  expect(timesOf("Type, 1, 2\nClaims, 1, 1", middle)).toEqual([0.5, 1.5]);
  expect(timesOf("Time, Amount\n1, 1", middle)).toEqual([1]);
  expect(() => timesOf("Year, Amount\n1, 1", { ...MARCH, timing: undefined })).toThrow(/row 2, Year.*Timing/);
});

test("dates and calendar years count days from the valuation date", () => {
  // 31 December is 275 days after 31 March.
  expect(timesOf("Date, Amount\n2025-12-31, 1\n31.03.2026, 1")).toEqual([275 / 365, 1]);
  expect(timesOf("Year, Amount\n2025, 1\n2026, 1")).toEqual([275 / 365, 640 / 365]);
  expect(timesOf("Type, 2025, 2026\nClaims, 1, 1")).toEqual([275 / 365, 640 / 365]);
  expect(() => timesOf("Year, Amount\n2024, 1")).toThrow("2024 is before the valuation date, 2025-03-31");
});

test.each([
  ["Run, Year, Net cash flow\nBase, 1, 5", "income less outgo, or the reverse"],
  ["Type, Amount\nNet cash flow, 5", "income less outgo, or the reverse"],
  ["Amount, Claims\n5, 5", "both Amount and Claims"],
  ["Type, Amount\nAmount, 5\nFees, 5", "both Amount and Fees"],
  ["Premiums, Claims\n-5, 5", "total of Premiums is negative"],
  ["Amount, Tax\n5, 1", '"Tax" is filled, but not read'],
  ["Amount\nNA", '"NA" is not a number'],
  ["Group, Run, Amount\nA, Base, 5\nB, CAT, 5", 'row 3 (B), Group: the group "B" has no Base'],
  ["Group, Line, Amount\nA, , 5\nAa, Other life,", 'the group "Aa" has no Base'],
  ["Group, Currency, Amount\nA, EUR, 5\nA, USD, 5", 'the Currency "EUR" and "USD"'],
  ["Group, Other life, With-profit\nA, 5, 5", 'the Line "Other life" and "With-profit"'],
  ["Year, Amount\n1, 5\n, 5", "cash flows and present values"],
  ["Year, Month, Amount\n1, 3, 5", "both Year and Month"],
  ["Year, Amount\n0.5, 5", "not a whole number"],
  ["Month, Amount\n202503, 5", "over 150 years"],
  ["Time, Amount\n151, 5", "at most 150"],
  ["Year, Amount\n2026, 5", "needs a valuation date"],
  ["Line, Amount\nFire, 5", "needs a Provision"],
  ["Run, Amount, Ceded\nBase, 5, 1\nSpread, 5,", "Ceded in Base but not in Spread"],
  ["Run, Amount, Discretionary\nBase, 5, 1\nCAT, 5,", "Discretionary in Base alone"],
  ["Run, Amount\nMortalty, 5", "Did you mean Mortality?"],
  ["Amount, Mortality\n5, 6", "Base has none"],
  ["Base, CAT, Ceded\n5, 6, 1", "Ceded cannot have a column"],
  ["Run, Base\nCAT, 6", "cannot have a column Run"],
  ["Base, Fire\n5, 6", "both runs and lines"],
  ["Type, Claims\nCeded, 6", "no column Amount"],
  ["Group, Amount\nA, 5\nB, 6\nTotal, 11", "total of the rows above"],
])("refuses %j", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each([
  ["Year, Best estimate\n1, 5", "discounted as cash flows"],
  ["Claims, Expenses, Outflows\n5, 1, 6", "If they are a total"],
  ["Group, Premiums\nA, 9\nB, -5", 'negative in the group "B"'],
  ["Group, Amount\nTerm., 9\nTerm, 5\nG1.1, 2\nG11, 3", "taken for two groups"],
  ["Group, Amount\n1, 9\n0, 5", "a Group of 0"],
])("warns of %j", (text, message) => {
  expect(read(text).notes).toEqual([expect.stringContaining(message)]);
});

test("neither the order of the rows nor splitting them changes a cash flow", () => {
  const row = fc.tuple(fc.constantFrom("A", "B"), fc.nat(5), fc.integer({ min: 2, max: 99 }));
  fc.assert(
    fc.property(fc.array(row, { minLength: 1 }), (rows) => {
      const split = rows
        .flatMap(([group, year, amount]) => [
          [group, year, 1],
          [group, year, amount - 1],
        ])
        .reverse();
      for (const { name, times, runs } of read([["Group", "Year", "Amount"], ...split])) {
        const own = rows.filter(([group]) => group === name);
        expect(times).toEqual([...new Set(own.map(([, year]) => year))].sort());
        expect(runs.Base.amount).toEqual(
          times.map((time) => own.reduce((total, [, year, amount]) => total + (year === time ? amount : 0), 0)),
        );
      }
    }),
  );
});
