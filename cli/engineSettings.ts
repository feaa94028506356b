// Settings of Node 20's JavaScript engine that suit one job, as `npm run bench` shows. Other releases keep their own.
import { setFlagsFromString } from "node:v8";

/** Much code runs for a second or two. The optimiser would spend a core on it, while the inner loops waited their turn. */
const LESS_INLINING = "--max-inlined-bytecode-size-cumulative=200";
/** Rows that are read stay, and those that are priced do not. The engine would take them all for lasting. */
const NO_PRETENURING = "--no-allocation-site-pretenuring";
/** By default, memory may grow to four times what is in use before it is collected. */
const EARLIER_COLLECTION = "--heap-growing-percent=100";

const BY_JOB = new Map([
  ["close", [LESS_INLINING]],
  ["market-scr", [LESS_INLINING, NO_PRETENURING]],
  ["solvency", [EARLIER_COLLECTION]],
]);

export function setEngineFor([command, id]: readonly string[]): void {
  if (command !== "run" || !process.versions.node.startsWith("20.")) return;
  for (const setting of BY_JOB.get(id) ?? []) setFlagsFromString(setting);
}
