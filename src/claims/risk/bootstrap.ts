// Simulates the present value of the chain ladder's future claims, without tail or expenses.
import { sum } from "../../core/arrays";
import type { Work } from "../../core/work";
import type { Projection } from "../reserve/projection";
import { elapsedShare, incrementsOf, latestOf } from "../triangle/triangle";
import { Draws } from "./draws";
import type { PoissonFit } from "./residuals";

/** Simulated claims near 0 would give a factor without bound, so their sum counts as at least this share of the fitted one. */
const LEAST_VOLUME = 0.1;
const CELLS_BETWEEN_PAUSES = 200_000;

/** The outcomes, in the order drawn. */
export function* bootstrap(
  projection: Projection,
  fit: PoissonFit,
  simulations: number,
  seed: number,
): Work<Float64Array> {
  const simulator = new Simulator(projection, fit, new Draws(seed));
  const outcomes = new Float64Array(simulations);
  const batch = Math.ceil(CELLS_BETWEEN_PAUSES / (projection.origins.length * projection.triangle.ages.length));
  for (let done = 0; done < simulations; done += batch) {
    simulator.fill(outcomes.subarray(done, done + batch));
    yield;
  }
  return outcomes;
}

/** What the bootstrap would give with no randomness. */
export function noiselessValue({ triangle, dates }: Projection, { averages }: PoissonFit): number {
  const byOrigin = triangle.cumulative.map((row, origin) => {
    let claims = latestOf(row);
    let value = 0;
    for (const [when, average] of averages.slice(row.length - 1).entries()) {
      value += claims * (average - 1) * dates[when].discount;
      claims *= average;
    }
    return elapsedShare(triangle, triangle.origins[origin]) * value;
  });
  return sum(byOrigin);
}

/** The past cells lie in flat arrays, age by age and oldest origin first, so that each age is one pass. */
class Simulator {
  private readonly means: Float64Array;
  private readonly deviations: Float64Array;
  /** 1 where the link that ends in the cell is used. */
  private readonly isLinked: Float64Array;
  private readonly uniforms: Float64Array;
  private readonly pool: Float64Array;
  /** By age: how many origins have reached it. */
  private readonly reached: Int32Array;
  /** By the age that a link ends at. */
  private readonly leastVolumes: Float64Array;
  private readonly growth: Float64Array;
  /** By origin. */
  private readonly claims: Float64Array;
  private readonly knownAges: Int32Array;
  /** By future step. */
  private readonly discounts: Float64Array;
  private readonly rises: Float64Array;
  private readonly falls: Float64Array;
  /** Of the newest origin, the only one that may not have ended. */
  private readonly elapsed: number;
  private readonly scale: number;

  constructor(
    { triangle, factors: { links }, dates }: Projection,
    { fitted, pool, scale }: PoissonFit,
    private readonly draws: Draws,
  ) {
    const { ages, origins } = triangle;
    const increments = fitted.map(incrementsOf);
    const columns = ages.map((_, age) => increments.filter((row) => age < row.length).map((row) => row[age]));
    const usedInto = (age: number): number[] => links[age - 1]?.used ?? [];
    this.means = Float64Array.from(columns.flat());
    this.deviations = this.means.map((mean) => Math.sqrt(Math.abs(mean)));
    this.isLinked = Float64Array.from(
      columns.flatMap((cells, age) => cells.map((_, origin) => Number(usedInto(age).includes(origin)))),
    );
    this.uniforms = new Float64Array(this.means.length);
    this.pool = Float64Array.from(pool);
    this.reached = Int32Array.from(columns, (cells) => cells.length);
    this.leastVolumes = Float64Array.from(
      ages,
      (_, age) => LEAST_VOLUME * sum(usedInto(age).map((origin) => fitted[origin][age - 1])),
    );
    this.growth = new Float64Array(ages.length);
    this.claims = new Float64Array(origins.length);
    this.knownAges = Int32Array.from(fitted, (row) => row.length);
    this.discounts = Float64Array.from(dates.slice(0, ages.length), ({ discount }) => discount);
    this.rises = new Float64Array(this.discounts.length);
    this.falls = new Float64Array(this.discounts.length);
    this.elapsed = elapsedShare(triangle, origins[origins.length - 1]);
    this.scale = scale;
  }

  fill(outcomes: Float64Array): void {
    const origins = this.claims.length;
    const ended = this.elapsed < 1 ? origins - 1 : origins;
    for (let at = 0; at < outcomes.length; at++) {
      this.resample();
      outcomes[at] = this.futureValue(0, ended);
      if (ended < origins) outcomes[at] += this.elapsed * this.futureValue(ended, origins);
    }
  }

  /** Draws a triangle, and keeps its latest claims and its factors less 1. */
  private resample(): void {
    const { means, deviations, isLinked, uniforms, pool, reached, leastVolumes, growth, claims } = this;
    const poolSize = pool.length;
    this.draws.fill(uniforms);
    for (let origin = 0; origin < claims.length; origin++) claims[origin] = 0;
    for (let age = 0, cell = 0; age < reached.length; age++) {
      let volume = 0;
      let increase = 0;
      for (let origin = 0, count = reached[age]; origin < count; origin++, cell++) {
        const increment = means[cell] + deviations[cell] * pool[(uniforms[cell] * poolSize) | 0];
        const before = claims[origin];
        volume += isLinked[cell] * before;
        increase += isLinked[cell] * increment;
        claims[origin] = before + increment;
      }
      const least = leastVolumes[age];
      growth[age] = least > 0 ? increase / (volume > least ? volume : least) : 0;
    }
  }

  /** Of some origins. Gammas of one scale add up to a gamma, so a step's increments of one sign are drawn together. */
  private futureValue(firstOrigin: number, endOrigin: number): number {
    const { growth, claims, knownAges, discounts, rises, falls } = this;
    const ages = growth.length;
    for (let origin = firstOrigin; origin < endOrigin; origin++) {
      let developed = claims[origin];
      for (let age = knownAges[origin], when = 0; age < ages; age++, when++) {
        const increment = developed * growth[age];
        developed += increment;
        if (increment > 0) rises[when] += increment;
        else falls[when] -= increment;
      }
    }
    let value = 0;
    for (let when = 0; when < discounts.length; when++) {
      if (rises[when] > 0) value += discounts[when] * this.withNoise(rises[when]);
      if (falls[when] > 0) value -= discounts[when] * this.withNoise(falls[when]);
      rises[when] = 0;
      falls[when] = 0;
    }
    return value;
  }

  private withNoise(mean: number): number {
    const shape = mean / this.scale;
    return shape < Infinity ? this.scale * this.draws.gamma(shape) : mean;
  }
}
