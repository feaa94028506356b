import { inverse, Matrix } from "ml-matrix";
import { isErrorText } from "../../../src/cells/cell";
import type { Cell, Grid } from "../../../src/cells/cell";
import { largest } from "../../../src/core/arrays";
import { LIMITS } from "../../../src/core/limits";
import { compare, toFlag } from "../coercion";
import { fail, giveUp } from "../failures";
import { gridOf, MANY, unlessError } from "../given";
import type { ExcelFunction, Given, Rearranged } from "../given";
import { block } from "./lookups";

const LARGEST_MATRIX = 1000;

function transpose(given: Given): Rearranged {
  const grid = given.grid(0);
  const source: Rearranged["source"] = ({ row, column }) => ({ row: column, column: row });
  return { argument: 0, rows: grid[0].length, columns: grid.length, source };
}

/** These rows and columns of the first argument, from 0. By default, all. */
function picked(given: Given, lines: { rows?: number[]; columns?: number[] }): Rearranged {
  const grid = given.grid(0);
  const { rows = [...grid.keys()], columns = [...grid[0].keys()] } = lines;
  if (!rows.length || !columns.length) fail("#CALC!");
  const source: Rearranged["source"] = ({ row, column }) => ({ row: rows[row], column: columns[column] });
  return { argument: 0, rows: rows.length, columns: columns.length, source };
}

/** TAKE and DROP. A negative count is from the end. */
function trimming(kept: (count: number) => [start: number, end?: number]): ExcelFunction {
  return {
    takes: [2, 3],
    calculate(given) {
      const grid = given.grid(0);
      if (given.integer(1) < 0) given.needsEnd(0, "rows");
      if (given.integer(2) < 0) given.needsEnd(0, "columns");
      const keep = (at: number, all: number[]): number[] =>
        given.has(at) ? all.slice(...kept(given.integer(at))) : all;
      const rows = keep(1, [...grid.keys()]);
      const columns = keep(2, [...grid[0].keys()]);
      if (!rows.length || !columns.length) fail("#CALC!");
      return block(0, { top: rows[0], left: columns[0], rows: rows.length, columns: columns.length });
    },
  };
}

function size(lines: "rows" | "columns"): ExcelFunction {
  return {
    takes: [1, 1],
    calculate(given) {
      given.needsEnd(0, lines);
      return lines === "rows" ? given.grid(0).length : given.grid(0)[0].length;
    },
  };
}

function choosing(lines: "rows" | "columns"): ExcelFunction {
  return {
    takes: [2, MANY],
    calculate(given) {
      const size = lines === "rows" ? given.grid(0).length : given.grid(0)[0].length;
      const numbers = given.numbers(1).map(Math.trunc);
      if (numbers.some((number) => !number || Math.abs(number) > size)) fail("#VALUE!");
      return picked(given, { [lines]: numbers.map((number) => (number > 0 ? number - 1 : size + number)) });
    },
  };
}

function filter(given: Given): ReturnType<ExcelFunction["calculate"]> {
  const grid = given.grid(0);
  const tests = given.grid(1);
  const isDown = tests[0].length === 1 && tests.length === grid.length;
  if (!isDown && !(tests.length === 1 && tests[0].length === grid[0].length)) fail("#VALUE!");
  const kept = tests.flat().flatMap((test, at) => (toFlag(unlessError(test)) ? at : []));
  if (!kept.length && given.has(2)) return given.cell(2);
  return picked(given, isDown ? { rows: kept } : { columns: kept });
}

interface SortKey {
  cells: readonly Cell[];
  /** 1 rises, and −1 falls. */
  direction: number;
}

/** Positions from 0. Those that tie keep their order. */
function sorted(keys: readonly SortKey[]): number[] {
  if (keys.some(({ direction }) => Math.abs(direction) !== 1)) fail("#VALUE!");
  if (keys.some(({ cells }) => cells.some((cell) => cell === null || isErrorText(cell))))
    giveUp("it sorts empty cells or errors");
  const order = (a: number, b: number): number =>
    keys.reduce((first, { cells, direction }) => first || direction * compare(cells[a], cells[b]), 0);
  return [...keys[0].cells.keys()].sort(order);
}

const usuallyOne = (given: Given, at: number): number => (given.has(at) ? given.integer(at) : 1);

function sort(given: Given): Rearranged {
  const column = usuallyOne(given, 1);
  const cells = given.grid(0).map((row) => row[column - 1] ?? null);
  return picked(given, { rows: sorted([{ cells, direction: usuallyOne(given, 2) }]) });
}

function sortBy(given: Given): Rearranged {
  const grid = given.grid(0);
  const positions = given.positions(1, 2);
  const by = given.grid(1);
  const isDown = by[0].length === 1 && by.length === grid.length;
  const isAcross = by.length === 1 && by[0].length === grid[0].length;
  if (!(isDown || isAcross) || !given.areAlike(positions)) fail("#VALUE!");
  const order = sorted(positions.map((at) => ({ cells: given.grid(at).flat(), direction: usuallyOne(given, at + 1) })));
  return picked(given, isDown ? { rows: order } : { columns: order });
}

/** TOCOL and TOROW. Their second argument skips empty cells (1), errors (2) or both (3). */
function inOneLine(line: "column" | "row"): ExcelFunction {
  return {
    takes: [1, 3],
    calculate(given) {
      const grid = given.grid(0);
      const skips = given.integer(1);
      if (skips < 0 || skips > 3) fail("#VALUE!");
      const places = gridOf(grid.length, grid[0].length, (place) => place);
      const isSkipped = (cell: Cell): boolean => (cell === null ? skips % 2 === 1 : skips >= 2 && isErrorText(cell));
      const kept = (given.flag(2) ? turned(places) : places)
        .flat()
        .filter(({ row, column }) => !isSkipped(grid[row][column]));
      if (!kept.length) fail("#CALC!");
      const size = line === "column" ? { rows: kept.length, columns: 1 } : { rows: 1, columns: kept.length };
      return { argument: 0, ...size, source: ({ row, column }) => kept[row + column] };
    },
  };
}

function unique(given: Given): Rearranged {
  const firsts = new Map<string, number>();
  for (const [at, row] of given.grid(0).entries()) {
    const key = JSON.stringify(row).toLowerCase();
    if (!firsts.has(key)) firsts.set(key, at);
  }
  return picked(given, { rows: [...firsts.values()] });
}

function sequence(given: Given): Grid {
  const [rows, columns, start, step] = [0, 1, 2, 3].map((at) => (given.has(at) ? given.number(at) : 1));
  if (rows < 1 || columns < 1) giveUp("it has no cells");
  const width = Math.trunc(columns);
  return gridOf(Math.trunc(rows), width, ({ row, column }) => start + step * (row * width + column));
}

/** Short ones are filled with #N/A. */
function stacked(grids: Grid[]): Grid {
  const rows = grids.flat();
  const width = largest(grids.map(([first]) => first.length));
  return gridOf(rows.length, width, ({ row, column }) => (column < rows[row].length ? rows[row][column] : "#N/A"));
}

function turned<Content>(grid: readonly (readonly Content[])[]): Content[][] {
  return gridOf(grid[0].length, grid.length, ({ row, column }) => grid[column][row]);
}

const allGrids = (given: Given): Grid[] => given.positions().map((at) => given.grid(at));

function matrixAt(given: Given, at: number): Matrix {
  const numbers = given
    .grid(at)
    .map((row) => row.map((cell) => (typeof unlessError(cell) === "number" ? Number(cell) : fail("#VALUE!"))));
  return new Matrix(numbers);
}

function multiply(given: Given): Grid {
  const a = matrixAt(given, 0);
  const b = matrixAt(given, 1);
  if (a.columns !== b.rows) fail("#VALUE!");
  return a.rows * b.columns > LIMITS.inputCells ? giveUp("it has too many cells") : a.mmul(b).to2DArray();
}

function invert(given: Given): Grid {
  const matrix = matrixAt(given, 0);
  if (!matrix.isSquare()) fail("#VALUE!");
  if (matrix.rows >= LARGEST_MATRIX) giveUp("it has too many cells");
  try {
    return inverse(matrix).to2DArray();
  } catch {
    return fail("#NUM!");
  }
}

export const ARRAYS: Record<string, ExcelFunction> = {
  ROWS: size("rows"),
  COLUMNS: size("columns"),
  TRANSPOSE: { takes: [1, 1], calculate: transpose },
  TAKE: trimming((count) => (count < 0 ? [count] : [0, count])),
  DROP: trimming((count) => (count < 0 ? [0, count] : [count])),
  CHOOSEROWS: choosing("rows"),
  CHOOSECOLS: choosing("columns"),
  FILTER: { takes: [2, 3], calculate: filter },
  SORT: { takes: [1, 3], calculate: sort },
  SORTBY: { takes: [2, MANY], calculate: sortBy },
  TOCOL: inOneLine("column"),
  TOROW: inOneLine("row"),
  UNIQUE: { takes: [1, 1], calculate: unique },
  SEQUENCE: { takes: [1, 4], calculate: sequence },
  VSTACK: { takes: [1, MANY], calculate: (given) => stacked(allGrids(given)) },
  HSTACK: { takes: [1, MANY], calculate: (given) => turned(stacked(allGrids(given).map(turned))) },
  MMULT: { takes: [2, 2], calculate: multiply },
  MINVERSE: { takes: [1, 1], calculate: invert },
};
