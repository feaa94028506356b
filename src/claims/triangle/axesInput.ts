// A triangle's two axes, origins and ages, and the dates that other tables give for them.
import type { Argument } from "../../cells/argument";
import { namedPeriod } from "../../cells/calendarPeriod";
import type { Cell } from "../../cells/cell";
import { isDateText, isSerial } from "../../cells/dateText";
import { refuse, toDate } from "../../cells/values";
import type { Place } from "../../cells/values";
import { firstDayOf, lastDayOf, periodLabel } from "../../core/calendarPeriods";
import type { CalendarPeriod } from "../../core/calendarPeriods";
import { fromSerial, isoDate, monthOf, startOfMonth } from "../../core/dates";
import { show } from "../../core/text";
import type { Triangle } from "./triangle";

/** A cell, and where it stands. */
export interface Label {
  cell: Cell;
  place: Place;
}

/** A date, or all those of a named month, quarter or year. */
export interface Days {
  first: number;
  last: number;
}

const PERIOD_LENGTHS = [1, 3, 12];
/** Origins numbered 1, 2, 3… must not pass for days of 1900. This is a day of 1927. */
const EARLIEST_SERIAL = 10_000;
/** The end of 2199. */
const LATEST_SERIAL = 109_574;
const AGE = /^(?:dev(?:elopment)?\.?[ _]?)?(\d{1,4})(?:[.,]0+)? ?(m|mo|months?)?$/i;

export function readValuationDate(argument: Argument): number {
  const date = argument.date();
  if (date < EARLIEST_SERIAL || date > LATEST_SERIAL)
    argument.refuse(`${isoDate(date)} must lie between 1928 and 2199.`);
  if (!endsMonth(date)) argument.refuse(`${isoDate(date)} must be a month's last day.`);
  return date;
}

export function endsMonth(date: number): boolean {
  return startOfMonth(monthOf(date + 1)) === date + 1;
}

/** A two-digit year lies at most ten years after the valuation's. */
function periodIn(cell: Cell, valuationDate: number): CalendarPeriod | undefined {
  return namedPeriod(cell, fromSerial(valuationDate).year - 89);
}

function isDate(cell: Cell): boolean {
  return typeof cell === "number" ? cell >= EARLIEST_SERIAL && isSerial(cell) : isDateText(String(cell));
}

export function mayBeOrigin(cell: Cell, valuationDate: number): boolean {
  return periodIn(cell, valuationDate) !== undefined || isDate(cell);
}

export function toDays({ cell, place }: Label, valuationDate: number): Days {
  const period = periodIn(cell, valuationDate);
  if (period) return { first: firstDayOf(period), last: lastDayOf(period) };
  if (typeof cell === "number" && !isDate(cell)) refuse(place, `${show(cell)} is not a date. Write it as 2026-01-30.`);
  const date = toDate(cell, place);
  return { first: date, last: date };
}

/** Each label's period, in the labels' order. Together they must be consecutive. */
export function toOrigins(labels: readonly Label[], valuationDate: number): CalendarPeriod[] {
  const other = labels.find(({ cell }) => !mayBeOrigin(cell, valuationDate));
  if (other)
    refuse(
      other.place,
      `${show(other.cell)} is not an origin such as 2026, 2026Q1 or 2026-01. Leave out totals, and any other row.`,
    );
  const named = labels.map(({ cell }) => periodIn(cell, valuationDate));
  const months = named.find(Boolean)?.months ?? spacingOf(labels);
  const origins = labels.map((label, at) => named[at] ?? periodBoundedBy(label, months));
  const inOrder = [...origins.keys()].sort((a, b) => origins[a].firstMonth - origins[b].firstMonth);
  for (const [rank, at] of inOrder.entries()) {
    const { cell, place } = labels[at];
    if (origins[at].months !== months) refuse(place, `the origin ${show(cell)} is not as long as the others.`);
    if (rank === 0) continue;
    const expected = origins[inOrder[rank - 1]].firstMonth + months;
    if (origins[at].firstMonth < expected) refuse(place, `the origin ${periodLabel(origins[at])} stands twice.`);
    if (origins[at].firstMonth > expected)
      refuse(place, `the origin ${periodLabel({ firstMonth: expected, months })} is missing. Give it a row of zeros.`);
  }
  return origins;
}

/** The months between the nearest two dates. */
function spacingOf(labels: readonly Label[]): number {
  const months = [...new Set(labels.map(({ cell, place }) => monthOf(toDate(cell, place))))].sort((a, b) => a - b);
  const spacing = Math.min(...months.slice(1).map((month, at) => month - months[at]));
  if (PERIOD_LENGTHS.includes(spacing)) return spacing;
  return refuse(
    labels[0].place,
    "the origins' dates do not show whether they are years, quarters or months. Write them as 2026, 2026Q1 or 2026-01.",
  );
}

function periodBoundedBy({ cell, place }: Label, months: number): CalendarPeriod {
  const date = toDate(cell, place);
  const period = { firstMonth: monthOf(date) - (monthOf(date) % months), months };
  if (date === firstDayOf(period) || date === lastDayOf(period)) return period;
  return refuse(
    place,
    `the origin ${isoDate(date)} is not the first or last day of ${periodLabel(period)}. Origins are calendar years, quarters or months.`,
  );
}

/** The place in a triangle of the origin that another table names. */
export function toOriginOf({ origins, valuationDate }: Triangle, label: Label): number {
  const { first, last } = toDays(label, valuationDate);
  const at = origins.findIndex((origin) => {
    const [starts, ends] = [first === firstDayOf(origin), last === lastDayOf(origin)];
    return first === last ? starts || ends : starts && ends;
  });
  if (at >= 0) return at;
  const range = `${periodLabel(origins[0])} to ${periodLabel(origins[origins.length - 1])}`;
  return refuse(label.place, `${show(label.cell)} is not an origin of the triangle, which has ${range}.`);
}

export function ageIn(cell: Cell): { count: number; isMonths: boolean } | undefined {
  const [, count, unit] = AGE.exec(String(cell).trim()) ?? [];
  return count === undefined ? undefined : { count: Number(count), isMonths: unit !== undefined };
}

/** The ages in months that a triangle's headers give. Headers 0, 1, 2… or 1, 2, 3… count origin periods. */
export function toAges(headers: readonly Label[], originMonths: number): Pick<Triangle, "ages" | "step"> {
  const given = headers.map(
    ({ cell, place }) =>
      ageIn(cell) ??
      refuse(
        place,
        `${show(cell)} is not an age such as 12 or 12M. Leave the column out, or start its header with # to keep it as a note.`,
      ),
  );
  const countsPeriods =
    given[0].count <= 1 && given.every(({ count, isMonths }, at) => !isMonths && count === given[0].count + at);
  const ages = given.map(({ count }, at) => (countsPeriods ? (at + 1) * originMonths : count));
  const step = ages.length > 1 ? ages[1] - ages[0] : originMonths;
  if (ages[0] === 0) refuse(headers[0].place, "ages are months from an origin's start, so the first is above 0.");
  const fault = ages.findIndex((age, at) => at > 0 && (age - ages[at - 1] !== step || !PERIOD_LENGTHS.includes(step)));
  if (fault > 0)
    refuse(
      headers[fault].place,
      `the age ${ages[fault]} follows ${ages[fault - 1]}, but ages must rise by a steady 1, 3 or 12 months.`,
    );
  if (step > originMonths)
    refuse(headers[1].place, `the age ${ages[1]} is ${step} months after ${ages[0]}, which is longer than an origin.`);
  return { ages, step };
}

/** The place in a triangle of the age, in months, that another table names. */
export function toAgeOf({ ages }: Triangle, { cell, place }: Label): number {
  const at = ages.indexOf(ageIn(cell)?.count ?? NaN);
  if (at >= 0) return at;
  return refuse(place, `${show(cell)} is not an age of the triangle, which has ${ages[0]} to ${ages.at(-1)} months.`);
}
