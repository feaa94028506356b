// A hedge that is not rolled counts only a share of its gain in each scenario, and one that does not qualify none.
// Its losses count in full (DR Art. 209(2), EIOPA Q&A 1568).
import { groupBy, pluck, sum } from "../../../core/arrays";
import type { Holding } from "../../../pricing/funds/holding";
import type { Losses, Move, Shocked } from "./portfolio";

/** One part of one leg's losses. */
export interface Term {
  leg: Shocked;
  part: keyof Losses;
}

/** What a contract loses in one scenario, or has in one currency, before it is limited. */
export interface Netted {
  name: string;
  terms: Term[];
  amount: number;
}

export interface LimitedContract {
  legs: Shocked[];
  /** Of a gain. */
  share: number;
  scenarios: Netted[];
  /** Named by their foreign currencies. */
  exposures: Netted[];
}

/** Scales the `losses` of each contract that gains. Its exposures stay whole, since each move of a currency counts them otherwise. */
export function limitGains(hedges: readonly Shocked[], reporting: string): LimitedContract[] {
  return contractsAmong(hedges).map((legs) => {
    const share = Math.min(...legs.map(({ holding }) => holding.position.hedge?.share ?? 1));
    const scenarios = netted(legs, scenariosOf);
    const exposures = netted(legs, currenciesOf).filter(({ name }) => name !== reporting);
    for (const { terms, amount } of scenarios)
      for (const { leg, part } of terms) leg.losses[part] = leg.losses[part] * (amount < 0 ? share : 1) || 0;
    return { legs, share, scenarios, exposures };
  });
}

/** Each fund numbers its own contracts. */
function contractsAmong(hedges: readonly Shocked[]): Shocked[][] {
  const byHolder = groupBy(hedges, ({ holding }) => holding.stake);
  return [...byHolder.values()].flatMap((own) => [
    ...groupBy(own, (leg) => leg.holding.position.hedge?.contract ?? leg).values(),
  ]);
}

type Naming = Partial<Record<keyof Losses, string>>;

/** Each currency's rates are a scenario of their own, since its loss is floored apart. */
function scenariosOf({ position: { currency, counterLeg } }: Holding): Naming {
  return {
    up: `${currency} rates up`,
    down: `${currency} rates down`,
    counterUp: `${counterLeg?.currency} rates up`,
    counterDown: `${counterLeg?.currency} rates down`,
    equity1: "equity",
    equity2: "equity",
    infrastructure: "equity",
    infrastructureCorporate: "equity",
    property: "property",
    spread: "spread",
    securitisation: "spread",
    rise: "CDS spreads up",
    fall: "CDS spreads down",
  };
}

function currenciesOf({ position: { currency, counterLeg } }: Holding): Naming {
  return { exposure: currency, counterExposure: counterLeg?.currency };
}

function netted(legs: readonly Shocked[], namesOf: (holding: Holding) => Naming): Netted[] {
  const named = legs.flatMap((leg) =>
    (Object.entries(namesOf(leg.holding)) as [keyof Losses, string][])
      .filter(([part]) => leg.losses[part])
      .map(([part, name]) => ({ name, term: { leg, part } })),
  );
  return [...groupBy(named, ({ name }) => name)].map(([name, own]) => {
    const terms = pluck(own, "term");
    return { name, terms, amount: sum(terms.map(({ leg, part }) => leg.losses[part])) };
  });
}

/** The share of a contract's exposure that counts if the currency makes that move. */
export function countedShare(contract: LimitedContract | undefined, currency: string, move: Move): number {
  const exposure = contract?.exposures.find(({ name }) => name === currency)?.amount ?? 0;
  const gains = move === "fall" ? exposure < 0 : exposure > 0;
  return contract && gains ? contract.share : 1;
}

/** Returns what finds the contract that a holding is a leg of. */
export function contractFinder(
  contracts: readonly LimitedContract[],
): (holding: Holding) => LimitedContract | undefined {
  const byLeg = new Map(contracts.flatMap((contract) => contract.legs.map(({ holding }) => [holding, contract])));
  return (holding) => (holding.position.hedge ? byLeg.get(holding) : undefined);
}
