import { isOurs } from "../functions/formulas/syntax";
import { planBook } from "../src/files/xlsx/planBook";
import type { PlannedSheet } from "../src/files/xlsx/planBook";
import { writeBook } from "../src/files/xlsx/writing/writeBook";
import { replaceFile } from "./output";

/** An .xlsx file of these sheets. Whatever opens it calculates the formulas that have no result in their plan. */
export function xlsxBytes(sheets: readonly PlannedSheet[]): Uint8Array {
  return writeBook(planBook(sheets, isOurs), isOurs);
}

export async function writeXlsx(path: string, sheets: readonly PlannedSheet[]): Promise<void> {
  await replaceFile(path, xlsxBytes(sheets));
}
