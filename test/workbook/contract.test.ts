// What the pane may rely on, of Excel and of the workbench alike.
import { SheetBuilder } from "../../src/sheets/builder";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { startExcel } from "../support/excelHost";
import { planOf } from "../support/plans";
import { headlessWorkbench } from "../support/univer";

const HOSTS = {
  Excel: () => (startExcel(), { workbook: new ExcelWorkbook(), close() {} }),
  Univer: headlessWorkbench,
};

const range = (sheet, top, left, rows = 1, columns = 1) => ({ sheet, top, left, rows, columns });

describe.each(Object.keys(HOSTS))("the Workbook port on %s", (name) => {
  let workbook, close;
  beforeEach(() => ({ workbook, close } = HOSTS[name]()));
  afterEach(() => close());

  test("reads back numbers to the last bit, booleans and blanks", async () => {
    const cells = [
      [1 / 3, null, -2.5e-12],
      [true, 0, "text"],
    ];
    const sheet = await workbook.addSheet(planOf(cells));
    expect(await workbook.values(range(sheet, 0, 0, 2, 3))).toEqual(cells);
  });

  test("keeps text as text, whatever it looks like", async () => {
    const texts = [["=1+1", "+39 02", "-x", "@SUM(A1)", "007", "2024-12-31", "5%", "'quoted'"]];
    const all = range(await workbook.addSheet(planOf(texts)), 0, 0, 1, 8);
    expect(await workbook.values(all)).toEqual(texts);
    expect(await workbook.formulas(all)).toEqual([texts[0].map(() => null)]);
  });

  test("writes formulas, in a plan and one at a time", async () => {
    const sheet = await workbook.addSheet(planOf([[2, { formula: "=A1*3" }]]));
    await workbook.enterFormula(range(sheet, 0, 2), "=RA_VAR(150, 0.75, 10)");
    expect(await workbook.formulas(range(sheet, 0, 0, 1, 3))).toEqual([[null, "=A1*3", "=RA_VAR(150, 0.75, 10)"]]);
  });

  test("never writes over a sheet, and makes any name valid", async () => {
    const names = [];
    for (const [at, wish] of ["Run", "run", "a/b:c [2027]?", "History", "x".repeat(40), "x".repeat(40)].entries()) {
      names.push(await workbook.addSheet(planOf([[at]], wish)));
    }
    expect(names).toEqual(["Run", "run (2)", "a b c 2027", "History (2)", "x".repeat(31), `${"x".repeat(27)} (2)`]);
    expect(await workbook.values(range("Run", 0, 0))).toEqual([[0]]);
    expect((await workbook.sheetNames()).slice(1)).toEqual(names);
  });

  test("shows a new sheet, and selects on any", async () => {
    const first = await workbook.addSheet(planOf([[1]], "One"));
    expect((await workbook.selection()).sheet).toBe("One");
    await workbook.addSheet(planOf([[2]], "Two"));
    await workbook.select(range(first, 2, 1, 4, 3));
    expect(await workbook.selection()).toEqual(range(first, 2, 1, 4, 3));
  });

  test("finds the cells in use, formats aside", async () => {
    const builder = new SheetBuilder("Used");
    builder.put(2, 1, "a");
    builder.put(4, 3, 0);
    builder.format({ top: 0, left: 0, rows: 9, columns: 9 }, "input");
    expect(await workbook.usedRange(await workbook.addSheet(builder.finish()))).toEqual(range("Used", 2, 1, 3, 3));
    expect(await workbook.usedRange((await workbook.sheetNames())[0])).toBeUndefined();
  });

  test("keeps settings, and deletes a sheet", async () => {
    await workbook.saveSetting("runs", '{"version":1}');
    expect([await workbook.setting("runs"), await workbook.setting("other")]).toEqual(['{"version":1}', undefined]);
    await workbook.deleteSheet(await workbook.addSheet(planOf([[1]])));
    expect(await workbook.sheetNames()).toHaveLength(1);
  });

  test("copies a sheet as values, and leaves the original as it is", async () => {
    const sheet = await workbook.addSheet(planOf([[], [null, "=text", 2, { formula: "=C2*3" }]], "Model"));
    await workbook.calculated?.();
    const copy = await workbook.copyAsValues(sheet);
    const [original, copied] = [sheet, copy].map((name) => range(name, 1, 1, 1, 3));
    expect([copy, await workbook.values(copied)]).toEqual(["Model (values)", await workbook.values(original)]);
    expect([await workbook.formulas(copied), await workbook.formulas(original)]).toEqual([
      [[null, null, null]],
      [[null, null, "=C2*3"]],
    ]);
  });

  test("knows of no name, table or spill where there is none", async () => {
    const sheet = await workbook.addSheet(planOf([[1]]));
    expect([
      await workbook.definedName("UFR", sheet),
      await workbook.tables(),
      await workbook.spillOf(range(sheet, 0, 0)),
    ]).toEqual([undefined, [], undefined]);
  });

  test("leaves no sheet when cancelled", async () => {
    const before = await workbook.sheetNames();
    await expect(workbook.addSheet(planOf([[1]]), { signal: AbortSignal.abort() })).rejects.toBeDefined();
    expect(await workbook.sheetNames()).toEqual(before);
  });
});
