// What every model starts from. Reinsurance held is closed as the reinsurer would, so its signs are turned here.
import type { Group, Period } from "../book";
import { AMOUNTS, forEachKey } from "../figures";
import type { Amounts, Carried } from "../figures";
import { totalsOf } from "../flows/totals";
import type { Totals } from "../flows/totals";
import type { Losses } from "./recoveries";

export interface Position extends Period {
  group: Group;
  totals: Totals;
  opening: Carried;
  /** With the risk adjustment's flows added. */
  amounts: Amounts;
  /** Of reinsurance held. */
  recovered: Losses;
  unitsProvided: number;
  /** Coverage units provided, over those provided and remaining; 1 once coverage has ended (B119). */
  releaseShare: number;
  /** The locked value at end of 1 paid at start, and of 1 paid when the new contracts were recognised. */
  growth: number;
  newGrowth: number;
}

export function signOf({ held }: Group): number {
  return held ? -1 : 1;
}

export function positionOf(group: Group, { start, end }: Period, hasOutturn: boolean, recovered: Losses): Position {
  const totals = totalsOf(group, hasOutturn);
  const unitsProvided = totals.periodUnits || totals.expectedPeriodUnits;
  return {
    start,
    end,
    group,
    totals,
    opening: openingOf(group, totals),
    amounts: amountsOf(group, totals),
    recovered,
    unitsProvided,
    releaseShare: totals.futureUnits > 0 ? unitsProvided / (unitsProvided + totals.futureUnits) : 1,
    growth: group.locked?.value(start, end) ?? 1,
    newGrowth: group.locked?.value(group.recognised, end) ?? 1,
  };
}

function openingOf(group: Group, totals: Totals): Carried {
  const given = (balance: keyof Carried, otherwise = 0): number => {
    const value = group.opening?.values[balance];
    return value === undefined ? otherwise : signOf(group) * value;
  };
  const isPaa = group.model === "PAA";
  return {
    pvfcf: given("pvfcf", openingPvfcfOfRun(group, totals)),
    riskAdjustment: given("riskAdjustment", isPaa ? 0 : totals.runRiskAdjustment),
    csm: given("csm"),
    lossComponent: given("lossComponent"),
    unearnedPremiums: given("unearnedPremiums"),
    deferredAcquisition: given("deferredAcquisition"),
    licPv: given("licPv", totals.runLicPv),
    licRa: given("licRa", totals.runLicRa),
    accumulatedOci: given("accumulatedOci", group.ociOption === "locked" ? openingOciOfRun(group, totals) : 0),
  };
}

export function openingPvfcfOfRun({ model }: Group, totals: Totals): number {
  return model === "PAA" ? 0 : totals.runPvfcf + totals.openingTimeValue;
}

/** Under the OCI option `locked`. */
export function openingOciOfRun({ model }: Group, totals: Totals): number {
  const onLrc = model === "PAA" ? 0 : totals.runPvfcfLocked - totals.runPvfcf;
  return totals.runLicPvLocked - totals.runLicPv + onLrc;
}

function amountsOf(group: Group, totals: Totals): Amounts {
  const given = forEachKey(AMOUNTS, (name) => group.amounts?.values[name] ?? 0);
  return {
    ...given,
    raNew: given.raNew + totals.newRunRisk,
    raRelease: given.raRelease + totals.expectedPeriodRisk,
    raClosing: given.raClosing + totals.futureRisk,
    licRaCurrent: given.licRaCurrent + totals.periodRisk,
    licRaPast: given.licRaPast + totals.pastRisk,
    oci: signOf(group) * given.oci,
  };
}
