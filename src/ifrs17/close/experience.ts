// The outturn beside what was expected, as undiscounted sums of the rows as they were entered.
// A slip in a file shows here: a wrong scale, a missing run, or one that was pasted twice.
import type { Group } from "./book";
import { forEachKey } from "./figures";
import { sumOf } from "./flows/totals";
import type { Total } from "./flows/totals";
import type { Position } from "./models/position";

const COMPARED = {
  actualPremiums: { span: "period", kind: "premiums" },
  actualClaims: { span: "period", kind: "outflows" },
  actualUnits: { span: "period", kind: "units" },
  futurePremiums: { span: "future", kind: "premiums" },
  futureClaims: { span: "future", kind: "outflows" },
  futureUnits: { span: "future", kind: "units" },
} satisfies Record<string, Pick<Total, "span" | "kind">>;
export type Compared = keyof typeof COMPARED;

export interface Comparison {
  outturn: number;
  expected: number;
}

export interface Experience extends Record<Compared, Comparison> {
  /** Under the PAA, new business need not come as a new run, so the outturn may be any multiple of what was expected. */
  isOpen: boolean;
  /** Units remain, and those taken as provided are the expected ones, since the actual run has none. */
  areUnitsAssumed: boolean;
}

/** Assumed units are trusted while the future ones stay within this share of what was expected. */
export const UNITS_LEEWAY = 0.25;

export function comparedTotal(name: Compared, runs: keyof Comparison): Total {
  return { runs, span: COMPARED[name].span, kind: COMPARED[name].kind, basis: "amount" };
}

export function experienceOf({ group, totals }: Position, hasOutturn: boolean): Experience {
  const compared = forEachKey(COMPARED, (name) => ({
    outturn: sumOf(comparedTotal(name, "outturn"), group, hasOutturn),
    expected: sumOf(comparedTotal(name, "expected"), group, hasOutturn),
  }));
  const areUnitsAssumed = totals.futureUnits > 0 && !totals.periodUnits && totals.expectedPeriodUnits > 0;
  return Object.assign(compared, { isOpen: isOpen(group), areUnitsAssumed });
}

function isOpen({ model, ledger }: Group): boolean {
  return model === "PAA" && !ledger.runs.has("new");
}
