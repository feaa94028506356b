// The workbook of the job `solvency`: what a board reads, and what its auditor redoes.
import fc from "fast-check";
import { checkBook, passes } from "../../cli/check/checkBook";
import { xlsxBytes } from "../../cli/xlsx";
import { isOurs } from "../../functions/formulas/syntax";
import { NO_TABLE } from "../../jobs/request";
import { runJob } from "../../jobs";
import { runSheets } from "../../src/batch/runSheets";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { sheetCalled } from "../../src/solvency/insurer/sheets";
import { eiopaSheets, LIFE_INSURER, NON_LIFE_INSURER, solvency, withRows, withSettings } from "../support/insurers";
import { check, withStoredValue } from "../support/storedBook";
import { faultsIn } from "../support/validator";

const tablesOf = (sheets) => ({ tables: Object.entries(sheets).map(([name, grid]) => ({ name, grid })) });
const bookOf = (sheets) => ({ typed: "sheets", table: { grid: [], ...tablesOf(sheets) } });

async function packOf(insurer, regime, previous) {
  const parameters = {
    regime: { typed: String(regime), table: { grid: [[regime]] } },
    curves: bookOf(eiopaSheets()),
    ...(previous && { previous: bookOf(previous), previous_curves: bookOf(eiopaSheets({ va: 0.001 })) }),
  };
  const request = { job: "solvency", table: NO_TABLE, book: tablesOf(insurer), source: "a test", parameters };
  const run = await runJob({ ...request, forSheets: true });
  const plans = runSheets(run);
  return { run, plans, sheet: (name) => plans.find((plan) => plan.name === name) };
}

const fileOf = ({ plans }) => xlsxBytes(plans.map((plan) => ({ plan })));
const formulasIn = (plans) => plans.flatMap(({ cells }) => cells.flat()).filter((cell) => cell?.formula);
const textsIn = (plan) => plan.cells.flat().filter((cell) => typeof cell === "string");
const rowOf = (plan, label) => plan.cells.find((cells) => cells.includes(label));
const valuesAt = ({ cells }, { top, left, rows }) => cells.slice(top, top + rows).map((row) => row[left]);

/** The function behind each calculation. It fails unless every one gives the job's figures. */
function agreeing({ plans }) {
  expect(plans.flatMap(textsIn).filter((text) => text.includes("cannot redo"))).toEqual([]);
  const verdicts = formulasIn(plans).flatMap(({ value }) => (typeof value === "string" ? value.trim() : []));
  expect(verdicts.filter((verdict) => !verdict.endsWith(" agrees"))).toEqual([]);
  return [...new Set(verdicts.map((verdict) => verdict.split(" ")[0]))].sort();
}

const LAST_QUARTER = withRows(LIFE_INSURER, "liabilities", (row) => ({ ...row, Amount: 1.01 * row.Amount }));
const EVERY_INSURERS = [
  "MCR_TOTAL",
  "RM_COC",
  "SCR_DEFAULT",
  "SCR_MARKET",
  "SCR_OPERATIONAL",
  "SCR_TOTAL",
  "SII_OWN_FUNDS",
];
const packs = {};
beforeAll(async () => {
  packs.life = await packOf(LIFE_INSURER, 2027, LAST_QUARTER);
  packs["non-life"] = await packOf(NON_LIFE_INSURER, 2016);
});

describe("the first page", () => {
  test("has the ratio of a direct run under each regime, and the last quarter's", async () => {
    const runs = [
      solvency(LIFE_INSURER),
      solvency(LIFE_INSURER, { regime: 2027 }),
      solvency(LAST_QUARTER, { regime: 2027, curves: eiopaSheets({ va: 0.001 }) }),
    ];
    const direct = await Promise.all(runs);
    for (const item of ["SCR ratio", "Own funds", "SCR", "MCR", "MCR ratio"])
      expect(rowOf(packs.life.plans[0], item).slice(1, 4)).toEqual(direct.map(({ of }) => of[item]));
  });

  test("has every warning, and no formula", () => {
    const { run, plans } = packs.life;
    const warnings = run.record.filter(([label]) => label === "Warning").map((line) => line.join(": "));
    expect(warnings.length).toBeGreaterThan(0);
    expect(textsIn(plans[0])).toEqual(expect.arrayContaining(warnings));
    expect(formulasIn([plans[0]])).toEqual([]);
    expect(plans.flatMap(textsIn).join()).not.toMatch(/complian/i);
  });

  test("has three waterfalls whose bars lead to their last, within the printed page", () => {
    const [overview] = packs.life.plans;
    expect(overview.charts.map(({ type }) => type)).toEqual(["waterfall", "waterfall", "waterfall", "tornado"]);
    for (const { area, barLabels, x } of overview.charts.slice(0, 3)) {
      const labels = valuesAt(overview, x);
      const amounts = valuesAt(overview, barLabels.amounts).filter((_, at) => labels[at] !== "Basic SCR");
      const last = amounts.pop();
      expect(amounts.reduce((a, b) => a + b)).toBeCloseTo(last, 0);
      expect(area.top + area.rows).toBeLessThan(overview.print.area.rows);
    }
    expect(Math.min(...overview.hiddenRows)).toBeGreaterThanOrEqual(overview.print.area.rows);
  });

  test("has the sensitivities in points, with the widest swing first", async () => {
    const [overview] = packs["non-life"].plans;
    const { x, series } = overview.charts.at(-1);
    const { of } = await solvency(NON_LIFE_INSURER, { view: "sensitivities" });
    const [labels, falls, rises] = [x, series[0].values, series[1].values].map((area) => valuesAt(overview, area));
    expect(falls[labels.indexOf("Equity 25%")]).toBeCloseTo(100 * of["Equity down 25%"].Change, 9);
    expect(rises[labels.indexOf("Rates 50 bp")]).toBeCloseTo(100 * of["Rates up 50 bp"].Change, 9);
    const swings = falls.map((fall, at) => Math.max(fall, rises[at], 0) - Math.min(fall, rises[at], 0));
    expect(swings).toEqual([...swings].sort((a, b) => b - a));
  });

  test("says so where the other regime cannot be valued, or the SCR is not covered", async () => {
    const { plans } = await packOf(withSettings(LIFE_INSURER, { "VA 2027": undefined, "Add-on": 90_000 }), 2016);
    expect(rowOf(plans[0], "SCR ratio")[2]).toBe("n/a");
    expect(textsIn(plans[0]).join()).toMatch(/do not cover the SCR.*Warning: There is no bridge/);
    expect(plans[0].charts).toHaveLength(2);
  });
});

test("the templates follow, with each amount of their views under its row and column code", async () => {
  const names = ["S.02.01", "S.22.01", "S.23.01", "S.25.01", "S.26.01", "S.28.01"];
  const { plans, sheet } = packs["non-life"];
  expect(plans.slice(1, 8).map(({ name }) => name)).toEqual([...names, "Basis"]);
  for (const view of names) {
    const found = {};
    let codes;
    for (const cells of sheet(view).cells) {
      if (/^C\d{4}$/.test(cells[2])) codes = cells;
      else if (/^R\d{4}$/.test(cells[1]))
        cells.forEach((cell, at) => at > 1 && (found[`${cells[1]} ${codes[at]}`] = cell.value ?? cell));
    }
    const { of } = await solvency(NON_LIFE_INSURER, { view });
    const expected = Object.entries(of).flatMap(([row, cells]) =>
      Object.entries(cells).flatMap(([column, cell]) =>
        typeof cell === "number" ? [[`${row} ${column}`, expect.closeTo(cell, 6)]] : [],
      ),
    );
    expect(found).toEqual(Object.fromEntries(expected));
  }
});

test("the sheet Basis has every line of the record but the warnings", () => {
  const { run, sheet } = packs.life;
  const text = sheet("Basis").cells.flat().join("\n");
  expect(run.record.map(([label]) => label)).toEqual(expect.arrayContaining(["Policy", "Unconfirmed", "Assumed"]));
  for (const [label, value] of run.record)
    if (label !== "Warning") expect(text).toContain(String(value).replace("regime: ", ""));
});

describe.each([
  ["life", ["SCR_LIFE"]],
  ["non-life", ["SCR_AGGREGATE", "SCR_CATASTROPHE", "SCR_PREMIUM_RESERVE"]],
])("a %s insurer's pack", (kind, own) => {
  test("redoes each module with its worksheet function", () =>
    expect(agreeing(packs[kind])).toEqual([...EVERY_INSURERS, ...own].sort()));

  test("passes the check, and Microsoft's validator", async () => {
    const bytes = fileOf(packs[kind]);
    const checked = await checkBook(readBook("pack.xlsx", bytes, { isOurs }), []);
    expect([passes(checked), checked.others.takenAsStored, checked.warnings]).toEqual([true, [], []]);
    expect(await faultsIn(bytes)).toEqual([]);
  });

  test("can stand in the insurer's own workbook, beside an earlier pack", () => {
    const { plans } = packs[kind];
    expect(plans.map(({ name }) => name).filter(sheetCalled)).toEqual([]);
    expect(formulasIn(plans).filter(({ formula }) => formula.includes("!"))).toEqual([]);
  });
});

test.each([
  ["Life", "Longevity", "C"],
  ["S.02.01", "R0140", "C"],
])("provisio check fails once a number on the sheet %s is altered", (name, label, column) => {
  const { plans, sheet } = packs.life;
  const row = sheet(name).cells.findLastIndex((cells) => cells.includes(label));
  const altered = withStoredValue(fileOf(packs.life), 1 + plans.indexOf(sheet(name)), `${column}${row + 1}`, 99_999);
  const { status, rows } = check(altered);
  expect(status).toBe(2);
  expect(JSON.stringify(rows.filter((each) => Object.values(each).includes("Differs")))).toContain(name);
});

test("SLT health, regions, a reserve factor and unnamed cash are redone too", async () => {
  const asHealth = (row) => (row.Line === "Other life" ? row.Run !== "CAT" && { ...row, Line: "SLT health" } : row);
  const health = withRows(withRows(LIFE_INSURER, "liabilities", asHealth), "volumes", asHealth);
  const withHealth = await packOf({ ...health, catastrophe: [["Risk", "Amount"]] }, 2016);
  expect(agreeing(withHealth)).toContain("SCR_AGGREGATE");
  expect(textsIn(withHealth.sheet("Health"))).toContain("SLT health risk");

  let varied = withRows(NON_LIFE_INSURER, "volumes", (row) => ({
    ...row,
    Region: 1,
    "Reserve factor": row.Segment === "Fire" ? 0.9 : null,
  }));
  varied = withRows(varied, "liabilities", (row) => ({ ...row, Region: 2 }));
  varied = withRows(varied, "assets", (row) => (row.Type === "cash" ? { ...row, Issuer: null, Rating: null } : row));
  const pack = await packOf(varied, 2027);
  agreeing(pack);
  expect(textsIn(pack.sheet("Non-life"))).toEqual(expect.arrayContaining(["Region", "Reserve factor"]));
});

test("the functions give the job's figures whatever the size of the liabilities", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(LIFE_INSURER, NON_LIFE_INSURER),
      fc.constantFrom(2016, 2027),
      fc.integer({ min: 50, max: 160 }),
      async (insurer, regime, size) => {
        const resized = withRows(insurer, "liabilities", (row) => ({ ...row, Amount: (size / 100) * row.Amount }));
        agreeing(await packOf({ ...resized, scenarios: [["Scenario"]] }, regime));
      },
    ),
    { seed: 7, numRuns: 6 },
  ));
