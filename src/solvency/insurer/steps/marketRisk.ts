// Step 3: market risk on assets and liabilities together, before and after bonuses are cut (DR Art. 164-188 and 206).
import type { Holding } from "../../../pricing/funds/holding";
import { onCurveByDay } from "../../../pricing/securities/schedule";
import { nudgedCurve } from "../../interest/interestRisk";
import type { ShockedCurves } from "../../interest/interestRisk";
import type { AssetBook, CurrencyCurves, PortfolioTotals } from "../../market/book/portfolio";
import { Tally } from "../../market/book/portfolioScr";
import { interestDirection, marketScr } from "../../market/marketScr";
import type { InterestCharges } from "../../market/marketScr";
import type { Insurer } from "../insurer";
import type { BestEstimates } from "./bestEstimates";
import { liabilityLosses, otherLosses } from "./liabilityLosses";
import type { GroupLosses } from "./liabilityLosses";

export type GrossAndNet<Figure> = Record<"gross" | "net", Figure>;

export interface MarketRisk extends GrossAndNet<PortfolioTotals> {
  /** The assets alone, as the views of `market-scr` take them. */
  book: AssetBook;
  liabilities: GroupLosses[];
  /** The gross charge if these derivatives were not held. */
  grossWithout(derivatives: readonly Holding[]): number;
}

export function marketRisk(insurer: Insurer, provisions: BestEstimates): MarketRisk {
  const book = assetBookOf(insurer);
  const tally = new Tally(book);
  for (const holding of book.holdings) tally.add(holding);
  const liabilities = provisions.groups.map((valued) => liabilityLosses(valued, insurer.curves));
  const others = { gross: otherLosses(liabilities, "gross"), net: otherLosses(liabilities, "net") };

  /** The net charges choose the interest shock, and so the correlations, for both figures (DR Art. 165(2)). */
  function charged(without: readonly Holding[]): GrossAndNet<PortfolioTotals> {
    const gross = tally.close({ others: others.gross, without });
    const net = tally.close({ others: others.net, without });
    const direction = interestDirection(interestCharges(gross), interestCharges(net));
    const aggregated = (totals: PortfolioTotals): PortfolioTotals => ({
      ...totals,
      scr: marketScr(totals.charges, insurer.rules.Correlation, direction),
    });
    return { gross: aggregated(gross), net: aggregated(net) };
  }

  return { ...charged([]), book, liabilities, grossWithout: (derivatives) => charged(derivatives).gross.scr.total };
}

function interestCharges({ charges }: PortfolioTotals): InterestCharges {
  return { up: charges["Interest up"], down: charges["Interest down"] };
}

function assetBookOf({ date, reporting, rules, curves, assets, symmetricAdjustment }: Insurer): AssetBook {
  return {
    date,
    reporting,
    regime: rules.Other,
    symmetricAdjustment,
    curves: new Map([...assets.curves.keys()].map((currency) => [currency, byDay(curves.basic(currency))])),
    liabilities: [],
    references: assets.references,
    holdings: assets.holdings,
  };
}

function byDay(curves: ShockedCurves): CurrencyCurves {
  const discounts = { zero: onCurveByDay(curves.zero), up: onCurveByDay(curves.up), down: onCurveByDay(curves.down) };
  return { curves, discounts, nudged: nudgedCurve(curves.zero) };
}
