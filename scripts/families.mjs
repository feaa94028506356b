// The families of worksheet functions. Each is a folder of functions/, which Excel loads when a cell first needs it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** By folder: the heading in the help. */
export const FAMILIES = {
  curves: "Curves",
  solvency: "Solvency II",
  pricing: "Pricing",
  ifrs17: "IFRS 17",
  claims: "Claims",
  banking: "Banks",
  markets: "Markets",
  tables: "Tables",
  audit: "Audit",
};

/** In the order of the folder's index, which is the order of the help; then any file that the index has left out. */
export function filesOf(root, family) {
  const folder = join(root, "functions", family);
  const listed = [...readFileSync(join(folder, "index.ts"), "utf8").matchAll(/from "\.\/(\w+)"/g)].map(
    ([, name]) => `${name}.ts`,
  );
  return [...new Set([...listed, ...readdirSync(folder).filter((name) => name.endsWith(".ts"))])].map((name) =>
    join(folder, name),
  );
}

/** The names of each folder's worksheet functions. */
export function functionsByFamily(root) {
  const namesIn = (file) =>
    readFileSync(file, "utf8").match(/(?<=^export (async )?function )[A-Z][A-Z_0-9]+\b/gm) ?? [];
  return Object.fromEntries(Object.keys(FAMILIES).map((family) => [family, filesOf(root, family).flatMap(namesIn)]));
}
