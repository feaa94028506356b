// Reads the worksheet functions' doc comments: functions.json for Excel, and help.json with what it has no room for.
import { readFileSync } from "node:fs";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { FAMILIES, filesOf } from "./families.mjs";

/** `origin` is where dist/ will be served: Excel needs each help link in full. */
export async function readMetadata(root, origin) {
  const metadata = { functions: [] };
  const help = {};
  for (const [folder, family] of Object.entries(FAMILIES)) {
    for (const file of filesOf(root, folder)) {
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

/** Each `@example =NAME(…)`, which may run over several lines. */
function sampleFormulas(source) {
  return [...source.matchAll(/@example\s+(=[^@]*?)\s*(?=\* @|\*\/)/g)].map(([, formula]) =>
    formula.replace(/\s*\n\s*\*\s*/g, " "),
  );
}
