import { parseDateText } from "../cells/dateText";
import type { Value } from "../core/steps";
import { show } from "../core/text";
import type { AnyRow } from "./groups";

/** Below this a period is a count or a year, and the next is one more. Above, it is a date or a code such as 202703. */
const LAST_COUNTED_PERIOD = 3000;

/** A number, or a label such as "2027 Q1". */
export function periodOf(row: AnyRow, header = "Period"): Value {
  const cell = row.cell(header);
  if (typeof cell === "number") return cell;
  const text = row.text(header);
  return /^\d+([.,]0+)?$/.test(text) ? parseInt(text, 10) : text;
}

/** Numbers, dates and quarters are sorted; other labels are taken as they stand. None may be missing or stand twice. */
export function inPeriodOrder(rows: readonly AnyRow[], header = "Period"): AnyRow[] {
  const periods = rows.map((row) => ({ row, period: periodOf(row, header), rank: rankOf(row, header) }));
  if (periods.every(({ rank }) => !Number.isNaN(rank))) periods.sort((a, b) => a.rank - b.rank);
  const seen = new Set<Value>();
  for (const [at, { row, period }] of periods.entries()) {
    const before = periods[at - 1]?.period;
    if (seen.has(period)) row.refuse(`${show(period)} stands twice.`, header);
    if (at && typeof period !== typeof before)
      row.refuse(`${show(period)} is not of the same kind as ${show(before)} before it.`, header);
    if (isCounted(period) && isCounted(before) && period !== before + 1)
      row.refuse(`period ${before + 1} is missing.`, header);
    seen.add(period);
  }
  return periods.map(({ row }) => row);
}

function rankOf(row: AnyRow, header: string): number {
  const period = periodOf(row, header);
  if (typeof period === "number") return period;
  const [, year, part] =
    /^(\d{4})[-/ ]?[qhm]?(\d\d?)$/i.exec(period.replace(/^([qhm]\d\d?)[-/ ]?(\d{4})$/i, "$2 $1")) ?? [];
  if (year) return 100 * Number(year) + Number(part);
  return Object.values(parseDateText(period)).some(Boolean) ? row.date(header) : NaN;
}

function isCounted(period: Value | undefined): period is number {
  return typeof period === "number" && Number.isInteger(period) && period < LAST_COUNTED_PERIOD;
}
