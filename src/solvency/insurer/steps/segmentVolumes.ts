// A segment's rows for premium and reserve risk: its premiums from `volumes`, and its reserves from the best estimates.
import { sum } from "../../../core/arrays";
import type { SegmentName } from "../../../law/parameters/segments";
import type { SegmentBusiness, VolumeRow } from "../../underwriting/premiumReserve";
import type { Insurer, LineVolumes } from "../insurer";
import type { BestEstimates } from "./bestEstimates";

/** In run-off there is no past year and no new business (EIOPA Q&A 2144). */
export type Outlook = "going concern" | "run-off";

const NO_VOLUMES = { premium: 0, lastPremium: 0, futureExisting: 0, futureShort: 0, futureLong: 0, reserve: 0 };

export function segmentVolumes(
  name: SegmentName,
  { business, rules }: Insurer,
  provisions: BestEstimates,
  outlook: Outlook,
  isReinsured: boolean,
): SegmentBusiness {
  const volumes = business.volumes.find(({ line }) => line === name);
  const premiums = volumes ? premiumRows(volumes, outlook, isReinsured ? 1 : grossToNet(volumes)) : [];
  const reserves = provisions.groups
    .filter(({ group }) => group.line === name && group.provision === "claims")
    .map(({ group, base, recoverables }) => ({
      ...NO_VOLUMES,
      region: group.region,
      reserve: isReinsured ? base.amount - recoverables : base.amount,
    }));
  const covers = isReinsured ? volumes?.segment : undefined;
  return {
    name,
    rows: [...premiums, ...reserves].map((row, index) => ({ ...row, index })),
    hasNpCover: covers?.hasNpCover ?? false,
    reserveFactor: rules.Other.amended ? covers?.reserveFactor : undefined,
  };
}

function premiumRows({ segment, existingPremiums }: LineVolumes, outlook: Outlook, multiple: number): VolumeRow[] {
  return (segment?.rows ?? []).map((given, at) => {
    const row =
      outlook === "going concern"
        ? given
        : { ...given, ...NO_VOLUMES, premium: existingPremiums[at], futureExisting: given.futureExisting };
    return {
      ...row,
      premium: multiple * row.premium,
      lastPremium: multiple * row.lastPremium,
      futureExisting: multiple * row.futureExisting,
      futureShort: multiple * row.futureShort,
      futureLong: multiple * row.futureLong,
    };
  });
}

/** Last year's gross premium for each unit of net premium. */
function grossToNet({ segment, grossEarned }: LineVolumes): number {
  const netEarned = sum((segment?.rows ?? []).map(({ lastPremium }) => lastPremium));
  return grossEarned > 0 && netEarned > 0 ? grossEarned / netEarned : 1;
}
