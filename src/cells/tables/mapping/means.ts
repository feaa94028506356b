// What a line Means, as a cell of the mapped table. The mapping and the table may have different decimal marks.
import { show } from "../../../core/text";
import type { Argument } from "../../argument";
import type { Cell } from "../../cell";
import { parseNumberText } from "../../numberText";
import type { MappingLine } from "./mapping";

/**
 * Text stays as it is written, where the table would read it alike. Otherwise it becomes its number:
 * "0.5" among a table's decimal commas would make the table's "1.200" look like 1.2.
 */
export function meansIn(table: Argument, { means, mark }: MappingLine): Cell {
  if (means === undefined) return null;
  const figure = typeof means === "string" && /[.,]/.test(means) ? parseNumberText(means) : undefined;
  if (!figure) return means;
  const readings = [...new Set(Object.values(figure.readings))];
  const meant = readings.length === 1 ? readings[0] : mark && figure.readings[mark];
  const tableMark = table.decimalMark();
  if (meant !== undefined && tableMark && figure.readings[tableMark] === meant) return means;
  if (readings.length === 1 && !hasMarkedFigures(table)) return means;
  if (meant !== undefined && figure.unit === "none") return meant;
  return table.refuse(
    `the mapping's ${show(means)} could be misread among this table's figures. Enter it under Means as a number.`,
  );
}

function hasMarkedFigures(table: Argument): boolean {
  const isMarked = (cell: Cell): boolean => typeof cell === "string" && /[.,]/.test(cell) && !!parseNumberText(cell);
  return table.once(hasMarkedFigures, () => table.grid.some((row) => row.some(isMarked)));
}
