// A row of debt: repriced from its terms, or else shocked by its duration.
import { AMOUNT } from "../../cells/quantities";
import type { Quantity } from "../../cells/quantities";
import { listed } from "../../core/text";
import { isSecuritisation, tableOf } from "../../law/creditQuality";
import { paymentOfDuration } from "../derivatives/model";
import { DAYS_A_YEAR } from "../securities/schedule";
import { assume, ASSUMED } from "./assumptions";
import { hasZerosForBlanks, readEquityClass } from "./classInput";
import { NO_MATURITY } from "./debt";
import { floats, isHybrid, readTerms } from "./debtTermsInput";
import type { Durations, Position } from "./position";
import type { PositionHeader, PositionRow } from "./positionColumns";
import { isGiven, termsIn } from "./readingInput";
import type { ListTerms } from "./readingInput";

export const DURATION: Quantity = { min: 0, max: 150, time: true };
export const DELTA: Quantity = { min: -1, max: 1, fraction: true };

/** Sets the position's value, and its `debt` or its `durations` and `model`. */
export function readDebt(row: PositionRow, position: Position, reading: ListTerms): void {
  const { type, sector } = position;
  if (type === "convertible" && !isGiven(row, "Share price")) readEquityPart(row, position, reading);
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

export function canBePriced(row: PositionRow, position: Position): boolean {
  return isGiven(row, "Duration") || !lackingTerms(row, position).length;
}

/** Of a convertible that has no terms for its option. Its debt is then priced as a fixed bond. */
function readEquityPart(row: PositionRow, position: Position, reading: ListTerms): void {
  const hasDelta = row.has("Delta") || (row.cell("Delta") === 0 && !hasZerosForBlanks(row));
  position.delta = hasDelta ? Math.abs(row.number("Delta", DELTA)) : row.optionalNumber("Delta", DELTA, 1);
  position.equityClass = termsIn(row, reading).equityClass ?? readEquityClass(row, position);
  assume(position, ASSUMED.convertible);
}

/** No CIC shows a floater. A filed duration does, since it ends at the next reset (EIOPA Q&A 1588). */
function seemsToFloat(row: PositionRow, position: Position, reading: ListTerms, duration: number): boolean {
  const { type, maturity } = position;
  const terms = termsIn(row, reading);
  const isKnownByCic = (!row.has("Type") || terms.hasCodedType) && terms.floats === undefined;
  if (!isKnownByCic || type === "convertible" || duration > 1) return false;
  if (maturity && maturity < NO_MATURITY) return duration < (maturity - reading.date) / DAYS_A_YEAR / 2;
  if (type !== "deposit" && tableOf(position) && !isGiven(row, "Spread duration")) assume(position, ASSUMED.undated);
  return false;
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
  const isStatedFloater = floats(row, position, reading);
  const isFloating = isStatedFloater || seemsToFloat(row, position, reading, rate);
  const terms =
    hasTerms && (isStatedFloater || !row.has("Market value")) ? readTerms(row, position, reading) : undefined;
  if (!terms && !row.has("Market value")) row.refuse("it is needed beside a Duration.", "Market value");
  position.value = terms ? (terms.notional * terms.dirty) / 100 : row.number("Market value", AMOUNT);
  position.model = paymentOfDuration(position.value, rate, reading.curveOf(row, position.currency, rate).curve);
  position.durations = { rate, terms, ...spreadDurationOf() };
  if (isFloating && !isStatedFloater) {
    assume(position, ASSUMED.floats);
    if (position.type === "fixed") position.type = "floater";
  }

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
