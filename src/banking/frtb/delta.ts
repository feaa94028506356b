// The delta charge of the sensitivities-based method, for general interest rate risk (GIRR) and foreign exchange.
import { groupBy, largest, pluck, sum, sumOfSquares } from "../../core/arrays";
import { InputError } from "../../core/errors";
import type { Parameter } from "../../core/steps";
import { counted } from "../../core/text";
import { DELTA_CORRELATIONS, DELTA_WEIGHTS, GIRR_TENORS, LIQUID_CURRENCIES } from "./parameters";
import type { Rules } from "./parameters";

type DeltaClass = "GIRR" | "FX";

export interface Sensitivity {
  riskClass: DeltaClass;
  currency: string;
  curve: string;
  /** A vertex in years. An FX rate is "spot". */
  tenor: number | "inflation" | "basis" | "spot";
  /** The change in value per unit of the rate, or per unit relative move of the exchange rate. */
  amount: number;
}

interface RiskFactor extends Sensitivity {
  /** From 1, over all buckets. */
  number: number;
  weight: Parameter;
  weighted: number;
}

export const SCENARIOS = ["Low", "Medium", "High"] as const;
export type Scenario = (typeof SCENARIOS)[number];

/** One currency of one risk class. */
export interface Bucket {
  riskClass: DeltaClass;
  currency: string;
  factors: RiskFactor[];
  /** √2 for a liquid currency, else 1. */
  divisor: number;
  correlations: number[][];
  /** S and K of MAR21.4. */
  net: number;
  charges: Record<Scenario, number>;
}

export interface ClassCharge {
  gamma: number;
  variance: number;
  charge: number;
}

export interface Delta {
  rules: Rules;
  /** The number of each row's risk factor. */
  factorOfRow: number[];
  buckets: Bucket[];
  classes: Map<DeltaClass, Record<Scenario, ClassCharge>>;
  totals: Record<Scenario, number>;
  capital: number;
}

const MOST_FACTORS = { inAll: 5000, inBucket: 500 };

export function delta(rows: readonly Sensitivity[], reportingCurrency: string, rules: Rules): Delta {
  const netted = new Map<string, RiskFactor>();
  const factorOfRow = rows.map((row) => {
    const key = [row.riskClass, row.currency, row.tenor, row.curve].join("|");
    const factor = netted.get(key) ?? {
      ...row,
      amount: 0,
      number: netted.size + 1,
      weight: weightOf(row, rules),
      weighted: 0,
    };
    netted.set(key, factor);
    factor.amount += row.amount;
    return factor.number;
  });
  const groups = [...groupBy(netted.values(), ({ riskClass, currency }) => riskClass + currency).values()];
  if (netted.size > MOST_FACTORS.inAll || groups.some(({ length }) => length > MOST_FACTORS.inBucket)) {
    const limits = `${counted(MOST_FACTORS.inAll, "risk factor")}, and ${MOST_FACTORS.inBucket} in one currency`;
    throw new InputError(
      `sensitivities: there can be at most ${limits}. Curve should name a yield curve, not a trade.`,
    );
  }
  const buckets = groups.map((factors) => bucketOf(factors, reportingCurrency, rules));
  const classes = new Map(
    [...groupBy(buckets, ({ riskClass }) => riskClass)].map(([riskClass, own]) => [
      riskClass,
      byScenario((scenario) => acrossBuckets(own, scenario, rules)),
    ]),
  );
  const totals = byScenario((scenario) => sum([...classes.values()].map((charges) => charges[scenario].charge)));
  return { rules, factorOfRow, buckets, classes, totals, capital: largest(Object.values(totals)) };
}

function byScenario<Value>(valueIn: (scenario: Scenario) => Value): Record<Scenario, Value> {
  return { Low: valueIn("Low"), Medium: valueIn("Medium"), High: valueIn("High") };
}

function weightOf({ tenor }: Sensitivity, rules: Rules): Parameter {
  const { girr, inflationAndBasis, fx } = DELTA_WEIGHTS[rules];
  if (typeof tenor === "number") return girr[GIRR_TENORS.indexOf(tenor)];
  return tenor === "spot" ? fx : inflationAndBasis;
}

function bucketOf(factors: RiskFactor[], reportingCurrency: string, rules: Rules): Bucket {
  const [{ riskClass, currency }] = factors;
  const liquid = LIQUID_CURRENCIES[riskClass];
  const isLiquid =
    riskClass === "GIRR"
      ? liquid.includes(currency) || currency === reportingCurrency
      : liquid.includes(currency) && liquid.includes(reportingCurrency);
  const divisor = isLiquid ? Math.SQRT2 : 1;
  for (const factor of factors) factor.weighted = (factor.amount * factor.weight.value) / divisor;
  const correlations = factors.map((one) => factors.map((other) => correlationOf(one, other)));
  const charges = byScenario((scenario) => {
    const terms = factors.map(({ weighted }, k) =>
      sum(factors.map((other, l) => inScenario(correlations[k][l], scenario, rules) * weighted * other.weighted)),
    );
    return Math.sqrt(Math.max(0, sum(terms)));
  });
  return { riskClass, currency, factors, divisor, correlations, net: sum(pluck(factors, "weighted")), charges };
}

function correlationOf(one: RiskFactor, other: RiskFactor): number {
  const { decay, floor, acrossCurves, inflation } = DELTA_CORRELATIONS;
  const [a, b] = [one.tenor, other.tenor];
  if (one === other) return 1;
  if (a === "basis" || b === "basis") return 0;
  if (typeof a !== "number" || typeof b !== "number") return a === b ? acrossCurves.value : inflation.value;
  const acrossTenors = Math.max(floor.value, Math.exp((-decay.value * Math.abs(a - b)) / Math.min(a, b)));
  return acrossTenors * (one.curve === other.curve ? 1 : acrossCurves.value);
}

/** MAR21.6. A factor's correlation with itself stays 1. */
function inScenario(correlation: number, scenario: Scenario, rules: Rules): number {
  const { highScale, lowScale } = DELTA_CORRELATIONS;
  if (scenario === "Medium" || correlation === 1) return correlation;
  if (scenario === "High") return Math.min(highScale.value * correlation, 1);
  return Math.max(lowScale.value * correlation, rules === "2019" ? 2 * correlation - 1 : 0);
}

function acrossBuckets(buckets: readonly Bucket[], scenario: Scenario, rules: Rules): ClassCharge {
  const { girrGamma, fxGamma } = DELTA_CORRELATIONS;
  const gamma = inScenario((buckets[0].riskClass === "GIRR" ? girrGamma : fxGamma).value, scenario, rules);
  const own = buckets.map(({ charges }) => charges[scenario]);
  const varianceOf = (nets: number[]): number => sumOfSquares(own) + gamma * (sum(nets) ** 2 - sumOfSquares(nets));
  const variance = varianceOf(pluck(buckets, "net"));
  const bounded = buckets.map(({ net }, at) => Math.max(-own[at], Math.min(net, own[at])));
  return { gamma, variance, charge: Math.sqrt(variance < 0 ? Math.max(varianceOf(bounded), 0) : variance) };
}
