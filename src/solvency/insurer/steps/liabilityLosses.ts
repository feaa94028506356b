// What each market shock adds to a group's best estimate, net of reinsurance.
import type { Closing } from "../../market/book/portfolioScr";
import { MARKET_RUNS, valueOf } from "../../underwriting/runs";
import type { MarketRun, RunValue } from "../../underwriting/runs";
import type { RiskFreeCurves } from "../curves/riskFreeCurves";
import { discountFactors, valueOfRun } from "../liabilities";
import type { LiabilityGroup } from "../liabilities";
import type { ValuedGroup } from "./bestEstimates";

export interface GroupLosses {
  group: LiabilityGroup;
  /** The best estimate less the ceded flows, before any shock. */
  value: number;
  /** With bonuses at their unshocked value, and as the run has them. */
  gross: Record<MarketRun, number>;
  net: Record<MarketRun, number>;
}

export function liabilityLosses({ group, base, runs }: ValuedGroup, curves: RiskFreeCurves): GroupLosses {
  const { up, down } = curves.forProvisions(group.currency);
  function shocked(run: MarketRun): RunValue {
    if (run !== "Interest up" && run !== "Interest down") return runs.get(run) ?? base;
    const factors = discountFactors(run === "Interest up" ? up : down, group.times);
    const shockedBase = valueOf(group.base, factors);
    const own = group.runs.get(run);
    return own ? valueOfRun(own, shockedBase, factors) : shockedBase;
  }
  const value = base.amount - base.ceded;
  const losses = { group, value, gross: {}, net: {} } as GroupLosses;
  for (const run of MARKET_RUNS) {
    const { amount, discretionary, ceded } = shocked(run);
    losses.net[run] = amount - ceded - value;
    losses.gross[run] = losses.net[run] - (discretionary - base.discretionary);
  }
  return losses;
}

/** All groups' losses, as they join those of the assets. */
export function otherLosses(groups: readonly GroupLosses[], basis: "gross" | "net"): Closing["others"] {
  const currencies = new Map<string, Record<"up" | "down" | "exposure", number>>();
  const totals = { equity1: 0, equity2: 0, property: 0, spread: 0 };
  for (const { group, value, [basis]: losses } of groups) {
    const inCurrency = currencies.get(group.currency) ?? { up: 0, down: 0, exposure: 0 };
    currencies.set(group.currency, inCurrency);
    inCurrency.up += losses["Interest up"];
    inCurrency.down += losses["Interest down"];
    inCurrency.exposure -= value;
    totals.equity1 += losses["Equity type 1"];
    totals.equity2 += losses["Equity type 2"];
    totals.property += losses.Property;
    totals.spread += losses.Spread;
  }
  return { ...totals, currencies };
}
