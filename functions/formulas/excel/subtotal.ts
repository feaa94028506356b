import type { Cell } from "../../../src/cells/cell";
import { fail, giveUp } from "../failures";
import { Given, isOperand, MANY } from "../given";
import type { ExcelFunction } from "../given";
import type { Operand } from "../operand";
import { MATHEMATICS } from "./mathematics";
import { STATISTICS } from "./statistics";

/** In the order of their numbers, from 1. */
const TOTALS = ["AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", "STDEV", "STDEVP", "SUM", "VAR", "VARP"].map(
  (name) => MATHEMATICS[name] ?? STATISTICS[name],
);

/** Other subtotals never count. From 101, nor do hidden rows; below, only those that a filter hides do not. */
function counted(given: Given, at: number, skipsHidden: boolean): Operand {
  const cells = given.grid(at);
  const operand = given.attempts[at];
  if (!isOperand(operand) || !operand.standingOf) return giveUp("it cannot be seen here which of its rows are hidden");
  const { standingOf } = operand;
  function kept(cell: Cell, row: number, column: number): Cell {
    const standing = cell === null ? undefined : standingOf({ row, column });
    if (standing === "hidden" && !skipsHidden) giveUp("it has hidden rows, which count unless a filter hides them");
    return standing ? null : cell;
  }
  return { ...operand, grid: cells.map((line, row) => line.map((cell, column) => kept(cell, row, column))) };
}

export const SUBTOTAL: ExcelFunction = {
  takes: [2, MANY],
  calculate(given) {
    const number = given.integer(0);
    const skipsHidden = number > 100;
    const total = TOTALS[number - (skipsHidden ? 101 : 1)] ?? fail("#VALUE!");
    return total.calculate(new Given(given.positions(1).map((at) => counted(given, at, skipsHidden))));
  },
};
