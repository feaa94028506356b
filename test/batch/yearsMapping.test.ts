import { LIFE_INSURER, solvency } from "../support/insurers";

const RUNS = [
  ["Term", "Other life", "Base", 103, 212.5],
  ["Term", "Other life", "Mortality", 120, 230],
  ["Linked", "Unit-linked", "Base", -20, -10],
  ["Linked", "Unit-linked", "Mass lapse", -12, -6],
];

test("a mapping may name the years that head a model's runs", async () => {
  const withRuns = (headers, scale) => ({
    ...LIFE_INSURER,
    liabilities: [headers, ...RUNS.map((row) => row.map((cell, at) => (at < 3 ? cell : scale * cell)))],
  });
  const mapping = [
    ["Header", "Column", "Scale", "Table"],
    ["PROD", "Group", "", "liabilities"],
    ["LOB", "Line", "", "liabilities"],
    ["BASIS", "Run", "", "liabilities"],
    ["CF_Y1", 1, -1000, "liabilities"],
    ["CF_Y2", "2", -1000, "liabilities"],
  ];
  const plain = await solvency(withRuns(["Group", "Line", "Run", 1, 2], 1000));
  const mapped = await solvency(withRuns(["PROD", "LOB", "BASIS", "CF_Y1", "CF_Y2"], -1), { mapping });
  expect(plain.rows.length).toBeGreaterThan(5);
  expect(mapped.rows).toEqual(plain.rows);
});
