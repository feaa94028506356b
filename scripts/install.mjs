// Installs the locked packages, unless they are there already. It uses Node alone.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { digestOf, run, secondsSince, spawned } from "./setup.mjs";

const STAMP = "node_modules/.installed-lockfile";
/** npm prefers this file to package-lock.json. It exists only during an install. */
const ADDRESSED_LOCKFILE = "npm-shrinkwrap.json";
// Within `npm pack` or `npm install --global`, npm's own flags would carry over unless they were set here.
const INSTALL = [
  "ci",
  "--ignore-scripts",
  "--include=dev",
  "--no-audit",
  "--no-fund",
  "--global=false",
  "--dry-run=false",
  "--install-links=false",
];

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** What package.json lists: all that building and running need. */
export function installForBuilding() {
  install(["package.json"], ["--workspaces=false"], "the packages that Provisio is built from");
}

/** Also what test/package.json lists. */
export function installForChecking() {
  install(["package.json", "test/package.json"], [], "the packages for building, testing and linting");
}

function install(manifests, flags, what) {
  const lockfile = digestOf(["package-lock.json"]);
  // There is no stamp after the user's own `npm ci`.
  const isCurrent = !existsSync(STAMP) || readFileSync(STAMP, "utf8") === lockfile;
  if (isCurrent && manifests.every(isInstalled)) return;
  console.error(`Installing ${what}…`);
  const start = Date.now();
  if (!installByAddress(flags)) run("npm", [...INSTALL, ...flags]);
  writeFileSync(STAMP, lockfile);
  console.error(`Installed in ${secondsSince(start)} s.`);
}

/** Whether each package that a package.json lists is there, in the version that is locked. */
function isInstalled(manifest) {
  const { dependencies, devDependencies } = readJson(manifest);
  const { packages } = readJson("package-lock.json");
  // npm writes this file last, so an install that was stopped has none.
  if (!existsSync("node_modules/.package-lock.json")) return false;
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    if (!existsSync(`${folder}/package.json`)) return false;
    return packages[folder]?.link || readJson(`${folder}/package.json`).version === packages[folder]?.version;
  });
}

/**
 * Our lockfile names no registry, so npm would first fetch each package's whole history, which weighs more than the
 * packages. This gives it each package's usual address at the user's registry. It returns whether that worked.
 */
function installByAddress(flags) {
  const answer = spawned("npm", ["config", "get", "registry"], { stdio: "pipe", encoding: "utf8" });
  if (answer.status !== 0) return false;
  const registry = answer.stdout.trim().replace(/\/$/, "");
  const lock = readJson("package-lock.json");
  for (const [folder, locked] of Object.entries(lock.packages)) {
    const name = locked.name ?? folder.split("node_modules/").at(-1);
    if (locked.integrity) locked.resolved ??= `${registry}/${name}/-/${name.split("/").at(-1)}-${locked.version}.tgz`;
  }
  // Ctrl+C stops npm, but this process must live to remove the file.
  const outlive = () => {};
  process.on("SIGINT", outlive);
  writeFileSync(ADDRESSED_LOCKFILE, JSON.stringify(lock));
  let result;
  try {
    result = spawned("npm", [...INSTALL, ...flags]);
  } finally {
    rmSync(ADDRESSED_LOCKFILE);
    process.off("SIGINT", outlive);
  }
  if (result.signal) process.exit(1);
  if (result.status !== 0) console.error("Trying again, with the addresses that the registry gives.");
  return result.status === 0;
}
