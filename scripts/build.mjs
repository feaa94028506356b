// Brings the static site in dist/, and the command and the library in lib/, up to date.
// `npm run build -- functions` builds only the parts named, and the pages.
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
await update(named.length ? [...named, "site"] : Object.keys(PARTS));
