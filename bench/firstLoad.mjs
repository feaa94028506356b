// What Excel fetches before a cell has its value. It runs the built page's script, and weighs what that asks for.
import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { functionsByFamily } from "../scripts/families.mjs";

const TARGET = 250_000;

/** The files that the page has fetched once the function `id` has answered. */
async function fetchedFor(id) {
  const fetched = ["taskpane.html", "functions.json"];
  const functions = {};
  function run(file) {
    fetched.push(file);
    runInContext(readFileSync(`dist/${file}`, "utf8"), page);
  }
  const page = createContext({
    setTimeout,
    clearTimeout,
    Office: { onReady() {} },
    CustomFunctions: { associate: (name, body) => (functions[name] = body), Error, ErrorCode: {} },
    document: {
      baseURI: "/",
      currentScript: { tagName: "SCRIPT", src: "/taskpane.js" },
      getElementsByTagName: () => [],
      createElement: () => ({ setAttribute() {} }),
      head: {
        appendChild(script) {
          run(script.src.slice(1));
          script.onload({ type: "load" });
        },
      },
    },
  });
  page.self = page;
  const before = readFileSync("dist/taskpane.html", "utf8").match(/(?<=<script[^>]* src=")[\w.]+(?=")/g);
  before.forEach(run);
  const count = fetched.length;
  // Without arguments the function refuses, but only after it is loaded.
  await functions[id]().catch(() => {});
  if (fetched.length === count) throw new Error(`${id} fetched nothing, so its code has not been weighed.`);
  return fetched;
}

export async function size() {
  const weights = {};
  for (const [family, [id]] of Object.entries(functionsByFamily("."))) {
    const files = await fetchedFor(id);
    weights[family] = files.reduce((total, file) => total + gzipSync(readFileSync(`dist/${file}`)).length, 0);
  }
  const { audit, ...calculating } = weights;
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...Object.values(calculating)));
  const kB = (bytes) => `${(bytes / 1000).toFixed(0)} kB`;
  return [
    {
      work: "Loaded before the first cell has its value, gzipped, by its function's family",
      measured: `${kB(least)} to ${kB(most)}`,
      target: kB(TARGET),
      met: most < TARGET,
    },
    {
      work: "The same for an AUDIT_ function, which needs every family",
      measured: kB(audit),
      target: "none",
      met: true,
    },
  ];
}
