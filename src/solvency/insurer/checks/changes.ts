// Warnings of a change from one quarter to the next that is more likely a slip than a fact.
import { groupBy, sum } from "../../../core/arrays";
import { amountInWords, show } from "../../../core/text";
import { totalsOf } from "../steps/bestEstimates";
import type { Valuation } from "../valuation";
import { someOf } from "./words";

const LARGEST_CHANGE = 1.5;

const TOTALS: Record<string, (valuation: Valuation) => number> = {
  "assets: the total of the assets": ({ balanceSheet }) => balanceSheet.R0500,
  "liabilities: the best estimate": ({ provisions }) => totalsOf(provisions).bestEstimate,
  "assets: the gross market SCR": ({ market }) => market.gross.scr.total,
  "volumes: the total of Gross earned": ({ insurer }) =>
    sum(insurer.business.volumes.map(({ grossEarned }) => grossEarned)),
};

const LARGEST_CHANGE_OF_ITEM = 100;

/** Positions come and go. These seldom do. */
const ITEMS: Record<string, (valuation: Valuation) => Map<string, number>> = {
  liabilities: ({ insurer }) => new Map(insurer.groups.map(({ name, base }) => [name, sum(base.amount.map(Math.abs))])),
  counterparties: ({ insurer }) => {
    const byName = groupBy(insurer.counterparties, ({ name }) => name);
    return new Map([...byName].map(([name, rows]) => [name, sum(rows.map(({ exposure }) => exposure.value))]));
  },
  other: ({ insurer: { other } }) => new Map([...other.balanceRows, ...Object.entries(other.ownFunds)]),
};

export function* largeChanges(previous: Valuation, current: Valuation): Iterable<string> {
  for (const [what, totalOf] of Object.entries(TOTALS)) {
    const [then, now] = [previous, current].map(totalOf);
    if (Math.max(then, now) > LARGEST_CHANGE * Math.min(then, now) && Math.min(then, now) >= 0)
      yield `${what} has gone from ${amountInWords(then)} to ${amountInWords(now)}. Check that both quarters are whole, and in one unit.`;
  }
  for (const [sheet, amountsOf] of Object.entries(ITEMS)) {
    const now = amountsOf(current);
    const isLost = ([name, then]: [string, number]): boolean => {
      const multiple = Math.abs((now.get(name) ?? 0) / then);
      return then !== 0 && (multiple < 1 / LARGEST_CHANGE_OF_ITEM || multiple > LARGEST_CHANGE_OF_ITEM);
    };
    const lost = [...amountsOf(previous)].filter(isLost).map(([name]) => show(name));
    if (lost.length) yield `${sheet}: gone since the previous quarter, or changed a hundredfold: ${someOf(lost)}.`;
  }
}
