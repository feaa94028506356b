import { cellAt } from "../src/core/notation";
import { listed } from "../src/core/text";
import { rangeAddress } from "../src/sheets/plan";
import type { UniverWorkbook } from "./univerWorkbook";

const CELLS_NAMED = 5;

/** Why the results cannot be relied on, to follow "because". Undefined if they have settled. */
export function whyUnsettled({ calculation, book }: UniverWorkbook): string | undefined {
  const { circular = [], failure } = calculation.unsettled ?? {};
  if (failure) return `the calculation failed (${failure})`;
  const cells = circular.flatMap(({ unitId, sheetId, row, column }) => {
    const sheet = unitId === book.getId() && book.getSheetBySheetId(sheetId);
    return sheet ? rangeAddress({ sheet: sheet.getSheetName(), ...cellAt(row, column) }) : [];
  });
  if (!cells.length) return undefined;
  const named = cells.length > CELLS_NAMED ? [...cells.slice(0, CELLS_NAMED), "others"] : cells;
  return `a circular reference runs through or into ${listed(named, "and")}`;
}

/** For as long as it lasts. It cannot be dismissed. */
export function showUnsettled(workbook: UniverWorkbook, bar: HTMLElement): void {
  workbook.calculation.onChange = () => {
    if (workbook.calculation.isRunning) return;
    const cause = whyUnsettled(workbook);
    const text = cause ? `Do not rely on the results: they have not settled, because ${cause}.` : "";
    if (bar.textContent !== text) bar.textContent = text;
  };
}
