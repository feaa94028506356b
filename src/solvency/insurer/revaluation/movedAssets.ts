import type { Curve } from "../../../curves/curve";
import type { Discounts } from "../../../pricing/positions/debt";
import type { Position } from "../../../pricing/positions/position";
import { onCurveByDay } from "../../../pricing/securities/schedule";
import { holdingsIn } from "../investments";
import type { InsurerHolding, PricedAssets } from "../investments";
import { movedPosition } from "./movedPosition";
import type { Moves } from "./moves";

export function discountsOn(curves: ReadonlyMap<string, Curve>): Map<string, Discounts> {
  return new Map([...curves].map(([currency, curve]) => [currency, { curve, discount: onCurveByDay(curve) }]));
}

/** The assets on other basic curves, after the moves. A stake in a fund keeps its share of each of the fund's rows. */
export function movedAssets(
  assets: PricedAssets,
  moves: Moves,
  reporting: string,
  curveOf: (currency: string) => Curve,
): PricedAssets {
  const curves = new Map([...assets.curves.keys()].map((currency) => [currency, curveOf(currency)]));
  const discounts = discountsOn(curves);
  const change = {
    moves,
    reporting,
    before: (currency: string) => assets.curves.get(currency) as Curve,
    after: (currency: string) => discounts.get(currency) as Discounts,
  };
  const rowsOfFunds = new Map<Position, Position>();
  function moved(holding: InsurerHolding): InsurerHolding {
    const position = rowsOfFunds.get(holding.position) ?? movedPosition(holding, change);
    if (holding.stake) rowsOfFunds.set(holding.position, position);
    return { position, stake: holding.stake, isPublic: holding.isPublic, counterparty: holding.counterparty };
  }
  const investments = assets.investments.map((investment) => ({
    ...investment,
    holdings: investment.holdings.map(moved),
  }));
  return { references: assets.references, curves, investments, holdings: holdingsIn(investments) };
}
