// The terms and the quote of a row of debt, and its price.
import { isNoName } from "../../cells/cell";
import { AMOUNT, COUPON, RATE, SPREAD } from "../../cells/quantities";
import { YES_OR_NO } from "../../cells/values";
import { addMonths } from "../../core/dates";
import { show } from "../../core/text";
import type { Credit } from "../../law/creditQuality";
import { stepOf, toRating } from "../../law/creditQualityInput";
import { flatHazard, STANDARD_LGD } from "../cds";
import { conversionValue } from "../securities/options";
import type { Underlying } from "../securities/options";
import type { Schedule } from "../securities/schedule";
import { accruedInterest, impliedFixing } from "../securities/security";
import type { Security } from "../securities/security";
import {
  CDS_SPREAD,
  FREQUENCY,
  PARTICIPATION,
  PRICE,
  scheduleOf,
  SHARE_PRICE,
  VOLATILITY,
} from "../securities/securityInput";
import { assume, ASSUMED } from "./assumptions";
import { toSector } from "./classInput";
import { PERPETUAL_YEARS, priceDebt, yearsOf } from "./debt";
import type { Discounts, PricedDebt, Quote } from "./debt";
import type { Position } from "./position";
import type { PositionRow } from "./positionColumns";
import { isGiven, termsIn } from "./readingInput";
import type { ListTerms } from "./readingInput";

const FIXED = { type: "fixed" } as const;

/** Whether a model prices its bond part and its option together. */
export function isHybrid({ type, delta }: Position): boolean {
  return (type === "convertible" && delta === undefined) || type === "cln" || type === "eln";
}

export function floats(row: PositionRow, { type }: Position, reading: ListTerms): boolean {
  return type === "floater" || Boolean(termsIn(row, reading).floats);
}

export function readTerms(row: PositionRow, position: Position, reading: ListTerms): PricedDebt {
  const { type } = position;
  const { date } = reading;
  const frequency = row.optionalNumber("Frequency", FREQUENCY, 1);
  const endOfMonth = row.table.has("End of month") && row.choice("End of month", YES_OR_NO, "no") === "yes";
  const callDate = readCallDate(row, position, date);
  const maturity = position.maturity ?? addMonths(callDate ?? date, 12 * PERPETUAL_YEARS);
  const schedule = scheduleOf(date, maturity, frequency, row.place("Maturity"), endOfMonth);
  // Past the curve's end, a perpetual is discounted at the last forward rate.
  const on = reading.curveOf(row, position.currency, type === "perpetual" ? 0 : yearsOf({ schedule }));
  const coupon = readCoupon(row, position);
  const reference = type === "cln" ? readNoteReference(row, reading) : undefined;
  const terms = floats(row, position, reading)
    ? floatingTerms(row, schedule, frequency, on)
    : fixedTerms(row, position, reference && flatHazard(reference.cds, yearsOf({ schedule }), on.curve));
  const security = { schedule, coupon, frequency, terms };
  const called =
    callDate !== undefined && callDate > date && callDate < maturity
      ? { ...security, schedule: scheduleOf(date, callDate, frequency, row.place("Call date"), endOfMonth) }
      : undefined;
  const notional = row.number("Notional", AMOUNT);
  const quote = readQuote(row, position, notional);
  if (position.currency !== reading.reporting && !reading.isTpt) doubtForeignNotional(row, position, quote);
  const debt = priceDebt(security, called, notional, quote, on) ?? refuseQuote(row, quote);
  if (type === "index-linked") scaleToMarketValue(row, position, debt);
  else checkAgainstMarketValue(row, debt);
  if (terms.type === "convertible") checkAgainstShares(row, debt, terms.underlying);
  if (terms.type === "floater") debt.impliedFixing = !row.has("Fixing");
  if (type === "perpetual") debt.perpetualFrom = callDate === undefined ? "valuation date" : "Call date";
  if (reference) debt.reference = { ...reference, group: reading.names.groupOf(reference.name) };
  return debt;
}

function readCallDate(row: PositionRow, position: Position, date: number): number | undefined {
  const isCallable = position.type === "callable";
  if (!isCallable && !isGiven(row, "Call date")) return undefined;
  if (isHybrid(position)) {
    assume(position, ASSUMED.hybridCall);
    return undefined;
  }
  const callDate = row.date("Call date");
  if (isCallable && callDate <= date) assume(position, ASSUMED.pastCall);
  return callDate;
}

function readCoupon(row: PositionRow, { type }: Position): number {
  if (type !== "zero" && type !== "eln") return row.number("Coupon", COUPON);
  const coupon = row.optionalNumber("Coupon", COUPON, 0);
  return coupon && type === "zero" ? row.refuse("a zero has none. Give it the Type fixed.", "Coupon") : coupon;
}

function floatingTerms(row: PositionRow, schedule: Schedule, frequency: number, on: Discounts): Security["terms"] {
  const fixing = row.optionalNumber("Fixing", COUPON) ?? impliedFixing(schedule, frequency, on.discount);
  return { type: "floater", fixing };
}

/** `hazard` is that of a credit-linked note's reference name. */
function fixedTerms(row: PositionRow, position: Position, hazard = 0): Security["terms"] {
  const { type } = position;
  if (!isHybrid(position)) return FIXED;
  if (type === "cln") return { type, hazard, lgd: STANDARD_LGD };
  if (type === "convertible") return { type, underlying: readUnderlying(row) };
  const underlying = readUnderlying(row);
  return { type: "eln", underlying, participation: row.optionalNumber("Participation", PARTICIPATION, 1) };
}

function readQuote(row: PositionRow, position: Position, notional: number): Quote {
  if (row.has("Price")) return { kind: "price", level: row.number("Price", PRICE) };
  if (row.has("CDS")) return { kind: "cds", level: row.number("CDS", CDS_SPREAD) };
  if (row.has("Spread")) return { kind: "spread", level: row.number("Spread", SPREAD) };
  if (row.has("Market value")) return { kind: "dirty", level: (100 * row.number("Market value", AMOUNT)) / notional };
  if (position.sector !== "government")
    row.refuse('give its Price, CDS or Spread, or its Market value. For a spread of nothing, enter the text "0%".');
  assume(position, ASSUMED.noSpread);
  return { kind: "spread", level: row.optionalNumber("Spread", RATE, 0) };
}

/** Per 100. Custodians convert a bond's value, but seldom its nominal amount, and a spread would absorb the exchange rate. */
const USUAL_PRICES = { least: 60, most: 140 };

function doubtForeignNotional(row: PositionRow, position: Position, { kind, level }: Quote): void {
  if (kind !== "dirty") return;
  assume(position, ASSUMED.foreignNotional);
  if (level < USUAL_PRICES.least || level > USUAL_PRICES.most)
    row.table.argument.warn(
      "a foreign bond's Market value is far from its Notional. Both must be in the reporting currency.",
    );
}

function refuseQuote(row: PositionRow, { kind, level }: Quote): never {
  if (kind === "dirty")
    row.refuse(
      `it is ${show(level)} per 100 of Notional, which no spread fits. Give both in one unit, with one sign.`,
      "Market value",
    );
  const header = ({ price: "Price", cds: "CDS", spread: "Spread" } as const)[kind];
  return row.refuse(`no spread and yield fit ${show(level)}. Prices are clean, per 100.`, header);
}

/** Its terms and price are real, and its Market value has the indexation. */
function scaleToMarketValue(row: PositionRow, position: Position, debt: PricedDebt): void {
  if (!row.has("Market value")) return assume(position, ASSUMED.indexed);
  const indexed = (100 * row.number("Market value", AMOUNT)) / debt.dirty;
  if (!(indexed / debt.notional > 0)) row.refuse("it must have the sign of the Notional.", "Market value");
  debt.notional = indexed;
  debt.isScaled = true;
}

/** Prices and values from one source agree to within this share, clean or dirty. */
const VALUE_TOLERANCE = 0.01;

function checkAgainstMarketValue(row: PositionRow, { notional, dirty, security, quote }: PricedDebt): void {
  if (quote.kind === "dirty" || !row.has("Market value")) return;
  const stated = row.number("Market value", AMOUNT);
  row.table.note("Market value", row.index, "");
  const values = [dirty, dirty - accruedInterest(security)].map((price) => (notional * price) / 100);
  if (values.some((value) => Math.abs(stated / value - 1) <= VALUE_TOLERANCE)) return;
  if (quote.kind === "price")
    row.refuse(
      `${show(stated)} contradicts the ${values[0].toFixed(2)} that Notional and Price give. Give both amounts in the reporting currency, and the price per 100.`,
      "Market value",
    );
  row.table.argument.warn("a bond's Market value is over 1% from its value at the CDS or Spread given, which is used.");
}

function checkAgainstShares(row: PositionRow, { dirty, quote }: PricedDebt, underlying: Underlying): void {
  const shares = conversionValue(underlying);
  if (dirty >= shares || quote.kind === "cds" || quote.kind === "spread") return;
  const header = quote.kind === "price" ? "Price" : "Market value";
  row.refuse(`${show(quote.level)} is less than the ${show(shares)} that its shares are worth.`, header);
}

export function readUnderlying(row: PositionRow): Underlying {
  return {
    price: row.number("Share price", SHARE_PRICE),
    strike: row.number("Strike", SHARE_PRICE),
    volatility: row.number("Volatility", VOLATILITY),
    dividendYield: row.optionalNumber("Dividend yield", COUPON, 0),
  };
}

export function readReference(row: PositionRow, { names }: ListTerms): Credit & { name: string } {
  if (isNoName(row.cell("Reference"))) row.refuse("it needs its reference name.", "Reference");
  return {
    name: names.referenceNamed(row.text("Reference")),
    sector: row.has("Reference sector") ? row.read("Reference sector", toSector) : "corporate",
    step: stepOf(row.read("Reference rating", toRating)),
  };
}

function readNoteReference(row: PositionRow, reading: ListTerms): PricedDebt["reference"] {
  return { ...readReference(row, reading), cds: row.number("Reference CDS", { ...CDS_SPREAD, zeroIsSuspect: true }) };
}
