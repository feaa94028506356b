// Writes everything in dist/ that is not a bundle.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { writeManual } from "./manual/index.mjs";
import { withSamples } from "./manual/samples.mjs";
import { readMetadata } from "./metadata.mjs";
import { DEVELOPMENT_ORIGIN, ROOT } from "./setup.mjs";

/** `origin` is where dist/ will be served. */
export async function writeSite(origin) {
  cpSync("site", "dist", { recursive: true });
  cpSync("assets", "dist/assets", { recursive: true });
  const { metadata, help } = await readMetadata(ROOT, origin);
  writeFileSync("dist/functions.json", JSON.stringify(metadata));
  writeFileSync("dist/help.json", JSON.stringify(help));
  writeManual("docs", "dist", await withSamples(metadata, help));
  writeFileSync("dist/manifest.xml", readFileSync("manifest.xml", "utf8").replaceAll(DEVELOPMENT_ORIGIN, origin));
}
