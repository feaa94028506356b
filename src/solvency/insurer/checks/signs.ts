// Warnings of amounts that point the wrong way, as they do when a sign is reversed or two columns are swapped.
// Each can be right, so none is refused.
import { groupBy, sum } from "../../../core/arrays";
import { amountInWords, listed } from "../../../core/text";
import type { RunValue } from "../../underwriting/runs";
import { isSegment } from "../liabilities";
import type { OtherRun } from "../liabilities";
import type { ValuedGroup } from "../steps/bestEstimates";
import type { Valuation } from "../valuation";
import { someOf } from "./words";

/** Of the basic SCR. A smaller amount is not worth a warning. */
const MATERIAL = 0.01;

const OF_INSURED_EVENTS: readonly OtherRun[] = [
  "Mortality",
  "Longevity",
  "Disability",
  "Revision",
  "CAT",
  "Medical up",
];
const OF_FALLING_ASSETS: readonly OtherRun[] = ["Equity type 1", "Equity type 2", "Property", "Spread"];

export function wrongSigns({ provisions: { groups }, scr }: Valuation): string[] {
  const least = MATERIAL * scr.total.bscr;
  const lifeGroups = groups.filter(({ group }) => !isSegment(group.line));
  const found = lifeGroups.flatMap((valued) =>
    [...ofBonuses(valued, least), ...ofStresses(valued, least), ...ofMarketRuns(valued, least)].map((doubt) => ({
      doubt,
      name: valued.group.name,
    })),
  );
  return [
    ...ofClaimsProvisions(groups, least),
    ...[...groupBy(found, ({ doubt }) => doubt)].map(
      ([doubt, alike]) => `liabilities: in ${someOf(alike.map(({ name }) => name))}, ${doubt}`,
    ),
  ];
}

/** By line, since salvage may be a group of its own. */
function* ofClaimsProvisions(groups: readonly ValuedGroup[], least: number): Iterable<string> {
  const claims = groups.filter(({ group }) => group.provision === "claims");
  for (const [line, own] of groupBy(claims, ({ group }) => group.line)) {
    const gross = sum(own.map(({ base }) => base.amount));
    const ceded = sum(own.map(({ base }) => base.ceded));
    const worth = `liabilities: the claims provision of ${line} is worth ${amountInWords(gross)}`;
    if (gross < -least) yield `${worth}. Amount is outgo less income, so claims are positive.`;
    else if (ceded < -least)
      yield `${worth}, and its Ceded part ${amountInWords(ceded)}. Recoveries from reinsurers are positive.`;
    else if (ceded > gross + least)
      yield `${worth}, but its Ceded part ${amountInWords(ceded)}. Amount is before reinsurance.`;
  }
}

/** A run's value less the base's, and 0 if the run is absent. Guaranteed benefits are all but the bonuses. */
function riseIn({ base, runs }: ValuedGroup, run: OtherRun): RunValue & { guaranteed: number } {
  const value = runs.get(run) ?? base;
  const amount = value.amount - base.amount;
  const discretionary = value.discretionary - base.discretionary;
  return { amount, discretionary, ceded: value.ceded - base.ceded, guaranteed: amount - discretionary };
}

/** An `Amount` that moves by under this share of the bonuses' change has not moved. */
const UNMOVED = 0.01;

function* ofBonuses(valued: ValuedGroup, least: number): Iterable<string> {
  if (valued.base.discretionary < -least) {
    yield "Discretionary is negative. Bonuses are outgo, and so positive.";
    return;
  }
  const cuts = OF_FALLING_ASSETS.map((run) => riseIn(valued, run)).filter(
    ({ discretionary }) => discretionary < -least,
  );
  if (cuts.length && cuts.every(({ amount, discretionary }) => Math.abs(amount / discretionary) < UNMOVED))
    yield "Amount stays the same where a market run cuts Discretionary. Amount must include the bonuses.";
  if (riseIn(valued, "Interest up").discretionary < -least && riseIn(valued, "Interest down").discretionary > least)
    yield "the bonuses fall under Interest up, and rise under Interest down. Check that the runs are not swapped, and that their cash flows are not discounted.";
}

function* ofStresses(valued: ValuedGroup, least: number): Iterable<string> {
  if (riseIn(valued, "Expenses").guaranteed < -least)
    yield "the run Expenses lowers the provision. Amount is outgo less income.";
  for (const [run, opposite] of [
    ["Mortality", "Longevity"],
    ["Longevity", "Mortality"],
  ] as const)
    if (riseIn(valued, run).amount < -least && !valued.runs.has(opposite))
      yield `the run ${run} lowers the provision, and so is not charged. ${opposite} would then raise it, but that run is not given.`;
  const raising = OF_INSURED_EVENTS.filter((run) => riseIn(valued, run).guaranteed > 0);
  const falling = raising.filter((run) => riseIn(valued, run).ceded < -least);
  if (falling.length)
    yield `Ceded falls under ${listed(falling, "and")}, while the benefits rise. Recoveries from reinsurers are positive.`;
  const overpaid = raising.filter((run) => riseIn(valued, run).ceded > riseIn(valued, run).guaranteed + least);
  if (overpaid.length)
    yield `Ceded rises by more than the benefits do under ${listed(overpaid, "and")}. Amount is before reinsurance.`;
}

/** Such a gain is set against the assets' loss in full, whereas a cut in bonuses counts only up to their value (DR Art. 206). */
function* ofMarketRuns(valued: ValuedGroup, least: number): Iterable<string> {
  if (valued.base.discretionary < -least) return;
  const gaining = OF_FALLING_ASSETS.filter((run) => riseIn(valued, run).guaranteed < -least);
  const remedy =
    valued.group.line === "Unit-linked"
      ? "Lost fees would raise it. Fees are negative, and the units are left out."
      : "If bonuses are cut there, give them under Discretionary.";
  if (gaining.length)
    yield `the provision for other than bonuses falls under ${listed(gaining, "and")}, which lowers the market SCR. ${remedy}`;
}
