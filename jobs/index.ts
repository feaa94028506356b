import type { Job } from "../src/batch/job";
import { CLOSE_JOB } from "./close";
import { COMPARE_JOB } from "./compare";
import { CSM_JOB } from "./csm";
import { CURVES_JOB } from "./curves";
import { IMPACT_JOB } from "./impact";
import { MARKET_SCR_JOB } from "./marketScr";
import { GMM_JOB, PAA_JOB, VFA_JOB } from "./models";
import { RESERVES_JOB } from "./reserves";
import { RA_JOB } from "./riskAdjustment";
import { SENSITIVITY_JOB } from "./sensitivity";
import { SOLVENCY_JOB } from "./solvency";

export const JOBS: readonly Job[] = [
  CSM_JOB,
  GMM_JOB,
  PAA_JOB,
  VFA_JOB,
  CLOSE_JOB,
  RESERVES_JOB,
  RA_JOB,
  SOLVENCY_JOB,
  MARKET_SCR_JOB,
  CURVES_JOB,
  IMPACT_JOB,
  SENSITIVITY_JOB,
  COMPARE_JOB,
];
