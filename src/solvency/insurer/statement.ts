// An insurer's sheets as they were read, which the checks look at. A valuation needs only the `Quarter` made of them.
import type { Exposure as CatastropheExposure } from "../underwriting/catastropheEvents";
import type { Group } from "../underwriting/runs";
import type { Rates } from "./curves/rates";
import type { Counterparty, LineVolumes, OtherAmounts } from "./insurer";
import type { PricedAssets } from "./investments";
import type { Quarter } from "./quarter";
import type { Scenario } from "./revaluation/moves";
import type { RegimeYear } from "./rules";

type Amount =
  | "Valuation date"
  | "Euro"
  | "MCR floor"
  | "Add-on"
  | "Tax rate"
  | "Tax net assets"
  | "Future tax"
  | "Symmetric adjustment"
  | "Non-life lapse"
  | "Health lapse"
  | "VA 2027"
  | "Target ratio"
  | "Assets total";

/** One that is absent or empty is undefined: which are needed depends on the other sheets. */
export interface Settings extends Partial<Record<Amount, number>> {
  Currency?: string;
  "Runs regime"?: RegimeYear;
  Timing?: "end" | "middle";
  VA?: "yes" | "no";
  Fallback?: "prudent";
}

export interface Stated {
  settings: Settings;
  reporting: string;
  rates: Rates;
  /** On the curves of the run's regime. `unheldFunds` says which funds' rows no position led to. */
  assets: PricedAssets & { unheldFunds?: string };
  groups: Group[];
  volumes: LineVolumes[];
  counterparties: Counterparty[];
  other: OtherAmounts;
  catastrophes: CatastropheExposure[];
  driver?: number[];
  scenarios: Scenario[];
}

export interface Statement {
  stated: Stated;
  quarter: Quarter;
}
