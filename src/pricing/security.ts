// Debt securities, per 100 of notional. A spread s multiplies discount factors by exp(−s t).
import { sum } from "../core/arrays";
import { findRoot } from "../core/roots";
import { unitCall } from "./options";
import type { Underlying } from "./options";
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
export function debtFlows({ schedule: { days }, coupon, frequency, terms }: Security, discount: Discounting): number[] {
  const fixed = (100 * coupon) / frequency;
  const flows = days.map((day, at) => {
    if (terms.type === "floater")
      return fixed + 100 * (at ? discount(days[at - 1]) / discount(day) - 1 : terms.fixing / frequency);
    if (terms.type !== "cln") return fixed;
    const [before, alive] = [days[at - 1] ?? 0, day].map((each) => Math.exp((-terms.hazard * each) / DAYS_A_YEAR));
    return fixed * alive + 100 * (1 - terms.lgd) * (before - alive);
  });
  flows[flows.length - 1] +=
    terms.type === "cln" ? 100 * Math.exp((-terms.hazard * days[days.length - 1]) / DAYS_A_YEAR) : 100;
  return flows;
}

export function accruedInterest({ schedule, coupon, frequency, terms }: Security): number {
  return ((100 * (coupon + (terms.type === "floater" ? terms.fixing : 0))) / frequency) * schedule.elapsed;
}

/** The simple rate to the next coupon date: a floater's fixing, where none is given. */
export function impliedFixing({ days: [first] }: Schedule, discount: Discounting): number {
  return ((1 / discount(first) - 1) * DAYS_A_YEAR) / first;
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

/** With accrued interest. */
export function dirtyPrice(security: Security, discount: Discounting, spread: number, shock = 1): number {
  const { days } = security.schedule;
  const debt = debtFlows(security, discount).reduce(
    (total, flow, at) => total + flow * discount(days[at]) * Math.exp((-spread * days[at]) / DAYS_A_YEAR),
    0,
  );
  return debt + sum(optionValues(security, discount, spread, shock));
}

/** The spread that gives a price with accrued interest, if one below 100% in size does. */
export function impliedSpread(security: Security, discount: Discounting, price: number): number | undefined {
  const { days } = security.schedule;
  if (security.terms.type === "eln") return findRoot((spread) => dirtyPrice(security, discount, spread) - price, -1, 1);
  const values = debtFlows(security, discount).map((flow, at) => flow * discount(days[at]));
  const rate = solveIntensity(days, values, price - sum(optionValues(security, discount, 0)))?.intensity;
  return rate !== undefined && Math.abs(rate) < 1 ? rate : undefined;
}

/**
 * The intensity at which amounts are worth `value`, and their mean time at it, in years. Halley's method on the
 * logarithm of the value, which is nearly straight, needs two or three passes.
 */
export function solveIntensity(
  days: readonly number[],
  amounts: readonly number[],
  value: number,
  start = 0,
): { intensity: number; meanTime: number } | undefined {
  for (let pass = 0, intensity = start; pass < 60; pass++) {
    let [total, first, second] = [0, 0, 0];
    for (let at = 0; at < days.length; at++) {
      const t = days[at] / DAYS_A_YEAR;
      const present = intensity ? amounts[at] * Math.exp(-intensity * t) : amounts[at];
      total += present;
      first += present * t;
      second += present * t * t;
    }
    const [mean, miss] = [first / total, Math.log(total / value)];
    const variance = second / total - mean * mean;
    const step = miss / Math.max(mean - (miss * variance) / (2 * mean), mean / 2);
    if (!Number.isFinite(step)) return undefined;
    intensity += step;
    // What is left after a step this small is of the order of its square in the mean time, and of its cube in the rate.
    if (Math.abs(step) < 3e-8) return { intensity, meanTime: mean - step * variance };
  }
  return undefined;
}
