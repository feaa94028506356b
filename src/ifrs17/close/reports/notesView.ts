// The view of what closed, but may be wrong. Its amounts are in each group's own currency.
import { noteStep } from "../doubtSteps";
import type { Rows } from "./cells";
import type { Reported } from "./reported";

export function notes(groups: readonly Reported[]): Rows {
  const rows = groups.flatMap((each, place) =>
    each.doubts.map((doubt, at) => {
      const amount = { value: each.doubtedAmounts[at], formula: noteStep(place + 1, each, at) ?? "0" };
      return [each.group.name, doubt, amount];
    }),
  );
  return { headers: ["Group", "Note", "Amount"], rows };
}
