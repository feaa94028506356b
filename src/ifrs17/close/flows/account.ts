// The sums of a group's flows of one run and timing, and their values on each curve.
import { zeros } from "../../../core/arrays";
import { BAND_ENDS } from "../figures";
import type { Basis, Run, Timing, Valuation } from "./bases";
import { monthsAt } from "./datedCurve";
import type { DatedCurve } from "./datedCurve";
import { TYPES, UNITS } from "./flowTypes";

/** `size` is the amount without its sign. */
export type Measure = Basis | "amount" | "size";

/** An account's sums for one type: the amounts, their sizes, and then the amounts discounted on each of its curves. */
const AMOUNT = 0;
const SIZE = 1;
const FIRST_CURVE = 2;

/** Flows that are incurred and paid on one day each, after the period. Only the first `count` of each array count. */
export interface FutureFlows {
  count: number;
  dates: Int32Array;
  /** As `monthsAt` gives them. */
  months: Float64Array;
  /** For each type. */
  amounts: readonly Float64Array[];
}

export class Account {
  /** Several bases may share one: they differ only in the day to which they discount. */
  private readonly curves: DatedCurve[] = [];
  /** Those of the flow at hand, with room for three at least. */
  private readonly factors: Float64Array;
  private readonly width: number;
  private readonly sums: number[];
  /** Of future coverage units: their sums in each band of paragraph 109, and the last date that has any. */
  private readonly bands = zeros(BAND_ENDS.length + 1);
  private readonly unitPlace: number;
  private band = 0;
  lastCover = 0;

  constructor(
    readonly run: Run,
    readonly timing: Timing,
    /** The curve of the day incurred, where each claim is locked on its own. */
    readonly claimCurve: DatedCurve | undefined,
    private readonly valuations: Record<Basis, Valuation>,
    private readonly unitMeasure: Measure,
    private readonly endMonths: number,
  ) {
    for (const valuation of Object.values(valuations))
      if (valuation && !this.curves.includes(valuation.curve)) this.curves.push(valuation.curve);
    this.factors = new Float64Array(Math.max(this.curves.length, 3));
    this.width = FIRST_CURVE + this.curves.length;
    this.sums = zeros(TYPES.length * this.width);
    this.unitPlace = this.placeOf(unitMeasure);
  }

  turnTo(paid: number): void {
    const { curves, factors } = this;
    const months = monthsAt(paid);
    this.band = bandOf(months - this.endMonths);
    for (let at = 0; at < curves.length; at++) curves[at].putFactor(months, factors, at);
  }

  add(type: number, amount: number): void {
    const { sums, factors, width } = this;
    const first = type * width;
    sums[first + AMOUNT] += amount;
    sums[first + SIZE] += Math.abs(amount);
    for (let at = 0; at < width - FIRST_CURVE; at++) sums[first + FIRST_CURVE + at] += amount * factors[at];
  }

  /** As `add`, written out: a call for each amount, or a loop over so few curves, would cost more than the sums. */
  addEach(types: readonly number[], amounts: Float64Array, date: number): void {
    const { sums, factors, width } = this;
    const count = width - FIRST_CURVE;
    const firstFactor = factors[0];
    const secondFactor = factors[1];
    const thirdFactor = factors[2];
    for (let place = 0; place < types.length; place++) {
      const amount = amounts[place];
      const type = types[place];
      const first = Math.imul(type, width);
      sums[first + AMOUNT] += amount;
      sums[first + SIZE] += Math.abs(amount);
      if (count > 0) sums[first + FIRST_CURVE] += amount * firstFactor;
      if (count > 1) sums[first + FIRST_CURVE + 1] += amount * secondFactor;
      if (count > 2) sums[first + FIRST_CURVE + 2] += amount * thirdFactor;
      for (let at = 3; at < count; at++) sums[first + FIRST_CURVE + at] += amount * factors[at];
      if (type === UNITS && amount !== 0 && this.timing === "future") this.addToBand(date, amount);
    }
  }

  addFuture(types: readonly number[], flows: FutureFlows): void {
    const { count, months, amounts } = flows;
    if (this.curves.length > 3) throw new Error("Future flows are valued on more curves than their sums allow for.");
    const factors = this.curves.map((curve) => curve.factorsAt(months, count));
    for (let place = 0; place < types.length; place++) {
      this.addOfType(types[place], count, amounts[place], factors[0], factors[1], factors[2]);
      if (types[place] === UNITS) this.addToBands(flows, amounts[place], factors[this.unitPlace - FIRST_CURVE]);
    }
  }

  /** The sums do not wait for each other, so five take no longer than one. Those of curves that it lacks are dropped. */
  private addOfType(
    type: number,
    count: number,
    amounts: Float64Array,
    firstFactors = amounts,
    secondFactors = amounts,
    thirdFactors = amounts,
  ): void {
    const { sums, width } = this;
    const first = type * width;
    const curves = width - FIRST_CURVE;
    let total = sums[first + AMOUNT];
    let size = sums[first + SIZE];
    let onFirst = curves > 0 ? sums[first + FIRST_CURVE] : 0;
    let onSecond = curves > 1 ? sums[first + FIRST_CURVE + 1] : 0;
    let onThird = curves > 2 ? sums[first + FIRST_CURVE + 2] : 0;
    for (let row = 0; row < count; row++) {
      const amount = amounts[row];
      total += amount;
      size += Math.abs(amount);
      onFirst += amount * firstFactors[row];
      onSecond += amount * secondFactors[row];
      onThird += amount * thirdFactors[row];
    }
    sums[first + AMOUNT] = total;
    sums[first + SIZE] = size;
    if (curves > 0) sums[first + FIRST_CURVE] = onFirst;
    if (curves > 1) sums[first + FIRST_CURVE + 1] = onSecond;
    if (curves > 2) sums[first + FIRST_CURVE + 2] = onThird;
  }

  private addToBands({ count, dates, months }: FutureFlows, units: Float64Array, factors?: Float64Array): void {
    const { bands, endMonths } = this;
    let { lastCover } = this;
    for (let row = 0; row < count; row++) {
      if (units[row] === 0) continue;
      bands[bandOf(months[row] - endMonths)] += factors ? units[row] * factors[row] : units[row];
      if (dates[row] > lastCover) lastCover = dates[row];
    }
    this.lastCover = lastCover;
  }

  addToBand(date: number, units: number): void {
    this.bands[this.band] += this.unitPlace === AMOUNT ? units : units * this.factors[this.unitPlace - FIRST_CURVE];
    if (date > this.lastCover) this.lastCover = date;
  }

  sum(type: number, measure: Measure): number {
    if (this.sums[type * this.width + SIZE] === 0) return 0;
    const discounted = this.sums[type * this.width + this.placeOf(measure)];
    return discounted && discounted / this.divisorOf(measure);
  }

  unitsInBand(band: number): number {
    return this.bands[band] / this.divisorOf(this.unitMeasure);
  }

  private placeOf(measure: Measure): number {
    if (measure === "size") return SIZE;
    const valuation = this.valuationOf(measure);
    return valuation ? FIRST_CURVE + this.curves.indexOf(valuation.curve) : AMOUNT;
  }

  private divisorOf(measure: Measure): number {
    const valuation = this.valuationOf(measure);
    return valuation ? valuation.curve.factor(monthsAt(valuation.on)) : 1;
  }

  private valuationOf(measure: Measure): Valuation {
    return measure === "amount" || measure === "size" ? undefined : this.valuations[measure];
  }
}

/** Lets a band include its upper limit, whatever the rounding of two days' fractions of a month. */
export const SAME_TIME = 1e-9;

export function bandOf(monthsAfterEnd: number): number {
  let band = BAND_ENDS.length;
  while (band > 0 && monthsAfterEnd <= BAND_ENDS[band - 1] + SAME_TIME) band--;
  return band;
}
