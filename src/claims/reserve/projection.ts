// Each origin's reserve, the steps in which it is paid, and its present value.
import { oneTo, sum } from "../../core/arrays";
import { monthOf, startOfMonth } from "../../core/dates";
import type { Curve } from "../../curves/curve";
import type { Assumptions, Prior } from "../assumptions";
import { developmentFactors } from "../factors/factors";
import type { Factors } from "../factors/factors";
import { elapsedShare, latestOf } from "../triangle/triangle";
import type { Triangle } from "../triangle/triangle";

/** The middle of a future step. */
interface PaymentDate {
  date: number;
  /** In years from the valuation date. */
  time: number;
  discount: number;
}

export interface OriginReserve extends Prior {
  latest: number;
  /** Only claims already incurred count, so an origin that has not ended has its share of the factor. */
  toUltimate: number;
  /** The claims to date on which the reserve is built. */
  base: number;
  reserve: number;
  /** By future step: how much 1 of claims to date grows, and what is paid, without expenses. */
  growth: number[];
  payments: number[];
  /** Its reserve is not base × growth, and so is shared out over the growth. */
  isSpread: boolean;
  /** With expenses. */
  presentValue: number;
}

export interface Projection {
  triangle: Triangle;
  assumptions: Assumptions;
  factors: Factors;
  /** Without one, nothing is discounted. */
  curve?: Curve;
  /** How many steps pay the tail: none if it is 1. */
  tailSteps: number;
  dates: PaymentDate[];
  capeCodRatio: number;
  origins: OriginReserve[];
}

const MID_MONTH = 15;

export function project(triangle: Triangle, assumptions: Assumptions, curve?: Curve): Projection {
  const { cumulative, ages, step } = triangle;
  const { settings, priors } = assumptions;
  const factors = developmentFactors(triangle, assumptions);
  const tailSteps = latestOf(factors.factors) === 1 ? 0 : (settings.tail.years * 12) / step;
  const steps = Math.max(ages.length - cumulative[cumulative.length - 1].length + tailSteps, 1);
  const dates = oneTo(steps).map((count) => paymentDate(count - 1, triangle, curve));
  const known = cumulative.map((row, at) => {
    const elapsed = elapsedShare(triangle, triangle.origins[at]);
    return { ...priors[at], elapsed, latest: latestOf(row), toUltimate: elapsed * factors.toUltimate[row.length - 1] };
  });
  const priced = known.filter(({ premium }) => premium > 0);
  const usedPremium = sum(priced.map(({ premium, toUltimate }) => premium / toUltimate));
  const capeCodRatio = priced.length ? sum(priced.map(({ latest }) => latest)) / usedPremium : 0;
  const origins = known.map(({ elapsed, ...origin }, at): OriginReserve => {
    const base = baseOf(origin, capeCodRatio);
    const reserve = origin.method === "given" ? origin.ultimate - origin.latest : base * (origin.toUltimate - 1);
    const growth = growthFrom(cumulative[at].length - 1, factors, tailSteps, steps);
    const isSpread = origin.method === "given" || elapsed < 1;
    const payments = isSpread ? spread(reserve, growth) : growth.map((part) => base * part);
    const presentValue = (1 + settings.expenses) * sum(payments.map((amount, when) => amount * dates[when].discount));
    return { ...origin, base, reserve, growth, payments, isSpread, presentValue };
  });
  return { triangle, assumptions, factors, curve, tailSteps, dates, capeCodRatio, origins };
}

/** All origins' payments in each step, without expenses. */
export function totalPayments({ dates, origins }: Projection): number[] {
  return dates.map((_, when) => sum(origins.map(({ payments }) => payments[when])));
}

/** A year's payments fall at the end of its sixth month, and a quarter's or a month's on the 16th of its middle month. */
function paymentDate(stepsBefore: number, { valuationDate, step }: Triangle, curve?: Curve): PaymentDate {
  const wholeMonths = stepsBefore * step + Math.floor(step / 2);
  const month = monthOf(valuationDate) + 1 + wholeMonths;
  const first = startOfMonth(month);
  const date = step === 12 ? first - 1 : first + MID_MONTH;
  const time = (wholeMonths + (step === 12 ? 0 : MID_MONTH / (startOfMonth(month + 1) - first))) / 12;
  return { date, time, discount: curve?.discount(time) ?? 1 };
}

function baseOf(origin: Prior & { latest: number; toUltimate: number }, capeCodRatio: number): number {
  const { method, premium, lossRatio, latest, toUltimate } = origin;
  if (method === "BF") return (premium * lossRatio) / toUltimate;
  if (method === "Cape Cod") return (premium * capeCodRatio) / toUltimate;
  return latest;
}

function growthFrom(latestAge: number, { factors }: Factors, tailSteps: number, steps: number): number[] {
  const growth = new Array<number>(steps).fill(0);
  const remaining = factors.slice(latestAge, -1);
  let developed = 1;
  for (const [when, factor] of remaining.entries()) {
    growth[when] = developed * (factor - 1);
    developed *= factor;
  }
  return growth.fill((developed * (latestOf(factors) - 1)) / tailSteps, remaining.length, remaining.length + tailSteps);
}

function spread(reserve: number, growth: readonly number[]): number[] {
  const rises = growth.map((part) => Math.max(part, 0));
  const total = sum(rises);
  return rises.map((rise, when) => reserve * (total > 0 ? rise / total : Number(when === 0)));
}
