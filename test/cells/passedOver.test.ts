// A released function passes over a column that it does not know, but never without a sign.
import { EXAMPLES } from "../../examples";
import { exampleSheet } from "../../examples/kit/layout";
import { FUNCTIONS } from "../../functions";
import { runJob } from "../../jobs";
import { runSheets } from "../../src/batch/runSheets";
import { call } from "../support/call";

const GROUP = { Valuation: 0, Period: 1, Premiums: 1000, Claims: 600, "Coverage units": 1 };
const COMPLETE = { ...GROUP, Expenses: 1, Acquisition: 1, "Investment component": 1, "Risk adjustment": 1 };
const tableOf = (row) => [Object.keys(row), Object.values(row)];
const warningsOf = async (row) => (await FUNCTIONS.AUDIT_WARNINGS("GMM_ROLL", [tableOf(row), [[0.02]]]))[0][0];

test("the warning names the column, the absent ones and their default, and the result is as before", async () => {
  const wider = { ...GROUP, Funeral: 200 };
  expect(call("GMM_ROLL", tableOf(wider), 0.02)).toEqual(call("GMM_ROLL", tableOf(GROUP), 0.02));
  expect(await warningsOf(wider)).toMatch(/"Funeral" is passed over.*mapping.*#.*Expenses, .* Risk adjustment \(0\)/);
});

test("amounts are warned of even where no column is absent, and words are not", async () => {
  expect(await warningsOf({ ...COMPLETE, Funeral: 200 })).toContain('"Funeral" is passed over');
  expect(await warningsOf({ ...COMPLETE, Author: "Ledger" })).toBe("");
});

test.each([{ "# Funeral": 200 }, { Funeral: null }, { Funeral: 0 }])("%j gives no warning", async (extra) => {
  expect(await warningsOf({ ...GROUP, ...extra })).toBe("");
});

test("AUDIT_WARNINGS gives a refusal as text", async () => {
  expect(await warningsOf({ ...GROUP, Claims: "many" })).toMatch(/^Refused\. .*"many"/);
});

test("a job has the warning at the head of its record and of its summary sheet", async () => {
  const grid = tableOf({ Group: "A", ...GROUP, Rate: 0.02, Funeral: 200 });
  const run = await runJob({ job: "gmm", table: { name: "flows", grid }, source: "flows", parameters: {} });
  expect(run.record[0]).toEqual(["Warning", expect.stringContaining('"Funeral" is passed over')]);
  expect(runSheets(run).at(-1).cells[1][0]).toContain('"Funeral" is passed over');
});

test.each(["asset-list", "market-scr", "general-model", "premium-allocation", "quarterly-close"])(
  "the example %s shows the warnings about its tables",
  (id) => {
    const { plan } = exampleSheet(EXAMPLES.find((example) => example.id === id));
    expect(plan.cells.filter(([cell]) => cell?.formula?.includes("AUDIT_WARNINGS("))).not.toEqual([]);
  },
);

test("a strict run refuses a column of a table that its job hands on to a function", async () => {
  const grid = tableOf({ Group: "A", ...GROUP, Rate: 0.02 });
  const curves = { typed: "curves", table: { grid: tableOf({ Valuation: 1, Zero: 0.03, Uplift: 0.01 }) } };
  const request = {
    job: "gmm",
    table: { name: "flows", grid },
    source: "flows",
    parameters: { current_curves: curves },
  };
  expect((await runJob(request)).rejected).toEqual([]);
  const { rejected } = await runJob({ ...request, strict: true });
  expect(rejected[0].cause).toContain('"Uplift" is filled, but not read');
});
