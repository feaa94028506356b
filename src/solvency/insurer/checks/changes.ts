// Warnings of a change from one quarter to the next that is more likely a slip than a fact.
import { sum } from "../../../core/arrays";
import { totalsOf } from "../steps/bestEstimates";
import type { Valuation } from "../valuation";
import { amountInWords, someOf } from "./words";

const LARGEST_CHANGE = 1.5;

const TOTALS: Record<string, (valuation: Valuation) => number> = {
  "assets: the total of the assets": ({ balanceSheet }) => balanceSheet.R0500,
  "liabilities: the best estimate": ({ provisions }) => totalsOf(provisions).bestEstimate,
  "volumes: the total of Gross earned": ({ insurer }) =>
    sum(insurer.business.volumes.map(({ grossEarned }) => grossEarned)),
};

export function* largeChanges(previous: Valuation, current: Valuation): Iterable<string> {
  for (const [what, totalOf] of Object.entries(TOTALS)) {
    const [then, now] = [previous, current].map(totalOf);
    if (Math.max(then, now) > LARGEST_CHANGE * Math.min(then, now) && Math.min(then, now) >= 0)
      yield `${what} has gone from ${amountInWords(then)} to ${amountInWords(now)}. Check that both quarters are whole, and in one unit.`;
  }
  const remaining = new Set(current.insurer.groups.map(({ name }) => name));
  const gone = previous.insurer.groups.map(({ name }) => name).filter((name) => !remaining.has(name));
  if (gone.length)
    yield `liabilities: this quarter lacks ${someOf(gone.map((name) => `"${name}"`))}, which the previous one had.`;
}
