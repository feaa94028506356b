// The inner loops of bond pricing. A portfolio runs them a million times.
import { DAYS_A_YEAR } from "./schedule";
import type { Discounting } from "./schedule";

/** Coupon periods of one security differ by at most this many days. */
const SLACK = 3;

/** One security's payments, with an amount on each of its days. Discounting changes them in place. */
export class Payments {
  readonly amounts: number[];
  /** By the length of a period, from the shortest: what a value is multiplied by over it. */
  private readonly decayOver: number[] = new Array<number>(2 * SLACK + 1).fill(NaN);
  /** Of the last valuation: the sums of the present values times t, and times t². */
  private firstMoment = NaN;
  private secondMoment = NaN;

  constructor(
    private readonly days: readonly number[],
    amount: number,
  ) {
    this.amounts = new Array<number>(days.length);
    for (let at = 0; at < days.length; at++) this.amounts[at] = amount;
  }

  discounted(discount: Discounting): this {
    const { days, amounts } = this;
    for (let at = 0; at < days.length; at++) amounts[at] *= discount(days[at]);
    return this;
  }

  /** Multiplies each amount by exp(−intensity × t). */
  decayed(intensity: number): this {
    const { days, amounts, decayOver } = this;
    const shortest = this.prepareDecay(intensity);
    let decay = Math.exp((-intensity / DAYS_A_YEAR) * days[0]);
    amounts[0] *= decay;
    for (let at = 1; at < days.length; at++) {
      decay *= decayOver[days[at] - days[at - 1] - shortest];
      amounts[at] *= decay;
    }
    return this;
  }

  /** Σ amount × discount factor. */
  valueOn(discount: Discounting): number {
    const { days, amounts } = this;
    let total = 0;
    for (let at = 0; at < days.length; at++) total += amounts[at] * discount(days[at]);
    return total;
  }

  /** Periods have few lengths, so two exponentials serve them all. Returns the length that `decayOver` starts at. */
  private prepareDecay(intensity: number): number {
    const { days, decayOver } = this;
    const daily = -intensity / DAYS_A_YEAR;
    const shortest = days.length > 1 ? days[1] - days[0] - SLACK : 0;
    const dayLonger = Math.exp(daily);
    decayOver[0] = Math.exp(daily * shortest);
    for (let extra = 1; extra < decayOver.length; extra++) decayOver[extra] = decayOver[extra - 1] * dayLonger;
    return shortest;
  }

  /** Σ amount × exp(−intensity × t). */
  valueAt(intensity: number): number {
    const { days, amounts, decayOver } = this;
    const shortest = this.prepareDecay(intensity);
    let decay = Math.exp((-intensity / DAYS_A_YEAR) * days[0]);
    let total = 0;
    let first = 0;
    let second = 0;
    for (let at = 0; at < days.length; at++) {
      const day = days[at];
      if (at) decay *= decayOver[day - days[at - 1] - shortest];
      const present = amounts[at] * decay;
      total += present;
      first += present * day;
      second += present * day * day;
    }
    this.firstMoment = first / DAYS_A_YEAR;
    this.secondMoment = second / DAYS_A_YEAR ** 2;
    return total;
  }

  /**
   * The intensity at which they are worth `value`, and their mean time at it, in years. Halley's method on the
   * logarithm of the value, which is nearly straight, needs two or three passes.
   */
  solve(value: number, start = 0): { intensity: number; meanTime: number } | undefined {
    for (let pass = 0, intensity = start; pass < 60; pass++) {
      const total = this.valueAt(intensity);
      const miss = Math.log(total / value);
      const mean = this.firstMoment / total;
      const variance = this.secondMoment / total - mean * mean;
      const step = miss / Math.max(mean - (miss * variance) / (2 * mean), mean / 2);
      if (!Number.isFinite(step)) return undefined;
      intensity += step;
      // What is left after a step this small is of the order of its square in the mean time, and of its cube in the rate.
      if (Math.abs(step) < 3e-8) return { intensity, meanTime: mean - step * variance };
    }
    return undefined;
  }
}
