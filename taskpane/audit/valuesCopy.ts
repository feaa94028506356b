import { InputError } from "../../src/core/errors";
import type { Workbook } from "../workbook";

/** Copies the active sheet with values in place of formulas, and says what was done. */
export async function copyForReaders(workbook: Workbook): Promise<string> {
  const { sheet } = await workbook.selection();
  const used = await workbook.usedRange(sheet);
  if (!used) throw new InputError(`The sheet “${sheet}” is empty.`);
  if ((await workbook.values(used)).some((row) => row.includes("#BUSY!"))) {
    throw new InputError("Some cells are still calculating. Try again when #BUSY! has gone.");
  }
  return `Added the sheet “${await workbook.copyAsValues(sheet)}”, which needs no add-in.`;
}
