import { normalGenerator } from "../../core/random";
import type { Market, Simulation } from "./portfolio";

export type Measure = "real-world" | "risk-neutral";

/**
 * The market on every path, one date at a time. Cash is rolled over from date to date, and each step is drawn from its
 * exact distribution: deflated prices are martingales under the risk-neutral measure, however long the steps.
 */
export class MarketPaths {
  /** The present date's place in `times`. */
  step = 0;
  /** What 1 paid now is worth today, on each path. */
  readonly deflator: Float64Array;
  readonly prices: Float64Array[];
  /** The short rate less today's forward rate. */
  private readonly excess: Float64Array;
  private readonly bonds = new Map<number, Float64Array>();
  private readonly normal: () => number;

  constructor(
    readonly market: Market,
    readonly times: readonly number[],
    { paths, seed }: Simulation,
    private readonly measure: Measure,
  ) {
    this.deflator = new Float64Array(paths).fill(1);
    this.excess = new Float64Array(paths);
    this.prices = market.assets.map(({ price }) => new Float64Array(paths).fill(price));
    this.normal = normalGenerator(seed);
  }

  get time(): number {
    return this.times[this.step];
  }

  /** The price now of 1 paid at `maturity`. */
  bond(maturity: number): Float64Array {
    const { time, excess, market } = this;
    const known = this.bonds.get(maturity);
    if (known) return known;
    const duration = this.duration(maturity - time);
    const level =
      market.curve.exponent(time) - market.curve.exponent(maturity) - 0.5 * duration ** 2 * this.variance(time);
    const prices = new Float64Array(excess.length).fill(Math.exp(level));
    if (market.rates.volatility && duration) {
      for (let path = 0; path < prices.length; path++) prices[path] = Math.exp(level - duration * excess[path]);
    }
    this.bonds.set(maturity, prices);
    return prices;
  }

  /** What moving rates add to the variance of the log of a forward price, from now until `maturity`. */
  rateVarianceTo(maturity: number): number {
    const { times } = this;
    let total = 0;
    for (let step = this.step + 1; times[step] < maturity; step++) {
      total += this.duration(maturity - times[step]) ** 2 * this.variance(times[step] - times[step - 1]);
    }
    return total;
  }

  /** A standard normal number for each path. */
  draws(): Float64Array {
    const draws = new Float64Array(this.excess.length);
    for (let path = 0; path < draws.length; path++) draws[path] = this.normal();
    return draws;
  }

  advance(): void {
    const { market, excess, deflator } = this;
    const length = this.times[this.step + 1] - this.time;
    const discount = this.bond(this.times[this.step + 1]);
    const common = market.assets.some(({ correlation }) => correlation) ? this.draws() : undefined;
    for (const [at, { volatility, riskPremium, correlation }] of market.assets.entries()) {
      const prices = this.prices[at];
      const own = this.draws();
      const deviation = volatility * Math.sqrt(length);
      const drift = (this.measure === "real-world" ? riskPremium * length : 0) - deviation ** 2 / 2;
      const alone = Math.sqrt(1 - correlation ** 2);
      for (let path = 0; path < prices.length; path++) {
        const shock = common ? correlation * common[path] + alone * own[path] : own[path];
        prices[path] *= Math.exp(drift + deviation * shock) / discount[path];
      }
    }
    for (let path = 0; path < deflator.length; path++) deflator[path] *= discount[path];
    if (market.rates.volatility) {
      const decay = Math.exp(-market.rates.meanReversion * length);
      const deviation = Math.sqrt(this.variance(length));
      const drift = this.duration(length) * this.variance(this.time);
      const shocks = this.draws();
      for (let path = 0; path < excess.length; path++)
        excess[path] = decay * (excess[path] + drift) + deviation * shocks[path];
    }
    this.step++;
    this.bonds.clear();
  }

  /** Hull and White's B: the sensitivity to the short rate of a bond with so many years to run. */
  private duration(years: number, reversion = this.market.rates.meanReversion): number {
    return reversion ? -Math.expm1(-reversion * years) / reversion : years;
  }

  /** Of the short rate, over so many years. */
  private variance(years: number): number {
    const { volatility, meanReversion } = this.market.rates;
    return volatility ** 2 * this.duration(years, 2 * meanReversion);
  }
}
