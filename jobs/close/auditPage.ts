// An audit sheet as a page of the pack: it shows its figures where nothing calculates, as in a preview, and it prints.
import { address, cellAt } from "../../src/core/notation";
import type { Value } from "../../src/core/steps";
import type { AuditSheet } from "../../src/sheets/auditSheet";
import { isFormula } from "../../src/sheets/plan";
import type { SheetPlan } from "../../src/sheets/plan";
import type { PrintLayout } from "../../src/sheets/print";

/** The table of flows is some thirty columns wide. It continues on further pages, beside its row numbers. */
const PRINT: PrintLayout = { paper: "A3", orientation: "landscape", scale: 80, titleColumns: { first: 0, count: 1 } };
const NOT_YET =
  "NOT CHECKED yet: these are stored figures. Recalculate with Ctrl+Shift+F9 in LibreOffice, or Ctrl+Alt+F9 in Excel.";

export function auditPage(audit: AuditSheet, name: string, footer: string): SheetPlan {
  storeResults(audit);
  awaitRecalculation(audit);
  return { ...audit.plan, name, print: { ...PRINT, footer: `${footer} ${name}` } };
}

/** Stored results agree with the add-in by themselves, and LibreOffice keeps them. So the check waits for a cell that only recalculation changes. */
function awaitRecalculation({ plan: { cells }, verdict }: AuditSheet): void {
  const check = cells[verdict.top][verdict.left];
  const flag = cellAt(verdict.top + 1, 1);
  cells[flag.top] = ["Recalculated", { formula: '="yes"', value: "no" }];
  if (isFormula(check)) check.formula = `=IF(${address(flag)} = "yes", ${check.formula.slice(1)}, "${NOT_YET}")`;
}

/** The check stores none, so the file asks to be calculated when it is opened. */
function storeResults({ plan: { cells }, places }: AuditSheet): void {
  const valueAt = new Map<string, Value>();
  for (const [{ values, rows, columns, array }, { top, left }] of places) {
    if (!values) continue;
    const grid = Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (__, column) => values[row * columns + column]),
    );
    for (const [row, own] of grid.entries()) {
      for (const [column, value] of own.entries()) {
        const cell = cells[top + row][left + column];
        if (isFormula(cell)) cell.value = array ? grid : value;
        valueAt.set(`=${address(cellAt(top + row, left + column))}`, value);
      }
    }
  }
  // The result at the top of the sheet only refers to its steps.
  for (const cell of cells.flat()) if (isFormula(cell)) cell.value ??= valueAt.get(cell.formula);
}
