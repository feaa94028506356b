// Debt with terms: its spread, its price and its durations.
import { toSerial } from "../../core/dates";
import type { Curve } from "../../curves/curve";
import type { Credit } from "../../law/creditQuality";
import { flatHazard, STANDARD_LGD } from "../cds";
import { DAYS_A_YEAR } from "../securities/schedule";
import type { Discounting } from "../securities/schedule";
import { accruedInterest, debtPayments, dirtyPrice, equityPart, impliedSpread } from "../securities/security";
import type { Security } from "../securities/security";

/** What gives a security its spread: a clean or a dirty price per 100, a CDS spread, or the spread itself. */
export interface Quote {
  kind: "price" | "dirty" | "cds" | "spread";
  level: number;
}

/** A bond part's yield as an intensity, and its modified durations. A floater's rate risk ends at its next reset. */
export interface AtYield {
  intensity: number;
  spreadDuration: number;
  rateDuration: number;
}

export interface PricedDebt extends AtYield {
  security: Security;
  notional: number;
  quote: Quote;
  spread: number;
  /** Per 100: with accrued interest, and of that the bond part. */
  dirty: number;
  bondPart: number;
  /** The same bond repaid at par on its call date. The debt is worth the lower of the two. */
  call?: AtYield & { security: Security };
  /** A floater's fixing was not given. */
  impliedFixing?: boolean;
  /** These come from the row's Spread duration and, for an index-linked bond, its Market value. */
  hasGivenDuration?: boolean;
  isScaled?: boolean;
  /** A perpetual's last day is counted from this. */
  perpetualFrom?: "Call date" | "valuation date";
  reference?: Credit & { name: string; group?: string; cds: number };
}

/** A currency's risk-free curve, and the same by day. */
export interface Discounts {
  curve: Curve;
  discount: Discounting;
}

export const PERPETUAL_YEARS = 100;
/** Templates give a perpetual a date in this year. */
export const NO_MATURITY = toSerial({ year: 9999, month: 1, day: 1 });

export function yearsOf({ schedule: { days } }: Pick<Security, "schedule">): number {
  return days[days.length - 1] / DAYS_A_YEAR;
}

/** Undefined if no spread or yield fits. */
export function priceDebt(
  security: Security,
  called: Security | undefined,
  notional: number,
  quote: Quote,
  on: Discounts,
): PricedDebt | undefined {
  const { discount } = on;
  const quoted = quotedPrice(quote, security);
  const spread =
    quoted === undefined ? quotedSpread(quote, security, on) : spreadAt(quoted, security, called, discount);
  if (spread === undefined) return undefined;
  const dirty = quoted ?? lowerPrice(security, called, discount, spread);
  const bondPart = dirty - equityPart(security, discount, spread);
  const toMaturity = atYield(security, bondPart, discount, spread);
  if (!toMaturity) return undefined;
  const { intensity, spreadDuration, rateDuration } = toMaturity;
  const debt: PricedDebt = {
    security,
    notional,
    quote,
    spread,
    dirty,
    bondPart,
    intensity,
    spreadDuration,
    rateDuration,
  };
  if (!called) return debt;
  const toCall = atYield(called, bondPart, discount, spread);
  if (!toCall) return undefined;
  debt.call = { ...toCall, security: called };
  if (dirtyPrice(called, discount, spread) < dirtyPrice(security, discount, spread))
    debt.rateDuration = toCall.rateDuration;
  return debt;
}

/** Per 100 with accrued interest, at the debt's own spread. `shock` multiplies the share price. */
export function repriced({ security, call, spread }: PricedDebt, discount: Discounting, shock?: number): number {
  return lowerPrice(security, call?.security, discount, spread, shock);
}

/** The same on two curves. A plain bond's payments are the same on both, and are worked out once. */
export function repricedTwice(debt: PricedDebt, up: Discounting, down: Discounting): Record<"up" | "down", number> {
  if (debt.call || debt.security.terms.type !== "fixed") return { up: repriced(debt, up), down: repriced(debt, down) };
  return debtPayments(debt.security, up).valuesOn(up, down, debt.spread);
}

function lowerPrice(
  security: Security,
  called: Security | undefined,
  discount: Discounting,
  spread: number,
  shock?: number,
): number {
  const price = dirtyPrice(security, discount, spread, shock);
  return called ? Math.min(price, dirtyPrice(called, discount, spread)) : price;
}

function quotedPrice({ kind, level }: Quote, security: Security): number | undefined {
  if (kind === "price") return level + accruedInterest(security);
  return kind === "dirty" ? level : undefined;
}

/** A CDS gives the spread LGD × hazard: recovery is a share of market value. */
function quotedSpread({ kind, level }: Quote, security: Security, { curve }: Discounts): number {
  return kind === "cds" ? STANDARD_LGD * flatHazard(level, yearsOf(security), curve) : level;
}

/** Both prices fall as the spread rises, so the lower one meets the quote at the lower spread. */
function spreadAt(
  price: number,
  security: Security,
  called: Security | undefined,
  discount: Discounting,
): number | undefined {
  const toMaturity = impliedSpread(security, discount, price);
  if (!called || toMaturity === undefined) return toMaturity;
  // Days before a call, a price a little above par is a spread below −100%, which is no mistake here.
  const toCall = debtPayments(called, discount).discounted(discount).solve(price)?.intensity;
  return Math.min(toMaturity, toCall ?? toMaturity);
}

function atYield(security: Security, value: number, discount: Discounting, spread: number): AtYield | undefined {
  const { days } = security.schedule;
  const guess = spread - Math.log(discount(days[days.length - 1])) / yearsOf(security);
  const solved = debtPayments(security, discount).solve(value, guess);
  if (!solved) return undefined;
  const { intensity, meanTime } = solved;
  const perYear = Math.exp(-intensity);
  const rateTime = security.terms.type === "floater" ? days[0] / DAYS_A_YEAR : meanTime;
  return { intensity, spreadDuration: meanTime * perYear, rateDuration: rateTime * perYear };
}
