// The shipped functions.js, called as Excel calls it.
import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";

export const functions = {};

globalThis.self ??= globalThis;
globalThis.CustomFunctions = {
  associate: (id, implementation) => (functions[id] = implementation),
  ErrorCode: {},
  Error: class extends Error {
    constructor(_code, message) {
      super(message);
    }
  },
};
runInThisContext(readFileSync("dist/functions.js", "utf8"), { filename: "dist/functions.js" });

export const column = (values) => values.map((value) => [value]);
export const cell = (value) => [[value]];

/** Uniform numbers from a fixed seed (Park and Miller's generator). */
export function seeded(seed = 2027) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** The compiler takes most of this to optimise our code. */
const WARM_UP_MS = 1000;

/** The median of several timings of `work`, in milliseconds, after a warm-up. `prepare` makes fresh inputs, untimed. */
export async function medianTime(prepare, work, rounds = 7) {
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) await work(prepare());
  const times = [];
  for (let round = 0; round < rounds; round++) {
    const inputs = prepare();
    const start = performance.now();
    await work(inputs);
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[rounds >> 1];
}
