// A first quarter, stored in each format, opens the second. Release 1.1.0 wrote the pack and views in fixtures/close-1.
import { spawnSync } from "node:child_process";
import { join } from "node:path";

const FOLDER = join(__dirname, "../fixtures/close-1");
const COMMAND = join(__dirname, "../../lib/provisio.js");

function secondQuarter(flags) {
  const words = `run close q2.csv --groups groups.csv --curves 0% --start 2026-03-31 --end 2026-06-30 ${flags}`;
  return spawnSync(process.execPath, [COMMAND, ...words.split(" ")], { cwd: FOLDER, encoding: "utf8" });
}

test.each([
  ["pack.xlsx", "pack.xlsx"],
  ["../close-2/pack.xlsx", "../close-2/pack.xlsx"],
  ["closing.csv", "movements.csv"],
])("%s serves as opening, and %s as earlier", (opening, earlier) => {
  const { stdout } = secondQuarter(`--opening ${opening} --earlier ${earlier} --view income`);
  // Without interest, half a year earns half of the premiums of 1,000 and 250, and two thirds of the 600.
  expect(stdout.split(/\r?\n/).filter((line) => line.includes(",Revenue,"))).toEqual([
    "Life,Revenue,500,no",
    "Non-life,Revenue,400,no",
    "Life ceded,Revenue,-125,yes",
  ]);
});

test("the dates in a pack's subtitle are held against the close", () => {
  const { stderr, status } = secondQuarter("--opening pack.xlsx --earlier pack.xlsx --interim YTD");
  expect(stderr).toMatch(/earlier: its movements run from 2025-12-31, but/);
  expect(status).not.toBe(0);
});
