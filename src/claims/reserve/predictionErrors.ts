// The chain ladder's standard errors: to ultimate (Mack, 1993 and 1999) and over one year (Merz and Wüthrich, 2008).
// They are undiscounted and without expenses, whatever method gives the reserve.
import { sum } from "../../core/arrays";
import { eachCell } from "../triangle/triangle";
import type { Projection } from "./projection";

/** What the link from one age adds to the squared errors. */
interface AgeRisk {
  /** By origin: its latest without a sign, developed to this age; 0 if it is already older. */
  projected: number[];
  /** By origin: 1 if it makes this link within a year. */
  passes: number[];
  /** The projected claims that make it within a year, and their weight in next year's average. */
  passing: number;
  weight: number;
  /** The ultimates of the origins still to make it; of those that do within a year; and of the rest, times the weight. */
  ahead: number;
  direct: number;
  indirect: number;
  /** By origin, and for all together. */
  mack: number[];
  oneYear: number[];
  mackTotal: number;
  oneYearTotal: number;
}

export interface PredictionErrors {
  /** By origin, the chain ladder's. */
  ultimates: number[];
  byAge: AgeRisk[];
  mack: number[];
  oneYear: number[];
  mackTotal: number;
  oneYearTotal: number;
}

/** Undefined if no age has two links. */
export function predictionErrors(projection: Projection): PredictionErrors | undefined {
  const { variances } = projection.factors;
  if (!variances) return undefined;
  const ultimates = projection.origins.map(({ latest, toUltimate }) => latest * toUltimate);
  const byAge = projection.factors.factors.map((factor, age) =>
    riskAt(age, projection, ultimates, {
      process: variances.process[age] / factor ** 2,
      estimation: variances.estimation[age] / factor ** 2,
    }),
  );
  const root = (partOf: (risk: AgeRisk) => number): number => Math.sqrt(Math.max(sum(byAge.map(partOf)), 0));
  return {
    ultimates,
    byAge,
    mack: ultimates.map((_, origin) => root(({ mack }) => mack[origin])),
    oneYear: ultimates.map((_, origin) => root(({ oneYear }) => oneYear[origin])),
    mackTotal: root(({ mackTotal }) => mackTotal),
    oneYearTotal: root(({ oneYearTotal }) => oneYearTotal),
  };
}

/** `process` and `estimation` are σ² and s² over the factor squared. */
function riskAt(
  age: number,
  { triangle, factors, origins }: Projection,
  ultimates: readonly number[],
  { process, estimation }: { process: number; estimation: number },
): AgeRisk {
  const { cumulative, step, ages } = triangle;
  const { toUltimate, links } = factors;
  const stepsAhead = cumulative.map((row) => age + 1 - row.length);
  const projected = origins.map(({ latest }, at) =>
    stepsAhead[at] < 0 ? 0 : (Math.abs(latest) * toUltimate[cumulative[at].length - 1]) / toUltimate[age],
  );
  const isAhead = projected.map((claims) => Number(claims > 0));
  const passes = isAhead.map((mark, at) => (stepsAhead[at] * step < 12 ? mark : 0));
  const over = (marks: readonly number[], values: readonly number[]): number =>
    sum(values.map((value, at) => marks[at] * value));
  const perClaim = ultimates.map((ultimate, at) => isAhead[at] && ultimate ** 2 / projected[at]);
  const mack = ultimates.map((ultimate, at) => process * perClaim[at] + estimation * isAhead[at] * ultimate ** 2);

  // An origin that waits moves within the year only as the passing links move the average. The tail is no average.
  const passing = over(passes, projected);
  const weight = passing > 0 && age < ages.length - 1 ? passing / (links[age].volume + passing) : 0;
  const waitingRate = weight && weight ** 2 * (process / passing + estimation);
  const oneYear = ultimates.map((ultimate, at) => (passes[at] ? mack[at] : isAhead[at] * ultimate ** 2 * waitingRate));
  const ahead = over(isAhead, ultimates);
  const direct = over(passes, ultimates);
  const indirect = weight * (ahead - direct);
  const oneYearPerClaim = over(passes, perClaim) + (weight && (indirect * (2 * direct + indirect)) / passing);
  return {
    projected,
    passes,
    passing,
    weight,
    ahead,
    direct,
    indirect,
    mack,
    oneYear,
    mackTotal: process * sum(perClaim) + estimation * ahead ** 2,
    oneYearTotal: process * oneYearPerClaim + estimation * (direct + indirect) ** 2,
  };
}

/** One of the amounts that each age holds by origin, with a row for each origin. */
export function byOriginAndAge(
  { triangle }: Projection,
  { byAge }: PredictionErrors,
  key: "projected" | "passes" | "mack" | "oneYear",
): number[][] {
  return eachCell(triangle, (origin, age) => byAge[age][key][origin]);
}
