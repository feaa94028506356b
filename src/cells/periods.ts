// Labels of periods: 1, 2, 3; years; 2026 Q1; 2026-01, 202601 or Jan 2026; dates. A roll-forward takes its rows one after
// the other, so a missing, repeated or misplaced period would shift every figure below it.
import { oneTo } from "../core/arrays";
import { fromSerial } from "../core/dates";
import { plain, show } from "../core/text";
import { isBlankOrZero, isHeading } from "./cell";
import type { Cell } from "./cell";
import { isDateText } from "./dateText";
import { parseNumberText } from "./numberText";
import type { Series } from "./series";
import type { Table } from "./tables/table";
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

/** Undefined for a label that is only a name. "Mar 31" is one: it may be a day or a year. */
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
  const month = text.replace(/^(\p{L}{3,})[-/. ]+(\d{4})$/u, "1 $1 $2");
  if (!isDateText(month)) return undefined;
  const date = fromSerial(toDate(month, place));
  return { unit: "months", rank: 12 * date.year + date.month + date.day / 100 };
}

/**
 * Refuses labels that do not follow one another. Months and dates may lengthen to quarters, half-years or years,
 * and end in a short period.
 */
export function refuseDisorder(cells: readonly Cell[], placeOf: (at: number) => Place): void {
  const periods = cells.map((cell, at) => toPeriod(cell, placeOf(at)));
  let earlierStep: number | undefined;
  for (const [at, period] of periods.entries()) {
    const before = periods[at - 1];
    const fault = (cause: string): never => refuse(placeOf(at), `${show(cells[at])} ${cause}`);
    if (at && period?.unit !== before?.unit) fault(`is not of the same kind as ${show(cells[at - 1])} before it.`);
    if (!period || !before) continue;
    if (period.rank === before.rank) fault("stands twice.");
    if (period.rank < before.rank) fault(`stands after ${show(cells[at - 1])}. Put the periods in order.`);
    if (period.unit === "count" && !(period.length && before.length)) continue;
    const step = Math.round(period.rank - before.rank);
    const usual = period.length ?? earlierStep ?? step;
    const mayDiffer = !period.length && (step > usual ? LONGER_PERIODS.includes(step) : at === periods.length - 1);
    // Weeks and days have no usual step in months.
    if (usual && step && step !== usual && !mayDiffer)
      fault(`does not follow ${show(cells[at - 1])}: a period is missing.`);
    earlierStep = step && usual && step;
  }
}

const PERIOD_HEADER =
  /^(policy|reporting|calendar|financial|fiscal|accounting|projection|valuation|closing|endof)?(period|year|quarter|month|date)(end|ending|ended|no|number)?$|^(time|t|fy|asat|asof|jahr|quartal|monat|datum|stichtag|period[eo]|annee|exercice|trimestre|mois|anno|ano|jaar)$/;
export const FIRST_YEAR = 1900;

export const headsPeriods = (header: Cell | undefined): boolean => PERIOD_HEADER.test(plain(String(header ?? "")));

/** Whether a column labels the periods: by its header, or by cells that can hardly be amounts. */
export function labelsPeriods(column: Series): boolean {
  if (headsPeriods(column.heading)) return true;
  const cells = labelsOf(column);
  const isWord = (cell: Cell): boolean => typeof cell === "string" && !parseNumberText(cell);
  if (cells.length && cells.every((cell, at) => isWord(cell) && (isHeading(cell) || toPeriod(cell, column.place(at)))))
    return true;
  const numbers = cells.map(Number);
  const areYears = numbers.every((number, at) => number === numbers[0] + at && number > 1990 && number < 2200);
  const areMonthEnds = numbers.every(
    (number, at) => number > (numbers[at - 1] ?? 36_000) && number < 73_000 && fromSerial(number + 1).day === 1,
  );
  return numbers.length > 1 && (areYears || areMonthEnds);
}

/** Checks a column of periods, and gives its first. Empty rows at the end, which may have arrived as zeros, are none. */
export function firstOfPeriods(column: Series): Period | undefined {
  const cells = labelsOf(column);
  if (isWithinYear(column.heading, cells)) return undefined;
  refuseDisorder(cells, (at) => column.place(at));
  return toPeriod(cells[0] ?? null, column.place(0));
}

function labelsOf(column: Series): Cell[] {
  return oneTo(column.lastNotZero()).map((row) => column.cell(row - 1));
}

/** Numbers of quarters or months may start again each year, or run 3, 6, 9. */
function isWithinYear(header: Cell | undefined, cells: readonly Cell[]): boolean {
  return /quart|month|monat|trimestre|mois/i.test(String(header)) && cells.every((cell) => Number(cell) < LAST_COUNTED);
}

/** For a table whose rows are periods in order: checks the column that labels them, if just one does. */
export function refuseDisorderedRows<Header extends string>({ argument, headerRow, rows }: Table<Header>): void {
  const headers = argument.grid[headerRow];
  const [column, other] = [...headers.keys()].filter((at) => headsPeriods(headers[at]));
  if (column === undefined || other !== undefined) return;
  const labelled = rows.slice(0, rows.findLastIndex(({ at }) => !isBlankOrZero(argument.cell(at, column))) + 1);
  const cells = labelled.map(({ at }) => argument.cell(at, column));
  if (!isWithinYear(headers[column], cells)) refuseDisorder(cells, (at) => argument.place(labelled[at].at, column));
}
