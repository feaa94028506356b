// Where the law leaves a choice or the job must estimate, what it does. The record lists those that a run has used.
import { isReinsured } from "../underwriting/catastropheEvents";
import { hasBonuses, isSegment } from "./liabilities";
import { hasMarketRuns } from "./revaluation/marketRuns";
import type { Stated } from "./statement";
import { reinsurersOf } from "./steps/bestEstimates";
import { holdingsByCounterparty } from "./steps/counterpartyDefault";
import type { Valuation } from "./valuation";

/** `isRevalued` says that the run has an analysis, which values the insurer again after a change. */
export function policiesUsed(stated: Stated, { insurer }: Valuation, isRevalued: boolean): string[] {
  const { settings } = stated;
  const reinsurers = reinsurersOf(insurer);
  const hasSegments = stated.volumes.some(({ line }) => isSegment(line));
  const isScaled = isRevalued || settings["Runs regime"] !== insurer.rules.Other.name;
  const policies: [isUsed: boolean, policy: string][] = [
    [
      insurer.groups.some(hasBonuses),
      "The groups that a mortality, longevity, lapse or catastrophe stress applies to are chosen separately for the gross and the net charge.",
    ],
    [
      stated.catastrophes.some(isReinsured),
      "Catastrophe reinsurance applies afresh to each event, with no limit for the year.",
    ],
    [reinsurers.length > 0, "The reinsurers share all ceded business in proportion to their Share."],
    [
      hasSegments && reinsurers.some(({ given }) => !given.has("mitigation")),
      "To measure what reinsurance takes off the SCR, a segment's net premiums are raised in the ratio of Gross earned to Last premium.",
    ],
    [
      holdingsByCounterparty(insurer.assets).size > 0,
      "A name's cash, mortgages and derivatives are one exposure each, with the first rating that its positions have. Unless counterparties says otherwise, the name is a bank.",
    ],
    [
      hasSegments,
      "For the risk margin, the reference undertaking has the insurer's own catastrophe exposures and lapse charges.",
    ],
    [
      !stated.driver,
      "The reference undertaking's SCR runs off with the value of the remaining cash flows, net of reinsurance and without their signs.",
    ],
    [
      stated.volumes.length > 1,
      "The lines share the risk margin in proportion to their stand-alone underwriting charges.",
    ],
    [
      insurer.settings.taxRate > 0,
      "Deferred tax is one rate on the whole difference between the solvency and the tax value of net assets.",
    ],
    [
      isScaled && stated.groups.some(hasMarketRuns),
      "Under other rules or after a market move, each market run is scaled in proportion to its shock. The insurer's model is not run again.",
    ],
    [
      isRevalued && settings.VA === "yes",
      "A move in spreads does not move the VA, unless the scenario moves that too.",
    ],
  ];
  return policies.filter(([isUsed]) => isUsed).map(([, policy]) => policy);
}
