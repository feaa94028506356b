import { monthOf, startOfMonth } from "../../../core/dates";
import type { Curve } from "../../../curves/curve";

/** By serial number, to the year 2258, and filled as they are asked for: a book's millions of rows have few dates. */
const monthsByDay = new Float64Array(1 << 17);

/** A day's time in months. A month's last day counts as the next day, so that month ends are whole months apart. */
export function monthsAt(date: number): number {
  return monthsByDay[date] || (monthsByDay[date] = countMonths(date));
}

function countMonths(date: number): number {
  const month = monthOf(date);
  const next = startOfMonth(month + 1);
  if (date === next - 1) return month + 1;
  const first = startOfMonth(month);
  return month + (date - first) / (next - first);
}

const NO_FACTORS = new Float64Array();

export class DatedCurve {
  /** At whole months from the curve's date, where nearly all projected flows fall. */
  private monthly = NO_FACTORS;
  private lastFactors = NO_FACTORS;
  private readonly origin: number;

  constructor(
    readonly name: string,
    readonly date: number,
    readonly curve: Curve,
    /** Its points' places among the rows of `curves`; none for one flat rate. */
    readonly rows: readonly number[],
  ) {
    this.origin = monthsAt(date);
  }

  /** The discount factor at a time in months. Before the curve's date, its first forward rate continues. */
  factor(months: number): number {
    const ahead = months - this.origin;
    const whole = ahead | 0;
    return whole === ahead && whole >= 0 && whole < this.monthly.length ? this.monthly[whole] : this.newFactor(ahead);
  }

  /** The same into an array, since a fraction that is returned may cost more than finding it. */
  putFactor(months: number, into: Float64Array, at: number): void {
    into[at] = this.factor(months);
  }

  /** For the first `count` times. They stand until the next call. */
  factorsAt(months: Float64Array, count: number): Float64Array {
    if (this.lastFactors.length < count) this.lastFactors = new Float64Array(months.length);
    const { lastFactors, monthly, origin } = this;
    for (let at = 0; at < count; at++) {
      const ahead = months[at] - origin;
      const whole = ahead | 0;
      if (whole === ahead && whole >= 0 && whole < monthly.length) lastFactors[at] = monthly[whole];
      else this.putFactor(months[at], lastFactors, at);
    }
    return lastFactors;
  }

  private newFactor(ahead: number): number {
    const { monthly, curve } = this;
    if (monthly.length <= ahead) {
      const length = Math.ceil(Math.max(ahead + 1, 1.5 * monthly.length));
      this.monthly = Float64Array.from({ length }, (_, month) => monthly[month] ?? curve.discount(month / 12));
    }
    return curve.discount(ahead / 12);
  }

  /** The value on one day of 1 paid on another. */
  value(paid: number, on: number): number {
    return this.factor(monthsAt(paid)) / this.factor(monthsAt(on));
  }
}

/** One curve as it stood on several dates. */
export class CurveHistory {
  constructor(
    readonly name: string,
    /** Earliest first. */
    readonly dated: readonly DatedCurve[],
    /** One rate stands for every date. */
    readonly isTimeless = false,
  ) {}

  /** The latest that is dated on or before a day. */
  currentOn(date: number): DatedCurve | undefined {
    return this.isTimeless ? this.dated[0] : this.dated.findLast((curve) => curve.date <= date);
  }

  isDated(date: number): boolean {
    return this.isTimeless || this.currentOn(date)?.date === date;
  }
}
