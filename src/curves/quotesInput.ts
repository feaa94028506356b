import type { Argument } from "../cells/argument";
import { isBlank, isBlankOrZero } from "../cells/cell";
import { MATURITY, QUOTE } from "../cells/quantities";
import type { Quantity } from "../cells/quantities";
import { commonLength, isBelowCorner, Series } from "../cells/series";
import { refuse } from "../cells/values";
import { LIMITS } from "../core/limits";
import { show } from "../core/text";
import type { Quotes } from "./quotes";

/** Quotes by rising maturity, and the cells they stood in. */
interface SortedQuotes extends Quotes {
  indices: number[];
}

/** Market quotes from two series. The workings know them by the two arguments' names. */
export function readQuotes(maturities: Argument, rates: Argument): Quotes {
  return maturities.once(rates, () => {
    const [times, quoted] = aligned(Series.of(maturities), Series.of(rates));
    const quotes = sortedQuotes(times, quoted, QUOTE);
    const { indices } = quotes;
    if (indices.length > LIMITS.quotes) {
      rates.refuse(
        `${indices.length} quotes are more than the ${LIMITS.quotes} a curve can have. Keep the liquid ones.`,
      );
    }
    rates.call.record?.(() => ({
      title: "Quotes",
      steps: [times.input(quotes.maturities, { indices }), quoted.input(quotes.rates, { indices })],
    }));
    return quotes;
  });
}

/** Passes over empty rows and maturities without a quote, and refuses a maturity that stands twice. */
export function sortedQuotes(times: Series, quoted: Series, quantity: Quantity): SortedQuotes {
  const quotes = { maturities: [] as number[], rates: [] as number[], indices: [] as number[] };
  let isRising = true;
  let earlier = 0;
  for (let index = 0, length = commonLength(times, quoted); index < length; index++) {
    const quote = quoted.cell(index);
    if (isBlankOrZero(quote) && isBlankOrZero(times.cell(index))) continue;
    const maturity = times.filledNumber(index, MATURITY);
    if (isBlank(quote)) continue;
    quotes.maturities.push(maturity);
    quotes.rates.push(quoted.filledNumber(index, quantity));
    quotes.indices.push(index);
    isRising &&= maturity - earlier >= SAME_MATURITY;
    earlier = maturity;
  }
  if (!quotes.indices.length) quoted.argument.refuse("there is no rate: every cell is empty.");
  return isRising ? quotes : byMaturity(quotes, times);
}

const SAME_MATURITY = 1e-9;

function byMaturity(quotes: SortedQuotes, times: Series): SortedQuotes {
  const order = [...quotes.indices.keys()].sort((a, b) => quotes.maturities[a] - quotes.maturities[b]);
  const inOrder = (values: readonly number[]): number[] => order.map((at) => values[at]);
  const maturities = inOrder(quotes.maturities);
  const indices = inOrder(quotes.indices);
  const twice = maturities.findIndex((maturity, at) => maturity - maturities[at - 1] < SAME_MATURITY);
  if (twice >= 0) refuse(times.place(indices[twice]), `the maturity ${show(maturities[twice])} stands twice.`);
  return { maturities, rates: inOrder(quotes.rates), indices };
}

function aligned(a: Series, b: Series): [Series, Series] {
  if (isBelowCorner(a, b)) return [withoutCorner(a, b), b];
  return isBelowCorner(b, a) ? [a, withoutCorner(b, a)] : [a, b];
}

function withoutCorner(series: Series, headed: Series): Series {
  if (isBlankOrZero(series.cell(0))) return series.rest();
  const beside = `${show(series.cell(0))} in ${series.argument.name}`;
  return refuse(headed.place(-1), `${show(headed.heading ?? null)} is not a number, but it stands beside ${beside}.`);
}
