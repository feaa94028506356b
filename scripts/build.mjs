// Builds the static site in dist/ and the command and the library in lib/. `npm run build -- functions` builds only the bundles named.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { DEVELOPMENT_ORIGIN, installPackages, ROOT, run } from "./setup.mjs";

installPackages();
const { default: webpack } = await import("webpack");
const { default: bundles } = await import("../webpack.config.mjs");
const { readMetadata } = await import("./metadata.mjs");
const { referencePage } = await import("./reference.mjs");

const origin = (process.env.PROVISIO_URL ?? DEVELOPMENT_ORIGIN).replace(/\/$/, "");
const named = process.argv.slice(2);
const unknown = named.find((name) => !bundles.some((bundle) => bundle.name === name));
if (unknown)
  throw new Error(`There is no bundle called ${unknown}. There are: ${bundles.map(({ name }) => name).join(", ")}.`);

if (!named.length) for (const folder of ["dist", "lib"]) rmSync(folder, { recursive: true, force: true });
mkdirSync("dist", { recursive: true });
cpSync("site", "dist", { recursive: true });
cpSync("assets", "dist/assets", { recursive: true });
const { metadata, help } = await readMetadata(ROOT, origin);
writeFileSync("dist/functions.json", JSON.stringify(metadata));
writeFileSync("dist/help.json", JSON.stringify(help));
writeFileSync("dist/reference.html", referencePage(readFileSync("site/reference.html", "utf8"), metadata, help));
writeFileSync("dist/manifest.xml", readFileSync("manifest.xml", "utf8").replaceAll(DEVELOPMENT_ORIGIN, origin));

const compiler = webpack(bundles.filter(({ name }) => !named.length || named.includes(name)));
const stats = await promisify(compiler.run.bind(compiler))();
await promisify(compiler.close.bind(compiler))();
if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
if (stats.hasErrors()) process.exit(1);
if (!named.length || named.includes("index"))
  run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "library"]);
console.error(`Built ${metadata.functions.length} worksheet functions into dist/.`);
