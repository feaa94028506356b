// The market thermometer of E. Barucci and D. Marazzina (FinRiskAlert). They publish the rule for colours; that for arrows is inferred.
import { pluck } from "../core/arrays";
import { ascending, percentile } from "../core/statistics";
import { column } from "../core/steps";
import type { Workings } from "../core/workings";

export type Direction = "up" | "down";
/** Where the trouble lies. */
export type Side = "high" | "low" | "both";

export const DEFAULT_BAND = 0.01;
export const FEWEST_READINGS = 20;
const NO_HISTORY = "too few readings";

// A change of just the band is stable, though binary rounding may put it outside.
const DIGITS = 9;

/** ↑ for a move in the good direction by more than `band` of the previous reading's size, ↓ for the other, else ↔. */
export function trend(current: number, previous: number, band: number, good: Direction): string {
  const change = current - previous;
  const isStable = previous ? Number((Math.abs(change / previous) - band).toFixed(DIGITS)) <= 0 : change === 0;
  if (isStable) return "↔";
  const direction: Direction = change > 0 ? "up" : "down";
  return direction === good ? "↑" : "↓";
}

export function trendFormula(current: string, previous: string, band: string, good: Direction): string {
  const isStable = `IF(${previous} = 0, ${current} = 0, ROUND(ABS((${current} - ${previous}) / ${previous}) - ${band}, ${DIGITS}) <= 0)`;
  return `IF(${isStable}, "↔", IF(${current} ${good === "up" ? ">" : "<"} ${previous}, "↑", "↓"))`;
}

const TAILS = { orange: 0.15, red: 0.05 };
type Colour = keyof typeof TAILS;

interface Colouring {
  /** The quantiles past which each colour starts. */
  limits: { colour: Colour; isHigh: boolean; probability: number; limit: number }[];
  zone: Colour | "green";
}

/** With `both`, each tail has the same bands. */
export function colouring(value: number, sortedHistory: Float64Array, side: Side): Colouring {
  const sides = side === "both" ? [true, false] : [side === "high"];
  const limits = (["red", "orange"] as const).flatMap((colour) =>
    sides.map((isHigh) => {
      const probability = isHigh ? 1 - TAILS[colour] : TAILS[colour];
      return { colour, isHigh, probability, limit: percentile(sortedHistory, probability) };
    }),
  );
  return {
    limits,
    zone: limits.find(({ isHigh, limit }) => (isHigh ? value > limit : value < limit))?.colour ?? "green",
  };
}

/** Adds the quantiles of `history` under names that start with `prefix`, and returns the formula for the colour. */
export function explainColouring(
  w: Workings,
  { limits }: Colouring,
  value: string,
  history: string,
  prefix = "",
): string {
  const tests = limits.map(({ colour, isHigh, probability, limit }) => {
    const name = `${prefix}${colour}${isHigh ? "Above" : "Below"}`;
    const label = `${colour === "red" ? "Red" : "Orange"} ${isHigh ? "above" : "below"}`;
    w.step(name, label, `PERCENTILE(${history}, ${probability})`, limit, "Barucci and Marazzina");
    return `IF(${value} ${isHigh ? ">" : "<"} ${name}, "${colour}", `;
  });
  return `${tests.join("")}"green"${")".repeat(tests.length)}`;
}

export interface Indicator {
  name: string;
  good: Direction;
  band: number;
  side: Side;
  /** Those of the last year, oldest first; at least two. */
  readings: readonly number[];
}

interface Thermometer {
  colourings: (Colouring | undefined)[];
  columns: { Indicator: string[]; Current: number[]; Trend: string[]; Previous: number[]; Zone: string[] };
}

export function thermometer(indicators: readonly Indicator[]): Thermometer {
  const [current, previous] = [1, 2].map((back) => indicators.map(({ readings }) => readings[readings.length - back]));
  const colourings = indicators.map(({ readings, side }, at) =>
    readings.length < FEWEST_READINGS ? undefined : colouring(current[at], ascending(readings), side),
  );
  const columns = {
    Indicator: pluck(indicators, "name"),
    Current: current,
    Trend: indicators.map(({ band, good }, at) => trend(current[at], previous[at], band, good)),
    Previous: previous,
    Zone: colourings.map((colours) => colours?.zone ?? NO_HISTORY),
  };
  return { colourings, columns };
}

/** The workings know the readings of indicator 1 as `history.series1`. */
export function explainThermometer(
  w: Workings,
  indicators: readonly Indicator[],
  { colourings, columns }: Thermometer,
): void {
  w.fix("date");
  const readingsOf = (row: number): string => `history.series${row}`;
  const zones = colourings.map((colours, at) => {
    if (!colours) return `"${NO_HISTORY}"`;
    w.section(`The colours of ${indicators[at].name}`);
    return explainColouring(w, colours, "current[i]", readingsOf(at + 1), `series${at + 1}.`);
  });
  w.section("The thermometer");
  w.table(
    "This week against the last, and against the year",
    [
      column("current", "Current", (row) => `${readingsOf(row)}[n]`, columns.Current),
      column("previous", "Previous", (row) => `${readingsOf(row)}[n-1]`, columns.Previous),
      column(
        "trend",
        "Trend",
        (row) => trendFormula("current[i]", "previous[i]", "indicators.band[i]", indicators[row - 1].good),
        columns.Trend,
      ),
      column("zone", "Zone", (row) => zones[row - 1], columns.Zone),
    ],
    columns.Indicator,
  );
}
