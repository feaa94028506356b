// The over-dispersed Poisson model that the bootstrap resamples, after England and Verrall (2002).
// It is fitted with the averages: selections, tail and priors have no part in it.
import { incrementsOf, sum, sumOfSquares } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { mean } from "../../core/statistics";
import { counted, show } from "../../core/text";
import type { Projection } from "../reserve/projection";

export interface PoissonFit {
  /** By age but the last: the average, or 1 without links. */
  averages: number[];
  /** By origin and age, up to the latest: cumulative claims worked backwards from it. */
  fitted: number[][];
  /** Pearson's, likewise; undefined for a cell that has none. */
  residuals: (number | undefined)[][];
  count: number;
  degreesOfFreedom: number;
  /** φ: an increment's variance over its mean. */
  scale: number;
  /** The residuals to draw from: centred, and scaled up for the degrees of freedom. */
  pool: number[];
}

const REMEDY = "Leave Simulations out, for a lognormal outcome with Mack's error.";

export function fitPoisson({ triangle, factors: { links } }: Projection): PoissonFit {
  const { cumulative, ages } = triangle;
  const averages = links.slice(0, -1).map(({ average }) => average ?? 1);
  const falling = averages.findIndex((average) => average <= 0);
  if (falling >= 0)
    throw new InputError(
      `triangle, age ${ages[falling]}: its links average ${show(averages[falling])}, which cannot be simulated. ${REMEDY}`,
    );
  const fitted = cumulative.map((row) => {
    const backwards = [...row];
    for (let age = row.length - 2; age >= 0; age--) backwards[age] = backwards[age + 1] / averages[age];
    return backwards;
  });
  const used = links.map((atAge) => new Set(atAge.used));
  const residuals = cumulative.map((row, origin) => {
    const expected = incrementsOf(fitted[origin]);
    return incrementsOf(row).map((increment, age) => {
      const isCounted = expected[age] !== 0 && used[Math.max(age - 1, 0)].has(origin);
      return isCounted ? (increment - expected[age]) / Math.sqrt(Math.abs(expected[age])) : undefined;
    });
  });
  const all = residuals.flat().filter((residual) => residual !== undefined);
  const originCount = residuals.filter((row) => row.some((residual) => residual !== undefined)).length;
  const ageCount = sum(ages.map((_, age) => Number(residuals.some((row) => row[age] !== undefined))));
  const degreesOfFreedom = all.length - (originCount + ageCount - 1);
  if (degreesOfFreedom < 1 || !all.length)
    throw new InputError(`triangle: it has ${counted(all.length, "residual")}, too few to simulate from. ${REMEDY}`);
  const centre = mean(all);
  const pool = all.map((residual) => (residual - centre) * Math.sqrt(all.length / degreesOfFreedom));
  const scale = sumOfSquares(all) / degreesOfFreedom;
  return { averages, fitted, residuals, count: all.length, degreesOfFreedom, scale, pool };
}
