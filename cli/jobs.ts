// Loading every job takes a tenth of a second. Those that are run on large files, and so timed, can be loaded alone.
import type { Job } from "../src/batch/job";

const ALONE = new Map<string, () => Promise<Job>>([
  ["close", async () => (await import("../jobs/close")).CLOSE_JOB],
  ["market-scr", async () => (await import("../jobs/marketScr")).MARKET_SCR_JOB],
  ["reserves", async () => (await import("../jobs/reserves")).RESERVES_JOB],
]);

/** The jobs that a command line may need. */
export async function jobsFor([command, id]: readonly string[]): Promise<readonly Job[]> {
  const load = command === "run" ? ALONE.get(id) : undefined;
  return load ? [await load()] : (await import("../jobs")).JOBS;
}
