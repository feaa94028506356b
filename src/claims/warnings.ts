// What a reviewer of the reserves should know. None of it stops the calculation.
import { incrementsOf } from "../core/arrays";
import { periodLabel } from "../core/calendarPeriods";
import { counted, listed, show } from "../core/text";
import type { Factors } from "./factors/factors";
import type { OriginReserve, Projection } from "./reserve/projection";
import type { ClaimsRisk } from "./risk/risk";
import { ageOn, hasAmounts, latestOf, originNames } from "./triangle/triangle";
import type { Triangle } from "./triangle/triangle";

const MOST_NAMED = 6;
/** A last average above this suggests that claims go on developing. */
const UNFINISHED = 1.01;
const LARGEST_BIAS = 0.1;
/** Increments are accumulated to six decimals. */
const ROUNDING = 1e-5;

function some(names: readonly (string | number)[]): string {
  const others = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
  return listed([...names.slice(0, MOST_NAMED), ...others], "and");
}

const rounded = (amount: number): string => show(Number(amount.toPrecision(4)));

export function factorWarnings(triangle: Triangle, { links, factors }: Factors): string[] {
  const { ages, droppedAges } = triangle;
  const names = originNames(triangle);
  const dropped = links.flatMap(({ chosen, used }, age) =>
    chosen.filter((origin) => !used.includes(origin)).map((origin) => `${names[origin]} at age ${ages[age]}`),
  );
  const lastAverage = links.at(-2)?.average ?? 1;
  const warnings: string[] = [];
  if (dropped.length)
    warnings.push(
      `${counted(dropped.length, "link")} with a zero or negative cell left out of the averages: ${some(dropped)}.`,
    );
  if (droppedAges.length)
    warnings.push(
      `the ages after ${latestOf(ages)} are dropped, since no origin with claims has reached them. Consider a Tail.`,
    );
  if (!paysInLastStep(triangle)) warnings.push("nothing was paid in the last step. Check that it is up to date.");
  if (latestOf(factors) === 1 && lastAverage > UNFINISHED)
    warnings.push(`there is no tail, though the last average is ${rounded(lastAverage)}. Consider a Tail.`);
  return warnings;
}

function paysInLastStep({ cumulative, origins, ages, valuationDate }: Triangle): boolean {
  return cumulative.some(
    (row, at) => ageOn(valuationDate, origins[at]) <= latestOf(ages) && latestOf(incrementsOf(row)) !== 0,
  );
}

/** Where the triangle and the settings do not seem to be what the user meant. */
function* likelySlips({ triangle, assumptions, factors: { factors } }: Projection): Iterable<string> {
  const { isIncremental, tail } = assumptions.settings;
  const newest = triangle.origins[triangle.origins.length - 1];
  if (ageOn(triangle.valuationDate, newest) > newest.months)
    yield `it has no origin after ${periodLabel(newest)}, so later accidents have no reserve. Unless the book is closed, add their rows.`;
  if (isIncremental && looksCumulative(triangle))
    yield "Incremental is yes, but no origin's amounts ever fall from one age to the next, as if they were cumulative already.";
  if (tail.factor !== 1 && latestOf(factors) !== tail.factor)
    yield `the Tail of ${show(tail.factor)} is not used, since selections has ${show(latestOf(factors))} for the last age, ${latestOf(triangle.ages)}. Clear one of them.`;
}

/** Increments may rise at first, but not to the end of two origins with three ages or more. */
function looksCumulative({ cumulative }: Triangle): boolean {
  const given = cumulative.filter(hasAmounts).map(incrementsOf);
  const neverFalls = (row: readonly number[]): boolean => incrementsOf(row).every((change) => change > -ROUNDING);
  return given.filter(({ length }) => length >= 3).length >= 2 && given.every(neverFalls);
}

export function reserveWarnings(projection: Projection): string[] {
  const { triangle, factors, origins } = projection;
  const where = (holds: (origin: OriginReserve) => boolean): string[] =>
    originNames(triangle).filter((_, at) => holds(origins[at]));
  const negative = where(({ reserve }) => reserve < 0);
  const baseless = where(({ method, latest }) => method === "chain ladder" && latest <= 0);
  const warnings = [...likelySlips(projection), ...factorWarnings(triangle, factors)];
  if (negative.length) warnings.push(`the reserve is negative for ${some(negative)}.`);
  if (baseless.length)
    warnings.push(
      `the chain ladder has a latest of 0 or less to build on for ${some(baseless)}. If claims are still expected, give a Loss ratio or an Ultimate in origins.`,
    );
  return warnings;
}

export function riskWarnings({ projection, measured }: ClaimsRisk): string[] {
  const warnings = reserveWarnings(projection);
  if (!measured) return warnings;
  const { mean, deviation, simulated } = measured.model;
  if (deviation > mean)
    warnings.push(
      `the model's deviation, ${rounded(deviation)}, is above its mean, ${rounded(mean)}, so its quantiles are unreliable.`,
    );
  if (simulated && Math.abs(mean - simulated.noiseless) > LARGEST_BIAS * Math.abs(simulated.noiseless))
    warnings.push(
      `the simulated mean, ${rounded(mean)}, is over 10% from the ${rounded(simulated.noiseless)} that the averages give, so the bootstrap fits poorly.`,
    );
  return warnings;
}
