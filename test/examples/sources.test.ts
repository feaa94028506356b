// docs/sources.md says which example rebuilds each published table, and whether it agrees.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { marked } from "marked";
import { EXAMPLES } from "../../examples";
import { exampleSheet } from "../../examples/kit/layout";
import { ROOT } from "../support/built";

const PAGE = readFileSync(join(ROOT, "docs/sources.md"), "utf8");
const PUBLICATIONS = /FinRiskAlert|Bianchi|Agliardi/;

/** The verdict that an example's own comparisons allow. examples.test.ts holds those to the calculated figures. */
function verdictOf(example) {
  const { checks } = exampleSheet(example);
  const slips = checks.filter(({ isSlip }) => isSlip).length;
  if (checks.length === 0) return "Not compared";
  if (slips === 0) return "Agrees";
  // One check may count many figures, as that of the thermometer's arrows does.
  return slips < checks.length || checks.length === 1 ? "Partly" : "Differs";
}

const CITING = EXAMPLES.filter(({ id, source }) => PUBLICATIONS.test(source) && !id.startsWith("exercise-"));
const VERDICTS = new Map(CITING.map((example) => [example.title, verdictOf(example)]));

function faultsOf(page) {
  const rows = marked.lexer(page).flatMap((token) => (token.type === "table" ? token.rows : []));
  const named = new Set();
  const faults = [];
  for (const [table, examples, verdict] of rows) {
    const titles = examples.tokens.filter(({ type }) => type === "em").map(({ text }) => text);
    if (titles.length === 0 && verdict.text !== "No example") faults.push(`${table.text} names no example`);
    for (const title of titles) {
      named.add(title);
      if (!VERDICTS.has(title)) faults.push(`${title} is no example from these publications`);
      else if (VERDICTS.get(title) !== verdict.text) faults.push(`${title} has the wrong verdict`);
    }
  }
  const omitted = [...VERDICTS.keys()].filter((title) => !named.has(title));
  return [...faults, ...omitted.map((title) => `${title} is left out`)];
}

test("the page names every example from the five publications, with the verdict of its own comparisons", () => {
  expect(faultsOf(PAGE)).toEqual([]);
});

test("a wrong title, an omission and a wrong verdict are found out", () => {
  expect(faultsOf(PAGE.replace("_The market correlations_", "_Gone_"))).toEqual([
    "Gone is no example from these publications",
    "The market correlations is left out",
  ]);
  expect(faultsOf(PAGE.replace(/(_The interest shocks in force_ *\| )Partly/, "$1Agrees"))).toEqual([
    "The interest shocks in force has the wrong verdict",
  ]);
});
