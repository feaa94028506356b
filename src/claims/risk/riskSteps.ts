import type { Value } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { explainErrors, explainTotalErrors } from "../reserve/predictionErrorsSteps";
import { explainPresentValues, explainProjection } from "../reserve/projectionSteps";
import { explainPoissonFit } from "./residualsSteps";
import { LEAST_VARIATION, logSigma, REMOTEST_SCORE, SOLVENCY_CONFIDENCE } from "./risk";
import type { ClaimsRisk } from "./risk";

type Measured = NonNullable<ClaimsRisk["measured"]>;

const DISCLOSED = "IFRS 17.119";

export const RISK_ITEMS: Record<string, (risk: ClaimsRisk) => number | undefined> = {
  Reserve: (risk) => risk.reserve,
  Expenses: (risk) => risk.expenses,
  "Present value": (risk) => risk.presentValue,
  "Risk adjustment": (risk) => risk.riskAdjustment,
  Liability: (risk) => risk.liability,
  Confidence: (risk) => risk.measured?.confidence,
  TVaR: (risk) => risk.measured?.tailValue,
  "Normal VaR": (risk) => risk.measured?.normalVar,
  "Mack error": (risk) => risk.errors?.mackTotal,
  "One-year error": (risk) => risk.errors?.oneYearTotal,
  "Model mean": (risk) => risk.measured?.model.mean,
  "Model deviation": (risk) => risk.measured?.model.deviation,
  Scale: (risk) => risk.measured?.model.simulated?.fit.scale,
};

export function riskItems(risk: ClaimsRisk): [string, Value][] {
  return Object.entries(RISK_ITEMS).map(([label, valueOf]) => [label, valueOf(risk) ?? ""]);
}

/** Names `totalReserve`, `totalExpenses`, `totalValue`, `riskAdjustment` and `liability`. */
export function explainRisk(w: Workings, risk: ClaimsRisk): void {
  const { projection, errors, measured } = risk;
  explainProjection(w, projection);
  explainPresentValues(w, projection);
  explainErrors(w, projection, errors);
  explainTotalErrors(w, projection, errors);
  w.section("Totals");
  w.step("totalReserve", "Reserve", "SUM(reserve)", risk.reserve);
  w.step("totalExpenses", "Expenses", "totalReserve * settings.expenses", risk.expenses);
  w.step("totalValue", "Present value", "SUM(presentValue)", risk.presentValue);
  if (!measured) {
    w.section(
      "Risk adjustment",
      "The triangle gives no distribution for this present value, and so no confidence level.",
    );
    explainBooked(w, risk);
  } else if (measured.model.simulated) explainSimulated(w, risk, measured);
  else explainLognormal(w, risk, measured);
  if (measured) {
    const normalVar = `NORM.S.INV(${SOLVENCY_CONFIDENCE}) * totalValue * deviation / mean`;
    w.step("normalVar", "Normal VaR", normalVar, measured.normalVar);
  }
  w.step("liability", "Liability", "totalValue + riskAdjustment", risk.liability, "IFRS 17.40(b)");
}

function isBooked({ projection }: ClaimsRisk): boolean {
  return projection.assumptions.settings.bookedRiskAdjustment !== undefined;
}

function explainBooked(w: Workings, { riskAdjustment }: ClaimsRisk): void {
  w.step("riskAdjustment", "Risk adjustment", "settings.riskAdjustment", riskAdjustment);
}

function explainLognormal(w: Workings, risk: ClaimsRisk, { model, confidence, tailValue }: Measured): void {
  w.section(
    "Risk adjustment",
    "The outcome is lognormal, with the chain ladder's mean and Mack's error, and is scaled to the present value.",
  );
  w.step("mean", "Model mean", "SUMPRODUCT(latest, development - 1)", model.mean);
  w.step("deviation", "Model deviation", "mackError", model.deviation);
  w.step(
    "logSigma",
    "Deviation of its logarithm",
    "SQRT(LN(1 + (deviation / mean) ^ 2))",
    logSigma(model.deviation / model.mean),
  );
  const unlessCertain = (formula: string, certain: string): string =>
    `IF(deviation / mean < ${LEAST_VARIATION.toExponential().toUpperCase()}, ${certain}, ${formula})`;
  const score = "(LN(1 + riskAdjustment / totalValue) / logSigma + logSigma / 2)";
  if (isBooked(risk)) {
    explainBooked(w, risk);
    w.step("confidence", "Confidence", unlessCertain(`NORM.S.DIST(${score}, TRUE)`, "1"), confidence, DISCLOSED);
  } else {
    w.step("confidence", "Confidence", "settings.confidence", confidence, DISCLOSED);
    const quantile = "totalValue * MAX(EXP(logSigma * (NORM.S.INV(confidence) - logSigma / 2)) - 1, 0)";
    w.step("riskAdjustment", "Risk adjustment", unlessCertain(quantile, "0"), risk.riskAdjustment);
  }
  const beyond = `totalValue * (NORM.S.DIST(logSigma - ${score}, TRUE) / NORM.S.DIST(-${score}, TRUE) - 1)`;
  const tail = `IF(${score} > ${REMOTEST_SCORE}, riskAdjustment, ${beyond})`;
  w.step("tailValue", "TVaR", unlessCertain(tail, "riskAdjustment"), tailValue);
}

function explainSimulated(w: Workings, risk: ClaimsRisk, { model, confidence, tailValue }: Measured): void {
  const { presentValue, riskAdjustment, projection } = risk;
  if (model.simulated) explainPoissonFit(w, projection.triangle, model.simulated.fit);
  w.simulation();
  w.summary("mean", "Model mean", model.mean);
  w.summary("deviation", "Model deviation", model.deviation);
  const outcomeAt = (excess: number): number => model.mean * (1 + excess / presentValue);
  const excessOf = (outcome: string): string => `totalValue * (${outcome} / mean - 1)`;
  if (isBooked(risk)) {
    explainBooked(w, risk);
    w.summary("confidence", "Confidence", confidence, DISCLOSED);
  } else {
    w.step("confidence", "Confidence", "settings.confidence", confidence, DISCLOSED);
    w.summary("quantile", "Outcome at that level, or the mean if higher", outcomeAt(riskAdjustment));
    w.step("riskAdjustment", "Risk adjustment", excessOf("quantile"), riskAdjustment);
  }
  w.summary("tailMean", "Mean outcome from the risk adjustment up", outcomeAt(tailValue));
  w.step("tailValue", "TVaR", excessOf("tailMean"), tailValue);
}
