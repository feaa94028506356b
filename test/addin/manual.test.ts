import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { EXAMPLES } from "../../examples";
import { JOBS } from "../../jobs";
import { MAPPING_HEADERS } from "../../src/cells/tables/mapping/mapping";
import { columnsOf } from "../../src/cells/tables/layout";
import { POSITIONS } from "../../src/pricing/positions/positionColumns";
import { FLOW_NAMES } from "../../src/solvency/market/book/liabilityTableInput";
import { EXAMPLE_PAGES, pageOfExample, pageOfJob, TAB_PAGES } from "../../taskpane/manual";
import { built, DIST, ROOT, SIGNATURES } from "../support/built";
import { brokenLinks, manualPages } from "../support/links";

/** The pages of `docs` that the built navigation does not lead to. */
function unlisted(docs, site) {
  const [navigation] = /<nav.*<\/nav>/s.exec(readFileSync(join(site, "reference.html"), "utf8"));
  const pages = readdirSync(docs, { recursive: true }).filter((name) => name.endsWith(".md") && name !== "README.md");
  return pages.filter((name) => !navigation.includes(`"manual/${name.replace(/md$/, "html")}"`));
}

describe("the built manual", () => {
  test("lists every page in docs/README.md", () => {
    expect(unlisted(join(ROOT, "docs"), DIST)).toEqual([]);
  });

  test("has no broken link, anchor or picture, and fetches nothing from outside", () => {
    expect(brokenLinks(DIST, ["index.html", ...manualPages(DIST)])).toEqual([]);
  });

  test("has a page for each tab, job and example of the pane", () => {
    const pages = [...Object.values(TAB_PAGES), ...JOBS.map(({ id }) => pageOfJob(id)), ...EXAMPLES.map(pageOfExample)];
    expect(pages.filter((page) => !manualPages(DIST).includes(`manual/${page}.html`))).toEqual([]);
    expect(EXAMPLES.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(EXAMPLE_PAGES)));
  });
});

describe("the function reference", () => {
  const reference = built("reference.html");
  const entry = (id) => new RegExp(`<section id="${id}">.*?</section>`, "s").exec(reference)[0];
  function columns(id, parameter) {
    const [help] = new RegExp(`<dt><code>\\[?${parameter}\\]?</code>.*?(<details|</dd>)`, "s").exec(entry(id));
    return [...help.matchAll(/<b>(.*?)<\/b>/g)].map(([, name]) => name.replace("&amp;", "&").replace("&#39;", "'"));
  }

  test("shows a result for every function", () => {
    expect(SIGNATURES.filter(({ id }) => !entry(id).includes("<p>Result"))).toEqual([]);
  });

  test("shows the sample's own result", () => {
    // The 75% quantile of the normal distribution is 0.6744898, and the 99.5% quantile 2.5758293.
    expect(entry("RA_VAR")).toContain("=RA_VAR(150, 0.75, 10)");
    const [, result] = /<samp>(.*?)</.exec(entry("RA_VAR"));
    expect(Number(result)).toBeCloseTo(((150 * 0.6744898) / 2.5758293) * Math.sqrt(10), 3);
  });

  test("shows a table's columns, also where the sample has few of them or none", () => {
    expect(columns("SCR_PORTFOLIO", "positions")).toEqual(columnsOf(POSITIONS));
    expect(columns("SCR_PORTFOLIO", "liability_flows")).toEqual(columnsOf(FLOW_NAMES));
    expect(columns("CLAIMS_RESERVE", "exclusions")).toEqual(["Origin", "Age", "Date"]);
    expect(columns("TABLE_MAP", "mapping")).toEqual(MAPPING_HEADERS);
  });

  test("shows no columns for an argument that is one value", () => {
    expect(columns("CDS_CURVE", "lgd")).toEqual([]);
    expect(columns("IFRS_CLOSE", "view")).toEqual([]);
  });

  test("shows the columns of every argument that its help calls a table of them", () => {
    const tables = SIGNATURES.flatMap(({ id, parameters }) =>
      parameters.filter(({ description }) => /\b[Tt]able(:| of [A-Z])/.test(description)).map(({ name }) => [id, name]),
    );
    expect(tables.length).toBeGreaterThan(30);
    expect(tables.filter(([id, name]) => !columns(id, name).length)).toEqual([]);
  });
});

describe("a manual with faults", () => {
  const folder = mkdtempSync(join(tmpdir(), "provisio-"));
  const [docs, site] = [join(folder, "docs"), join(folder, "site")];
  const PAGES = {
    "README.md": "# Contents\n\n## Part\n\n- [Listed](listed.md): not [this one](stray.md).\n",
    "stray.md": "# Stray\n\n## Art. 77(2) & `more`\n\n## Twice\n\n## Twice\n",
    "listed.md": [
      "# Listed",
      "[a](stray.md#art-772--more) [b](stray.md#twice-1) [c](README.md) ![d](images/here.png) [e](https://example.com)",
      "[f](gone.md) [g](stray.md#thrice) ![h](images/gone.png) ![i](https://example.com/a.png) [j](../gone.ts)",
      "<script>alert(1)</script>",
      "Text <img src=x onerror=alert(1)> <code><i>x</i></code> <!-- note --> [k](javascript:alert(1))",
    ].join("\n\n"),
  };
  beforeAll(() => {
    mkdirSync(join(docs, "images"), { recursive: true });
    for (const [name, text] of Object.entries({ ...PAGES, "images/here.png": "" }))
      writeFileSync(join(docs, name), text);
    cpSync(join(ROOT, "site"), site, { recursive: true });
    cpSync(join(ROOT, "assets"), join(site, "assets"), { recursive: true });
    const script = 'import("./scripts/manual/index.mjs").then((it) => it.writeManual(...process.argv.slice(1), []))';
    execFileSync(process.execPath, ["-e", script, docs, site], { cwd: ROOT });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test("is found out", () => {
    expect(unlisted(docs, site)).toEqual(["stray.md"]);
    expect([...new Set(brokenLinks(site, manualPages(site)))]).toEqual([
      "manual/listed.html: gone.html is no file of the site",
      "manual/listed.html: stray.html#thrice has no such heading",
      "manual/listed.html: images/gone.png is no file of the site",
      "manual/listed.html: https://example.com/a.png is fetched from another site",
      "manual/listed.html: ../gone.ts is no file of the site",
    ]);
  });

  test("shows raw HTML as text", () => {
    const [page] = /<main.*/s.exec(readFileSync(join(site, "manual/listed.html"), "utf8"));
    expect(page).toContain("&lt;script&gt;alert(1)&lt;/script&gt;");
    expect(page).not.toMatch(/<script|<img src=x|<code|<i>|<!--|javascript:/);
  });
});
