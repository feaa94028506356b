import { fromSerial, monthOf, startOfMonth, toSerial } from "./dates";

/** A calendar month, quarter or year. */
export interface CalendarPeriod {
  /** Its first month, as `monthOf` counts them. That count starts in a January. */
  firstMonth: number;
  /** 1, 3 or 12 */
  months: number;
}

/** `month` is 1 to 12. */
export function calendarPeriod(year: number, month: number, months: number): CalendarPeriod {
  return { firstMonth: monthOf(toSerial({ year, month, day: 1 })), months };
}

export function firstDayOf({ firstMonth }: CalendarPeriod): number {
  return startOfMonth(firstMonth);
}

export function lastDayOf({ firstMonth, months }: CalendarPeriod): number {
  return startOfMonth(firstMonth + months) - 1;
}

/** 2026 (a number), "2026Q1" or "2026-01". */
export function periodLabel(period: CalendarPeriod): number | string {
  const { year, month } = fromSerial(firstDayOf(period));
  if (period.months === 12) return year;
  return period.months === 3 ? `${year}Q${(month + 2) / 3}` : `${year}-${String(month).padStart(2, "0")}`;
}
