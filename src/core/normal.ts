import { erfc, inverseErf } from "./errorFunction";

/** Φ(x), Excel's NORM.S.DIST(x, TRUE). */
export function normalCdf(x: number): number {
  return 0.5 * erfc(-x / Math.SQRT2);
}

/** Φ⁻¹(p), Excel's NORM.S.INV. */
export function normalQuantile(probability: number): number {
  return probability < 0 ? NaN : Math.SQRT2 * inverseErf(2 * probability - 1);
}

/** φ(x), Excel's NORM.S.DIST(x, FALSE). */
export function normalDensity(x: number): number {
  return Math.exp(-0.5 * x * x) / Math.sqrt(2 * Math.PI);
}
