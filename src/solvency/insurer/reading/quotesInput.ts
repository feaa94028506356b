// The sheet `quotes`: what each currency's 2027 curve is extrapolated from.
import { Argument } from "../../../cells/argument";
import { ADJUSTMENT, COUPON_FREQUENCY, MATURITY, QUOTE, RATE, SHARE } from "../../../cells/quantities";
import type { Quantity } from "../../../cells/quantities";
import { names } from "../../../cells/tables/layout";
import type { Row } from "../../../cells/tables/row";
import { Table } from "../../../cells/tables/table";
import { MATURITY_NAMES } from "../../../cells/tables/timeNames";
import { toCurrency } from "../../../cells/values";
import { groupBy } from "../../../core/arrays";
import { isoDate } from "../../../core/dates";
import { InputError } from "../../../core/errors";
import { show } from "../../../core/text";
import { bootstrap } from "../../../curves/bootstrap";
import { readLlfrWeights } from "../../../curves/extrapolation/llfrWeightsInput";
import type { PublishedRates, QuotedRates } from "../curves/rates";
import { hasOnlyHeaders } from "./sheetsInput";

export const QUOTES_LAYOUT = {
  strict: true,
  required: ["Currency", "Date", "Maturity", "Rate", "Weight", "UFR"],
  optional: ["Coupon freq", "CRA"],
  usualNames: {
    Currency: names("Ccy"),
    Date: names("Valuation date, Reference date, As of"),
    Maturity: MATURITY_NAMES,
    Rate: names("Quote, Market rate"),
    Weight: names("LLFR weight, Weights"),
    UFR: names("Ultimate forward rate"),
    "Coupon freq": names("Coupon frequency, Frequency, Coupons a year"),
    CRA: names("Credit risk adjustment"),
  },
  shares: ["Weight"],
  id: "Currency",
} as const;

type QuoteRow = Row<(typeof QUOTES_LAYOUT)["required" | "optional"][number]>;

export function readQuotedRates(
  argument: Argument,
  date: number,
  published: ReadonlyMap<string, PublishedRates>,
): Map<string, QuotedRates> {
  if (hasOnlyHeaders(argument, QUOTES_LAYOUT)) return new Map();
  const { rows } = new Table(argument, QUOTES_LAYOUT);
  const stale = rows.find((row) => row.date("Date") !== date);
  stale?.refuse(`${isoDate(stale.date("Date"))} is not the Valuation date, ${isoDate(date)}.`, "Date");
  const byCurrency = [...groupBy(rows, (row) => row.read("Currency", toCurrency))];
  return new Map(
    byCurrency.map(([currency, own]) => {
      const eiopa =
        published.get(currency) ?? own[0].refuse(`EIOPA has no curve for ${currency}. Give its curves in more curves.`);
      const quoted = readCurrency(own, `${argument.name}, ${currency}`);
      compareWithPublished(quoted, eiopa, currency, argument);
      return [currency, quoted];
    }),
  );
}

function readCurrency(given: readonly QuoteRow[], name: string): QuotedRates {
  const maturityOf = (row: QuoteRow): number => row.number("Maturity", MATURITY);
  const rows = [...given].sort((a, b) => maturityOf(a) - maturityOf(b));
  const maturities = rows.map(maturityOf);
  rows.find((_, at) => maturities[at] === maturities[at - 1])?.refuse("this maturity stands twice.", "Maturity");
  const quotes = { maturities, rates: rows.map((row) => row.number("Rate", RATE)) };
  const weights = rows.filter((row) => row.has("Weight")).map((row) => [maturityOf(row), row.number("Weight", SHARE)]);
  if (!weights.length) rows[0].refuse("the 2027 curve needs the LLFR weights, beside their maturities.", "Weight");
  return {
    market: {
      quotes,
      couponFrequency: settingOf(rows, "Coupon freq", COUPON_FREQUENCY) ?? 0,
      cra: settingOf(rows, "CRA", ADJUSTMENT) ?? 0,
    },
    llfrWeights: readLlfrWeights(new Argument(name, weights), quotes),
    ufr: settingOf(rows, "UFR", QUOTE) ?? rows[0].refuse("it is needed, on any of the currency's rows.", "UFR"),
  };
}

/** It may stand on any of a currency's rows. */
function settingOf(
  rows: readonly QuoteRow[],
  header: "UFR" | "Coupon freq" | "CRA",
  quantity: Quantity,
): number | undefined {
  const filled = rows.filter((row) => row.has(header));
  const values = filled.map((row) => row.number(header, quantity));
  const other = filled.find((_, at) => values[at] !== values[0]);
  other?.refuse(`it differs from the currency's ${show(values[0])}. Give one value.`, header);
  return values[0];
}

/** Up to the last liquid point both regimes follow the same market, to within a few basis points. */
const WIDEST_GAP = 0.0005;

function compareWithPublished(
  { market, llfrWeights, ufr }: QuotedRates,
  eiopa: PublishedRates,
  currency: string,
  argument: Argument,
): void {
  let liquid;
  try {
    liquid = bootstrap(market);
  } catch (error) {
    if (error instanceof InputError) argument.refuse(`${currency}, ${error.message}`);
    throw error;
  }
  const years = market.quotes.maturities.filter((t) => t >= 1 && t <= eiopa.lastLiquidPoint);
  const gapAt = (t: number): number => Math.abs(liquid.zero(t) - eiopa.basic.zero(t));
  const [widest] = years.filter((t) => gapAt(t) > WIDEST_GAP).sort((a, b) => gapAt(b) - gapAt(a));
  if (widest)
    argument.warn(
      `the zero rate of ${currency} at ${show(widest)} years is ${Math.round(gapAt(widest) * 10_000)} bp from EIOPA's. Check the Rate, CRA and Coupon freq.`,
    );
  const [smoothingPoint] = llfrWeights.maturities;
  if (smoothingPoint < eiopa.lastLiquidPoint / 2)
    argument.warn(
      `the first Weight of ${currency} is at ${show(smoothingPoint)} years, but EIOPA's last liquid point is ${eiopa.lastLiquidPoint}. The curve is extrapolated from there.`,
    );
  if (Math.abs(ufr - eiopa.ufr) > 1e-9)
    argument.warn(`the UFR of ${currency} is ${show(ufr)}, but EIOPA's is ${show(eiopa.ufr)}.`);
}
