// Adds up payments into a triangle, in any order. Steps count back from the valuation date, so a short one comes first.
import { oneTo } from "../../core/arrays";
import type { CalendarPeriod } from "../../core/calendarPeriods";
import { monthOf } from "../../core/dates";
import { accumulated, ageOn } from "./triangle";
import type { Triangle } from "./triangle";

export class TriangleCalendar {
  private readonly lastMonth: number;

  /** Both lengths are in months, and the step is no longer than an origin. */
  constructor(
    readonly valuationDate: number,
    readonly originMonths: number,
    readonly step: number,
  ) {
    this.lastMonth = monthOf(valuationDate);
  }

  /** 0 for a date in the newest origin, 1 for the one before. */
  originsBack(date: number): number {
    return Math.floor(this.lastMonth / this.originMonths) - Math.floor(monthOf(date) / this.originMonths);
  }

  /** 0 for a date in the step that ends on the valuation date, and below 0 for a later one. */
  stepsBack(date: number): number {
    return Math.floor((this.lastMonth - monthOf(date)) / this.step);
  }

  origin(originsBack: number): CalendarPeriod {
    const months = this.originMonths;
    return { firstMonth: (Math.floor(this.lastMonth / months) - originsBack) * months, months };
  }

  /** How many ages an origin has reached. */
  agesOf(originsBack: number): number {
    return Math.ceil(ageOn(this.valuationDate, this.origin(originsBack)) / this.step);
  }
}

export class PaidClaims {
  /** Every origin's steps in turn, both newest first. It is one array so that a large book's stay in the processor's cache. */
  private increments = new Float64Array();
  /** By origin: where its steps start, and what it paid recently. */
  private readonly starts: number[] = [];
  private readonly recent: number[] = [];

  constructor(private readonly calendar: TriangleCalendar) {}

  get isEmpty(): boolean {
    return this.starts.length === 0;
  }

  /** A recent payment is one of the period being closed, which need not start with a step. */
  add(originsBack: number, stepsBack: number, amount: number, isRecent: boolean): void {
    if (originsBack >= this.starts.length) this.reachBackTo(originsBack);
    this.increments[this.starts[originsBack] + stepsBack] += amount;
    if (isRecent) this.recent[originsBack] += amount;
  }

  private reachBackTo(originsBack: number): void {
    const { starts, increments } = this;
    let end = increments.length;
    while (starts.length <= originsBack) {
      starts.push(end | 0);
      end += this.calendar.agesOf(starts.length - 1);
      this.recent.push(0);
    }
    this.increments = new Float64Array(end);
    this.increments.set(increments);
  }

  /** With every origin from the earliest accident on, and every age of the oldest. */
  triangle(): Omit<Triangle, "droppedAges"> {
    const { calendar } = this;
    const { valuationDate, step } = calendar;
    const origins = this.starts.map((_, back) => calendar.origin(back)).reverse();
    const rows = this.starts.map((start, back) => this.increments.subarray(start, this.starts[back + 1]));
    const cumulative = rows.map((row) => accumulated([...row].reverse())).reverse();
    const count = cumulative[0].length;
    const ages = oneTo(count).map((column) => ageOn(valuationDate, origins[0]) - (count - column) * step);
    return { valuationDate, origins, ages, step, cumulative };
  }

  /** By origin, oldest first. */
  recentPayments(): number[] {
    return this.recent.map((amount) => accumulated([amount])[0]).reverse();
  }
}
