// Step 9: the MCR, on best estimates net of reinsurance (DR Art. 248-251).
import { minimumCapital } from "../../capital/mcr";
import type { Mcr, McrVolume } from "../../capital/mcr";
import type { Insurer, LineVolumes } from "../insurer";
import { hasBonuses, isSegment } from "../liabilities";
import type { BestEstimates, ValuedGroup } from "./bestEstimates";

export function minimumRequirement(insurer: Insurer, { groups, units }: BestEstimates, scr: number): Mcr {
  const volumes = [
    ...groups.flatMap(provisionsOf),
    ...(units ? [provision("Unit-linked", units)] : []),
    ...insurer.business.volumes.map(volumeOf),
  ];
  return minimumCapital(volumes, scr, insurer.settings.mcrFloor, insurer.rules.Other);
}

function provision(segment: McrVolume["segment"], provisions: number): McrVolume {
  return { segment, provisions, premium: 0 };
}

function provisionsOf({ group, base, recoverables }: ValuedGroup): McrVolume[] {
  const { line } = group;
  const net = base.amount - recoverables;
  if (isSegment(line)) return [provision(line, net)];
  if (line === "With-profit" || hasBonuses(group))
    return [
      provision("Guaranteed benefits", net - base.discretionary),
      provision("Discretionary benefits", base.discretionary),
    ];
  return [provision(line === "Unit-linked" ? line : "Other life", net)];
}

function volumeOf({ line, written, capitalAtRisk }: LineVolumes): McrVolume {
  return isSegment(line)
    ? { segment: line, provisions: 0, premium: written }
    : provision("Capital at risk", capitalAtRisk);
}
