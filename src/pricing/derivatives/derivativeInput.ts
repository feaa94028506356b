// A row of a derivative. Its Market value is its fair value, and its Notional what it is written on.
import { AMOUNT, COUPON } from "../../cells/quantities";
import { isoDate } from "../../core/dates";
import { show } from "../../core/text";
import type { Curve } from "../../curves/curve";
import { isExempt, UNRATED } from "../../law/creditQuality";
import { spreadAtValue } from "../cds";
import { assume, ASSUMED } from "../positions/assumptions";
import { readCic, readEquityClass } from "../positions/classInput";
import { DELTA, DURATION } from "../positions/debtInput";
import { readReference, readUnderlying } from "../positions/debtTermsInput";
import type { Position } from "../positions/position";
import type { PositionRow } from "../positions/positionColumns";
import { isGiven, termsIn } from "../positions/readingInput";
import type { ListTerms } from "../positions/readingInput";
import { DAYS_A_YEAR } from "../securities/schedule";
import { CDS_SPREAD, FREQUENCY, VOLATILITY } from "../securities/securityInput";
import { annuityOf, ASSUMED_CDS_SPREAD, forwardSwapRate, modelValue, paymentOfDuration, swapTerms } from "./model";
import type { Cds, Model, SwapTerms } from "./model";

/** Above this, a swaption's volatility must be lognormal. */
const HIGHEST_NORMAL_VOLATILITY = 0.05;

const HIGHEST_IMPLIED_COUPON = 1;

const OPTIONS_BY_CIC: Record<string, "call" | "put" | undefined> = { B1: "call", C1: "put" };

/** A row being read, with what every kind of derivative needs. */
interface Contract {
  row: PositionRow;
  position: Position;
  reading: ListTerms;
  notional: number;
}

const READERS: Record<string, (contract: Contract) => Model> = {
  swap: readSwap,
  "fx forward": readForward,
  "equity future": readEquityFuture,
  "bond future": readBondFuture,
  "equity option": readEquityOption,
  swaption: readSwaption,
  cds: readCds,
};

/** Sets the position's value and its `model`. */
export function readDerivative(row: PositionRow, position: Position, reading: ListTerms): void {
  const { type } = position;
  if (!row.has("Notional")) row.refuse("a derivative needs it. If it is sold or written, it is negative.", "Notional");
  const contract = { row, position, reading, notional: row.number("Notional", AMOUNT) };
  const stated = row.optionalNumber("Market value", AMOUNT);
  const isLinear = type === "swap" || type === "fx forward";
  if (isLinear && !reading.isTpt && stated && Math.abs(stated) === Math.abs(contract.notional))
    row.refuse("it equals the Notional. Give the contract's fair value, or leave it empty.", "Market value");
  if (!isLinear && type !== "swaption") assume(position, ASSUMED.underlyingName);
  position.value = stated ?? 0;
  position.notional = contract.notional;
  const model = READERS[type](contract);
  position.model = model;
  if (stated !== undefined) return;
  const hasFairValue = model.kind !== "payment" && model.kind !== "shares" && position.delta === undefined;
  position.valueFrom = hasFairValue ? "model" : "nothing";
  if (hasFairValue) position.value = modelValue(model, curveToMaturity(contract));
}

function yearsToMaturity({ row, position, reading }: Contract): number {
  return ((position.maturity ?? row.date("Maturity")) - reading.date) / DAYS_A_YEAR;
}

function curveToMaturity(contract: Contract, currency = contract.position.currency): Curve {
  return contract.reading.curveOf(contract.row, currency, yearsToMaturity(contract)).curve;
}

function readSwapTerms(contract: Contract): SwapTerms {
  const { row, position, reading, notional } = contract;
  const curve = curveToMaturity(contract);
  const maturity = row.date("Maturity");
  const start = isGiven(row, "Start") ? row.date("Start") : reading.date;
  if (start >= maturity) row.refuse(`${isoDate(start)} is not before the swap's Maturity.`, "Start");
  const isImplied = termsIn(row, reading).impliesCoupon;
  const coupon = isImplied ? 0 : row.number("Coupon", { ...COUPON, zeroIsSuspect: true });
  const terms = swapTerms(reading.date, start, maturity, coupon, row.optionalNumber("Frequency", FREQUENCY, 1));
  if (!isImplied) return terms;
  terms.coupon = forwardSwapRate(terms, curve) + position.value / notional / annuityOf(terms, curve);
  if (!(Math.abs(terms.coupon) < HIGHEST_IMPLIED_COUPON))
    row.refuse("no likely fixed rate gives it. Check it against the Notional, or add the Coupon.", "Market value");
  position.hasImpliedCoupon = true;
  return terms;
}

function readSwap(contract: Contract): Model {
  const { row, reading, notional } = contract;
  const { leg } = termsIn(row, reading);
  const fixing = leg === "floating" ? row.optionalNumber("Fixing", COUPON, 0) : 0;
  return { kind: "swap", notional, terms: readSwapTerms(contract), leg, fixing };
}

/** The Notional is received in its Currency. The other leg is whatever makes up the Market value. */
function readForward(contract: Contract): Model {
  const { row, position, reading, notional } = contract;
  const currency = termsIn(row, reading).paidCurrency ?? reading.reporting;
  if (!reading.isTpt && position.currency === currency) assume(position, ASSUMED.homeForward);
  const years = yearsToMaturity(contract);
  const rest = position.value - notional * curveToMaturity(contract).discount(years);
  const amount = rest / curveToMaturity(contract, currency).discount(years);
  position.counterLeg = { kind: "payment", amount, years, currency };
  return { kind: "payment", amount: notional, years };
}

function classifyShares({ row, position, reading }: Contract): void {
  position.equityClass = termsIn(row, reading).equityClass ?? readEquityClass(row, position);
}

function readEquityFuture(contract: Contract): Model {
  classifyShares(contract);
  return { kind: "shares", notional: contract.notional };
}

function readBondFuture({ row, position, reading, notional }: Contract): Model {
  if (!isGiven(row, "Duration")) row.refuse("a bond future needs that of the bond under it.", "Duration");
  const duration = row.number("Duration", DURATION);
  assume(position, ASSUMED.sensitivity);
  return paymentOfDuration(notional, duration, reading.curveOf(row, position.currency, duration).curve);
}

function readEquityOption(contract: Contract): Model {
  const { row, notional } = contract;
  classifyShares(contract);
  const coded = row.has("Option") ? undefined : OPTIONS_BY_CIC[readCic(row)?.slice(-2) ?? ""];
  const sign = row.choice("Option", { call: ["C"], put: ["P"] }, coded) === "call" ? 1 : -1;
  if (!isGiven(row, "Volatility")) return { kind: "shares", notional: byDelta(contract, sign) };
  curveToMaturity(contract);
  return { kind: "equity option", notional, sign, underlying: readUnderlying(row), years: yearsToMaturity(contract) };
}

function readSwaption(contract: Contract): Model {
  const { row, notional } = contract;
  const sign = row.choice("Option", { payer: ["pay"], receiver: ["receive"] }) === "payer" ? 1 : -1;
  if (!isGiven(row, "Start")) row.refuse("a swaption needs its expiry, on which the swap starts.", "Start");
  const terms = readSwapTerms(contract);
  if (!isGiven(row, "Volatility")) return { kind: "swap", notional: byDelta(contract, -sign), terms, fixing: 0 };
  const volatility = row.number("Volatility", VOLATILITY);
  if (volatility > HIGHEST_NORMAL_VOLATILITY)
    row.refuse(
      `${show(volatility)} is no normal volatility. Give one such as 80 bp, or a Delta instead.`,
      "Volatility",
    );
  return { kind: "swaption", notional, sign, terms, volatility };
}

/** The notional of the underlying that an option stands for. */
function byDelta({ row, position, notional }: Contract, sign: number): number {
  if (!row.has("Delta")) row.refuse("an option needs its Volatility, or else its Delta.");
  position.delta = sign * Math.abs(row.number("Delta", DELTA));
  assume(position, notional < 0 ? ASSUMED.writtenByDelta : ASSUMED.sensitivity);
  return position.delta * notional;
}

function readCds(contract: Contract): Model {
  const { row, position, notional } = contract;
  const reference = readReference(row, contract.reading);
  const years = yearsToMaturity(contract);
  const premium = row.optionalNumber("Coupon", COUPON);
  const { spread, source } = readCdsSpread(contract, premium, curveToMaturity(contract));
  if (source === "assumed") assume(position, ASSUMED.cdsSpread);
  if (reference.step === UNRATED && !isExempt(reference.sector)) assume(position, ASSUMED.unratedReference);
  return { kind: "cds", notional, years, spread, source, premium, reference, place: row.place("CDS").describe() };
}

function readCdsSpread(contract: Contract, premium: number | undefined, curve: Curve): Pick<Cds, "spread" | "source"> {
  const { row, position, notional } = contract;
  const header = row.has("CDS") ? "CDS" : "Reference CDS";
  if (row.has(header)) return { spread: row.number(header, CDS_SPREAD), source: header };
  if (premium === undefined || !row.has("Market value")) return { spread: ASSUMED_CDS_SPREAD, source: "assumed" };
  const spread = spreadAtValue(position.value / notional, premium, yearsToMaturity(contract), curve);
  if (spread !== undefined) return { spread, source: "implied" };
  return row.refuse(
    "no spread fits it at this Coupon. A positive Notional sells protection. Check the signs, or give its CDS spread.",
    "Market value",
  );
}
