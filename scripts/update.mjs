// Builds those parts that are out of date, side by side, and says what it is doing.
import { fork } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { PARTS } from "./parts.mjs";
import { DEVELOPMENT_ORIGIN, digestOf, NODE_FLAGS, secondsSince } from "./setup.mjs";

const STAMPS = ".cache/built";
const MOST_BUILDERS = 3;
const SECONDS_BETWEEN_REPORTS = 10;

/** `names` are keys of PARTS. `url` is where dist/ will be served. */
export async function update(names = Object.keys(PARTS), url = process.env.PROVISIO_URL ?? DEVELOPMENT_ORIGIN) {
  const origin = url.replace(/\/$/, "");
  // In the order of PARTS, which starts with the slowest.
  const waiting = Object.keys(PARTS)
    .filter((name) => names.includes(name))
    .map((name) => ({ name, origin, sources: `${digestOf(PARTS[name].reads())} ${name === "site" ? origin : ""}` }))
    .filter(isOutOfDate);
  mkdirSync(STAMPS, { recursive: true });
  const builders = Math.min(waiting.length, availableParallelism(), MOST_BUILDERS);
  await Promise.all(Array.from({ length: builders }, () => workThrough(waiting)));
}

/** It covers what was written too, so that a file that is deleted or overwritten is built again. */
const stampOf = ({ name, sources }) => `${sources} ${digestOf(PARTS[name].writes())}`;

function isOutOfDate(part) {
  const stamp = `${STAMPS}/${part.name}`;
  return !existsSync(stamp) || readFileSync(stamp, "utf8") !== stampOf(part);
}

async function workThrough(waiting) {
  const builder = fork("scripts/builder.mjs", { execArgv: NODE_FLAGS });
  const stop = () => builder.kill();
  const fail = () => process.exit(1);
  process.on("exit", stop);
  builder.on("exit", fail);
  while (waiting.length) await build(waiting.shift(), builder);
  builder.off("exit", fail);
  stop();
}

async function build(part, builder) {
  const { title, writes } = PARTS[part.name];
  const start = Date.now();
  console.error(`Building ${title}…`);
  const report = () => console.error(`Still building ${title}, after ${secondsSince(start)} s…`);
  const reports = setInterval(report, SECONDS_BETWEEN_REPORTS * 1000);
  for (const path of writes()) rmSync(path, { recursive: true, force: true });
  builder.send(part);
  await new Promise((resolve) => builder.once("message", resolve));
  clearInterval(reports);
  writeFileSync(`${STAMPS}/${part.name}`, stampOf(part));
  console.error(`Built ${title} in ${secondsSince(start)} s.`);
}
