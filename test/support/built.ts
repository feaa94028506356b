// What `npm run build` left in dist/.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { customFunctionsRuntime } from "../../workbench/customFunctions";

export const ROOT = join(__dirname, "..", "..");
export const DIST = join(ROOT, "dist");

export const built = (file) => readFileSync(join(DIST, file), "utf8");
export const SIGNATURES = JSON.parse(built("functions.json")).functions;
export const HELP = JSON.parse(built("help.json"));

/** What functions.js associates. */
export function shippedFunctions() {
  const { global, implementations } = customFunctionsRuntime();
  new Function("CustomFunctions", built("functions.js"))(global);
  return implementations;
}
