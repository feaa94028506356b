import { csmJob } from "../../src/batch/csm";
import { Argument } from "../../src/cells/argument";
import { call } from "../support/call";

const HEADERS = ["Group", "Period", "Opening", "Rate", "Coverage units", "Changes"];
const run = (...rows) => csmJob(new Argument("Input", [HEADERS, ...rows]), () => {});

test("each group is its CSM_ROLL, however the rows are ordered", () => {
  const { headers, rows, rejected } = run(
    ["B", 2, null, 0.02, 1, 5],
    ["A", 1, 90, 0.05, 2, null],
    [null, 2, null, null, 1, -9],
    ["B", 1, -40, 0.01, 1, 70],
  );
  const [columns, ...b] = call("CSM_ROLL", -40, [0.01, 0.02], [1, 1], [70, 5]);
  const [, ...a] = call("CSM_ROLL", 90, 0.05, [2, 1], [0, -9]);
  expect([headers, ...rows]).toEqual([
    ["Group", ...columns],
    ...b.map((row) => ["B", ...row]),
    ...a.map((row) => ["A", ...row]),
  ]);
  expect(rejected).toEqual([]);
});

test.each([
  [["A", 2, null, 0.05, "tbc", 0], /row 3 \(A\), Coverage units: "tbc" is not a number/],
  [["A", 3, null, 0.05, 1, 0], /period 2 is missing/],
  [["A", 1, null, 0.05, 1, 0], /1 stands twice/],
  [["A", 2, 55, 0.05, 1, 0], /only a group's first period has one/],
])("%j holds its whole group back, and no other", (bad, cause) => {
  const { rows, rejected } = run(["A", 1, 90, 0.05, 1, 0], bad, ["B", 1, 10, 0, 1, 0]);
  expect(rows.map(([group]) => group)).toEqual(["B"]);
  expect(rejected).toEqual([2, 3].map((row) => ({ row, cause: expect.stringMatching(cause) })));
});
