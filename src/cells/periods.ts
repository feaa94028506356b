// Labels of periods: 1, 2, 3; years; 2026 Q1; 2026-01, 202601 or Jan-26; dates. A roll-forward takes its rows one after
// the other, so a missing, repeated or misplaced period would shift every figure below it.
import { oneTo } from "../core/arrays";
import { fromSerial } from "../core/dates";
import { plain, show } from "../core/text";
import { isBlankOrZero } from "./cell";
import type { Cell } from "./cell";
import { isDateText } from "./dateText";
import type { Series } from "./series";
import type { Table } from "./table";
import { refuse, toDate } from "./values";
import type { Place } from "./values";

/** Where a label lies in time. */
export interface Period {
  unit: "count" | "months";
  /** Rises with time. For a date, its month and a fraction for the day. */
  rank: number;
  /** How many units each period has, where the label says. */
  length?: number;
}

/** Below this a number is a count or a year. Above, it is a date, or a month such as 202703. */
const LAST_COUNTED = 3000;
const MONTHS_IN = { q: 3, h: 6, m: 1, "": 1 };
const LONGER_PERIODS = [3, 6, 12];

/** Undefined for a label that is only a name. */
export function toPeriod(cell: Cell, place: Place): Period | undefined {
  if (typeof cell === "number" && cell < LAST_COUNTED)
    return Number.isInteger(cell) ? { unit: "count", rank: cell, length: 1 } : { unit: "count", rank: cell };
  const text = String(cell ?? "")
    .trim()
    .toLowerCase();
  if (/^\d{1,4}([.,]0+)?$/.test(text) && parseInt(text, 10) < LAST_COUNTED) return toPeriod(parseInt(text, 10), place);
  const [, year, kind, part] =
    /^((?:19|20|21)\d\d)(?:[-/ ]|(?=[qhm]|\d\d$))([qhm]?)(\d\d?)$/.exec(
      text.replace(/^([qhm]\d\d?)[-/ ]?(\d{4})$/, "$2 $1"),
    ) ?? [];
  if (year) {
    const months = MONTHS_IN[kind as keyof typeof MONTHS_IN];
    return { unit: "months", rank: 12 * Number(year) + months * Number(part), length: months > 1 ? months : undefined };
  }
  const month = text.replace(/^(\p{L}{3,})[-/. ]+(?:20)?(\d\d)$/u, "1 $1 20$2");
  if (!isDateText(month)) return undefined;
  const date = fromSerial(toDate(month, place));
  return { unit: "months", rank: 12 * date.year + date.month + date.day / 100 };
}

/** Refuses labels that do not follow one another. Months and dates may lengthen to quarters, half-years or years. */
export function refuseDisorder(cells: readonly Cell[], placeOf: (at: number) => Place): void {
  const periods = cells.map((cell, at) => toPeriod(cell, placeOf(at)));
  const names = new Set<Cell>();
  let earlierStep: number | undefined;
  for (const [at, period] of periods.entries()) {
    const [before, label] = [periods[at - 1], cells[at]];
    const fault = (cause: string): never => refuse(placeOf(at), `${show(label)} ${cause}`);
    if (!period && names.has(label)) fault("stands twice.");
    if (!period) names.add(label);
    if (at && period?.unit !== before?.unit) fault(`is not of the same kind as ${show(cells[at - 1])} before it.`);
    if (!period || !before) continue;
    if (period.rank <= before.rank)
      fault(
        period.rank === before.rank
          ? "stands twice."
          : `stands after ${show(cells[at - 1])}. Put the periods in order.`,
      );
    if (period.unit === "count" && !(period.length && before.length)) continue;
    const step = Math.round(period.rank - before.rank);
    const usual = period.length ?? earlierStep ?? step;
    const lengthens = !period.length && step > usual && LONGER_PERIODS.includes(step);
    // Weeks and days have no usual step in months.
    if (usual && step && step !== usual && !lengthens)
      fault(`does not follow ${show(cells[at - 1])}: a period is missing.`);
    earlierStep = step && usual && step;
  }
}

const PERIOD_HEADER = /^(period|year|quarter|month|time|date|t)$/;
const PERIOD_WORD = /\b(period|year|quarter|month|date)\b/i;
export const FIRST_YEAR = 1900;

/** Whether a column labels the periods: by its header, or by a likely header over cells that count on. */
export function labelsPeriods(column: Series): boolean {
  const header = String(column.heading ?? "");
  if (PERIOD_HEADER.test(plain(header))) return true;
  const periods = labelsOf(column).map((cell, at) => toPeriod(cell, column.place(at)));
  const [first] = periods;
  const countsOn = periods.every((period, at) => period && (!at || period.rank > (periods[at - 1]?.rank ?? Infinity)));
  if (!first || !countsOn) return false;
  if (first.unit === "months") return PERIOD_WORD.test(header) || typeof column.cell(0) === "string";
  const isConsecutive = periods.length > 1 && periods.every((period, at) => period?.rank === first.rank + at);
  return isConsecutive && (PERIOD_WORD.test(header) || first.rank > FIRST_YEAR);
}

/** Checks a column of periods, and gives its first. Empty rows at the end, which may have arrived as zeros, are none. */
export function firstOfPeriods(column: Series): Period | undefined {
  const cells = labelsOf(column);
  refuseDisorder(cells, (at) => column.place(at));
  return toPeriod(cells[0] ?? null, column.place(0));
}

function labelsOf(column: Series): Cell[] {
  return oneTo(column.lastNotZero()).map((row) => column.cell(row - 1));
}

/** For a table whose rows are periods in order: checks the column that labels them, if it has one. */
export function refuseDisorderedRows<Header extends string>({ argument, headerRow, rows }: Table<Header>): void {
  const column = argument.grid[headerRow].findIndex((cell) => PERIOD_HEADER.test(plain(String(cell ?? ""))));
  if (column < 0) return;
  const labelled = rows.slice(0, rows.findLastIndex(({ at }) => !isBlankOrZero(argument.cell(at, column))) + 1);
  refuseDisorder(
    labelled.map(({ at }) => argument.cell(at, column)),
    (at) => argument.place(labelled[at].at, column),
  );
}
