// Each check of an installation can fail: the host is given a fault, and just the checks that should see it do.
import { partsFor } from "../../taskpane/installation/checkInstallation";
import { Trial } from "../../taskpane/installation/trial";
import { HELP, SIGNATURES } from "../support/built";
import { calculatingExcel } from "../support/excelCalculating";
import { inPlace } from "../support/jobs";

const FEW = SIGNATURES.filter(({ id }) => ["RA_VAR", "CSM_ROLL"].includes(id));
const worker = { perform: inPlace };
const catalogue = FEW.map((signature) => ({ ...signature, ...HELP[signature.id] }));
const PARTS = partsFor(catalogue, (...args) => worker.perform(...args));

let host, workbook, close, inspector;
beforeAll(() => ({ host, workbook, close } = calculatingExcel()));
afterAll(() => close());
afterEach(() => jest.restoreAllMocks());

async function findingsWith(subject, fault) {
  inspector = await workbook.inspector();
  fault();
  const trial = new Trial(workbook, inspector, undefined, { idleLooks: 2, looks: 4, pauseMs: 0 });
  const [, check] = PARTS.find(([name]) => name.includes(subject));
  return check(trial).finally(() => trial.cleanUp());
}

const replace = (object, method, by) => jest.spyOn(object, method).mockImplementation(by);
const misread = (pattern, text) => () => replace(host, "misread", (formula) => formula.replace(pattern, text));
const misreport = (change) => () => replace(host, "misreport", change);
const scaled = (factor) => misreport((value) => (typeof value === "number" ? value * factor : value));
const tells = (method, answer) => () => replace(inspector, method, async (...args) => answer(...args));
/** The host takes something other than what it was sent. */
const mistakes = (method, change) => () => {
  const original = workbook[method].bind(workbook);
  replace(workbook, method, (...args) => original(...change(...args)));
};
const inPlan = (change) => mistakes("addSheet", (plan) => [{ ...plan, ...change(plan) }]);
const ignores = (method) => () => replace(workbook, method, async () => undefined);

const CHARTS_FOLLOW = ["A line chart follows", "A column chart follows"];
const CHARTS = ["A line chart plots", "A column chart plots", ...CHARTS_FOLLOW];
const EMPTY_CELLS = ["Empty rows", "An empty cell among", "An empty optional"];

// prettier-ignore
const FAULTS = [
  ["every function", "a function is unknown", misread("RA_VAR", "RA_GONE"), ["RA_VAR"]],
  ["every function", "the eighth digit is wrong", scaled(1 + 1e-7), ["RA_VAR", "CSM_ROLL"]],
  ["every function", "cells stay busy", misreport(() => "#BUSY!"), ["RA_VAR", "CSM_ROLL"]],
  ["every function", "a table does not spill", misread(/^=(CSM_ROLL.*)/, "=INDEX($1, 1, 1)"), ["CSM_ROLL"]],
  ["every function", "a result spills too far", misread("RA_VAR(150", "RA_VAR({150,150}"), ["RA_VAR"]],
  ["every function", "a formula is not taken", mistakes("enterFormula", (cell, text) => [cell, text.replace("CSM", "X".repeat(9000))]), ["CSM_ROLL"]],
  ["RA by confidence", "figures are 1% out", scaled(1.01), ["Example"]],
  ["RA by confidence", "a cell has an error", inPlan(({ cells }) => ({ cells: [...cells, [{ formula: "=1/0" }]] })), ["Example"]],
  ["arguments", "a skipped argument is dropped", misread(", ,", ","), ["A skipped argument keeps", "A skipped argument in"]],
  ["arguments", "an omitted argument is 1", misread("(0.01, 0.5)", "(0.01, 0.5, 1)"), ["Optional"]],
  ["arguments", "a comma is dropped", misread("0,4%", "4%"), ["Text with"]],
  ["arguments", "an inner call is not awaited", misread("RA_VAR(150, 0.995, 4)", "0"), ["One function"]],
  ["empty cells", "an empty cell is a number", inPlan(({ cells }) => ({ cells: cells.map((row) => row.map((cell) => cell ?? 0.03)) })), EMPTY_CELLS],
  ["empty cells", "everything is refused", misreport(() => "#VALUE!"), EMPTY_CELLS],
  ["empty cells", "an empty input gives a figure", misread("(D3,", "(D2,"), ["An empty required"]],
  ["workings", "formulas cannot be read", () => replace(workbook, "formulas", async () => [[null]]), ["Trace"]],
  ["workings", "one of its own functions is wrong", misread("SQRT(", "ABS("), ["An audit sheet"]],
  ["a batch run", "rows are lost", () => replace(worker, "perform", async (...args) => ({ ...(await inPlace(...args)), rows: [] })), ["A batch run"]],
  ["spills", "nothing spills", misread("{100;200;300}", "100"), ["A result", "The extent", "A reference", "A blocked"]],
  ["errors", "bad input gives a number", misread("75", "0.75"), ["Bad input", "The message as"]],
  ["errors", "the flag has no message", tells("errorMessage", () => ""), ["The error's message"]],
  ["recalculation", "results are wrong", scaled(2), ["A function reads", "A result follows", "A sheet copied"]],
  ["recalculation", "a change is missed", ignores("enterFormula"), ["A result follows", "A sheet copied"]],
  ["recalculation", "a copy keeps its formulas", () => replace(workbook, "copyAsValues", async (sheet) => host.workbook.Worksheets.GetItem(sheet).Copy().Name), ["A sheet copied"]],
  ["formats", "number formats are lost", inPlan(() => ({ formats: [] })), ["A number format"]],
  ["formats", "rules are lost", inPlan(() => ({ highlights: [] })), ["A conditional format is stored"]],
  ["formats", "no cell is coloured", tells("shownFill", () => "#FFFFFF"), ["A conditional format is shown"]],
  ["formats", "every cell is coloured", tells("shownFill", () => "#D5F0DA"), ["A conditional format is shown"]],
  ["charts", "charts are lost", inPlan(() => ({ charts: [] })), CHARTS],
  ["charts", "a series is lost", inPlan(({ charts }) => ({ charts: charts.map((chart) => ({ ...chart, series: chart.series.slice(0, 1) })) })), CHARTS],
  ["charts", "a change is missed", ignores("enterFormula"), CHARTS_FOLLOW],
  ["text", "digits become a number", inPlan(({ cells }) => ({ cells: [cells[0].map((text) => Number(text) || text)] })), ["Text stays"]],
  ["a large write", "the last row is lost", inPlan(({ cells }) => ({ cells: cells.slice(0, -1) })), ["A large write"]],
  ["saved settings", "nothing is saved", ignores("saveSetting"), ["Saved settings"]],
  ["saved settings", "a long one is cut", mistakes("saveSetting", (key, text) => [key, text.slice(0, 255)]), ["Saved settings"]],
];

test.each(FAULTS)("%s: %s", async (subject, _, fault, failing) => {
  const failures = (await findingsWith(subject, fault)).filter(({ verdict }) => verdict === "Failed");
  expect(failures.map(({ check }) => check)).toEqual(failing.map((start) => expect.stringMatching(`^${start}`)));
});

test("a host that passes empty cells as 0, as Excel on the desktop is reported to, gets a warning", async () => {
  const asZeros = misread(/[A-D]\d(:[A-D]\d)?/g, "$&+0");
  const findings = await findingsWith("empty cells", asZeros);
  expect(findings.map(({ verdict }) => verdict)).toEqual(["Passed", "Passed", "Passed", "Warning"]);
});

test("a sample that the pane itself refuses fails its function, and no other", async () => {
  jest.replaceProperty(catalogue[0], "formulas", ["=RA_VAR(150, 75, 4)"]);
  const findings = await findingsWith("every function", () => {});
  expect(findings.map(({ verdict }) => verdict)).toEqual(["Failed", "Passed"]);
});

test("errors and decimals in German are no failure", async () => {
  const inGerman = misreport((value) => ({ "#VALUE!": "#WERT!", "#SPILL!": "#ÜBERLAUF!" })[value] ?? value);
  jest.replaceProperty(host.workbook.Application, "DecimalSeparator", ",");
  for (const subject of ["errors", "spills", "formats"])
    expect((await findingsWith(subject, inGerman)).filter(({ verdict }) => verdict === "Failed")).toEqual([]);
});
