// Tables that each pass, but do not belong together. The close goes on, with a warning that names the groups.
import type { Argument } from "../../cells/argument";
import { pluck, sum } from "../../core/arrays";
import { isoDate } from "../../core/dates";
import { show } from "../../core/text";
import type { ContractBook, Group, Rate } from "./book";
import { hasEarlierAmounts, someNames } from "./book";
import { NEGLIGIBLE } from "./figures";

/** An average rate seldom lies further than this factor outside the rates at its two ends. */
const RATE_LEEWAY = 1.15;

function groupsWhere({ groups, heldBack }: ContractBook, isSo: (group: Group) => boolean): Group[] {
  return [...groups.values()].filter((group) => isSo(group) && !heldBack.has(group.name));
}

/** A group that was there at the last close is in both of the tables that it handed on. */
export function warnOfGapsInEarlier(earlier: Argument, book: ContractBook): void {
  if (!book.earlier) return;
  const opensWithBalance = ({ opening }: Group): boolean =>
    Object.values(opening?.values ?? {}).some((balance) => Math.abs(balance) >= NEGLIGIBLE);
  const absent = groupsWhere(book, (group) => !group.earlier.length && opensWithBalance(group));
  if (absent.length)
    earlier.warn(
      `it has no rows of ${someNames(absent)}, despite opening balances, so their earlier movements count as 0. Give all of the last close's movements.`,
    );
  if (book.interim !== "period") return;
  const unopened = groupsWhere(book, (group) => !group.opening && hasEarlierAmounts(group));
  if (unopened.length)
    earlier.warn(
      `it has movements of ${someNames(unopened)}, but opening has no row for them, so they open at 0. Give the last close as opening too.`,
    );
  if (book.earlier.from && isoDate(book.start).endsWith("-12-31"))
    earlier.warn(
      `with it the report runs from ${isoDate(book.earlier.from.date)}, across ${isoDate(book.start)}. If your year ends on that day, leave it out.`,
    );
}

/** Under the PAA nothing else shows that the opening balances were forgotten. */
export function warnOfUnopenedClaims(flows: Argument, book: ContractBook): void {
  const hasPastClaims = ({ ledger }: Group): boolean =>
    ledger.sum(["actual", "closing"], ["past, paid", "past, unpaid"], "Claims", "size") > 0;
  const unopened = groupsWhere(book, (group) => !group.opening && hasPastClaims(group));
  if (unopened.length)
    flows.warn(
      `claims of ${someNames(unopened)} were incurred by ${isoDate(book.start)}, but opening has no row for them. They open at 0, and those claims are this period's expense. Give the last close as opening.`,
    );
}

/** A rate that is inverted, per 100, or of another functional currency. */
export function warnOfStrayRates(args: Record<"rates" | "earlier", Argument>, book: ContractBook): void {
  for (const group of book.groups.values()) {
    if (!group.translation) continue;
    const { start, end, average, earlier } = group.translation;
    const currency = show(group.currency);
    if (liesOutside(average, start, end))
      args.rates.warn(
        `${currency} has an Average of ${average}, far from its rates of ${start.rate} at start and ${end.rate} at end. Give each as functional currency for one unit.`,
      );
    const sizeOf = (column: "amount" | "translated"): number => sum(pluck(group.earlier, column).map(Math.abs));
    if (sizeOf("amount") >= NEGLIGIBLE && liesOutside(sizeOf("translated") / sizeOf("amount"), start, earlier))
      args.earlier.warn(
        `its amounts in ${currency} were Translated at rates far from ${start.rate} and ${earlier.rate}, which rates gives for that time. Check that both closes have one functional currency.`,
      );
  }
}

function liesOutside(average: number, { rate: one }: Rate, { rate: other }: Rate): boolean {
  return average < Math.min(one, other) / RATE_LEEWAY || average > Math.max(one, other) * RATE_LEEWAY;
}
