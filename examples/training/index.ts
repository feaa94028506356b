import type { Example } from "../kit/example";
import { CLAIMS_EXERCISE } from "../claims/exercise";
import { CSM_EXERCISE } from "./csm";
import { CURVES_EXERCISE } from "./curves";
import { RISK_ADJUSTMENT_EXERCISE } from "./riskAdjustment";
import { SCR_EXERCISE } from "./scr";

export const TRAINING_EXAMPLES: readonly Example[] = [
  CURVES_EXERCISE,
  SCR_EXERCISE,
  CSM_EXERCISE,
  RISK_ADJUSTMENT_EXERCISE,
  CLAIMS_EXERCISE,
];
