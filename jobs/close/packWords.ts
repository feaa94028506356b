// What the pack's pages say of their span, currency and unit.
import type { Run } from "../../src/batch/runSheets";
import type { Grid } from "../../src/cells/cell";
import { isoDate } from "../../src/core/dates";
import { counted, folded } from "../../src/core/text";
import type { ContractBook } from "../../src/ifrs17/close/book";
import { spanInWords } from "../../src/ifrs17/close/packFormatInput";
import { movementsFrom } from "../../src/ifrs17/close/reports/groupViews";

/** B137: with earlier movements, the disclosures and the journal cover different spans. */
export function spansInWords(book: ContractBook): { latest: string; toDate: string } {
  const { start, end, interim, earlier } = book;
  const toDate = spanInWords(movementsFrom(book)?.value, end);
  if (!earlier || interim === "period") return { latest: spanInWords(start, end), toDate };
  const latest = earlier.to ? spanInWords(earlier.to.date, end) : `From the previous close to ${isoDate(end)}.`;
  return { latest, toDate };
}

export const SCALES = new Map([
  [1, "single units"],
  [1e3, "thousands"],
  [1e6, "millions"],
  [1e9, "billions"],
]);

/** `typed` is the unit in the user's own words, such as "thousands" or "EUR thousands", or "". */
export function amountsInWords(book: ContractBook, typed: string): { functional: string; own: string } {
  const { rates, groups } = book;
  const unit = typed || (SCALES.get(book.scale ?? 0) ?? "");
  const named = rates ? rates.functional : [...groups.values()].find(({ currency }) => currency)?.currency;
  const currency = named || (rates ? "the functional currency" : "");
  const functional = `Amounts are in ${currencyAndUnit(currency, unit)}.`;
  if (![...groups.values()].some(({ isForeign }) => isForeign)) return { functional, own: functional };
  const scale = unit
    .split(" ")
    .filter((word) => folded(word) !== folded(currency))
    .join(" ");
  return { functional, own: `Amounts are in each group's own currency${scale && `, in ${scale}`}.` };
}

/** The unit that a pack's sheet states, or "". */
export function unitInSubtitle(grid: Grid): string {
  return /Amounts are in (?:[^.]*, in )?([^.]*)\./.exec(String(grid[1]?.[0]))?.[1] ?? "";
}

function currencyAndUnit(currency: string, unit: string): string {
  if (!unit) return currency ? `${currency}, in the unit of the inputs` : "the currency and unit of the inputs";
  return !currency || folded(unit).includes(folded(currency)) ? unit : `${currency}, in ${unit}`;
}

export function footerOf({ end, heldBack }: ContractBook): string {
  return `${heldBack.faults.size ? "INCOMPLETE. " : ""}IFRS 17 close at ${isoDate(end)}.`;
}

/** Below the Overview's title, where they are seen before any figure. */
export function warningsInWords(record: Readonly<Run["record"]>): string[] {
  const [first, ...others] = record.flatMap(([label, text]) => (label === "Warning" ? String(text) : []));
  if (!first) return [];
  return [`Warning. ${first}`, ...(others.length ? [`See ${counted(others.length, "further warning")} below.`] : [])];
}
