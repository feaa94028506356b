// The cells that a table parameter's text stands for in the workbook.
import { WorkbookReferences } from "../../audit/references";
import { Evaluator } from "../../functions/formulas/evaluate";
import { ParsedFormula } from "../../functions/formulas/syntax";
import type { ParameterCells } from "../../jobs/request";
import { InputError } from "../../src/core/errors";
import { folded } from "../../src/core/text";
import { firstCell } from "../../src/sheets/workbook";
import type { Workbook } from "../../src/sheets/workbook";

/** Groups! or 'close groups'! */
const WHOLE_SHEET = /^=?(?:'((?:[^']|'')+)'|([^'!]+))!$/;

/** A value, a range, a formula, or a whole sheet. */
export async function cellsOf(workbook: Workbook, typed: string): Promise<ParameterCells> {
  const [isSheet, quoted, bare] = WHOLE_SHEET.exec(typed) ?? [];
  if (isSheet) return wholeSheet(workbook, bare ?? quoted.replaceAll("''", "'"));
  if (!/^=|[!:]/.test(typed)) return { grid: [[typed]] };
  const formula = new ParsedFormula(typed);
  const references = new WorkbookReferences(workbook, firstCell(await workbook.selection()));
  return { grid: (await new Evaluator(formula, references).operand(formula.root)).grid };
}

async function wholeSheet(workbook: Workbook, name: string): Promise<ParameterCells> {
  const sheet = (await workbook.sheetNames()).find((each) => folded(each) === folded(name));
  const range = sheet && (await workbook.usedRange(sheet));
  if (!range) throw new InputError(`The sheet “${name}” is empty, or no longer there.`);
  return { grid: await workbook.values(range), firstRow: range.top + 1 };
}
