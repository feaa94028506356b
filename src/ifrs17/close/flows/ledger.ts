// A group's cash flows as sums, so that any number of rows can be taken in any order.
import { sum, zeros } from "../../../core/arrays";
import type { Period, Policies } from "../book";
import { BAND_ENDS } from "../figures";
import { locksEachClaim, timingOf, unitBasis, valuationsOf } from "./bases";
import type { Basis, Run, Timing, Valuation } from "./bases";
import { monthsAt } from "./datedCurve";
import type { DatedCurve } from "./datedCurve";

export const TYPES = [
  "Premiums",
  "Claims",
  "Expenses",
  "Acquisition",
  "Investment component",
  "Risk adjustment",
  "Coverage units",
] as const;
export type FlowType = (typeof TYPES)[number];
export const UNITS = TYPES.indexOf("Coverage units");

/** Values of a whole run, which are neither timed nor discounted. */
export const SUPPLIED = ["Time value", "Present value"] as const;
export const ALL_TYPES = [...TYPES, ...SUPPLIED] as const;

export interface SuppliedValue {
  type: (typeof SUPPLIED)[number];
  amount: number;
}

export interface Flow {
  run: Run;
  type: (typeof ALL_TYPES)[number];
  /** When it is incurred. */
  date: number;
  paid: number;
  amount: number;
}

/** `size` is the amount without its sign. */
export type Measure = Basis | "amount" | "size";

/** A place in `TYPES`, and whether its amounts are added (1) or taken away (−1). */
interface SignedType {
  type: number;
  sign: number;
}

/** An account's sums for one type: the amounts, their sizes, and then the amounts discounted on each of its curves. */
const AMOUNT = 0;
const SIZE = 1;
const FIRST_CURVE = 2;

/** Flows of one run and timing that are valued alike. */
class Account {
  /** Several bases may share one: they differ only in the day to which they discount. */
  private readonly curves: DatedCurve[];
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
    this.curves = [...new Set(Object.values(valuations).flatMap((valuation) => valuation?.curve ?? []))];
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

export class Ledger {
  /** The runs that have a row, if only of zeros. */
  readonly runs = new Set<Run>();
  /** Absent in a group that supplies none. */
  supplied: Partial<Record<Run, SuppliedValue>> | undefined = undefined;
  private readonly accounts: Account[] = [];
  private readonly locksEachClaim: boolean;
  // A row's amounts share their dates, so the last flow's account is kept, with its factors.
  private account?: Account;
  private date = 0;
  private paid = 0;

  constructor(
    private readonly group: Policies,
    private readonly period: Period,
  ) {
    this.locksEachClaim = locksEachClaim(group);
  }

  /** `type` is a place in `TYPES`. */
  add(run: Run, type: number, date: number, paid: number, amount: number): void {
    let { account } = this;
    if (!account || paid !== this.paid || date !== this.date || run !== account.run)
      account = this.turnTo(run, date, paid);
    account.add(type, amount);
    if (type === UNITS && account.timing === "future") account.addToBand(date, amount);
  }

  /** Several amounts that are paid on the day on which they are incurred. */
  addEach(run: Run, types: readonly number[], date: number, amounts: Float64Array): void {
    this.turnTo(run, date, date).addEach(types, amounts, date);
  }

  sum(runs: readonly Run[], timings: readonly Timing[], type: FlowType, measure: Measure): number {
    return this.signedSum(runs, timings, [{ type: TYPES.indexOf(type), sign: 1 }], measure);
  }

  signedSum(runs: readonly Run[], timings: readonly Timing[], types: readonly SignedType[], measure: Measure): number {
    const accounts = this.accounts.filter(({ run, timing }) => runs.includes(run) && timings.includes(timing));
    let total = 0;
    for (let place = 0; place < types.length && accounts.length; place++) {
      let ofType = 0;
      for (let at = 0; at < accounts.length; at++) ofType += accounts[at].sum(types[place].type, measure);
      total += types[place].sign * ofType;
    }
    return total;
  }

  unitsInBand(runs: readonly Run[], band: number): number {
    return sum(this.accounts.map((account) => (runs.includes(account.run) ? account.unitsInBand(band) : 0)));
  }

  /** The last date after the period with coverage units, or 0. */
  lastCover(runs: readonly Run[]): number {
    return Math.max(0, ...this.accounts.map(({ run, lastCover }) => (runs.includes(run) ? lastCover : 0)));
  }

  private turnTo(run: Run, date: number, paid: number): Account {
    const timing = timingOf(this.period, date, paid);
    const claimCurve = this.locksEachClaim && timing !== "future" ? this.group.curves.currentOn(date) : undefined;
    let { account } = this;
    if (account?.run !== run || account.timing !== timing || account.claimCurve !== claimCurve)
      account = this.accountFor({ run, timing, date }, claimCurve);
    account.turnTo(paid);
    this.date = date;
    this.paid = paid;
    return (this.account = account);
  }

  private accountFor(flow: { run: Run; timing: Timing; date: number }, claimCurve?: DatedCurve): Account {
    const { group, accounts } = this;
    const { run, timing } = flow;
    const known = accounts.find((each) => each.run === run && each.timing === timing && each.claimCurve === claimCurve);
    if (known) return known;
    const account = new Account(
      run,
      timing,
      claimCurve,
      valuationsOf(group, this.period, flow),
      unitBasis(group),
      monthsAt(this.period.end),
    );
    accounts.push(account);
    return account;
  }
}

/** Lets a band include its upper limit, whatever the rounding of two days' fractions of a month. */
export const SAME_TIME = 1e-9;

export function bandOf(monthsAfterEnd: number): number {
  let band = BAND_ENDS.length;
  while (band > 0 && monthsAfterEnd <= BAND_ENDS[band - 1] + SAME_TIME) band--;
  return band;
}
