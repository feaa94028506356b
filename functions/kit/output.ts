import { InputError } from "../../src/core/errors";
import { LIMITS } from "../../src/core/limits";
import type { Value } from "../../src/core/steps";
import { counted } from "../../src/core/text";

export function refuseLargeResult(cells: number): void {
  if (cells <= LIMITS.resultCells) return;
  const [size, limit] = [cells, LIMITS.resultCells].map((count) => counted(count, "cell"));
  throw new InputError(
    `The result would have ${size}, and a function returns at most ${limit}. Split the range, or use the Batch tab.`,
  );
}

/** A sheet shows null and NaN in an array as 0, so neither may pass. −0 becomes 0. */
export function letOut(grid: Value[][]): Value[][] {
  const width = grid[0]?.length;
  if (!width || grid.some((row) => row.length !== width)) throw new Error("The result is empty or ragged");
  refuseLargeResult(grid.length * width);
  for (const row of grid) {
    if (row.every(isPlain)) continue;
    for (const [at, value] of row.entries()) {
      if (value === 0) row[at] = 0;
      if (isPlain(row[at])) continue;
      const where = typeof grid[0][at] === "string" ? `The column ${grid[0][at]}` : "The result";
      throw new InputError(`${where} is too large or undefined for these inputs. Check their size and units.`);
    }
  }
  return grid;
}

function isPlain(value: Value): boolean {
  return typeof value === "string" || (Number.isFinite(value) && !Object.is(value, -0));
}
