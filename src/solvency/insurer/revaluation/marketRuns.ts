// The job cannot run the insurer's model again. So a market run is scaled, in proportion to the shock that it answers.
import { isSecuritisation } from "../../../law/creditQuality";
import { MARKET } from "../../../law/parameters/market";
import type { Regime } from "../../../law/regime";
import { isUnitLinked, scaleOf } from "../../../pricing/funds/holding";
import { creditExposure, spreadDuration } from "../../../pricing/positions/position";
import type { ShockedCurves } from "../../interest/interestRisk";
import { equityFall, TYPE_1, TYPE_2 } from "../../market/equityRisk";
import { spreadFactor } from "../../market/spreadRisk";
import { MARKET_RUNS } from "../../underwriting/runs";
import type { Group, MarketRun } from "../../underwriting/runs";
import type { InsurerHolding, PricedAssets } from "../investments";
import { discountsOn } from "./movedAssets";
import { lossFromSpreads } from "./movedPosition";
import { growth } from "./moves";
import type { Moves } from "./moves";

/** Unit-linked groups follow the unit-linked bonds, and other groups the rest. */
type Backing = "unitLinked" | "general";
export type ByRun = Record<Backing, Record<MarketRun, number>>;

/** What the insurer's model was run on. */
export interface RunsBasis {
  /** The reporting currency's ten-year basic rate. */
  rate: number;
  sizes: ByRun;
}

export function hasMarketRuns({ runs }: Group): boolean {
  return MARKET_RUNS.some((run) => runs.has(run));
}

/** The maturity, in years, at which an interest shock is measured. */
export const MEASURED_AT = 10;

interface Shocked {
  /** The reporting currency's basic curves. */
  curves: ShockedCurves;
  assets: PricedAssets;
  symmetricAdjustment: number;
  regime: Regime;
}

/** The size of each shock. Those of equity and property are shares of the value before the `moves`. */
export function shockSizes({ curves, assets, symmetricAdjustment, regime }: Shocked, moves: Moves = {}): ByRun {
  const rate = curves.zero.zero(MEASURED_AT);
  const spreadLosses = overBonds(assets, (holding) => {
    const { position } = holding;
    const exposed = scaleOf(holding) * creditExposure(position);
    return exposed && exposed * spreadFactor(position, spreadDuration(position), regime);
  });
  return withSpread(spreadLosses, {
    "Interest up": curves.up.zero(MEASURED_AT) - rate,
    "Interest down": curves.down.zero(MEASURED_AT) - rate,
    "Equity type 1": equityFall(TYPE_1, symmetricAdjustment, regime) * growth(moves, "Equity"),
    "Equity type 2": equityFall(TYPE_2, symmetricAdjustment, regime) * growth(moves, "Equity"),
    Property: regime.value(MARKET.property) * growth(moves, "Property"),
  });
}

/** How far the market has gone in the direction of each shock, in the measure of its size. `assets` are before the moves. */
export function marketMovement(rateChange: number, moves: Moves, assets: PricedAssets): ByRun {
  const discounts = discountsOn(assets.curves);
  const spreadLosses = overBonds(assets, (holding) => scaleOf(holding) * lossFromSpreads(holding, moves, discounts));
  return withSpread(spreadLosses, {
    "Interest up": Math.max(rateChange, 0),
    "Interest down": Math.min(rateChange, 0),
    "Equity type 1": -(moves.Equity ?? 0),
    "Equity type 2": -(moves.Equity ?? 0),
    Property: -(moves.Property ?? 0),
  });
}

function withSpread(
  { unitLinked, general }: Record<Backing, number>,
  others: Record<Exclude<MarketRun, "Spread">, number>,
): ByRun {
  return { unitLinked: { ...others, Spread: unitLinked }, general: { ...others, Spread: general } };
}

/** A sum over the bonds and loans. */
function overBonds(assets: PricedAssets, amountOf: (holding: InsurerHolding) => number): Record<Backing, number> {
  const totals = { unitLinked: 0, general: 0 };
  for (const holding of assets.holdings) {
    const { debt, durations, sector } = holding.position;
    if ((debt || durations) && !isSecuritisation(sector))
      totals[isUnitLinked(holding) ? "unitLinked" : "general"] += amountOf(holding);
  }
  return totals;
}
