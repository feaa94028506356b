// A year of closes as a reporting team runs them: a model's export by step, a ledger by month, and last quarter's pack.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { sum } from "../../src/core/arrays";
import { ROOT } from "../support/built";
import { expectClose } from "../support/call";

const folder = mkdtempSync(join(tmpdir(), "provisio-close-"));
afterAll(() => rmSync(folder, { recursive: true }));

function write(path, lines) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), lines.map((line) => [line].flat().join()).join("\n"));
}
const provisio = (line) =>
  spawnSync(process.execPath, [join(ROOT, "lib/provisio.js"), ...line.split(" ")], { cwd: folder, encoding: "utf8" });

const DATES = ["2025-12-31", "2026-03-31", "2026-06-30", "2026-09-30", "2026-12-31"];
const POUNDS = { closing: [1.15, 1.17, 1.14, 1.18, 1.2], average: [0, 1.16, 1.155, 1.16, 1.19] };
const STEPS = [1, 2, 3, 4];
/** Premiums and claims of each quarter of 2026, in thousands. The British group is onerous, and 40% of it is ceded. */
const BOOK = { Term: [100, 60], Britain: [80, 90], Treaty: [33, 36] };
/** Actual claims over expected ones. */
const EXPERIENCE = [0, 1, 1.1, 0.9, 1.2];

function writeModel(path, quartersLeft) {
  const rows = Object.entries(BOOK).flatMap(([name, [premium, claim]]) =>
    Object.entries({ PREM: premium, DEATH: -claim, RISK: 2, COVER: 1 }).map(([variable, amount]) => [
      name,
      variable,
      ...STEPS.map((step) => (step <= quartersLeft ? amount : 0)),
    ]),
  );
  write(path, [["COHORT", "VARIABLE", ...STEPS.map((step) => `t=${step}`)], ...rows]);
}

function modelLines(table) {
  const steps = STEPS.map((step) => `t=${step}`);
  const meanings = { PREM: "Premiums", RISK: "Risk adjustment", COVER: "Coverage units" };
  return [
    "COHORT,Group,,,,",
    "VARIABLE,Type,,,,",
    ...steps.map((step) => `${step},${step},1000,,,`),
    `VARIABLE,,-1,DEATH,Claims,"${steps.join()}"`,
    ...Object.entries(meanings).map(([variable, type]) => `VARIABLE,,,${variable},${type},`),
  ].map((line) => `${line},${table}`);
}

beforeAll(() => {
  write("groups.csv", [
    "Group,Held,Currency,Curve,Locked date,OCI option",
    "Term,no,EUR,EUR,2025-12-31,locked",
    "Britain,no,GBP,GBP,2025-12-31,none",
    "Treaty,yes,GBP,GBP,2025-12-31,none",
  ]);
  write("covers.csv", ["Held group,Group,Share", "Treaty,Britain,40%"]);
  const curves = DATES.flatMap((date, at) => [`EUR,${date},${2 + at / 4}%`, `GBP,${date},${4 - at / 4}%`]);
  write("curves.csv", ["Curve,Date,Zero", ...curves]);
  const rates = DATES.map((date, at) => ["GBP", date, POUNDS.closing[at], POUNDS.average[at]]);
  write("rates.csv", ["Currency,Date,Rate,Average", "EUR,,1,", ...rates]);
  write("mapping.csv", ["Header,Column,Scale,Value,Means,Of,Table", ...modelLines("new"), ...modelLines("closing")]);
  writeModel("new.csv", 4);
  for (const quarter of STEPS) {
    writeModel(`q${quarter}/model.csv`, 4 - quarter);
    write(`q${quarter}/guarantees.csv`, ["Group,Time value", ["Term", 500 * (4 - quarter)]]);
    const ledger = Object.entries(BOOK).flatMap(([name, [premium, claim]]) => [
      [name, name === "Term" ? "EUR" : "GBP", "Premiums", 202598 + 3 * quarter, 1000 * premium],
      [name, "", "Claims", 202600 + 3 * quarter, 1000 * claim * EXPERIENCE[quarter]],
    ]);
    write(`q${quarter}/ledger.csv`, ["Group,Ccy,Type,Date,Amount", ...ledger]);
  }
});

function closeOf(quarter) {
  const [last, own] = [`q${quarter - 1}`, `q${quarter}`];
  return [
    "run close --groups groups.csv --covers covers.csv --curves curves.csv --rates rates.csv --mapping mapping.csv",
    `--step quarter --start ${DATES[quarter - 1]} --end ${DATES[quarter]}`,
    `--closing ${own}/model.csv --closing ${own}/guarantees.csv --actual ${own}/ledger.csv`,
    quarter === 1
      ? "--new new.csv"
      : `--opening ${last}.xlsx --earlier ${last}.xlsx --previous ${last}/model.csv --previous ${last}/guarantees.csv`,
  ].join(" ");
}

test("a book that ends within the year earns its cash at average rates", () => {
  for (const quarter of [1, 2, 3]) {
    const { status, stderr } = provisio(`${closeOf(quarter)} --out q${quarter}.xlsx`);
    expect([status, stderr]).toEqual([0, expect.not.stringContaining("Warning")]);
  }
  const { stdout, stderr } = provisio(`${closeOf(4)} --view statement`);
  expect(stderr).toMatch(/Rows read: 32\n(.*\n)*Rows read from q3\/model.csv: 12\n/);
  const lines = Object.fromEntries(stdout.split("\n").map((line) => line.split(",")));
  const total = (...names) => sum(names.map((name) => Number(lines[name])));
  const cash = (name, rateOf) =>
    1000 * sum(STEPS.map((quarter) => rateOf(quarter) * (BOOK[name][0] - BOOK[name][1] * EXPERIENCE[quarter])));
  const inEuros = (name) => cash(name, (quarter) => POUNDS.average[quarter]);
  const netCash = cash("Term", () => 1) + inEuros("Britain") - inEuros("Treaty");
  expectClose(total("Profit or loss", "Insurance OCI", "Reinsurance OCI"), netCash, 1e-6);
});

test.each([
  ["--actual ./q1/ledger.csv", 1, /q1\/ledger.csv is named twice/],
  ["q1/ledger.csv", 1, /q1\/ledger.csv is named twice/],
  ["--revised named.csv", 1, /named.csv: it is given as the revised run, but has no rows/],
  ["--actual copy.csv --actual named.csv", 0, /Warning: copy.csv and named.csv have the same content/],
])("the first quarter with %s", (further, status, message) => {
  for (const name of ["named.csv", "copy.csv"]) write(name, ["Group,Run,Date,Claims", "Term,actual,2026-02,1"]);
  expect(provisio(`${closeOf(1)} ${further}`)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
