// Which regime governs each part of a valuation. A run has one for all parts; the bridge adopts 2027's in turn.
import type { Regime } from "../../law/regime";

export type RegimeYear = "2016" | "2027";
export type Regimes = Record<RegimeYear, Regime>;

/** In the order of the bridge. */
export const PARTS_OF_RULES = ["Curve", "VA", "Risk margin", "Interest shocks", "Correlation", "Other"] as const;

export type Rules = Record<(typeof PARTS_OF_RULES)[number], Regime>;

export function rulesOf(regime: Regime): Rules {
  return Object.fromEntries(PARTS_OF_RULES.map((part) => [part, regime])) as Rules;
}
