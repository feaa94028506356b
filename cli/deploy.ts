// The add-in for a company's own host.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../src/core/errors";

/** The manifest of the built `site`, pointing at `url`. */
export function manifestFor(site: string, url: string): string {
  return moved(site, "manifest.xml", url);
}

/** Copies the site into an empty `folder`, with its manifest and its help links pointing at `url`. */
export function writeSite(site: string, url: string, folder: string): void {
  const files = ["manifest.xml", "functions.json"].map((file) => [file, moved(site, file, url)]);
  if (existsSync(folder) && readdirSync(folder).length) throw new InputError(`--site: ${folder} is not empty.`);
  cpSync(site, folder, { recursive: true });
  for (const [file, text] of files) writeFileSync(join(folder, file), text);
}

function moved(site: string, file: string, url: string): string {
  const [, builtFor] = /"(https:[^"]+)\/taskpane\.html"/.exec(readFileSync(join(site, "manifest.xml"), "utf8")) ?? [];
  const base = baseOf(url);
  return readFileSync(join(site, file), "utf8").replaceAll(builtFor, () => base);
}

function baseOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:") throw new InputError(`${text} is not an https:// address, which Excel requires.`);
  if (url.search || url.hash || url.username || url.password) {
    throw new InputError("Give the address of the folder alone, without a query, a fragment or a password.");
  }
  // An ampersand would need escaping in the manifest, but not in the metadata.
  return (url.origin + url.pathname.replace(/\/+$/, "")).replaceAll("&", "%26");
}
