// Totals over the rows of a view by portfolio: Portfolio, Line, some amounts, and Held.
import { groupBy, sum } from "../../src/core/arrays";
import type { Value } from "../../src/core/steps";

const SIDES = { no: "Insurance contracts issued", yes: "Reinsurance contracts held" };

/** The standard keeps contracts issued apart from reinsurance held (78, 82, 98). */
export function sidesOf(rows: readonly Value[][]): { title: string; held: boolean; own: Value[][] }[] {
  return Object.entries(SIDES)
    .map(([held, title]) => ({ title, held: held === "yes", own: rows.filter((row) => row.at(-1) === held) }))
    .filter(({ own }) => own.length);
}

/** Each line, and its amounts over all the portfolios. */
export function addedUp(rows: readonly Value[][]): Value[][] {
  return [...groupBy(rows, ([, line]) => line)].map(([line, own]) => {
    const amounts = own[0].slice(2, -1).map((_, at) => sum(own.map((row) => Number(row[at + 2]))));
    return [line, ...amounts];
  });
}

/** The sum of rows that each have a label, and then amounts. */
export function totalRow(label: string, rows: readonly Value[][]): Value[] {
  return [label, ...rows[0].slice(1).map((_, at) => sum(rows.map((row) => Number(row[at + 1]))))];
}
