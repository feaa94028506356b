// The risk-free value of trades on every path.
import { groupBy } from "../../core/arrays";
import { black } from "../../pricing/securities/options";
import type { MarketPaths } from "./paths";
import { paymentTimes } from "./portfolio";
import type { AssetTrade, Counterparty, RateTrade, Trade } from "./portfolio";

/** In money of the present date. */
export interface SetValue {
  /** Just before the payments that are due now. */
  value: Float64Array;
  /** Those payments. */
  paid: Float64Array;
}

/** Adds one trade to its netting set. It must be called at every date, in order. */
type Valuer = (total: SetValue) => void;

export function noValue(paths: number): SetValue {
  return { value: new Float64Array(paths), paid: new Float64Array(paths) };
}

/** The trades' valuers, by netting set. */
export function nettingSets(trades: readonly Trade[], paths: MarketPaths): Map<Counterparty, Valuer[]> {
  const valuer = (trade: Trade): Valuer =>
    "frequency" in trade ? rateValuer(trade, paths) : assetValuer(trade, paths);
  return new Map(
    [...groupBy(trades, ({ counterparty }) => counterparty)].map(([party, own]) => [party, own.map(valuer)]),
  );
}

function assetValuer(trade: AssetTrade, paths: MarketPaths): Valuer {
  const { type, notional, strike, asset } = trade;
  const [maturity] = paymentTimes(trade);
  const sign = type === "put" ? -1 : 1;
  return ({ value, paid }) => {
    if (paths.time > maturity) return;
    const prices = paths.prices[asset];
    const bond = paths.bond(maturity);
    const isDue = paths.time === maturity;
    const deviation = Math.sqrt(
      paths.market.assets[asset].volatility ** 2 * (maturity - paths.time) + paths.rateVarianceTo(maturity),
    );
    for (let path = 0; path < value.length; path++) {
      const price = prices[path];
      const cost = strike * bond[path];
      const worth = notional * (type === "forward" ? price - cost : black(sign, price, cost, deviation));
      value[path] += worth;
      if (isDue) paid[path] += worth;
    }
  };
}

function rateValuer(trade: RateTrade, paths: MarketPaths): Valuer {
  const { type, notional, rate } = trade;
  const times = paymentTimes(trade);
  const last = times.length - 1;
  const fixed = times.map((time, at) => notional * (rate * (time - (times[at - 1] ?? 0)) + Number(at === last)));
  let next = 0;
  // A swap is the fixed bond less a floater, which is worth this much at its next payment.
  const floaterAt = (time: number): Float64Array => paths.bond(time).map((discount) => notional / discount);
  let floater = type === "swap" ? floaterAt(times[0]) : undefined;
  return ({ value, paid }) => {
    if (next > last) return;
    for (let at = next; at <= last; at++) {
      const bond = paths.bond(times[at]);
      const amount = fixed[at];
      for (let path = 0; path < value.length; path++) value[path] += amount * bond[path];
    }
    const bond = paths.bond(times[next]);
    if (floater) for (let path = 0; path < value.length; path++) value[path] -= floater[path] * bond[path];
    if (paths.time < times[next]) return;
    const rolledOver = next < last ? notional : 0;
    for (let path = 0; path < value.length; path++)
      paid[path] += fixed[next] - (floater ? floater[path] - rolledOver : 0);
    if (++next <= last && floater) floater = floaterAt(times[next]);
  };
}
