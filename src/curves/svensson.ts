import { oneTo, sum } from "../core/arrays";
import { InputError } from "../core/errors";
import { leastSquares } from "../core/leastSquares";
import { column } from "../core/steps";
import type { Workings } from "../core/workings";
import type { Quotes } from "./quotes";

/** Nelson-Siegel has three betas and one tau; Svensson adds a second hump. Taus are in years. */
interface Svensson {
  betas: readonly number[];
  taus: readonly number[];
}

interface SvenssonFit extends Svensson {
  residuals: number[];
  /** The root mean square of the residuals. */
  error: number;
}

const [SHORTEST_TAU, LONGEST_TAU] = [0.1, 50];
/** Two humps at nearly one place cancel each other, with huge betas. */
const LEAST_RATIO = 1.2;
const LARGEST_BETA = 100;
/** How far above or below all quotes a long rate may lie. */
const FURTHEST_FROM_QUOTES = 0.05;
const GRID_POINTS = 24;
const STARTS = 6;

/** What each beta is multiplied by at time `t`. */
export function loadings(t: number, taus: readonly number[]): number[] {
  const slope = (tau: number): number => (t ? -Math.expm1(-t / tau) / (t / tau) : 1);
  return [1, slope(taus[0]), ...taus.map((tau) => slope(tau) - Math.exp(-t / tau))];
}

export function svenssonZero(t: number, { betas, taus }: Svensson): number {
  return sum(loadings(t, taus).map((loading, at) => loading * betas[at]));
}

/** Least squares. For given taus the betas are linear, so only the taus are searched: on a grid, then downhill from its best points. */
export function fitSvensson(quotes: Quotes, humps: 1 | 2): SvenssonFit {
  if (quotes.maturities.length < 2 + 2 * humps)
    throw new InputError(`rates: this model needs at least ${2 + 2 * humps} quotes.`);
  const free = bestFit(quotes, humps, () => true);
  if (free.error === Infinity)
    throw new InputError("maturities: they are too close together for this model to be fitted.");
  const staysNear = (model: Svensson): boolean => staysNearQuotes(model, quotes);
  const fit = staysNear(free) ? free : bestFit(quotes, humps, staysNear);
  if (fit.error === Infinity)
    throw new InputError(
      "rates: every fit runs far from them at long maturities. Add a long quote, or use nelson-siegel.",
    );
  return fit;
}

/** Huge betas can cancel each other among the quotes, and leave a long rate of 100% beyond them. */
function staysNearQuotes(model: Svensson, { maturities, rates }: Quotes): boolean {
  const lowest = Math.min(...rates) - FURTHEST_FROM_QUOTES;
  const highest = Math.max(...rates) + FURTHEST_FROM_QUOTES;
  const longRates = [2, 4, 8].map((times) => svenssonZero(times * maturities[maturities.length - 1], model));
  return [...longRates, model.betas[0]].every((rate) => rate >= lowest && rate <= highest);
}

/** Its error is infinite if no fit is acceptable. */
function bestFit({ maturities, rates }: Quotes, humps: 1 | 2, isAcceptable: (model: Svensson) => boolean): SvenssonFit {
  function fitAt(taus: number[]): SvenssonFit {
    const areInRange = taus.every((tau) => tau >= SHORTEST_TAU && tau <= LONGEST_TAU);
    const areTooClose = humps === 2 && Math.abs(Math.log(taus[0] / taus[1])) < Math.log(LEAST_RATIO);
    const design = areInRange && !areTooClose ? maturities.map((t) => loadings(t, taus)) : undefined;
    const betas = design && leastSquares(design, rates);
    if (!betas) return { taus, betas: [], residuals: [], error: Infinity };
    const residuals = maturities.map((t, at) => rates[at] - svenssonZero(t, { betas, taus }));
    const error = Math.sqrt(sum(residuals.map((residual) => residual ** 2)) / residuals.length);
    const counts = betas.every((beta) => Math.abs(beta) <= LARGEST_BETA) && isAcceptable({ betas, taus });
    return { taus, betas, residuals, error: counts ? error : Infinity };
  }
  function descend(best: SvenssonFit): SvenssonFit {
    const directions =
      humps === 1 ? [[1], [-1]] : [-1, 0, 1].flatMap((a) => [-1, 0, 1].map((b) => [a, b])).filter(([a, b]) => a || b);
    for (let step = 0.15, moves = 0; step > 1e-8 && moves < 150; moves++) {
      const from = best;
      for (const direction of directions) {
        const trial = fitAt(from.taus.map((tau, at) => tau * Math.exp(step * direction[at])));
        if (trial.error < best.error) best = trial;
      }
      step *= best === from ? 0.4 : 1.3;
    }
    return best;
  }
  const grid = oneTo(GRID_POINTS).map(
    (at) => SHORTEST_TAU * (LONGEST_TAU / SHORTEST_TAU) ** ((at - 0.5) / GRID_POINTS),
  );
  const byError = (a: SvenssonFit, b: SvenssonFit): number => a.error - b.error || 0;
  // The best of each row of the grid, so that the starts lie in different valleys.
  const starts = grid.map((first) =>
    humps === 1 ? fitAt([first]) : grid.map((second) => fitAt([first, second])).sort(byError)[0],
  );
  const [best] = starts.sort(byError).slice(0, STARTS).map(descend).sort(byError);
  return best;
}

/** The formulas of `loadings`. */
export function loadingFormulas(t: string, taus: readonly string[]): string[] {
  const slope = (tau: string): string => `IF(${t} > 0, (1 - EXP(-${t} / ${tau})) / (${t} / ${tau}), 1)`;
  return ["1", slope(taus[0]), ...taus.map((tau) => `${slope(tau)} - EXP(-${t} / ${tau})`)];
}

export function explainSvenssonFit(
  w: Workings,
  { maturities }: Quotes,
  { betas, taus, residuals, error }: SvenssonFit,
): void {
  for (const [at, beta] of betas.entries()) w.solved(`beta${at}`, `Beta${at}`, beta);
  for (const [at, tau] of taus.entries()) w.solved(`tau${at + 1}`, `Tau${at + 1}`, tau);
  const formulas = loadingFormulas(
    "maturities[i]",
    taus.map((_, at) => `tau${at + 1}`),
  );
  const columns = betas.map((_, at) => maturities.map((t) => loadings(t, taus)[at]));
  w.table("The fit", [
    ...formulas.map((formula, at) => column(`loading${at}`, `Loading ${at}`, formula, columns[at])),
    column(
      "residual",
      "Quote less fit",
      `rates[i] - ${betas.map((_, at) => `beta${at} * loading${at}[i]`).join(" - ")}`,
      residuals,
    ),
  ]);
  w.section("Check", "At the least squares each of these sums is 0, unless a tau or the long rate stands at a bound.");
  const weighted = (weights: number[]): number => sum(weights.map((weight, at) => weight * residuals[at]));
  for (const [at, loading] of columns.entries())
    w.step(`slope${at}`, `Condition on beta ${at}`, `SUMPRODUCT(residual, loading${at})`, weighted(loading));
  for (const [at, tau] of taus.entries()) {
    const formula = `SUMPRODUCT(residual, maturities / tau${at + 1} * EXP(-maturities / tau${at + 1}))`;
    w.step(
      `tauSlope${at}`,
      `Condition on tau ${at + 1}`,
      formula,
      weighted(maturities.map((t) => (t / tau) * Math.exp(-t / tau))),
    );
  }
  w.step("error", "RMSE", "SQRT(SUMSQ(residual) / COUNT(residual))", error);
}
