// The market SCR of priced positions, by full repricing.
import { pluck, sum } from "../../core/arrays";
import type { Curve } from "../../curves/curve";
import { flatHazard, STANDARD_LGD } from "../../pricing/cds";
import { creditExposure, payerSwap } from "../../pricing/hedges";
import type { Hedges } from "../../pricing/hedges";
import { modifiedDuration, yearsOf } from "../../pricing/position";
import type { Position, PricedDebt } from "../../pricing/position";
import type { Discounting } from "../../pricing/schedule";
import { dirtyPrice } from "../../pricing/security";
import type { Security } from "../../pricing/security";
import { scenarioValues } from "../interestRisk";
import type { Scenario, ShockedCurves, Side } from "../interestRisk";
import { MARKET } from "../parameters/market";
import { WIDENING } from "../parameters/spread";
import type { Regime } from "../regime";
import { concentration } from "./concentration";
import type { Concentration, Exposure } from "./concentration";
import { equityCharge, equityShocks } from "./equityRisk";
import { marketItems, marketScr } from "./marketScr";
import type { MarketCharges, MarketScr } from "./marketScr";
import { spreadFactor } from "./spreadRisk";

export interface CurrencyCurves {
  curves: ShockedCurves;
  discounts: Record<Scenario, Discounting>;
}

export interface Book {
  positions: readonly Position[];
  reporting: string;
  /** By currency, for each that has a security; always for the reporting currency. */
  curves: ReadonlyMap<string, CurrencyCurves>;
  /** In the reporting currency. */
  liabilities?: Side;
  symmetricAdjustment: number;
  hedges?: Hedges;
  regime: Regime;
}

/** What one position loses under each shock. */
export type Losses = Record<
  "up" | "down" | "equity1" | "equity2" | "property" | "spread" | "reference" | "currency",
  number
>;

export interface PortfolioScr {
  losses: Losses[];
  /** Of the liabilities and the swap, in the reporting currency. */
  otherLosses: Record<"up" | "down", number>;
  /** By currency, before the floor at 0. */
  interest: Map<string, Record<"up" | "down", number>>;
  /** After hedges. */
  equityLosses: [type1: number, type2: number];
  /** The share of the bonds' spread charge that CDS do not cover. */
  uncovered: number;
  /** Each exposure, and the place of the position that it comes from. */
  exposures: (Exposure & { at: number })[];
  assets: number;
  concentrations: Concentration;
  charges: MarketCharges;
  scr: MarketScr;
}

export function currencyOf({ currency }: Position, { reporting }: Pick<Book, "reporting">): string {
  return currency || reporting;
}

export function curvesOf(position: Position, book: Book): CurrencyCurves {
  return (book.curves.get(currencyOf(position, book)) ?? book.curves.get(book.reporting)) as CurrencyCurves;
}

/** A credit-linked note with its reference name's CDS spread widened (DR Art. 179); undefined if that name is exempt (Art. 180(9)). */
export function widened({ security, reference }: PricedDebt, curve: Curve, regime: Regime): Security | undefined {
  if (!reference || reference.sector === "government") return undefined;
  const hazard = flatHazard(reference.cds + regime.value(WIDENING[reference.step]), yearsOf(security), curve);
  return { ...security, terms: { type: "cln", hazard, lgd: STANDARD_LGD } };
}

function lossesOf(position: Position, book: Book, shocks: ReturnType<typeof equityShocks>): Losses {
  const { type, value, debt } = position;
  const { regime } = book;
  const losses = {
    up: 0,
    down: 0,
    equity1: value * (type === "equity" ? shocks.type1 : type === "long-term equity" ? shocks.longTerm : 0),
    equity2: type === "equity type 2" ? value * shocks.type2 : 0,
    property: type === "property" ? value * regime.value(MARKET.property) : 0,
    spread: 0,
    reference: 0,
    currency: currencyOf(position, book) === book.reporting ? 0 : value * regime.value(MARKET.currency),
  };
  if (!debt) return losses;
  const { curves, discounts } = curvesOf(position, book);
  const loss = (security: Security, scenario: Scenario, shock?: number): number =>
    value - (debt.notional * dirtyPrice(security, discounts[scenario], debt.spread, shock)) / 100;
  const shocked = widened(debt, curves.zero, regime);
  losses.up = loss(debt.security, "up");
  losses.down = loss(debt.security, "down");
  losses.spread = creditExposure(position) * spreadFactor(position, debt.spreadDuration, regime);
  if ("underlying" in debt.security.terms) losses.equity1 = loss(debt.security, "zero", 1 - shocks.type1);
  if (shocked) losses.reference = Math.max(loss(shocked, "zero"), 0);
  return losses;
}

export function portfolioScr(book: Book): PortfolioScr {
  const { positions, regime, hedges } = book;
  const shocks = equityShocks(book.symmetricAdjustment, regime);
  const losses = positions.map((position) => lossesOf(position, book, shocks));
  const total = (risk: keyof Losses): number => sum(pluck(losses, risk));

  const otherLosses = { up: otherLoss(book, "up"), down: otherLoss(book, "down") };
  const interest = new Map(
    [...book.curves.keys()].map((currency) => [
      currency,
      currency === book.reporting ? { ...otherLosses } : { up: 0, down: 0 },
    ]),
  );
  for (const [at, position] of positions.entries()) {
    const sums = position.debt && interest.get(currencyOf(position, book));
    if (sums) [sums.up, sums.down] = [sums.up + losses[at].up, sums.down + losses[at].down];
  }
  const worst = (shock: "up" | "down"): number => sum([...interest.values()].map((each) => Math.max(each[shock], 0)));

  const equityLosses: [number, number] = [
    Math.max(total("equity1") - (hedges?.["Equity notional"] ?? 0) * shocks.type1, 0),
    total("equity2"),
  ];
  const credit = hedges ? sum(positions.map(creditExposure)) : 0;
  const uncovered = hedges && credit ? Math.max(1 - hedges["CDS notional"] / credit, 0) : 1;
  const exposures = exposuresOf(positions);
  const assets = sum(positions.map(({ type, value }) => (type === "cash" ? 0 : value)));
  const concentrations = concentration(exposures, assets, regime);
  const charges = {
    "Interest up": worst("up"),
    "Interest down": worst("down"),
    Equity: equityCharge(...equityLosses, regime),
    Property: total("property"),
    Spread: uncovered * total("spread") + total("reference"),
    Currency: total("currency"),
    Concentration: concentrations.total,
  };
  return {
    losses,
    otherLosses,
    interest,
    equityLosses,
    uncovered,
    exposures,
    assets,
    concentrations,
    charges,
    scr: marketScr(charges, regime),
  };
}

function otherLoss({ liabilities, hedges, curves, reporting }: Book, shock: "up" | "down"): number {
  const values = liabilities && scenarioValues(liabilities);
  const own = (curves.get(reporting) as CurrencyCurves).curves;
  const swap = hedges ? hedges["Swap notional"] * payerSwap(hedges["Swap years"], own.zero).valueOn(own[shock]) : 0;
  return (values ? values[shock] - values.zero : 0) - swap;
}

/** A credit-linked note is an exposure to two names. Cash is none. */
function exposuresOf(positions: readonly Position[]): PortfolioScr["exposures"] {
  const exposures: PortfolioScr["exposures"] = [];
  for (const [at, { type, issuer, value, sector, step, debt }] of positions.entries()) {
    if (type !== "cash") exposures.push({ at, issuer, value, step, sector: type === "property" ? "property" : sector });
    if (debt?.reference) exposures.push({ ...debt.reference, at, issuer: debt.reference.name, value });
  }
  return exposures;
}

/** The list of SCR_MARKET, with the portfolio's value and duration and both interest charges. */
export function portfolioItems({ positions }: Book, { charges, scr }: PortfolioScr): [string, number][] {
  const value = sum(pluck(positions, "value"));
  return [
    ["Market value", value],
    ["Modified duration", sum(positions.map((position) => position.value * modifiedDuration(position))) / value],
    ["Interest up", charges["Interest up"]],
    ["Interest down", charges["Interest down"]],
    ...marketItems(scr),
  ];
}
