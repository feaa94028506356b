// A worked example as data. Formulas have no leading "=", and use names for cells, as `src/core/notation.ts` describes.
import type { Cell } from "../../src/cells/cell";
import type { ChartPlan, Highlight } from "../../src/sheets/plan";

export interface Example {
  /** Names it in tests and scripts: euro-curve. */
  id: string;
  title: string;
  /** At most 31 characters. */
  sheet: string;
  /** One sentence, for the pane's list and the top of the sheet. */
  summary: string;
  /** The publication, and which inputs are illustrative. */
  source: string;
  /** A few lines that teach. */
  notes: string[];
  /** In pixels, where calculated amounts are too long for the usual columns. */
  columnWidth?: number;
  /** Conditional formats, by the name of their cells. */
  highlights?: Record<string, Colours>;
  /** Figures that take their colours from the words in other cells: by the figures' name, the words' name. */
  colouredBy?: Record<string, string>;
  /** Bands from top to bottom. An array stands side by side, and an array within it is stacked. A chart ends its band. */
  layout: (Block | (Block | Block[])[])[];
}

/** The colour that each word gives its cell. */
export type Colours = Record<string, Highlight["signal"]>;

export type Block = Items | Table | Spilled | Answers | Chart;

/** A published figure is tested to be within `tolerance`, by default half of the last digit shown. */
export interface Comparison {
  tolerance?: number;
  /** Why the source's figure differs. It is then tested to differ, and the sheet says why. */
  slip?: string;
}

/** An input with `value`, or a result with `formula`. */
export interface Item extends Comparison {
  name?: string;
  label: string;
  value?: Cell;
  formula?: string;
  format?: string;
  printed?: number;
  total?: boolean;
}

/** Labels beside values. `name` stands for those two columns, so that they can be a list argument. */
export interface Items {
  title: string;
  name?: string;
  items: Item[];
}

export type Column = { name?: string; header: string; format?: string } & (
  | { input: Cell[] }
  /** Labels or numbers that are not meant to be edited. */
  | { values: Cell[] }
  /** A formula for each row; or, as an array, each row's own. */
  | { formula: string | (string | null)[]; /** It gives labels. */ isText?: boolean }
  /** One formula that spills down the column. */
  | { spill: string }
  /** Published figures for the column named `of`, followed by the difference. With a `slip`, `slipRows` (from 1) says where. */
  | ({ printed: (number | null)[]; of: string; slipRows?: number[] } & Comparison)
);

/** `name` stands for the table with its header row, and a column's name for its cells without the header. */
export interface Table {
  title: string;
  name?: string;
  columns: Column[];
  /** By default, as many as the longest column has. More leaves empty input cells to paste into. */
  rows?: number;
  /** Rows, from 1, to set off as totals. */
  totals?: number[];
}

/**
 * One formula that spills a table with these `headers`, or a list with these `labels`.
 * `name` stands for all of it, and `name.closingCsm` for a column or an item.
 */
export type Spilled = {
  title: string;
  name: string;
  formula: string;
  format: string;
  /** By header or label, where it is not `format`. A column of text takes a sample of its longest: { text: "…" }. */
  formats?: Record<string, string | { text: string }>;
} & (
  | { headers: (string | number)[]; rows: number }
  | { labels: string[]; /** Labels to set off as totals. */ totals?: string[] }
);

/** Questions, each with an empty cell to answer in. It takes a whole band. `exercise.ts` has the formulas that mark them. */
export interface Answers {
  title: string;
  /** Stands for the column of marks. */
  name: string;
  questions: {
    text: string;
    /** Stands before the cell to answer in. */
    label: string;
    /** Of the cell to answer in. The mark beside it is `name.mark`, and the hint `name.hint`. */
    name: string;
    format: string;
    mark: string;
    /** The formula, and the longest text that it gives. */
    hint: { formula: string; longest: string };
  }[];
}

export interface Chart extends Pick<ChartPlan, "title" | "xTitle" | "xFormat" | "yFormat"> {
  chart: ChartPlan["type"];
  /** A name, or part of one, such as `year[1:60]`. */
  x: string;
  /** By the name in the legend. A waterfall has one: its amounts. */
  series: Record<string, string>;
  /** A waterfall's rows, from 1, that are balances. By default the first and the last. */
  totals?: number[];
}
