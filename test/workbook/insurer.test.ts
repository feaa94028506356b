// The job `solvency` on a workbook's own sheets, through Excel's object model.
import { runBatch } from "../../library/batch";
import { insertInsurer, runInsurer } from "../../taskpane/batch/insurerRuns";
import { excel, inPlace } from "../support/jobs";
import { planOf } from "../support/plans";

let workbook;
beforeEach(() => ({ workbook } = excel()));

const stage = () => ({});
const parameters = { curves: "illustrative", regime: "2016" };

/** Returns the run as the job gave it. */
async function run() {
  let result;
  await runInsurer(workbook, { parameters }, async (...work) => (result = await inPlace(...work)), stage);
  return result;
}

test.each(["life", "non-life"])(
  "a %s insurer runs again beside its own results, also as a saved workbook, to the same figures",
  async (kind) => {
    const [blank] = await workbook.sheetNames();
    await insertInsurer(workbook, kind, stage);
    await workbook.deleteSheet(blank);
    const first = await run();
    const second = await run();
    expect(second.rows).toEqual(first.rows);
    const linesOf = (wanted) => second.record.filter(([label]) => label === wanted).map(([, text]) => text);
    expect(linesOf("Warning")).toEqual([expect.stringMatching(/illustrative/)]);
    expect(linesOf("Note")).toEqual([]);

    const sheets = {};
    for (const name of await workbook.sheetNames()) {
      const range = await workbook.usedRange(name);
      if (range) sheets[name] = await workbook.values(range);
    }
    const saved = await runBatch("solvency", { sheets }, parameters);
    expect(saved.rows).toEqual(first.rows);
    expect(saved.record).toContainEqual(["Passed over", expect.stringMatching(/earlier run's results: Overview/)]);
  },
);

test("no template is inserted beside an insurer's sheet, where it would add to it", async () => {
  await workbook.addSheet(planOf([["ID"]], "Assets of March"));
  const before = await workbook.sheetNames();
  await expect(insertInsurer(workbook, "life", stage)).rejects.toThrow(/already: Assets of March/);
  expect(await workbook.sheetNames()).toEqual(before);
});

test("an insertion that is cancelled leaves no sheet", async () => {
  const before = await workbook.sheetNames();
  const controller = new AbortController();
  const cancelling = () => ({ signal: controller.signal, report: (share) => share > 0.3 && controller.abort() });
  await expect(insertInsurer(workbook, "life", cancelling)).rejects.toThrow();
  expect(await workbook.sheetNames()).toEqual(before);
});

test("the record names a sheet that is not the insurer's", async () => {
  await insertInsurer(workbook, "non-life", stage);
  await workbook.addSheet(planOf([["ID", "Type"]], "More bonds"));
  expect((await run()).record).toContainEqual(["Note", expect.stringMatching(/not read.*More bonds/)]);
});

test("a sheet whose name has a slip is refused, rather than left unread", async () => {
  await insertInsurer(workbook, "life", stage);
  await workbook.addSheet(planOf([["Year", "Amount"]], "drivers"));
  await expect(run()).rejects.toThrow(/Did you mean driver/);
});
