// The Mahalanobis turbulence index, as G. Pola and A. Avino define it (FinRiskAlert, June 2022).
import { sum, zeros } from "../core/arrays";
import { solveSymmetric } from "../core/cholesky";
import { FIRST_MARKET_DATE, shownDate } from "../core/dates";
import { InputError } from "../core/errors";
import { ascending, countUpTo } from "../core/statistics";
import { column } from "../core/steps";
import { counted } from "../core/text";
import type { Work } from "../core/work";
import type { Workings } from "../core/workings";

export type Quoted = "prices" | "returns" | "percent";

export interface TurbulenceInput {
  dates: readonly number[];
  names: readonly string[];
  /** By date, then series. */
  readings: readonly (readonly number[])[];
  quoted: Quoted;
  window: number;
}

interface Turbulence {
  /** Log returns, by date, then series. */
  returns: number[][];
  columns: { Date: number[]; Distance: number[]; Percentile: number[]; Regime: string[] };
}

// The top 5% and 15% of all the distances.
const STRESS = 0.95;
const ALERT = 0.85;
// A series with less variance than this moves only by rounding.
const LEAST_VARIANCE = 1e-20;
const MOST_PRODUCTS = 5e9;

export function* turbulence({ dates, names, readings, quoted, window }: TurbulenceInput): Work<Turbulence> {
  const returns =
    quoted === "prices"
      ? readings.slice(1).map((prices, at) => prices.map((price, series) => Math.log(price / readings[at][series])))
      : readings.map((row) => row.map((change) => Math.log1p(quoted === "percent" ? change / 100 : change)));
  const count = returns.length - window;
  if (window <= names.length) {
    throw new InputError(
      `window: ${counted(window, "return")} cannot give the covariances of ${names.length} series. It must be longer than that.`,
    );
  }
  if (count < 1) {
    throw new InputError(
      `prices: a window of ${window} needs at least ${counted(window + 1, "return")}, and there are ${returns.length}.`,
    );
  }
  if ((count * window * names.length ** 2) / 2 > MOST_PRODUCTS) {
    throw new InputError("prices: that is too much work for a cell. Take fewer series or dates, or a shorter window.");
  }
  const ends = dates.slice(-count);
  const distances: number[] = [];
  for (const [first, date] of ends.entries()) {
    const distance = squaredDistance(returns, first, window);
    if (distance === undefined) {
      const cause = "one series does not move, or moves just as others do. Leave it out, or lengthen the window";
      throw new InputError(`prices: the covariances before ${shownDate(date)} are singular: ${cause}.`);
    }
    distances.push(distance);
    yield;
  }
  const sorted = ascending(distances);
  const ranks = distances.map((distance) => countUpTo(sorted, distance) / count);
  const regimes = ranks.map((rank) => {
    if (rank > STRESS) return "stress";
    return rank > ALERT ? "alert" : "calm";
  });
  return { returns, columns: { Date: ends, Distance: distances, Percentile: ranks, Regime: regimes } };
}

/** Of the return after the window, from the window's mean. The sums are made afresh each time, so that no error builds up. */
function squaredDistance(returns: readonly number[][], first: number, window: number): number | undefined {
  const size = returns[0].length;
  const means = zeros(size);
  const deviations = zeros(size);
  const products = zeros(size * size);
  for (let at = first; at < first + window; at++) for (let i = 0; i < size; i++) means[i] += returns[at][i] / window;
  for (let at = first; at < first + window; at++) {
    for (let i = 0; i < size; i++) {
      const deviation = (deviations[i] = returns[at][i] - means[i]);
      for (let j = 0; j <= i; j++) products[i * size + j] += deviation * deviations[j];
    }
  }
  if (means.some((_, i) => products[i * size + i] < LEAST_VARIANCE * window)) return undefined;
  const latest = returns[first + window].map((value, i) => value - means[i]);
  const solved = [...latest];
  return solveSymmetric(products, solved) ? (window - 1) * sum(latest.map((value, i) => value * solved[i])) : undefined;
}

const RETURN_FORMULAS = {
  prices: "LN(prices.readings[i+1,j] / prices.readings[i,j])",
  returns: "LN(1 + prices.readings[i,j])",
  percent: "LN(1 + prices.readings[i,j] / 100)",
};

export function explainTurbulence(
  w: Workings,
  { dates, names, quoted, window }: TurbulenceInput,
  { returns, columns }: Turbulence,
): void {
  const count = columns.Date.length;
  const before = `returns[i:i+${window - 1},`;
  w.fix("window");
  w.matrix("returns", "Log returns", {
    rows: returns.length,
    columns: names.length,
    formula: RETURN_FORMULAS[quoted],
    values: returns.flat(),
  });
  w.matrix("means", "Mean of the window that starts in that row", {
    rows: count,
    columns: names.length,
    formula: `AVERAGE(${before}j])`,
  });
  w.parameters({
    stress: {
      label: "Stress above the percentile",
      value: STRESS,
      article: "Pola and Avino (2022)",
      status: "confirmed",
    },
    alert: { label: "Alert above the percentile", value: ALERT, article: "Pola and Avino (2022)", status: "confirmed" },
  });
  const past = `(${before}1:n] - means[i,1:n])`;
  const latest = `(returns[i+${window},1:n] - means[i,1:n])`;
  const distance = `SUM(MMULT(${latest}, MINVERSE(MMULT(TRANSPOSE${past}, ${past}) / (window - 1))) * ${latest})`;
  w.table("Each return's squared distance from the window before it", [
    {
      ...column("end", "Date", `prices.date[i+${dates.length - count}]`, columns.Date),
      date: dates[0] >= FIRST_MARKET_DATE,
    },
    { ...column("distance", "Distance", distance, columns.Distance), arrayCells: true },
    column("rank", "Percentile", "SUMPRODUCT(--(distance <= distance[i])) / COUNT(distance)", columns.Percentile),
    column("regime", "Regime", 'IF(rank[i] > stress, "stress", IF(rank[i] > alert, "alert", "calm"))', columns.Regime),
  ]);
}
