// Whole columns and rows are read only as far as their sheet's values go. This supplies the rest, where it counts.
import type { Cell, Grid } from "../../src/cells/cell";
import { largest } from "../../src/core/arrays";
import type { Origin } from "../../src/core/steps";
import { EMPTY_END, giveUp } from "./failures";
import { gridOf, isOperand } from "./given";
import type { Attempt } from "./given";
import { rangeOperand } from "./operand";
import type { Operand } from "./operand";

type Way = "rows" | "columns";

/** This many more rows or columns stand for the empty end. */
const TRIAL = 100;

const lengthOf = (grid: Grid, way: Way): number => (way === "rows" ? grid.length : grid[0].length);

function isOpen(attempt: Attempt): attempt is Operand {
  return isOperand(attempt) && Boolean(attempt.hasMore?.rows || attempt.hasMore?.columns);
}

/** With whole columns equally long, whatever their sheets, and `more` rows longer. Whole rows likewise. */
export function evened(attempts: readonly Attempt[], more = 0): readonly Attempt[] {
  const open = attempts.filter(isOpen);
  if (!open.length) return attempts;
  const longest = (way: Way): number =>
    largest(open.map((each) => (each.hasMore?.[way] ? lengthOf(each.grid, way) : 0)));
  return attempts.map((attempt) => {
    if (!isOpen(attempt)) return attempt;
    const length = (way: Way): number => (attempt.hasMore?.[way] ? longest(way) + more : lengthOf(attempt.grid, way));
    return extended(attempt, length("rows"), length("columns"));
  });
}

function extended(operand: Operand, rows: number, columns: number): Operand {
  const { grid: known, range, beyond } = operand;
  if (rows === known.length && columns === known[0].length) return operand;
  const grid = gridOf(rows, columns, (cell) =>
    cell.row < known.length && cell.column < known[0].length ? known[cell.row][cell.column] : (beyond?.(cell) ?? null),
  );
  return range ? { ...operand, ...rangeOperand({ ...range, rows, columns }, grid) } : { ...operand, grid };
}

/**
 * How a result goes on, if it does, as that of A:A>0 does. It is calculated again with more empty cells, and is not
 * followed if they change it, as they do SUM(--(A:A=0)).
 */
export function endOf(
  result: Grid,
  attempts: readonly Attempt[],
  calculate: (attempts: readonly Attempt[]) => Grid,
): Pick<Operand, "hasMore" | "beyond"> {
  const open = attempts.filter(isOpen);
  const isOneValue = result.length * result[0].length === 1;
  // A function that makes one value of plain ranges says itself whether it needs their ends.
  const isPlain = ({ beyond, grid, hasMore }: Operand): boolean =>
    !beyond && lengthOf(grid, hasMore?.rows ? "rows" : "columns") > 1;
  if (!open.length || (isOneValue && open.every(isPlain))) return {};
  const longer = calculate(evened(attempts, TRIAL));
  const growth = { rows: longer.length - result.length, columns: longer[0].length - result[0].length };
  const growsAlong = Object.values(growth).every((more) => more === 0 || more === TRIAL);
  if (!growsAlong || result.some((cells, row) => cells.some((cell, column) => cell !== longer[row][column])))
    giveUp(EMPTY_END);
  if (!growth.rows && !growth.columns) return {};
  const beyond = ({ row, column }: Origin): Cell =>
    longer[Math.min(row, longer.length - 1)][Math.min(column, longer[0].length - 1)];
  return { hasMore: { rows: growth.rows > 0, columns: growth.columns > 0 }, beyond };
}
