// A formula's stored result against the one that was calculated.
import type { Cell, Grid } from "../src/cells/cell";
import { cellAt } from "../src/core/notation";
import type { Area } from "../src/core/notation";
import { resultArea } from "../src/files/xlsx/book";
import type { BookFormula } from "../src/files/xlsx/book";
import { agree } from "./blanks";

export interface Difference {
  cell: Area;
  /** Undefined where the cell lies outside that result. */
  stored?: Cell;
  calculated?: Cell;
}

/** A balance that runs off to nothing keeps this share of the largest amount as noise, up to this much. */
const NOISE = { share: 1e-13, most: 1e-6 };

/**
 * A minimum can be located only to about the root of a double's precision, so two engines' fits part sooner. Excel ends
 * its search for a rate of return about as early.
 */
const SOLVED = { formula: /\b(NSS_FIT|X?IRR|RATE)\(/i, tolerance: 1e-6 };

/** `rounding` is what the last binary digits of a sum's terms amount to. */
export function differencesOf(formula: BookFormula, stored: Grid, result: Grid, rounding = 0): Difference[] {
  const { top, left } = resultArea(formula);
  const calculated = formula.spills ? result : fitted(result, resultArea(formula));
  const tolerance = SOLVED.formula.test(formula.text) ? SOLVED.tolerance : undefined;
  const noise = Math.min(NOISE.share * largestAmountIn(result), NOISE.most);
  const isNoise = (cell: Cell): boolean => typeof cell === "number" && Math.abs(cell) <= noise;
  const areClose = (is: Cell, was: Cell): boolean =>
    typeof is === "number" && typeof was === "number" && Math.abs(is - was) <= rounding;
  const differences: Difference[] = [];
  for (let row = 0; row < Math.max(stored.length, calculated.length); row++) {
    for (let column = 0; column < Math.max(stored[0].length, calculated[0].length); column++) {
      const was: Cell | undefined = stored[row]?.[column];
      const is = shown(calculated[row]?.[column]);
      const agrees =
        was !== undefined &&
        is !== undefined &&
        (agree(is, was, tolerance) || areClose(is, was) || (isNoise(is) && isNoise(was)));
      if (!agrees && (was !== undefined || is !== undefined))
        differences.push({ cell: cellAt(top + row, left + column), stored: was, calculated: is });
    }
  }
  return differences;
}

/** A formula shows an empty cell as 0, and a file stores the newer errors as #VALUE!. */
function shown(cell: Cell | undefined): Cell | undefined {
  if (cell === "#CALC!") return "#VALUE!";
  return cell === null ? 0 : cell;
}

/** An array formula of a fixed size repeats a single row or column, and has #N/A where the result runs out. */
export function fitted(result: Grid, { rows, columns }: Area): Grid {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      const cell: Cell | undefined = result[result.length > 1 ? row : 0]?.[result[0].length > 1 ? column : 0];
      return cell === undefined ? "#N/A" : cell;
    }),
  );
}

export function largestAmountIn(grid: Grid): number {
  let largest = 0;
  for (const cells of grid) {
    for (const cell of cells) if (typeof cell === "number") largest = Math.max(largest, Math.abs(cell));
  }
  return largest;
}
