// The events that an insurer's catastrophe exposures give, and what each costs before and after reinsurance.
import { groupBy, largest, pluck, sum, sumOfSquares } from "../../core/arrays";
import { Decimal } from "../../core/rounding";
import {
  ACCIDENT_EVENTS,
  CREDIT_FACTORS,
  LIABILITY_CLAIM,
  LIABILITY_FACTORS,
  MASS_ACCIDENT_RATIOS,
  MOTOR,
  NP_PROPERTY,
  OTHER_FACTORS,
  PANDEMIC,
  PANDEMIC_CARE,
  PERIL_SCENARIOS,
} from "../../law/parameters/catastrophe";
import type { ParameterDefinition, Regime } from "../../law/regime";

export const PERILS = ["Windstorm", "Earthquake", "Flood", "Hail", "Subsidence"] as const;
export const SINGLE_RISKS = ["Vessel", "Platform", "Aviation", "Fire"] as const;
export const ACCIDENTS = ["Mass accident", "Accident concentration"] as const;

export type CatastropheRiskName =
  | (typeof PERILS | typeof SINGLE_RISKS | typeof ACCIDENTS)[number]
  | keyof (typeof LIABILITY_FACTORS & typeof CREDIT_FACTORS & typeof OTHER_FACTORS)
  | "NP property"
  | "Motor"
  | "Pandemic";

export type Benefit = keyof typeof ACCIDENT_EVENTS | keyof typeof PANDEMIC_CARE | "income";

/** A quota share, and then a layer on what it leaves. 0 is a term that is not given. */
export interface Terms {
  quotaShare: number;
  retention: number;
  cover: number;
  /** The premium that restores the whole cover. */
  reinstatement: number;
}

export interface Exposure {
  risk: CatastropheRiskName;
  name?: string;
  /** A specified loss, premium, sum insured, benefit or number of vehicles, as the risk needs. Above 0. */
  amount: number;
  limit?: number;
  region?: string;
  country?: string;
  event?: Benefit;
  terms: Terms;
  /** Its place in the table, from 0. */
  index: number;
}

/** One loss on its way through the reinsurance. */
interface Claim {
  gross: number;
  /** After the quota share. */
  kept: number;
  /** From the layer. */
  recovered: number;
  /** With the reinstatement premium. */
  net: number;
}

export interface CatastropheEvent {
  risk: CatastropheRiskName;
  exposures: Exposure[];
  terms: Terms;
  /** For a natural peril, the specified loss. */
  loss: number;
  /** The number of equal claims that make up the loss, each reinsured alone. */
  claims: number;
  /** One such claim; or, for a peril that strikes twice, two scenarios of two. */
  scenarios: Claim[][];
  before: number;
  after: number;
}

const ONE_EVENT_A_ROW: readonly string[] = [...PERILS, ...SINGLE_RISKS, "Credit default"];
const FLAT_FACTORS: Partial<Record<string, ParameterDefinition>> = {
  ...LIABILITY_FACTORS,
  ...CREDIT_FACTORS,
  ...OTHER_FACTORS,
};

export function isReinsured({ terms }: Exposure): boolean {
  return Object.values(terms).some(Boolean);
}

/** The exposures that one event strikes together. */
export function byEvent(exposures: readonly Exposure[]): Exposure[][] {
  function eventOf(exposure: Exposure): unknown {
    const { risk, country } = exposure;
    if (ONE_EVENT_A_ROW.includes(risk)) return exposure;
    return risk === "Mass accident" || risk === "Accident concentration" ? `${risk} ${country}` : risk;
  }
  return [...groupBy(exposures, eventOf).values()];
}

/** An event's terms may stand on any of its rows. */
export function termsOf(exposures: readonly Exposure[]): Terms {
  const term = (name: keyof Terms): number => largest(exposures.map(({ terms }) => terms[name]));
  return {
    quotaShare: term("quotaShare"),
    retention: term("retention"),
    cover: term("cover"),
    reinstatement: term("reinstatement"),
  };
}

/** `euro` is one euro in the unit of the amounts. */
export function catastropheEvent(exposures: Exposure[], regime: Regime, euro: number): CatastropheEvent {
  const [{ risk }] = exposures;
  const terms = termsOf(exposures);
  const loss = lossOf(exposures, regime, euro);
  const claims = risk in LIABILITY_FACTORS ? claimCount(exposures, regime) : 1;
  const shares = scenariosOf(risk)?.map((pair) => pair.map((share) => regime.value(share))) ?? [[1]];
  const scenarios = shares.map((strikes) => strikes.map((share) => reinsured((share * loss) / claims, terms)));
  const worst = (side: "gross" | "net"): number => claims * largest(scenarios.map((each) => sum(pluck(each, side))));
  return { risk, exposures, terms, loss, claims, scenarios, before: worst("gross"), after: worst("net") };
}

/** For the perils that strike twice. */
export function scenariosOf(risk: CatastropheRiskName): ParameterDefinition[][] | undefined {
  return risk in PERIL_SCENARIOS ? PERIL_SCENARIOS[risk as keyof typeof PERIL_SCENARIOS] : undefined;
}

function reinsured(gross: number, { quotaShare, retention, cover, reinstatement }: Terms): Claim {
  const kept = gross * (1 - quotaShare);
  const hasLayer = retention > 0 || cover > 0;
  const recovered = hasLayer ? Math.min(Math.max(kept - retention, 0), cover || Infinity) : 0;
  const premium = cover ? (reinstatement * recovered) / cover : 0;
  return { gross, kept, recovered, net: kept - recovered + premium };
}

/** The factors whose product turns an amount into a loss. Motor and NP property have formulas of their own. */
export function factorsOf({ risk, event, country = "" }: Exposure): ParameterDefinition[] {
  if (risk === "Pandemic")
    return event === "income"
      ? [PANDEMIC.income]
      : [PANDEMIC.medical, PANDEMIC_CARE[event as keyof typeof PANDEMIC_CARE]];
  const injured = ACCIDENT_EVENTS[event as keyof typeof ACCIDENT_EVENTS];
  if (risk === "Mass accident") return [MASS_ACCIDENT_RATIOS[country], injured];
  if (risk === "Accident concentration") return [injured];
  const factor = FLAT_FACTORS[risk];
  return factor ? [factor] : [];
}

export function weightedAmount(exposure: Exposure, regime: Regime): number {
  return factorsOf(exposure).reduce((amount, factor) => amount * regime.value(factor), exposure.amount);
}

function lossOf(exposures: readonly Exposure[], regime: Regime, euro: number): number {
  const [{ risk }] = exposures;
  if (risk === "Motor") return motorLoss(exposures, regime, euro);
  const total = sum(exposures.map((exposure) => weightedAmount(exposure, regime)));
  if (risk !== "NP property") return total;
  const regionalShare = regime.value(NP_PROPERTY.regionalShare);
  return regime.value(NP_PROPERTY.factor) * (1 - regionalShare + regionalShare * regionalFactor(exposures)) * total;
}

/** DIV: 1 for one region, and less for several (DR Annex III). */
export function regionalFactor(exposures: readonly Exposure[]): number {
  const regions = groupBy(exposures, ({ region }) => region);
  const premiums = [...regions.values()].map((rows) => sum(pluck(rows, "amount")));
  return regions.has(undefined) ? 1 : sumOfSquares(premiums) / sum(premiums) ** 2;
}

/** The vehicles whose policy limit is at most the law's. In decimals, so that a limit of just that amount is one. */
export function limitedVehicles(exposures: readonly Exposure[], regime: Regime, euro: number): number {
  const highest = new Decimal(regime.value(MOTOR.policyLimit)).times(euro);
  return sum(exposures.map(({ amount, limit }) => (limit && highest.gte(limit) ? amount : 0)));
}

function motorLoss(exposures: readonly Exposure[], regime: Regime, euro: number): number {
  const limited = limitedVehicles(exposures, regime, euro);
  const others = sum(pluck(exposures, "amount")) - limited;
  const weight = regime.value(MOTOR.limitedWeight);
  const vehicles = others + weight * limited + (1 - weight) * Math.min(limited, regime.value(MOTOR.countedInFull));
  return euro * Math.max(regime.value(MOTOR.leastLoss), regime.value(MOTOR.lossFactor) * Math.sqrt(vehicles));
}

/** The lowest whole number above the loss over the largest claim; 1 if any cover is unlimited (DR Art. 133(3)). */
function claimCount(exposures: readonly Exposure[], regime: Regime): number {
  const limits = exposures.map(({ limit }) => limit ?? Infinity);
  const premium = exposures.reduce((total, { amount }) => total.plus(amount), new Decimal(0));
  const loss = premium.times(regime.value(factorsOf(exposures[0])[0]));
  const largestClaim = new Decimal(largest(limits)).times(regime.value(LIABILITY_CLAIM));
  return loss.div(largestClaim).floor().toNumber() + 1;
}
