import type { Row } from "../cells/row";
import type { Value } from "../core/steps";
import { show } from "../core/text";

/** Below this a period is a count or a year, and the next is one more. Above, it is a date or a code such as 202703. */
const LAST_COUNTED_PERIOD = 3000;

/** A number, or a label such as "2027 Q1". */
export function periodOf<Header extends string>(row: Row<Header | "Period">): Value {
  const cell = row.cell("Period");
  if (typeof cell === "number") return cell;
  const text = row.text("Period");
  return /^\d+$/.test(text) ? Number(text) : text;
}

/** Numbered periods are sorted, and labelled ones taken as they stand. None may be missing or stand twice. */
export function inPeriodOrder<Header extends string>(
  rows: readonly Row<Header | "Period">[],
): Row<Header | "Period">[] {
  const periods = rows.map((row) => ({ row, period: periodOf(row) }));
  if (periods.every(({ period }) => typeof period === "number"))
    periods.sort((a, b) => Number(a.period) - Number(b.period));
  const seen = new Set<Value>();
  for (const [at, { row, period }] of periods.entries()) {
    if (seen.has(period)) row.refuse(`${show(period)} stands twice.`, "Period");
    seen.add(period);
    const before = periods[at - 1]?.period;
    if (isCounted(period) && isCounted(before) && period !== before + 1)
      row.refuse(`period ${before + 1} is missing.`, "Period");
  }
  return periods.map(({ row }) => row);
}

function isCounted(period: Value | undefined): period is number {
  return typeof period === "number" && Number.isInteger(period) && period < LAST_COUNTED_PERIOD;
}
