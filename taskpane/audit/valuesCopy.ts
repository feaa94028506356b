import { pendingCalls } from "../../functions/kit/pending";
import { InputError } from "../../src/core/errors";
import type { Workbook } from "../../src/sheets/workbook";

/** Copies the active sheet with values in place of formulas, and says what was done. */
export async function copyForReaders(workbook: Workbook): Promise<string> {
  const { sheet } = await workbook.selection();
  const used = await workbook.usedRange(sheet);
  if (!used) throw new InputError(`The sheet “${sheet}” is empty.`);
  const showsBusy = (await workbook.values(used)).some((row) => row.includes("#BUSY!"));
  if (showsBusy || pendingCalls()) throw new InputError("Some cells are still calculating. Try again in a moment.");
  const mayBeStale = await workbook.isCalculating();
  const added = `Added the sheet “${await workbook.copyAsValues(sheet)}”, which needs no add-in.`;
  return mayBeStale ? `${added} Excel had not finished calculating, so its values may be out of date.` : added;
}
