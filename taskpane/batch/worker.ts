// Runs a job off the page's thread, which Excel's cells share with the pane.
import { csmJob } from "../../src/batch/csm";
import type { JobResult } from "../../src/batch/job";
import { Argument } from "../../src/cells/argument";
import type { Grid } from "../../src/cells/cell";
import { messageOf } from "../../src/core/errors";

export interface JobRequest {
  name: string;
  grid: Grid;
  /** The sheet's number for the grid's first row. */
  firstRow: number;
}

export type JobReply = { share: number } | { result: JobResult } | { error: string };

const reply = (message: JobReply): void => postMessage(message);

addEventListener("message", ({ data: { name, grid, firstRow } }: MessageEvent<JobRequest>) => {
  let reported = 0;
  try {
    const result = csmJob(Object.assign(new Argument(name, grid), { firstRow }), (share) => {
      if (share - reported >= 0.01) reply({ share: (reported = share) });
    });
    reply({ result });
  } catch (error) {
    reply({ error: messageOf(error) });
  }
});
