import { xlsxBytes } from "../../cli/xlsx";
import { POLICIES } from "../../jobs/close/policies";
import { requestOf, runJob } from "../../jobs";
import { runBatch } from "../../library/batch";
import { runSheets } from "../../src/batch/runSheets";
import { sheetWithJoined } from "../../src/files/joinedSheet";
import { openFile } from "../../src/files/readFile";
import { argumentsOf, randomBook } from "../ifrs17/randomBook";
import { inCurrencies } from "../ifrs17/randomCurrencies";
import { call, expectClose } from "../support/call";

const RATES = Array.from({ length: 32 }, (_, at) => 1 + Math.sin(at) / 4);
const [FIRST, SECOND] = inCurrencies(randomBook(5), RATES);
const close = (inputs, view) => call("IFRS_CLOSE", ...argumentsOf(inputs, view));
const figures = (grid) => grid.flat().filter(Number.isFinite);

async function run({ flows, ...parameters }, forSheets = false) {
  const typed = Object.fromEntries(Object.keys(parameters).map((name) => [name, name]));
  const cellsOf = (name) => ({ grid: Array.isArray(parameters[name]) ? parameters[name] : [[parameters[name]]] });
  const table = { name: "flows", grid: flows };
  return runJob(await requestOf({ job: "close", source: "Test", table, typed, forSheets }, cellsOf));
}

let sheets;
let file;
const sheetNamed = (name) => sheets.find((sheet) => sheet.name === name);
const gridOf = (name) => file.sheets.get(name)().grid;

beforeAll(async () => {
  sheets = runSheets(await run({ ...FIRST, unit: "thousands" }, true));
  file = openFile("pack.xlsx", xlsxBytes(sheets.map((plan) => ({ plan }))));
});

test("the Overview shows the statement, and every sheet its currency and unit", () => {
  const statement = close(FIRST, "statement").slice(1);
  expect(sheetNamed("Overview").cells.slice(5, 5 + statement.length)).toEqual(statement);
  for (const { name, cells } of sheets) {
    const isOwn = ["Notes", "Movements", "Closing", "Policies"].includes(name);
    expect(cells[1][0]).toContain(`Amounts are in ${isOwn ? "each group's own currency" : "EUR"}, in thousands.`);
  }
});

test("the flows' own column of units names the pack's", async () => {
  const flows = FIRST.flows.map((row, at) => [...row, at ? "millions" : "Unit"]);
  const [overview] = (await run({ ...FIRST, flows }, true)).sheets;
  expect(overview.cells[1][0]).toContain("Amounts are in EUR, in millions.");
});

test("reinsurance held has its own words, and the Income sheet's two sides add up to the statement", () => {
  const statement = Object.fromEntries(close(FIRST, "statement"));
  const totals = (line) => sheetNamed("Income").cells.flatMap((row) => (row[0] === line ? row.at(-1) : []));
  expectClose(totals("Revenue"), [statement["Insurance revenue"]], 1e-8);
  for (const line of ["Reinsurance premiums", "Reinsurance recoveries"])
    expectClose(totals(line), [statement[line]], 1e-8);
  const [issued, held] = totals("Profit or loss");
  expectClose(issued + held, statement["Profit or loss"], 1e-8);
  const { cells } = sheetNamed("100 Coverage");
  const words = cells.slice(cells.findIndex(([heading]) => /^Reinsurance contracts held/.test(heading))).flat();
  expect(words).toEqual(expect.arrayContaining(["Loss-recovery component", "Commission received", "Premiums paid"]));
  expect(words).not.toContain("Revenue");
});

test("pages end between tables, and the waterfall's bars are hidden", () => {
  const { cells, print } = sheetNamed("100 Coverage");
  expect(print.pageBreaks.length).toBeGreaterThan(0);
  for (const row of print.pageBreaks) expect(cells[row][0]).toMatch(/contracts (issued|held): /);
  const { charts, hiddenRows } = sheetNamed("Overview");
  for (const { values } of charts[0].series)
    expect(hiddenRows).toEqual(expect.arrayContaining([values.top, values.top + values.rows - 1]));
});

test("the pack's file opens the next quarter as its views do", async () => {
  const opening = sheetWithJoined(file, "Closing", POLICIES).grid;
  const { rows } = await run({ ...SECOND, opening, earlier: gridOf("Movements"), view: "100" });
  const views = { opening: close(FIRST, "carried"), earlier: close(FIRST, "dated movements") };
  expectClose(figures(rows), figures(close({ ...SECOND, ...views }, "100")), 1e-7);
});

test("a changed currency is found through the Policies sheet, whose absence is warned of", async () => {
  const groups = SECOND.groups.map((row) => (row[0] === "Home" ? row.with(-1, "USD") : row));
  const opening = gridOf("Closing");
  const joined = await run({ ...SECOND, groups, opening, policies: gridOf("Policies") });
  expect(joined.rejected.map(({ cause }) => cause)).toEqual([
    expect.stringMatching(/Home.*was "EUR" at the last close/),
  ]);
  const { record } = await run({ ...SECOND, groups, opening });
  expect(record).toContainEqual(["Warning", expect.stringMatching(/Closing sheet alone/)]);
});

test("an audit sheet is in its group's own currency", async () => {
  const audited = await run({ ...FIRST, audit: "Term" }, true);
  const checked = audited.sheets.at(-1).cells.findLast((row) => row[1] === "Term" && typeof row[2] === "number");
  expect(checked.slice(1, 14)).toEqual(close(FIRST, "closing")[1].slice(0, 13));
});

test("the Overview's first warning stands below its title", async () => {
  const { record, sheets: own } = await run({ ...SECOND, opening: gridOf("Closing") }, true);
  expect(record[0][0]).toBe("Warning");
  expect(own[0].cells[2][0]).toContain(`Warning. ${record[0][1]}`);
});

test("an audit sheet stores its results, but never the verdict of its check", async () => {
  const { cells, print } = (await run({ ...FIRST, audit: "Term" }, true)).sheets.at(-1);
  const result = cells.find((row) => row[2]?.formula).slice(2, 14);
  expectClose(
    result.map(({ value }) => value),
    close(FIRST, "closing")[1].slice(1, 13),
    1e-8,
  );
  expect(cells[3][0]).toEqual({ formula: expect.stringMatching(/^=IF\(B5 = "yes", .*DIFFER.*NOT CHECKED yet/) });
  expect(cells[4][1]).toEqual({ formula: '="yes"', value: "no" });
  expect(print.titleColumns).toEqual({ first: 0, count: 1 });
});

test("the library takes the pack, and each table of flows, as a file", async () => {
  const csv = (name, grid) => ({ name, content: Buffer.from(grid.map((row) => row.join()).join("\n")) });
  const pack = { name: "pack.xlsx", content: xlsxBytes(sheets.map((plan) => ({ plan }))) };
  const { flows, ...others } = SECOND;
  const [headers, ...rows] = flows;
  const ofRun = (name) => csv(`${name}.csv`, [headers, ...rows.filter((row) => row.includes(name))]);
  const files = ["opening", "new", "revised", "actual"].map(ofRun).filter(({ content }) => content.includes("\n"));
  const parameters = { ...others, opening: pack, earlier: pack, closing: ofRun("closing"), view: "100" };
  const views = { opening: close(FIRST, "carried"), earlier: close(FIRST, "dated movements") };
  const result = await runBatch("close", { files }, parameters);
  expectClose(figures(result.rows), figures(close({ ...SECOND, ...views }, "100")), 1e-7);
  await expect(runBatch("close", { files: [...files, files[0]] }, parameters)).rejects.toThrow(/is named twice/);
});
