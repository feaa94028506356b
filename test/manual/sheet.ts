// The sheet on which a reader of the manual types a page's inputs and formulas.
import { Evaluator } from "../../functions/formulas/evaluate";
import { GivesError } from "../../functions/formulas/failures";
import { rangeOperand } from "../../functions/formulas/operand";
import { ParsedFormula } from "../../functions/formulas/syntax";
import { isFigure, readFigure } from "./figures";

function placeOf(address) {
  const [, letter, row] = /^\$?([A-Z])\$?(\d+)$/.exec(address) ?? [];
  if (!letter) throw new Error(`${address} is not a cell of the page's sheet`);
  return { top: row - 1, left: letter.charCodeAt(0) - 65 };
}

export class Sheet {
  cells = [];
  spills = new Map();

  /** A table with column letters for headers and a number before each row. One that fills A1 starts a new sheet. */
  type({ headers, rows }) {
    if (headers[1] === "A" && rows[0][0] === "1") Object.assign(this, new Sheet());
    for (const [number, ...texts] of rows)
      texts.forEach((text, at) => {
        if (text) this.fill(headers[at + 1] + number, [[isFigure(text) ? readFigure(text).value : text]]);
      });
  }

  /** The formula's result. A refusal is the error's code and its message. */
  async enter(formula, address) {
    const { root } = (formula = new ParsedFormula(formula));
    const { grid } = await new Evaluator(formula, this).operand(root).catch((error) => {
      if (error instanceof GivesError) return { grid: [[`${error.code} ${error.message}`]] };
      throw error;
    });
    if (address) this.fill(address, grid);
    return grid;
  }

  /** A cell may be typed over, but a result may not spill over another. */
  fill(address, grid) {
    const { top, left } = placeOf(address);
    for (const [row, column] of placesIn(this.spills.get(address))) delete this.cells[row][column];
    const area = { top, left, rows: grid.length, columns: grid[0].length };
    for (const [row, column] of placesIn(area)) {
      if (this.cells[row]?.[column] !== undefined) throw new Error(`${address} would spill over other cells`);
      (this.cells[row] ??= [])[column] = grid[row - top][column - left];
    }
    this.spills.set(address, area);
  }

  async resolve(reference, spill) {
    const [first, last = first] = reference.split(":").map(placeOf);
    const typed = { ...first, rows: last.top - first.top + 1, columns: last.left - first.left + 1 };
    const area = spill ? this.spills.get(reference) : typed;
    const grid = Array.from({ length: area.rows }, (_, row) =>
      Array.from({ length: area.columns }, (_, column) => this.cells[area.top + row]?.[area.left + column] ?? null),
    );
    if (grid.flat().every((cell) => cell === null)) throw new Error(`The page puts nothing in ${reference}`);
    return rangeOperand({ sheet: "Sheet1", ...area }, grid);
  }
}

function* placesIn({ top, left, rows = 0, columns } = {}) {
  for (let row = top; row < top + rows; row++) for (let at = left; at < left + columns; at++) yield [row, at];
}
