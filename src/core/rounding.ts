import DecimalBase from "decimal.js";
import { sum } from "./arrays";

/** Decimal arithmetic that rounds half away from zero, with settings of our own rather than the library's shared ones. */
export const Decimal = DecimalBase.clone({ precision: 40, rounding: DecimalBase.ROUND_HALF_UP });
export type Decimal = DecimalBase;

/** To the nearest multiple of `step` (0.01, 1, 1000), half away from zero. */
export function roundTo(amount: DecimalBase.Value, step: number): number {
  return new Decimal(amount).toNearest(step).toNumber();
}

/** `roundTo` as a spreadsheet formula. The inner ROUND drops binary noise, which would tip an exact half. */
export function roundToFormula(amount: string, step: string): string {
  return `ROUND(ROUND((${amount}) / ${step}, 7), 0) * ${step}`;
}

/** The arithmetic of a roll-forward, so that one routine serves both unrounded models and amounts as posted. */
interface Booking {
  /** amount × factor / divisor, as it is posted */
  post(amount: number, factor?: number, divisor?: number): number;
  add(...amounts: number[]): number;
}

const UNROUNDED: Booking = {
  post: (amount, factor = 1, divisor = 1) => amount * (factor / divisor),
  add: (...amounts) => sum(amounts),
};

/** Without a `step`, plain doubles. With one, postings are rounded to it and sums are exact, so that rows foot. */
export function booking(step?: number): Booking {
  if (step === undefined) return UNROUNDED;
  return {
    post: (amount, factor = 1, divisor = 1) => roundTo(new Decimal(amount).times(factor).div(divisor), step),
    add: (...amounts) => Decimal.sum(0, ...amounts).toNumber(),
  };
}
