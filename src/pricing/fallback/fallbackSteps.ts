import { sum } from "../../core/arrays";
import { column, constantColumn } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { scaleOf } from "../funds/holding";
import type { Holding } from "../funds/holding";
import { scalingOf } from "../funds/holdingSteps";
import { cellOf } from "../positions/positionSteps";
import { FALLBACK_LABELS } from "./fallback";

/** Follows `explainLookThrough`. */
export function explainFallbacks(w: Workings, holdings: readonly Holding[]): void {
  const scaled = scalingOf(holdings);
  const taken = holdings.flatMap((holding) => {
    const { position } = holding;
    const { fallback, id } = position;
    if (!fallback || fallback.isOtherLeg) return [];
    const formula = `ABS(${scaled(holding, cellOf(position, fallback.isDerivative ? "notional" : "marketValue"))})`;
    return { id, reason: fallback.reason, formula, size: Math.abs(scaleOf(holding)) * fallback.size };
  });
  w.section("The fallback", "The size of each value that took it, or of a derivative's notional, as held.");
  if (taken.length)
    w.table(
      "By position",
      [
        constantColumn(
          "fallback.reason",
          "Why",
          taken.map(({ reason }) => reason),
        ),
        column(
          "fallback.size",
          "Size",
          (row) => taken[row - 1].formula,
          taken.map(({ size }) => size),
        ),
      ],
      taken.map(({ id }) => id),
    );
  for (const [at, [reason, label]] of Object.entries(FALLBACK_LABELS).entries()) {
    const formula = taken.length ? `SUMPRODUCT((fallback.reason = "${reason}") * fallback.size)` : "0";
    w.step(`fallback${at + 1}`, label, formula, sum(taken.map((each) => (each.reason === reason ? each.size : 0))));
  }
}
