import { dayOfMonth, monthOf, monthStartsTo, startOfMonth } from "../../core/dates";
import { LIMITS } from "../../core/limits";
import type { Curve } from "../../curves/curve";

export const DAYS_A_YEAR = 365;

/** The coupon dates that are still to come, counted back from maturity in whole months. */
export interface Schedule {
  /** Days from the valuation date, rising. A coupon due on that date is already paid. */
  days: number[];
  /** The share of the present period that has passed: Actual/Actual (ICMA). */
  elapsed: number;
  /** Every date is the last of its month. */
  atMonthEnds: boolean;
}

/**
 * Dates are serial numbers, and the maturity is after the valuation date. Under the end-of-month rule, a security that
 * matures on a month's last day pays on last days: 30 June goes with 31 December.
 */
export function couponSchedule(valuation: number, maturity: number, frequency: number, endOfMonth = false): Schedule {
  const last = monthOf(maturity);
  const atMonthEnds = endOfMonth && maturity + 1 === startOfMonth(last + 1);
  const day = atMonthEnds ? 31 : maturity - startOfMonth(last) + 1;
  const months = Math.round(12 / frequency);
  let count = Math.floor((last - monthOf(valuation)) / months);
  if (dayOfMonth(last - count * months, day) > valuation) count++;
  const days = new Array<number>(count);
  const starts = monthStartsTo(last + 1);
  for (let at = count - 1, month = last; at >= 0; at--, month -= months)
    days[at] = Math.min(starts[month] + day, starts[month + 1]) - 1 - valuation;
  const passed = valuation - dayOfMonth(last - count * months, day);
  return { days, elapsed: passed / (days[0] + passed), atMonthEnds };
}

/** The discount factor, by days from the valuation date. */
export interface Discounting {
  (day: number): number;
  known?: Float64Array;
}

const MOST_DAYS = LIMITS.curveYears * 366;
const NONE_KNOWN = new Float64Array(MOST_DAYS);

/** By day: the factors that were worked out already, and 0 for the others. An inner loop looks here first. */
export function knownFactors(discount: Discounting): Float64Array {
  return discount.known ?? NONE_KNOWN;
}

export function onCurve(curve: Curve): Discounting {
  return (day) => curve.discount(day / DAYS_A_YEAR);
}

/** The same, worked out once for each day: a portfolio's coupons fall on few. */
export function onCurveByDay(curve: Curve): Discounting {
  const known = new Float64Array(MOST_DAYS);
  return Object.assign((day: number) => (known[day] ||= curve.discount(day / DAYS_A_YEAR)), { known });
}
