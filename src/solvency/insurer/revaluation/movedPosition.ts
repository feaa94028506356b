// One position after the market has moved. It keeps its terms, spread, fixing, volatility and given durations.
import { InputError } from "../../../core/errors";
import type { Curve } from "../../../curves/curve";
import { flatHazard } from "../../../pricing/cds";
import { modelValue, paymentOfDuration } from "../../../pricing/derivatives/model";
import type { Model, Payment } from "../../../pricing/derivatives/model";
import { priceDebt, repriced, yearsOf } from "../../../pricing/positions/debt";
import type { Discounts, PricedDebt } from "../../../pricing/positions/debt";
import { spreadDuration } from "../../../pricing/positions/position";
import type { Position } from "../../../pricing/positions/position";
import type { Underlying } from "../../../pricing/securities/options";
import type { Security } from "../../../pricing/securities/security";
import type { InsurerHolding } from "../investments";
import { growth } from "./moves";
import type { Moves } from "./moves";

interface MarketChange {
  moves: Moves;
  reporting: string;
  /** A currency's basic curve: the one that the positions were priced on, and the one that now holds. */
  before(currency: string): Curve;
  after(currency: string): Discounts;
}

/** A CDS cannot pay less than nothing, however far spreads fall. */
const LEAST_CDS_SPREAD = 1e-6;

export function movedPosition(holding: InsurerHolding, change: MarketChange): Position {
  const { position } = holding;
  const { moves } = change;
  const spreadMove = spreadMoveOf(holding, moves);
  if (position.debt) return movedDebt(position, position.debt, spreadMove, change);
  if (position.durations) return movedByDuration(position, spreadMove, change);
  if (position.model) return movedContract(position, position.model, change);
  return {
    ...position,
    value: position.value * priceGrowth(position, moves) * exchangeGrowth(position.currency, change),
  };
}

/** What the insurer owes does not follow its own credit standing (Directive Art. 75(1)). */
function spreadMoveOf({ position, isPublic }: InsurerHolding, moves: Moves): number {
  return position.sector === "borrowing" ? 0 : (moves[isPublic ? "Government spreads" : "Corporate spreads"] ?? 0);
}

/** What debt loses if its spread moves, and nothing else. `curves` are those that it was priced on. */
export function lossFromSpreads(holding: InsurerHolding, moves: Moves, curves: ReadonlyMap<string, Discounts>): number {
  const { debt, value, currency } = holding.position;
  const move = spreadMoveOf(holding, moves);
  if (!move) return 0;
  if (!debt) return -value * Math.expm1(-move * spreadDuration(holding.position));
  const { discount } = curves.get(currency) as Discounts;
  const { security, call, spread, notional } = debt;
  return value - (notional * repriced({ security, call, spread: spread + move } as PricedDebt, discount)) / 100;
}

function priceGrowth({ equityClass, type }: Position, moves: Moves): number {
  if (equityClass) return growth(moves, "Equity");
  return type === "property" ? growth(moves, "Property") : 1;
}

function exchangeGrowth(currency: string, { moves, reporting }: MarketChange): number {
  return currency === reporting ? 1 : growth(moves, "Currency");
}

/** A convertible without terms for its shares follows them by its delta. */
function debtGrowth({ currency, delta = 0 }: Position, change: MarketChange): number {
  return exchangeGrowth(currency, change) * (1 + delta * (change.moves.Equity ?? 0));
}

function movedDebt(position: Position, debt: PricedDebt, spreadMove: number, change: MarketChange): Position {
  const on = change.after(position.currency);
  const reference = debt.reference && { ...debt.reference, cds: movedCdsSpread(debt.reference.cds, change) };
  const security = movedSecurity(debt.security, reference?.cds, on.curve, change);
  const notional = debt.notional * debtGrowth(position, change);
  const priced = priceDebt(
    security,
    debt.call?.security,
    notional,
    { kind: "spread", level: debt.spread + spreadMove },
    on,
  );
  if (!priced) throw new InputError(`${position.table}: ${position.id} has no yield after the move.`);
  priced.reference = reference;
  priced.hasGivenDuration = debt.hasGivenDuration;
  if (debt.hasGivenDuration) priced.spreadDuration = debt.spreadDuration;
  return { ...position, debt: priced, value: (notional * priced.dirty) / 100 };
}

function movedSecurity(security: Security, referenceSpread = 0, curve: Curve, change: MarketChange): Security {
  const { terms } = security;
  if (terms.type === "cln")
    return { ...security, terms: { ...terms, hazard: flatHazard(referenceSpread, yearsOf(security), curve) } };
  if (!("underlying" in terms)) return security;
  return { ...security, terms: { ...terms, underlying: movedUnderlying(terms.underlying, change) } };
}

function movedUnderlying(underlying: Underlying, { moves }: MarketChange): Underlying {
  return { ...underlying, price: underlying.price * growth(moves, "Equity") };
}

function movedCdsSpread(spread: number, { moves }: MarketChange): number {
  return Math.max(spread + (moves["Corporate spreads"] ?? 0), Math.min(spread, LEAST_CDS_SPREAD));
}

/** The one payment that stands for it is discounted anew, and then set again from the given duration. */
function movedByDuration(position: Position, spreadMove: number, change: MarketChange): Position {
  const { currency, model, durations } = position as Required<Position>;
  const { curve } = change.after(currency);
  const value = modelValue(model, curve) * Math.exp(-spreadMove * durations.spread) * debtGrowth(position, change);
  return { ...position, value, model: paymentOfDuration(value, durations.rate, curve) };
}

/** Its value changes as its model's does. A forward's two legs each follow their own currency. */
function movedContract(position: Position, model: Model, change: MarketChange): Position {
  const { currency, counterLeg } = position;
  const exchange = exchangeGrowth(currency, change);
  const moved = movedModel(model, exchange, change);
  if (counterLeg) {
    const movedLeg = { ...counterLeg, amount: counterLeg.amount * exchangeGrowth(counterLeg.currency, change) };
    const gains =
      gainOf(model, moved, currency, 1, change) + gainOf(counterLeg, movedLeg, counterLeg.currency, 1, change);
    return { ...position, model: moved, counterLeg: movedLeg, value: position.value + gains };
  }
  const value = exchange * position.value + gainOf(model, moved, currency, exchange, change);
  const isBondFuture = position.type === "bond future" && moved.kind === "payment";
  return { ...position, value, model: isBondFuture ? rolledFuture(moved, currency, change) : moved };
}

/** `exchange` restates the earlier value at the new exchange rate, so that the gain leaves that part out. */
function gainOf(model: Model, moved: Model, currency: string, exchange: number, change: MarketChange): number {
  if (model.kind === "shares" && moved.kind === "shares") return moved.notional - exchange * model.notional;
  return modelValue(moved, change.after(currency).curve) - exchange * modelValue(model, change.before(currency));
}

function movedModel(model: Model, exchange: number, change: MarketChange): Model {
  if (model.kind === "payment") return { ...model, amount: model.amount * exchange };
  const notional = model.notional * exchange;
  const onShares = notional * growth(change.moves, "Equity");
  switch (model.kind) {
    case "shares":
      return { ...model, notional: onShares };
    case "equity option":
      return { ...model, notional: onShares, underlying: movedUnderlying(model.underlying, change) };
    case "cds":
      return {
        ...model,
        notional,
        premium: model.premium ?? model.spread,
        spread: movedCdsSpread(model.spread, change),
        // If the spread was assumed, the record says so. The move starts from it, as from one that was quoted.
        source: "CDS",
      };
    default:
      return { ...model, notional };
  }
}

/** The bond under a future has a new value, and the duration that it was given: years = duration × (1 + zero rate). */
function rolledFuture(payment: Payment, currency: string, change: MarketChange): Payment {
  const before = change.before(currency);
  const { curve } = change.after(currency);
  let duration = payment.years;
  for (let pass = 0; pass < 20; pass++) duration = payment.years / (1 + before.zero(duration));
  return paymentOfDuration(modelValue(payment, curve), duration, curve);
}
