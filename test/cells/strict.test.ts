import fc from "fast-check";
import { Argument, strictly } from "../../src/cells/argument";
import { readAmounts } from "../../src/cells/list";
import { AMOUNT } from "../../src/cells/quantities";
import { Table } from "../../src/cells/tables/table";
import { readCurve } from "../../src/curves/curveInput";
import { readOwnList } from "../../src/pricing/positions/listInput";
import { TPT_ROWS, tptOf } from "../support/assets";
import { call } from "../support/call";

const RELEASED = {
  required: ["Paid"],
  optional: ["Origin"],
  usualNames: { Paid: ["Payments"], Origin: ["Cohort"] },
  unused: ["Line of business", /^C\d{4}$/],
};
const STRICT = { ...RELEASED, strict: true };
const beside = (header, cell) =>
  new Argument("claims", [
    ["Paid", "Origin", header],
    [5, "A", cell],
  ]);
const paid = (argument, layout = STRICT) => new Table(argument, layout).numbers("Paid", AMOUNT);

test("a strict table refuses any filled column that it does not know, with both remedies", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^X[a-z]{3,9}$/), fc.constantFrom(7, "x", true), (header, cell) => {
      expect(() => paid(beside(header, cell))).toThrow(new RegExp(`claims: "${header}".*mapping.*#`));
      expect(paid(beside(`# ${header}`, cell))).toEqual([5]);
    }),
  );
});

test.each([
  ["Funeral", null],
  ["Funeral", 0],
  ["line_of_business", "Motor"],
  ["C0040", 12],
  ["Cohort", "a"],
])("it accepts %s over %s", (header, cell) => {
  expect(paid(beside(header, cell))).toEqual([5]);
});

test("it refuses a column with no header, and a second name for one of its own that says otherwise", () => {
  expect(() => paid(beside(null, 7))).toThrow("column 3 is filled");
  expect(() => paid(beside("Cohort", "B"))).toThrow('"Cohort" is filled');
  expect(() => paid(beside("Payments", 7))).toThrow('"Payments" is filled');
});

test("a strict argument makes a released table strict", () => {
  expect(paid(beside("Funeral", 7), RELEASED)).toEqual([5]);
  const { claims } = strictly({ claims: beside("Funeral", 7) });
  expect(() => paid(claims, RELEASED)).toThrow('"Funeral" is filled');
});

test("a strict list refuses a third column, unless it is a note", () => {
  const amounts = (header) => {
    const grid = [
      ["Risk", "Gross", header],
      ["Lapse", 5, 4],
    ];
    return readAmounts(new Argument("risks", grid).strictly(), AMOUNT).amounts;
  };
  expect(() => amounts("Net")).toThrow('"Net" is filled');
  expect(amounts("# Net")).toEqual([5]);
});

test("a curve of our own is read strictly", () => {
  const table = call("SW_CURVE", [1, 5, 10], [0.02, 0.02, 0.02], 0.02, 0.1);
  expect(readCurve(new Argument("curve", table).strictly()).zero(3)).toBeCloseTo(0.02, 12);
});

test("a strict TPT has any of the standard's columns, but none that its sender has added", () => {
  const withColumn = (header) => tptOf(...TPT_ROWS).map((row, at) => [...row, at ? 5 : header]);
  const read = (header) => readOwnList(new Argument("fund", withColumn(header)).strictly());
  expect(read("124_Duration_of_the_portfolio").tpt).toBeDefined();
  expect(() => read("Pledge")).toThrow('"Pledge" is filled');
});
