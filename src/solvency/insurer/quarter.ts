// All that an insurer states for one quarter-end. It holds under either regime; `insurerAt` applies the rules.
import type { Rates, VolatilityAdjustments } from "./curves/rates";
import type { Business, CapitalSettings, Counterparty, OtherAmounts } from "./insurer";
import type { PricedAssets } from "./investments";
import type { LiabilityGroup } from "./liabilities";
import type { RunsBasis } from "./revaluation/marketRuns";
import type { Regime } from "../../law/regime";

interface AssetLists {
  date: number;
  /** Before its bounds, which differ by regime. */
  symmetricAdjustment: number;
  /** The rates of that date. */
  rates: Rates;
  /** At their given prices, with the spreads that these imply over a regime's curves. Each regime's are priced once. */
  pricedUnder(regime: Regime): PricedAssets;
}

interface Obligations {
  groups: readonly LiabilityGroup[];
  /** Absent where no group has a market run. */
  runsBasis?: RunsBasis;
  driver?: readonly number[];
  counterparties: readonly Counterparty[];
}

/** Its parts are the steps of the movement from one quarter to the next. */
export interface Quarter {
  reporting: string;
  rates: Rates;
  vas: VolatilityAdjustments;
  assets: AssetLists;
  obligations: Obligations;
  business: Business;
  other: OtherAmounts;
  settings: CapitalSettings;
}
