import { largest, sum, sumOfSquares } from "../../../src/core/arrays";
import { Decimal } from "../../../src/core/rounding";
import { withoutNoise } from "../coercion";
import { fail, giveUp } from "../failures";
import { MANY, ofAll, ofNumbers, unlessError } from "../given";
import type { ExcelFunction, Given } from "../given";
import { divide, power } from "../operators";

type Rounding = Parameters<Decimal["toNearest"]>[1];

function toMultiple(number: number, step: number, rounding: Rounding): number {
  return new Decimal(withoutNoise(number)).toNearest(step, rounding).toNumber();
}

function toDigits(rounding: Rounding, least = 2): ExcelFunction {
  return ofNumbers(least, 2, (number, digits = 0) => toMultiple(number, Number(`1e${-Math.trunc(digits)}`), rounding));
}

function toStep(rounding: Rounding, least = 2): ExcelFunction {
  return ofNumbers(least, 2, (number, step = 1) =>
    step > 0 ? toMultiple(number, step, rounding) : giveUp("its step is not above 0"),
  );
}

/** Excel gives 0 where the last term cancels the others but for the last binary digits. */
function total(numbers: number[]): number {
  const result = sum(numbers);
  return Math.abs(result) < 4 * Number.EPSILON * Math.abs(numbers.at(-1) ?? 0) ? 0 : result;
}

function sumOfProducts(given: Given): number {
  if (!given.areAlike(given.positions())) fail("#VALUE!");
  const [first, ...others] = given.positions().map((at) => given.grid(at).flat().map(unlessError));
  const factor = (cell: unknown): number => (typeof cell === "number" ? cell : 0);
  return sum(first.map((cell, at) => others.reduce((product, cells) => product * factor(cells[at]), factor(cell))));
}

const { ROUND_HALF_UP, ROUND_UP, ROUND_DOWN, ROUND_CEIL, ROUND_FLOOR } = Decimal;

export const MATHEMATICS: Record<string, ExcelFunction> = {
  SUM: ofAll(total),
  SUMSQ: ofAll(sumOfSquares),
  SUMPRODUCT: { takes: [1, MANY], calculate: sumOfProducts },
  PRODUCT: ofAll((numbers) => (numbers.length ? numbers.reduce((a, b) => a * b) : 0)),
  AVERAGE: ofAll((numbers) => divide(sum(numbers), numbers.length)),
  MIN: ofAll((numbers) => (numbers.length ? -largest(numbers.map((number) => -number)) : 0)),
  MAX: ofAll((numbers) => (numbers.length ? largest(numbers) : 0)),
  ABS: ofNumbers(1, 1, Math.abs),
  SIGN: ofNumbers(1, 1, Math.sign),
  SQRT: ofNumbers(1, 1, Math.sqrt),
  EXP: ofNumbers(1, 1, Math.exp),
  LN: ofNumbers(1, 1, Math.log),
  LOG10: ofNumbers(1, 1, Math.log10),
  LOG: ofNumbers(1, 2, (number, base = 10) => divide(Math.log10(number), Math.log10(base))),
  POWER: ofNumbers(2, 2, power),
  PI: ofNumbers(0, 0, () => Math.PI),
  SIN: ofNumbers(1, 1, Math.sin),
  COS: ofNumbers(1, 1, Math.cos),
  SINH: ofNumbers(1, 1, Math.sinh),
  COSH: ofNumbers(1, 1, Math.cosh),
  TANH: ofNumbers(1, 1, Math.tanh),
  INT: ofNumbers(1, 1, (number) => Math.floor(withoutNoise(number))),
  MOD: ofNumbers(2, 2, (number, divisor) => number - divisor * Math.floor(divide(number, divisor))),
  QUOTIENT: ofNumbers(2, 2, (number, divisor) => Math.trunc(divide(number, divisor))),
  ROUND: toDigits(ROUND_HALF_UP),
  ROUNDUP: toDigits(ROUND_UP),
  ROUNDDOWN: toDigits(ROUND_DOWN),
  TRUNC: toDigits(ROUND_DOWN, 1),
  MROUND: ofNumbers(2, 2, (number, step) =>
    number * step < 0 ? fail("#NUM!") : toMultiple(number, Math.abs(step), ROUND_HALF_UP),
  ),
  CEILING: toStep(ROUND_CEIL),
  FLOOR: toStep(ROUND_FLOOR),
  "CEILING.MATH": toStep(ROUND_CEIL, 1),
  "FLOOR.MATH": toStep(ROUND_FLOOR, 1),
};
