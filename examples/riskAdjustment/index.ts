import type { Example } from "../kit/example";
import { RA_BY_CONFIDENCE } from "./raByConfidence";

export const RISK_ADJUSTMENT_EXAMPLES: Example[] = [RA_BY_CONFIDENCE];
