// The bootstrap beside NumPy, and the job reserves beside pandas.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cell, functions, medianTime } from "./addIn.mjs";
import { againstPandas, checkAgreement, inFolder, inTurn, pandas, provisio } from "./batch.mjs";
import { paidTriangle, VALUED, writeTransactions } from "./claimsBooks.mjs";
import { peer } from "./peer.mjs";

const SIMULATIONS = 10_000;
const RATE = 0.03;
const TRANSACTIONS = 5_000_000;
const SEGMENTS = Array.from({ length: 20 }, (_, at) => `Segment ${String(at + 1).padStart(2, "0")}`);

/** The scale is exact. The rest differ by sampling: a mean by 1.4% of the deviation, and a deviation by 1% of itself. */
function checkSimulation(ours, theirs) {
  const deviation = theirs["Model deviation"];
  const room = { Scale: 1e-9 * theirs.Scale, "Model mean": 0.06 * deviation, "Model deviation": 0.05 * deviation };
  for (const [item, most] of Object.entries(room))
    if (!(Math.abs(ours[item] - theirs[item]) <= most))
      throw new Error(`NumPy disagrees on ${item}: ${theirs[item]}, against ${ours[item]}.`);
}

async function simulated(size, times) {
  const triangle = paidTriangle(size);
  const settings = Object.entries({ Confidence: 0.75, Simulations: SIMULATIONS });
  const risk = () => functions.CLAIMS_RISK(triangle, cell(VALUED), settings, null, null, null, cell(RATE));
  const ours = await medianTime(() => undefined, risk);
  const rows = triangle.slice(1).map((row) => row.slice(1).map(Number));
  const [usual, tuned] = [false, true].map((tuned) =>
    peer(
      "claims_bootstrap.py",
      { triangle: rows, rate: RATE, simulations: SIMULATIONS, tuned },
      "numpy",
      "python3-numpy",
    ),
  );
  for (const theirs of [usual, tuned]) checkSimulation(Object.fromEntries(await risk()), theirs);
  const against = ({ milliseconds }) =>
    `${milliseconds.toFixed(1)} ms: ${(milliseconds / ours).toFixed(2)} times as fast`;
  return {
    work: `CLAIMS_RISK: 10,000 simulations, ${size} by ${size}`,
    measured: `${ours.toFixed(1)} ms; NumPy ${against(usual)}; tuned NumPy ${against(tuned)}`,
    target: `${times} times as fast as the usual NumPy`,
    met: usual.milliseconds / ours >= times,
  };
}

export const bootstrap = async () => [await simulated(10, 2), await simulated(40, 3)];

export const reserves = () =>
  inFolder((folder, ours, theirs) => {
    const [transactions, segments] = ["transactions.csv", "segments.csv"].map((name) => join(folder, name));
    writeTransactions(transactions, TRANSACTIONS, SEGMENTS);
    writeFileSync(segments, `Segment,Confidence\n${SEGMENTS.map((name) => `${name},0.75\n`).join("")}`);
    const flags = { segments, curves: RATE, start: "2026-09-30", end: VALUED, "origin-period": "quarter", out: ours };
    const ofTuned = join(folder, "tuned.csv");
    const [job, usual, tuned] = inTurn(
      () =>
        provisio("reserves", transactions, ...Object.entries(flags).flatMap(([name, value]) => [`--${name}`, value])),
      () => pandas("claims_reserves.py", transactions, VALUED, RATE, theirs),
      () => pandas("claims_reserves.py", transactions, VALUED, RATE, ofTuned, "tuned"),
    );
    for (const file of [theirs, ofTuned]) checkAgreement(ours, file);
    const row = againstPandas(
      "reserves job: 5,000,000 payments in no order, 20 segments, 40 quarters",
      [job, usual],
      250,
      1.5,
    );
    const againstTuned = `tuned pandas ${tuned.seconds.toFixed(2)} s: ${(tuned.seconds / job.seconds).toFixed(2)} times as fast`;
    return [{ ...row, measured: `${row.measured}; ${againstTuned}` }];
  });
