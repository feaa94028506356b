// What workbooks and programs rely on may only grow. UPDATE_SURFACE=1 records additions, and never a loss.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { evaluateFormula } from "../../functions/formulas/evaluate";
import { JOBS } from "../../jobs";
import { VIEWS } from "../../jobs/solvency/views";
import * as library from "../../library";
import { PARAMETERS } from "../../src/law/parameters";
import { HELP, SIGNATURES } from "../support/built";
import { eiopaSheets, NON_LIFE_INSURER, solvency } from "../support/insurers";
import { run, sampleCells } from "../support/jobs";

const FILE = "test/addin/surface.json";
const released = JSON.parse(readFileSync(FILE, "utf8"));

/** A table's headers or a list's labels. They are exact: a wider result would not fit where it now spills. */
function shapeOf(grid) {
  const isWord = (cell) => typeof cell === "string";
  if (
    grid.length > 1 &&
    grid[0].length > 1 &&
    grid[0].every(isWord) &&
    !grid.slice(1).every((row) => row.length === 2 && isWord(row[0]))
  )
    return `table: ${grid[0].join(", ")}`;
  return grid[0].length === 2 && isWord(grid[0][0]) ? `list: ${grid.map(([label]) => label).join(", ")}` : "values";
}

function commandsAndFlags(path = []) {
  const help = execFileSync(process.execPath, ["lib/provisio.js", ...path, "--help"], { encoding: "utf8" });
  const flags = [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => [...path, flag].join(" "));
  const commands = [...(help.split("Commands:")[1] ?? "").matchAll(/^ {2}(?!help)([\w-]+)/gm)];
  return [...flags, ...commands.flatMap(([, command]) => commandsAndFlags([...path, command]))];
}

async function presentSurface() {
  const surface = { signatures: {}, results: {}, names: [] };
  for (const { id, parameters } of SIGNATURES) {
    surface.signatures[id] = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ");
    for (const formula of new Set([
      ...HELP[id].formulas,
      ...Object.keys(released.results).filter((each) => each.startsWith(`=${id}(`)),
    ])) {
      surface.results[formula] = shapeOf((await evaluateFormula(formula)).result);
    }
  }
  for (const job of JOBS.filter((each) => !each.sheets)) {
    const parameters = await sampleCells(job);
    surface.results[`job ${job.id}`] = `table: ${(await run(job.id, job.template, parameters)).headers.join(", ")}`;
  }
  const previous = { previous: { sheets: NON_LIFE_INSURER }, previous_curves: { sheets: eiopaSheets() } };
  for (const view of Object.keys(VIEWS)) {
    const { headers } = await solvency(NON_LIFE_INSURER, { view, ...previous });
    surface.results[`job solvency, ${view}`] = `table: ${headers.join(", ")}`;
  }
  surface.names = [
    ...Object.keys(library).map((name) => `export ${name}`),
    ...commandsAndFlags().map((command) => `provisio ${command}`),
    ...PARAMETERS.map(({ label }) => `parameter ${label}`),
  ];
  return surface;
}

/** What `later` has lost of `earlier`. A signature may gain optional arguments at its end. */
function losses(earlier, later) {
  const keeps = (signature, now = "") =>
    now.startsWith(signature) && /^(, \[\w+\])*$/.test(now.slice(signature.length));
  return [
    ...Object.entries(earlier.signatures).filter(([id, signature]) => !keeps(signature, later.signatures[id])),
    ...Object.entries(earlier.results).filter(([call, shape]) => later.results[call] !== shape),
    ...earlier.names.filter((name) => !later.names.includes(name)),
  ];
}

test("nothing that was released is lost or moved, and every addition is recorded", async () => {
  const present = await presentSurface();
  expect(losses(released, present)).toEqual([]);
  if (process.env.UPDATE_SURFACE) writeFileSync(FILE, `${JSON.stringify(present, null, 1)}\n`);
  else expect(losses(present, released)).toEqual([]);
});

test("a new required argument, a new column and a lost name each count as a loss", () => {
  const earlier = { signatures: { F: "a, [b]", G: "a" }, results: { "=F(1)": "table: A, B" }, names: ["x"] };
  const later = { signatures: { F: "a, [b], [c]", G: "a, b" }, results: { "=F(1)": "table: A, B, C" }, names: [] };
  expect(losses(earlier, later)).toEqual([["G", "a"], ["=F(1)", "table: A, B"], "x"]);
});
