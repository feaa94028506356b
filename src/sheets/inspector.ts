// What a spreadsheet says of itself, and of what it shows. Only the check of an installation asks.
import type { SheetRange } from "./plan";

export interface Environment {
  /** The program, with its version. */
  host: string;
  platform: string;
  /** Of the menus, such as "de-DE". */
  language: string;
  decimalSeparator: string;
  calculatesAutomatically: boolean;
}

export interface ShownChart {
  title: string;
  series: { name: string; values: number[] }[];
}

/** Each answer is read from the spreadsheet, never from what it was asked to do. Undefined means that it cannot tell. */
export interface Inspector {
  environment(): Promise<Environment>;
  /** A cell's value in its number format. */
  shownText(cell: SheetRange): Promise<string | undefined>;
  /** The message behind a cell's error, or "" if it has none. */
  errorMessage(cell: SheetRange): Promise<string | undefined>;
  /** The sheet must be in view. */
  charts(sheet: string): Promise<ShownChart[] | undefined>;
  /** The conditional formats that cover a cell. */
  colourRules(cell: SheetRange): Promise<{ formula: string; fill: string }[] | undefined>;
  /** A cell's background once its conditional formats are applied, such as "#D5F0DA". */
  shownFill(cell: SheetRange): Promise<string | undefined>;
}
