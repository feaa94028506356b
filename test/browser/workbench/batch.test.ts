import { JOBS } from "../../../jobs";
import { accessibilityFaults, port, stallNextRun } from "../../support/browser";
import { expectClose } from "../../support/call";
import { cutCells } from "../../support/cutText";
import { site } from "../../support/site";

async function openBatch() {
  const page = await site.workbench();
  await page.getByRole("tab", { name: "Batch" }).click();
  const panel = page.locator("#panel-Batch");
  return { page, panel, press: (name) => panel.getByRole("button", { name, exact: true }).click() };
}

test("every job runs on its template in the worker, and gives a summary with a chart, and no cut text", async () => {
  const { page, panel, press } = await openBatch();
  for (const { id, title } of JOBS.filter((job) => !job.sheets)) {
    await panel.getByRole("combobox", { name: "Job" }).selectOption(id);
    await press("Insert a template");
    await panel.getByText(`Sheet ${id} input`).waitFor();
    await press("Run");
    const sheets = { close: 16, reserves: 8 }[id];
    const written = sheets ? `${sheets} sheets written` : `written to “${title.slice(0, 18).trim()} results”\\.$`;
    await panel.getByText(new RegExp(written)).waitFor();
    await page.locator(".charts canvas[aria-label]").waitFor();
  }
  const rows = await port(page, "values", { sheet: "CSM roll-forward results", top: 3, left: 6, rows: 3, columns: 1 });
  // The releases of the IASB's illustrative example 2A, which rounds at each step.
  expectClose(rows, [82, 121, 126], 1);
  const [, ...added] = await port(page, "sheetNames");
  expect((await Promise.all(added.map((name) => cutCells(page, name)))).flat()).toEqual([]);
  expect(page.faults).toEqual([]);
});

test("a file's columns can be corrected; a run can be saved, repeated and cancelled", async () => {
  const { page, panel, press } = await openBatch();
  const buffer = Buffer.from("Cohort;Period;Opening;Rate;Coverage units\nA;1;100;2,5%;1\n");
  await panel.locator("input[type=file]").first().setInputFiles({ name: "own.csv", mimeType: "text/csv", buffer });
  await panel.getByText("Not read: Cohort.").waitFor();
  expect(await accessibilityFaults(page, "#pane")).toEqual([]);
  await panel.getByRole("combobox", { name: "Cohort" }).selectOption("Group");
  await press("Run");
  await panel.getByText("1 row written").waitFor();

  const russian = Buffer.from(
    "Group,Period,Opening,Rate,Coverage units\n\xc6\xe8\xe7\xed\xfc,1,100,0.02,1\n",
    "latin1",
  );
  await panel
    .locator("input[type=file]")
    .first()
    .setInputFiles({ name: "old.csv", mimeType: "text/csv", buffer: russian });
  await panel.getByText("Its encoding cannot be told").waitFor();
  await panel.getByRole("combobox", { name: "Encoding" }).selectOption("Cyrillic");
  await panel.getByText("Columns: 5 understood").waitFor();
  await press("Run");
  await panel.getByText("results (2)").waitFor();
  expect(
    await port(page, "values", { sheet: "CSM roll-forward results (2)", top: 3, left: 0, rows: 1, columns: 1 }),
  ).toEqual([["Жизнь"]]);

  await press("Insert a template");
  await press("Save this run");
  await press("Repeat csm: Sheet csm input");
  await panel.getByText("6 rows written").waitFor();

  const before = await port(page, "sheetNames");
  await stallNextRun(page);
  await press("Run");
  await panel.getByRole("progressbar", { name: "Calculating" }).waitFor();
  await press("Cancel");
  await panel.getByText("Cancelled.").waitFor();
  expect(await port(page, "sheetNames")).toEqual(before);
});

test("a large file is streamed from the disk in the worker, under the user's own headers", async () => {
  const { page, panel, press } = await openBatch();
  await panel.getByRole("combobox", { name: "Job" }).selectOption("close");
  // Six megabytes, so more than one block: 150,000 premiums of a cent, earned at once.
  const rows = "Contracts of 2026;new;31.12.2026;0,01;1\r\n".repeat(150_000);
  const buffer = Buffer.from(`Cohort;Run;Date;Premiums;Coverage units\r\n${rows}`);
  await panel.locator("input[type=file]").first().setInputFiles({ name: "flows.csv", mimeType: "text/csv", buffer });
  await panel.getByRole("combobox", { name: "Cohort" }).selectOption("Group");
  const typed = { Groups: '={"Group";"Contracts of 2026"}', Curves: "0%", Start: "2026-09-30", End: "2026-12-31" };
  for (const [name, text] of Object.entries(typed)) await panel.getByRole("textbox", { name, exact: true }).fill(text);
  await press("Run");
  await panel.getByText(/16 sheets written.*No actuals/).waitFor();
  expectClose(await port(page, "values", { sheet: "Income", top: 5, left: 1, rows: 1, columns: 1 }), 1500, 1e-6);
  expect(page.faults).toEqual([]);
});

test("the column form adds and scales columns, becomes a mapping's sheet, and finds that sheet again", async () => {
  const { page, panel, press } = await openBatch();
  await panel.getByRole("combobox", { name: "Job" }).selectOption("gmm");
  const buffer = Buffer.from("Group,Valuation,Period,Rate,Premiums,Claims,Funeral,Units\nA,0,1,0%,1000,600,0.2,1\n");
  const open = (name) =>
    panel.locator("input[type=file]").first().setInputFiles({ name, mimeType: "text/csv", buffer });
  await open("q3.csv");
  await panel.getByRole("checkbox", { name: "Strict" }).check();
  await press("Run");
  await panel.getByText('"Funeral" is filled, but not read').waitFor();
  await panel.getByRole("combobox", { name: "Funeral" }).selectOption("Claims");
  await panel.getByRole("textbox", { name: "Scale of Funeral" }).fill("1000");
  await press("Keep as a mapping");
  await panel.getByText("8 lines in the mapping").waitFor();
  expect(await accessibilityFaults(page, "#pane")).toEqual([]);
  await panel.getByRole("combobox", { name: "Mapping" }).selectOption("None");
  await open("q4.csv");
  await panel.getByText("8 lines in the mapping").waitFor();
  await press("Run");
  await panel.getByText("2 rows written").waitFor();
  const [headers, first] = await port(page, "values", {
    sheet: "General model results",
    top: 2,
    left: 0,
    rows: 2,
    columns: 9,
  });
  expect(first[headers.indexOf("CSM")]).toBe(1000 - 600 - 200);
  expect(page.faults).toEqual([]);
});

test("the close takes several files, refuses one that is picked twice, and maps a run's file without a main one", async () => {
  const { page, panel, press } = await openBatch();
  await panel.getByRole("combobox", { name: "Job" }).selectOption("close");
  const csv = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
  const pick = (label, files) => panel.locator(`input[type=file][aria-label="${label}"]`).setInputFiles(files);
  const revenueOn = (sheet) => port(page, "values", { sheet, top: 5, left: 1, rows: 1, columns: 1 });
  const typed = { Groups: '={"Group";"A"}', Curves: "0%", Start: "2026-09-30", End: "2026-12-31" };
  for (const [name, text] of Object.entries(typed)) await panel.getByRole("textbox", { name, exact: true }).fill(text);

  await pick("File for new", csv("model.csv", "Group,Date,PREM_K,Coverage units\nA,2026-12-31,2,1\n"));
  const lines = "new,Group,Group,\nnew,Date,Date,\nnew,PREM_K,Premiums,1000\nnew,Coverage units,Coverage units,\n";
  await pick("Open a mapping…", csv("mapping.csv", `Table,Header,Column,Scale\n${lines}`));
  await panel.getByText("4 lines in the mapping").waitFor();
  await press("Run");
  await panel.getByText("16 sheets written").waitFor();
  expect(await revenueOn("Overview")).toEqual([[2000]]);

  const [one, other] = [30, 400].map((premium) =>
    csv(`${premium}.csv`, `Group,Run,Date,Premiums,Coverage units\nA,new,2026-12-31,${premium},1\n`),
  );
  await pick("Open files…", [one, other]);
  await panel.getByText("30.csv and 400.csv").waitFor();
  await pick("File for new", other);
  await press("Run");
  await panel.getByText("400.csv is named twice").waitFor();
  await panel.getByText("Options: 1 given").click();
  await press("Clear new");
  await press("Run");
  await panel.getByText("from “Overview (2)” on").waitFor();
  expect(await revenueOn("Overview (2)")).toEqual([[430]]);
  expect(page.faults).toEqual([]);
});
