import type { Cell } from "../../src/cells/cell";
import { cellAt } from "../../src/core/notation";
import { LOOKS, POINTS_PER_PIXEL, RULE_COLOUR, SIGNALS } from "../../src/sheets/looks";
import type { Look } from "../../src/sheets/looks";
import { highlightFormula, isFormula } from "../../src/sheets/plan";
import type { Content, Format, Highlight, SheetPlan } from "../../src/sheets/plan";
import type { Progress } from "../../src/sheets/workbook";
import { addCharts } from "./charts";
import { setPrintLayout } from "./print";
import { rangeOn } from "./ranges";

/** Excel on the web refuses a request above 5 MB. */
const BYTES_PER_BLOCK = 3_000_000;
const FORMATS_PER_BLOCK = 500;

/** Fills a new, empty sheet. */
export async function writeSheet(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  plan: SheetPlan,
  progress: Progress,
): Promise<void> {
  async function send(): Promise<void> {
    await context.sync();
    progress.signal?.throwIfAborted();
  }

  sheet.showGridlines = false;
  for (const { top, cells } of blocksOf(plan.cells)) {
    rangeOn(sheet, { top, left: 0, rows: cells.length, columns: cells[0].length }).formulas = cells;
    await send();
    progress.report?.((top + cells.length) / plan.cells.length);
  }
  for (const [at, format] of plan.formats.entries()) {
    applyFormat(rangeOn(sheet, format.area), format);
    if ((at + 1) % FORMATS_PER_BLOCK === 0) await send();
  }
  plan.widths.forEach(
    (width, column) => (rangeOn(sheet, cellAt(0, column)).format.columnWidth = width * POINTS_PER_PIXEL),
  );
  plan.heights.forEach((height, row) => (rangeOn(sheet, cellAt(row, 0)).format.rowHeight = height * POINTS_PER_PIXEL));
  for (const highlight of plan.highlights ?? []) addHighlight(rangeOn(sheet, highlight.area), highlight);
  if (plan.frozenRows) sheet.freezePanes.freezeRows(plan.frozenRows);
  await send();
  await addCharts(context, sheet, plan.charts);
  for (const row of plan.hiddenRows ?? []) rangeOn(sheet, cellAt(row, 0)).rowHidden = true;
  for (const column of plan.hiddenColumns ?? []) rangeOn(sheet, cellAt(0, column)).columnHidden = true;
  if (plan.print) setPrintLayout(sheet, plan.print);
  await context.sync();
}

/** Rectangles of whole rows, each small enough for one request. */
function* blocksOf(rows: SheetPlan["cells"]): Generator<{ top: number; cells: Cell[][] }> {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const encoder = new TextEncoder();
  let block = { top: 0, cells: [] as Cell[][] };
  let bytes = 0;
  for (const [at, row] of rows.entries()) {
    const cells = Array.from({ length: width }, (_, column) => asTyped(row[column]));
    // Office.js sends a large block row by row, with some hundred bytes of its own for each.
    const size = encoder.encode(JSON.stringify(cells)).length + 100;
    if (bytes + size > BYTES_PER_BLOCK && block.cells.length) {
      yield block;
      [block, bytes] = [{ top: at, cells: [] }, 0];
    }
    block.cells.push(cells);
    bytes += size;
  }
  if (block.cells.length) yield block;
}

/** The apostrophe keeps text from becoming a formula, a number or a date. Null leaves a cell free for a spill. */
function asTyped(content: Content | undefined): Cell {
  if (isFormula(content)) return content.formula;
  if (content === undefined || content === "") return null;
  return typeof content === "string" ? `'${content}` : content;
}

function addHighlight(range: Excel.Range, highlight: Highlight): void {
  const format = (highlight.wordsIn ? formatIfTrue : formatIfEqual)(range, `=${highlightFormula(highlight)}`);
  format.font.color = SIGNALS[highlight.signal].colour;
  format.fill.color = SIGNALS[highlight.signal].fill;
}

function formatIfEqual(range: Excel.Range, formula: string): Excel.ConditionalRangeFormat {
  const { cellValue } = range.conditionalFormats.add("CellValue");
  cellValue.rule = { operator: "EqualTo", formula1: formula };
  return cellValue.format;
}

function formatIfTrue(range: Excel.Range, formula: string): Excel.ConditionalRangeFormat {
  const { custom } = range.conditionalFormats.add("Custom");
  custom.rule.formula = formula;
  return custom.format;
}

function applyFormat(range: Excel.Range, { look: name, numberFormat, merge }: Format): void {
  const look: Look = name ? LOOKS[name] : {};
  const { format } = range;
  // One value stands for every cell of the range.
  if (numberFormat) range.numberFormat = numberFormat as unknown as string[][];
  if (look.bold) format.font.bold = true;
  if (look.italic) format.font.italic = true;
  if (look.size) format.font.size = look.size;
  if (look.colour) format.font.color = look.colour;
  if (look.fill) format.fill.color = look.fill;
  if (look.wrap) format.wrapText = true;
  if (look.align) format.horizontalAlignment = look.align === "left" ? "Left" : "Right";
  if (look.rule)
    format.borders
      .getItem(look.rule === "top" ? "EdgeTop" : "EdgeBottom")
      .set({ style: "Continuous", color: RULE_COLOUR });
  if (merge) range.merge();
}
