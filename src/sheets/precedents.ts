import { partsIn } from "../core/notation";
import type { Placement } from "../core/notation";
import { formulaOf } from "../core/steps";
import type { Step } from "../core/steps";

/** The rows of each step, from 0, that one value depends on, itself included. */
export function stepsBehind(step: Step, row: number): Map<Step, Set<number>> {
  const found = new Map([[step, new Set([row])]]);
  const pending: [Step, number][] = [[step, row]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [user, at] = next;
    const used = (name: string): Step => user.uses?.get(name) ?? user;
    const size = (name: string): Placement => ({
      top: 0,
      left: 0,
      rows: used(name).rows,
      columns: used(name).columns,
      single: used(name).shape === "value",
    });
    // A row of a matrix is kept whole, so each of its columns is followed.
    for (let column = 1; column <= (user.array ? 1 : user.columns); column++) {
      for (const [name, { top, rows }] of partsIn(formulaOf(user, at + 1) ?? "", size, at + 1, column)) {
        const seen = found.get(used(name)) ?? new Set();
        found.set(used(name), seen);
        for (let each = top; each < top + rows && seen.size < used(name).rows; each++) {
          if (!seen.has(each)) pending.push([used(name), each]);
          seen.add(each);
        }
      }
    }
  }
  return found;
}
