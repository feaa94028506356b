// A run lasts seconds. In that time the optimiser of Node 20 spends a core on code that is soon done with, and the inner
// loops wait their turn. Later releases of Node have a quicker first stage.
import { setFlagsFromString } from "node:v8";

/** It then copies less into each function that it compiles. */
export function spareTheOptimiser(): void {
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
}
