import fc from "fast-check";

// Fixed, so that a run is repeatable. Set SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20270130), numRuns: 100 });
