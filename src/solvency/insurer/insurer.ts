// An insurer as its valuation sees it: plain numbers, in the reporting currency and in one unit.
import type { Exposure } from "../counterparty/exposure";
import type { Exposure as CatastropheExposure } from "../underwriting/catastropheEvents";
import type { SegmentBusiness } from "../underwriting/premiumReserve";
import type { Line } from "../underwriting/runs";
import type { RiskFreeCurves } from "./curves/riskFreeCurves";
import type { CounterpartyKind, PricedAssets } from "./investments";
import type { LiabilityGroup } from "./liabilities";
import type { Rules } from "./rules";

/** One line's volumes. Those that it has no use for are 0. */
export interface LineVolumes {
  line: Line;
  /** Before reinsurance: in the last twelve months, and in the twelve before. */
  grossEarned: number;
  grossPrior: number;
  capitalAtRisk: number;
  /** Last year's, of unit-linked business. */
  expenses: number;
  /** Net, in the last twelve months. */
  written: number;
  /** A segment's premiums, without reserves. */
  segment?: SegmentBusiness;
  /** For each of the segment's rows: the part of next year's premium that is on contracts already bound. */
  existingPremiums: readonly number[];
}

/** What underwriting risk needs beside the runs. */
export interface Business {
  volumes: readonly LineVolumes[];
  catastrophes: readonly CatastropheExposure[];
  /** One euro in the insurer's unit. */
  euro?: number;
  /** The charges of DR Art. 118 and 150. */
  nonLifeLapse: number;
  healthLapse: number;
}

/** A row of the sheet `counterparties`. */
export interface Counterparty {
  exposure: Exposure;
  /** As typed; a type 2 exposure has none of its own. */
  name: string;
  /** The parts of the exposure whose cells are filled. */
  given: ReadonlySet<keyof Exposure>;
  /** Where the row completes positions of the asset lists. */
  kind?: CounterpartyKind;
  /** A reinsurer's share of all ceded business. */
  share: number;
  balanceRow?: string;
  /** Its sheet and row, for messages. */
  place: string;
}

export const CAPITAL_ITEMS = ["Share capital", "Share premium", "Initial funds", "Surplus funds"] as const;
export const SUBORDINATED_DEBT = ["Tier 1 restricted", "Tier 2", "Tier 3"] as const;
export const OWN_FUND_ITEMS = [
  ...CAPITAL_ITEMS,
  "Foreseeable dividends",
  ...SUBORDINATED_DEBT,
  "Ancillary tier 2",
  "Ancillary tier 3",
] as const;
export type OwnFundItem = (typeof OWN_FUND_ITEMS)[number];

/** The amounts that bear no market or default risk. */
export interface OtherAmounts {
  /** By the code of S.02.01. */
  balanceRows: ReadonlyMap<string, number>;
  ownFunds: Record<OwnFundItem, number>;
}

export interface CapitalSettings {
  mcrFloor: number;
  addOn: number;
  taxRate: number;
  /** Assets less liabilities at tax values, before deferred tax. */
  taxNetAssets: number;
  /** The tax on probable future profits. */
  futureTax: number;
}

export interface Insurer {
  /** A serial number. */
  date: number;
  reporting: string;
  rules: Rules;
  curves: RiskFreeCurves;
  assets: PricedAssets;
  /** Within the regime's bounds. */
  symmetricAdjustment: number;
  groups: readonly LiabilityGroup[];
  /** The risk margin's run-off, for years 0, 1, … */
  driver?: readonly number[];
  counterparties: readonly Counterparty[];
  business: Business;
  other: OtherAmounts;
  settings: CapitalSettings;
}
