// Published figures: L. Bianchi, IFRS 17. Le basi (2021).
import fc from "fast-check";
import { sum } from "../../src/core/arrays";
import { call, columns, expectClose, refusal } from "../support/call";

const cohorts = (...rows) => [["Cohort", "PVFCF", "CSM", "Marginal effect", "Stand-alone PVFCF"], ...rows];
const mutualised = (...rows) => columns(call("CSM_MUTUALISE", cohorts(...rows)));

test("the course's new cohort takes over its effect of 10, of which 2 does not reconcile", () => {
  expect(mutualised(["Old", 1000, 150, 0, null], ["New", 200, 20, -10, 192])).toMatchObject({
    PVFCF: [1010, 190],
    CSM: [140, 30],
    "Stand-alone effect": ["", -8],
    Unreconciled: ["", 2],
  });
});

test("an effect is borne by the older cohorts in proportion to their PVFCF, and can make one onerous", () => {
  const after = mutualised([2021, 300, 50, 0, 0], [2022, 100, 1, 0, 0], [2023, 50, -3, -8, 0]);
  expectClose([after.Given, after.CSM, after["Loss component"]], [6, 2, 0, 44, 0, 5, 0, 1, 0], 1e-12);
});

test("mutualisation changes neither the total PVFCF nor the total margin", () => {
  const signed = fc.integer({ min: -1000, max: 1000 });
  const rows = fc.array(fc.tuple(fc.integer({ min: 1, max: 1e5 }), signed, signed), { minLength: 1 });
  fc.assert(
    fc.property(rows, (all) => {
      const after = mutualised(...all.map(([pvfcf, csm, effect], at) => [2000 + at, pvfcf, csm, at && effect, null]));
      const before = [0, 1].map((column) => sum(all.map((row) => row[column])));
      expectClose([sum(after.PVFCF), sum(after.CSM) - sum(after["Loss component"])], before, 1e-8);
    }),
  );
});

const PERIOD = ["Rate", "Exit variance", "Expected return", "Actual return", "Expected exits", "Premiums"];

test("the course's deposit", () => {
  const [, row] = call("DEPOSIT_ROLL", 1000, [PERIOD, [0.02, -0.015, 0.03, 0.018, 0, 0]]);
  expectClose(row, [1, 1000, 0, 20, 0, 15.3, -12.06, 0, 1023.24], 0.005);
});

test("the deposit's movements add up to its direct calculation", () => {
  const rate = fc.integer({ min: 0, max: 100 }).map((points) => points / 1000);
  fc.assert(
    fc.property(fc.array(fc.tuple(rate, rate, rate, rate, rate, fc.nat(500)), { minLength: 1 }), (periods) => {
      const direct = periods.reduce(
        (deposit, [interest, variance, expected, actual, exits, premiums]) =>
          ((deposit + premiums) * (1 + interest) * (1 - exits - variance) * (1 + actual)) / (1 + expected),
        1000,
      );
      const last = call("DEPOSIT_ROLL", 1000, [PERIOD, ...periods]).at(-1);
      expectClose([sum(last.slice(1, -1)), last.at(-1)], [direct, direct], 1e-8);
    }),
  );
});

test.each([
  ["CSM_MUTUALISE", [cohorts(["New", 200, 20, -10, 0])], /"New" has a marginal effect, but there is no older/],
  ["CSM_MUTUALISE", [cohorts([2024, 1, 1, 0, 0], [2023, 1, 1, 0, 0])], /list the oldest cohort first/],
  ["CSM_MUTUALISE", [cohorts(["A", -1, 1, 0, 0], ["B", 1, 1, 1, 0])], /row 2 \(A\), PVFCF: -1 is negative/],
  ["DEPOSIT_ROLL", [1, [PERIOD.slice(0, 3), [0.02, 0, 0.03]]], /both Expected return and Actual return/],
  ["DEPOSIT_ROLL", [1, [PERIOD, [0.02, 0, 0.03, null, 0, 0]]], /Actual return: a value is needed/],
  ["DEPOSIT_ROLL", [1, [PERIOD, [0.02, 0.5, 0, 0, 0.6, 0]]], /comes to 1.1, more than all/],
])("%s refuses bad input (%#)", (name, args, message) => expect(refusal(name, ...args)).toMatch(message));
