// What the market says at a quarter-end, before any rules are applied to it.
import type { Market } from "../../../curves/bootstrap";
import type { Curve } from "../../../curves/curve";
import type { LlfrWeights } from "../../../curves/extrapolation/extrapolation";
import type { ShockedCurves } from "../../interest/interestRisk";

/** One currency of EIOPA's workbook. Rates are decimals, and both points are years from today. */
export interface PublishedRates {
  basic: Curve;
  withVa: Curve;
  va: number;
  ufr: number;
  lastLiquidPoint: number;
  convergencePoint: number;
}

/** What the 2027 curve is extrapolated from. */
export interface QuotedRates {
  market: Market;
  llfrWeights: LlfrWeights;
  ufr: number;
}

/** Each by currency. */
export interface Rates {
  published: ReadonlyMap<string, PublishedRates>;
  quoted: ReadonlyMap<string, QuotedRates>;
  /** The insurer's own curves, for currencies that EIOPA does not publish. They come shocked, and have no VA. */
  own: ReadonlyMap<string, ShockedCurves>;
}

export interface VolatilityAdjustments {
  isUsed: boolean;
  /** EIOPA's, under the 2016 rules, by currency. */
  published: ReadonlyMap<string, number>;
  /** The insurer's own under the 2027 rules, for the reporting currency. */
  amended?: number;
}

export const NO_VA: VolatilityAdjustments = { isUsed: false, published: new Map() };

export function hasCurves({ published, own }: Rates, currency: string): boolean {
  return published.has(currency) || own.has(currency);
}

/** The year at which a currency's curves end. */
export function lastYearOf({ published, own }: Rates, currency: string): number {
  const curve = published.get(currency)?.basic ?? own.get(currency)?.zero;
  return curve?.maturities.at(-1) ?? 0;
}
