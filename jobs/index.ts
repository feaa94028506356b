import type { Job, JobInput } from "../src/batch/job";
import type { Run } from "../src/batch/runSheets";
import { pluck } from "../src/core/arrays";
import { InputError } from "../src/core/errors";
import { listed, show } from "../src/core/text";
import { CLOSE_JOB } from "./close";
import { COMPARE_JOB } from "./compare";
import { CSM_JOB } from "./csm";
import { CURVES_JOB } from "./curves";
import { IMPACT_JOB } from "./impact";
import { MARKET_SCR_JOB } from "./marketScr";
import { GMM_JOB, PAA_JOB, VFA_JOB } from "./models";
import { requestFor } from "./request";
import type { CellsOf, RunOrder, RunRequest } from "./request";
import { RESERVES_JOB } from "./reserves";
import { RA_JOB } from "./riskAdjustment";
import { perform } from "./run";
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

export function jobNamed(id: string): Job {
  const job = JOBS.find((each) => each.id === id);
  if (!job) throw new InputError(`There is no job ${show(id)}. Use ${listed(pluck(JOBS, "id"))}.`);
  return job;
}

export async function requestOf(order: RunOrder, cellsOf: CellsOf): Promise<RunRequest> {
  return requestFor(jobNamed(order.job), order, cellsOf);
}

export async function runJob(
  request: RunRequest,
  report?: JobInput["report"],
  write?: JobInput["write"],
): Promise<Run> {
  return perform(jobNamed(request.job), request, report, write);
}
