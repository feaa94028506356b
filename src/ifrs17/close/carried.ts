// The policies that one close hands to the next, beside its balances, so that a change in them does not pass unseen.
import { folded } from "../../core/text";
import type { Group, Policies } from "./book";
import { keysOf } from "./figures";
import { monthsAt } from "./flows/datedCurve";

export const yesOrNo = (isSo: boolean): string => (isSo ? "yes" : "no");

/** Each policy under its column's name, with its defaults spelt out. */
export const POLICY_WORDS = {
  Model: ({ model }) => model,
  Held: ({ held }) => yesOrNo(held),
  Currency: ({ currency }) => currency,
  "OCI option": ({ ociOption }) => ociOption,
  Amortisation: ({ amortisation }) => amortisation,
  "Discount units": ({ discountUnits }) => yesOrNo(discountUnits),
  "Accrete LRC": ({ accreteLrc }) => yesOrNo(accreteLrc),
  "Undiscounted LIC": ({ undiscountedLic }) => yesOrNo(undiscountedLic),
  "Premium timing": ({ premiumTiming }) => premiumTiming,
} satisfies Record<string, (policies: Policies) => string>;
export type Policy = keyof typeof POLICY_WORDS;

/** What a row of opening balances says of the last close. A blank is left out. */
export interface CarriedPolicies {
  words: Partial<Record<Policy, string>>;
  lockedFactor?: number;
}

export const LOCKED_FACTOR = "Locked factor";
export const FACTOR_MONTHS = 120;

/** The locked value on a day of 1 paid ten years later, by which a locked curve is known again; 0 without one. */
export function lockedFactor({ locked }: Policies, date: number): number {
  const months = monthsAt(date);
  return locked ? locked.factor(months + FACTOR_MONTHS) / locked.factor(months) : 0;
}

/** The policies that differ from the last close's. A blank on either side is not compared. */
export function changedPolicies(group: Group): Policy[] {
  return keysOf(POLICY_WORDS).filter((policy) => {
    const before = group.carried?.words[policy];
    const now = POLICY_WORDS[policy](group);
    return before && now && folded(before) !== folded(now);
  });
}
