import type { Example } from "../../kit/example";
import { ASSET_LIST } from "./assetList";
import { FILED_RETURNS } from "./filedReturns";
import { CASE_STUDY } from "./caseStudy";
import { CUSTODIAN_LIST } from "./custodianList";
import { SUB_MODULES } from "./subModules";
import { MARKET_CORRELATIONS, SHOCK_TABLE, SPREAD_FACTORS } from "./tables";

export const MARKET_SCR_EXAMPLES: Example[] = [
  ASSET_LIST,
  FILED_RETURNS,
  CUSTODIAN_LIST,
  CASE_STUDY,
  SUB_MODULES,
  SHOCK_TABLE,
  SPREAD_FACTORS,
  MARKET_CORRELATIONS,
];
