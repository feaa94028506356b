import cdf from "@stdlib/stats-base-dists-normal-cdf";
import quantile from "@stdlib/stats-base-dists-normal-quantile";

/** Φ(x), Excel's NORM.S.DIST(x, TRUE). */
export function normalCdf(x: number): number {
  return cdf(x, 0, 1);
}

/** Φ⁻¹(p), Excel's NORM.S.INV. */
export function normalQuantile(probability: number): number {
  return quantile(probability, 0, 1);
}

/** φ(x), Excel's NORM.S.DIST(x, FALSE). */
export function normalDensity(x: number): number {
  return Math.exp(-0.5 * x * x) / Math.sqrt(2 * Math.PI);
}
