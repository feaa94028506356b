import { largest } from "../core/arrays";
import { counted } from "../core/text";
import { SheetBuilder } from "../sheets/builder";
import { FORMATS } from "../sheets/looks";
import type { SheetPlan } from "../sheets/plan";
import type { JobResult } from "./job";

const HEADER_ROW = 3;
const ROWS_TO_MEASURE = 1000;

/** The results, with any rejected rows listed beside them. `source` says where the input was. */
export function resultSheet(title: string, source: string, { headers, rows, rejected }: JobResult): SheetPlan {
  const sheet = new SheetBuilder(title);
  sheet.put(0, 0, title, "title");
  sheet.put(1, 0, `From ${source}. These are values: run the batch again after a change.`, "note");
  if (rejected.length)
    sheet.put(2, 0, `INCOMPLETE: ${counted(rejected.length, "row")} rejected, listed to the right.`, "warning");
  for (const [column, header] of headers.entries())
    sheet.header(HEADER_ROW, column, header, { ofLabels: column === 0 });
  for (const [group] of rows.slice(0, ROWS_TO_MEASURE)) sheet.fit(0, String(group));
  for (const [at, values] of rows.entries())
    values.forEach((value, column) => sheet.put(HEADER_ROW + 1 + at, column, value));
  for (let column = 2; column < headers.length; column++) {
    sheet.fitNumber(column, -largest(rows.map((row) => Math.abs(Number(row[column])))), FORMATS.amount);
  }
  const body = { top: HEADER_ROW + 1, rows: rows.length };
  sheet.format({ ...body, left: 1, columns: 1 }, "right");
  sheet.format({ ...body, left: 2, columns: headers.length - 2 }, undefined, FORMATS.amount);
  if (rejected.length) {
    const left = headers.length + 1;
    sheet.header(HEADER_ROW, left, "Rejected row");
    sheet.header(HEADER_ROW, left + 1, "Cause", { ofLabels: true });
    for (const [at, { row, cause }] of rejected.entries()) {
      sheet.put(HEADER_ROW + 1 + at, left, row);
      sheet.put(HEADER_ROW + 1 + at, left + 1, cause);
    }
  }
  return { ...sheet.finish(), frozenRows: HEADER_ROW + 1 };
}

export function csmTemplate(): SheetPlan {
  const sheet = new SheetBuilder("CSM input");
  const headers = ["Group", "Period", "Opening", "Rate", "Coverage units", "Changes", "Model"];
  const rows = [
    ["Term 2026", 1, 235, 0.05, 100, 0, "general"],
    ["Term 2026", 2, null, 0.05, 100, 68, null],
    ["Term 2026", 3, null, 0.05, 100, 0, null],
    ["Savings 2026", 1, 900, 0, 50, 40, "vfa"],
    ["Savings 2026", 2, null, 0, 30, -700, null],
    ["Savings 2026", 3, null, 0, 20, 250, null],
  ];
  sheet.put(0, 0, "Illustrative rows: replace them with your own", "note");
  for (const [column, header] of headers.entries())
    sheet.header(1, column, header, { ofLabels: /Group|Model/.test(header) });
  for (const [at, cells] of rows.entries()) cells.forEach((cell, column) => sheet.put(2 + at, column, cell));
  sheet.fit(0, "Savings 2026");
  sheet.format({ top: 2, left: 0, rows: rows.length, columns: headers.length }, "input");
  return sheet.finish();
}
