import { periodLabel } from "../../core/calendarPeriods";
import type { CalendarPeriod } from "../../core/calendarPeriods";
import { monthOf, startOfMonth } from "../../core/dates";

/** Origins, and ages, that a triangle may have. */
export const LARGEST_TRIANGLE = 300;

/** Cumulative claims by origin (the period of the accident) and age. */
export interface Triangle {
  /** A month's last day. */
  valuationDate: number;
  /** Consecutive, oldest first. */
  origins: CalendarPeriod[];
  /** In months from an origin's start. */
  ages: number[];
  /** The months from one age to the next: 1, 3 or 12. */
  step: number;
  /** A row for each origin, which ends in its latest cell. */
  cumulative: number[][];
  /** Later ages that some origin has reached, but at which none has paid. */
  droppedAges: number[];
}

/** In months, on a month's last day. */
export function ageOn(date: number, origin: CalendarPeriod): number {
  return monthOf(date) + 1 - origin.firstMonth;
}

export function dateAtAge(age: number, origin: CalendarPeriod): number {
  return startOfMonth(origin.firstMonth + age) - 1;
}

/** The share of an origin's months that have passed: below 1 only for the newest, at an interim date. */
export function elapsedShare({ valuationDate }: Triangle, origin: CalendarPeriod): number {
  return Math.min(ageOn(valuationDate, origin) / origin.months, 1);
}

export function originNames({ origins }: Pick<Triangle, "origins">): string[] {
  return origins.map((origin) => String(periodLabel(origin)));
}

export function ageNames({ ages }: Pick<Triangle, "ages">): string[] {
  return ages.map((age) => `${age}M`);
}

export function latestOf(row: readonly number[]): number {
  return row[row.length - 1];
}

export function hasAmounts(row: readonly number[]): boolean {
  return row.some((amount) => amount !== 0);
}

/** Running totals, to six decimals, so that a claim that is recovered in full returns to exactly 0. */
export function accumulated(increments: readonly number[]): number[] {
  let total = 0;
  return increments.map((increment) => {
    total += increment;
    return (Math.sign(total) * Math.round(Math.abs(total) * 1e6)) / 1e6 || 0;
  });
}

/** Drops the ages that only origins without any amount have reached, as in a line that is younger than its triangle. */
export function withoutEmptyAges(triangle: Omit<Triangle, "droppedAges">): Triangle {
  const { ages, cumulative } = triangle;
  const kept = cumulative.find(hasAmounts)?.length ?? 1;
  return {
    ...triangle,
    ages: ages.slice(0, kept),
    cumulative: cumulative.map((row) => row.slice(0, kept)),
    droppedAges: ages.slice(kept, cumulative[0].length),
  };
}

/** Each origin's payments after `start`, which ends a step. */
export function paidAfter(start: number, { origins, ages, step, cumulative }: Triangle): number[] {
  return cumulative.map((row, at) => {
    const column = (ageOn(start, origins[at]) - ages[0]) / step;
    return latestOf(row) - (column < 0 ? 0 : row[Math.min(column, row.length - 1)]);
  });
}

/** A value for every origin and age, row by row. */
export function eachCell<Content>(
  { origins, ages }: Pick<Triangle, "origins" | "ages">,
  valueAt: (origin: number, age: number) => Content,
): Content[][] {
  return origins.map((_, origin) => ages.map((_, age) => valueAt(origin, age)));
}
