// Debt securities, per 100 of notional. A spread s multiplies discount factors by exp(−s t).
import { sum } from "../core/arrays";
import { findRoot } from "../core/roots";
import { unitCall } from "./options";
import type { Underlying } from "./options";
import { PAYMENTS } from "./payments";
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
): typeof PAYMENTS {
  const { amounts } = PAYMENTS;
  PAYMENTS.level(days, (100 * coupon) / frequency);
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
  return PAYMENTS;
}

/** The same, to keep. */
export function debtFlows(security: Security, discount: Discounting): number[] {
  return [...debtPayments(security, discount).amounts.subarray(0, security.schedule.days.length)];
}

export function accruedInterest({ schedule, coupon, frequency, terms }: Security): number {
  return ((100 * (coupon + (terms.type === "floater" ? terms.fixing : 0))) / frequency) * schedule.elapsed;
}

/** The curve's rate for what is left of the present period: a floater's fixing, where none is given. */
export function impliedFixing({ days, elapsed }: Schedule, frequency: number, discount: Discounting): number {
  return ((1 / discount(days[0]) - 1) * frequency) / (1 - elapsed);
}

/** The equity part's value on each date. A convertible's shares are free of the issuer's risk; a note's coupons are not. */
export function optionValues(
  { schedule: { days }, terms }: Security,
  discount: Discounting,
  spread: number,
  shock = 1,
): number[] {
  if (!("underlying" in terms)) return [];
  return days.map((day, at) => {
    const t = day / DAYS_A_YEAR;
    const units =
      terms.type === "eln" ? 100 * terms.participation * Math.exp(-spread * t) : at === days.length - 1 ? 100 : 0;
    return units && units * unitCall(terms.underlying, t, discount(day), shock);
  });
}

export function equityPart(security: Security, discount: Discounting, spread: number, shock = 1): number {
  return "underlying" in security.terms ? sum(optionValues(security, discount, spread, shock)) : 0;
}

/** With accrued interest. */
export function dirtyPrice(security: Security, discount: Discounting, spread: number, shock = 1): number {
  return (
    debtPayments(security, discount).discounted(discount).valueAt(spread) +
    equityPart(security, discount, spread, shock)
  );
}

/** The spread that gives a price with accrued interest, if one below 100% in size does. */
export function impliedSpread(security: Security, discount: Discounting, price: number): number | undefined {
  if (security.terms.type === "eln") return findRoot((spread) => dirtyPrice(security, discount, spread) - price, -1, 1);
  const bondPart = price - equityPart(security, discount, 0);
  const rate = debtPayments(security, discount).discounted(discount).solve(bondPart)?.intensity;
  return rate !== undefined && Math.abs(rate) < 1 ? rate : undefined;
}
