// Inputs that contradict each other, or lack something without which a group would close on a wrong number.
import { sum } from "../../core/arrays";
import { isoDate } from "../../core/dates";
import { show } from "../../core/text";
import { refuseGroup } from "./book";
import type { ContractBook, Group } from "./book";
import { UNITS_LEEWAY } from "./experience";
import type { Comparison, Experience } from "./experience";
import { CARRIED, NEGLIGIBLE } from "./figures";
import { refuseCurve } from "./flows/bases";
import type { Run, Timing } from "./flows/bases";
import type { Measure } from "./flows/account";
import type { FlowType } from "./flows/flowTypes";
import { hasFutureClaims, SPANS } from "./flows/totals";
import { openingPvfcfOfRun, signOf } from "./models/position";
import type { Position } from "./models/position";

const CASH: readonly FlowType[] = ["Premiums", "Claims", "Expenses", "Acquisition"];
/** Of a run's cash, without signs or discounting. */
const TOLERANCE = 1e-4;
/** No experience takes both premiums and claims this many times from what was expected. Thousands do. */
const OTHER_SCALE = 300;

export function added(
  { ledger }: Group,
  runs: readonly Run[],
  timings: readonly Timing[],
  types: readonly FlowType[],
  measure: Measure = "size",
): number {
  return sum(types.map((type) => ledger.sum(runs, timings, type, measure)));
}

export function toleranceOf(group: Group, run: Run): number {
  return TOLERANCE * added(group, [run], SPANS.all, CASH);
}

const shown = (amount: number): string => show(Number(amount.toPrecision(10)));

export function checkRuns({ start, end, hasOutturn }: ContractBook, group: Group): void {
  const { runs } = group.ledger;
  const refuse = (cause: string): never => refuseGroup("flows", group, cause);
  if (!group.undiscountedLic) {
    if (!group.curves.isDated(end)) refuseCurve(group, `${isoDate(end)}, the period's end`);
    if (runs.has("opening") && !group.curves.isDated(start)) refuseCurve(group, `${isoDate(start)}, its start`);
  }
  if (runs.has("new") && group.recognised > end)
    refuseGroup("groups", group, `its new contracts are Recognised on ${isoDate(group.recognised)}, after end.`);
  for (const run of runs) {
    const claims = added(group, [run], SPANS.all, ["Claims"], "amount");
    const deposits = added(group, [run], SPANS.all, ["Investment component"], "amount");
    if (deposits > 0 && deposits - claims > toleranceOf(group, run))
      refuse(
        `the ${run} run's Investment component of ${shown(deposits)} is more than its Claims of ${shown(claims)}, which must include it.`,
      );
  }
  if (runs.has("opening") && !group.opening)
    refuseGroup("opening", group, "it has an opening run, but no row of opening balances. Give the last closing view.");
  if (runs.has("revised") && !runs.has("closing")) refuse("it has a revised run, but no closing run.");
  if (!hasOutturn) return;
  const expected: Run[] = ["opening", "new"];
  if (!runs.has("actual") && added(group, expected, SPANS.paid, CASH))
    refuse("there is no actual run, though cash was expected in the period. If there was none, give a row of zeros.");
  if (!runs.has("closing") && added(group, expected, SPANS.unpaid, [...CASH, "Coverage units"]))
    refuse("there is no closing run, though later cash or units were expected. If none are left, give a row of zeros.");
}

export function checkPosition(position: Position, hasOutturn: boolean): void {
  checkOpening(position);
  const { group, totals, opening, unitsProvided } = position;
  const { runs } = group.ledger;
  const refuse = (cause: string): never => refuseGroup("flows", group, cause);
  const unitsRemain = totals.futureUnits > 0;
  const isPaa = group.model === "PAA";
  if (hasOutturn && !isPaa && unitsRemain && !runs.has("opening") && !runs.has("new"))
    refuse("Coverage units remain, but there is no opening or new run to say what was expected.");
  const isFirstClose = runs.size > 0 && !group.opening;
  const hasMarginToEarn = opening.csm !== 0 || opening.unearnedPremiums > 0;
  if (!unitsProvided && !unitsRemain && (isFirstClose || hasMarginToEarn))
    refuse("there are no Coverage units, provided or remaining, so everything would be earned at once.");
  if (hasFutureClaims(totals) && !unitsRemain)
    refuse(
      "there are future claims, but no Coverage units remain. If the claims are incurred already, give that Date, and the day they are Paid.",
    );
  if (isPaa && !group.held && opening.lossComponent > 0 && unitsRemain && !hasFutureClaims(totals))
    refuse(
      "it opens with a Loss component and has cover left, but no future Claims with which to test the loss again.",
    );
  if (hasOutturn && !unitsRemain && Math.abs(totals.closingTimeValue) >= NEGLIGIBLE)
    refuse(`its closing run has a time value of ${shown(totals.closingTimeValue)}, but no Coverage units remain.`);
}

export function checkExperience(group: Group, experience: Experience): void {
  const { isOpen, areUnitsAssumed, futureUnits } = experience;
  if (!isOpen) {
    checkScale(group, "the period's", experience.actualPremiums, experience.actualClaims);
    checkScale(group, "future", experience.futurePremiums, experience.futureClaims);
  } else if (areUnitsAssumed && futureUnits.outturn > (1 + UNITS_LEEWAY) * futureUnits.expected) {
    refuseGroup(
      "flows",
      group,
      `its cover has grown, with ${shown(futureUnits.outturn)} units remaining where ${shown(futureUnits.expected)} were expected, so the expected units cannot stand for those provided. Give the period's Coverage units in the actual run.`,
    );
  }
}

function checkScale(group: Group, whose: string, premiums: Comparison, claims: Comparison): void {
  const both = [premiums, claims];
  if (!both.every(({ outturn, expected }) => outturn > 0 && expected > 0)) return;
  const areAbove = both.every(({ outturn, expected }) => outturn > OTHER_SCALE * expected);
  const areBelow = both.every(({ outturn, expected }) => outturn < expected / OTHER_SCALE);
  if (areAbove || areBelow)
    refuseGroup(
      "flows",
      group,
      `${whose} premiums are ${shown(premiums.outturn)} and claims ${shown(claims.outturn)}, where ${shown(premiums.expected)} and ${shown(claims.expected)} were expected. Give every run on one scale, such as units or thousands.`,
    );
}

function checkOpening({ group, totals, opening, amounts, recovered }: Position): void {
  const refuse = (cause: string): never => refuseGroup("opening", group, cause);
  const ofRun = { pvfcf: openingPvfcfOfRun(group, totals), licPv: totals.runLicPv };
  for (const balance of ["pvfcf", "licPv"] as const) {
    if (Math.abs(opening[balance] - ofRun[balance]) <= toleranceOf(group, "opening")) continue;
    const given = shown(signOf(group) * opening[balance]);
    const valued = shown(signOf(group) * ofRun[balance]);
    refuse(
      `${CARRIED[balance]} is ${given}, but the opening run is worth ${valued}. Give the run and the curve of the last close.`,
    );
  }
  if (opening.riskAdjustment && !amounts.raRelease && !amounts.raClosing)
    refuse("it has a Risk adjustment, but neither an RA release nor an RA closing. Give them in amounts, or as flows.");
  if (group.held) {
    if (opening.lossComponent <= -NEGLIGIBLE)
      refuse(
        `its Loss component is ${shown(-opening.lossComponent)}. A recovery of losses is an asset, so is negative.`,
      );
    if (totals.futureUnits > 0 && opening.lossComponent >= NEGLIGIBLE && recovered.openingLoss < NEGLIGIBLE)
      refuse(
        `it opens with a loss-recovery component of ${shown(opening.lossComponent)}, but covers no group that opens with a loss. Give covers, as at the last close.`,
      );
    // Under the general model, an earlier close may have found that the cover shares none of the loss.
    const mustRecover = !group.opening || group.model === "PAA";
    if (mustRecover && recovered.openingLoss > 0 && !opening.lossComponent && totals.futureUnits > 0)
      refuse(
        "it covers a loss, but opens without a Loss component. Cover that was bought after the loss recovers none of it (B119C): leave it out of covers.",
      );
    return;
  }
  if (opening.csm < 0) refuse(`its CSM is ${shown(opening.csm)}. That of an issued group cannot be negative.`);
  if (opening.lossComponent < 0)
    refuse(`its Loss component is ${shown(opening.lossComponent)}. That of an issued group cannot be negative.`);
  if (opening.csm > 0 && opening.lossComponent > 0) refuse("it has both a CSM and a Loss component.");
}
