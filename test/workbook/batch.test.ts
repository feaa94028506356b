import { readFileSync } from "node:fs";
import { JOBS } from "../../jobs";
import { templateSheet } from "../../src/batch/runSheets";
import { fullMappingOf, guessedLines } from "../../taskpane/batch/columnLines";
import { fittingSheet, mappingSheet, viewOf } from "../../taskpane/batch/mappingSheet";
import { runInWorkbook, selectedSource } from "../../taskpane/batch/runs";
import { changeSavedRuns, savedRuns } from "../../taskpane/batch/savedRuns";
import { insertTemplate } from "../../taskpane/batch/template";
import { excel, inPlace, jobNamed } from "../support/jobs";
import { planOf } from "../support/plans";

let host, workbook;
beforeEach(() => ({ host, workbook } = excel()));

const stage = () => ({});
const textOf = async (sheet) => (await workbook.values(await workbook.usedRange(sheet))).flat().join("|");

test.each(JOBS.filter((job) => !job.sheets))("$id runs on its template through Excel's object model", async (job) => {
  const { parameters } = await insertTemplate(workbook, job, templateSheet(job));
  expect(Object.values(parameters).join()).not.toContain("{");
  const source = await selectedSource(workbook);
  const notice = await runInWorkbook(workbook, { job: job.id, source, parameters }, inPlace, stage);
  expect(notice.intent).toBe("success");
  expect(host.workbook.active.Charts.Items).toHaveLength(1);
  expect(await textOf(host.workbook.active.Name)).toMatch(/SHA-256 of the cells\|[\da-f]{64}\|/);
});

test("a template's tables are whole sheets, so a row that is added to one is read", async () => {
  const job = jobNamed("close");
  const { sheet, parameters } = await insertTemplate(workbook, job, templateSheet(job), { curves: "1%" });
  expect(parameters).toMatchObject({ groups: "'close groups'!", curves: "1%" });
  await workbook.deleteSheet("close groups");
  const run = () => runInWorkbook(workbook, { job: job.id, source: { sheet }, parameters }, inPlace, stage);
  await expect(run()).rejects.toThrow("“close groups” is empty, or no longer there");
  const groups = [
    ["Group", "Model"],
    ["Term", "GMM"],
    ["Motor", "PAA"],
    ["Marine", "PAA"],
  ];
  await workbook.addSheet(planOf(groups, "Close Groups"));
  await run();
  expect(await textOf("Closing")).toContain("Marine");
});

const OWN = [
  ["Cohort", "Period", "Opening", "Rate", "Units"],
  ["=A", 1, 90, 0, 1],
  ["B", 1, 90, 0, "tbc"],
];
const MAPPING = { Group: "Cohort", Period: "Period", Opening: "Opening", Rate: "Rate", "Coverage units": "Units" };

test("an Excel table with its own headers: rejected rows are listed, and the figures marked incomplete", async () => {
  await workbook.addSheet(planOf(OWN, "Own"));
  host.workbook.Tables.define("Cohorts", host.workbook.active.GetRangeByIndexes(0, 0, 3, 5));
  const source = await selectedSource(workbook);
  expect(source).toEqual({ table: "Cohorts" });
  const { intent } = await runInWorkbook(
    workbook,
    { job: "csm", source, mapping: MAPPING, parameters: {} },
    inPlace,
    stage,
  );
  const [results, rejected, summary] = await Promise.all((await workbook.sheetNames()).slice(2).map(textOf));
  expect([intent, results, rejected, summary]).toEqual([
    "warning",
    ...[/INCOMPLETE.*\|=A\|1\|90\|/, /\|3\|Own, row 3 \(B\), Coverage units/, /INCOMPLETE/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  ]);
});

test("a run that is cancelled between its sheets leaves none", async () => {
  const sheet = await workbook.addSheet(templateSheet(jobNamed("csm")));
  let stages = 0;
  const cancelled = () => ({ signal: ++stages === 4 ? AbortSignal.abort() : undefined });
  await expect(
    runInWorkbook(workbook, { job: "csm", source: { sheet }, parameters: {} }, inPlace, cancelled),
  ).rejects.toBeDefined();
  expect(await workbook.sheetNames()).toEqual(["Sheet1", sheet]);
});

test("saved runs of format version 1 still run, and a later version is left alone", async () => {
  await workbook.addSheet(planOf(OWN.slice(0, 2), "Own"));
  const stored = readFileSync("test/fixtures/version-1.savedRuns.json", "utf8");
  await workbook.saveSetting("provisio.savedRuns", stored);
  const [saved] = await savedRuns(workbook);
  expect((await runInWorkbook(workbook, saved, inPlace, stage)).text).toMatch(/^1 row written/);
  await workbook.saveSetting("provisio.savedRuns", stored.replace(":1,", ":3,"));
  await expect(changeSavedRuns(workbook, saved, false)).rejects.toThrow(/format version 3/);
});

test("saved runs of format version 2 keep their mapping and their strictness", async () => {
  await workbook.addSheet(
    planOf(
      [
        ["Kohorte", "Period", "Opening", "Rate", "Units"],
        ["A", 1, 90, 0, 1],
      ],
      "Own",
    ),
  );
  await workbook.addSheet(
    planOf(
      [
        ["Group", "Period", "Opening", "Rate", "Units", "Levy"],
        ["A", 1, 90, 0, 1, 5],
      ],
      "Wider",
    ),
  );
  const lines = [
    ["Header", "Column", "Scale"],
    ["Kohorte", "Group"],
    ["Period", "Period"],
    ["Opening", "Opening", 1000],
    ["Rate", "Rate"],
    ["Units", "Coverage units"],
  ];
  await workbook.addSheet(planOf(lines, "csm mapping"));
  const stored = readFileSync("test/fixtures/version-2.savedRuns.json", "utf8").trim();
  await workbook.saveSetting("provisio.savedRuns", stored);
  const [bySheet, byForm, strict] = await savedRuns(workbook);
  await runInWorkbook(workbook, bySheet, inPlace, stage);
  expect(await textOf("CSM roll-forward results")).toContain("|A|1|90000|");
  await runInWorkbook(workbook, byForm, inPlace, stage);
  expect(await textOf("CSM roll-forward results (2)")).toContain("|A|1|900|");
  await expect(runInWorkbook(workbook, strict, inPlace, stage)).rejects.toThrow('"Levy" is filled');
  await changeSavedRuns(workbook, strict, true);
  expect(await workbook.setting("provisio.savedRuns")).toBe(stored);
});

test("the form's sheet lists a column's codes, and suits the input once each header is decided", async () => {
  const job = jobNamed("market-scr");
  const top = {
    name: "Depot",
    grid: [
      ["ISIN", "Gattung", "Market value"],
      ["X1", "Aktie", 5],
      ["X2", "Kasse", 7],
    ],
  };
  const write = (lines) => workbook.addSheet(mappingSheet(job, fullMappingOf(lines, job, top)));
  const guessed = guessedLines(job, top);
  const draft = await write(guessed.with(1, { ...guessed[1], column: "" }));
  expect((await viewOf(workbook, draft, job, top)).fault).toContain('no Column is given for "Gattung"');
  const sheet = await write(guessed.with(1, { ...guessed[1], column: "Type" }));
  const { lines, fault } = await viewOf(workbook, sheet, job, top);
  expect(fault).toBeUndefined();
  expect(lines.map(({ line }) => line.value).filter(Boolean)).toEqual(["Aktie", "Kasse"]);
  expect(await fittingSheet(workbook, job, top)).toBe(sheet);
  expect(await fittingSheet(workbook, jobNamed("csm"), top)).toBeUndefined();
});
