import { daysInMonth, fromSerial } from "../core/dates";
import { LIMITS } from "../core/limits";
import type { Curve } from "../curves/curve";

export const DAYS_A_YEAR = 365;

/** The coupon dates that are still to come, counted back from maturity in whole months. */
export interface Schedule {
  /** Days from the valuation date, rising. A coupon due on that date is already paid. */
  days: number[];
  /** The share of the present period that has passed: Actual/Actual (ICMA). */
  elapsed: number;
}

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/** The day number of a day of a month counted from year 0, clamped to the month's end. A Date for each coupon would cost more than pricing it. */
function dayNumber(months: number, day: number): number {
  const year = (months / 12) | 0;
  const month = months - 12 * year;
  const leapYears = month < 2 ? year - 1 : year;
  const leapDays = (leapYears >> 2) - ((leapYears / 100) | 0) + ((leapYears / 400) | 0);
  return (
    365 * year + leapDays + DAYS_BEFORE_MONTH[month] + (day <= 28 ? day : Math.min(day, daysInMonth(year, month + 1)))
  );
}

/** Dates are serial numbers, and the maturity is after the valuation date. */
export function couponSchedule(valuation: number, maturity: number, frequency: number): Schedule {
  const { year, month, day } = fromSerial(maturity);
  const last = 12 * year + month - 1;
  const today = dayNumber(last, day) - (maturity - valuation);
  const days: number[] = [];
  let offset = maturity - valuation;
  while (offset > 0) offset = dayNumber(last - (days.push(offset) * 12) / frequency, day) - today;
  days.reverse();
  return { days, elapsed: (0 - offset) / (days[0] - offset) };
}

/** The discount factor, by days from the valuation date. */
export type Discounting = (day: number) => number;

export function onCurve(curve: Curve): Discounting {
  return (day) => curve.discount(day / DAYS_A_YEAR);
}

/** The same, worked out once for each day: a portfolio's coupons fall on few. */
export function onCurveByDay(curve: Curve): Discounting {
  const factors = new Float64Array(LIMITS.curveYears * 366);
  return (day) => (factors[day] ||= curve.discount(day / DAYS_A_YEAR));
}
