// Debt securities, per 100 of notional. A spread s multiplies discount factors by exp(−s t).
import { sum } from "../../core/arrays";
import { findRoot } from "../../core/roots";
import { conversionValue, unitCall } from "./options";
import type { Underlying } from "./options";
import { Payments } from "./payments";
import { DAYS_A_YEAR } from "./schedule";
import type { Discounting, Schedule } from "./schedule";

export interface Security {
  schedule: Schedule;
  /** A yearly rate; for a floater, the margin over its index. */
  coupon: number;
  frequency: number;
  terms:
    | { type: "fixed" }
    /** `fixing` is the index rate of the present period. */
    | { type: "floater"; fixing: number }
    /** `hazard` is the reference name's. On its default the note pays the recovery at the next coupon date, and ends. */
    | { type: "cln"; hazard: number; lgd: number }
    | { type: "convertible"; underlying: Underlying }
    /** Each coupon date also pays `participation` × the index's rise over the strike. */
    | { type: "eln"; underlying: Underlying; participation: number };
}

/** The bond part's expected payment on each date. A floater's follow the curve's forward rates. */
export function debtPayments(
  { schedule: { days }, coupon, frequency, terms }: Security,
  discount: Discounting,
): Payments {
  const payments = new Payments(days, (100 * coupon) / frequency);
  const { amounts } = payments;
  let alive = 1;
  for (let at = 0; terms.type === "floater" && at < days.length; at++) {
    amounts[at] += 100 * (at ? discount(days[at - 1]) / discount(days[at]) - 1 : terms.fixing / frequency);
  }
  for (let at = 0; terms.type === "cln" && at < days.length; at++) {
    const before = alive;
    alive = Math.exp((-terms.hazard * days[at]) / DAYS_A_YEAR);
    amounts[at] = amounts[at] * alive + 100 * (1 - terms.lgd) * (before - alive);
  }
  amounts[days.length - 1] += 100 * alive;
  return payments;
}

export function debtFlows(security: Security, discount: Discounting): number[] {
  return debtPayments(security, discount).amounts;
}

export function accruedInterest({ schedule, coupon, frequency, terms }: Security): number {
  return ((100 * (coupon + (terms.type === "floater" ? terms.fixing : 0))) / frequency) * schedule.elapsed;
}

/** The curve's rate for what is left of the present period: a floater's fixing, where none is given. */
export function impliedFixing({ days, elapsed }: Schedule, frequency: number, discount: Discounting): number {
  return ((1 / discount(days[0]) - 1) * frequency) / (1 - elapsed);
}

/**
 * The equity part's value on each date. A note's coupons bear the issuer's risk; a convertible's shares do not.
 * A convertible can also be converted now, so with its bond part it is worth at least its shares.
 */
export function optionValues(security: Security, discount: Discounting, spread: number, shock = 1): number[] {
  const { schedule, terms } = security;
  if (!("underlying" in terms)) return [];
  const callAt = (day: number): number => unitCall(terms.underlying, day / DAYS_A_YEAR, discount(day), shock);
  if (terms.type === "eln") {
    return schedule.days.map(
      (day) => 100 * terms.participation * Math.exp((-spread * day) / DAYS_A_YEAR) * callAt(day),
    );
  }
  const gainNow = conversionValue(terms.underlying, shock) - bondPartAt(security, discount, spread);
  return schedule.days.map((day, at) => (at < schedule.days.length - 1 ? 0 : Math.max(100 * callAt(day), gainNow)));
}

function bondPartAt(security: Security, discount: Discounting, spread: number): number {
  return debtPayments(security, discount).discounted(discount).valueAt(spread);
}

export function equityPart(security: Security, discount: Discounting, spread: number, shock = 1): number {
  return "underlying" in security.terms ? sum(optionValues(security, discount, spread, shock)) : 0;
}

/** With accrued interest. */
export function dirtyPrice(security: Security, discount: Discounting, spread: number, shock = 1): number {
  return bondPartAt(security, discount, spread) + equityPart(security, discount, spread, shock);
}

/** A price below this that needs a spread above 100% was typed per 1, not per 100. */
const LOWEST_DISTRESSED_PRICE = 2;
const WIDEST_SPREAD = 1000;

/** The spread that gives a price with accrued interest, if one does. In distress it is above 100%. */
export function impliedSpread(security: Security, discount: Discounting, price: number): number | undefined {
  const { schedule, terms } = security;
  const widest = price - accruedInterest(security) < LOWEST_DISTRESSED_PRICE ? 1 : WIDEST_SPREAD;
  if (terms.type === "eln") {
    const miss = (spread: number): number => dirtyPrice(security, discount, spread) - price;
    return findRoot(miss, -1, 1) ?? findRoot(miss, 1, widest);
  }
  const last = schedule.days[schedule.days.length - 1];
  const option =
    terms.type === "convertible" ? 100 * unitCall(terms.underlying, last / DAYS_A_YEAR, discount(last)) : 0;
  const rate = debtPayments(security, discount)
    .discounted(discount)
    .solve(price - option)?.intensity;
  return rate !== undefined && rate > -1 && rate < widest ? rate : undefined;
}
