// A row of debt: repriced from its terms, or else shocked by its duration.
import { isNoName } from "../../cells/cell";
import { AMOUNT, COUPON, RATE, SPREAD } from "../../cells/quantities";
import type { Quantity } from "../../cells/quantities";
import { YES_OR_NO } from "../../cells/values";
import { addMonths } from "../../core/dates";
import { listed, show } from "../../core/text";
import { isSecuritisation, tableOf } from "../../law/creditQuality";
import type { Credit } from "../../law/creditQuality";
import { stepOf, toRating } from "../../law/creditQualityInput";
import { flatHazard, STANDARD_LGD } from "../cds";
import { paymentOfDuration } from "../derivatives/model";
import { conversionValue } from "../securities/options";
import type { Underlying } from "../securities/options";
import { DAYS_A_YEAR } from "../securities/schedule";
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
import { hasZerosForBlanks, toSector } from "./classInput";
import { PERPETUAL_YEARS, priceDebt, yearsOf } from "./debt";
import type { Discounts, PricedDebt, Quote } from "./debt";
import type { Durations, Position } from "./position";
import type { PositionHeader, PositionRow } from "./positionColumns";
import { isGiven } from "./readingInput";
import type { ListTerms } from "./readingInput";

export const DURATION: Quantity = { min: 0, max: 150, time: true };

/** Sets the position's value, and its `debt` or its `durations` and `model`. */
export function readDebt(row: PositionRow, position: Position, reading: ListTerms): void {
  const { type, sector } = position;
  const lacking = lackingTerms(row, position);
  const hasDuration = isGiven(row, "Duration") && !isHybrid(position);
  // These amortise or prepay, which their terms do not show (EIOPA Q&A 2370).
  const prefersDuration = hasDuration && (type === "loan" || type === "mortgage" || isSecuritisation(sector));
  if (type === "mortgage") assume(position, ASSUMED.mortgage);
  if (lacking.length && !hasDuration) {
    const alternative = isHybrid(position) ? "" : " Or give its Market value and Duration.";
    row.refuse(`it needs ${listed(lacking, "and")} to be priced.${alternative}`);
  }
  if (lacking.length) return readByDuration(row, position, reading, false);
  if (prefersDuration) return readByDuration(row, position, reading, true);
  const debt = readTerms(row, position, reading);
  if (isGiven(row, "Spread duration") && tableOf(position)) {
    debt.spreadDuration = row.number("Spread duration", DURATION);
    debt.hasGivenDuration = true;
  }
  position.debt = debt;
  if (isHybrid(position) && type !== "cln") position.equityClass = "equity1";
  position.value = (debt.notional * debt.dirty) / 100;
}

function isHybrid({ type }: Position): boolean {
  return type === "convertible" || type === "cln" || type === "eln";
}

function floats(row: PositionRow, { type }: Position, { tpt }: ListTerms): boolean {
  return type === "floater" || Boolean(tpt?.[row.at].floats);
}

function lackingTerms(row: PositionRow, { type }: Position): PositionHeader[] {
  const lacking: PositionHeader[] = [];
  if (!isGiven(row, "Notional")) lacking.push("Notional");
  if (type !== "perpetual" && !row.has("Maturity")) lacking.push("Maturity");
  if (type === "zero" || type === "eln" || row.has("Coupon")) return lacking;
  const canDoWithout = isGiven(row, "Duration") && row.has("Market value");
  if (row.isEmpty("Coupon") || (canDoWithout && hasZerosForBlanks(row))) lacking.push("Coupon");
  return lacking;
}

function readByDuration(row: PositionRow, position: Position, reading: ListTerms, hasTerms: boolean): void {
  const rate = row.number("Duration", DURATION);
  const isFloating = floats(row, position, reading);
  const terms = hasTerms && (isFloating || !row.has("Market value")) ? readTerms(row, position, reading) : undefined;
  if (!terms && !row.has("Market value")) row.refuse("it is needed beside a Duration.", "Market value");
  position.value = terms ? (terms.notional * terms.dirty) / 100 : row.number("Market value", AMOUNT);
  position.model = paymentOfDuration(position.value, rate, reading.curveOf(row, position.currency, rate).curve);
  position.durations = { rate, terms, ...spreadDurationOf() };

  /** A floater's is that of a fixed bond of its maturity (DR Art. 176(2), EIOPA Q&A 2855). */
  function spreadDurationOf(): Pick<Durations, "spread" | "spreadFrom"> {
    if (isGiven(row, "Spread duration"))
      return { spread: row.number("Spread duration", DURATION), spreadFrom: "Spread duration" };
    if (!isFloating || !tableOf(position)) return { spread: rate, spreadFrom: "Duration" };
    if (terms) return { spread: terms.spreadDuration, spreadFrom: "terms" };
    if (position.maturity) return { spread: (position.maturity - reading.date) / DAYS_A_YEAR, spreadFrom: "Maturity" };
    return row.refuse("a floater's Duration ends at its next reset. Give this, or its Maturity.", "Spread duration");
  }
}

function readTerms(row: PositionRow, position: Position, reading: ListTerms): PricedDebt {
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
  const reference = type === "cln" ? readNoteReference(row) : undefined;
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
  if (position.currency !== reading.reporting && !reading.tpt) doubtForeignNotional(row, position, quote);
  const debt = priceDebt(security, called, notional, quote, on) ?? refuseQuote(row, quote);
  if (type === "index-linked") scaleToMarketValue(row, position, debt);
  else checkAgainstMarketValue(row, debt);
  if (terms.type === "convertible") checkAgainstShares(row, debt, terms.underlying);
  if (terms.type === "floater") debt.impliedFixing = !row.has("Fixing");
  if (type === "perpetual") debt.perpetualFrom = callDate === undefined ? "valuation date" : "Call date";
  if (reference) debt.reference = { ...reference, group: reading.groupOf(reference.name) };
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
function fixedTerms(row: PositionRow, { type }: Position, hazard = 0): Security["terms"] {
  if (type === "cln") return { type, hazard, lgd: STANDARD_LGD };
  if (type === "convertible") return { type, underlying: readUnderlying(row) };
  if (type !== "eln") return { type: "fixed" };
  const underlying = readUnderlying(row);
  return { type, underlying, participation: row.optionalNumber("Participation", PARTICIPATION, 1) };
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

export function readReference(row: PositionRow): Credit & { name: string } {
  if (isNoName(row.cell("Reference"))) row.refuse("it needs its reference name.", "Reference");
  return {
    name: row.text("Reference"),
    sector: row.has("Reference sector") ? row.read("Reference sector", toSector) : "corporate",
    step: stepOf(row.read("Reference rating", toRating)),
  };
}

function readNoteReference(row: PositionRow): PricedDebt["reference"] {
  return { ...readReference(row), cds: row.number("Reference CDS", { ...CDS_SPREAD, zeroIsSuspect: true }) };
}
