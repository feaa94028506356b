// Dates are Excel's serial numbers in the 1900 system, from 1 March 1900, after its fictitious 29 February.
const SERIAL_OF_1970 = 25_569;
const DAY_MS = 86_400_000;

export const FIRST_SERIAL = 61;
export const LAST_SERIAL = 2_958_465;

export interface CalendarDate {
  year: number;
  /** 1 to 12 */
  month: number;
  day: number;
}

export function toSerial({ year, month, day }: CalendarDate): number {
  return Date.UTC(year, month - 1, day) / DAY_MS + SERIAL_OF_1970;
}

export function fromSerial(serial: number): CalendarDate {
  const date = new Date((serial - SERIAL_OF_1970) * DAY_MS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/** 2027-01-30 */
export function isoDate(serial: number): string {
  return new Date((serial - SERIAL_OF_1970) * DAY_MS).toISOString().slice(0, 10);
}

const FIRST_YEAR = 1898;
const DAYS_A_MONTH = 365.2425 / 12;
/** Filled as they are asked for: a Date for each coupon would cost more than pricing it. */
const monthStarts = new Int32Array(12 * (10_002 - FIRST_YEAR));

/** The first day of a month, where months are counted from January 1898, which is 0. */
export function startOfMonth(month: number): number {
  return monthStarts[month] || (monthStarts[month] = toSerial({ year: FIRST_YEAR, month: month + 1, day: 1 }));
}

let monthsFilled = 0;

/** For an inner loop: the first days of all months up to `last`. */
export function monthStartsTo(last: number): Int32Array {
  while (monthsFilled <= last) startOfMonth(monthsFilled++);
  return monthStarts;
}

/** A year's month, from 1 to 12, counted so. */
export function monthIn(year: number, month: number): number {
  return 12 * (year - FIRST_YEAR) + month - 1;
}

/** The month, counted so, that a date lies in. */
export function monthOf(serial: number): number {
  const near = Math.round((serial - startOfMonth(0)) / DAYS_A_MONTH);
  return startOfMonth(near) > serial ? near - 1 : near;
}

/** That day of a month, or its last. */
export function dayOfMonth(month: number, day: number): number {
  const date = startOfMonth(month) + day - 1;
  return day <= 28 ? date : Math.min(date, startOfMonth(month + 1) - 1);
}

/** Excel's EDATE: the same day of a later or earlier month, or that month's last. */
export function addMonths(serial: number, months: number): number {
  const month = monthOf(serial);
  return dayOfMonth(month + months, serial - startOfMonth(month) + 1);
}

/** Histories may number their observations instead of dating them. Numbers below this, a day of 1927, are shown as numbers. */
export const FIRST_MARKET_DATE = 10_000;

export function shownDate(date: number): string {
  return date < FIRST_MARKET_DATE ? String(date) : isoDate(date);
}
