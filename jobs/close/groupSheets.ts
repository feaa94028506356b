// The pack's lists by group.
import type { ResultTable } from "../../src/batch/job";
import { MOST_SHEET_ROWS } from "../../src/batch/runSheets";
import { continuationMark } from "../../src/cells/tables/continuation";
import { keysOf } from "../../src/ifrs17/close/figures";
import { DOUBTS } from "../../src/ifrs17/close/doubts";
import type { ClosedGroup } from "../../src/ifrs17/close/close";
import type { SheetPlan } from "../../src/sheets/plan";
import type { PackSheet } from "../../src/sheets/packSheet";
import { sidesOf, totalRow } from "./portfolioTotals";

/** Leaves room for what the notes mean. */
const ROWS_OF_A_LIST = MOST_SHEET_ROWS - 100;

export function withColumns({ headers, rows }: ResultTable, wanted: readonly string[]): ResultTable {
  const places = wanted.map((header) => headers.indexOf(header));
  return { headers: [...wanted], rows: rows.map((row) => places.map((place) => row[place])) };
}

/** Rows that a sheet cannot hold continue on another. `end` writes below the last. */
export function listSheets(
  begin: () => PackSheet,
  { headers, rows }: ResultTable,
  end?: (sheet: PackSheet) => void,
  rowsOfASheet = ROWS_OF_A_LIST,
): SheetPlan[] {
  const sheets = Math.max(Math.ceil(rows.length / rowsOfASheet), 1);
  return Array.from({ length: sheets }, (_, at) => {
    const sheet = begin();
    sheet.list(headers, rows.slice(at * rowsOfASheet, (at + 1) * rowsOfASheet));
    if (sheets > 1) sheet.put(0, headers.length, continuationMark(at + 1, sheets), "warning");
    if (at === sheets - 1) end?.(sheet);
    return sheet.finish();
  });
}

export function notesSheets(begin: () => PackSheet, notes: ResultTable): SheetPlan[] {
  const raised = new Set(notes.rows.map(([, note]) => note));
  return listSheets(begin, notes, (sheet) => {
    if (raised.size) sheet.heading("What to check");
    for (const note of keysOf(DOUBTS)) if (raised.has(note)) sheet.paragraph(sheet.row++, `${note}. ${DOUBTS[note]}`);
  });
}

/** A row for each of `closed`. Contracts issued have their total, and reinsurance held its own (82). */
export function summarySheet(sheet: PackSheet, table: ResultTable, closed: readonly ClosedGroup[]): SheetPlan {
  const marked = table.rows.map((row, at) => [...row, closed[at].group.held ? "yes" : "no"]);
  const sides = sidesOf(marked).map(({ held, own }) => {
    const groups = own.map((row) => row.slice(0, -1));
    return { groups, total: totalRow(held ? "Total held" : "Total issued", groups) };
  });
  const rows = sides.flatMap(({ groups, total }) => [...groups, total]);
  sheet.list(table.headers, rows, (row) => (sides.some(({ total }) => total === row) ? "total" : undefined));
  return sheet.finish();
}
