// Builds the static site in dist/, and the command and the library in lib/, from nothing.
// `npm run build -- functions` brings only the parts named, and the pages, up to date.
import { rmSync } from "node:fs";
import { installForBuilding } from "./install.mjs";
import { PARTS } from "./parts.mjs";
import { update } from "./update.mjs";

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part called ${unknown}. There are: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(1);
}

installForBuilding();
if (named.length) await update([...named, "site"]);
else {
  for (const folder of ["dist", "lib"]) rmSync(folder, { recursive: true, force: true });
  await update();
}
