// No job's result shows #### or cut text, even where the fonts are wide and the amounts are in billions.
import { JOBS } from "../../../jobs";
import { templateSheet } from "../../../src/batch/runSheets";
import { runInWorkbook } from "../../../taskpane/batch/runs";
import { insertTemplate } from "../../../taskpane/batch/template";
import { toSaved } from "../../../workbench/savedWorkbook";
import { port, replacingBook } from "../../support/browser";
import { cutCells } from "../../support/cutText";
import { inPlace } from "../../support/jobs";
import { planOf } from "../../support/plans";
import { site } from "../../support/site";
import { headlessWorkbench } from "../../support/univer";

async function addAndMeasure(page, plan) {
  const sent = { ...plan, heights: [...plan.heights], cells: plan.cells.map((row) => Array.from(row)) };
  const name = await page.evaluate(
    (given) => globalThis.workbook.addSheet({ ...given, heights: new Map(given.heights) }),
    sent,
  );
  await port(page, "calculated");
  const faults = await cutCells(page, name);
  await port(page, "deleteSheet", name);
  return faults;
}

test("the measure finds a number, a label and a paragraph that do not fit", async () => {
  const plan = planOf([
    [123_456_789.5],
    ["A label that is too long", 1],
    ["Several words that need more than one line"],
    ["Fits"],
  ]);
  const formats = [
    { area: { top: 0, left: 0, rows: 1, columns: 1 }, numberFormat: "#,##0.00" },
    { area: { top: 2, left: 0, rows: 1, columns: 1 }, look: "paragraph" },
  ];
  const faults = await addAndMeasure(await site.usedWorkbench(), {
    ...plan,
    formats,
    widths: [100, 100],
    heights: new Map([[2, 22]]),
  });
  expect(faults.map((fault) => fault.split(": ")[1])).toEqual([
    "123,456,789.50",
    "A label that is too long",
    "Several words that need more than one line",
  ]);
});

const AMOUNTS =
  /^(opening|changes|premiums?|claims.*|risk adjustment|var|notional|nominal.*|.*market value.*|liabilities|assets|scr|best estimate|amount)$/i;

function inBillions([headers, ...rows]) {
  const scaled = (cell, column) => (typeof cell === "number" && AMOUNTS.test(headers[column]) ? cell * 1e7 : cell);
  return [headers, ...rows.map((row) => row.map(scaled))];
}

/** A saved workbook in which every job has run, and the sheets to measure. It is made here, where nothing is drawn. */
async function runEveryJob() {
  const { workbook, close } = headlessWorkbench();
  const inputs = await workbook.sheetNames();
  for (const job of JOBS.filter((each) => !each.sheets)) {
    const input = templateSheet({ ...job, template: inBillions(job.template) });
    const { sheet, parameters } = await insertTemplate(workbook, job, input);
    const { text } = await runInWorkbook(workbook, { job: job.id, source: { sheet }, parameters }, inPlace, () => ({}));
    expect(text).toMatch(/(rows?|sheets) written/);
    inputs.push(sheet);
  }
  const sheets = (await workbook.sheetNames()).filter((name) => !inputs.includes(name));
  const buffer = Buffer.from(toSaved(workbook.book.save()));
  close();
  return { sheets, file: { name: "jobs.json", mimeType: "application/json", buffer } };
}

// The sheets of the templates as they stand are measured where each job is run in the pane, in batch.test.ts.
test("every job's sheets, with its template's amounts times ten million", async () => {
  const { sheets, file } = await runEveryJob();
  const page = await site.usedWorkbench();
  page.on("dialog", (dialog) => dialog.accept());
  await replacingBook(page, () => page.locator("#file").setInputFiles(file));
  await port(page, "calculated");
  expect((await Promise.all(sheets.map((name) => cutCells(page, name)))).flat()).toEqual([]);
});
