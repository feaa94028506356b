// The workbook of a quarter-end: a sheet for each view.
import type { ResultTable } from "../../../src/batch/job";
import { SheetBuilder } from "../../../src/sheets/builder";
import { FORMATS } from "../../../src/sheets/looks";
import type { SheetPlan } from "../../../src/sheets/plan";
import type { QuarterEnd } from "../quarterEnd";
import type { ViewName } from "../views";

export function packSheets({ year }: QuarterEnd, views: ReadonlyMap<ViewName, ResultTable>): SheetPlan[] {
  return [...views].map(([name, { headers, rows }]) => {
    const sheet = new SheetBuilder(name);
    sheet.put(0, 0, `${name}, under the ${year} rules`, "title");
    headers.forEach((header, column) => sheet.header(2, column, header));
    for (const [at, cells] of rows.entries()) {
      for (const [column, cell] of cells.entries()) {
        if (typeof cell === "number") sheet.fitNumber(column, cell, FORMATS.amount);
        else sheet.fit(column, String(cell));
        sheet.put(3 + at, column, cell);
      }
    }
    sheet.format({ top: 3, left: 1, rows: rows.length, columns: headers.length - 1 }, undefined, FORMATS.amount);
    return sheet.finish();
  });
}
