import { isErrorText } from "../../../src/cells/cell";
import type { Cell } from "../../../src/cells/cell";
import { compare } from "../coercion";
import { fail, giveUp } from "../failures";
import { MANY, unlessError } from "../given";
import type { ExcelFunction, Given } from "../given";

/**
 * A branch that is skipped between commas is 0. So is an empty cell where an array decides, since the result is then an
 * array of values. One test alone hands on the range itself.
 */
function branch(given: Given, at: number, tests = [0]): Cell {
  if (!given.has(at)) return 0;
  return given.cell(at) ?? (tests.some((test) => given.isArray(test)) ? 0 : null);
}

function choose(given: Given): Cell {
  const choice = given.integer(0);
  return choice >= 1 && choice < given.count ? branch(given, choice) : fail("#VALUE!");
}

function firstThatHolds(given: Given): Cell {
  const test = given.positions(0, 2).find((at) => given.flag(at));
  return test === undefined ? fail("#N/A") : branch(given, test + 1, given.positions(0, 2));
}

function firstThatMatches(given: Given): Cell {
  const value = given.cell(0);
  const cases = given.positions(1, 2).filter((at) => at + 1 < given.count);
  const match = cases.find((at) => compare(value, given.cell(at)) === 0);
  if (match !== undefined) return branch(given, match + 1);
  return given.count % 2 === 0 ? branch(given, given.count - 1) : fail("#N/A");
}

function catching(isCaught: (cell: Cell) => boolean): ExcelFunction {
  return { takes: [2, 2], calculate: (given) => branch(given, isCaught(given.anything(0)) ? 1 : 0) };
}

function ofFlags(calculate: (flags: boolean[]) => boolean): ExcelFunction {
  function flagsOf(given: Given, at: number): boolean[] {
    const cells = given.grid(at).flat().map(unlessError);
    if (given.isLoneValue(at) && typeof cells[0] === "string") giveUp("it needs TRUE or FALSE");
    return cells.filter((cell) => cell !== null && typeof cell !== "string").map(Boolean);
  }
  return {
    takes: [1, MANY],
    calculate(given) {
      const flags = given.positions().flatMap((at) => flagsOf(given, at));
      return flags.length ? calculate(flags) : fail("#VALUE!");
    },
  };
}

function asking(holds: (cell: Cell) => boolean): ExcelFunction {
  return { takes: [1, 1], calculate: (given) => holds(given.anything(0)) };
}

const isText = (cell: Cell): boolean => typeof cell === "string" && !isErrorText(cell);

export const LOGIC: Record<string, ExcelFunction> = {
  IF: { takes: [2, 3], calculate: (given) => (given.flag(0) ? branch(given, 1) : given.count > 2 && branch(given, 2)) },
  IFS: { takes: [2, MANY], calculate: firstThatHolds },
  SWITCH: { takes: [3, MANY], calculate: firstThatMatches },
  CHOOSE: { takes: [2, MANY], calculate: choose },
  IFERROR: catching(isErrorText),
  IFNA: catching((cell) => cell === "#N/A"),
  AND: ofFlags((flags) => flags.every(Boolean)),
  OR: ofFlags((flags) => flags.some(Boolean)),
  XOR: ofFlags((flags) => flags.filter(Boolean).length % 2 === 1),
  NOT: { takes: [1, 1], calculate: (given) => !given.flag(0) },
  TRUE: { takes: [0, 0], calculate: () => true },
  FALSE: { takes: [0, 0], calculate: () => false },
  NA: { takes: [0, 0], calculate: () => "#N/A" },
  ISBLANK: asking((cell) => cell === null),
  ISERR: asking((cell) => isErrorText(cell) && cell !== "#N/A"),
  ISERROR: asking(isErrorText),
  ISLOGICAL: asking((cell) => typeof cell === "boolean"),
  ISNA: asking((cell) => cell === "#N/A"),
  ISNONTEXT: asking((cell) => !isText(cell)),
  ISNUMBER: asking((cell) => typeof cell === "number"),
  ISTEXT: asking(isText),
  N: { takes: [1, 1], calculate: (given) => (typeof given.cell(0) === "string" ? 0 : given.number(0)) },
};
