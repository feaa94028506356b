import { readFileSync } from "node:fs";
import { join } from "node:path";
import { goTo, numberAt, read, type, until } from "../../support/browser";
import { expectClose } from "../../support/call";
import { site } from "../../support/site";

test("a typed formula calculates, spills, and says what is wrong with its input", async () => {
  const page = await site.workbench();
  await type(page, "M2", "=RA_VAR(150, 0.995, 4)");
  expectClose(await numberAt(page, "M2"), 300, 1e-9);
  await type(page, "M5", '=AUDIT_STEPS("VA_PERMANENT", 0.01, 0.5)');
  expectClose(await numberAt(page, "O10"), 0.00425, 1e-15);
  await type(page, "M3", "=RA_VAR(150, 75, 10)");
  await page.getByText(/M3 is #VALUE! RA_VAR: confidence: 75 must be below 1. It looks like a percentage/).waitFor();
  await goTo(page, "A1");
  await page.locator("#cell-message:empty").waitFor({ state: "attached" });
});

test("a file of format version 1 opens whole", async () => {
  const page = await site.usedWorkbench();
  page.on("dialog", (dialog) => dialog.accept());
  const buffer = readFileSync(join(__dirname, "../../fixtures/version-1.provisio.json"));
  await page.locator("#file").setInputFiles({ name: "old.json", mimeType: "application/json", buffer });
  await page.getByRole("img", { name: "Releases: Release from 30 to 60" }).waitFor();
  expect(await read(page, "A1", 3, 1)).toEqual([["=Units"], [1], [2]]);
});

test("a chart stays on its cells when rows are inserted above it", async () => {
  const page = await site.workbench();
  const chart = page.getByRole("img", { name: /Basic from 2.236% to 3.097%/ });
  const { y } = await chart.boundingBox();
  await page.evaluate(() => void globalThis.workbook.book.getActiveSheet().insertRows(6, 3));
  await until(async () => (await chart.boundingBox())?.y > y + 50);
  expect(await chart.count()).toBe(1);
});

test("a second tab does not overwrite what the first keeps", async () => {
  const first = await site.workbench();
  await first.getByText("Saved in this browser").waitFor();
  const second = await first.context().newPage();
  await second.goto(site.url);
  await second.getByText(/Changes here are not kept.*open in another tab/).waitFor();
  expect(await first.locator("#status").textContent()).toBe("Saved in this browser");
  await second.close();
});
