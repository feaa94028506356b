// The test host with Univer to calculate for it. As in Excel, a new formula reads as #BUSY! at first.
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { startExcel } from "./excelHost";
import { planOf } from "./plans";
import { headlessWorkbench } from "./univer";

/** `host.misread` and `host.misreport` may change each formula and each result, to stand for a faulty Excel. */
export function calculatingExcel() {
  const host = Object.assign(startExcel(), { misread: (formula) => formula, misreport: (value) => value });
  const { workbook: engine, close } = headlessWorkbench();
  const diagnostics = { host: "Excel", platform: "PC", version: "16.0.1.2" };
  globalThis.Office = { context: { diagnostics, displayLanguage: "de-DE" } };

  async function calculate(sheet) {
    sheet.isEdited = false;
    if (!sheet.cells.some((row) => row.some((cell) => cell.formula))) return;
    for (const row of sheet.cells) row?.forEach((cell, at) => cell.isSpilled && delete row[at]);
    const contentOf = (cell) => (cell?.formula ? { formula: host.misread(cell.formula) } : cell?.value);
    const formulas = sheet.cells.flat().map((cell) => cell.formula ?? "");
    const isReferredTo = ({ Name }) => formulas.some((formula) => formula.includes(`'${Name}'!`));
    const contentsOf = ({ cells }) => Array.from(cells, (row = []) => Array.from(row, contentOf));
    const others = host.workbook.Worksheets.Items.filter(isReferredTo);
    for (const other of others) await engine.addSheet(planOf(contentsOf(other), other.Name));
    const name = await engine.addSheet(planOf(contentsOf(sheet)));
    await engine.calculated();
    const used = await engine.usedRange(name);
    for (const [i, row] of (await engine.values(used)).entries()) {
      for (const [j, value] of row.entries()) {
        const cells = (sheet.cells[used.top + i] ??= []);
        const cell = cells[used.left + j];
        if (cell?.formula) cell.value = host.misreport(value ?? "");
        else if (!cell && value !== null) cells[used.left + j] = { value: host.misreport(value), isSpilled: true };
      }
    }
    sheet.spills = engine
      .spills(engine.book.getSheetByName(name))
      .map(({ top, left, rows, columns }) => sheet.GetRangeByIndexes(top, left, rows, columns));
    for (const added of [name, ...others.map(({ Name }) => Name)]) await engine.deleteSheet(added);
  }

  host.afterReading = async () => {
    for (const sheet of host.workbook.Worksheets.Items) if (sheet.isEdited) await calculate(sheet);
  };
  return { host, workbook: new ExcelWorkbook(), close };
}
