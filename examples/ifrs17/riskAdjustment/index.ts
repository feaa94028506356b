import type { Example } from "../../kit/example";
import { RA_CORRELATIONS } from "./correlations";
import { RA_FROM_RUNS } from "./fromRuns";
import { INCOME_STATEMENT } from "./incomeStatement";
import { RA_BY_CONFIDENCE } from "./raByConfidence";
import { RA_RELEASES } from "./release";
import { RA_STRESSES } from "./stresses";
import { RA_TECHNIQUES } from "./techniques";

export const RISK_ADJUSTMENT_EXAMPLES: Example[] = [
  RA_BY_CONFIDENCE,
  RA_STRESSES,
  RA_FROM_RUNS,
  RA_CORRELATIONS,
  RA_TECHNIQUES,
  ...RA_RELEASES,
  INCOME_STATEMENT,
];
