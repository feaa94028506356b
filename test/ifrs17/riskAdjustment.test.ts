// Published figures: S. Dell'Acqua, IFRS17 Risk Adjustment: calculation and release (FinRiskAlert, June 2022).
import fc from "fast-check";
import { sum } from "../../src/core/arrays";
import { call, columns, expectClose, items, refusal, value } from "../support/call";

const levels = fc.integer({ min: 500, max: 999 }).map((points) => points / 1000);
const amounts = fc.integer({ min: 1, max: 1e6 });

test("the TVaR is the mean of the VaRs beyond its level", () => {
  const slices = 20_000;
  const beyond = Array.from({ length: slices }, (_, at) => 0.65 + (0.35 * (at + 0.5)) / slices);
  expectClose(value("RA_TVAR", 150, 0.65, 10), sum(call("RA_VAR", 150, beyond, 10).flat()) / slices, 0.002);
});

test("RA_CONFIDENCE undoes RA_VAR", () => {
  fc.assert(
    fc.property(amounts, levels, fc.integer({ min: 1, max: 60 }), (risk, level, years) => {
      expectClose(value("RA_CONFIDENCE", value("RA_VAR", risk, level, years), risk, years), level, 1e-12);
    }),
  );
});

test("the shocks are the law's at 99.5%, the article's at 90%, and can be overridden", () => {
  const shocks = (...args) => Object.values(items(call("RA_STRESS", ...args)));
  expect(shocks(0.995)).toEqual([0.15, 0.2, 0.35, 0.25, 0.5, 0.1, 0.03, 0.0015]);
  expectClose(shocks(0.9).slice(0, 7), [0.0746, 0.0995, 0.1741, 0.1244, 0.2488, 0.0498, 0.0149], 5.1e-5);
  expect(shocks(0.5, Object.entries({ Regime: 2016, "Life shock catastrophe": 0.002 })).at(-1)).toBe(0.002);
});

test("the cost of level capital is an annuity", () => {
  expectClose(value("RA_COC", new Array(10).fill(100), 0.06, 0.03), (6 * (1 - 1.03 ** -10)) / 0.03, 1e-11);
});

test("level, independent years give RA_VAR", () => {
  expectClose(value("RA_MULTIPERIOD", new Array(10).fill(150), 0.75), value("RA_VAR", 150, 0.75, 10), 1e-11);
});

test("persistent shocks aggregate as with the full matrix of their correlations", () => {
  fc.assert(
    fc.property(fc.array(amounts, { minLength: 2, maxLength: 12 }), fc.nat(10), (risks, tenths) => {
      const matrix = risks.map((_, s) => risks.map((_, t) => (tenths / 10) ** Math.abs(s - t)));
      const discounted = risks.map((risk, t) => risk / 1.02 ** t);
      const expected = value("RA_VAR", discounted, 0.8, 1, matrix);
      expectClose(value("RA_MULTIPERIOD", risks, 0.8, 0.02, tenths / 10), expected, 1e-7);
    }),
  );
});

const quarters = (balances) => [
  ["Time", "RA", "Forward"],
  ...balances.map((ra, at) => [(at + 1) / 4, ra, (at + 1) / 2000]),
];

test("the article's second release, whose quarters add up to the year's fall", () => {
  const release = columns(call("RA_RELEASE", 100, 10, quarters([85, 75, 75, 105])));
  expectClose(release["Income YTD"], [15.8, 22.3, 27.2, 31.4], 0.05);
  expectClose(release["CSM YTD"].toSpliced(1, 1), [-0.8, -2.2, -36.4], 0.05);
  expectClose(sum(release.Income) + sum(release.CSM), 100 - 105, 1e-12);
});

test("shares add up exactly, and none is a unit or more from its due", () => {
  const weights = fc.array(fc.nat(1000), { minLength: 1, maxLength: 30 }).filter((all) => sum(all) > 0);
  fc.assert(
    fc.property(fc.integer({ min: -1e9, max: 1e9 }), weights, (cents, all) => {
      const shares = call("RA_ALLOCATE", cents / 100, all).map(([share]) => Math.round(share * 100));
      expect(sum(shares)).toBe(cents);
      expect(shares.filter((share, at) => Math.abs(share - (cents * all[at]) / sum(all)) >= 1)).toEqual([]);
    }),
  );
});

test("equal remainders go to the earlier group, and a row gives a row", () => {
  expect(call("RA_ALLOCATE", 2000, [[1, 4, 1]], 1000)).toEqual([[1000, 1000, 0]]);
});

test("the statement turns expenses round, and acquisition costs leave its profit alone", () => {
  const given = {
    "CSM release": 10,
    "IACF amortisation": 4,
    "Claims incurred": 3,
    Tax: 2,
    "Finance expenses in OCI": -1,
  };
  expect(items(call("IFRS_STATEMENT", Object.entries(given)))).toMatchObject({
    "Insurance revenue": 14,
    "Insurance service expenses": -7,
    "Net profit": 5,
    "Total comprehensive income": 6,
  });
});

test("every line that can be given reaches total comprehensive income once", () => {
  const lines = call("IFRS_STATEMENT", [["Tax", 0]]).map(([label]) => label);
  const given = lines.filter((label) => !/^(Insurance|Total|Net|Profit|Finance result|Acquisition)/.test(label));
  expect(given).toHaveLength(17);
  for (const label of given) {
    const statement = items(call("IFRS_STATEMENT", [[label, 7]]));
    expect([Math.abs(statement[label]), statement["Total comprehensive income"]]).toEqual([7, statement[label]]);
  }
});

test.each([
  ["RA_CONFIDENCE", [100, 0, 10], /^var_995: the risk over the term is 0/],
  ["RA_COC", [[100, 50], 6, 0.02], /^rate: 6 must be below 1/],
  ["RA_MULTIPERIOD", [new Array(201).fill(1), 0.75], /^var_995: 201 years are too many/],
  ["RA_RELEASE", [100, 0.5, quarters([90, 80, 70])], /row 4, Time: 0.75 is after the term/],
  ["RA_RELEASE", [100, 10, [...quarters([90]), [0.25, 80, 0]]], /row 3, Time: 0.25 is not after the row above/],
  ["RA_ALLOCATE", [100, [0, 0]], /^weights: they are all 0/],
  ["RA_ALLOCATE", [1e15, [1, 2]], /^round_to: 0.01 is too fine/],
  ["IFRS_STATEMENT", [[["Claims incurred", -5]]], /Claims incurred is -5. Give every expense as a positive/],
  ["IFRS_STATEMENT", [[["Net profit", 5]]], /"Net profit" is not known/],
])("%s refuses bad input (%#)", (name, args, message) => expect(refusal(name, ...args)).toMatch(message));
