import { InputError } from "../../core/errors";
import { show } from "../../core/text";
import { accounts } from "./accounts";
import type { Accounts } from "./accounts";
import type { Assumptions } from "./assumptions";
import { policyValues, pricing } from "./policy";
import type { PolicyValues, Pricing } from "./policy";
import { valuation } from "./valuation";
import type { Valuation } from "./valuation";

export type LineName = keyof Projection["lines"];

export interface Projection {
  lines: PolicyValues & Pricing & Valuation & Accounts;
  /** The valuation as it was expected at the outset. */
  expected: Valuation;
}

/** Projects the contract from time 0 to its term under the variable fee approach. */
export function projectVariableFee(input: Assumptions): Projection {
  const { actualMortalityRatio, restateOpening } = input.product;
  const policy = policyValues(input);
  const basis = { ...policy, ...pricing(input, policy) };
  const expected = valuation(input, basis, 1);
  const actual = actualMortalityRatio === 1 ? expected : valuation(input, basis, actualMortalityRatio);
  if (!restateOpening)
    for (const line of Object.keys(actual) as (keyof Valuation)[]) actual[line][0] = expected[line][0];
  [expected, actual].forEach(refuseWithoutCoverage);
  return { lines: { ...basis, ...actual, ...accounts({ ...input, policy, expected, actual }) }, expected };
}

function refuseWithoutCoverage({ cuAggregate }: Valuation): void {
  const t = cuAggregate.findIndex((units, at) => units < 0 || (at === 0 && units === 0));
  if (t < 0) return;
  throw new InputError(
    `product: the coverage left at time ${t} comes to ${show(cuAggregate[t])}, so the margin cannot be released. Check cu_risk_weight, cu_reserve_weight and mortality_fee_rate.`,
  );
}
