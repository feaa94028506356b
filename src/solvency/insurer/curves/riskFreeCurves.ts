// Each currency's risk-free curve and its shocks, from the market's rates and the rules.
import { oneTo } from "../../../core/arrays";
import { InputError } from "../../../core/errors";
import { Curve, CURVE_YEARS } from "../../../curves/curve";
import { zeroRate } from "../../../curves/extrapolation/extrapolation";
import { fitFspCurve } from "../../../curves/extrapolation/fspCurve";
import type { FspCurve } from "../../../curves/extrapolation/fspCurve";
import { fitSmithWilson, yearlyColumns, yearlyRows } from "../../../curves/smithWilson/smithWilson";
import { EXTRAPOLATION } from "../../../law/parameters/extrapolation";
import { shockCurve } from "../../interest/interestRisk";
import type { ShockedCurves } from "../../interest/interestRisk";
import { InterestShocks } from "../../interest/interestShocks";
import { shockExtrapolation } from "../../interest/shockedExtrapolation";
import type { Rules } from "../rules";
import type { PublishedRates, QuotedRates, Rates, VolatilityAdjustments } from "./rates";

const YEARS = oneTo(CURVE_YEARS);

interface CurveTerms {
  rates: Rates;
  vas: VolatilityAdjustments;
  reporting: string;
  rules: Rules;
  /** Added to every liquid rate, and to the reporting currency's VA. */
  rateMove?: number;
  vaMove?: number;
}

/** A currency's curves are worked out when they are first asked for. */
export class RiskFreeCurves {
  private readonly known = new Map<string, ShockedCurves>();

  constructor(private readonly terms: CurveTerms) {}

  /** For assets and the risk margin. */
  basic(currency: string): ShockedCurves {
    return this.withVa(currency, 0);
  }

  /** With the VA, if the insurer uses it. */
  forProvisions(currency: string): ShockedCurves {
    return this.withVa(currency, this.vaOf(currency));
  }

  /** From 2027 only the reporting currency has one. */
  vaOf(currency: string): number {
    const { vas, reporting, rules, vaMove = 0 } = this.terms;
    if (!vas.isUsed) return 0;
    const published = vas.published.get(currency) ?? 0;
    if (currency !== reporting) return rules.VA.amended ? 0 : published;
    return (rules.VA.amended ? (vas.amended ?? 0) : published) + vaMove;
  }

  private withVa(currency: string, va: number): ShockedCurves {
    const key = `${currency} ${va}`;
    const curves = this.known.get(key) ?? this.build(currency, va);
    this.known.set(key, curves);
    return curves;
  }

  private build(currency: string, va: number): ShockedCurves {
    const { rates, rules, rateMove = 0 } = this.terms;
    const published = rates.published.get(currency);
    if (!published) return movedInParallel(this.ownCurves(currency), rateMove);
    const shocks = new InterestShocks(rules["Interest shocks"]);
    if (rules.Curve.amended && shocks.reExtrapolates) {
      const { liquid, input } = this.extrapolated(currency, published, va);
      return toCurves(shockExtrapolation(liquid, input, shocks).final);
    }
    const curveAt = (adjustment: number): Curve =>
      rules.Curve.amended
        ? yearly(this.extrapolated(currency, published, adjustment))
        : this.movedPublished(published, adjustment);
    return toCurves(shockCurve(curveAt(0), shocks, va ? curveAt(va) : undefined));
  }

  private ownCurves(currency: string): ShockedCurves {
    const curves = this.terms.rates.own.get(currency);
    if (!curves) throw new InputError(`There are no curves for ${currency}. Give them in the sheet more curves.`);
    return curves;
  }

  /** The 2027 curve (Directive Art. 77a). */
  private extrapolated(currency: string, published: PublishedRates, va: number): FspCurve {
    const { rates, rules, rateMove = 0 } = this.terms;
    const { market, llfrWeights, ufr } = rates.quoted.get(currency) ?? quotesFrom(published);
    const quotes = { ...market.quotes, rates: market.quotes.rates.map((rate) => rate + rateMove) };
    const alpha = rules.Curve.value(currency === "SEK" ? EXTRAPOLATION.kronaAlpha : EXTRAPOLATION.alpha);
    return fitFspCurve({ ...market, quotes }, { llfrWeights, ufr, alpha, va }, rules.Curve);
  }

  /** EIOPA's curve stands as published. Other rates or another VA move it as much as they move a Smith-Wilson fit. */
  private movedPublished(published: PublishedRates, va: number): Curve {
    const { rules, rateMove = 0 } = this.terms;
    const [curve, publishedVa] = va ? [published.withVa, published.va] : [published.basic, 0];
    if (!rateMove && va === publishedVa) return curve;
    const { ufr, convergencePoint } = published;
    const { maturities, rates } = quotesFrom(published).market.quotes;
    function fitted(move: number, adjustment: number): readonly number[] {
      const quotes = { maturities, rates: rates.map((rate) => rate + move) };
      const input = { quotes, ufr, convergencePoint, couponFrequency: 0, cra: 0, va: adjustment, regime: rules.Curve };
      return yearlyColumns(yearlyRows(fitSmithWilson(input))).Zero;
    }
    const before = fitted(0, publishedVa);
    const after = fitted(rateMove, va);
    return new Curve(
      YEARS,
      YEARS.map((year, at) => curve.zero(year) + after[at] - before[at]),
    );
  }
}

/** The published zero rates up to the last liquid point, which has all the weight. */
function quotesFrom({ basic, lastLiquidPoint, ufr }: PublishedRates): QuotedRates {
  const maturities = oneTo(lastLiquidPoint);
  return {
    market: { quotes: { maturities, rates: basic.zeros.slice(0, lastLiquidPoint) }, couponFrequency: 0, cra: 0 },
    llfrWeights: { maturities: [lastLiquidPoint], weights: [1], previous: lastLiquidPoint - 1 },
    ufr,
  };
}

function yearly({ exponent }: FspCurve): Curve {
  return new Curve(
    YEARS,
    YEARS.map((year) => zeroRate(exponent, year)),
  );
}

function toCurves({ Maturity, Zero, Up, Down }: Record<"Maturity" | "Zero" | "Up" | "Down", number[]>): ShockedCurves {
  return { zero: new Curve(Maturity, Zero), up: new Curve(Maturity, Up), down: new Curve(Maturity, Down) };
}

function movedInParallel({ zero, up, down }: ShockedCurves, move: number): ShockedCurves {
  const moved = ({ zeros }: Curve): number[] => zeros.map((rate) => rate + move);
  return toCurves({ Maturity: [...zero.maturities], Zero: moved(zero), Up: moved(up), Down: moved(down) });
}
