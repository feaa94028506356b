import type { Cell } from "../../src/cells/cell";
import type { Column } from "./example";

/** Columns of inputs, from rows as an export or a mapping has them. A short row ends in empty cells. */
export function inputRows(formats: Record<string, string | undefined>, rows: readonly Cell[][]): Column[] {
  return Object.entries(formats).map(([header, format], at) => ({
    header,
    format,
    input: rows.map((row) => row[at] ?? null),
  }));
}
