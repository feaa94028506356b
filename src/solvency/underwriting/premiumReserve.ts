// Premium and reserve risk of non-life or NSLT health business: DR Art. 115-117, 146-148 and Annex III.
import { groupBy, pluck, sum, sumOfSquares } from "../../core/arrays";
import { aggregate } from "../../law/correlation";
import type { LegalMatrix } from "../../law/correlation";
import {
  NP_ADJUSTED,
  PREMIUM_RESERVE,
  SEGMENT_CORRELATION,
  SEGMENTS,
  UNDIVERSIFIED,
} from "../../law/parameters/segments";
import type { SegmentName } from "../../law/parameters/segments";
import type { Regime } from "../../law/regime";

/** Amounts are net of reinsurance. */
export interface VolumeRow {
  /** One of Annex III's, from 1 to 18. */
  region?: number;
  /** Earned in the next twelve months, and in the last. */
  premium: number;
  lastPremium: number;
  /** Present values of later premiums: on existing contracts, and on new ones of up to a year and of more. */
  futureExisting: number;
  futureShort: number;
  futureLong: number;
  /** The best estimate of outstanding claims. */
  reserve: number;
  /** Its place in the table, from 0. */
  index: number;
}

export interface SegmentBusiness {
  name: SegmentName;
  rows: VolumeRow[];
  /** From 2027: it has non-proportional reinsurance, and an adverse development cover with this adjustment. */
  hasNpCover: boolean;
  reserveFactor?: { value: number; index: number };
}

export interface Volumes {
  rows: VolumeRow[];
  premium: number;
  reserve: number;
}

export interface SegmentRisk extends Volumes {
  business: SegmentBusiness;
  /** Empty where regions do not diversify it. */
  regions: Volumes[];
  /** The geographical factor DIV: 1 for one region, and less for several (DR Annex III). */
  diversification: number;
  /** Standard deviations as amounts: σ × volume (DR Art. 117). */
  premiumDeviation: number;
  reserveDeviation: number;
  /** After diversification by region. */
  volume: number;
  /** The segment's standard deviation, as an amount. */
  deviation: number;
}

export interface PremiumReserveRisk {
  segments: SegmentRisk[];
  volume: number;
  deviation: number;
  sigma: number;
  scr: number;
}

export function premiumReserveRisk(business: readonly SegmentBusiness[], regime: Regime): PremiumReserveRisk {
  const segments = business.map((each) => segmentRisk(each, regime));
  const names = pluck(business, "name");
  const volume = sum(pluck(segments, "volume"));
  const deviation = aggregate(pluck(segments, "deviation"), matrixOf(names).among(names, regime));
  const scr = regime.value(PREMIUM_RESERVE.multiple) * deviation;
  return { segments, volume, deviation, sigma: volume ? deviation / volume : 0, scr };
}

/** The segments are all health, or all non-life. */
export function matrixOf([first]: readonly SegmentName[]): LegalMatrix<string> {
  return SEGMENTS[first].isHealth ? SEGMENT_CORRELATION.health : SEGMENT_CORRELATION.nonLife;
}

/** Until 2027 the adjustment holds whether or not there is such cover (DR Art. 117(3)). */
export function isNpAdjusted({ name, hasNpCover }: SegmentBusiness, regime: Regime): boolean {
  return NP_ADJUSTED.includes(name) && (hasNpCover || !regime.amended);
}

function segmentRisk(business: SegmentBusiness, regime: Regime): SegmentRisk {
  const { premiumSigma, reserveSigma } = SEGMENTS[business.name];
  const { rows, premium, reserve } = volumesOf(business.rows, regime);
  const regions = regionsOf(business, regime);
  const regional = regions.map((region) => region.premium + region.reserve);
  const diversification = sum(regional) ? sumOfSquares(regional) / sum(regional) ** 2 : 1;
  const kept = 1 - regime.value(PREMIUM_RESERVE.regionalShare) * (1 - diversification);
  const npAdjustment = isNpAdjusted(business, regime) ? regime.value(PREMIUM_RESERVE.npAdjustment) : 1;
  const premiumDeviation = regime.value(premiumSigma) * npAdjustment * premium;
  const reserveDeviation = regime.value(reserveSigma) * (business.reserveFactor?.value ?? 1) * reserve;
  const variance = premiumDeviation ** 2 + premiumDeviation * reserveDeviation + reserveDeviation ** 2;
  return {
    business,
    rows,
    premium,
    reserve,
    regions,
    diversification,
    premiumDeviation,
    reserveDeviation,
    volume: kept * (premium + reserve),
    deviation: kept * Math.sqrt(variance),
  };
}

/** Rows are added up before the larger premium is taken, and before the reserve is floored (EIOPA Q&A 2467). */
function volumesOf(rows: VolumeRow[], regime: Regime): Volumes {
  const total = (amount: Exclude<keyof VolumeRow, "region">): number => sum(pluck(rows, amount));
  const long = regime.value(PREMIUM_RESERVE.longShare) * total("futureLong");
  const future = total("futureExisting") + total("futureShort") + long;
  const premium = Math.max(total("premium"), total("lastPremium")) + future;
  return { rows, premium, reserve: Math.max(total("reserve"), 0) };
}

function regionsOf({ name, rows }: SegmentBusiness, regime: Regime): Volumes[] {
  const byRegion = groupBy(rows, ({ region }) => region);
  if (byRegion.size < 2 || byRegion.has(undefined) || UNDIVERSIFIED.includes(name)) return [];
  if (name === "NP property" && !regime.value(PREMIUM_RESERVE.npPropertyByRegion)) return [];
  return [...byRegion.values()].map((members) => volumesOf(members, regime));
}
