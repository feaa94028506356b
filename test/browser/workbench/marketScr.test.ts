import { csvFile, eiopaFile } from "../../support/assetFiles";
import { TPT_ROWS, tptOf } from "../../support/assets";
import { port } from "../../support/browser";
import { site } from "../../support/site";

const picked = ({ name, bytes }) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });

test("a TPT and EIOPA's workbook, picked in the pane, give the market SCR", async () => {
  const page = await site.workbench();
  await page.getByRole("tab", { name: "Batch" }).click();
  const panel = page.locator("#panel-Batch");
  await panel.getByRole("combobox", { name: "Job" }).selectOption("market-scr");
  await panel
    .locator("input[type=file]")
    .first()
    .setInputFiles(picked(csvFile("fund.csv", tptOf(...TPT_ROWS))));
  await panel.getByText("fund.csv", { exact: true }).waitFor();
  expect(await panel.getByText("Not read:").count()).toBe(0);
  await panel.locator('input[aria-label="File for curves"]').setInputFiles(picked(eiopaFile()));
  await panel.getByRole("combobox", { name: "Regime" }).selectOption("2016");
  await panel.getByLabel(/^Symmetric adj/).fill("3%");
  await panel.getByRole("button", { name: "Run", exact: true }).click();
  await panel.getByText("12 rows written").waitFor();
  const firstRow = await port(page, "values", { sheet: "Market SCR results", top: 3, left: 0, rows: 1, columns: 2 });
  expect(firstRow).toEqual([["Market value", expect.closeTo(TPT_ROWS.reduce((total, row) => total + row[24], 0))]]);
  expect(page.faults).toEqual([]);
});
