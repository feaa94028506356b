// When a flow falls, as a model or a ledger says it: a day, a month or quarter, or the number of a projection step.
import type { Argument } from "../../../cells/argument";
import { namedMonthOrQuarter } from "../../../cells/calendarPeriod";
import type { Cell } from "../../../cells/cell";
import { isDateText } from "../../../cells/dateText";
import type { ProjectionStep } from "../book";
import type { CalendarPeriod } from "../../../core/calendarPeriods";
import { fromSerial } from "../../../core/dates";
import { forEachKey } from "../figures";

/** A step of a projection, counted from its valuation date. */
interface Index {
  index: number;
}

/** A number is a day, or 0 for none. */
export type Time = number | CalendarPeriod | Index;

const STEPS = {
  month: { months: 1, first: 1 },
  quarter: { months: 3, first: 1 },
  year: { months: 12, first: 1 },
  "month from 0": { months: 1, first: 0 },
  "quarter from 0": { months: 3, first: 0 },
  "year from 0": { months: 12, first: 0 },
};
export const STEP_WORDS = forEachKey(STEPS, (step) => ["$1s", "$1ly"].map((ending) => step.replace(/^(\w+)/, ending)));

/** From here on, a whole number is a year or a date. */
const FIRST_YEAR = 1900;
/** How far before the period's start a year of two digits may lie. */
const YEARS_BACK = 20;
const INDEX = /^(?:(?:t|m|month|period)[ =_]*)?(\d{1,4})(?:\.0+)?$/i;

export function readStep(argument: Argument): ProjectionStep | undefined {
  return argument.isOmitted ? undefined : STEPS[argument.choice(STEP_WORDS)];
}

/** 1, t=1 or M1. */
export function indexIn(cell: Cell): Index | undefined {
  const index = Number(INDEX.exec(String(cell).trim())?.[1]);
  return index < FIRST_YEAR ? { index } : undefined;
}

export function periodIn(cell: Cell, start: number): CalendarPeriod | undefined {
  // pandas writes 202601.0 in a column that also has blanks.
  return namedMonthOrQuarter(String(cell).replace(/^(\d{6})\.0+$/, "$1"), fromSerial(start).year - YEARS_BACK);
}

/** A day, a month or a quarter, in a close of any date. */
export function isCalendarTime(text: string): boolean {
  return isDateText(text) || namedMonthOrQuarter(text, FIRST_YEAR) !== undefined;
}

export function isIndex(time: Time): time is Index {
  return typeof time === "object" && "index" in time;
}
