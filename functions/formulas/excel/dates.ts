import {
  addMonths,
  daysInMonth,
  FIRST_SERIAL,
  fromSerial,
  LAST_SERIAL,
  monthOf,
  startOfMonth,
  toSerial,
} from "../../../src/core/dates";
import { dateIn, dependsOnLanguage } from "../coercion";
import { fail, giveUp } from "../failures";
import { ofNumbers } from "../given";
import type { ExcelFunction, Given } from "../given";
import { yearFraction } from "./yearFraction";

function day(serial: number): number {
  const isDate = serial >= FIRST_SERIAL && serial <= LAST_SERIAL;
  return isDate ? Math.floor(serial) : giveUp("its date is not from March 1900 to 9999");
}

function date(year: number, month: number, dayOfMonth: number): number {
  const fullYear = Math.trunc(year < 1900 ? year + 1900 : year);
  return day(toSerial({ year: fullYear, month: Math.trunc(month), day: Math.trunc(dayOfMonth) }));
}

function yearsBetween(start: number, end: number, basis = 0): number {
  return yearFraction(day(Math.min(start, end)), day(Math.max(start, end)), Math.trunc(basis));
}

/** Microsoft warns that "MD" can be wrong, and "YD" is erratic about leap days. Those cases are not followed. */
function dateDifference(given: Given): number {
  const start = day(given.number(0));
  const end = day(given.number(1));
  const unit = given.text(2).toUpperCase();
  if (start > end) fail("#NUM!");
  const from = fromSerial(start);
  const to = fromSerial(end);
  const months = monthOf(end) - monthOf(start) - Number(to.day < from.day);
  const years = Math.floor(months / 12);
  const isNearLeapDay = [from.year, from.year + 1, to.year - 1, to.year].some((year) => daysInMonth(year, 2) === 29);
  switch (unit) {
    case "D":
      return end - start;
    case "M":
      return months;
    case "Y":
      return years;
    case "YM":
      return months % 12;
    case "MD":
      return to.day >= from.day ? to.day - from.day : giveUp("Excel's days past the last whole month are erratic");
    case "YD":
      return isNearLeapDay
        ? giveUp("Excel's days past the last whole year are erratic")
        : end - addMonths(start, 12 * years);
    default:
      return fail("#NUM!");
  }
}

function dateValue(given: Given): number {
  const text = given.cell(0);
  if (typeof text !== "string" || !/\d/.test(text)) return fail("#VALUE!");
  return Math.floor(dateIn(text) ?? dependsOnLanguage(text));
}

export const DATES: Record<string, ExcelFunction> = {
  DATE: ofNumbers(3, 3, date),
  YEAR: ofNumbers(1, 1, (serial) => fromSerial(day(serial)).year),
  MONTH: ofNumbers(1, 1, (serial) => fromSerial(day(serial)).month),
  DAY: ofNumbers(1, 1, (serial) => fromSerial(day(serial)).day),
  DAYS: ofNumbers(2, 2, (end, start) => day(end) - day(start)),
  EDATE: ofNumbers(2, 2, (serial, months) => day(addMonths(day(serial), Math.trunc(months)))),
  EOMONTH: ofNumbers(2, 2, (serial, months) => day(startOfMonth(monthOf(day(serial)) + Math.trunc(months) + 1) - 1)),
  YEARFRAC: ofNumbers(2, 3, yearsBetween),
  DATEDIF: { takes: [3, 3], calculate: dateDifference },
  DATEVALUE: { takes: [1, 1], calculate: dateValue },
};
