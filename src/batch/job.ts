import type { Argument } from "../cells/argument";
import type { Value } from "../core/steps";

/** A row of the input that gave no result. */
export interface Rejection {
  /** As the sheet numbers it. */
  row: number;
  cause: string;
}

export interface JobResult {
  headers: string[];
  rows: Value[][];
  rejected: Rejection[];
}

/** A table in; results and rejected rows out. `report` takes the share of the work that is done. */
export type Job = (input: Argument, report: (share: number) => void) => JobResult;
