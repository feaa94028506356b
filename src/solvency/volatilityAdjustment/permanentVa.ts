import type { Workings } from "../../core/workings";
import { VOLATILITY_ADJUSTMENT } from "../../law/parameters/volatilityAdjustment";
import type { Regime } from "../../law/regime";

interface PermanentVaInput {
  /** The currency's risk-corrected spread, as a decimal. */
  rcs: number;
  /** The undertaking's credit spread sensitivity ratio, 0 to 1. */
  cssr: number;
  /** Replaces the regime's general application ratio. */
  gar?: number;
  regime: Regime;
}

/** Directive Art. 77d(3), unrounded. */
export function permanentVa({ rcs, cssr, gar, regime }: PermanentVaInput): number {
  return (gar ?? regime.value(VOLATILITY_ADJUSTMENT.applicationRatio)) * cssr * rcs;
}

export function explainPermanentVa(w: Workings, { gar, regime }: PermanentVaInput, va: number): void {
  if (gar === undefined) w.parameter("gar", regime.parameter(VOLATILITY_ADJUSTMENT.applicationRatio));
  w.step("va", "Permanent volatility adjustment", "gar * cssr * rcs", va, "Directive Art. 77d(3)");
}
