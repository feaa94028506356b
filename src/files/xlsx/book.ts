// A workbook as data: what is read from an .xlsx file, and written to one.
import type { Cell } from "../../cells/cell";
import type { Area } from "../../core/notation";
import type { ChartPlan } from "../../sheets/plan";
import type { PrintLayout } from "../../sheets/print";

export interface Book {
  sheets: BookSheet[];
  names: DefinedName[];
  /** Cells refer to these by number. The first is that of a plain cell. */
  styles: CellStyle[];
}

export interface DefinedName {
  name: string;
  /** Without its "=". */
  formula: string;
  /** The sheet on which alone it is known. */
  sheet?: string;
}

export interface BookSheet {
  name: string;
  /** From A1, with holes. A formula's cells hold its results. */
  values: (Cell | undefined)[][];
  formulas: BookFormula[];
  /** The addresses of cells without a formula that hold an error, rather than text that reads like one. */
  errors: Set<string>;
  /** The number of each cell's style, with holes. Rows that look alike may share one array. */
  styles: (number | undefined)[][];
  rows: Map<number, Line>;
  columns: Map<number, Line>;
  /** In pixels, of a column that has no width of its own. */
  usualWidth?: number;
  merged: Area[];
  frozen: { rows: number; columns: number };
  showsGrid: boolean;
  isHidden: boolean;
  /** Of a hidden sheet: Excel does not offer to unhide it. */
  isVeryHidden?: boolean;
  tabColour?: string;
  print?: PrintLayout;
  conditionalFormats: ConditionalFormat[];
  charts: ChartPlan[];
}

export interface BookFormula {
  /** Counted from 0. */
  row: number;
  column: number;
  /** As it is typed, without its "=". */
  text: string;
  /** The cells that it fills, if it is an array formula or a spill. */
  array?: Area;
  /** The array takes its size from the result. */
  spills?: boolean;
}

/** A row or a column. */
export interface Line {
  /** In pixels. */
  size?: number;
  isHidden?: boolean;
  style?: number;
}

export const EDGES = ["left", "right", "top", "bottom"] as const;
export const DIAGONALS = ["diagonalUp", "diagonalDown"] as const;

/** Colours are written #14506B. Alignments and the styles of lines have the file format's names. */
export interface CellStyle {
  numberFormat?: string;
  font?: string;
  /** In points. */
  size?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  /** Of an underline that is not a plain one: "double", "singleAccounting" or "doubleAccounting". */
  underlineKind?: string;
  strike?: boolean;
  /** "superscript" or "subscript". */
  script?: string;
  colour?: string;
  fill?: string;
  align?: string;
  verticalAlign?: string;
  wrap?: boolean;
  shrinks?: boolean;
  /** In steps of three spaces, from the side to which the text is aligned. */
  indent?: number;
  /** As a file has it: 1 to 90 is degrees upwards, 91 to 180 is 90 plus degrees downwards, and 255 stacks the letters. */
  rotation?: number;
  borders?: Partial<Record<(typeof EDGES | typeof DIAGONALS)[number], { style: string; colour?: string }>>;
}

export interface ConditionalFormat {
  areas: Area[];
  /** How a cell is compared with `formulas`, such as "equal" or "between". Without one, the formula is the test. */
  operator?: string;
  /** As seen from the first cell. */
  formulas: string[];
  style: CellStyle;
  stopsIfTrue?: boolean;
}

/** Tells the add-in's functions from Excel's, by their names in capitals. */
export type IsOurs = (name: string) => boolean;

export const PIXELS_PER_CHARACTER = 7;
/** Begins the name of each chart that we draw. Excel keeps it. */
export const OUR_CHART = "Provisio chart";

export function emptySheet(name: string): BookSheet {
  return {
    name,
    values: [],
    formulas: [],
    errors: new Set(),
    styles: [],
    rows: new Map(),
    columns: new Map(),
    merged: [],
    frozen: { rows: 0, columns: 0 },
    showsGrid: true,
    isHidden: false,
    conditionalFormats: [],
    charts: [],
  };
}

/** The cells that hold a formula's result. */
export function resultArea({ row, column, array }: BookFormula): Area {
  return array ?? { top: row, left: column, rows: 1, columns: 1 };
}

export function valuesIn({ values }: BookSheet, { top, left, rows, columns }: Area): Cell[][] {
  const grid: Cell[][] = [];
  for (let row = top; row < top + rows; row++) {
    const cells: Cell[] = [];
    for (let column = left; column < left + columns; column++) cells.push(values[row]?.[column] ?? null);
    grid.push(cells);
  }
  return grid;
}

export function forEachCell({ top, left, rows, columns }: Area, visit: (row: number, column: number) => void): void {
  for (let row = top; row < top + rows; row++) {
    for (let column = left; column < left + columns; column++) visit(row, column);
  }
}

/** Gives each distinct item a number, in the order in which they come. */
export class Numbering<Item> {
  readonly items: Item[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(...first: Item[]) {
    for (const item of first) this.numberOf(item);
  }

  numberOf(item: Item): number {
    const key = typeof item === "string" ? item : JSON.stringify(item);
    const number = this.numbers.get(key) ?? this.items.push(item) - 1;
    this.numbers.set(key, number);
    return number;
  }
}
