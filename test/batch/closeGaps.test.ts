import { xlsxBytes } from "../../cli/xlsx";
import { listSheets } from "../../jobs/close/groupSheets";
import { runBatch } from "../../library/batch";
import { sheetWithJoined } from "../../src/files/joinedSheet";
import { openFile } from "../../src/files/readFile";
import { PackSheet } from "../../src/sheets/packSheet";

const table = (text) => text.split(";").map((row) => row.split(",").map((cell) => Number(cell) || cell || null));
// Each group opens with 300 unearned, and earns a third of it.
const FLOWS = table(
  "Group,Run,Date,Coverage units;A,actual,2026-06-30,1;A,closing,2026-12-31,2;B,actual,2026-06-30,1;B,closing,2026-12-31,2",
);
const BOOK = {
  groups: table("Group,Model;A,PAA;B,PAA"),
  curves: "0%",
  start: "2026-03-31",
  end: "2026-06-30",
  opening: table("Group,Unearned premiums;A,300;B,300"),
  earlier: table("Group,Line,Amount;A,Premiums earned,100;B,Premiums earned,50"),
  view: "statement",
};
const inDollars = (average, translated) => ({
  groups: table("Group,Model,Currency;A,PAA,USD;B,PAA,"),
  rates: table(`Currency,Date,Rate,Average;USD,2025-12-31,0.8,;USD,2026-03-31,0.8,;USD,2026-06-30,0.8,${average}`),
  earlier: table(
    `Group,Line,Amount,From,Translated;A,Premiums earned,100,2025-12-31,${translated};B,Premiums earned,50,2025-12-31,50`,
  ),
});
const close = (changes, flows = FLOWS) => runBatch("close", flows, { ...BOOK, ...changes });
const warningsOf = async (changes, flows?) =>
  (await close(changes, flows)).record.flatMap(([label, text]) => (label === "Warning" ? text : [])).join("\n");

test("tables that belong together draw no warning", async () => {
  expect(await warningsOf({})).toBe("");
  expect(await warningsOf(inDollars(0.82, 79))).not.toMatch(/far from/);
});

test.each([
  ["earlier lacks a group", { earlier: BOOK.earlier.slice(0, 2) }, /no rows of B, despite opening balances/],
  ["opening lacks a group", { opening: BOOK.opening.slice(0, 2) }, /movements of B, but opening has no row/],
  ["an average is inverted", inDollars(1.25, 80), /"USD" has an Average of 1.25, far from/],
  ["earlier had another functional currency", inDollars(0.8, 100), /"USD" were Translated at rates far from/],
  [
    "the last pack has another unit",
    {
      unit: "EUR millions",
      opening: [["Closing"], ["At 2026-03-31. Amounts are in EUR, in thousands."], ...BOOK.opening],
    },
    /opening: its pack is in thousands, but this close is in millions/,
  ],
])("a warning says that %s", async (_, changes, warning) => {
  expect(await warningsOf(changes)).toMatch(warning);
});

test("a warning says that the unit is not that of the flows", async () => {
  const flows = FLOWS.map((row, at) => [...row, at ? "kEUR" : "Unit"]);
  expect(await warningsOf({ unit: "millions" }, flows)).toMatch(/but the flows say thousands/);
});

test("a warning says that last year's short pack is added to this year", async () => {
  const flows = table("Group,Run,Date,Coverage units;A,actual,2027-03-31,1;B,actual,2027-03-31,1");
  const earlier = table("Group,Line,Amount,From;A,Premiums earned,1,2026-09-30;B,Premiums earned,1,2026-09-30");
  expect(await warningsOf({ start: "2026-12-31", end: "2027-03-31", earlier }, flows)).toMatch(/across 2026-12-31/);
});

test("a warning says that a group with old claims has no opening balances", async () => {
  const flows = table(
    "Group,Run,Date,Paid,Claims,Coverage units;A,actual,2026-02-01,2026-05-01,70,;A,actual,2026-06-30,,,1",
  );
  expect(await warningsOf({ opening: "", earlier: "" }, flows)).toMatch(/claims of A were incurred by 2026-03-31/);
});

test("a warning says that the last close's projection is given as this one's", async () => {
  const run = table("Group,Type,1,2;A,Coverage units,1,1;B,Coverage units,1,1");
  const warnings = await warningsOf({ previous: run, closing: run, step: "quarter" }, FLOWS.slice(0, 2));
  expect(warnings).toMatch(/same rows as previous/);
});

test("a group that was translated cannot be in the functional currency now", async () => {
  const { rejected } = await close({ earlier: inDollars(0.8, 80).earlier });
  expect(rejected.map(({ cause }) => cause)).toEqual([expect.stringMatching(/"A" was translated at the last close/)]);
});

test("movements that continue on further sheets are read whole, and one of those sheets alone is refused", async () => {
  const [headers, ...rows] = [...BOOK.earlier, ["B", "Amortisation", 7]];
  const begin = () => new PackSheet("Movements", "Movements", "To date.", { digits: 0, noise: 0, footer: "" });
  const plans = listSheets(begin, { headers, rows }, undefined, 1);
  const file = openFile("pack.xlsx", xlsxBytes(plans.map((plan) => ({ plan }))));
  const whole = await close({ earlier: sheetWithJoined(file, "Movements").grid });
  expect(whole.rows.slice(0, 2)).toEqual([
    ["Insurance revenue", expect.closeTo(200 + 100 + 50)],
    ["Insurance service expenses", -7],
  ]);
  await expect(close({ earlier: file.sheets.get("Movements")().grid })).rejects.toThrow(/only "Sheet 1 of 3"/);
});
