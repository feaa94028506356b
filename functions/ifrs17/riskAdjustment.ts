import { readOneYearRisk } from "../../src/cells/oneYearRisk";
import { CONFIDENCE, TERM } from "../../src/cells/quantities";
import {
  explainLossDistribution,
  explainVarAdjustment,
  lossDistribution,
  varAdjustment,
} from "../../src/ifrs17/valueAtRisk";
import { oneValue } from "../kit/gate";

/**
 * Risk adjustment as a value at risk: the one-year VaR at 99.5%, scaled to a confidence level and to the remaining term under a normal distribution.
 * @customfunction
 * @param var_995 One-year VaR at 99.5%: one amount, or a list by risk (Mortality, Longevity, Disability, Lapse, Expenses, Revision, CAT).
 * @param confidence Confidence level, from 50% to below 100%.
 * @param years Remaining term in years.
 * @param [correlation] Correlation matrix for a list of any risks. By default the Solvency II life matrix.
 * @example =RA_VAR(150, 0.75, 10)
 * @example =RA_VAR({"Mortality",60;"Lapse",110;"Expenses",40}, 0.75, 10)
 */
export function RA_VAR(var_995: any[][], confidence: any[][], years: any[][], correlation?: any[][]): any[][] {
  return oneValue({ var_995, confidence, years, correlation }, (args) => {
    const risk = readOneYearRisk(args.var_995, args.correlation);
    const level = args.confidence.number(CONFIDENCE);
    const losses = lossDistribution(risk, args.years.number(TERM));
    const adjustment = varAdjustment(losses, level);
    return {
      result: adjustment.riskAdjustment,
      explain(w) {
        explainLossDistribution(w, risk, losses);
        explainVarAdjustment(w, adjustment);
      },
    };
  });
}
