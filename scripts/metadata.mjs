// Reads the worksheet functions' doc comments: functions.json for Excel, and help.json with what it has no room for.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";

/** The folders of `functions/` that hold worksheet functions, and their headings in the help. */
const FAMILIES = {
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

/** `origin` is where dist/ will be served: Excel needs each help link in full. */
export async function readMetadata(root, origin) {
  const metadata = { functions: [] };
  const help = {};
  for (const [folder, family] of Object.entries(FAMILIES)) {
    for (const file of filesOf(join(root, "functions", folder))) {
      const { metadataJson, errors } = await generateCustomFunctionsMetadata(file);
      if (errors.length) throw new Error(`${file}:\n${errors.join("\n")}`);
      const { functions = [], ...settings } = JSON.parse(metadataJson || "{}");
      const formulas = sampleFormulas(readFileSync(file, "utf8"));
      Object.assign(metadata, settings);
      for (const signature of functions) {
        metadata.functions.push({ ...signature, helpUrl: `${origin}/reference.html#${signature.id}` });
        help[signature.id] = {
          family,
          formulas: formulas.filter((formula) => formula.startsWith(`=${signature.id}(`)),
        };
      }
    }
  }
  return { metadata, help };
}

/** In the order of the folder's index, which is the order of the help; then any file that the index has left out. */
function filesOf(folder) {
  const listed = [...readFileSync(join(folder, "index.ts"), "utf8").matchAll(/from "\.\/(\w+)"/g)].map(
    ([, name]) => `${name}.ts`,
  );
  return [...new Set([...listed, ...readdirSync(folder).filter((name) => name.endsWith(".ts"))])].map((name) =>
    join(folder, name),
  );
}

/** Each `@example =NAME(…)`, which may run over several lines. */
function sampleFormulas(source) {
  return [...source.matchAll(/@example\s+(=[^@]*?)\s*(?=\* @|\*\/)/g)].map(([, formula]) =>
    formula.replace(/\s*\n\s*\*\s*/g, " "),
  );
}
