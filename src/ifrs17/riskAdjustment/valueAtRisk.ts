import { InputError } from "../../core/errors";
import { normalCdf, normalDensity, normalQuantile } from "../../core/normal";
import type { Workings } from "../../core/workings";
import { aggregate, aggregateFormula } from "../../law/correlation";
import { LIFE_CORRELATION } from "../../law/parameters/life";
import type { LifeRisk } from "../../law/parameters/life";
import { Regime } from "../../law/regime";

/** The confidence level of Solvency II's one-year VaR. */
export const SCR_CONFIDENCE = {
  label: "Confidence level of the SCR",
  value: 0.995,
  article: "Directive Art. 101(3)",
  status: "confirmed",
} as const;

// The life matrix is the same under both regimes; it was read in the 2016 text.
const LIFE_REGIME = new Regime("2016");

/** One-year losses at 99.5%: a total, or amounts by risk with the legal life matrix or the user's own. */
export type OneYearRisk =
  | { total: number }
  | { amounts: readonly number[]; lifeRisks: readonly LifeRisk[] }
  | { amounts: readonly number[]; correlation: readonly (readonly number[])[] };

/** Losses over the remaining term, taken as normal and as independent from year to year. */
interface LossDistribution {
  oneYearVar: number;
  scrQuantile: number;
  /** The standard deviation over the whole term. */
  deviation: number;
}

export function lossDistribution(risk: OneYearRisk, years: number): LossDistribution {
  const oneYearVar =
    "total" in risk
      ? risk.total
      : aggregate(
          risk.amounts,
          "correlation" in risk ? risk.correlation : LIFE_CORRELATION.among(risk.lifeRisks, LIFE_REGIME),
        );
  const scrQuantile = normalQuantile(SCR_CONFIDENCE.value);
  return { oneYearVar, scrQuantile, deviation: (Math.sqrt(years) * oneYearVar) / scrQuantile };
}

/** Leaves the name `deviation`. */
export function explainLossDistribution(w: Workings, risk: OneYearRisk, losses: LossDistribution): void {
  if ("lifeRisks" in risk) LIFE_CORRELATION.explain(w, "correlation", risk.lifeRisks, LIFE_REGIME);
  const oneYear = "total" in risk ? "var_995" : aggregateFormula("var_995", "correlation");
  w.step(
    "oneYear",
    "One-year VaR of all risks",
    oneYear,
    losses.oneYearVar,
    "total" in risk ? undefined : "IFRS 17.B88(a)",
  );
  explainScrQuantile(w, losses.scrQuantile);
  w.step(
    "deviation",
    "Standard deviation over the term",
    "SQRT(years) * oneYear / scrQuantile",
    losses.deviation,
    "IFRS 17.B91(b)",
  );
}

export function explainScrQuantile(w: Workings, scrQuantile: number): void {
  w.parameter("scrLevel", SCR_CONFIDENCE);
  w.step("scrQuantile", "Normal quantile at that level", "NORM.S.INV(scrLevel)", scrQuantile);
}

export function explainQuantile(w: Workings, quantile: number): void {
  w.step("quantile", "Normal quantile at the confidence level", "NORM.S.INV(confidence)", quantile, "IFRS 17.119");
}

interface VarAdjustment {
  quantile: number;
  riskAdjustment: number;
}

/** The risk adjustment as the value at risk over the term (IFRS 17.37). */
export function varAdjustment({ deviation }: Pick<LossDistribution, "deviation">, confidence: number): VarAdjustment {
  const quantile = normalQuantile(confidence);
  return { quantile, riskAdjustment: quantile * deviation };
}

export function explainVarAdjustment(w: Workings, { quantile, riskAdjustment }: VarAdjustment): void {
  explainQuantile(w, quantile);
  w.step("ra", "Risk adjustment", "quantile * deviation", riskAdjustment, "IFRS 17.37");
}

interface TailAdjustment extends VarAdjustment {
  /** The mean of a standard normal beyond the quantile. */
  tailMean: number;
}

/** The risk adjustment as the mean of the losses beyond the value at risk. */
export function tailAdjustment({ deviation }: LossDistribution, confidence: number): TailAdjustment {
  const quantile = normalQuantile(confidence);
  const tailMean = normalDensity(quantile) / (1 - confidence);
  return { quantile, tailMean, riskAdjustment: tailMean * deviation };
}

export function explainTailAdjustment(w: Workings, { quantile, tailMean, riskAdjustment }: TailAdjustment): void {
  explainQuantile(w, quantile);
  w.step("tailMean", "Mean of the normal beyond it", "NORM.S.DIST(quantile, FALSE) / (1 - confidence)", tailMean);
  w.step("ra", "Risk adjustment", "tailMean * deviation", riskAdjustment, "IFRS 17.37");
}

interface ImpliedConfidence {
  quantile: number;
  confidence: number;
}

/** The level at which the value at risk equals a risk adjustment found in another way (IFRS 17.119). */
export function impliedConfidence({ deviation }: LossDistribution, riskAdjustment: number): ImpliedConfidence {
  if (deviation === 0)
    throw new InputError("var_995: the risk over the term is 0, so no confidence level corresponds to an amount.");
  const quantile = riskAdjustment / deviation;
  return { quantile, confidence: normalCdf(quantile) };
}

export function explainImpliedConfidence(w: Workings, { quantile, confidence }: ImpliedConfidence): void {
  w.step("quantile", "Risk adjustment in standard deviations", "ra / deviation", quantile);
  w.step("confidence", "Confidence level", "NORM.S.DIST(quantile, TRUE)", confidence, "IFRS 17.119");
}
