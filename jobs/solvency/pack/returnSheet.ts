// A sheet of the solvency pack: tables whose columns each have their own format.
import type { Cell } from "../../../src/cells/cell";
import { largest } from "../../../src/core/arrays";
import { isoDate } from "../../../src/core/dates";
import type { Area } from "../../../src/core/notation";
import { decimals, percent } from "../../../src/sheets/looks";
import { PackSheet } from "../../../src/sheets/packSheet";
import type { PackStyle } from "../../../src/sheets/packSheet";
import type { QuarterEnd } from "../quarterEnd";

export const RATIO = `${percent(1)}_)`;
export const RATE = `${percent(3)}_)`;
export const FACTOR = `${decimals(2)}_)`;
export const WHOLE = "0_)";

export interface Table {
  headers: readonly string[];
  rows: readonly (readonly Cell[])[];
  /** By header, for numbers that are no amounts. */
  formats?: Record<string, string | undefined>;
}

/** In pixels. */
const WIDEST_LABEL = 440;
/** Keeps text from touching an amount on its left. */
export const INDENT = "\u00a0\u00a0\u00a0";

export function styleOf({ current, year }: QuarterEnd): PackStyle {
  const { insurer, scr } = current.valuation;
  return {
    digits: scr.total.scr < 1000 ? 2 : 0,
    isUpright: true,
    noise: 1e-12 * scr.total.scr,
    footer: `Solvency position at ${isoDate(insurer.date)}, under the ${year} rules. Amounts in ${insurer.reporting}, in the unit of the inputs.`,
  };
}

export class ReturnSheet extends PackSheet {
  constructor(run: QuarterEnd, name: string, title: string, subtitle: string) {
    super(name, title, subtitle, styleOf(run));
  }

  note(text: string): void {
    this.paragraph(this.row++, text, "note");
  }

  /** Writes a table, and leaves a blank row. Returns its cells, with the header. */
  columns({ headers, rows, formats = {} }: Table): Area {
    const top = this.row;
    let followsAmount = false;
    for (const [left, header] of headers.entries()) {
      const cells = rows.map((row) => row[left] ?? "");
      const isText = cells.some((cell) => cell !== "") && cells.every((cell) => typeof cell !== "number");
      const isLeft = isText && !followsAmount;
      followsAmount ||= !isText;
      this.header(top, left, header, { ofLabels: isLeft });
      this.format({ top: top + 1, left, rows: rows.length, columns: 1 }, isLeft ? undefined : "right");
      for (const [at, cell] of cells.entries()) {
        if (typeof cell === "number") this.put(top + 1 + at, left, formats[header] ? cell : this.withoutNoise(cell));
        else if (cell !== "") this.longLabel(top + 1 + at, left, String(cell), WIDEST_LABEL);
      }
      if (!isText) this.amounts({ top: top + 1, left, rows: rows.length, columns: 1 }, cells, formats[header]);
    }
    this.row = top + rows.length + 2;
    return { top, left: 0, rows: rows.length + 1, columns: headers.length };
  }

  /** Formats one column, and makes it wide enough for these cells. */
  amounts(area: Area, cells: readonly Cell[], format = this.amountFormat): void {
    this.format(area, undefined, format);
    this.fitNumber(area.left, -largest(cells.map((cell) => Math.abs(Number(cell)) || 0)), format);
  }

  /** Marks a row of a table that `columns` wrote. The first below its header is 0. */
  markRow(table: Area, at: number, look?: "total" | "strong", format?: string): void {
    this.format({ ...table, top: table.top + 1 + at, rows: 1 }, look, format);
  }
}

/** Without those of the `optional` columns that hold only blanks and zeros. */
export function withoutUnused({ headers, rows, formats }: Table, optional: readonly string[]): Table {
  const isKept = headers.map((header, at) => !optional.includes(header) || rows.some((row) => row[at]));
  const kept = <Item>(cells: readonly Item[]): Item[] => cells.filter((_, at) => isKept[at]);
  return { headers: kept(headers), rows: rows.map(kept), formats };
}
