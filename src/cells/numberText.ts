import type { Cell } from "./cell";
import { EXACT_DIGITS, POWERS_OF_TEN } from "./digits";

export const DECIMAL_MARKS = [".", ","] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** A number as people type it. */
interface NumberText {
  /** The value under each decimal mark for which the text is well formed. Both, and different, for "1,234". */
  readings: Partial<Record<DecimalMark, number>>;
  unit: "none" | "percent" | "currency" | "time";
}

const UNITS: [pattern: RegExp, unit: NumberText["unit"], power: number, perYear?: number][] = [
  [/^(%|pct|per ?cent)$/, "percent", -2],
  [/^‰$/, "percent", -3],
  [/^(bps?|basis points?)$/, "percent", -4],
  [/^(y|yrs?|years?)$/, "time", 0],
  [/^(m|mo|months?)$/, "time", 0, 12],
  [/^(\p{Sc}|eur|usd|gbp|chf)$/u, "currency", 0],
];
const PARTS =
  /^([-+]?) ?(\p{Sc}|eur|usd|gbp|chf)? ?([-+]?)([\d.,](?:[\d.,' ]*[\d.,])?)(?:e([-+]?\d{1,3}))? ?(.*?)(-?)$/u;
// Thousands in threes, or in the Indian twos and a three; a first group never starts with 0.
const WELL_FORMED: Record<DecimalMark, RegExp> = {
  ".": /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?$/,
  ",": /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(\2\d{3})*)(,\d*)?$/,
};
const LONGEST = 60;
const MOST_PLAIN_DIGITS = 20;

/** Most of a file's numbers, which need none of the work below. Any other is NaN, as is "1.234": it may be a thousand. */
export function plainNumberIn(text: string): number {
  const first = text.length && text.charCodeAt(0) === 0x2d ? 1 : 0;
  let digits = 0;
  let point = text.length;
  for (let at = first; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
    else if (digit === -2 && point === text.length && at + 1 < text.length) point = at;
    else return NaN;
  }
  const whole = point - first;
  const decimals = Math.max(text.length - point - 1, 0);
  if (!whole || whole > MOST_PLAIN_DIGITS || decimals > MOST_PLAIN_DIGITS) return NaN;
  if (decimals === 3 && whole <= 3 && text.charCodeAt(first) !== 0x30) return NaN;
  if (whole + decimals > EXACT_DIGITS) return Number(text);
  return (first ? -digits : digits) / POWERS_OF_TEN[decimals];
}

/** Reads "2.3%", "2,3 %", "23 bp", "40 000 000", "−5", "(1,234.50)", "€ 12", "10Y" or "6M". */
export function parseNumberText(typed: string): NumberText | undefined {
  const text = typed
    .normalize("NFKC")
    .replace(/[\u200b-\u200f\u202a-\u202e\ufeff]/g, "")
    .replace(/[−‐‑‒–—]/g, "-")
    .replace(/[’`]/g, "'")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
  const bracketed = /^\((.*)\)$/.exec(text)?.[1].trim();
  const parts = text.length > LONGEST ? null : PARTS.exec(bracketed ?? text);
  if (!parts) return undefined;
  const [, before, currency, after, digits, exponent = "0", suffix, trailing] = parts;
  const sign = before + after + trailing + (bracketed === undefined ? "" : "-");
  const known = UNITS.find(([pattern]) => pattern.test(suffix));
  if (sign.length > 1 || !/\d/.test(digits) || (suffix && (!known || currency))) return undefined;
  const [, unit, power, perYear = 1] = known ?? [undefined, currency ? "currency" : "none", 0];

  const readings: NumberText["readings"] = {};
  for (const mark of DECIMAL_MARKS) {
    if (!WELL_FORMED[mark].test(digits)) continue;
    const [whole, fraction = ""] = digits.split(mark);
    // The power of ten goes into the text, so that "2.336%" is the same double as 0.02336.
    const value = Number(`${sign}0${whole.replace(/\D/g, "")}.${fraction}0e${Number(exponent) + power}`) / perYear;
    if (Number.isFinite(value)) readings[mark] = value;
  }
  return Object.keys(readings).length ? { readings, unit } : undefined;
}

/** The decimal mark that these cells show beyond doubt, if they all agree on one; `usual` if none shows any. */
export function decimalMarkOf(cells: Iterable<Cell | undefined>, usual?: DecimalMark): DecimalMark | undefined {
  const seen = new Set<string>();
  for (const cell of cells) {
    if (typeof cell !== "string" || !/[.,]/.test(cell)) continue;
    const marks = !Number.isNaN(plainNumberIn(cell)) ? ["."] : Object.keys(parseNumberText(cell)?.readings ?? {});
    if (marks.length === 1) seen.add(marks[0]);
  }
  if (!seen.size) return usual;
  return seen.size === 1 ? ([...seen][0] as DecimalMark) : undefined;
}
