// A group's figures as one view shows them: over that view's span (B137), and in its currency (30, IAS 21).
import { sum } from "../../../core/arrays";
import type { Group, Rate, Translation } from "../book";
import type { ClosedGroup } from "../close";
import { forEachKey, keysOf, MOVEMENTS } from "../figures";
import type { Figures } from "../figures";
import { EXCHANGED, isExchangeTerm } from "./lines";
import type { FigureTerm, Term } from "./lines";

export interface Reported extends ClosedGroup {
  /** The same figures in the group's own currency. */
  own: Figures;
  /** Where `figures` are translated: the rate at the beginning of the span. */
  beginning?: Rate;
}

/** `earlierSign` adds the earlier movements (1), deducts them (−1), or leaves them out (0). */
export function reported(closed: ClosedGroup, earlierSign: number, isTranslated: boolean): Reported {
  const { group, figures } = closed;
  const own = withEarlier(figures, group, "amount", earlierSign);
  const { translation } = group;
  if (!isTranslated || !translation) return { ...closed, figures: own, own };
  return {
    ...closed,
    figures: withEarlier(translated(figures, translation), group, "translated", earlierSign),
    own,
    beginning: earlierSign ? translation.earlier : translation.start,
  };
}

/** Balances at the closing rate (IAS 21.23), and movements at the average (IAS 21.22). */
function translated(figures: Figures, { end, average }: Translation): Figures {
  return forEachKey(figures, (name) => figures[name] * (name in MOVEMENTS ? average : end.rate));
}

function withEarlier(figures: Figures, { earlier }: Group, column: "amount" | "translated", sign: number): Figures {
  if (!sign || !earlier.length) return figures;
  const total = { ...figures };
  for (const each of earlier) total[each.line] += sign * each[column];
  return total;
}

/** The figure that a term stands for in this group, and its weight. Commission lessens a held group's premiums. */
export function figureOf(group: Group, term: FigureTerm): [figure: keyof Figures, weight: number] {
  if (term === "acquisitionExpense") return ["amortisation", group.held ? 0 : 1];
  if (term === "acquisitionRecovery") return ["amortisation", Number(group.model !== "PAA") - Number(group.held)];
  return [term, 1];
}

export function termOf(each: Reported, term: Term, inOwnCurrency = false): number {
  if (isExchangeTerm(term)) return exchangeOn(each, EXCHANGED[term]);
  const [figure, weight] = figureOf(each.group, term);
  return weight * (inOwnCurrency ? each.own : each.figures)[figure] + 0;
}

/** What the translated closing balance and movements leave of the opening balance, less that at its own day's rate. */
function exchangeOn(each: Reported, opening: Partial<Record<Term, number>>): number {
  if (!each.beginning) return 0;
  const total = (inOwnCurrency: boolean): number =>
    sum(keysOf(opening).map((term) => (opening[term] ?? 0) * termOf(each, term, inOwnCurrency)));
  return total(false) - each.beginning.rate * total(true);
}
