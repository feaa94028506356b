// What one holding loses under the shocks.
import type { Curve } from "../../../curves/curve";
import { isExempt, isSecuritisation } from "../../../law/creditQuality";
import { NARROWING, pegBetween } from "../../../law/parameters/assets";
import { MARKET } from "../../../law/parameters/market";
import { WIDENING } from "../../../law/parameters/spread";
import type { ParameterDefinition, Regime } from "../../../law/regime";
import { flatHazard, STANDARD_LGD } from "../../../pricing/cds";
import { cdsValueAt, modelValue, movesWithRates } from "../../../pricing/derivatives/model";
import type { Cds, Model } from "../../../pricing/derivatives/model";
import { isUnitLinked } from "../../../pricing/funds/holding";
import type { Holding } from "../../../pricing/funds/holding";
import { BASIS_POINT } from "../../../pricing/portfolio/exposures";
import { repriced, repricedTwice, yearsOf } from "../../../pricing/positions/debt";
import type { PricedDebt } from "../../../pricing/positions/debt";
import { creditExposure, isDerivative, modifiedDuration, spreadDuration } from "../../../pricing/positions/position";
import type { Position } from "../../../pricing/positions/position";
import type { Security } from "../../../pricing/securities/security";
import { equityFall } from "../equityRisk";
import { spreadFactor } from "../spreadRisk";
import { curvesOf } from "./portfolio";
import type { BookTerms, Losses } from "./portfolio";

// prettier-ignore
function noLosses(): Losses {
  return {
    up: 0, down: 0, counterUp: 0, counterDown: 0,
    equity1: 0, equity2: 0, infrastructure: 0, infrastructureCorporate: 0, property: 0,
    spread: 0, securitisation: 0, reference: 0, cover: 0, rise: 0, fall: 0,
    exposure: 0, counterExposure: 0, valueTimesDuration: 0,
  };
}

/** Part by part, since a loop over their names takes longer than the pricing. */
// prettier-ignore
function scale(losses: Losses, by: number): void {
  losses.up *= by; losses.down *= by; losses.counterUp *= by; losses.counterDown *= by;
  losses.equity1 *= by; losses.equity2 *= by; losses.infrastructure *= by; losses.infrastructureCorporate *= by;
  losses.property *= by; losses.spread *= by; losses.securitisation *= by; losses.reference *= by;
  losses.rise *= by; losses.fall *= by;
  losses.exposure *= by; losses.counterExposure *= by; losses.valueTimesDuration *= by;
}

/** A CDS's are those of all of it, until `creditDerivatives` has seen what it covers. */
export function lossesOf(holding: Holding, book: BookTerms): Losses {
  const { position, stake } = holding;
  const losses = noLosses();
  losses.valueTimesDuration = position.value * modifiedDuration(position);
  if (isDerivative(position)) losses.valueTimesDuration = lossPerUnitOfRate(position, book);
  if (!isUnitLinked(holding)) addShocks(losses, position, book);
  if (stake) scale(losses, stake.scale);
  return losses;
}

function addShocks(losses: Losses, position: Position, book: BookTerms): void {
  const { type, value, debt, model, equityClass } = position;
  losses.exposure = value;
  if (debt) addDebtShocks(losses, position, debt, book);
  if (model) addModelShocks(losses, position, model, book);
  if (equityClass) losses[equityClass] = equityLoss(position, book);
  if (type === "property") losses.property = value * book.regime.value(MARKET.property);
  const exposed = creditExposure(position);
  if (!exposed) return;
  const charge = exposed * spreadFactor(position, spreadDuration(position), book.regime);
  if (isSecuritisation(position.sector)) losses.securitisation = charge;
  else losses.spread = charge;
}

function addDebtShocks(losses: Losses, { value, currency }: Position, debt: PricedDebt, book: BookTerms): void {
  const { curves, discounts } = curvesOf(currency, book);
  const prices = repricedTwice(debt, discounts.up, discounts.down);
  losses.up = value - (debt.notional * prices.up) / 100;
  losses.down = value - (debt.notional * prices.down) / 100;
  const security = widened(debt, curves.zero, book.regime);
  if (security)
    losses.reference = Math.max(value - (debt.notional * repriced({ ...debt, security }, discounts.zero)) / 100, 0);
}

/** A credit-linked note with its reference name's CDS spread widened (DR Art. 179); undefined if that name is exempt (Art. 180(9)). */
export function widened({ security, reference }: PricedDebt, curve: Curve, regime: Regime): Security | undefined {
  if (!reference || isExempt(reference.sector)) return undefined;
  const hazard = flatHazard(reference.cds + regime.value(WIDENING[reference.step]), yearsOf(security), curve);
  return { ...security, terms: { type: "cln", hazard, lgd: STANDARD_LGD } };
}

function addModelShocks(losses: Losses, { currency, counterLeg }: Position, model: Model, book: BookTerms): void {
  if (model.kind === "shares") return;
  const { curves } = curvesOf(currency, book);
  const before = modelValue(model, curves.zero);
  if (model.kind === "cds") {
    if (isExempt(model.reference.sector)) return;
    const { rise, fall } = shockedSpreads(model, book.regime);
    losses.rise = before - cdsValueAt(rise, model, curves.zero);
    losses.fall = before - cdsValueAt(fall, model, curves.zero);
    return;
  }
  losses.up = before - modelValue(model, curves.up);
  losses.down = before - modelValue(model, curves.down);
  if (!counterLeg) return;
  const counter = curvesOf(counterLeg.currency, book).curves;
  losses.exposure = before;
  losses.counterExposure = modelValue(counterLeg, counter.zero);
  losses.counterUp = losses.counterExposure - modelValue(counterLeg, counter.up);
  losses.counterDown = losses.counterExposure - modelValue(counterLeg, counter.down);
}

/** DR Art. 179(1). */
export function shockedSpreads({ spread, reference }: Cds, regime: Regime): Record<"rise" | "fall", number> {
  return { rise: spread + regime.value(WIDENING[reference.step]), fall: spread * (1 - regime.value(NARROWING)) };
}

function equityLoss(position: Position, book: BookTerms): number {
  const { value, debt, model, currency } = position;
  const fall = equityFall(position, book.symmetricAdjustment, book.regime);
  if (position.type === "convertible" && position.delta !== undefined) return position.delta * value * fall;
  if (debt) return value - (debt.notional * repriced(debt, curvesOf(currency, book).discounts.zero, 1 - fall)) / 100;
  if (!model) return value * fall;
  if (model.kind === "shares") return model.notional * fall;
  const { zero } = curvesOf(currency, book).curves;
  return modelValue(model, zero) - modelValue(model, zero, fall);
}

/** A derivative's loss for one basis point, times 10,000. */
function lossPerUnitOfRate({ model, currency, counterLeg }: Position, book: BookTerms): number {
  function lossOn(leg: Model, legCurrency: string): number {
    const { curves, nudged } = curvesOf(legCurrency, book);
    return (modelValue(leg, curves.zero) - modelValue(leg, nudged)) / BASIS_POINT;
  }
  if (!model || !movesWithRates(model)) return 0;
  return lossOn(model, currency) + (counterLeg ? lossOn(counterLeg, counterLeg.currency) : 0);
}

/** DR Art. 188. */
export function currencyShockOf(currency: string, reporting: string): ParameterDefinition {
  return pegBetween(currency, reporting) ?? MARKET.currency;
}

/** 0 for the reporting currency. */
export function currencyFactor(currency: string, { reporting, regime }: BookTerms): number {
  return currency === reporting ? 0 : regime.value(currencyShockOf(currency, reporting));
}
