import { port, read, useBrowser } from "../support/browser";
import { expectClose } from "../support/call";

const site = useBrowser();

async function openBatch() {
  const page = await site.workbench();
  await page.getByRole("tab", { name: "Batch" }).click();
  return page;
}

test("the template runs, and gives each group's roll-forward on a new sheet", async () => {
  const page = await openBatch();
  await page.getByRole("button", { name: "Insert a template" }).click();
  await page.getByText("Added the sheet").waitFor();
  await page.getByRole("button", { name: "Run on the selection" }).click();
  await page.getByText("6 rows written").waitFor();
  const [headers, ...rows] = await read(page, "A4", 4, 7);
  // IASB illustrative example 2A, which rounds at each step.
  expectClose(
    rows.map((row) => row[headers.indexOf("Release")]),
    [82, 121, 126],
    1,
  );
  expect(page.faults).toEqual([]);
});

test("a run can be cancelled, and leaves no sheet", async () => {
  const page = await openBatch();
  await page.getByRole("button", { name: "Insert a template" }).click();
  await page.getByText("Added the sheet").waitFor();
  const before = await port(page, "sheetNames");
  // A worker that never answers stands for a long run.
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  await page.getByRole("button", { name: "Run on the selection" }).click();
  await page.getByRole("progressbar", { name: "Calculating" }).waitFor();
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByText("Cancelled.").waitFor();
  expect(await port(page, "sheetNames")).toEqual(before);
});
