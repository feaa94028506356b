import { LIFE_INSURER as TEMPLATE } from "../../../jobs/solvency/template/life";
import { runBatch } from "../../../library/batch";
import { csvLine } from "../../../src/files/csv";
import { accessibilityFaults, port, stallNextRun } from "../../support/browser";
import { cutCells } from "../../support/cutText";
import { eiopaSheets, NON_LIFE_INSURER, solvency, without, withRows, withSettings } from "../../support/insurers";
import { rawXlsx } from "../../support/rawXlsx";
import { site } from "../../support/site";

async function openJob() {
  const page = await site.workbench();
  await page.getByRole("button", { name: "Move to the 2027 rules" }).click();
  await page.getByRole("button", { name: "Your whole insurer" }).click();
  const panel = page.locator("#panel-Batch");
  return {
    page,
    panel,
    press: (name) => panel.getByRole("button", { name, exact: true }).click(),
    give: (name, files) => panel.locator(`input[aria-label="${name}"]`).setInputFiles(files),
  };
}

/** The sheets that a run adds, and the numbers on the first of them. */
async function runToEnd({ page, panel, press }) {
  const before = await port(page, "sheetNames");
  await press("Run");
  await panel.getByText(/sheets written/).waitFor();
  const added = (await port(page, "sheetNames")).filter((name) => !before.includes(name));
  return { added, cells: (await port(page, "values", await port(page, "usedRange", added[0]))).flat() };
}

const csvFile = (name, grid) => ({
  name: `${name}.csv`,
  mimeType: "text/csv",
  buffer: Buffer.from(grid.map((row) => csvLine(row.map((cell) => cell ?? ""))).join("")),
});
const csvFiles = (sheets) => Object.entries(sheets).map(([name, grid]) => csvFile(name, grid));
const xlsxFile = (name, sheets) => ({ name, mimeType: "application/zip", buffer: Buffer.from(rawXlsx(sheets)) });

test("the task leads to the job, whose template runs at once; a run can be cancelled", async () => {
  const job = await openJob();
  const { page, panel, press } = job;
  await press("Run");
  await panel.getByText("There are 3 things to mend").waitFor();
  expect(await panel.getByRole("listitem").count()).toBe(3);
  expect(await accessibilityFaults(page, "#pane")).toEqual([]);

  await press("Insert a life insurer");
  await panel.getByText("Added an invented life insurer").waitFor();
  const [, ...inserted] = await port(page, "sheetNames");
  const { added, cells } = await runToEnd(job);
  const { rows } = await runBatch("solvency", { sheets: TEMPLATE }, { curves: "illustrative", regime: 2016 });
  expect(cells).toContainEqual(expect.closeTo(Object.fromEntries(rows)["SCR ratio"], 9));
  expect(cells.join()).toMatch(/curves are illustrative/);
  const cut = await Promise.all([...inserted, ...added].map((name) => cutCells(page, name)));
  expect(cut.flat()).toEqual([]);

  const before = await port(page, "sheetNames");
  await stallNextRun(page);
  await press("Run");
  await panel.getByRole("progressbar", { name: "Calculating" }).waitFor();
  await press("Cancel");
  await panel.getByText("Cancelled.").waitFor();
  expect(await port(page, "sheetNames")).toEqual(before);
  expect(page.faults).toEqual([]);
}, 240_000);

test("CSV files run with EIOPA's workbook, a mapping and the previous quarter; their faults are listed", async () => {
  const job = await openJob();
  const { page, panel, give, press } = job;
  const renamed = (sheets) => ({
    ...sheets,
    scenarios: [["Szenario", ...sheets.scenarios[0].slice(1)], ...sheets.scenarios.slice(1)],
  });
  const lines = ["Rates", "Reserves", "Loss"].map((header) => [header, header, "scenarios"]);
  const mapping = [["Header", "Column", "Table"], ["Szenario", "Scenario", "scenarios"], ...lines];
  const previous = withRows(NON_LIFE_INSURER, "volumes", (row) => ({ ...row, Premium: 1.1 * row.Premium }));
  const curves = xlsxFile("eiopa.xlsx", eiopaSheets());

  await give("Open your files…", csvFiles(withSettings(without(NON_LIFE_INSURER, "other"), { "MCR floor": null })));
  await panel.getByText("settings.csv").waitFor();
  await give("File for curves", curves);
  await panel.getByRole("combobox", { name: "Regime" }).selectOption("2016");
  await press("Run");
  await panel.getByRole("listitem").getByText("There is no sheet other").waitFor();
  await panel.getByRole("listitem").getByText("MCR floor is needed").waitFor();

  await give("Open your files…", csvFiles(renamed(NON_LIFE_INSURER)));
  await panel.getByText("other.csv").waitFor();
  await give("File for previous", xlsxFile("last.xlsx", renamed(previous)));
  await panel.getByText("The previous quarter: given").click();
  await give("File for previous_curves", curves);
  await panel.getByRole("button", { name: "Clear previous_curves" }).waitFor();
  await give("Open a mapping…", csvFile("mapping", mapping));
  await panel.getByText("The mapping is on").waitFor();
  const { cells } = await runToEnd(job);
  for (const sheets of [NON_LIFE_INSURER, previous])
    expect(cells).toContainEqual(expect.closeTo((await solvency(sheets)).of["SCR ratio"], 9));
  expect(page.faults).toEqual([]);
}, 240_000);
