// TABLE_MAP: a range through its mapping, as a range.
import type { Value } from "../../../core/steps";
import { counted, listed, show } from "../../../core/text";
import type { Argument } from "../../argument";
import { isBlank } from "../../cell";
import type { Cell } from "../../cell";
import { refuse } from "../../values";
import { totalRowOf } from "../totalRow";
import { appliedLines } from "./applied";
import { mappedRows } from "./mappedRows";
import { MappedTable } from "./mappedTable";
import { readMapping } from "./mappingInput";
import type { TableMapping } from "./mapping";

export interface MappedRange {
  table: MappedTable;
  /** Under our headers, with those first. */
  grid: Value[][];
}

const MOST_LINES_NOTED = 200;

export function mapRange(argument: Argument, mapping: Argument): MappedRange {
  // One empty cell shows that empty cells do not arrive as 0.
  const zeroIsEmpty = !argument.grid.some((row) => row.some(isBlank));
  const table = new MappedTable(argument, mainLines(mapping), zeroIsEmpty);
  const rows = mappedRows(table);
  const { rowsLeftOut } = table.applied;
  if (!rows.size) argument.refuse("there are no rows below the header.");
  const total = totalRowOf(argument.grid);
  if (total !== undefined && rows.has(total))
    refuse(argument.place(total), "it is the total of the rows above. Leave it out of the range.");
  doubtZeroRows(table, [...rows.keys()].at(-1) ?? 0);
  const lines = appliedLines(table);
  for (const line of lines.slice(0, MOST_LINES_NOTED)) mapping.note("Read as", line);
  if (lines.length > MOST_LINES_NOTED)
    mapping.note("Read as", `${counted(lines.length - MOST_LINES_NOTED, "further line")}.`);
  if (rowsLeftOut) argument.note("Passed over", `${counted(rowsLeftOut, "row")}, which the mapping leaves out.`);
  return { table, grid: [[...table.names], ...[...rows.values()].map((row) => row.map(toValue))] };
}

export function toValue(cell: Cell): Value {
  if (typeof cell === "boolean") return show(cell);
  return isBlank(cell) ? "" : cell;
}

/** Those with no Table, or else those of the only table. */
function mainLines(argument: Argument): TableMapping {
  const all = readMapping(argument);
  const main = all.length === 1 ? all[0] : all.find(({ table }) => !table);
  const tables = all.map(({ table }) => show(table));
  return main ?? argument.refuse(`it has lines for ${listed(tables, "and")}. Give those of one table.`);
}

/** Where rows are periods, one that is dropped brings the later ones forward. */
function doubtZeroRows({ argument, headerRow, zeroIsEmpty }: MappedTable, lastKept: number): void {
  const isZeros = (row: readonly Cell[], at: number): boolean =>
    at > headerRow && at < lastKept && row.every((cell) => cell === 0);
  const first = zeroIsEmpty ? argument.grid.findIndex(isZeros) : -1;
  if (first < 0) return;
  argument.warn(
    `row ${argument.firstRow + first} has only zeros, and is dropped as empty. If it is a period, enter one of them as the text "0".`,
  );
}
