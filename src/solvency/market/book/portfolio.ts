// A book of holdings, and what its market SCR is made of.
import type { Curve } from "../../../curves/curve";
import type { Regime } from "../../../law/regime";
import type { Holding } from "../../../pricing/funds/holding";
import type { Hedges } from "../../../pricing/portfolio/hedges";
import type { EquityClass } from "../../../pricing/positions/position";
import type { Discounting } from "../../../pricing/securities/schedule";
import type { Scenario, ShockedCurves, Side } from "../../interest/interestRisk";
import type { Concentration, Exposure } from "../concentration";
import type { MarketCharges, MarketScr } from "../marketScr";
import type { CreditDerivatives } from "./creditDerivatives";
import type { LimitedContract } from "./hedgeLimits";

export const SHOCKS = ["up", "down"] as const;
export type Shock = (typeof SHOCKS)[number];

/** Of a foreign currency. */
export type Move = "fall" | "rise";

export interface CurrencyCurves {
  curves: ShockedCurves;
  discounts: Record<Scenario, Discounting>;
  /** With each zero rate one basis point higher, for the duration of derivatives. */
  nudged: Curve;
}

/** The liabilities of one currency. Their amounts are in the reporting currency, at spot. */
export interface Liabilities extends Side {
  currency: string;
  /** Unless the argument holds just their times and amounts: the formulas for those of each flow. */
  formulas?(): Record<"time" | "amount", string>[];
}

/** All but the holdings. */
export interface BookTerms {
  date: number;
  reporting: string;
  /** By currency, for each in which something moves with rates. */
  curves: ReadonlyMap<string, CurrencyCurves>;
  liabilities: Liabilities[];
  /** The names that a CDS may be on, as `nameKey` gives them. */
  references: ReadonlySet<string>;
  symmetricAdjustment: number;
  hedges?: Hedges;
  regime: Regime;
}

export interface AssetBook extends BookTerms {
  holdings: readonly Holding[];
}

/** What one holding loses under each shock. A gain is negative. */
export interface Losses extends Record<Shock | EquityClass, number> {
  /** On a forward's other leg, in that leg's currency. */
  counterUp: number;
  counterDown: number;
  property: number;
  /** Spread risk on bonds and loans, on securitisations, and on a credit-linked note's reference name. */
  spread: number;
  securitisation: number;
  reference: number;
  /** A CDS: the charge on bonds that it removes, and what the rest of it loses if spreads rise or fall. */
  cover: number;
  rise: number;
  fall: number;
  /** No losses: what is exposed to its currency and to that of the other leg, and value × modified duration. */
  exposure: number;
  counterExposure: number;
  valueTimesDuration: number;
}

export interface Shocked {
  holding: Holding;
  losses: Losses;
}

/** Net of liabilities and hedges, before any floor. */
export interface CurrencyTotals extends Record<Shock, number> {
  exposure: number;
  /** The sizes of the hedges' short and long exposures whose gains do not count. */
  uncountedShort: number;
  uncountedLong: number;
}

/** The net exposure that counts if the currency makes that move. */
export function exposureTo({ exposure, uncountedShort, uncountedLong }: CurrencyTotals, move: Move): number {
  return move === "fall" ? exposure + uncountedShort : exposure - uncountedLong;
}

/** The size of the exposure to the worse move. */
export function openExposure(net: CurrencyTotals): number {
  return Math.max(exposureTo(net, "fall"), -exposureTo(net, "rise"));
}

/** 1 if a fall is the worse move, −1 if a rise is, and 0 on a tie. */
export function worseMove(net: CurrencyTotals): number {
  return Math.sign(exposureTo(net, "fall") + exposureTo(net, "rise"));
}

export interface PortfolioTotals {
  value: number;
  duration: number;
  /** Of all holdings. Those by currency are in `currencies`. */
  sums: Record<EquityClass | "property" | "spread" | "securitisation" | "reference", number>;
  currencies: Map<string, CurrencyTotals>;
  /** After hedges, and at least 0. */
  equityLosses: Record<EquityClass, number>;
  /** The share of the spread charge that the CDS among the `hedges` do not cover. */
  uncovered: number;
  cds: CreditDerivatives;
  limited: LimitedContract[];
  /** The CDS and the limited hedges, with their final losses. */
  completed: Shocked[];
  /** Each at least 0. */
  spreadParts: Record<"bonds" | "securitisations" | "derivatives", number>;
  assets: number;
  concentrations: Concentration;
  charges: MarketCharges;
  scr: MarketScr;
}

export interface PortfolioScr extends PortfolioTotals {
  losses: Losses[];
  /** Each exposure, and the place of the holding that it comes from. */
  exposures: (Exposure & { at: number })[];
}

/** Reading a position that moves with rates sees to it that they are there. */
export function curvesOf(currency: string, { curves }: BookTerms): CurrencyCurves {
  return curves.get(currency) as CurrencyCurves;
}
