// The filed returns in the market SCR job: in the library, the pane and the command.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runBatch } from "../../library/batch";
import { filedTemplateRows, filedTemplateSheet } from "../../src/batch/filedTemplate";
import { SheetBuilder } from "../../src/sheets/builder";
import { runInWorkbook } from "../../taskpane/batch/runs";
import { csvFile } from "../support/assetFiles";
import { CURVES, DATE, tableOf } from "../support/assets";
import { ROOT } from "../support/built";
import { columns, expectClose, items } from "../support/call";
import { CONTRACTS, DESCRIBED, FX_RATES, HELD, JOINED, OPEN, scrOf, stacked } from "../support/filedReturns";
import { excel, inPlace, jobNamed, run, sampleCells } from "../support/jobs";
import { rawXlsx } from "../support/rawXlsx";

const SETTINGS = { valuation_date: DATE, regime: 2016, curves: CURVES, symmetric_adj: "0%", fx_rates: FX_RATES };
const SHEETS = { Contracts: CONTRACTS, Held: HELD, Open: OPEN, Described: DESCRIBED };
const EXPECTED = Object.values(scrOf(JOINED));

const ofWorkbook = (sheets, sheet?) =>
  runBatch("market-scr", { name: "returns.xlsx", content: rawXlsx(sheets), sheet }, SETTINGS);
const valuesOf = ({ rows }) => rows.map(([, value]) => value);
const linesOf = ({ record }) => record.map((line) => line.join(": ")).join("\n");

test("every sheet of the two returns is read, and other templates are passed over by name", async () => {
  const collateral = tableOf({ C0040: "X", C0170: 5, C0290: "FR31" });
  const result = await ofWorkbook({ Cover: [["Returns"]], ...SHEETS, "S.11.01.01.01": collateral });
  expectClose(valuesOf(result), EXPECTED, 1e-9);
  expect(linesOf(result)).toMatch(
    /Rows read: 9\n.*which holds S\.11\.01, was passed over.*6 positions of S\.06\.02, from Held and Described/s,
  );
});

test("the record's hash covers the other sheets", async () => {
  const hashOf = async (sheets) => items((await ofWorkbook(sheets)).record)["SHA-256 of the cells"];
  expect(await hashOf(SHEETS)).not.toBe(await hashOf({ ...SHEETS, Open: OPEN.slice(0, -1) }));
});

test("a sheet that is named and holds a whole return is not added to another of it", async () => {
  const quarter = (value) => tableOf({ "Asset ID Code": "P", CIC: "XT91", "Total Solvency II amount": value });
  const sheets = { Q1: quarter(100), Q2: quarter(120) };
  expect(items((await ofWorkbook(sheets, "Q2")).rows).Property).toBe(30);
  expect(linesOf(await ofWorkbook(sheets))).toMatch(/^Warning: Q2: it shares IDs with the positions of Q1/);
});

test("a rejected position has the number of its own row", async () => {
  const { rejected } = await ofWorkbook({ ...SHEETS, Contracts: CONTRACTS.toSpliced(2, 1) });
  expect(rejected).toEqual([{ row: 3, cause: expect.stringMatching(/^Open, row 3 \(Put\): it has no description/) }]);
});

test("a strict run passes the returns' own columns, and refuses any other", async () => {
  const strictly = (grid) => runBatch("market-scr", grid, SETTINGS, { strict: true });
  expectClose(valuesOf(await strictly(stacked(...Object.values(SHEETS)))), EXPECTED, 1e-9);
  await expect(strictly(tableOf({ C0040: "P", C0170: 5, C0290: "XT91", Levy: 1 }))).rejects.toThrow(/"Levy" is filled/);
});

test("in the pane, one sheet stands for those of its return, but not for the template", async () => {
  const { workbook } = excel();
  await workbook.addSheet(filedTemplateSheet(jobNamed("market-scr")));
  for (const [name, grid] of Object.entries({ ...SHEETS, Curves: CURVES })) {
    const sheet = new SheetBuilder(name);
    grid.forEach((row, top) => row.forEach((cell, left) => sheet.put(top, left, cell)));
    await workbook.addSheet(sheet.finish());
  }
  const parameters = { ...SETTINGS, regime: "2016", curves: "Curves!A1:E7", fx_rates: '={"USD",0.9}' };
  await runInWorkbook(workbook, { job: "market-scr", source: { sheet: "Described" }, parameters }, inPlace, () => ({}));
  const results = await workbook.values(await workbook.usedRange("Market SCR results"));
  expectClose(columns(results.slice(2)).Value, EXPECTED, 1e-9);
});

test("the filed template runs with the job's samples", async () => {
  const job = jobNamed("market-scr");
  const { rejected, rows } = await run(job.id, filedTemplateRows(job), {
    ...(await sampleCells(job)),
    view: "summary",
  });
  expect(rejected).toEqual([]);
  expect(items(rows).Equity).toBeCloseTo((900_000 - 300_000) * (0.39 + 0.0286), 6);
});

describe("more curves", () => {
  const [header, ...rows] = CURVES;
  const list = tableOf({ ID: "B", Type: "fixed", Currency: "USD", "Market value": 100, Duration: 4 });
  const settings = {
    ...SETTINGS,
    reporting_currency: "EUR",
    liability_flows: tableOf({ Time: 9, Amount: 80, Currency: "USD" }),
  };
  const euro = [header, ...rows.slice(0, 2)].map((row) => row.slice(1));
  const more_curves = [header, ...rows.slice(2)];

  test("serve assets and liabilities, as if they stood in both tables", async () => {
    const added = await run("market-scr", list, { ...settings, curves: euro, liability_curves: euro, more_curves });
    expect(added.rows).toEqual((await run("market-scr", list, settings)).rows);
  });

  test("may not repeat a currency", async () => {
    await expect(run("market-scr", list, { ...settings, more_curves })).rejects.toThrow(
      /has the curves of USD already/,
    );
  });
});

describe("the command", () => {
  const cwd = mkdtempSync(join(tmpdir(), "provisio-"));
  afterAll(() => rmSync(cwd, { recursive: true }));
  const provisio = (...args) =>
    spawnSync(process.execPath, [join(ROOT, "lib/provisio.js"), "run", ...args], { cwd, encoding: "utf8" });
  const odd = DESCRIBED.with(1, DESCRIBED[1].with(6, "XL54"));
  for (const [name, grid] of Object.entries({ HELD, odd, CURVES }))
    writeFileSync(join(cwd, `${name}.csv`), csvFile(name, grid).bytes);
  const flags = ["--valuation-date", DATE, "--regime", "2016", "--curves", "CURVES.csv", "--symmetric-adj", "0%"];
  const marketScr = (...more) => provisio("market-scr", "HELD.csv", "--filed", "odd.csv", ...flags, ...more);

  test("marks totals that lack a row, and then refuses them as input", () => {
    const { status, stdout } = marketScr();
    expect([status, stdout]).toEqual([
      2,
      expect.stringMatching(/\n"INCOMPLETE: 1 row rejected, and left out of every figure\.",\n$/),
    ]);
    writeFileSync(join(cwd, "scr.csv"), stdout);
    expect(provisio("compare", "scr.csv", "--earlier", "scr.csv")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/row 14: .*incomplete/),
    });
    expect(marketScr("--view", "assets").stdout).not.toContain("INCOMPLETE");
  });

  test("with the fallback, gives each row's cause, and the status 0", () => {
    expect(marketScr("--fallback", "prudent")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/\nFallback untreated,800\nFallback no curve,0\n$/),
      stderr: expect.stringMatching(/\nFallback: odd\.csv, row 2 \(ISIN\/B1\), C0290 CIC: XL54/),
    });
  });
});

test("a close's statements are totals, and its lists by group are not", async () => {
  const job = jobNamed("close");
  const isTotal = async (view) => (await run(job.id, job.template, { ...(await sampleCells(job)), view })).isTotal;
  expect([await isTotal("balance"), await isTotal("100"), await isTotal("closing"), await isTotal("journal")]).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
