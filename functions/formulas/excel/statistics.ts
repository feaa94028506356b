// Formula.js does the arithmetic. It is given only numbers, since it reads text and empty cells otherwise than Excel.
import * as library from "@formulajs/formulajs";
import type { Cell } from "../../../src/cells/cell";
import { normalCdf, normalDensity, normalQuantile } from "../../../src/core/normal";
import { ascending } from "../../../src/core/statistics";
import { fail, GivesError, giveUp } from "../failures";
import { MANY, ofAll, ofNumbers, unlessError } from "../given";
import type { ExcelFunction, Given } from "../given";

/** The library's errors are not always Excel's, so they are not trusted. */
function trusted(result: unknown): number {
  return typeof result === "number" && Number.isFinite(result) ? result : giveUp("it has no value for these numbers");
}

function ofSample(calculate: (numbers: number[]) => unknown): ExcelFunction {
  return ofAll((numbers) => trusted(numbers.length ? calculate(numbers) : undefined));
}

function ofSampleAt(calculate: (numbers: number[], at: number) => unknown): ExcelFunction {
  return { takes: [2, 2], calculate: (given) => trusted(calculate(given.numbersOf(0), given.number(1))) };
}

/** Of the arguments at `first` and after it. A pair counts only if both its cells are numbers. */
function pairs(given: Given, first: number): [number[], number[]] {
  const [a, b] = [first, first + 1].map((at) => given.grid(at).flat().map(unlessError));
  if (a.length !== b.length) fail("#N/A");
  const isPair = (_: Cell, at: number): boolean => typeof a[at] === "number" && typeof b[at] === "number";
  return [a.filter(isPair).map(Number), b.filter(isPair).map(Number)];
}

function ofPairs(calculate: (a: number[], b: number[]) => unknown): ExcelFunction {
  return { takes: [2, 2], calculate: (given) => trusted(calculate(...pairs(given, 0))) };
}

function forecast(given: Given): number {
  const x = given.number(0);
  const known = pairs(given, 1);
  return trusted(library.INTERCEPT(...known)) + trusted(library.SLOPE(...known)) * x;
}

function annuity(
  calculate: (a: number, b: number, c: number, future: number, timing: number) => unknown,
): ExcelFunction {
  return ofNumbers(3, 5, (a, b, c, future = 0, timing = 0) => trusted(calculate(a, b, c, future, timing ? 1 : 0)));
}

function counting(counts: (cell: Cell, isLoneValue: boolean) => boolean): ExcelFunction {
  function countOf(given: Given, at: number): number {
    if (counts(null, false)) given.needsEnd(at, "rows", "columns");
    const attempt = given.attempts[at];
    const cells = attempt instanceof GivesError ? [attempt.code] : given.grid(at).flat();
    return cells.filter((cell) => counts(cell, given.isLoneValue(at))).length;
  }
  return { takes: [1, MANY], calculate: (given) => given.positions().reduce((all, at) => all + countOf(given, at), 0) };
}

function isCounted(cell: Cell, isLoneValue: boolean): boolean {
  if (typeof cell === "number") return true;
  return isLoneValue && /^(true|false|[^#]*\d.*)$/.test(String(cell)) && giveUp("it needs numbers");
}

function rank(given: Given): number {
  const number = given.number(0);
  const numbers = given.numbersOf(1);
  const isRising = given.flag(2);
  if (!numbers.includes(number)) fail("#N/A");
  return 1 + numbers.filter((other) => (isRising ? other < number : other > number)).length;
}

function normal(x: number, mean: number, deviation: number, isCumulative: number): number {
  if (deviation <= 0) fail("#NUM!");
  const z = (x - mean) / deviation;
  return isCumulative ? normalCdf(z) : normalDensity(z) / deviation;
}

const CURRENT = {
  COUNT: counting(isCounted),
  COUNTA: counting((cell) => cell !== null),
  COUNTBLANK: counting((cell) => cell === null || cell === ""),
  MEDIAN: ofSample(library.MEDIAN),
  GEOMEAN: ofSample((numbers) => (numbers.every((number) => number > 0) ? library.GEOMEAN(numbers) : fail("#NUM!"))),
  "STDEV.S": ofSample(library.STDEV.S),
  "STDEV.P": ofSample(library.STDEV.P),
  "VAR.S": ofSample(library.VAR.S),
  "VAR.P": ofSample(library.VAR.P),
  SMALL: ofSampleAt((numbers, place) => ascending(numbers)[place - 1]),
  LARGE: ofSampleAt((numbers, place) => ascending(numbers)[numbers.length - place]),
  "RANK.EQ": { takes: [2, 3], calculate: rank },
  "PERCENTILE.INC": ofSampleAt(library.PERCENTILE.INC),
  "PERCENTILE.EXC": ofSampleAt(library.PERCENTILE.EXC),
  "QUARTILE.INC": ofSampleAt((numbers, quarter) => library.PERCENTILE.INC(numbers, Math.trunc(quarter) / 4)),
  CORREL: ofPairs(library.CORREL),
  "COVARIANCE.P": ofPairs(library.COVARIANCE.P),
  "COVARIANCE.S": ofPairs(library.COVARIANCE.S),
  SLOPE: ofPairs(library.SLOPE),
  INTERCEPT: ofPairs(library.INTERCEPT),
  "FORECAST.LINEAR": { takes: [3, 3], calculate: forecast },
  SUMXMY2: ofPairs(library.SUMXMY2),
  "NORM.DIST": ofNumbers(4, 4, normal),
  "NORM.S.DIST": ofNumbers(2, 2, (z, isCumulative) => normal(z, 0, 1, isCumulative)),
  "NORM.S.INV": ofNumbers(1, 1, normalQuantile),
  "NORM.INV": ofNumbers(3, 3, (probability, mean, deviation) =>
    deviation > 0 ? mean + deviation * normalQuantile(probability) : fail("#NUM!"),
  ),
  PV: annuity(library.PV),
  FV: annuity(library.FV),
  PMT: annuity(library.PMT),
  NPER: annuity(library.NPER),
} satisfies Record<string, ExcelFunction>;

/** With the names that they had before Excel 2010. */
export const STATISTICS: Record<string, ExcelFunction> = {
  ...CURRENT,
  COVAR: CURRENT["COVARIANCE.P"],
  FORECAST: CURRENT["FORECAST.LINEAR"],
  NORMDIST: CURRENT["NORM.DIST"],
  NORMINV: CURRENT["NORM.INV"],
  NORMSDIST: ofNumbers(1, 1, normalCdf),
  NORMSINV: CURRENT["NORM.S.INV"],
  PERCENTILE: CURRENT["PERCENTILE.INC"],
  QUARTILE: CURRENT["QUARTILE.INC"],
  RANK: CURRENT["RANK.EQ"],
  STDEV: CURRENT["STDEV.S"],
  STDEVP: CURRENT["STDEV.P"],
  VAR: CURRENT["VAR.S"],
  VARP: CURRENT["VAR.P"],
};
