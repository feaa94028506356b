// The Trace and Review tabs' work, on Excel's object model, whose tables and names the workbench lacks.
import { audited } from "../../functions/formulas/audited";
import { cellAt } from "../../src/core/notation";
import { auditSheet } from "../../src/sheets/auditSheet";
import { rangeAddress } from "../../src/sheets/plan";
import { isStuck, reEnter, reviewWorkbook } from "../../audit/review";
import { mixedRegimes, reviewSheet, valuesUsed } from "../../audit/reviewSheet";
import { lawUsedIn, traceCell } from "../../audit/trace";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { SIGNATURES } from "../support/built";
import { expectClose, value } from "../support/call";
import { startExcel } from "../support/excelHost";
import { planOf } from "../support/plans";

let host, workbook, model;

beforeEach(async () => {
  host = startExcel();
  workbook = new ExcelWorkbook();
  await workbook.addSheet(
    planOf([["Term", "Rate"], [1, 0.02], [2, 0.021], [5, 0.025], ["Total", 0.066], [], [150, 0.75]], "My inputs"),
  );
  host.workbook.Tables.define(
    "Quotes",
    host.workbook.Worksheets.GetItem("My inputs").GetRangeByIndexes(0, 0, 5, 2),
    true,
  );
  host.workbook.Names.Add("Level", "='My inputs'!$B$7");
  host.workbook.Names.Add("UFR", "=0.033");
  host.workbook.Names.Add("Loop", "=Loop+1", { Type: "Error", Value: "#NAME?" });
  model = host.workbook.Worksheets.GetItem("Sheet1");
});

/** The host calculates nothing, so a test says what the cell shows. */
function enter(row, formula, shown = "#BUSY!") {
  model.cells[row] = [{ formula, value: shown }];
  return { sheet: "Sheet1", ...cellAt(row, 0) };
}
const trace = (formula, shown) => traceCell(workbook, SIGNATURES, enter(0, formula, shown));
const addresses = ({ args }) =>
  args.map(({ name, precedents }) => [name, ...precedents.map(({ range }) => rangeAddress(range))].join(" "));

test("follows other sheets, names and table references", async () => {
  const expected = value("SW_ZERO", 150, [1, 2, 5], [0.02, 0.021, 0.025], 0.033);
  const { calls, problem } = await trace(
    "=SW_ZERO('My inputs'!A7, Quotes[Term], Quotes[[#Headers],[#Data],[rate]], UFR)",
    expected,
  );
  expect(addresses(calls[0])).toEqual([
    "t 'My inputs'!A7",
    "maturities 'My inputs'!A2:A4",
    "rates 'My inputs'!B1:B4",
    "ufr",
  ]);
  expect([problem, calls[0].steps.at(-1)[2]]).toEqual([undefined, expected]);
});

test("finds our calls inside Excel's and inside each other", async () => {
  const { calls, precedents } = await trace(
    "=IF(C1, ROUND(RA_VAR(RA_VAR(SUM('My inputs'!A2:A4), 99.5%, 4) / 2, Level, 1), 2), 0)",
  );
  expectClose(
    calls.map(({ evaluated }) => evaluated.result[0][0]),
    [value("RA_VAR", 8, 0.75, 1), 16],
    1e-12,
  );
  expect(precedents.map(({ text }) => text)).toEqual(["C1"]);
});

test("for a cell of a spill, shows the steps behind that cell", async () => {
  enter(0, "=CSM_ROLL(90, 0, {1;2;6})", "Period");
  model.spills.push(model.GetRangeByIndexes(0, 0, 4, 10));
  model.cells[2] = [];
  model.cells[2][5] = { value: 20 };
  const { calls, anchor, problem } = await traceCell(workbook, SIGNATURES, { sheet: "Sheet1", ...cellAt(2, 5) });
  const labels = calls[0].stepsToCell.map(([label]) => label);
  expect([anchor.top, problem, labels.at(-1)]).toEqual([0, undefined, "Release [2]"]);
  expect(["Closing margin [1]", "Closing margin [3]", "Interest [2]"].map((label) => labels.includes(label))).toEqual([
    true,
    false,
    false,
  ]);
  expect(
    (await traceCell(workbook, SIGNATURES, enter(9, "=RA_VAR(INDEX(A1#, 3, 6), 0.995, 1)"))).calls[0].evaluated.result,
  ).toEqual([[20]]);
});

test("says when the cell is out of date", async () => {
  expect((await trace("=VA_PERMANENT(0.01, 1)", 0.0065)).problem).toMatch(
    /shows 0.0065, but its inputs now give 0.0085/,
  );
});

test.each([
  ["=RA_VAR(BESSELJ(1, 2), 0.75, 1)", /BESSELJ.* cannot be followed.*Put it in a cell of its own/],
  ["=RA_VAR([Other.xlsx]Sheet1!A1, 0.75, 1)", /in another workbook/],
  ["=RA_VAR(Sheet1:Sheet3!A1, 0.75, 1)", /not on one sheet/],
  ["=MAP(5, LAMBDA(x, RA_VAR(x, 0.75, 1)))", /no such name/],
  ["=RA_VAR(Loop, 0.75, 1)", /var_995: the cell holds the error/],
  ["=RA_VAR(Quotes[Price], 0.75, 1)", /Quotes has no such cells/],
  ["=RA_VAR(150, 75, 1)", /^confidence: 75/],
])("says plainly why it cannot follow %s", async (formula, message) => {
  expect((await trace(formula)).calls[0].problem).toMatch(message);
});

test("the audit sheet links to the original cells, and only its check calls the add-in", async () => {
  const [{ evaluated }] = (await trace("=RA_VAR('My inputs'!A7 * 2, Level, 10)")).calls;
  const sheet = await workbook.addSheet(auditSheet(await audited(evaluated), evaluated.portable).plan);
  const formulas = (await workbook.formulas(await workbook.usedRange(sheet)))
    .flat()
    .filter((formula) => /My inputs/.test(formula));
  expect([...formulas]).toEqual([
    "=('My inputs'!$A$7 * (2))",
    "='My inputs'!$B$7",
    "=RA_VAR(('My inputs'!$A$7 * 2), 'My inputs'!$B$7, 10)",
  ]);
});

test("the review lists each use with its regime and error, and re-enters only what is stuck", async () => {
  enter(0, "=SW_ALPHA(Quotes[Term], Quotes[Rate], UFR)", 0.1);
  enter(1, '=2 * VA_PERMANENT(0.01, 7, , {"Regime",2027;"VA general application ratio",0.8})', "#VALUE!");
  enter(2, '=_xldudf_RA_VAR(150, Level, 10) & "_xldudf_RA_VAR("', "#NAME?");
  enter(3, '=LEN("SW_ZERO(")', 8);
  const cells = await reviewWorkbook(workbook, SIGNATURES);
  expect(cells.map(({ functions, regimes, error, cause }) => [...functions, ...regimes, error, cause])).toEqual([
    ["SW_ALPHA", "2016", undefined, undefined],
    ["VA_PERMANENT", "2027 with overrides", "#VALUE!", expect.stringMatching(/^cssr: 7/)],
    ["RA_VAR", "#NAME?", undefined],
  ]);
  expect([mixedRegimes(cells), mixedRegimes(cells.slice(1))]).toEqual([
    expect.stringMatching(/mixed: 2016 in 1 cell and 2027/),
    undefined,
  ]);
  expect(reviewSheet(cells).cells[4]).toEqual(["Sheet1", "A1", "SW_ALPHA", "2016", "", cells[0].formula]);
  expect(await reEnter(workbook, cells.filter(isStuck))).toBe(1);
  expect(model.cells[2][0].formula).toBe('=RA_VAR(150, Level, 10) & "_xldudf_RA_VAR("');
});

test("Trace and Review name the unconfirmed and overridden values that a cell used", async () => {
  const formula = '=1 + RM_COC({100;50}, 0.02, {"Regime",2027;"Risk margin floor",0.4;"Property shock",0.3})';
  const used = {
    unconfirmed: ["Risk margin lambda = 0.96 (2027; DR Art. 37(1))."],
    overrides: ["Risk margin floor = 0.4 (2027; DR Art. 37(1))."],
  };
  expect(lawUsedIn(await trace(formula))).toEqual(used);
  enter(1, "=RM_COC(100, 0.02, 2027)");
  const cells = await reviewWorkbook(workbook, SIGNATURES);
  expect(valuesUsed(cells, "unconfirmed")).toEqual([`${used.unconfirmed} In 2 cells.`]);
  expect(valuesUsed(cells, "overrides")).toEqual([`${used.overrides} In 1 cell.`]);
  expect(reviewSheet(cells).cells[4].slice(6)).toEqual([...used.unconfirmed, ...used.overrides]);
});

test("a sheet that says it compares regimes is no mixture, and one that only quotes the words still is", async () => {
  enter(0, "=RM_COC(100, 0.02, 2016)");
  enter(1, "=RM_COC(100, 0.02, 2027)");
  const mixture = async () => mixedRegimes(await reviewWorkbook(workbook, SIGNATURES));
  model.cells[2] = [{ value: await mixture() }];
  expect(await mixture()).toMatch(/^Regimes are mixed/);
  model.cells[2] = [{ value: "this sheet compares regimes: before and after" }];
  expect(await mixture()).toBeUndefined();
});
