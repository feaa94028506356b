// A new sheet as data. Excel, the workbench and the .xlsx writer each turn one into the real thing.
import type { Cell, Grid } from "../cells/cell";
import { address } from "../core/notation";
import type { Area } from "../core/notation";
import type { LookName, SIGNALS } from "./looks";
import type { PrintLayout } from "./print";

/** Only this is a formula. Text stays text, whatever it starts with. */
export interface FormulaCell {
  /** With its leading "=". */
  formula: string;
  /** The cells that it fills, if it needs array entry where formulas do not spill by themselves. */
  array?: Area;
  /** The result that a file stores, for readers that do not calculate. A grid covers cells that the plan leaves empty. */
  value?: NonNullable<Cell> | Grid;
}

export type Content = Cell | FormulaCell;

export interface SheetRange extends Area {
  sheet: string;
}

export interface Format {
  area: Area;
  look?: LookName;
  numberFormat?: string;
  merge?: boolean;
}

export interface ChartPlan {
  title: string;
  /**
   * A line chart has numbers along its x axis; the others have labels. A waterfall is stacked columns without a legend.
   * A tornado has level bars that show their values, with its first label at the top.
   */
  type: "line" | "column" | "stackedColumn" | "waterfall" | "tornado";
  /** The cells that it covers. */
  area: Area;
  x: Area;
  xTitle?: string;
  xFormat?: string;
  yFormat?: string;
  /** Without a `colour`, each takes the next of `SERIES_COLOURS`. With null, it is not seen. */
  series: { name: string; values: Area; colour?: string | null }[];
  /** A waterfall's amounts, each written just above its height. */
  barLabels?: { amounts: Area; heights: Area; format: string };
}

/** A conditional format: a cell that holds this word, in any case, takes the signal's colours. */
export interface Highlight {
  area: Area;
  word: string;
  signal: keyof typeof SIGNALS;
  /** Cells of the same shape that hold the words, where it is figures that are coloured. */
  wordsIn?: Area;
}

/** The word as a formula's text; with `wordsIn`, the whole test, as seen from the area's first cell. */
export function highlightFormula({ word, wordsIn }: Highlight): string {
  const text = `"${word.replaceAll('"', '""')}"`;
  return wordsIn ? `${address({ ...wordsIn, rows: 1, columns: 1 })}=${text}` : text;
}

export interface SheetPlan {
  /** A wish: it is made valid and unique when the sheet is added. */
  name: string;
  /** From A1. Rows may be short, and have holes. */
  cells: (Content | undefined)[][];
  /** Later ones override earlier ones. */
  formats: Format[];
  /** In pixels, by column and by row. */
  widths: number[];
  heights: Map<number, number>;
  charts: ChartPlan[];
  highlights?: Highlight[];
  frozenRows?: number;
  /** Counted from 0. They are neither shown nor printed, but formulas and charts still read them. */
  hiddenRows?: number[];
  hiddenColumns?: number[];
  print?: PrintLayout;
}

export function isFormula(content: Content | undefined): content is FormulaCell {
  return typeof content === "object" && content !== null;
}

/** 'Euro curve'!B3:B9 */
export function rangeAddress(range: SheetRange, anchor: "$" | "" = ""): string {
  return sheetPrefix(range.sheet) + address(range, anchor);
}

/** 'Euro curve'! */
export function sheetPrefix(sheet: string): string {
  const bare = /^[A-Za-z_]{4,}\d*$/.test(sheet) && !/^(true|false)$/i.test(sheet);
  return `${bare ? sheet : `'${sheet.replaceAll("'", "''")}'`}!`;
}

const LONGEST_NAME = 31;

/** The nearest name that Excel accepts and that is not taken. */
export function freeSheetName(wish: string, taken: readonly string[]): string {
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const cleaned = wish.replace(/[:\\/?*[\]\s]+/g, " ");
  for (let copy = 1; ; copy++) {
    const suffix = copy > 1 ? ` (${copy})` : "";
    const stem = cleaned.slice(0, LONGEST_NAME - suffix.length).replace(/^[' ]+|[' ]+$/g, "");
    const name = (stem || "Sheet") + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}
