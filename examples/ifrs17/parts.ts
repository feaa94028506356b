// What the IFRS 17 examples share.
import { decimals, FORMATS } from "../../src/sheets/looks";
import type { Column, Spilled } from "../kit/example";

const { whole, count } = FORMATS;

export const IASB = "IFRS Foundation, Illustrative Examples on IFRS 17";

export function inputColumns(columns: Record<string, (number | null)[]>): Column[] {
  return Object.entries(columns).map(([header, input]) => ({ header, input, format: whole }));
}

/** A column of a result beside the IASB's figures for it. */
export function againstIasb(
  name: string,
  header: string,
  formula: string,
  printed: number[],
  tolerance?: number,
): Column[] {
  return [
    { name, header, formula, format: decimals(1) },
    { header: "IASB", printed, of: name, format: whole, tolerance },
  ];
}

export function spilledTable(title: string, name: string, formula: string, headers: string[], rows: number): Spilled {
  return { title, name, formula, headers, rows, format: decimals(1), formats: { Period: count } };
}

/** The headers of a result for periods 0 to n. */
export function summaryHeaders(columns: readonly (readonly [string, ...unknown[]])[]): string[] {
  return ["Period", ...columns.map(([header]) => header)];
}
