// What the npm scripts share. It uses Node alone, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
/** The address in manifest.xml. */
export const DEVELOPMENT_ORIGIN = "https://localhost:3000";

process.chdir(ROOT);

export function spawned(command, args, options) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === "win32" && ["npm", "npx"].includes(command);
  const result = spawnSync(command, args, { stdio: "inherit", shell, ...options });
  if (result.error) throw result.error;
  return result;
}

/** Runs a command in sight of the user, and ends this process too if it fails. */
export function run(command, args, env = {}) {
  const { status } = spawned(command, args, { env: { ...process.env, ...env } });
  if (status !== 0) process.exit(status ?? 1);
}

/** In megabytes. With Node's default of 16, webpack and Jest spend much of their time collecting garbage. */
const ROOM_FOR_NEW_OBJECTS = "--max-semi-space-size=128";
/** The optimiser counts on a free core, and a build or a test run leaves none. These save an eighth on Node 20. */
const LESS_OPTIMISING = ["--interrupt-budget=400000", "--max-inlined-bytecode-size-cumulative=200"];

/** For the processes that build and test. */
export const NODE_FLAGS = [ROOM_FOR_NEW_OBJECTS, ...(process.versions.node.startsWith("20.") ? LESS_OPTIMISING : [])];

export const secondsSince = (start) => Math.round((Date.now() - start) / 1000);

/** A digest of the names and contents of these files and folders. Those that are missing add nothing. */
export function digestOf(paths) {
  const hash = createHash("sha256");
  function add(path) {
    if (!existsSync(path)) return;
    if (statSync(path).isDirectory()) for (const name of readdirSync(path).sort()) add(join(path, name));
    else hash.update(`\0${path}\0`).update(readFileSync(path));
  }
  paths.forEach(add);
  return hash.digest("hex");
}
