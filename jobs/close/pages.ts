// Chooses a pack sheet's paper, and ends its pages between tables.
import { sum } from "../../src/core/arrays";
import { ROW_HEIGHT } from "../../src/sheets/builder";
import type { SheetPlan } from "../../src/sheets/plan";
import type { PrintLayout } from "../../src/sheets/print";

/** Within the margins, in pixels. The first that shows a sheet at `SMALLEST_SCALE` is taken. */
const PAPERS = [
  { paper: "A4", orientation: "portrait", width: 698, height: 1007 },
  { paper: "A4", orientation: "landscape", width: 1026, height: 679 },
  { paper: "A3", orientation: "landscape", width: 1491, height: 1007 },
] as const;
/** Text of 11 points is then printed at 8. */
const SMALLEST_SCALE = 0.72;
/** Programs differ a little in how they measure rows and columns. */
const USABLE_HEIGHT = 0.92;

/** `starts` are the rows at which a page may start. `headerRow` is repeated on each page. */
export function pagesOf(plan: SheetPlan, starts: readonly number[], headerRow?: number): PrintLayout {
  const width = sum(plan.widths);
  const page = PAPERS.find((each) => each.width / width >= SMALLEST_SCALE) ?? PAPERS[PAPERS.length - 1];
  const room = (USABLE_HEIGHT * page.height) / Math.min(page.width / width, 1);
  const hidden = new Set(plan.hiddenRows);
  const heightOf = (top: number, end: number): number => {
    let height = 0;
    for (let row = top; row < end; row++) height += hidden.has(row) ? 0 : (plan.heights.get(row) ?? ROW_HEIGHT);
    return height;
  };
  const repeated = headerRow === undefined ? 0 : heightOf(headerRow, headerRow + 1);
  const pageBreaks: number[] = [];
  let used = heightOf(0, starts[0] ?? 0);
  for (const [at, top] of starts.entries()) {
    const height = heightOf(top, starts[at + 1] ?? plan.cells.length);
    if (at > 0 && used + height > room) {
      pageBreaks.push(top);
      used = repeated;
    }
    used += height;
  }
  const titleRows = headerRow === undefined ? undefined : { first: headerRow, count: 1 };
  return { paper: page.paper, orientation: page.orientation, pageBreaks, titleRows };
}
