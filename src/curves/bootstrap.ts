import { oneTo, sum } from "../core/arrays";
import { InputError } from "../core/errors";
import { findRoot } from "../core/roots";
import { column, solvedColumn } from "../core/steps";
import { show } from "../core/text";
import type { Workings } from "../core/workings";
import { Curve, explainCurve } from "./curve";
import { couponCount } from "./quotes";
import type { Quotes } from "./quotes";

export interface Market {
  quotes: Quotes;
  /** 0 for zero rates; else deposits under a year, and par swaps with this many coupons a year. */
  couponFrequency: number;
  /** The credit risk adjustment, deducted from the quotes. */
  cra: number;
}

/** Forward intensities outside these bounds are no market's. */
const [LOWEST, HIGHEST] = [-1, 3];

/** The zero rates at the quotes' maturities that price every instrument, with forward rates constant in between. */
export function bootstrap({ quotes, couponFrequency: frequency, cra }: Market): Curve {
  const { maturities } = quotes;
  const rates = quotes.rates.map((rate) => rate - cra);
  // −ln(discount factor) at the last maturity solved, and the coupon dates up to it with their discount factors' sum.
  let [start, exponent, coupons, annuity] = [0, 0, 0, 0];
  const zeros = maturities.map((maturity, at) => {
    const rate = rates[at];
    const end = frequency && maturity >= 1 ? couponCount(maturity, frequency) / frequency : maturity;
    const dates = oneTo(Math.floor(end * frequency + 1e-9) - coupons).map((count) => (coupons + count) / frequency);
    const discount = (t: number, intensity: number): number => Math.exp(-exponent - intensity * (t - start));
    const later = (intensity: number): number => sum(dates.map((t) => discount(t, intensity)));
    const swapValue = (intensity: number): number =>
      (rate / frequency) * (annuity + later(intensity)) + discount(end, intensity) - 1;
    const growth = frequency ? Math.log1p(rate * maturity) : maturity * Math.log1p(rate);
    const intensity =
      frequency && maturity >= 1 ? findRoot(swapValue, LOWEST, HIGHEST) : (growth - exponent) / (maturity - start);
    if (intensity === undefined || !Number.isFinite(intensity)) {
      const quote = `${show(quotes.rates[at])} at ${show(maturity)} years`;
      throw new InputError(
        `rates: the bootstrap has no solution for ${quote}. No positive discount factor prices it, given the quotes before it.`,
      );
    }
    annuity += later(intensity);
    [start, exponent, coupons] = [maturity, exponent + intensity * (maturity - start), coupons + dates.length];
    return frequency ? Math.expm1(exponent / maturity) : rate;
  });
  return new Curve(maturities, zeros);
}

/** Returns the formula for the discount factor at a time. */
export function explainBootstrap(
  w: Workings,
  { quotes, couponFrequency: frequency, cra }: Market,
  curve: Curve,
): (time: string) => string {
  const { maturities } = quotes;
  const rates = quotes.rates.map((rate) => rate - cra);
  w.fix("coupon_freq", "maturities");
  w.section("Market curve", "Forward rates are constant between the quotes.");
  w.table("Quotes", [
    column("quote", "Rate less CRA", "rates[i] - cra", rates, "DR Art. 45"),
    frequency
      ? solvedColumn("liquid", "Zero rate", curve.zeros)
      : column("liquid", "Zero rate", "quote[i]", curve.zeros),
  ]);
  const discount = explainCurve(w, "market", curve, { maturity: "maturities", zero: "liquid" });
  if (!frequency) return discount;

  const dates = oneTo(Math.max(Math.round(maturities[maturities.length - 1] * frequency), 1)).map(
    (count) => count / frequency,
  );
  const factors = dates.map((date) => curve.discount(date));
  w.table("Coupon dates", [
    column("coupon", "Date", "i / coupon_freq", dates),
    column("couponDiscount", "Discount factor", discount("coupon[i]"), factors),
  ]);
  const count = (at: number): number => couponCount(maturities[at], frequency);
  const price = (row: number): string =>
    maturities[row - 1] < 1
      ? "(1 + quote[i] * maturities[i]) / (1 + liquid[i]) ^ maturities[i]"
      : "SUMPRODUCT((coupon < maturities[i] + 0.01) * quote[i] / coupon_freq + (ABS(coupon - maturities[i]) < 0.01), couponDiscount)";
  const prices = maturities.map((maturity, at) =>
    maturity < 1
      ? (1 + rates[at] * maturity) * curve.discount(maturity)
      : (rates[at] / frequency) * sum(factors.slice(0, count(at))) + factors[count(at) - 1],
  );
  w.table("The zero rates are solved so that each price is 1", [column("repriced", "Price", price, prices)]);
  return discount;
}
