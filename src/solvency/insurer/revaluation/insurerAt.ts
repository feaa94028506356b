// From what an insurer states to the insurer that is valued: under these rules, and after these moves.
import { InputError } from "../../../core/errors";
import type { Curve } from "../../../curves/curve";
import { MARKET } from "../../../law/parameters/market";
import type { Regime } from "../../../law/regime";
import { RiskFreeCurves } from "../curves/riskFreeCurves";
import type { Insurer, OtherAmounts } from "../insurer";
import type { Quarter } from "../quarter";
import type { Rules } from "../rules";
import { marketMovement, MEASURED_AT, shockSizes } from "./marketRuns";
import { movedAssets } from "./movedAssets";
import { movedGroup } from "./movedGroup";
import type { RunScaling } from "./movedGroup";
import { growth, RELATIVE_MOVES } from "./moves";
import type { Move, Moves } from "./moves";

const ASSET_MOVES: readonly Move[] = [
  "Rates",
  "Government spreads",
  "Corporate spreads",
  "Equity",
  "Property",
  "Currency",
];

export function insurerAt(quarter: Quarter, rules: Rules, moves: Moves = {}): Insurer {
  const { reporting, rates, vas, obligations, business, settings } = quarter;
  const wipedOut = RELATIVE_MOVES.find((move) => growth(moves, move) <= 0);
  if (wipedOut) throw new InputError(`${wipedOut} cannot fall by 100% or more.`);
  const curves = new RiskFreeCurves({ rates, vas, reporting, rules, rateMove: moves.Rates, vaMove: moves.VA });
  const basicCurve = (currency: string): Curve => curves.basic(currency).zero;
  const priced = quarter.assets.pricedUnder(rules.Curve);
  const isAsPriced = quarter.assets.rates === rates && !ASSET_MOVES.some((move) => moves[move]);
  const insurer = {
    date: quarter.assets.date,
    reporting,
    rules,
    curves,
    assets: isAsPriced ? priced : movedAssets(priced, moves, reporting, basicCurve),
    symmetricAdjustment: boundedAdjustment(quarter.assets.symmetricAdjustment, rules.Other, moves.Equity),
    driver: obligations.driver,
    counterparties: obligations.counterparties,
    business,
    other: withLoss(quarter.other, moves.Loss),
    settings,
  };
  const change = { moves, reporting, basicCurve, scaling: runScaling(quarter, insurer, moves) };
  return { ...insurer, groups: obligations.groups.map((group) => movedGroup(group, change)) };
}

/** The adjustment is share × (index / average − 1 − offset), so it follows the index (DR Art. 172). */
export function boundedAdjustment(adjustment: number, regime: Regime, equityMove = 0): number {
  const indexTerm = adjustment + regime.value(MARKET.adjustmentShare) * (1 + regime.value(MARKET.adjustmentOffset));
  const bound = regime.value(MARKET.adjustmentBound);
  return Math.min(Math.max(adjustment + equityMove * indexTerm, -bound), bound);
}

function withLoss(other: OtherAmounts, loss = 0): OtherAmounts {
  const balanceRows = new Map(other.balanceRows).set("R0880", (other.balanceRows.get("R0880") ?? 0) + loss);
  return { ...other, balanceRows };
}

function runScaling(quarter: Quarter, insurer: Omit<Insurer, "groups">, moves: Moves): RunScaling | undefined {
  const basis = quarter.obligations.runsBasis;
  if (!basis) return undefined;
  const { reporting, rules, assets, symmetricAdjustment } = insurer;
  const curves = insurer.curves.basic(reporting);
  const rateChange = curves.zero.zero(MEASURED_AT) - basis.rate;
  const priced = quarter.assets.pricedUnder(rules.Curve);
  return {
    sizesThen: basis.sizes,
    sizesNow: shockSizes({ curves, assets, symmetricAdjustment, regime: rules.Other }, moves),
    movement: marketMovement(rateChange, moves, priced),
  };
}
