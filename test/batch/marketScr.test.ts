// The market SCR job on files, by the path that the pane takes.
import { chooseSheet, openFile } from "../../src/files/readFile";
import { runInWorkbook } from "../../taskpane/batch/runs";
import { csvFile, eiopaFile } from "../support/assetFiles";
import { DATE, RATES, tableOf, TPT_ROWS, tptOf } from "../support/assets";
import { call, columns, expectClose, items } from "../support/call";
import { excel, inPlace } from "../support/jobs";

const TPT = tptOf(...TPT_ROWS);
const CURVES = [
  ["Currency", "Maturity", "Zero", "Up", "Down"],
  ...Object.entries(RATES).flatMap(([code, [rate]]) =>
    call("SCR_RATE_SHOCKS", rate, 2016)
      .slice(1)
      .map((row) => [code, ...row]),
  ),
];

/** Returns the results, and the text of the other sheets. */
async function runFiles(grid, parameters = {}, files = {}) {
  const { workbook } = excel();
  const loaded = chooseSheet(openFile("list.csv", csvFile("list.csv", grid).bytes));
  const settings = {
    job: "market-scr",
    source: { file: "list.csv", loaded, notes: [] },
    parameters: { regime: "2016", symmetric_adj: "3%", ...parameters },
    files: { curves: [eiopaFile()], ...files },
  };
  const before = (await workbook.sheetNames()).length;
  const { intent } = await runInWorkbook(workbook, settings, inPlace, () => ({}));
  const names = (await workbook.sheetNames()).slice(before);
  const [results, ...others] = await Promise.all(
    names.map(async (name) => workbook.values(await workbook.usedRange(name))),
  );
  return { intent, results: results.slice(2), text: others.flat(2).join("|") };
}

test("a TPT and EIOPA's workbook give the function's result, and the summary says how far to trust it", async () => {
  const { intent, results, text } = await runFiles(TPT, {}, { curves: [eiopaFile("30_12_2025")] });
  const expected = call("SCR_PORTFOLIO", TPT, null, CURVES, 2016, null, 0.03);
  expect(intent).toBe("success");
  expectClose(columns(results).Value, Object.values(items(expected)), 1e-9);
  // The sinkable bond, the swaption, the CDS and the put, of 4,680.
  expect(text).toContain(`78.0% repriced, 22.0% shocked by sensitivity, 0.0% not looked through`);
  expect(text).toMatch(/trade at 1%. Index CDS: market value 10, notional 800/);
  expect(text).toMatch(/Assumed\|curves: curves of 2025-12-30 are taken as those of 2025-12-31/);
});

test("curves of another month are a warning, and the workbook's shocks do not pass under 2027", async () => {
  expect((await runFiles(TPT, {}, { curves: [eiopaFile("30_11_2025")] })).intent).toBe("warning");
  await expect(runFiles(TPT, { regime: "2027" })).rejects.toThrow(/shocks of the 2016 rules/);
});

const HELD = tableOf(
  { ID: "Nordic", Type: "fund", "Market value": 100 },
  { ID: "Homes", Type: "fund", "Market value": 40 },
);
const HOMES = { Fund: "Homes", ID: "Flat", Type: "property", "Market value": 8 };

test("funds come from several files, and an older TPT is noted with the amount held", async () => {
  const funds = [csvFile("a.csv", TPT), csvFile("b.csv", tableOf(HOMES))];
  const { results, text } = await runFiles(HELD, { valuation_date: "2026-01-02", view: "assets" }, { funds });
  const { Fund, Property } = columns(results);
  expect([Fund.length, Fund.at(-1), Property.at(-1)]).toEqual([TPT_ROWS.length + 1, "Homes", 10]);
  expect(text).toMatch(
    /a TPT of 2025-12-31 is taken as the holdings of 2026-01-02. Bond and 14 other rows: market value 100.3/,
  );
});

test("one bad row rejects its whole fund, rather than let the others stand for it", async () => {
  const funds = [csvFile("b.csv", tableOf(HOMES, { ...HOMES, ID: "Odd", Type: "warrant" }))];
  const { results, text } = await runFiles(HELD, { valuation_date: DATE }, { funds });
  expect(items(results)).toMatchObject({ "Market value": 100, Property: 0 });
  expect(text).toMatch(/INCOMPLETE.*\|3\|b.csv, row 3 \(Odd\), Type/);
});

test("S.26.01: liabilities in dollars that a forward hedges in full stand on both sides (EIOPA Q&As 1332, 2003)", async () => {
  const list = tableOf(
    { ID: "X", Type: "fx forward", Currency: "USD", Notional: 104, Maturity: "2026-12-31" },
    { ID: "P", Type: "property", Currency: "EUR", "Market value": 200 },
  );
  const liability_flows = [csvFile("owed.csv", tableOf({ Time: 1, Amount: 104, Currency: "USD" }))];
  const { results } = await runFiles(list, { valuation_date: DATE, view: "S.26.01" }, { liability_flows });
  const row = (code) => results.find(([each]) => each === code).slice(2);
  expectClose(
    [row("R0610"), row("R0620"), row("R0300")],
    [100, 100, 125, 125, 0, 100, 100, 75, 75, 0, 200, 0, 150, 0, 50],
    1e-9,
  );
  const modules = ["R0100", "R0200", "R0300", "R0400", "R0500", "R0600", "R0700"].map((code) => row(code)[4]);
  expectClose(
    modules.reduce((a, b) => a + b),
    row("R0800")[4],
    1e-9,
  );
});

test("from EIOPA's workbook, the liabilities' curves have the VA", async () => {
  const list = tableOf({ ID: "K", Type: "cash", "Market value": 1 });
  const files = {
    liability_curves: [eiopaFile()],
    liability_flows: [csvFile("owed.csv", tableOf({ Time: 1, Amount: 100 }))],
  };
  const { results } = await runFiles(list, { valuation_date: DATE }, files);
  expectClose(items(results)["Interest down"], 100 / 1.007 - 100 / 1.022, 1e-9);
});
