// Life or SLT health underwriting risk, from each group's present values under the stresses: DR Art. 136-143, 151-159.
import { largest, sum } from "../../core/arrays";
import { aggregate } from "../../law/correlation";
import { LIFE_CORRELATION } from "../../law/parameters/life";
import type { LifeRisk as SubModule } from "../../law/parameters/life";
import type { Regime } from "../../law/regime";
import { STRESSES } from "./runs";
import type { GroupValues, RunValue, Stress } from "./runs";

export const LAPSE_STRESSES = ["Lapse up", "Lapse down", "Mass lapse"] as const;
export const MEDICAL_STRESSES = ["Medical up", "Medical down"] as const;
/** These apply only to policies whose provisions they raise (DR Art. 137(2), 138(2), 142, 143(2)). */
export const SELECTIVE_STRESSES: readonly Stress[] = ["Mortality", "Longevity", "CAT", ...LAPSE_STRESSES];
/** As a share of the groups' values: a smaller difference comes from the arithmetic, and must not decide a choice. */
export const ROUNDING_NOISE = 1e-11;

/** Gross is as if bonuses could not be cut (DR Art. 83(1)(c)). Net is after cutting them (Art. 206). */
export type Basis = "gross" | "net";

interface LifeCharges {
  byStress: Record<Stress, number>;
  byRisk: Record<SubModule, number>;
  /** Negative. */
  diversification: number;
  scr: number;
}

export interface LifeRisk extends Record<Basis, LifeCharges> {
  /** The stresses that set the charges for lapses and for medical expenses. */
  lapse: Stress;
  medical: Stress;
  /** Differences up to this amount count as none. */
  tolerance: number;
}

export function lifeRisk(groups: readonly GroupValues[], regime: Regime): LifeRisk {
  const size = sum(groups.map(({ base }) => Math.abs(base.amount) + Math.abs(base.discretionary)));
  const tolerance = ROUNDING_NOISE * size;
  const gross = stressCharges(groups, "gross", tolerance);
  const net = stressCharges(groups, "net", tolerance);

  /** The largest net charge, or on a tie the largest gross (DR Art. 142(7); EIOPA Q&A 2189). */
  function worstOf(stresses: readonly Stress[]): Stress {
    const worstNet = largest(stresses.map((stress) => net[stress]));
    const tied = stresses.filter((stress) => net[stress] >= worstNet - tolerance);
    return tied.reduce((worst, stress) => (gross[stress] > gross[worst] ? stress : worst));
  }

  const lapse = worstOf(LAPSE_STRESSES);
  const medical = worstOf(MEDICAL_STRESSES);
  const correlation = LIFE_CORRELATION.among(LIFE_CORRELATION.risks, regime);

  function aggregated(byStress: Record<Stress, number>): LifeCharges {
    const { Mortality, Longevity, Expenses, Revision, CAT } = byStress;
    const Disability = byStress.Disability + byStress[medical];
    const byRisk = { Mortality, Longevity, Disability, Lapse: byStress[lapse], Expenses, Revision, CAT };
    const charges = LIFE_CORRELATION.risks.map((risk) => byRisk[risk]);
    const scr = aggregate(charges, correlation);
    return { byStress, byRisk, diversification: scr - sum(charges), scr };
  }

  return { gross: aggregated(gross), net: aggregated(net), lapse, medical, tolerance };
}

/** The rise in a group's value, before reinsurance. */
export function riseOf(base: RunValue, stressed: RunValue, basis: Basis): number {
  const rise = stressed.amount - base.amount;
  return basis === "net" ? rise : rise - (stressed.discretionary - base.discretionary);
}

/** What a group adds to a stress's charge. Groups are selected before reinsurance (EIOPA Q&A 462), and charged after it. */
export function lossOf({ base, stresses }: GroupValues, stress: Stress, basis: Basis, tolerance: number): number {
  const stressed = stresses.get(stress) ?? base;
  const rise = riseOf(base, stressed, basis);
  if (SELECTIVE_STRESSES.includes(stress) && rise <= tolerance) return 0;
  return rise - (stressed.ceded - base.ceded);
}

function stressCharges(groups: readonly GroupValues[], basis: Basis, tolerance: number): Record<Stress, number> {
  const chargeOf = (stress: Stress): number =>
    Math.max(sum(groups.map((group) => lossOf(group, stress, basis, tolerance))), 0);
  return Object.fromEntries(STRESSES.map((stress) => [stress, chargeOf(stress)])) as Record<Stress, number>;
}

/** The rows of SCR_LIFE's result. */
export function lifeRiskRows({ byStress, byRisk, diversification, scr }: LifeCharges): [string, number][] {
  return [
    ...Object.entries(byRisk),
    ["Diversification", diversification],
    ["SCR", scr],
    ...LAPSE_STRESSES.map((stress): [string, number] => [stress, byStress[stress]]),
  ];
}
