import { InputError } from "../core/errors";
import { show } from "../core/text";

/** Market quotes by rising maturity: years, and rates as decimals. */
export interface Quotes {
  maturities: readonly number[];
  rates: readonly number[];
}

// A third of a day: enough for 0.083 to mean one month.
const YEARS_OF_SLACK = 1e-3;

/** How many coupons a swap of this maturity pays. */
export function couponCount(maturity: number, frequency: number): number {
  const count = Math.round(maturity * frequency);
  if (count >= 1 && Math.abs(count / frequency - maturity) <= YEARS_OF_SLACK) return count;
  throw new InputError(
    `maturities: a swap of ${show(maturity)} years does not end on a coupon date when coupon_freq is ${frequency}.`,
  );
}
