// Cells that name a month, a quarter or a year in place of a date: a claims triangle's origins, and the times of a close's flows.
import { calendarPeriod } from "../core/calendarPeriods";
import type { CalendarPeriod } from "../core/calendarPeriods";
import type { Cell } from "./cell";
import { monthNumber } from "./dateText";

const YEAR = "(?<year>(?:19|20|21)\\d\\d)";
const GAP = "[-/. ]";
const QUARTERS = [`${YEAR}${GAP}?q(?<part>[1-4])`, `q(?<part>[1-4])${GAP}?${YEAR}`].map(whole);
const MONTHS = [
  `${YEAR}(?<part>\\d\\d)`,
  `${YEAR}(?:[-/]|${GAP}?m)(?<part>\\d\\d?)`,
  `(?<part>\\d\\d?)[-/]${YEAR}`,
  `(?<part>\\p{L}{3,})${GAP}*${YEAR}`,
  `${YEAR}${GAP}(?<part>\\p{L}{3,})`,
].map(whole);
const SHORT_MONTH = whole(`(?<part>\\p{L}{3,})\\.?[-/'](?<year>\\d\\d)`);
const WHOLE_YEAR = whole(YEAR);

/**
 * A month (202601, 2026-01, 2026M01, January 2026) or a quarter (2026Q1, 2026-Q1, Q1 2026); otherwise undefined.
 * Jan-26 is read only with `firstYear`, the first of the hundred years that two digits may stand for.
 */
export function namedMonthOrQuarter(cell: Cell, firstYear?: number): CalendarPeriod | undefined {
  const text = textOf(cell);
  const quarter = partsOf(text, QUARTERS);
  if (quarter) return calendarPeriod(Number(quarter.year), 3 * Number(quarter.part) - 2, 3);
  const named = partsOf(text, firstYear === undefined ? MONTHS : [...MONTHS, SHORT_MONTH]);
  const month = named ? monthNumber(named.part) : 0;
  if (!named || month < 1 || month > 12) return undefined;
  const year = Number(named.year);
  const isShort = firstYear !== undefined && year < 100;
  return calendarPeriod(isShort ? year + 100 * Math.ceil((firstYear - year) / 100) : year, month, 1);
}

/** The same, or a calendar year from 1900 to 2199. */
export function namedPeriod(cell: Cell, firstYear?: number): CalendarPeriod | undefined {
  const text = textOf(cell);
  return WHOLE_YEAR.test(text) ? calendarPeriod(Number(text), 1, 12) : namedMonthOrQuarter(cell, firstYear);
}

function whole(pattern: string): RegExp {
  return new RegExp(`^${pattern}$`, "u");
}

function textOf(cell: Cell): string {
  return String(cell).slice(0, 60).normalize("NFKD").replace(/\p{M}/gu, "").replace(/\s+/g, " ").trim().toLowerCase();
}

function partsOf(text: string, patterns: readonly RegExp[]): Record<string, string> | undefined {
  return patterns.find((pattern) => pattern.test(text))?.exec(text)?.groups;
}
