// The workings of the amounts that notes give.
import type { ClosedGroup } from "./close";
import { isOfUnexpected, UNEXPECTED } from "./doubts";
import type { Doubt } from "./doubtWords";
import { comparedTotal } from "./experience";
import type { TotalsSteps } from "./flows/totalsSteps";
import type { Valued } from "./models/positionSteps";

/** The step of a group's note, if that has an amount. `number` is the group's place from 1, and `at` the note's from 0. */
export function noteStep(number: number, { doubtedAmounts }: ClosedGroup, at: number): string | undefined {
  return doubtedAmounts[at] ? `group${number}.note${at + 1}` : undefined;
}

export function noteFormulas(closed: ClosedGroup, number: number, totals: TotalsSteps): Valued[] {
  return closed.doubts.flatMap((doubt, at) => {
    const name = noteStep(number, closed, at);
    const value = closed.doubtedAmounts[at];
    return name ? { name, label: `Note: ${doubt}`, formula: formulaOf(doubt, totals), value } : [];
  });
}

function formulaOf(doubt: Doubt, totals: TotalsSteps): string {
  if (doubt === "Return unexplained")
    return "given.underlyingClosing - given.underlyingOpening - given.underlyingCash - given.underlyingReturn";
  if (!isOfUnexpected(doubt)) return "newPv + newRisk";
  const sumOver = (runs: "outturn" | "expected"): string => totals.formulaOf(comparedTotal(UNEXPECTED[doubt], runs));
  return `${sumOver("outturn")} - ${sumOver("expected")}`;
}
