// Development factors and their uncertainty, after Mack (1993, 1999). A link joins a cell to the next of its origin.
import { sum } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { show } from "../../core/text";
import type { Assumptions } from "../assumptions";
import type { Triangle } from "../triangle/triangle";

/** The links that start at one age. */
interface Links {
  /** The origins whose links are among the last wanted, and not excluded. */
  chosen: number[];
  /** Those of them that start above 0 and do not end in 0. */
  used: number[];
  /** The sums of the used links' first cells, S, and of their second. */
  volume: number;
  nextVolume: number;
  average?: number;
  /** σ², where there are two links or more. */
  measuredVariance?: number;
}

/** Each has an entry for every age. The last is the tail's. */
export interface Factors {
  links: Links[];
  factors: number[];
  toUltimate: number[];
  /** σ² and s², the variances of a link per unit of claims and of the average. Absent if no age has two links. */
  variances?: { process: number[]; estimation: number[] };
}

/** An average this near 1 is the rounding of equal sums, which must not pass for development. */
export const SAME_SUMS = 1e-12;

export function developmentFactors(triangle: Triangle, assumptions: Assumptions): Factors {
  const { selections, settings } = assumptions;
  const last = triangle.ages.length - 1;
  const links = triangle.ages.map((_, age) => linksAt(age, triangle, assumptions));
  const factors = links.map(
    ({ average }, age) => selections[age] ?? (age === last ? settings.tail.factor : unselected(average, age, triangle)),
  );
  const toUltimate = [...factors];
  for (let age = last - 1; age >= 0; age--) toUltimate[age] *= toUltimate[age + 1];
  return { links, factors, toUltimate, variances: variancesOf(links, settings.tail) };
}

function linksAt(age: number, { cumulative }: Triangle, { settings, exclusions }: Assumptions): Links {
  const all = [...cumulative.keys()].filter((origin) => age + 1 < cumulative[origin].length);
  const chosen = all.slice(-settings.lastLinks).filter((origin) => !exclusions[origin].has(age));
  const used = chosen.filter((origin) => cumulative[origin][age] > 0 && cumulative[origin][age + 1] !== 0);
  const pairs = used.map((origin) => ({ from: cumulative[origin][age], to: cumulative[origin][age + 1] }));
  const volume = sum(pairs.map(({ from }) => from));
  const nextVolume = sum(pairs.map(({ to }) => to));
  if (!used.length) return { chosen, used, volume, nextVolume };
  const average = Math.abs(nextVolume / volume - 1) <= SAME_SUMS ? 1 : nextVolume / volume;
  const squares = sum(pairs.map(({ from, to }) => from * (to / from - average) ** 2));
  const measuredVariance = used.length > 1 ? squares / (used.length - 1) : undefined;
  return { chosen, used, volume, nextVolume, average, measuredVariance };
}

function unselected(average: number | undefined, age: number, { ages, cumulative }: Triangle): number {
  const remedy = `Give a Factor for the age ${ages[age]} in selections.`;
  if (average !== undefined && average <= 0)
    throw new InputError(
      `triangle, age ${ages[age]}: its links average ${show(average)}, but a factor must be above 0. ${remedy}`,
    );
  if (average !== undefined) return average;
  if (cumulative.every((row) => row.length > age + 1)) return 1;
  throw new InputError(
    `triangle, age ${ages[age]}: no link to the age ${ages[age + 1]} can be used: each is excluded, starts at 0 or less, or ends in 0. ${remedy}`,
  );
}

function variancesOf(links: readonly Links[], tail: { sigma: number; error: number }): Factors["variances"] {
  const first = links.find(({ measuredVariance }) => measuredVariance !== undefined)?.measuredVariance;
  if (first === undefined) return undefined;
  const process: number[] = [];
  for (const [age, { measuredVariance }] of links.slice(0, -1).entries())
    process.push(measuredVariance ?? (age < 2 ? first : extrapolated(process[age - 2], process[age - 1])));
  const estimation = process.map((variance, age) => (links[age].used.length ? variance / links[age].volume : 0));
  return { process: [...process, tail.sigma ** 2], estimation: [...estimation, tail.error ** 2] };
}

/** Mack's rule for an age with too few links. */
function extrapolated(beforeLast: number, last: number): number {
  return beforeLast === 0 ? 0 : Math.min(last ** 2 / beforeLast, beforeLast, last);
}
