import type { FUniver } from "@univerjs/core/facade";
import { tokensOf } from "../src/files/xlsx/formulaText";
import { faultIn } from "./formulaFaults";
import type { UniverWorkbook } from "./univerWorkbook";

/** Enter and Tab. */
const CONFIRMING_KEYS = [13, 9];

/**
 * As in Excel, a malformed formula stays in the editor until it is mended or given up. A click elsewhere takes the
 * keyboard from the editor, and so enters the formula, which then shows an error.
 */
export function refuseMalformedFormulas(api: FUniver, workbook: UniverWorkbook, bar: HTMLElement): void {
  api.addEvent(api.Event.BeforeSheetEditEnd, (edit) => {
    const typed = edit.value.toPlainText().trim();
    const isFormula = CONFIRMING_KEYS.includes(edit.keycode ?? 0) && typed.length > 1 && typed.startsWith("=");
    const fault = isFormula && faultIn(withBracketsClosed(typed), (name) => workbook.arityOf(name));
    bar.textContent = fault ? `The formula was not entered. ${fault} Mend it, or press Esc.` : "";
    if (fault) edit.cancel = true;
  });
}

/** Univer closes them itself on entry. */
function withBracketsClosed(formula: string): string {
  const count = (bracket: string): number => tokensOf(formula).filter(({ value }) => value === bracket).length;
  return formula + ")".repeat(Math.max(count("(") - count(")"), 0));
}
