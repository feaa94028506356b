import type { Argument } from "../../../cells/argument";
import type { Quantity } from "../../../cells/quantities";
import { largest } from "../../../core/arrays";
import { InputError } from "../../../core/errors";
import { counted, show } from "../../../core/text";
import { MARKET } from "../../../law/parameters/market";
import { readRegime } from "../../../law/regimeInput";
import { Funds, MOST_HOLDINGS } from "../../../pricing/funds/fundsInput";
import { isUnitLinked, lookThrough } from "../../../pricing/funds/holding";
import type { Holding } from "../../../pricing/funds/holding";
import { readHedges } from "../../../pricing/portfolio/hedgesInput";
import type { Discounts } from "../../../pricing/positions/debt";
import { namesCurrency, pricer, readList, readOwnList, reportingCurrency } from "../../../pricing/positions/listInput";
import type { PositionList } from "../../../pricing/positions/listInput";
import { Names } from "../../../pricing/positions/namesInput";
import { FUND_ROWS } from "../../../pricing/positions/positionColumns";
import type { PositionRow } from "../../../pricing/positions/positionColumns";
import { onCurveByDay } from "../../../pricing/securities/schedule";
import { nudgedCurve } from "../../interest/interestRisk";
import { hasCurrencies, hasCurvesFor, readShockedCurves, warnOfOtherRegime } from "../../interest/interestRiskInput";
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

export type OnBadRow = (row: PositionRow, error: InputError) => void;

/** A book whose positions are priced one at a time, so that a long one need not be kept. */
export interface OpenBook extends BookTerms {
  /** Of the rows held directly. */
  count: number;
  /** Hands over each holding in turn, and then notes on `positions` what was assumed. */
  forEachHolding(take: (holding: Holding) => void): DataQuality;
}

export function withHoldings(book: OpenBook): AssetBook & { dataQuality: DataQuality } {
  const holdings: Holding[] = [];
  const dataQuality = book.forEachHolding((holding) => holdings.push(holding));
  return { ...book, holdings, dataQuality };
}

/** A position that cannot be priced stops the reading, unless `onBadRow` takes it. */
export function openBook(args: BookArguments, fundTables: readonly Argument[], onBadRow?: OnBadRow): OpenBook {
  const own = readOwnList(args.positions);
  const fundLists = fundTables.filter((table) => !table.isOmitted).map((table) => readList(table, FUND_ROWS));
  const names = new Names([own, ...fundLists].map(({ table }) => table));
  const date = valuationDate(args.valuation_date, own);
  const reporting = reportingCurrency(own, args.reporting_currency);
  const regime = readRegime(args.regime);
  const curves = new CurvesByCurrency(args.curves, reporting);
  const isOneCurve = !hasCurrencies(args.curves);
  const isReportingUnknown = isOneCurve && args.reporting_currency.isOmitted && !namesCurrency(own);
  if (isOneCurve && reporting !== "EUR")
    args.curves.note("Assumed", `having no Currency column, they are those of ${reporting}.`);
  const pricing = { date, reporting, isReportingUnknown, curveOf: curves.forRow, names };
  const funds = new Funds(fundLists, pricing);
  const price = pricer(own, pricing, false);
  const symmetricAdjustment = args.symmetric_adj.optionalNumber(SYMMETRIC_ADJUSTMENT, 0);
  const bound = symmetricAdjustment && regime.value(MARKET.adjustmentBound);
  if (Math.abs(symmetricAdjustment) > bound)
    args.symmetric_adj.refuse(`under ${regime.name} it is at most ${show(bound)} in size.`);
  const lacksAdjustment = args.symmetric_adj.isBlankHere();
  if (hasCurvesFor(args.curves, reporting, reporting))
    warnOfOtherRegime(args.curves, curves.of(reporting).curves, regime);

  function holdingsOf(row: PositionRow): Holding[] {
    try {
      const position = price(row);
      const fund = funds.heldBy(position, row);
      return fund ? lookThrough({ position }, fund) : [{ position }];
    } catch (error) {
      if (!onBadRow || !(error instanceof InputError)) throw error;
      onBadRow(row, error);
      return [];
    }
  }

  return {
    date,
    reporting,
    regime,
    symmetricAdjustment,
    curves: curves.read,
    liabilities: readLiabilities(
      args.liability_flows,
      args.liability_curves.isOmitted ? args.curves : args.liability_curves,
      reporting,
      date,
    ),
    references: names.references(),
    hedges: readSizedHedges(args.hedges, curves, reporting),
    count: own.table.rows.length,
    forEachHolding(take) {
      const dataQuality = new DataQuality();
      let count = 0;
      for (const row of own.table.rows) {
        for (const holding of holdingsOf(row)) {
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
          take(holding);
        }
      }
      noteDataQuality(args.positions, dataQuality, funds);
      return dataQuality;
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

function valuationDate(argument: Argument, { table, tpt }: PositionList): number {
  if (!argument.isOmitted) return argument.date();
  const date = tpt?.terms[table.rows[0].at].date;
  return date ?? argument.refuse("a value is needed, but it is empty. Only a TPT has a date of its own.");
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
      row.refuse(
        `curves has no rows for the currency ${currency}. Give it a Currency column, with each currency's rows.`,
        "Currency",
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
