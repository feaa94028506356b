// Simulates the present value of the chain ladder's future claims, without tail or expenses.
import { incrementsOf, sum } from "../../core/arrays";
import type { Work } from "../../core/work";
import type { Projection } from "../reserve/projection";
import { elapsedShare, latestOf } from "../triangle/triangle";
import { Draws } from "./draws";
import type { PoissonFit } from "./residuals";

/** Simulated claims near 0 would give a factor without bound, so their sum counts as at least this share of the fitted one. */
const LEAST_VOLUME = 0.1;
const CELLS_BETWEEN_PAUSES = 200_000;

/** The links that end at one age. */
interface AgeLinks {
  /** How many origins have reached the age, and those of them whose link is not used. */
  reached: number;
  unused: Int32Array;
  /** Fitted, over the used links: the sum of their first cells, and of their increments. */
  volume: number;
  increase: number;
}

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

/** Simulates only each cell's departure from the fit. The past cells lie age by age, oldest origin first. */
class Simulator {
  /** By past cell. */
  private readonly deviations: Float64Array;
  private readonly residuals: Float64Array;
  private readonly pool: Float64Array;
  private readonly ages: AgeLinks[];
  /** By age: 1 of the first age's claims, developed to it, and the last increase of that. */
  private readonly pattern: Float64Array;
  private readonly increases: Float64Array;
  /** By origin. A level is its simulated latest, over the pattern at its age. */
  private readonly latests: Float64Array;
  private readonly departures: Float64Array;
  private readonly levels: Float64Array;
  private readonly knownAges: Int32Array;
  /** By future step. */
  private readonly discounts: Float64Array;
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
    this.deviations = new Float64Array(columns.flat().map((mean) => Math.sqrt(Math.abs(mean))));
    this.residuals = new Float64Array(this.deviations.length);
    this.pool = new Float64Array(pool);
    this.ages = columns.map((means, age) => {
      const used = links[age - 1]?.used ?? [];
      return {
        reached: means.length,
        unused: new Int32Array(age ? [...means.keys()].filter((origin) => !used.includes(origin)) : []),
        volume: sum(used.map((origin) => fitted[origin][age - 1])),
        increase: sum(used.map((origin) => means[origin])),
      };
    });
    this.pattern = new Float64Array(ages.length);
    this.increases = new Float64Array(ages.length);
    this.latests = new Float64Array(fitted.map(latestOf));
    this.departures = new Float64Array(origins.length);
    this.levels = new Float64Array(origins.length);
    this.knownAges = new Int32Array(fitted.map((row) => row.length));
    this.discounts = new Float64Array(dates.map(({ discount }) => discount));
    this.elapsed = elapsedShare(triangle, origins[origins.length - 1]);
    this.scale = scale;
  }

  fill(outcomes: Float64Array): void {
    const origins = this.levels.length;
    const ended = this.elapsed < 1 ? origins - 1 : origins;
    for (let at = 0; at < outcomes.length; at++) {
      this.resample();
      outcomes[at] = this.futureValue(0, ended);
      if (ended < origins) outcomes[at] += this.elapsed * this.futureValue(ended, origins);
    }
  }

  /** Draws a triangle, and keeps its pattern and levels. */
  private resample(): void {
    const { deviations, residuals, ages, pattern, increases, latests, departures, levels, knownAges } = this;
    this.draws.choose(this.pool, residuals);
    for (let origin = 0; origin < departures.length; origin++) departures[origin] = 0;
    let developed = 1;
    for (let age = 0, first = 0; age < ages.length; first += ages[age++].reached) {
      const { reached, unused, volume: fittedVolume } = ages[age];
      let { volume, increase } = ages[age];
      // Nearly every link is used, so all are added, and the others are taken off.
      for (let at = 0; at < unused.length; at++) {
        volume -= departures[unused[at]];
        increase -= deviations[first + unused[at]] * residuals[first + unused[at]];
      }
      for (let origin = 0, cell = first; origin < reached; origin++, cell = (cell + 1) | 0) {
        const change = deviations[cell] * residuals[cell];
        const before = departures[origin];
        volume += before;
        increase += change;
        departures[origin] = before + change;
      }
      const least = LEAST_VOLUME * fittedVolume;
      increases[age] = least > 0 ? (developed * increase) / (volume > least ? volume : least) : 0;
      developed += increases[age];
      pattern[age] = developed;
    }
    for (let origin = 0; origin < levels.length; origin++)
      levels[origin] = (latests[origin] + departures[origin]) / pattern[knownAges[origin] - 1];
  }

  /** Of some origins. Gammas of one scale add up to a gamma, so a step's increments of one sign are drawn together. */
  private futureValue(firstOrigin: number, endOrigin: number): number {
    const { increases, levels, knownAges, discounts } = this;
    let value = 0;
    for (let when = 0, oldest = firstOrigin; ; when++) {
      while (oldest < endOrigin && knownAges[oldest] + when >= increases.length) oldest++;
      if (oldest === endOrigin) return value;
      let net = 0;
      let gross = 0;
      for (let origin = oldest; origin < endOrigin; origin++) {
        const increment = levels[origin] * increases[(knownAges[origin] + when) | 0];
        net += increment;
        gross += Math.abs(increment);
      }
      if (gross + net > 0) value += discounts[when] * this.withNoise((gross + net) / 2);
      if (gross - net > 0) value -= discounts[when] * this.withNoise((gross - net) / 2);
    }
  }

  private withNoise(mean: number): number {
    const shape = mean / this.scale;
    return shape < Infinity ? this.scale * this.draws.gamma(shape) : mean;
  }
}
