import type { Argument } from "../../../cells/argument";
import type { Quantity } from "../../../cells/quantities";
import { largest } from "../../../core/arrays";
import { counted, show } from "../../../core/text";
import { MARKET } from "../../../law/parameters/market";
import { readRegime } from "../../../law/regimeInput";
import { Fallbacks, refuseWithoutCurves } from "../../../pricing/fallback/fallback";
import { filedKindOf } from "../../../pricing/filed/filedHeadersInput";
import { MOST_HOLDINGS } from "../../../pricing/funds/fundsInput";
import type { Funds } from "../../../pricing/funds/fundsInput";
import { isUnitLinked } from "../../../pricing/funds/holding";
import type { Holding } from "../../../pricing/funds/holding";
import { readHedges } from "../../../pricing/portfolio/hedgesInput";
import { Assets } from "../../../pricing/positions/assetsInput";
import type { OnBadRow } from "../../../pricing/positions/assetsInput";
import type { Discounts } from "../../../pricing/positions/debt";
import type { PositionRow } from "../../../pricing/positions/positionColumns";
import { namesCurrency } from "../../../pricing/positions/reportingCurrencyInput";
import { onCurveByDay } from "../../../pricing/securities/schedule";
import { nudgedCurve } from "../../interest/interestRisk";
import { hasCurrencies, hasCurvesFor, readShockedCurves, warnOfOtherRegime } from "../../interest/interestRiskInput";
import { refuseCurvesGivenTwice, withMoreCurves } from "../../interest/moreCurvesInput";
import { takesAdjustment } from "../equityRisk";
import { DataQuality } from "../views/dataQuality";
import { readLiabilities } from "./liabilitiesInput";
import type { AssetBook, BookTerms, CurrencyCurves } from "./portfolio";

export type BookArguments = Record<
  | "positions"
  | "valuation_date"
  | "curves"
  | "regime"
  | "liability_flows"
  | "symmetric_adj"
  | "liability_curves"
  | "reporting_currency"
  | "hedges",
  Argument
>;

export const SYMMETRIC_ADJUSTMENT: Quantity = { min: -0.2, max: 0.2, fraction: true };

const NOT_FILED =
  "it holds no table of S.06.02 or S.08.01. Each needs its header row, with C0040, Asset ID Code or Derivative ID Code.";

/** What the reading of a book's holdings shows. */
export interface Reading {
  dataQuality: DataQuality;
  /** Present where the fallback is asked for. */
  fallbacks?: Fallbacks;
}

/** A book whose positions are priced one at a time, so that a long one need not be kept. */
export interface OpenBook extends BookTerms {
  /** Of the rows held directly. */
  count: number;
  /** Hands over each holding in turn, and then notes on `positions` what was assumed. */
  forEachHolding(take: (holding: Holding) => void): Reading;
}

export function withHoldings(book: OpenBook): AssetBook & Reading {
  const holdings: Holding[] = [];
  const reading = book.forEachHolding((holding) => holdings.push(holding));
  return { ...book, holdings, ...reading };
}

/** Tables that are given beside `positions`, and what is to become of rows that cannot be treated. */
interface FurtherArguments {
  funds: readonly Argument[];
  filed: readonly Argument[];
  fxRates: Argument;
  fallback: Argument;
  moreCurves?: Argument;
  /** The holdings will be handed over once, and not kept. */
  isReadOnce?: boolean;
}

/** A position that cannot be priced stops the reading, unless `onBadRow` takes it. */
export function openBook(args: BookArguments, further: FurtherArguments, onBadRow?: OnBadRow): OpenBook {
  const filed = further.filed.filter((table) => !table.isOmitted);
  filed.find((table) => !filedKindOf(table))?.refuse(NOT_FILED);
  const assets = new Assets({
    ...further,
    tables: [args.positions, ...filed],
    valuationDate: args.valuation_date,
    reportingCurrency: args.reporting_currency,
  });
  const { date, reporting } = assets;
  const regime = readRegime(args.regime);
  const { moreCurves } = further;
  if (moreCurves) refuseCurvesGivenTwice(args.curves, moreCurves, reporting);
  const withMore = (given: Argument): Argument => (moreCurves ? withMoreCurves(given, moreCurves, reporting) : given);
  const assetCurves = withMore(args.curves);
  const curves = new CurvesByCurrency(assetCurves, reporting);
  const isOneCurve = !hasCurrencies(args.curves);
  const isReportingUnknown = isOneCurve && args.reporting_currency.isOmitted && !assets.lists.some(namesCurrency);
  if (isOneCurve && reporting !== "EUR")
    args.curves.note("Assumed", `having no Currency column, they are those of ${reporting}.`);
  const priced = assets.pricedOn(curves.forRow, { isReportingUnknown, keepsFunds: !further.isReadOnce });
  const symmetricAdjustment = args.symmetric_adj.optionalNumber(SYMMETRIC_ADJUSTMENT, 0);
  const bound = symmetricAdjustment && regime.value(MARKET.adjustmentBound);
  if (Math.abs(symmetricAdjustment) > bound)
    args.symmetric_adj.refuse(`under ${regime.name} it is at most ${show(bound)} in size.`);
  const lacksAdjustment = args.symmetric_adj.isBlankHere();
  if (hasCurvesFor(assetCurves, reporting, reporting))
    warnOfOtherRegime(args.curves, curves.of(reporting).curves, regime);

  return {
    date,
    reporting,
    regime,
    symmetricAdjustment,
    curves: curves.read,
    liabilities: readLiabilities(
      args.liability_flows,
      args.liability_curves.isOmitted ? assetCurves : withMore(args.liability_curves),
      reporting,
      date,
    ),
    references: assets.names.references(),
    hedges: readSizedHedges(args.hedges, curves, reporting),
    count: assets.count,
    forEachHolding(take) {
      const dataQuality = new DataQuality();
      const fallbacks = assets.hasFallback ? new Fallbacks() : undefined;
      let count = 0;
      priced.forEachRow((_, holdings) => {
        for (const holding of holdings) {
          const { position } = holding;
          if (lacksAdjustment && takesAdjustment(position) && !isUnitLinked(holding))
            args.symmetric_adj.refuse(
              `it is needed, since ${position.id} bears equity risk. For none, enter the text "0%".`,
            );
          if (++count > MOST_HOLDINGS)
            args.positions.refuse(
              `with the rows of its funds, it has more than ${counted(MOST_HOLDINGS, "position")}.`,
            );
          dataQuality.add(holding);
          fallbacks?.add(holding);
          take(holding);
        }
      }, onBadRow);
      noteDataQuality(args.positions, dataQuality, priced.funds);
      return { dataQuality, fallbacks };
    },
  };
}

function noteDataQuality(positions: Argument, dataQuality: DataQuality, funds: Funds): void {
  if (!dataQuality.isAllRepriced) positions.note("Assumed", dataQuality.methods());
  for (const assumption of dataQuality.assumptions()) positions.note("Assumed", assumption);
  const unheld = funds.unheld();
  // Beside a fund that has no rows, they may well be its own under another ID.
  if (unheld) positions.note(dataQuality.byMethod["not looked through"].rows ? "Warning" : "Passed over", unheld);
}

function readSizedHedges(argument: Argument, curves: CurvesByCurrency, reporting: string): BookTerms["hedges"] {
  const hedges = readHedges(argument);
  if (!hedges) return undefined;
  const end = largest(curves.of(reporting).curves.zero.maturities);
  if (hedges["Swap notional"] && hedges["Swap years"] > end)
    argument.refuse(`the swap runs ${hedges["Swap years"]} years, but the curves end at ${show(end)}.`);
  return hedges;
}

/** Reads a currency's curves when a row first needs them. */
class CurvesByCurrency {
  readonly read = new Map<string, CurrencyCurves & Discounts>();

  constructor(
    private readonly argument: Argument,
    private readonly reporting: string,
  ) {}

  of(currency: string): CurrencyCurves & Discounts {
    const known = this.read.get(currency);
    if (known) return known;
    const curves = readShockedCurves(this.argument, currency);
    const discounts = { zero: onCurveByDay(curves.zero), up: onCurveByDay(curves.up), down: onCurveByDay(curves.down) };
    const own = { curves, discounts, nudged: nudgedCurve(curves.zero), curve: curves.zero, discount: discounts.zero };
    this.read.set(currency, own);
    return own;
  }

  readonly forRow = (row: PositionRow, currency: string, years: number): Discounts => {
    if (!this.read.has(currency) && !hasCurvesFor(this.argument, currency, this.reporting))
      refuseWithoutCurves(
        row.place("Currency"),
        `curves has no rows for the currency ${currency}. Give it a Currency column, with each currency's rows.`,
      );
    const own = this.of(currency);
    const last = own.curve.maturities[own.curve.maturities.length - 1];
    if (years > last)
      row.refuse(
        `it runs ${years.toFixed(2)} years, but the curves end at ${show(last)}.`,
        row.has("Maturity") ? "Maturity" : "Duration",
      );
    return own;
  };
}
