// SUMIF and its like.
import { isErrorText } from "../../../src/cells/cell";
import type { Cell } from "../../../src/cells/cell";
import { largest, sum } from "../../../src/core/arrays";
import { certainNumberIn, compare, COMPARISONS } from "../coercion";
import { giveUp } from "../failures";
import { MANY, unlessError } from "../given";
import type { ExcelFunction, Given } from "../given";
import { divide } from "../operators";
import { patternTest } from "./wildcards";

type Test = (cell: Cell) => boolean;

/** A criterion is a value, or text such as ">=5" or "<>Gov*". */
function testOf(criterion: Cell): Test {
  if (typeof criterion !== "string") return equalTo(criterion ?? 0);
  const [, sign, text] = /^(<=|>=|<>|<|>|=|)(.*)$/s.exec(criterion) ?? [];
  if (!text && !sign) return (cell) => cell === null || cell === "";
  const value = valueOf(text);
  const isEqual: Test = text ? equalTo(value) : (cell) => cell === null;
  if (sign === "<>")
    return (cell) => (typeof value === "number" ? typeof cell !== "number" || !isEqual(cell) : !isEqual(cell));
  if (sign === "=" || !sign) return isEqual;
  return (cell) => typeof cell === typeof value && !isErrorText(cell) && COMPARISONS[sign](compare(cell, value));
}

function valueOf(text: string): NonNullable<Cell> {
  if (/^(true|false)$/i.test(text)) return /^true$/i.test(text);
  return certainNumberIn(text) ?? text;
}

/** Here alone, text that reads as a number equals that number. */
function equalTo(value: NonNullable<Cell>): Test {
  if (typeof value === "boolean") return (cell) => cell === value;
  if (typeof value === "number")
    return (cell) =>
      typeof cell === "string"
        ? certainNumberIn(cell) === value
        : typeof cell === "number" && compare(cell, value) === 0;
  const fits = patternTest(value);
  return (cell) => typeof cell === "string" && fits(cell);
}

/** The cells of the argument at `values` that pass every test. Each of `ranges` is followed by its criterion. */
function chosen(given: Given, values: number, ranges: number[]): Cell[] {
  if (!given.areAlike([values, ...ranges])) giveUp("its ranges differ in size");
  const tests = ranges.map((at) => ({ grid: given.grid(at), passes: testOf(given.anything(at + 1)) }));
  const cells: Cell[] = [];
  given.grid(values).forEach((line, row) =>
    line.forEach((cell, column) => {
      if (tests.every(({ grid, passes }) => passes(grid[row][column]))) cells.push(cell);
    }),
  );
  return cells;
}

const numbersAmong = (cells: Cell[]): number[] => cells.map(unlessError).filter((cell) => typeof cell === "number");

function withOneTest(calculate: (numbers: number[]) => number): ExcelFunction {
  return { takes: [2, 3], calculate: (given) => calculate(numbersAmong(chosen(given, given.has(2) ? 2 : 0, [0]))) };
}

function withTests(calculate: (numbers: number[]) => number): ExcelFunction {
  return { takes: [3, MANY], calculate: (given) => calculate(numbersAmong(chosen(given, 0, given.positions(1, 2)))) };
}

const average = (numbers: number[]): number => divide(sum(numbers), numbers.length);

function count(given: Given): number {
  const ranges = given.positions(0, 2);
  if (ranges.every((at) => testOf(given.anything(at + 1))(null))) given.needsEnd(0, "rows", "columns");
  return chosen(given, 0, ranges).length;
}

export const CONDITIONAL_SUMS: Record<string, ExcelFunction> = {
  COUNTIF: { takes: [2, 2], calculate: count },
  COUNTIFS: { takes: [2, MANY], calculate: count },
  SUMIF: withOneTest(sum),
  SUMIFS: withTests(sum),
  AVERAGEIF: withOneTest(average),
  AVERAGEIFS: withTests(average),
  MAXIFS: withTests((numbers) => (numbers.length ? largest(numbers) : 0)),
  MINIFS: withTests((numbers) => (numbers.length ? -largest(numbers.map((number) => -number)) : 0)),
};
