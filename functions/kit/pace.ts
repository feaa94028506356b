import type { Work } from "../../src/core/work";

const SLICE_MS = 100;

/** Runs long work in slices, between which Excel's page can answer. */
export async function paced<Result>(work: Work<Result>): Promise<Result> {
  for (let resumed = Date.now(); ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (Date.now() - resumed < SLICE_MS) continue;
    await new Promise((resume) => setTimeout(resume));
    resumed = Date.now();
  }
}
