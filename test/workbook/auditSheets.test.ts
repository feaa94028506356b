// LibreOffice proves the workings. This shows that the workbench's own spreadsheet can calculate them too.
import { audited } from "../../functions/formulas/audited";
import { evaluateFormula } from "../../functions/formulas/evaluate";
import { CALCULATIONS } from "../../functions/kit/registry";
import { AGREES, auditSheet } from "../../src/sheets/auditSheet";
import { HELP } from "../support/built";
import { headlessWorkbench } from "../support/univer";

test.each(Object.keys(CALCULATIONS))("the audit sheet of %s agrees in Univer", async (name) => {
  const { plan, verdict } = auditSheet(await audited(await evaluateFormula(HELP[name].formulas[0])));
  const { workbook, close } = headlessWorkbench();
  const sheet = await workbook.addSheet(plan);
  await workbook.calculated();
  expect(await workbook.values({ sheet, ...verdict })).toEqual([[AGREES]]);
  close();
});
