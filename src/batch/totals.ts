import { toPeriod } from "../cells/periods";
import { zeros } from "../core/arrays";
import type { Value } from "../core/steps";
import type { ResultTable } from "./job";

const MOST_TOTALS = 240;
const OTHERS = "All others";

/**
 * The sums of some columns for each value of another. Periods are in order of time, however each group spells them.
 * Past a length that can be charted, the rest are added up as one.
 */
export function totalsBy({ headers, rows }: ResultTable, key: string, summed: string[]): ResultTable {
  const [keyAt, ...columns] = [key, ...summed].map((header) => headers.indexOf(header));
  const ranks = new Map<Value, number | undefined>();
  function rankOf(label: Value): number | undefined {
    if (!ranks.has(label)) ranks.set(label, toPeriod(label, { describe: () => key })?.rank);
    return ranks.get(label);
  }
  const isTime = /^(Period|Year)$/.test(key);
  const totals = new Map<Value, { label: Value; sums: number[] }>();
  for (const row of rows) {
    const own = (isTime ? rankOf(row[keyAt]) : undefined) ?? row[keyAt];
    const id = totals.has(own) || totals.size < MOST_TOTALS ? own : OTHERS;
    const total = totals.get(id) ?? { label: id === OTHERS ? id : row[keyAt], sums: zeros(columns.length) };
    for (const [at, column] of columns.entries()) total.sums[at] += Number(row[column]);
    totals.set(id, total);
  }
  const inOrder = [...totals].sort(([a], [b]) => (typeof a === "number" && typeof b === "number" ? a - b : 0));
  return { headers: [key, ...summed], rows: inOrder.map(([, { label, sums }]) => [label, ...sums]) };
}
