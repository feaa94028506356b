import type { SheetRange } from "../../src/sheets/plan";
import type { Progress } from "../../src/sheets/workbook";
import { rangeOn } from "./ranges";

/** Even as numbers of full length, twice over, these stay under 4 MB. Excel on the web refuses a reply above 5 MB. */
const CELLS_PER_BLOCK = 50_000;

/** Reads a range a block of rows at a time, and in smaller blocks where long texts make a reply too large. */
export async function readInBlocks<Content>(
  context: Excel.RequestContext,
  range: SheetRange,
  properties: ("values" | "valueTypes" | "formulas")[],
  contents: (block: Excel.Range) => Content[][],
  { signal, report }: Progress = {},
): Promise<Content[][]> {
  const read: Content[][] = [];
  let rowsPerBlock = Math.ceil(CELLS_PER_BLOCK / range.columns);
  while (read.length < range.rows) {
    signal?.throwIfAborted();
    const rows = Math.min(rowsPerBlock, range.rows - read.length);
    const sheet = context.workbook.worksheets.getItem(range.sheet);
    const block = rangeOn(sheet, { ...range, top: range.top + read.length, rows }).load(properties);
    try {
      // eslint-disable-next-line office-addins/no-context-sync-in-loop -- one reply a block is the point
      await context.sync();
    } catch (error) {
      if (rows === 1 || (error as OfficeExtension.Error).code !== "ResponsePayloadSizeLimitExceeded") throw error;
      rowsPerBlock = Math.ceil(rows / 4);
      continue;
    }
    for (const row of contents(block)) read.push(row);
    report?.(read.length / range.rows);
  }
  return read;
}
