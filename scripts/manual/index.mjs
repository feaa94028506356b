// Writes the manual: each page of docs/, the function reference, and the text that the search reads.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { framed } from "./frame.mjs";
import { fileOf, readContents, renderPage } from "./markdown.mjs";
import { referencePage } from "./reference.mjs";

/** These name many functions in passing, and teach none. */
const NO_GUIDES =
  "excel workbench upgrading validation performance library architecture adding-a-function writing-a-job".split(" ");

/** `functions` are as `withSamples` returns them. */
export function writeManual(docs, site, functions) {
  const pages = readPages(docs, new Set(functions.map(({ id }) => id)));
  const guides = pages.filter(({ name }) => !NO_GUIDES.includes(name.replace(".md", "")));
  const all = [...pages, referencePage(functions, guides)];
  const contents = contentsOf(docs);
  mkdirSync(join(site, "manual"), { recursive: true });
  cpSync(docs, join(site, "manual"), { recursive: true, filter: (path) => !path.endsWith(".md") });
  for (const page of all) writeFileSync(join(site, page.address), framed(page, contents));
  const sections = all.filter(({ name }) => name !== "README.md").flatMap(searchEntries);
  writeFileSync(join(site, "manual/sections.js"), `export default ${JSON.stringify(sections)};\n`);
}

function readPages(folder, functionNames) {
  const names = readdirSync(folder).filter((name) => name.endsWith(".md"));
  return names.sort().map((name) => {
    const page = renderPage(readFileSync(join(folder, name), "utf8"), { folder, functionNames });
    const outline = page.sections.filter(({ depth }) => depth === 2);
    return { ...page, name, outline, address: `manual/${fileOf(name)}` };
  });
}

function contentsOf(docs) {
  const first = [
    { label: "Overview", address: "manual/index.html" },
    { label: "Function reference", address: "reference.html" },
  ];
  const parts = readContents(readFileSync(join(docs, "README.md"), "utf8")).map(({ title, pages }) => ({
    title,
    pages: pages.map(({ label, file }) => ({ label, address: `manual/${file}` })),
  }));
  return [{ title: "", pages: first }, ...parts];
}

function searchEntries({ address, title, sections }) {
  return sections.map(({ anchor, heading, text }) => ({ address: `${address}#${anchor}`, title, heading, text }));
}
