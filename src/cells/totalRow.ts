import { sum } from "../core/arrays";
import { isBlankOrZero } from "./cell";
import type { Cell, Grid } from "./cell";
import { parseNumberText } from "./numberText";
import type { DecimalMark } from "./numberText";

const TOTAL = /^\s*(grand |sub-?)?(totals?|totale|totaal|sum|summe|somme|somma|gesamt(ergebnis|summe)?)\b/i;
// Enough for a sum of rounded figures.
const TOLERANCE = 1e-4;

/**
 * The place of a last row that is labelled as a total and adds up a column of the rows above it. Read as data, it would
 * count everything twice. The label alone is no proof: a bond's issuer may be called Total.
 */
export function totalRowOf(grid: Grid): number | undefined {
  const last = grid.findLastIndex((row) => !row.every(isBlankOrZero));
  if (last < 0 || !grid[last].some((cell) => typeof cell === "string" && TOTAL.test(cell))) return undefined;
  const addsUp = (column: number, mark: DecimalMark): boolean => {
    const numbers = grid.slice(0, last).flatMap((row) => numberIn(row[column], mark) || []);
    const total = numberIn(grid[last][column], mark);
    return numbers.length > 1 && total !== 0 && Math.abs(sum(numbers) / total - 1) < TOLERANCE;
  };
  return grid[last].some((_, column) => addsUp(column, ".") || addsUp(column, ",")) ? last : undefined;
}

function numberIn(cell: Cell | undefined, mark: DecimalMark): number {
  return typeof cell === "number" ? cell : (typeof cell === "string" && parseNumberText(cell)?.readings[mark]) || 0;
}
