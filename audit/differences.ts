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

/** A minimum can be located only to about the root of a double's precision, so two engines' fits part sooner. */
const FITTED = { formula: /\bNSS_FIT\(/i, tolerance: 1e-6 };

export function differencesOf(formula: BookFormula, stored: Grid, result: Grid): Difference[] {
  const { top, left } = resultArea(formula);
  const calculated = formula.spills ? result : fitted(result, stored);
  const tolerance = FITTED.formula.test(formula.text) ? FITTED.tolerance : undefined;
  const noise = noiseIn(result);
  const isNoise = (cell: Cell): boolean => typeof cell === "number" && Math.abs(cell) <= noise;
  const differences: Difference[] = [];
  for (let row = 0; row < Math.max(stored.length, calculated.length); row++) {
    for (let column = 0; column < Math.max(stored[0].length, calculated[0].length); column++) {
      const was: Cell | undefined = stored[row]?.[column];
      const is = shown(calculated[row]?.[column]);
      const agrees =
        was !== undefined && is !== undefined && (agree(is, was, tolerance) || (isNoise(is) && isNoise(was)));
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
function fitted(result: Grid, stored: Grid): Grid {
  return stored.map((cells, row) =>
    cells.map((_, column) => {
      const cell: Cell | undefined = result[result.length > 1 ? row : 0]?.[result[0].length > 1 ? column : 0];
      return cell === undefined ? "#N/A" : cell;
    }),
  );
}

function noiseIn(result: Grid): number {
  let largest = 0;
  for (const cells of result) {
    for (const cell of cells) if (typeof cell === "number") largest = Math.max(largest, Math.abs(cell));
  }
  return Math.min(NOISE.share * largest, NOISE.most);
}
