// One exposure to a counterparty: its loss given default (LGD) and its probability of default (PD).
import { UNRATED } from "../../law/creditQuality";
import {
  LOSS_FACTORS,
  PROBABILITY,
  PROBABILITY_BY_RATIO,
  PROBABILITY_BY_STEP,
  SOLVENCY_RATIOS,
  TYPE_2,
} from "../../law/parameters/counterparty";
import type { LossFactors } from "../../law/parameters/counterparty";
import type { ParameterDefinition, Regime } from "../../law/regime";

/** The parameter that turns each type 2 exposure's LGD into its charge. */
export const TYPE_2_FACTORS = {
  receivable: "type2Factor",
  "receivable overdue": "overdueFactor",
  mortgage: "type2Factor",
  "defaulted loan": "defaultedFactor",
} as const;

/** Reinsurance and derivatives. */
export type ContractType = keyof typeof LOSS_FACTORS;
type Type2 = keyof typeof TYPE_2_FACTORS;
export type ExposureType = "cash" | "deposit" | "commitment" | ContractType | Type2;
export type CounterpartySector = "government" | "bank" | "equivalent insurer" | "other";

export interface Exposure {
  type: ExposureType;
  /** The single name that it belongs to, as it was typed. Empty for type 2. */
  name: string;
  value: number;
  /** What the contract takes off the SCR for underwriting or market risk. */
  mitigation: number;
  collateral: number;
  /** The claim on the counterparty's estate ignores the collateral (DR Art. 197(7)). */
  isFullCollateral: boolean;
  guarantee: number;
  step: number;
  solvencyRatio?: number;
  sector: CounterpartySector;
}

export function isContract(type: ExposureType): type is ContractType {
  return type in LOSS_FACTORS;
}

export function isType2(type: ExposureType): type is Type2 {
  return type in TYPE_2_FACTORS;
}

/** DR Art. 192. A parameter is asked for only where it counts, so that only those are reported as used. */
export function lossGivenDefault(exposure: Exposure, regime: Regime): number {
  const { type, value, collateral } = exposure;
  if (isContract(type)) return contractLoss(exposure, LOSS_FACTORS[type], regime);
  if (type === "mortgage") return mortgageLoss(exposure, regime);
  if (type === "defaulted loan") return Math.max(value - collateral, regime.value(TYPE_2.defaultedFloor) * value);
  return value;
}

function contractLoss(exposure: Exposure, factors: LossFactors, regime: Regime): number {
  const { value, mitigation, collateral, isFullCollateral } = exposure;
  const mitigationLost = mitigation > 0 ? regime.value(factors.mitigation) * mitigation : 0;
  const unsecured = regime.value(factors.loss) * (value + mitigationLost);
  if (!collateral) return Math.max(unsecured, 0);
  const collateralFactor = isFullCollateral ? 1 : regime.value(factors.collateralFactor);
  return Math.max(unsecured - regime.value(factors.collateralShare) * collateralFactor * collateral, 0);
}

function mortgageLoss({ value, collateral, guarantee }: Exposure, regime: Regime): number {
  const unguaranteed = Math.max(value - guarantee, 0);
  const leastLoss = (regime.optionalValue(TYPE_2.mortgageFloor) ?? 0) * unguaranteed;
  return Math.max(unguaranteed - regime.value(TYPE_2.propertyShare) * collateral, leastLoss);
}

/** The first rule of DR Art. 199 that applies. Undefined where the PD comes from the solvency ratio. */
export function probabilityRule({ type, sector, step, solvencyRatio }: Exposure): ParameterDefinition | undefined {
  if (type === "derivative cleared") return PROBABILITY.cleared;
  if (type === "derivative omnibus") return PROBABILITY.omnibus;
  if (sector === "government") return PROBABILITY.government;
  if (step !== UNRATED) return PROBABILITY_BY_STEP[step];
  return solvencyRatio === undefined ? PROBABILITY[sector] : undefined;
}

export function defaultProbability(exposure: Exposure, regime: Regime): number {
  const rule = probabilityRule(exposure);
  if (rule) return regime.value(rule);
  const { ratio, below } = placeOfRatio(exposure.solvencyRatio ?? 0);
  const share = (ratio - SOLVENCY_RATIOS[below]) / (SOLVENCY_RATIOS[below + 1] - SOLVENCY_RATIOS[below]);
  return (
    (1 - share) * regime.value(PROBABILITY_BY_RATIO[below]) + share * regime.value(PROBABILITY_BY_RATIO[below + 1])
  );
}

/** A solvency ratio kept within the law's table, and the row, from 0, at which its interval starts. */
export function placeOfRatio(solvencyRatio: number): { ratio: number; below: number } {
  const last = SOLVENCY_RATIOS.length - 1;
  const ratio = Math.min(Math.max(solvencyRatio, SOLVENCY_RATIOS[0]), SOLVENCY_RATIOS[last]);
  const row = SOLVENCY_RATIOS.findLastIndex((each) => each <= ratio);
  return { ratio, below: Math.min(row, last - 1) };
}
