import { normalQuantile } from "../core/normal";
import type { Workings } from "../core/workings";
import { aggregate, aggregateFormula } from "../solvency/correlation";
import { LIFE_CORRELATION } from "../solvency/parameters/life";
import type { LifeRisk } from "../solvency/parameters/life";
import { Regime } from "../solvency/regime";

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
export interface LossDistribution {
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
  w.parameter("scrLevel", SCR_CONFIDENCE);
  w.step("scrQuantile", "Normal quantile at that level", "NORM.S.INV(scrLevel)", losses.scrQuantile);
  w.step(
    "deviation",
    "Standard deviation over the term",
    "SQRT(years) * oneYear / scrQuantile",
    losses.deviation,
    "IFRS 17.B91(b)",
  );
}

export interface VarAdjustment {
  quantile: number;
  riskAdjustment: number;
}

/** The risk adjustment as the value at risk over the term (IFRS 17.37). */
export function varAdjustment({ deviation }: LossDistribution, confidence: number): VarAdjustment {
  const quantile = normalQuantile(confidence);
  return { quantile, riskAdjustment: quantile * deviation };
}

export function explainVarAdjustment(w: Workings, { quantile, riskAdjustment }: VarAdjustment): void {
  w.step("quantile", "Normal quantile at the confidence level", "NORM.S.INV(confidence)", quantile, "IFRS 17.119");
  w.step("ra", "Risk adjustment", "quantile * deviation", riskAdjustment, "IFRS 17.37");
}
