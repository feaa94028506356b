// A gain in one currency offsets no loss in another, but for the euro and a reporting currency that is pegged to it.
import { sum } from "../../../core/arrays";
import { InputError } from "../../../core/errors";
import { JOINT_INTEREST, pegBetween } from "../../../law/parameters/assets";
import type { BookTerms, Shock } from "./portfolio";

type ByCurrency = ReadonlyMap<string, Record<Shock, number>>;
type Terms = Pick<BookTerms, "reporting" | "regime">;

/** Whether the euro's losses are added to those of the reporting currency. */
export function isJointWithEuro(currencies: ByCurrency, { reporting, regime }: Terms): boolean {
  if (!regime.amended && regime.parameter(JOINT_INTEREST).value)
    throw new InputError(`regime: "${JOINT_INTEREST.label}" can be 1 only under the rules of 2027.`);
  const isOpen = regime.amended && currencies.has("EUR") && pegBetween("EUR", reporting) !== undefined;
  return isOpen && regime.value(JOINT_INTEREST) === 1;
}

/** The losses that are each floored at 0. Where they are joint, the euro has none of its own. */
export function interestLosses(currencies: ByCurrency, shock: Shock, terms: Terms): Map<string, number> {
  const losses = new Map([...currencies].map(([code, net]) => [code, net[shock]]));
  if (!isJointWithEuro(currencies, terms)) return losses;
  losses.set(terms.reporting, (losses.get(terms.reporting) ?? 0) + (losses.get("EUR") ?? 0));
  return losses.set("EUR", 0);
}

export function interestCharge(currencies: ByCurrency, shock: Shock, terms: Terms): number {
  return sum([...interestLosses(currencies, shock, terms).values()].map((loss) => Math.max(loss, 0)));
}
