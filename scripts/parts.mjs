// The parts of a build: what each is made from, and the files that it leaves.
import { existsSync, readdirSync } from "node:fs";

const NOT_CODE = ["node_modules", "dist", "lib", "test", "bench", "docs", "site", "assets"];

/** Everything at the top of the project but these, so that a new folder of code cannot be overlooked. */
const code = () =>
  readdirSync(".", { withFileTypes: true })
    .filter((entry) => !entry.name.startsWith(".") && !NOT_CODE.includes(entry.name))
    .filter((entry) => entry.isDirectory() || /\.(json|mjs)$/.test(entry.name))
    .map(({ name }) => name)
    .sort();

/** A bundle of webpack.config.mjs. What it loads on demand is in a folder of its name. */
const bundle = (title, path) => ({ title, reads: code, writes: () => [`${path}.js`, `${path}.js.LICENSE.txt`, path] });

const BUNDLES = {
  workbench: bundle("the workbench", "dist/workbench"),
  functions: bundle("the worksheet functions", "dist/functions"),
  taskpane: bundle("the pane for Excel", "dist/taskpane"),
  provisio: bundle("the command", "lib/provisio"),
  index: bundle("the library", "lib/index"),
};

function siteFiles() {
  const bundled = Object.values(BUNDLES).flatMap(({ writes }) => writes());
  const present = existsSync("dist") ? readdirSync("dist").sort() : [];
  return present.map((name) => `dist/${name}`).filter((path) => !bundled.includes(path));
}

export const PARTS = {
  ...BUNDLES,
  site: {
    title: "the pages and the function reference",
    reads: () => [...code(), "site", "assets", "docs", "manifest.xml"],
    writes: siteFiles,
  },
  types: { title: "the library's type declarations", reads: code, writes: () => ["lib/types"] },
};

/** The command and all of dist/, which `provisio manifest --site` copies, and so must never be partly out of date. */
export const SERVED = ["workbench", "functions", "taskpane", "provisio", "site"];
