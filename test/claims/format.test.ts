// The fixture is the workbook of this triangle at 2026-12-31, undiscounted. Its factors are 480 / 300 and 165 / 150, so its
// ultimates are 165, 363 and 528, and its reserves 0, 33 and 228.
//   2024  100  150  165
//   2025  200  330
//   2026  300
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runBatch } from "../../library";
import { columns, expectClose } from "../support/call";
import { total } from "./books";

const stored = { name: "2026.xlsx", content: readFileSync(join(__dirname, "../fixtures/version-1.reserves.xlsx")) };
const A_YEAR_LATER = [
  ["Segment", "Origin", 12, 24, 36, 48],
  ["Motor", 2024, 100, 150, 165, 165],
  ["Motor", 2025, 200, 330, 360, null],
  ["Motor", 2026, 300, 500, null, null],
  ["Motor", 2027, 320, null, null, null],
];

async function viewOf(view) {
  const segments = [
    ["Segment", "Confidence"],
    ["Motor", 0.75],
  ];
  const terms = { segments, curves: "0%", start: "2026-12-31", end: "2027-12-31", opening: stored, earlier: stored };
  const { headers, rows } = await runBatch("reserves", A_YEAR_LATER, { ...terms, view });
  return columns([headers, ...rows]);
}

test("a workbook of format 1 gives the next year its opening flows and its earlier estimates", async () => {
  const { Run, Amount } = await viewOf("flows");
  expectClose(total(Amount.filter((_, at) => Run[at] === "opening")), 33 + 228, 1e-9);
  const development = await viewOf("130");
  expectClose([development[2026][0], development[2025][1], development[2024][2]], [528, 363, 165], 1e-9);
});
