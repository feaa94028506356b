import { format, isValidFormat } from "numfmt";
import { certainNumberIn, toText } from "../coercion";
import { fail, giveUp } from "../failures";
import { MANY, unlessError } from "../given";
import type { ExcelFunction, Given } from "../given";

const LONGEST_TEXT = 32_767;

function ofText(calculate: (text: string) => string | number): ExcelFunction {
  return { takes: [1, 1], calculate: (given) => calculate(given.text(0)) };
}

function count(given: Given, at: number): number {
  const number = given.integer(at, 1);
  return number < 0 ? fail("#VALUE!") : number;
}

function textsFrom(given: Given, first: number): string[] {
  return given.positions(first).flatMap((at) => given.grid(at).flat().map(unlessError).map(toText));
}

function middle(given: Given): string {
  const start = count(given, 1) || fail("#VALUE!");
  return given.text(0).slice(start - 1, start - 1 + count(given, 2));
}

function finding(fold: (text: string) => string): ExcelFunction {
  return {
    takes: [2, 3],
    calculate(given) {
      const start = count(given, 2) || fail("#VALUE!");
      return fold(given.text(1)).indexOf(fold(given.text(0)), start - 1) + 1 || fail("#VALUE!");
    },
  };
}

function withoutWildcards(text: string): string {
  return /[*?~]/.test(text) ? giveUp("it has wildcards") : text.toLowerCase();
}

function substitute(given: Given): string {
  const [text, old, replacement] = [0, 1, 2].map((at) => given.text(at));
  return old ? text.split(old).join(replacement) : text;
}

function repeat(given: Given): string {
  const text = given.text(0);
  const times = count(given, 1);
  return text.length * times > LONGEST_TEXT ? fail("#VALUE!") : text.repeat(times);
}

/** As Excel in English does. */
function formatted(given: Given): string {
  const value = given.cell(0) ?? 0;
  const pattern = given.text(1);
  if (!isValidFormat(pattern)) giveUp("its format is not an English one");
  return (
    pattern && format(pattern, typeof value === "string" ? (certainNumberIn(value) ?? value) : value, { nbsp: false })
  );
}

function joined(given: Given): string {
  const skipsEmpty = given.flag(1);
  if (given.isArray(0) || !given.has(1)) giveUp("it has several separators, or skips its second argument");
  if (!skipsEmpty) for (const at of given.positions(2)) given.needsEnd(at, "rows", "columns");
  const texts = textsFrom(given, 2).filter((text) => text || !skipsEmpty);
  return texts.join(given.text(0));
}

export const TEXT: Record<string, ExcelFunction> = {
  LEN: ofText(({ length }) => length),
  UPPER: ofText((text) => text.toUpperCase()),
  LOWER: ofText((text) => text.toLowerCase()),
  TRIM: ofText((text) => text.split(" ").filter(Boolean).join(" ")),
  LEFT: { takes: [1, 2], calculate: (given) => given.text(0).slice(0, count(given, 1)) },
  RIGHT: {
    takes: [1, 2],
    calculate: (given) => given.text(0).slice(Math.max(given.text(0).length - count(given, 1), 0)),
  },
  MID: { takes: [3, 3], calculate: middle },
  FIND: finding((text) => text),
  SEARCH: finding(withoutWildcards),
  SUBSTITUTE: { takes: [3, 3], calculate: substitute },
  REPT: { takes: [2, 2], calculate: repeat },
  EXACT: { takes: [2, 2], calculate: (given) => given.text(0) === given.text(1) },
  CONCATENATE: {
    takes: [1, MANY],
    calculate: (given) => given.positions().reduce((all, at) => all + given.text(at), ""),
  },
  CONCAT: { takes: [1, MANY], calculate: (given) => textsFrom(given, 0).join("") },
  TEXTJOIN: { takes: [3, MANY], calculate: joined },
  TEXT: { takes: [2, 2], calculate: formatted },
  VALUE: {
    takes: [1, 1],
    calculate: (given) => (typeof given.cell(0) === "boolean" ? fail("#VALUE!") : given.number(0)),
  },
  // The link is not followed: its text is all that the cell holds.
  HYPERLINK: { takes: [1, 2], calculate: (given) => given.cell(given.count - 1) },
};
