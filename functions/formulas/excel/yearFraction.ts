// YEARFRAC. Its bases 0 and 1 are Excel's own, and are not quite the 30/360 and actual/actual of the bond markets.
import { daysInMonth, fromSerial, toSerial } from "../../../src/core/dates";
import type { CalendarDate } from "../../../src/core/dates";
import { fail } from "../failures";

/** `start` is not after `end`. */
export function yearFraction(start: number, end: number, basis: number): number {
  const from = fromSerial(start);
  const to = fromSerial(end);
  switch (basis) {
    case 0:
      return american30(from, to) / 360;
    case 1:
      return (end - start) / actualYear(from, to);
    case 2:
      return (end - start) / 360;
    case 3:
      return (end - start) / 365;
    case 4:
      return days30({ ...from, day: Math.min(from.day, 30) }, { ...to, day: Math.min(to.day, 30) }) / 360;
    default:
      return fail("#NUM!");
  }
}

function days30(from: CalendarDate, to: CalendarDate): number {
  return 360 * (to.year - from.year) + 30 * (to.month - from.month) + to.day - from.day;
}

function american30(from: CalendarDate, to: CalendarDate): number {
  const endsFebruary = ({ year, month, day }: CalendarDate): boolean => month === 2 && day === daysInMonth(year, 2);
  const startsOn30 = from.day === 31 || endsFebruary(from);
  const endsOn30 = (to.day === 31 && from.day >= 30) || (endsFebruary(from) && endsFebruary(to));
  return days30(startsOn30 ? { ...from, day: 30 } : from, endsOn30 ? { ...to, day: 30 } : to);
}

/** In days. Over more than a year, it is the average of the calendar years that the period touches. */
function actualYear(from: CalendarDate, to: CalendarDate): number {
  const isWithinAYear = to.year === from.year + 1 && 100 * to.month + to.day <= 100 * from.month + from.day;
  if (isWithinAYear) return holdsLeapDay(from, to) ? 366 : 365;
  const newYear = (year: number): number => toSerial({ year, month: 1, day: 1 });
  return (newYear(to.year + 1) - newYear(from.year)) / (to.year + 1 - from.year);
}

function holdsLeapDay(from: CalendarDate, to: CalendarDate): boolean {
  const leapYears = [from.year, to.year].filter((year) => daysInMonth(year, 2) === 29);
  const leapDays = leapYears.map((year) => toSerial({ year, month: 2, day: 29 }));
  return leapDays.some((day) => toSerial(from) <= day && day <= toSerial(to));
}
