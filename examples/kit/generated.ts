import { oneTo } from "../../src/core/arrays";
import { normalGenerator } from "../../src/core/random";

/** Standard normal numbers for an illustrative series: the same ones for the same seed. */
export function normals(count: number, seed: number): number[] {
  const draw = normalGenerator(seed);
  return oneTo(count).map(() => draw());
}

export function rounded(values: readonly number[], digits: number): number[] {
  return values.map((value) => Number(value.toFixed(digits)));
}
