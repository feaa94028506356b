// A job ends its CSV with a mark where its totals lack rejected rows. Such a result must not feed another calculation.
import type { Argument } from "../argument";
import { isBlankOrZero } from "../cell";
import type { Cell } from "../cell";
import { refuse } from "../values";

export const INCOMPLETE = "INCOMPLETE: ";

/** On a sheet of results the same words stand as a title, also above a list by group, whose rows are each whole. */
export function refuseIncomplete(argument: Argument): void {
  const { grid } = argument;
  const isMark = (row: readonly Cell[]): boolean =>
    typeof row[0] === "string" && row[0].startsWith(INCOMPLETE) && row.slice(1).every(isBlankOrZero);
  const at = grid.findLastIndex(isMark);
  if (at > 0 && grid.slice(0, at).some((row) => !row.slice(1).every(isBlankOrZero)))
    refuse(
      argument.place(at),
      "the run that wrote this table was incomplete, so its totals lack the rejected rows. Mend those, and run it again.",
    );
}
