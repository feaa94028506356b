import { openExample } from "../examples/openExample";
import { expectClose } from "../support/call";

let sheet;
beforeEach(async () => (sheet = await openExample("your-triangle")));
afterEach(() => sheet.close());

test("the large claim's link is marked, and leaving it out lowers the risk adjustment", async () => {
  expect(await sheet.value("standings1[5]")).toBe("high");
  const before = await sheet.value("risk.riskAdjustment");
  await sheet.type({ "exclusions[2,1]": 2021, "exclusions[2,2]": 12 });
  expect(await sheet.value("risk.riskAdjustment")).toBeLessThan(0.9 * before);
});

test("a smaller triangle can be pasted, and a factor selected", async () => {
  const pasted = [
    [2024, 100, 150, 165],
    [2025, 200, 330],
    [2026, 300],
  ];
  const cells = Array.from({ length: 110 }, (_, at) => [Math.floor(at / 11), at % 11]);
  const entries = cells.map(([row, column]) => [`triangle[${row + 2},${column + 1}]`, pasted[row]?.[column] ?? ""]);
  await sheet.type({ ...Object.fromEntries(entries), "selections[1]": 2 });
  expectClose(await sheet.value("risk.reserve"), 1.02 * (165 + 330 * 1.1 + 300 * 2.2) - 795, 1e-9);
  expect((await sheet.column("ratios1")).slice(0, 4).map((ratio) => ratio || "")).toEqual([1.5, 1.65, "", ""]);
});
