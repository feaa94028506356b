// An audit sheet follows the cells behind Excel's own functions within our arguments.
import { audited } from "../../functions/formulas/audited";
import { AGREES, auditSheet } from "../../src/sheets/auditSheet";
import { traceCell } from "../../audit/trace";
import { SIGNATURES } from "../support/built";
import { planOf } from "../support/plans";
import { headlessWorkbench } from "../support/univer";

// A1 starts at 1. At 99.5% over 4 years, RA_VAR is twice its first argument.
test.each([
  ['IF(A1 > 1, B2, B1) * IF("a" = "A", 1, 0)', 40],
  ["VLOOKUP(A1, {1,5;2,7}, 2, FALSE)", 14],
  ["INDEX(B1:B2, A1)", 40],
  ['SUMIF(B1:B2, ">" & 10 * A1 - 5)', 40],
  ["SUMPRODUCT(RA_VAR(B1:B2, 0.995, 1), B1:B2) * A1", 2000],
  ["LET(x, A1 + 1, x * x)", 18],
])("%s", async (argument, afterChange) => {
  const { workbook, close } = headlessWorkbench();
  const formula = `=RA_VAR(${argument}, 0.995, 4)`;
  const cell = {
    sheet: await workbook.addSheet(
      planOf([
        [1, 10, { formula }],
        [null, 20],
      ]),
    ),
    top: 0,
    left: 2,
    rows: 1,
    columns: 1,
  };
  await workbook.calculated();
  const [{ evaluated }] = (await traceCell(workbook, SIGNATURES, cell)).calls;
  const { plan, names, verdict } = auditSheet(await audited(evaluated), evaluated.portable);
  const sheet = await workbook.addSheet(plan);
  workbook.book.getSheetByName(cell.sheet).getRange("A1").setValue(2);
  await workbook.calculated();
  expect((await workbook.values({ sheet, ...names.get("Result") }))[0][0]).toBeCloseTo(afterChange, 6);
  expect(await workbook.values({ sheet, ...verdict })).toEqual([[AGREES]]);
  close();
});
