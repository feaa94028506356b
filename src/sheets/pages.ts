// Chooses a pack sheet's paper, and ends its pages between tables. Sizes are in pixels.
import { largest, sum } from "../core/arrays";
import { ROW_HEIGHT } from "./builder";
import type { SheetPlan } from "./plan";
import type { PrintLayout } from "./print";

/** Within the margins, less a twentieth of the height, since programs differ a little in how they measure rows. */
const SIDEWAYS = { paper: "A4", orientation: "landscape", width: 1026, height: 645 } as const;
const UPRIGHT = { paper: "A4", orientation: "portrait", width: 698, height: 957 } as const;
const LARGE = { paper: "A3", orientation: "landscape", width: 1491, height: 957 } as const;
type Paper = typeof SIDEWAYS | typeof UPRIGHT | typeof LARGE;
/** Text of 11 points then has more than 9, or nearly 8 where Calibri is missing and columns print wider. */
const SMALLEST_SCALE = 0.85;
const SMALLEST_UPRIGHT_SCALE = 0.68;

/** `starts` are the rows at which a page may start. The first `titleRows` head each page. */
export function pagesOf(plan: SheetPlan, starts: readonly number[], titleRows: number, isUpright = false): PrintLayout {
  const hidden = new Set(plan.hiddenRows);
  function heightOf(top: number, end: number): number {
    let height = 0;
    for (let row = top; row < end; row++) height += hidden.has(row) ? 0 : (plan.heights.get(row) ?? ROW_HEIGHT);
    return height;
  }
  const heights = starts.map((top, at) => heightOf(top, starts[at + 1] ?? plan.cells.length));
  const scaleOn = (paper: Paper): number => Math.min(paper.width / sum(plan.widths), 1);
  const roomOn = (paper: Paper): number => paper.height / scaleOn(paper) - heightOf(0, titleRows);
  const legible = [SIDEWAYS, UPRIGHT].filter((paper) => scaleOn(paper) >= SMALLEST_SCALE);
  const fitting = legible.find((each) => largest(heights) <= roomOn(each)) ?? legible[0] ?? LARGE;
  const ofA4 = scaleOn(UPRIGHT) >= SMALLEST_UPRIGHT_SCALE ? UPRIGHT : SIDEWAYS;
  const paper = isUpright ? ofA4 : fitting;

  const room = roomOn(paper);
  const pageBreaks: number[] = [];
  let used = 0;
  for (const [at, height] of heights.entries()) {
    if (used && used + height > room) {
      pageBreaks.push(starts[at]);
      used = 0;
    }
    used += height;
  }
  return { paper: paper.paper, orientation: paper.orientation, pageBreaks, titleRows: { first: 0, count: titleRows } };
}
