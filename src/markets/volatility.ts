import { covariance } from "../core/statistics";
import { column } from "../core/steps";
import type { Workings } from "../core/workings";

interface Volatility {
  returns: number[];
  deviation: number;
  volatility: number;
}

/** The sample deviation of the log returns of closes that run from the oldest, over a year. */
export function historicalVolatility(closes: readonly number[], daysPerYear: number): Volatility {
  const returns = closes.slice(1).map((close, at) => Math.log(close / closes[at]));
  const deviation = Math.sqrt(covariance(returns, returns));
  return { returns, deviation, volatility: deviation * Math.sqrt(daysPerYear) };
}

/** The workings know the closes that were used, oldest first, as `prices.close`. */
export function explainVolatility(w: Workings, { returns, deviation, volatility }: Volatility): void {
  w.fix("closes", "date");
  w.table("Returns", [column("returns", "Log return", "LN(prices.close[i+1] / prices.close[i])", returns)]);
  w.step("deviation", "Sample deviation", "STDEV.S(returns)", deviation);
  w.step("volatility", "Volatility", "deviation * SQRT(days_per_year)", volatility);
}
