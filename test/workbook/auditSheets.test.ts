// LibreOffice proves the workings. This shows that the workbench's own spreadsheet can calculate them too.
import { audited } from "../../functions/formulas/audited";
import { evaluateFormula } from "../../functions/formulas/evaluate";
import { CALCULATIONS } from "../../functions/kit/registry";
import { AGREES, auditSheet } from "../../src/sheets/auditSheet";
import { HELP } from "../support/built";
import { headlessWorkbench } from "../support/univer";

const { workbook, close } = headlessWorkbench({
  sheetOrder: ["first"],
  sheets: { first: { id: "first", name: "First" } },
});
afterAll(close);

test.each(Object.keys(CALCULATIONS))("the audit sheet of %s agrees in Univer", async (name) => {
  const { plan, verdict } = auditSheet(await audited(await evaluateFormula(HELP[name].formulas[0])));
  const sheet = await workbook.addSheet(plan);
  await workbook.calculated();
  expect(await workbook.values({ sheet, ...verdict })).toEqual([[AGREES]]);
  await workbook.deleteSheet(sheet);
});

test("a spill is one table that leads with the result, with a row for each value", async () => {
  const { plan, names } = auditSheet(await audited(await evaluateFormula('=CURVE_DISCOUNT({1;2;"";4}, 0.02)')));
  const { top, left, rows } = names.get("Result");
  expect([plan.cells[top - 2][0], left, rows]).toEqual(["Result", 1, 4]);
  expect(plan.cells.slice(top, top + rows).map((cells) => [cells[0], cells[2]])).toEqual([
    ["Row 1", 1],
    ["Row 2", 2],
    ["Row 3", undefined],
    ["Row 4", 4],
  ]);
  expect(plan.cells.flat().filter((cell) => /\(row \d/.test(String(cell)))).toEqual([]);
});
