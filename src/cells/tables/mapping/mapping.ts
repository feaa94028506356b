// A mapping: what the user has said, once, that each column of an export is.
import type { Cell } from "../../cell";
import type { DecimalMark } from "../../numberText";

export const MAPPING_HEADERS = ["Header", "Column", "Scale", "Value", "Means", "Of", "Table"] as const;
export type MappingHeader = (typeof MAPPING_HEADERS)[number];

/** Under Column: the header is not read. Under Means: the row is left out. */
export const LEFT_OUT = "#";
/** Under Value. */
export const EVERY_OTHER = "*";

/** One line of a mapping. An empty cell is "", or undefined. */
export interface MappingLine {
  /** Its row in the mapping's range, counted from 0. */
  at: number;
  header: string;
  column: string;
  scale?: number;
  value: string;
  means?: NonNullable<Cell>;
  of: string[];
  /** The mapping's own decimal mark, where it shows one. */
  mark?: DecimalMark;
}

/** All that the lines say of one of the user's headers. */
export interface MappedHeader {
  header: string;
  /** The line that gives its Column. */
  line: MappingLine;
  /** For all its rows. */
  scale?: number;
  /** Its lines with a Value, by that value without case or outer spaces. */
  values: Map<string, MappingLine>;
}

/** One of our columns. It has either headers or a constant. */
export interface MappedColumn {
  name: string;
  headers: MappedHeader[];
  constant?: MappingLine;
}

/** The lines for one table. */
export interface TableMapping {
  /** As it stands under Table; "" for a job's main input. */
  table: string;
  lines: MappingLine[];
  headers: MappedHeader[];
  /** In the order of their first lines. */
  columns: MappedColumn[];
}

export function leavesRowOut({ means }: MappingLine): boolean {
  return means === LEFT_OUT;
}

/** A header under # is read all the same where its values choose the rows or their signs. */
export function isRead({ line, values }: MappedHeader): boolean {
  return line.column !== LEFT_OUT || [...values.values()].some((each) => leavesRowOut(each) || each.of.length);
}

/** The product as it would be typed: 1.1 thousand is 1100, not 1100.0000000000002. */
export function scaled(number: number, scale: number): number {
  const product = number * scale;
  if (scale === 1 || scale === -1) return product + 0;
  const size = Math.abs(product);
  const places = size < 1e3 ? 1e12 : 1e6;
  const rounded = Math.round(product * places) / places;
  return Math.abs(rounded - product) <= 2 * Number.EPSILON * size ? rounded + 0 : product;
}
