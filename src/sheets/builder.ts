import { sum } from "../core/arrays";
import { cellAt } from "../core/notation";
import type { Area } from "../core/notation";
import type { LookName } from "./looks";
import type { Content, SheetPlan } from "./plan";
import type { PrintLayout } from "./print";
import { numberWidth, textWidth } from "./textWidth";

// In pixels.
export const ROW_HEIGHT = 20;
export const COLUMN_WIDTH = 100;
const WIDEST_COLUMN = 480;
/** Keeps a header that fills its column from touching the one before. */
const HEADER_GAP = 8;
/** The narrowest column, the width from which a header wraps, and that of a paragraph. */
const USUAL_SIZES = { column: COLUMN_WIDTH, header: 124, paragraph: 920 };

/** Fills a `SheetPlan`, and sizes its rows and columns so that nothing is cut off. */
export class SheetBuilder {
  private readonly plan: SheetPlan;
  private readonly wrapped: { row: number; column: number; text: string }[] = [];
  private readonly paragraphs: { row: number; column: number; text: string }[] = [];

  constructor(
    name: string,
    private readonly sizes = USUAL_SIZES,
  ) {
    this.plan = { name, cells: [], formats: [], widths: [], heights: new Map(), charts: [] };
  }

  /** To add to a finished plan, which stays as it is. */
  static continuing(plan: SheetPlan): SheetBuilder {
    const sheet = new SheetBuilder(plan.name);
    const { cells, formats, widths, heights } = plan;
    Object.assign(sheet.plan, plan, {
      cells: [...cells],
      formats: [...formats],
      widths: [...widths],
      heights: new Map(heights),
    });
    return sheet;
  }

  put(row: number, column: number, content: Content, look?: LookName): void {
    (this.plan.cells[row] ??= [])[column] = content;
    if (look) this.format(cellAt(row, column), look);
    if (look === "title" || look === "heading") this.plan.heights.set(row, look === "title" ? 32 : 24);
  }

  /** Text that must fit its column, rather than run on into the next. */
  label(row: number, column: number, text: string, look?: LookName): void {
    this.put(row, column, text, look);
    this.fit(column, text);
  }

  /** Sizes and styles a header cell. Pass `written: false` where a formula spills it. */
  header(row: number, column: number, text: string, { ofLabels = false, written = true } = {}): void {
    if (written) this.put(row, column, text);
    this.format(cellAt(row, column), ofLabels ? "labelHeader" : "header");
    const words = text.split(" ").map((word) => textWidth(word, true));
    this.widen(column, Math.max(Math.min(textWidth(text, true), this.sizes.header), ...words) + HEADER_GAP);
    this.wrapped.push({ row, column, text });
  }

  /** A label that wraps, rather than make its column wider than `widest` pixels. */
  longLabel(row: number, column: number, text: string, widest: number, look?: LookName): void {
    this.put(row, column, text, look);
    this.widen(column, Math.min(textWidth(text, true), widest));
    if (textWidth(text, true) <= widest) return;
    this.format(cellAt(row, column), "paragraph");
    this.wrapped.push({ row, column, text });
  }

  /** Wrapped text from `column` to the width of a screen. It must have the rest of the row to itself. */
  paragraph(row: number, text: string, look?: LookName, column = 0): void {
    this.put(row, column, text, look);
    this.paragraphs.push({ row, column, text });
  }

  format(area: Area, look?: LookName, numberFormat?: string): void {
    if ((look || numberFormat) && area.rows && area.columns) this.plan.formats.push({ area, look, numberFormat });
  }

  /** Out of sight and out of print. Formulas and charts still read them. */
  hideRows(top: number, count: number): void {
    this.plan.hiddenRows = [...(this.plan.hiddenRows ?? []), ...Array.from({ length: count }, (_, at) => top + at)];
  }

  /** Adds to the print layout. */
  print(layout: PrintLayout): void {
    this.plan.print = { ...this.plan.print, ...layout };
  }

  startPageAt(row: number): void {
    this.print({ pageBreaks: [...(this.plan.print?.pageBreaks ?? []), row] });
  }

  fit(column: number, text: string): void {
    this.widen(column, Math.min(textWidth(text, true), WIDEST_COLUMN));
  }

  fitNumber(column: number, value: number, format: string): void {
    this.widen(column, Math.min(numberWidth(value, format), WIDEST_COLUMN));
  }

  /** The distance from the sheet's left edge to this column. */
  offsetOf(column: number): number {
    return sum(Array.from({ length: column }, (_, each) => this.width(each)));
  }

  widen(column: number, pixels: number): void {
    this.plan.widths[column] = Math.max(this.width(column), Math.ceil(pixels));
  }

  /** How many columns from `left` make up about this width. */
  columnsSpanning(left: number, pixels: number): number {
    let columns = 0;
    for (let width = 0; width < pixels - COLUMN_WIDTH / 2; columns++) width += this.width(left + columns);
    this.widen(left + columns - 1, 0);
    return columns;
  }

  finish(): SheetPlan {
    const { plan } = this;
    const columns = this.columnsSpanning(0, this.sizes.paragraph);
    const lastColumn = plan.cells.reduce((most, row) => Math.max(most, row.length), plan.widths.length);
    plan.widths = Array.from({ length: lastColumn }, (_, column) => this.width(column));
    plan.cells = Array.from(plan.cells, (row: (Content | undefined)[] | undefined) => row ?? []);
    for (const { row, column, text } of this.paragraphs) {
      const area = { top: row, left: column, rows: 1, columns: Math.max(columns - column, 1) };
      const width = this.offsetOf(column + area.columns) - this.offsetOf(column);
      // One line can simply run on over its empty neighbours.
      if (textWidth(text) <= width && column > 0) continue;
      plan.formats.push({ area, look: "paragraph", merge: area.columns > 1 });
      this.makeRoom(row, text, width, false);
    }
    for (const { row, column, text } of this.wrapped) this.makeRoom(row, text, this.width(column), true);
    return plan;
  }

  private width(column: number): number {
    return this.plan.widths[column] ?? this.sizes.column;
  }

  private makeRoom(row: number, text: string, width: number, bold: boolean): void {
    let [lines, line] = [1, ""];
    for (const word of text.split(" ")) {
      const longer = line ? `${line} ${word}` : word;
      if (line && textWidth(longer, bold) > width) [lines, line] = [lines + 1, word];
      else line = longer;
    }
    // Excel's rows end at 409 points.
    const height = Math.min(lines * (ROW_HEIGHT - 2) + 4, 540);
    this.plan.heights.set(row, Math.max(this.plan.heights.get(row) ?? 0, height));
  }
}
