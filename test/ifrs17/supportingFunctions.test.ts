// Finance expenses, the acquisition asset, curves, groups and transition: invariants, and cases worked out in the test.
import fc from "fast-check";
import { sum } from "../../src/core/arrays";
import { call, columns, expectClose, refusal } from "../support/call";

const rate = fc.integer({ min: -20, max: 120 }).map((tenths) => tenths / 1000);

test.each(["locked-in", "effective yield", "crediting rate"])(
  "OCI_SPLIT by %s: OCI sums to zero, and expenses to the payments less their first value",
  (method) => {
    fc.assert(
      fc.property(fc.integer({ min: 900, max: 1100 }), rate, rate, rate, (revised, first, later, credited) => {
        const rows = [
          [0, 1, 100, 0.03],
          [0, 4, 1000, 0.03],
          [2, 4, revised, credited],
          [4, 4, 1000, 0],
        ];
        const all = columns(
          call("OCI_SPLIT", method, [["Valuation", "Period", "Cash flow", "Crediting rate"], ...rows], [first, later]),
        );
        expectClose(
          [sum(all["OCI expenses"]), sum(all["Finance expenses"])],
          [0, 1100 - 100 / (1 + first) - 1000 / (1 + first) ** 4],
          1e-8,
        );
      }),
    );
  },
);

test("DAC_ROLL reverses an impairment only up to the unimpaired balance", () => {
  const all = columns(
    call("DAC_ROLL", [
      ["Acquisition", "Units", "Recoverable"],
      [120, 1, 100],
      [0, 1, 40],
      [0, 1, 50],
      [0, 1, null],
    ]),
  );
  expectClose(
    [all.Amortisation, all.Impairment, all["Closing DAC"]],
    [
      [30, 30, 20, 30],
      [0, 20, -10, 0],
      [90, 40, 30, 0],
    ],
    1e-9,
  );
});

test.each([
  ["bottom-up", [0.0225, 0.0325]],
  ["top-down", [0.0175, 0.0275]],
  ["average", [0.0175, 0.025]],
])("IFRS_CURVE %s", (method, zeros) => {
  expectClose(columns(call("IFRS_CURVE", method, [0.02, 0.03], 0.01, 0.25)).Zero, zeros, 1e-15);
});

test("IFRS_GROUP splits by cohort and profitability, and breaking even is not onerous", () => {
  const contracts = [
    ["ID", "Portfolio", "Issue date", "Premiums", "Outflows", "RA"],
    ["a", "Term", "2026-03-31", 100, 70, 5],
    ["b", "Term", "2026-04-01", 0.3, 0.1, 0.2],
    ["c", "Motor", "2027-01-20", 100, 97, 10],
  ];
  expect(columns(call("IFRS_GROUP", contracts, 0.1, 4)).Group).toEqual([
    "Term 2025 Resilient",
    "Term 2026 Remaining",
    "Motor 2026 Onerous",
  ]);
});

test("CSM_TRANSITION refuses what its approach would not use", () => {
  expect(
    refusal("CSM_TRANSITION", "fair value", [
      ["Fair value", 30],
      ["PVFCF", 20],
      ["Past charges", 5],
    ]),
  ).toMatch(/"Past charges" is not known/);
  expect(
    refusal("CSM_TRANSITION", "modified", [
      ["PVFCF", 20],
      ["Past net inflows", 50],
    ]),
  ).toMatch(/Share provided or Past release/);
});
