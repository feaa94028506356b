// Each kind of .xlsx file that we write must pass Microsoft's validator. The book of examples is slow to make, so it
// is validated by the tests that make it anyway, in test/examples, test/libreoffice and test/browser.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { xlsxBytes } from "../../cli/xlsx";
import { JOBS } from "../../jobs";
import { openBook } from "../../workbench/openBook";
import { prepareBook } from "../../workbench/xlsx/open";
import { toXlsx } from "../../workbench/xlsx/save";
import { eiopaFile } from "../support/assetFiles";
import { planOf } from "../support/plans";
import { printedPlan } from "../support/printedPlan";
import { packed, provisio, unpacked } from "../support/storedBook";
import { styledBook } from "../support/styledBook";
import { headlessWorkbench } from "../support/univer";
import { faultsIn } from "../support/validator";

const SAVED = join(__dirname, "../fixtures/version-1.workbench.xlsx");
const CALLS = planOf([[{ formula: "=RA_VAR(10, 0.995, 4)" }, { formula: "=RA_VAR({10;20}, 0.995, 4)" }]]);
const folder = mkdtempSync(join(tmpdir(), "provisio-"));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function onItsTemplate({ id, parameters }) {
  const flags = parameters.flatMap(({ name, sample }) => (sample ? `--${name.replaceAll("_", "-")}=${sample}` : []));
  return ["run", id, fileOf(`${id}.csv`, provisio("template", id).stdout), ...flags];
}

function onAnInsurer(kind) {
  const file = join(folder, `${kind}.xlsx`);
  provisio("template", "solvency", "--kind", kind, "--out", file);
  return ["run", "solvency", file, "--curves", "illustrative", "--regime", "2027"];
}

/** To add a kind of file, add the arguments that write it, without --out. */
const COMMANDS = {
  ...Object.fromEntries(
    JOBS.filter((job) => !job.sheets).map((job) => [`the job ${job.id}`, () => onItsTemplate(job)]),
  ),
  "a life insurer's template": () => ["template", "solvency"],
  "a non-life insurer's template": () => ["template", "solvency", "--kind", "non-life"],
  "the job solvency, for a life insurer": () => onAnInsurer("life"),
  "the job solvency, for a non-life insurer": () => onAnInsurer("non-life"),
  "EIOPA's curves": () => ["eiopa", fileOf("eiopa.xlsx", eiopaFile().bytes), "--currency", "Euro"],
  "an audit sheet": () => ["audit", "=SW_ZERO(7, {1;2;5}, {0.02;0.022;0.025}, 0.033)"],
  "the report of check": () => ["check", SAVED],
};

test.each(Object.keys(COMMANDS))("%s", async (kind) => {
  const out = join(folder, `${kind}.xlsx`);
  expect(provisio(...COMMANDS[kind](), "--out", out)).toMatchObject({ status: 0 });
  expect(await faultsIn(readFileSync(out))).toEqual([]);
});

test.each([
  ["calls of one value and of several", () => xlsxBytes([{ plan: CALLS }])],
  ["another writer's looks", styledBook],
  ["a print layout", () => xlsxBytes([{ plan: printedPlan() }])],
])("the workbench's save of %s", async (_, source) => {
  const bench = headlessWorkbench();
  try {
    openBook(bench.api, (await prepareBook("book.xlsx", await source(), bench.workbook)).book);
    await bench.workbook.calculated();
    expect(await faultsIn((await toXlsx(bench.workbook)).bytes)).toEqual([]);
  } finally {
    bench.close();
  }
});

describe("the check itself", () => {
  const sound = xlsxBytes([{ plan: printedPlan() }, { plan: CALLS }]);

  test("passes a sound file", async () => expect(await faultsIn(sound)).toEqual([]));

  test.each([
    ["an element out of order", "worksheets/sheet1", /(<pageMargins.*?>)(<pageSetup.*?>)/, "$2$1", /pageMargins/],
    ["a chart's unknown value", "charts/chart1", '"stacked"', '"heaped"', /heaped/],
    ["a call that is no dynamic array", "worksheets/sheet2", ' cm="1"', "", /A1 .* not a dynamic array/],
    ["a call without its prefix", "worksheets/sheet2", "_xldudf_", "", /A1 .* without its prefix/],
    ["a bare formula", "worksheets/sheet1", "<v>1000", "<f/><v>1000", /B3 .* empty formula/],
  ])("finds %s", async (_, name, right, wrong, fault) => {
    const parts = unpacked(sound);
    const part = `xl/${name}.xml`;
    const faults = await faultsIn(packed({ ...parts, [part]: parts[part].replace(right, wrong) }));
    expect(faults.join()).toMatch(fault);
  });
});
