// A sheet of a reporting pack, set as an annual report would be: negatives in brackets, a dash for nothing.
import type { Value } from "../core/steps";
import { SheetBuilder } from "./builder";
import { decimals } from "./looks";
import type { LookName } from "./looks";
import type { SheetPlan } from "./plan";
import { pagesOf } from "./pages";
import { textWidth } from "./textWidth";

export interface PackStyle {
  digits: number;
  /** Below this an amount is the noise of binary arithmetic, which would show as (0). */
  noise: number;
  /** Says that groups were held back. */
  warning?: string;
  /** At the foot of each page. */
  footer: string;
  /** Every page is A4, and upright unless the sheet is too wide for that. The print is smaller. */
  isUpright?: boolean;
}

type LookOf = (row: Value[]) => LookName | undefined;

/** The first row below the title, the subtitle and any warning. */
const BODY_TOP = 3;
/** For brackets. */
const ROOM = 10;
/** In pixels: narrower than usual, so that a page holds more. */
const WIDEST_TEXT = 480;
const SIZES = { column: 72, header: 80, paragraph: 720 };
const UPRIGHT_SIZES = { column: 72, header: 92, paragraph: 790 };

export class PackSheet extends SheetBuilder {
  readonly amountFormat: string;
  row = BODY_TOP;
  /** The rows at which a page may start. */
  private readonly starts: number[] = [];
  private isList = false;

  constructor(
    name: string,
    title: string,
    subtitle: string,
    private readonly style: PackStyle,
  ) {
    super(name, style.isUpright ? UPRIGHT_SIZES : SIZES);
    this.amountFormat = formatWith(style.digits);
    this.put(0, 0, title, "title");
    this.paragraph(1, subtitle, "note");
    if (style.warning) this.paragraph(2, style.warning, "warning");
    this.print({ footer: style.footer });
  }

  /** What follows it, up to the next heading, stays on one page if it can. */
  heading(text: string): void {
    this.starts.push(this.row);
    this.put(this.row++, 0, text, "heading");
  }

  nothingToShow(): void {
    this.put(this.row++, 0, "There is nothing to show.", "note");
  }

  /** The sheet's one table. Its header stays in sight and heads each page, and a group's rows share a page. */
  list(headers: readonly string[], rows: readonly Value[][], lookOf?: LookOf, digits?: number): void {
    this.isList = true;
    for (const [at, [name]] of rows.entries()) if (name !== rows[at - 1]?.[0]) this.starts.push(this.row + 1 + at);
    this.table(headers, rows, lookOf, digits);
    if (!rows.length) this.nothingToShow();
  }

  /** Writes a header and its rows, and leaves a blank row. `lookOf` marks balances and totals. */
  table(headers: readonly string[], rows: readonly Value[][], lookOf?: LookOf, digits = this.style.digits): void {
    const top = this.row + 1;
    for (const [left, header] of headers.entries()) {
      const isText = typeof rows[0]?.[left] !== "number";
      // A name would touch the amount before it, unless it keeps to the right too.
      const followsAmount = rows[0]?.slice(0, left).some((cell) => typeof cell === "number");
      this.header(this.row, left, header, { ofLabels: isText && !followsAmount });
      const area = { top, left, rows: rows.length, columns: 1 };
      if (!isText) this.format(area, "right", formatWith(digits));
      else if (followsAmount) this.format(area, "right");
      this.fitColumn(left, rows, digits, !this.isList || lookOf !== undefined);
    }
    const areAmounts = digits === this.style.digits;
    for (const [at, cells] of rows.entries()) {
      for (const [left, cell] of cells.entries())
        this.put(top + at, left, typeof cell === "number" && areAmounts ? this.withoutNoise(cell) : cell);
      this.format({ top: top + at, left: 0, rows: 1, columns: headers.length }, lookOf?.(cells));
    }
    this.row = top + rows.length + 1;
  }

  withoutNoise(amount: number): number {
    return Math.abs(amount) < this.style.noise ? 0 : amount + 0;
  }

  override finish(): SheetPlan {
    const plan = super.finish();
    const titleRows = this.isList ? BODY_TOP + 1 : BODY_TOP;
    const print = { ...plan.print, ...pagesOf(plan, this.starts, titleRows, this.style.isUpright) };
    return { ...plan, print, ...(this.isList && { frozenRows: titleRows }) };
  }

  private fitColumn(column: number, rows: readonly Value[][], digits: number, mayBeBold: boolean): void {
    const texts = new Set<string>();
    let size = 0;
    for (const { [column]: cell } of rows) {
      if (typeof cell === "string") texts.add(cell);
      else size = Math.max(size, Math.abs(cell));
    }
    for (const text of texts) {
      if (mayBeBold) this.fit(column, text);
      else this.widen(column, Math.min(textWidth(text), WIDEST_TEXT));
    }
    if (rows.some((row) => typeof row[column] === "number")) this.fitNumber(column, -ROOM * size, decimals(digits));
  }
}

function formatWith(digits: number): string {
  const number = decimals(digits);
  return `${number}_);(${number});"–"_)`;
}
