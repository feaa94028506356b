import fc from "fast-check";
import { sum } from "../../src/core/arrays";
import { call, columns, expectClose, refusal } from "../support/call";
import { argumentsOf, randomBook } from "./randomBook";
import { withTimeValues } from "./randomTimeValues";

const close = (inputs, view) => call("IFRS_CLOSE", ...argumentsOf(inputs, view));
const movements = (inputs, name) =>
  Object.fromEntries(close(inputs, "movements").flatMap(([group, ...line]) => (group === name ? [line] : [])));
const figure = (inputs, name, header) => {
  const summary = columns(close(inputs));
  return summary[header][summary.Group.indexOf(name)];
};

function life(quarters) {
  let opening;
  return quarters.map((quarter) => {
    const inputs = { ...quarter, opening };
    opening = close(inputs, "closing");
    return inputs;
  });
}

const forSomeBooks = (check) =>
  fc.assert(
    fc.property(
      fc.integer(),
      fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 5, maxLength: 5 }),
      (seed, values) => check(randomBook(seed), values),
    ),
    { numRuns: 3, seed: 48 },
  );

describe("whatever the time values", () => {
  test("they move profit between periods, and leave nothing behind", () =>
    forSomeBooks((book, values) => {
      const [plain, valued] = [book, withTimeValues(book, values)].map((quarters) =>
        life(quarters).map((inputs) => columns(close(inputs))),
      );
      const overLife = (summaries) =>
        summaries[0].Group.map((_, at) => sum(summaries.map(({ Profit, OCI }) => Profit[at] + OCI[at])));
      expectClose(overLife(valued), overLife(plain), 1e-7);
      expectClose(valued.at(-1).Liability, plain.at(-1).Liability, 1e-7);
      expect(valued[0].Profit).not.toEqual(plain[0].Profit);
    }));

  test("101 opens on the last closing balances", () =>
    forSomeBooks((book, values) => {
      const tables = life(withTimeValues(book, values).slice(0, 3)).map((inputs) => close(inputs, "101"));
      const line = (table, name) => table.filter((row) => row[1] === name).flatMap((row) => row.slice(2, -1));
      for (const at of [1, 2]) expectClose(line(tables[at], "Opening"), line(tables[at - 1], "Closing"), 1e-8);
    }));

  test("their change is finance under the GMM, and adjusts the margin under the VFA", () =>
    forSomeBooks((book, values) => {
      const [plain, valued] = [book[0], withTimeValues(book, values)[0]];
      const [atRecognition, atEnd] = [values[0], values[2]];
      const effect = (name, ...lines) =>
        sum(lines.map((line) => movements(valued, name)[line] - movements(plain, name)[line]));
      const effects = (name) => [
        effect(name, "New outflows"),
        effect(name, "LRC finance"),
        effect(name, "Estimates to CSM", "Estimates to loss"),
        effect(name, "OCI"),
      ];
      expectClose(effects("Term"), [atRecognition, atEnd - atRecognition, 0, 0], 1e-8);
      expectClose(effects("Linked"), [atRecognition, 0, atEnd - atRecognition, 0], 1e-8);
      expectClose(effect("Treaty", "New outflows"), -atRecognition, 1e-8);
    }));

  test("a Present value is the rows' value and the Time value together", () =>
    forSomeBooks((book, values) => {
      const [valued] = withTimeValues(book, values);
      const whole = ["Linked", "closing", "Present value", 0, 0, figure(valued, "Linked", "PVFCF")];
      const flows = valued.flows.map((row) => (row.slice(0, 3).join() === "Linked,closing,Time value" ? whole : row));
      expectClose(
        Object.values(movements({ ...valued, flows }, "Linked")),
        Object.values(movements(valued, "Linked")),
        1e-8,
      );
    }));
});

// IASB, Illustrative Examples on IFRS 17, example 9 (IE99–IE112).
const ROWS = [
  ["Group", "Run", "Date", "Premiums", "Claims", "Investment component", "RA", "Units", "Present value", "Time value"],
  ...["new", "actual"].map((run) => ["A", run, "2026-01-01", 15_000, 0, 0, 0, 0, 0, 0]),
  ...["new", "actual"].map((run) => ["A", run, "2026-12-31", 0, 170, 161.7, 12, 100, 0, 0]),
  ...["new", "closing"].map((run) => ["A", run, "2027-12-31", 0, 174.31, 174.31, 8, 99, 0, 0]),
  ...["new", "closing"].map((run) => ["A", run, "2028-12-31", 0, 18_415.08, 18_415.08, 5, 98, 0, 0]),
];
const supplied = (run, date, whole, timeValue = 0) => ["A", run, date, 0, 0, 0, 0, 0, whole, timeValue];
const example9 = (rows, model = "VFA") => ({
  groups: [
    ["Group", "Model"],
    ["A", model],
  ],
  flows: rows,
  curves: 0.1,
  start: "2025-12-31",
  end: "2026-12-31",
  amounts:
    model === "VFA"
      ? [
          ["Group", "Underlying return"],
          ["A", 1500],
        ]
      : null,
});

test.each([
  ["", ""],
  ["2026-01-01", "2026Q4"],
])("the IASB's example 9, with values dated '%s' and '%s'", (first, second) => {
  const inputs = example9([...ROWS, supplied("new", first, -820), supplied("closing", second, 15_413)]);
  expectClose([movements(inputs, "A")["New CSM"], figure(inputs, "A", "CSM")], [795, 592], 1);
});

test("a time value stands while the period goes as expected, and is noted if the closing run lacks one", () => {
  const added = supplied("new", "", 0, 46);
  const expected = ROWS.filter(([, run]) => run === "new" || run === "Run");
  const pvfcf = (rows) => figure(example9(rows), "A", "PVFCF");
  expectClose(pvfcf([...expected, added]) - pvfcf(expected), 46, 1e-9);
  expect(columns(close(example9([...ROWS, added]), "notes")).Note).toContain("No time value");
});

test.each([
  [[...ROWS, supplied("closing", "2027-12-31", 0, 5)], "VFA", /is that of 2026-12-31, not of 2027-12-31/],
  [[...ROWS, supplied("new", "", -820, 5)], "VFA", /both a Time value and a Present value/],
  [[...ROWS, supplied("actual", "", 0, 5)], "VFA", /no place in the actual run/],
  [[...ROWS, supplied("closing", "", 0, 5)], "PAA", /no place in a group under the PAA/],
  [[...ROWS.filter(([, run]) => run !== "closing"), supplied("closing", "", 0, 5)], "VFA", /no Coverage units remain/],
])("a supplied value is refused: %#", (rows, model, message) =>
  expect(refusal("IFRS_CLOSE", ...argumentsOf(example9(rows, model)))).toMatch(message),
);
