// The minimum capital requirement, DR Art. 248-251.
import { groupBy, pluck, sum } from "../../core/arrays";
import { MCR_CORRIDOR, MCR_LIFE_FACTORS } from "../../law/parameters/capital";
import { SEGMENTS } from "../../law/parameters/segments";
import type { SegmentName } from "../../law/parameters/segments";
import type { Regime } from "../../law/regime";
import type { Template } from "./template";

type LifeSegment = keyof typeof MCR_LIFE_FACTORS;

/** Net of reinsurance: provisions without the risk margin, and premiums written in the last twelve months. */
export interface McrVolume<Segment = SegmentName | LifeSegment> {
  segment: Segment;
  provisions: number;
  premium: number;
}

/** A segment's rows together, each sum at least 0. */
export interface LinearTerm<Segment> extends McrVolume<Segment> {
  charge: number;
}

export const S_28_01 = [
  ["R0010", "Linear non-life", "linearNonLife"],
  ["R0200", "Linear life", "linearLife"],
  ["R0300", "Linear MCR", "linear"],
  ["R0310", "SCR", "scr"],
  ["R0320", "MCR cap", "cap"],
  ["R0330", "MCR floor", "corridorFloor"],
  ["R0340", "Combined MCR", "combined"],
  ["R0350", "Absolute floor", "floor"],
  ["R0400", "MCR", "mcr"],
] as const satisfies Template<string>;

export interface Mcr extends Record<(typeof S_28_01)[number][2], number> {
  nonLife: LinearTerm<SegmentName>[];
  life: LinearTerm<LifeSegment>[];
}

export function isLife(segment: SegmentName | LifeSegment): segment is LifeSegment {
  return segment in MCR_LIFE_FACTORS;
}

/** `scr` includes any add-on, and `floor` is the absolute floor of Directive Art. 129(1)(d). */
export function minimumCapital(volumes: readonly McrVolume[], scr: number, floor: number, regime: Regime): Mcr {
  const { life, nonLife } = linearTerms(volumes, regime);
  const linearNonLife = sum(pluck(nonLife, "charge"));
  const linearLife = sum(pluck(life, "charge"));
  const linear = linearNonLife + linearLife;
  const cap = regime.value(MCR_CORRIDOR.capShare) * scr;
  const corridorFloor = regime.value(MCR_CORRIDOR.floorShare) * scr;
  const combined = Math.min(Math.max(linear, corridorFloor), cap);
  const mcr = Math.max(combined, floor);
  return { nonLife, life, linearNonLife, linearLife, linear, scr, cap, corridorFloor, combined, floor, mcr };
}

function linearTerms(volumes: readonly McrVolume[], regime: Regime): Pick<Mcr, "life" | "nonLife"> {
  const life: Mcr["life"] = [];
  const nonLife: Mcr["nonLife"] = [];
  for (const [segment, rows] of groupBy(volumes, (row) => row.segment)) {
    // The floor is on the segment, not on its parts (EIOPA Q&A 1653).
    const provisions = Math.max(sum(pluck(rows, "provisions")), 0);
    const premium = Math.max(sum(pluck(rows, "premium")), 0);
    if (isLife(segment)) {
      life.push({ segment, provisions, premium, charge: regime.value(MCR_LIFE_FACTORS[segment]) * provisions });
      continue;
    }
    // A factor on nothing is not asked for, so that it is not reported as used.
    const onProvisions = provisions && regime.value(SEGMENTS[segment].mcrProvisions) * provisions;
    const onPremium = premium && regime.value(SEGMENTS[segment].mcrPremium) * premium;
    nonLife.push({ segment, provisions, premium, charge: onProvisions + onPremium });
  }
  return { life, nonLife };
}
