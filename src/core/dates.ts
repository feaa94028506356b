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

/** Excel's EDATE: the same day of a later or earlier month, or that month's last. */
export function addMonths(serial: number, months: number): number {
  const { year, month, day } = fromSerial(serial);
  const target = fromSerial(toSerial({ year, month: month + months, day: 1 }));
  return toSerial({ ...target, day: Math.min(day, daysInMonth(target.year, target.month)) });
}

/** Histories may number their observations instead of dating them. Numbers below this, a day of 1927, are shown as numbers. */
export const FIRST_MARKET_DATE = 10_000;

export function shownDate(date: number): string {
  return date < FIRST_MARKET_DATE ? String(date) : isoDate(date);
}
