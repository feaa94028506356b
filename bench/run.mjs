// Measures the shipped functions against the release's targets. `npm run bench -- curves` runs only the parts named.
import { cpus } from "node:os";
import { batch } from "./batch.mjs";
import { check } from "./check.mjs";
import { bootstrap, reserves } from "./claims.mjs";
import { curves } from "./curves.mjs";
import { size } from "./firstLoad.mjs";
import { portfolio } from "./portfolio.mjs";
import { scaling, simulation } from "./scaling.mjs";
import { solvency } from "./solvency.mjs";

// Node would print the line that threw, which is most of functions.js.
process.on("uncaughtException", ({ message }) => {
  console.error(message);
  process.exit(1);
});

const PARTS = { curves, portfolio, simulation, scaling, batch, bootstrap, reserves, solvency, check, size };
const named = process.argv.slice(2);
console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n\n| Work | Measured | Target |\n| --- | --- | --- |`,
);
for (const name of named.length ? named : Object.keys(PARTS)) {
  for (const { work, measured, target, met } of await PARTS[name]()) {
    console.log(`| ${work} | ${measured} | ${target}${met ? "" : ": MISSED"} |`);
    if (!met) process.exitCode = 1;
  }
}
