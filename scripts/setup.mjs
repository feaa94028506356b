// What the npm scripts share. It uses Node alone, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
/** The address in manifest.xml. */
export const DEVELOPMENT_ORIGIN = "https://localhost:3000";

const STAMP = "node_modules/.installed-lockfile";

process.chdir(ROOT);

/** Runs a command in sight of the user, and ends this process too if it fails. */
export function run(command, args, env = {}) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === "win32" && ["npm", "npx"].includes(command);
  const { status, error } = spawnSync(command, args, { stdio: "inherit", shell, env: { ...process.env, ...env } });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs the locked packages, unless they are there already. */
export function installPackages() {
  const lockfile = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");
  if (existsSync(STAMP) ? readFileSync(STAMP, "utf8") === lockfile : existsSync("node_modules/webpack")) return;
  console.error("Installing packages. The first time, this takes a few minutes.");
  // Within `npm pack` or `npm install --global`, npm's own flags would otherwise carry over.
  run("npm", [
    "ci",
    "--ignore-scripts",
    "--include=dev",
    "--no-audit",
    "--no-fund",
    "--global=false",
    "--dry-run=false",
  ]);
  writeFileSync(STAMP, lockfile);
}

export function build(env) {
  run(process.execPath, ["scripts/build.mjs"], env);
}
