// The risk adjustment for incurred claims, and its confidence level (IFRS 17, paragraphs 40(b) and 119).
// A model gives the shape of the outcome. It is scaled to the booked present value, and the excess is what lies above that.
import { pluck, sum } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { normalCdf, normalQuantile } from "../../core/normal";
import { countBelow, countUpTo, mean, percentile } from "../../core/statistics";
import type { Work } from "../../core/work";
import { predictionErrors } from "../reserve/predictionErrors";
import type { PredictionErrors } from "../reserve/predictionErrors";
import type { Projection } from "../reserve/projection";
import { bootstrap, noiselessValue } from "./bootstrap";
import { fitPoisson } from "./residuals";
import type { PoissonFit } from "./residuals";

/** The distribution of the outcome over its mean, less 1. */
interface Excess {
  quantile(probability: number): number;
  probabilityUpTo(excess: number): number;
  /** The mean at or above an excess; that excess, if nothing is. */
  meanFrom(excess: number): number;
}

interface OutcomeModel {
  mean: number;
  deviation: number;
  excess: Excess;
  /** Only a bootstrap has it. */
  simulated?: { fit: PoissonFit; noiseless: number };
}

export interface ClaimsRisk {
  projection: Projection;
  errors?: PredictionErrors;
  reserve: number;
  expenses: number;
  presentValue: number;
  riskAdjustment: number;
  liability: number;
  /** Absent unless the present value and the model's mean are positive, and its deviation is known. */
  measured?: { model: OutcomeModel; confidence: number; tailValue: number; normalVar: number };
}

/** A deviation below this share of the mean is rounding. */
export const LEAST_VARIATION = 1e-9;
export const SOLVENCY_CONFIDENCE = 0.995;

const CERTAIN: Excess = { quantile: () => 0, probabilityUpTo: () => 1, meanFrom: (excess) => excess };

export function* claimsRisk(projection: Projection): Work<ClaimsRisk> {
  const { origins, assumptions } = projection;
  const { confidence, bookedRiskAdjustment: booked, simulations, seed } = assumptions.settings;
  if ((confidence === undefined) === (booked === undefined))
    throw new InputError(
      "settings: give either a Confidence, such as 75%, or the Risk adjustment as booked, but not both.",
    );
  const errors = predictionErrors(projection);
  const reserve = sum(pluck(origins, "reserve"));
  const presentValue = sum(pluck(origins, "presentValue"));
  const totals = { projection, errors, reserve, expenses: reserve * assumptions.settings.expenses, presentValue };
  const withAdjustment = (amount: number): ClaimsRisk => ({
    ...totals,
    riskAdjustment: amount,
    liability: presentValue + amount,
  });
  if (presentValue <= 0) return withAdjustment(booked ?? 0);
  const model = simulations ? yield* simulatedModel(projection, simulations, seed) : lognormalModel(projection, errors);
  if (!model || !(model.mean > 0)) return withAdjustment(booked ?? refuseUnmeasured(model));

  const variation = model.deviation / model.mean;
  const excess = variation < LEAST_VARIATION ? CERTAIN : model.excess;
  const share = confidence === undefined ? (booked ?? 0) / presentValue : Math.max(excess.quantile(confidence), 0);
  const measured = {
    model,
    confidence: confidence ?? excess.probabilityUpTo(share),
    tailValue: presentValue * excess.meanFrom(share),
    normalVar: normalQuantile(SOLVENCY_CONFIDENCE) * presentValue * variation,
  };
  return { ...withAdjustment(booked ?? presentValue * share), measured };
}

function refuseUnmeasured(model?: OutcomeModel): never {
  const source = model?.simulated ? "the simulated mean" : "the chain ladder's own reserve";
  const cause = model ? `${source} is not positive` : "no age has two links";
  throw new InputError(
    `settings: ${cause}, so the triangle gives no amount for a Confidence. Give the Risk adjustment as booked instead.`,
  );
}

/** With the chain ladder's reserve for its mean, and Mack's error for its deviation. */
function lognormalModel({ origins }: Projection, errors?: PredictionErrors): OutcomeModel | undefined {
  if (!errors) return undefined;
  const reserve = sum(origins.map(({ latest, toUltimate }) => latest * (toUltimate - 1)));
  const sigma = logSigma(errors.mackTotal / reserve);
  const scoreOf = (excess: number): number => Math.log1p(excess) / sigma + sigma / 2;
  const excess: Excess = {
    quantile: (probability) => Math.expm1(sigma * (normalQuantile(probability) - sigma / 2)),
    probabilityUpTo: (amount) => normalCdf(scoreOf(amount)),
    meanFrom(amount) {
      const score = scoreOf(amount);
      return score > REMOTEST_SCORE ? amount : normalCdf(sigma - score) / normalCdf(-score) - 1;
    },
  };
  return { mean: reserve, deviation: errors.mackTotal, excess };
}

/** Beyond this many deviations, a double cannot hold the normal tail. */
export const REMOTEST_SCORE = 37;

/** The deviation of the logarithm, from the coefficient of variation. */
export function logSigma(variation: number): number {
  return Math.sqrt(Math.log1p(variation ** 2));
}

function* simulatedModel(projection: Projection, simulations: number, seed: number): Work<OutcomeModel> {
  const fit = fitPoisson(projection);
  const outcomes = yield* bootstrap(projection, fit, simulations, seed);
  const centre = mean(outcomes);
  const deviation = Math.sqrt(
    outcomes.reduce((total, outcome) => total + (outcome - centre) ** 2, 0) / (simulations - 1),
  );
  const sorted = outcomes.map((outcome) => outcome / centre - 1).sort();
  const excess: Excess = {
    quantile: (probability) => percentile(sorted, probability),
    probabilityUpTo: (amount) => countUpTo(sorted, amount) / simulations,
    meanFrom(amount) {
      const tail = sorted.subarray(countBelow(sorted, amount));
      return tail.length ? mean(tail) : amount;
    },
  };
  return { mean: centre, deviation, excess, simulated: { fit, noiseless: noiselessValue(projection, fit) } };
}
