// A derivative in a Tripartite Template.
import { isNoName } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import { isInEeaOrOecd } from "../../law/memberStates";
import { listingOfCic } from "../positions/cic";
import { toCic } from "../positions/classInput";
import type { PositionType } from "../positions/position";
import { TPT } from "./tptColumns";
import type { TptRow } from "./tptColumns";
import {
  dateIn,
  exact,
  isFilled,
  isListedInOecd,
  nominalOf,
  PERCENT,
  rateCell,
  ratingIn,
  translateRates,
} from "./tptCellsInput";
import type { Cells, TptTerms } from "./tptCellsInput";

/** The exposure alone gives the direction: funds differ in the signs of their nominal amounts. */
export function translateDerivative(
  row: TptRow,
  cells: Cells,
  terms: TptTerms,
  type: PositionType,
  legs: readonly TptRow[],
): void {
  if (!isFilled(row, TPT.exposure))
    row.refuse("a derivative needs its exposure, which gives its direction.", TPT.exposure);
  const exposure = row.number(TPT.exposure, AMOUNT);
  const isOnNominal = type === "swap" || type === "swaption" || type === "cds";
  if (isOnNominal && !nominalOf(row, terms)) row.refuse("it is needed, but empty.", TPT.nominal);
  if (isOnNominal && !exposure && type !== "swaption") row.refuse("0 gives the contract no direction.", TPT.exposure);
  const notional = isOnNominal ? Math.sign(exposure) * nominalOf(row, terms) : exposure;
  cells.Notional = exact(notional);
  cells.Maturity = dateIn(row, TPT.maturity);
  if (type === "swap") translateSwapLeg(row, cells, terms, legs);
  if (type === "bond future" && row.has(TPT.duration)) cells.Duration = Math.abs(row.number(TPT.duration, AMOUNT));
  if (type === "equity future" || type === "equity option") translateUnderlyingShares(row, cells, terms);
  if (type === "equity option") translateOption(row, cells, notional, ["call", "put"], 1);
  if (type === "swaption") translateSwaption(row, cells, notional);
  if (type === "cds") translateCds(row, cells);
  if (type === "fx forward" && legs.every((leg) => currencyOf(leg) === terms.paidCurrency))
    row.refuse(
      `the forward has no leg in another currency than ${terms.paidCurrency}. Give each leg a row, with one code in column 16.`,
      TPT.currency,
    );
}

function translateSwapLeg(row: TptRow, cells: Cells, terms: TptTerms, legs: readonly TptRow[]): void {
  if (row.has(TPT.contract) && legs.some((leg) => currencyOf(leg) !== currencyOf(row)))
    row.refuse(
      "the swap's legs are in two currencies. Give each the Type fx forward, in a further column.",
      TPT.currency,
    );
  terms.leg = row.choice(TPT.rateType, { fixed: [], floating: ["variable"] });
  if (terms.leg === "fixed" && !isFilled(row, TPT.coupon)) row.refuse("a fixed leg needs its rate.", TPT.coupon);
  translateRates(row, cells, terms.leg === "floating");
  cells.Frequency = row.cell(TPT.frequency);
  cells.Start = dateIn(row, TPT.start);
}

function translateUnderlyingShares(row: TptRow, cells: Cells, terms: TptTerms): void {
  const cic = row.has(TPT.underlyingCic) ? row.read(TPT.underlyingCic, toCic) : "";
  const listing = listingOfCic(cic);
  const isType1 = isListedInOecd(row, TPT.underlyingListing) ?? (listing ? isInEeaOrOecd(listing) : undefined);
  cells.Country = row.cell(TPT.underlyingCountry);
  if (isType1 !== undefined) terms.equityClass = isType1 ? "equity1" : "equity2";
}

/** `kinds` are the option that gains with the underlying, and the one that loses. A negative value shows it written. */
function translateOption(row: TptRow, cells: Cells, exposure: number, kinds: [string, string], delta: number): void {
  const held = row.number(TPT.value, AMOUNT) < 0 ? -1 : 1;
  cells.Notional = exact(held * Math.abs(exposure));
  cells.Option = kinds[held * exposure < 0 ? 1 : 0];
  cells.Delta = exact(delta);
}

function translateSwaption(row: TptRow, cells: Cells, notional: number): void {
  if (!isFilled(row, TPT.delta)) row.refuse("a swaption needs its delta.", TPT.delta);
  translateOption(
    row,
    cells,
    notional,
    ["receiver", "payer"],
    row.number(TPT.delta, { min: -1, max: 1, fraction: true }),
  );
  cells.Start = row.date(TPT.maturity);
  cells.Maturity = row.date(TPT.underlyingMaturity);
  cells.Frequency = row.cell(row.has(TPT.frequency) ? TPT.frequency : TPT.underlyingFrequency);
  if (row.has(TPT.coupon)) return translateRates(row, cells, false);
  // Funds give the strike in percent or as a decimal.
  const strike = row.number(TPT.strike, { ...PERCENT, zeroIsSuspect: true });
  cells.Coupon = rateCell(Math.abs(strike) > 0.2 ? strike / 100 : strike);
}

function translateCds(row: TptRow, cells: Cells): void {
  cells.Reference = isNoName(row.cell(TPT.underlyingIssuer)) ? cells.ID : row.cell(TPT.underlyingIssuer);
  cells["Reference rating"] = ratingIn(row, TPT.underlyingStep);
  if (row.has(TPT.coupon)) translateRates(row, cells, false);
}

function currencyOf(row: TptRow): string {
  return String(row.cell(TPT.currency)).trim().toUpperCase();
}

const HEDGE_STATUSES = { EPM: "no", N: "not rolled", Y: "rolled" } as const;
const ROLLING = { Y: ["yes"], N: ["no"], EPM: [] };

/** Of a derivative or a short position. Legs that share column 16 are one contract, which has the least favourable of their statuses. */
export function translateHedgeStatus(row: TptRow, cells: Cells, terms: TptTerms, legs: readonly TptRow[]): void {
  if (!row.table.has(TPT.rolling)) return;
  const isLeg = !isNoName(row.cell(TPT.contract));
  if (isLeg) terms.contract = String(row.cell(TPT.contract)).trim();
  const stating = (isLeg ? legs : [row]).filter((leg) => !isNoName(leg.cell(TPT.rolling)));
  const given: string[] = stating.map((leg) => leg.choice(TPT.rolling, ROLLING));
  cells["Hedge status"] = Object.entries(HEDGE_STATUSES).find(([code]) => given.includes(code))?.[1];
  if (cells["Hedge status"] === "not rolled") cells.Maturity ??= dateIn(row, TPT.maturity);
}
