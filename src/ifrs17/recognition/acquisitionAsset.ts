// The asset for insurance acquisition cash flows (IFRS 17.28A-28F). It earns no interest.
import { InputError } from "../../core/errors";
import { firstThen } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { fieldSteps } from "../fieldSteps";
import { laterSums } from "../margin/coverageUnits";

interface AcquisitionAmounts {
  /** Paid at the period's start. */
  acquisition: number;
  /** What the costs are spread by: coverage, or the premiums of the renewals recognised in the period. */
  units: number;
  /** The net inflow still expected at the period's end, where the asset is tested. */
  recoverable?: number;
}

interface AcquisitionPeriod {
  period: number;
  openingDac: number;
  additions: number;
  share: number;
  amortisation: number;
  /** The balance had there never been an impairment, which caps a reversal. */
  unimpaired: number;
  /** A reversal is negative. */
  impairment: number;
  closingDac: number;
}

export const DAC_COLUMNS = {
  Period: "period",
  "Opening DAC": "openingDac",
  Additions: "additions",
  Amortisation: "amortisation",
  Impairment: "impairment",
  "Closing DAC": "closingDac",
} as const satisfies Record<string, keyof AcquisitionPeriod>;

export function rollAcquisitionAsset(opening: number, periods: readonly AcquisitionAmounts[]): AcquisitionPeriod[] {
  const later = laterSums(periods.map(({ units }) => units));
  if (!(periods[0].units + later[0]))
    throw new InputError("periods: there are no Units in any period, so nothing can be amortised.");
  let [closingDac, unimpaired] = [opening, opening];
  return periods.map(({ acquisition, units, recoverable }, at) => {
    const openingDac = closingDac;
    const share = later[at] > 0 ? units / (units + later[at]) : 1;
    const amortisation = (openingDac + acquisition) * share;
    const amortised = openingDac + acquisition - amortisation;
    unimpaired = (unimpaired + acquisition) * (1 - share);
    const impairment = recoverable === undefined ? 0 : amortised - Math.min(unimpaired, Math.max(recoverable, 0));
    closingDac = amortised - impairment;
    return {
      period: at + 1,
      openingDac,
      additions: acquisition,
      share,
      amortisation,
      unimpaired,
      impairment,
      closingDac,
    };
  });
}

export function explainAcquisitionAsset(
  w: Workings,
  amounts: readonly AcquisitionAmounts[],
  periods: readonly AcquisitionPeriod[],
): void {
  const shown = fieldSteps(periods);
  const amortised = "openingDac[i] + additions[i] - amortisation[i]";
  const unimpaired = (earlier: string): string => `(${earlier} + additions[i]) * (1 - share[i])`;
  const impairment = (row: number): string =>
    amounts[row - 1].recoverable === undefined
      ? "0"
      : `${amortised} - MIN(unimpaired[i], MAX(periods.recoverable[i], 0))`;
  w.table("The acquisition asset", [
    shown("period", "Period", "i"),
    shown("openingDac", "Opening DAC", firstThen("opening", "closingDac[i-1]")),
    shown("additions", "Additions", "periods.acquisition[i]", "28B"),
    shown(
      "share",
      "Share amortised",
      "IF(SUM(periods.units[i+1:n]) > 0, periods.units[i] / SUM(periods.units[i:n]), 1)",
      "28A",
    ),
    shown("amortisation", "Amortisation", "(openingDac[i] + additions[i]) * share[i]", "28C"),
    shown("unimpaired", "Had it never been impaired", firstThen(unimpaired("opening"), unimpaired("unimpaired[i-1]"))),
    shown("impairment", "Impairment", impairment, "28E, 28F, B35D"),
    shown("closingDac", "Closing DAC", `${amortised} - impairment[i]`),
  ]);
}
