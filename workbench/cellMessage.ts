import type { FUniver } from "@univerjs/core/facade";
import { isErrorText } from "../src/cells/cell";
import { address, cellAt } from "../src/core/notation";
import { faultIn } from "./formulaFaults";
import type { CellMessages } from "./univerFunctions";
import type { UniverWorkbook } from "./univerWorkbook";

const GENERAL_CAUSES: Record<string, string | undefined> = {
  "#SPILL!": "The result needs more cells, and some of them are not empty.",
  "#NAME?": "A function or a name is not known. Text goes in quotes.",
};

/** Says why the selected cell is an error, as Excel does from the cell's flag. */
export function showCellMessages(
  api: FUniver,
  workbook: UniverWorkbook,
  messages: CellMessages,
  bar: HTMLElement,
): void {
  function describe(): string {
    const sheet = api.getActiveWorkbook()?.getActiveSheet();
    const range = sheet?.getActiveRange()?.getRange();
    if (!sheet || !range) return "";
    // Enter moves on from the cell that was just typed in, so the one above counts too.
    for (const row of [range.startRow, range.startRow - 1].filter((each) => each >= 0)) {
      const cell = cellAt(row, range.startColumn);
      const [[value]] = workbook.cells(sheet, cell);
      if (!isErrorText(value)) continue;
      const ours = value === "#VALUE!" ? messages.get(sheet.getSheetId(), row, cell.left) : undefined;
      const formula = sheet.getRange(row, cell.left).getFormula();
      const fault = formula ? faultIn(formula, (name) => workbook.arityOf(name)) : undefined;
      return `${address(cell)} is ${value} ${fault ?? ours ?? GENERAL_CAUSES[String(value)] ?? "Check the cells that it refers to."}`;
    }
    return "";
  }

  let pending = false;
  api.addEvent(api.Event.CommandExecuted, () => {
    if (pending) return;
    pending = true;
    requestAnimationFrame(() => {
      pending = false;
      const text = describe();
      if (bar.textContent !== text) bar.textContent = text;
    });
  });
}
