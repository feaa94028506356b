// Risk adjustments that follow the run-off year by year. Each series starts now, and has a value for each year's start.
import { sum } from "../../core/arrays";
import { normalQuantile } from "../../core/normal";
import { column } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { explainCurve } from "../../curves/curve";
import type { Curve } from "../../curves/curve";
import { explainScrQuantile, SCR_CONFIDENCE } from "./valueAtRisk";

interface CostOfCapitalInput {
  capital: readonly number[];
  rate: number;
  curve: Curve;
}

interface CostOfCapital {
  /** Each year's charge, and the discount factor from that year's end. */
  charges: number[];
  discounts: number[];
  riskAdjustment: number;
}

export function costOfCapital({ capital, rate, curve }: CostOfCapitalInput): CostOfCapital {
  const charges = capital.map((held) => rate * held);
  const discounts = capital.map((_, at) => curve.discount(at + 1));
  return { charges, discounts, riskAdjustment: sum(charges.map((charge, at) => charge * discounts[at])) };
}

export function explainCostOfCapital(w: Workings, { curve }: CostOfCapitalInput, cost: CostOfCapital): void {
  const discount = explainCurve(w, "curve", curve);
  w.table("The cost of each year's capital, paid at its end", [
    column("charge", "Cost of capital", "rate * capital[i]", cost.charges),
    column("discount", "Discount factor", discount("i"), cost.discounts),
  ]);
  w.step("ra", "Risk adjustment", "SUMPRODUCT(charge, discount)", cost.riskAdjustment, "IFRS 17.37, B91");
}

interface RunOffInput {
  /** One-year VaRs at 99.5%. */
  amounts: readonly number[];
  curve?: Curve;
  /** The shocks of years that lie k apart have this correlation to the power k. */
  persistence: number;
}

interface RunOffLosses {
  scrQuantile: number;
  discounts: number[];
  /** The standard deviation of each year's loss, discounted. */
  yearly: number[];
  /** The earlier years' deviations, each times its correlation with this year. */
  carried: number[];
  /** What each year adds to the variance of the total. */
  variances: number[];
  /** The standard deviation over the whole run-off. */
  deviation: number;
}

export function runOffLosses({ amounts, curve, persistence }: RunOffInput): RunOffLosses {
  const scrQuantile = normalQuantile(SCR_CONFIDENCE.value);
  const discounts = amounts.map((_, at) => curve?.discount(at) ?? 1);
  const yearly = amounts.map((amount, at) => (amount * discounts[at]) / scrQuantile);
  const carried = [0];
  for (let at = 1; at < yearly.length; at++) carried.push(persistence * (carried[at - 1] + yearly[at - 1]));
  const variances = yearly.map((own, at) => own * (own + 2 * carried[at]));
  return { scrQuantile, discounts, yearly, carried, variances, deviation: Math.sqrt(sum(variances)) };
}

/** Leaves the name `deviation`. */
export function explainRunOffLosses(w: Workings, { curve }: RunOffInput, losses: RunOffLosses): void {
  explainScrQuantile(w, losses.scrQuantile);
  const discount = curve ? explainCurve(w, "curve", curve)("i - 1") : "1";
  w.table("The loss of each year, valued from its start", [
    column("discount", "Discount factor", discount, losses.discounts),
    column("own", "Standard deviation", "var_995[i] * discount[i] / scrQuantile", losses.yearly),
    column("carried", "Carried from earlier years", "persistence * (carried[i-1] + own[i-1])", losses.carried),
    column("variance", "Variance added", "own[i] * (own[i] + 2 * carried[i])", losses.variances),
  ]);
  w.step("deviation", "Standard deviation to run-off", "SQRT(SUM(variance))", losses.deviation, "IFRS 17.B91(b)");
}
