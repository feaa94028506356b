import { agree } from "../../audit/blanks";
import type { Cell, Grid } from "../../src/cells/cell";

/** A warning is a known habit of the host that a user must allow for. What a host cannot tell is never a pass. */
export type Verdict = "Failed" | "Warning" | "Not checked" | "Passed";

export interface Outcome {
  verdict: Verdict;
  detail: string;
}

/** One line of the record. */
export interface Finding extends Outcome {
  check: string;
}

export const passed = (detail: string): Outcome => ({ verdict: "Passed", detail });
export const failed = (detail: string): Outcome => ({ verdict: "Failed", detail });
export const notChecked = (detail: string): Outcome => ({ verdict: "Not checked", detail });

/** In full, since a fault may lie in a late digit. */
export function described(cell: Cell | undefined): string {
  if (cell === null || cell === undefined || cell === "") return "an empty cell";
  return typeof cell === "string" && !cell.startsWith("#") ? `“${cell.slice(0, 200)}”` : String(cell);
}

/** Passes if the cells hold what is expected, and any that are shown beyond it are empty. The tolerance is relative. */
export function compared(shown: Grid, expected: Grid, detailIfSame: string, tolerance?: number): Outcome {
  const columns = Math.max(shown[0]?.length ?? 0, expected[0].length);
  for (let row = 0; row < Math.max(shown.length, expected.length); row++) {
    for (let column = 0; column < columns; column++) {
      const found = shown[row]?.[column] ?? null;
      const wanted = expected[row]?.[column] ?? "";
      if (agree(wanted, found, tolerance)) continue;
      const place = row || column ? ` in row ${row + 1}, column ${column + 1}` : "";
      return failed(`Expected ${described(wanted)}${place}, but found ${described(found)}.`);
    }
  }
  return passed(detailIfSame);
}
