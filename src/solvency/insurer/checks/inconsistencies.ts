// Where one sheet contradicts another. A check is made only if the sheets that it needs could be read.
import { groupBy, sum } from "../../../core/arrays";
import { InputError } from "../../../core/errors";
import { amountInWords, listed, show } from "../../../core/text";
import { isUnitLinked } from "../../../pricing/funds/holding";
import { isReinsured } from "../../underwriting/catastropheEvents";
import type { Stated } from "../statement";
import { reinsurersOf, totalsOf } from "../steps/bestEstimates";
import type { BestEstimates } from "../steps/bestEstimates";
import { holdingsByCounterparty, keyOfRow } from "../steps/counterpartyDefault";

const SHARES_TOLERANCE = 0.001;

export function inconsistencies(stated: Partial<Stated>): string[] {
  return [
    ...linesWithoutVolumes(stated),
    ...unitLinkedAlone(stated),
    ...unsharedCessions(stated),
    ...unmatchedCounterparties(stated),
  ];
}

function* linesWithoutVolumes({ groups = [], volumes }: Partial<Stated>): Iterable<string> {
  for (const line of new Set(groups.map((group) => group.line)))
    if (line && volumes?.every((each) => each.line !== line))
      yield `volumes: there is no row for ${line}, which has liabilities. If it has no premiums, give a row of zeros.`;
}

function* unitLinkedAlone({ groups, assets }: Partial<Stated>): Iterable<string> {
  if (!groups || !assets) return;
  const group = groups.find(({ line }) => line === "Unit-linked");
  const asset = assets.holdings.find(isUnitLinked);
  if (group && !asset)
    yield `assets: none is marked Unit-linked, but the group ${show(group.name)} is. Mark the assets that back its units.`;
  if (asset && !group)
    yield `liabilities: no group is Unit-linked, but the asset ${asset.position.id} is. Give the fees, expenses and guarantees of that business.`;
}

function* unsharedCessions({ groups = [], catastrophes = [], counterparties }: Partial<Stated>): Iterable<string> {
  if (!counterparties) return;
  const ceding = groups.find(({ runs }) => [...runs.values()].some(({ ceded }) => ceded.some(Boolean)));
  const covered = catastrophes.find(isReinsured);
  const cession = ceding
    ? `the group ${show(ceding.name)} has Ceded flows`
    : covered && `the catastrophe ${covered.risk} has reinsurance terms`;
  const reinsurers = reinsurersOf({ counterparties });
  const shares = sum(reinsurers.map(({ share }) => share));
  if (cession && !reinsurers.length)
    yield `counterparties: there is no reinsurer, but ${cession}. Add a row of Type reinsurance.`;
  else if ((cession || shares) && Math.abs(shares - 1) > SHARES_TOLERANCE + Number.EPSILON)
    yield `counterparties: Share adds up to ${show(shares)} over ${listed(
      reinsurers.map(({ name }) => name),
      "and",
    )}, but must add up to 1.`;
}

function* unmatchedCounterparties({ counterparties = [], assets }: Partial<Stated>): Iterable<string> {
  if (!assets) return;
  const held = holdingsByCounterparty(assets);
  const completing = counterparties.filter(({ kind }) => kind);
  for (const [key, [{ place, kind }, second]] of groupBy(completing, (row) => keyOfRow(row, held))) {
    if (!held.has(key))
      yield `${place}: the assets have no ${kind} with that name. A position's name is its Issuer group, or else its Issuer.`;
    if (second)
      yield `${second.place}: this name's ${kind} has a row already. Its positions are one exposure, so give one row.`;
  }
}

/** The job adds the units itself, so groups that are worth much beside them have probably included them. */
export function refuseUnitsInRuns(provisions: BestEstimates): void {
  const { units } = provisions;
  const worth = totalsOf(provisions, (line) => line === "Unit-linked").bestEstimate - units;
  if (worth > Math.max(units, 0) / 2)
    throw new InputError(
      `liabilities: the Unit-linked groups are worth ${amountInWords(worth)}, over half the units of ${amountInWords(units)}, so they probably include the units. The job adds those: give only fees, expenses and guarantees.`,
    );
}
