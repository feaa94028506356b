// The inner loops of bond pricing. A portfolio runs them a million times.
import { DAYS_A_YEAR, knownFactors } from "./schedule";
import type { Discounting } from "./schedule";

/** Coupon periods of one security differ by at most this many days. */
const SLACK = 3;
/** A last step times the longest time. What it leaves is of the order of its cube in the mean time, and less in the rate. */
const SMALL_STEP = 3e-4;
/** In years. */
const A_DAY = 1 / DAYS_A_YEAR;

/** By the length of a period, from the shortest: what a value is multiplied by over it. */
const decayOver = new Float64Array(2 * SLACK + 1);
/** Of the last valuation: the sums of the present values times t, t² and t³. */
const moments = new Float64Array(3);

/** The conversion keeps the compiler from boxing every factor. */
function factorOn(day: number, known: Float64Array, discount: Discounting): number {
  const factor = known[day];
  return factor > 0 ? factor : Number(discount(day));
}

/** One security's payments, with an amount on each of its days. Discounting changes them in place. */
export class Payments {
  // Declared only: defining a field costs more than the rest of this constructor.
  declare readonly amounts: number[];
  declare private readonly days: readonly number[];

  constructor(days: readonly number[], amount: number) {
    const amounts = new Array<number>(days.length);
    // Starting from a fraction makes V8 store doubles from the outset.
    amounts[0] = 0.5;
    for (let at = 0; at < days.length; at++) amounts[at] = amount;
    this.amounts = amounts;
    this.days = days;
  }

  discounted(discount: Discounting): this {
    const { days, amounts } = this;
    const known = knownFactors(discount);
    for (let at = 0; at < days.length; at++) amounts[at] *= factorOn(days[at], known, discount);
    return this;
  }

  /** Σ amount × discount factor × exp(−intensity × t), on each of two curves. */
  valuesOn(up: Discounting, down: Discounting, intensity: number): Record<"up" | "down", number> {
    const { days, amounts } = this;
    const knownUp = knownFactors(up);
    const knownDown = knownFactors(down);
    const shortest = this.prepareDecay(intensity);
    let decay = Math.exp((-intensity / DAYS_A_YEAR) * days[0]);
    let onUp = 0;
    let onDown = 0;
    for (let at = 0; at < days.length; at++) {
      const day = days[at];
      if (at) decay *= decayOver[day - days[at - 1] - shortest];
      const decayed = amounts[at] * decay;
      onUp += decayed * factorOn(day, knownUp, up);
      onDown += decayed * factorOn(day, knownDown, down);
    }
    return { up: onUp, down: onDown };
  }

  /** Periods have few lengths, so two exponentials serve them all. Returns the length that `decayOver` starts at. */
  private prepareDecay(intensity: number): number {
    const { days } = this;
    const daily = -intensity / DAYS_A_YEAR;
    const shortest = days.length > 1 ? days[1] - days[0] - SLACK : 0;
    const dayLonger = daily ? Math.exp(daily) : 1;
    let decay = daily ? Math.exp(daily * shortest) : 1;
    for (let extra = 0; extra < decayOver.length; extra++, decay *= dayLonger) decayOver[extra] = decay;
    return shortest;
  }

  /** Σ amount × exp(−intensity × t). */
  valueAt(intensity: number): number {
    const { days, amounts } = this;
    const shortest = this.prepareDecay(intensity);
    let before = days[0];
    let decay = intensity ? Math.exp((-intensity / DAYS_A_YEAR) * before) : 1;
    let total = amounts[0] * decay;
    let first = total * before;
    let second = first * before;
    let third = second * before;
    for (let at = 1; at < days.length; at++) {
      const day = days[at];
      decay *= decayOver[day - before - shortest];
      before = day;
      const present = amounts[at] * decay;
      total += present;
      first += present * day;
      second += present * day * day;
      third += present * day * day * day;
    }
    moments[0] = first * A_DAY;
    moments[1] = second * A_DAY * A_DAY;
    moments[2] = third * A_DAY * A_DAY * A_DAY;
    return total;
  }

  /**
   * The intensity at which they are worth `value`, and their mean time at it, in years. The logarithm of the value is
   * nearly straight, and its derivatives are the mean, variance and skew of the times. With those, two passes usually do.
   */
  solve(value: number, start = 0): { intensity: number; meanTime: number } | undefined {
    const longest = this.days[this.days.length - 1] / DAYS_A_YEAR;
    for (let pass = 0, intensity = start; pass < 60; pass++) {
      const total = this.valueAt(intensity);
      const miss = Math.log(total / value);
      const mean = moments[0] / total;
      const variance = moments[1] / total - mean * mean;
      const skew = moments[2] / total - mean * (3 * variance + mean * mean);
      // Halley's step; near the root, corrected by one of Newton's on the cubic.
      let step = miss / Math.max(mean - (miss * variance) / (2 * mean), mean / 2);
      if (!Number.isFinite(step)) return undefined;
      if (Math.abs(step) * longest < 2) {
        const left = miss - step * (mean - step * (variance / 2 - (step * skew) / 6));
        step += left / Math.max(mean - step * (variance - (step * skew) / 2), mean / 2);
      }
      intensity += step;
      if (Math.abs(step) * longest < SMALL_STEP)
        return { intensity, meanTime: mean - step * (variance - (step * skew) / 2) };
    }
    return undefined;
  }
}
