import { readFileSync } from "node:fs";
import { join } from "node:path";
import { EURO_2024 } from "../../examples/curves/euro2024";
import { goTo, port, read, ready, type, until, useBrowser } from "../support/browser";
import { expectClose, value } from "../support/call";

const site = useBrowser();

// On the opening sheet: the 20-year swap rate, and the basic zero rate of year 20.
const [SWAP_20, ZERO_20] = ["B23", "B53"];
const numberAt = (page, address, test = Number.isFinite) =>
  until(async () => (await read(page, address)).find(([cell]) => typeof cell === "number" && test(cell))).then(
    ([cell]) => cell,
  );
const chartPicture = (page) => page.locator(".charts canvas").evaluate((canvas) => canvas.toDataURL());

test("opens on EIOPA's curve; a swap rate moves the curve and its chart; nothing leaves the machine", async () => {
  const page = await site.workbench();
  expectClose(await numberAt(page, ZERO_20), 0.02259, 5e-6);
  await page.getByRole("img", { name: /Euro zero rates: Basic from 2.236% to 3.097%/ }).waitFor();
  const before = await chartPicture(page);

  await type(page, SWAP_20, "2.861%");
  const { maturities, swapRates, ufr, cra } = EURO_2024;
  const fromEngine = value("SW_ZERO", 20, maturities, swapRates.with(-1, 0.02861), ufr, null, 1, cra);
  expectClose(await numberAt(page, ZERO_20, (zero) => zero > 0.023), fromEngine, 1e-12);
  await until(async () => (await chartPicture(page)) !== before);
  expect(page.faults).toEqual([]);
});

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

test("work survives a reload, and can be saved to a file and opened again", async () => {
  const page = await site.workbench();
  page.on("dialog", (dialog) => dialog.accept());
  await type(page, SWAP_20, "2.861%");
  const edited = await numberAt(page, ZERO_20, (zero) => zero > 0.023);
  await page.getByText("Saved in this browser").waitFor();
  await page.reload();
  await ready(page);
  expect(await numberAt(page, ZERO_20)).toBe(edited);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save to a file" }).click(),
  ]);
  await page.getByRole("button", { name: "New", exact: true }).click();
  await until(async () => (await port(page, "sheetNames"))[0] === "Sheet1");
  await page
    .locator("#file")
    .setInputFiles({ name: "notes.json", mimeType: "application/json", buffer: Buffer.from("{}") });
  await page.getByText(/notes.json is not a workbook saved by the workbench/).waitFor();
  await page.locator("#file").setInputFiles(await download.path());
  await until(async () => (await port(page, "sheetNames"))[0] !== "Sheet1");
  expect(await numberAt(page, ZERO_20)).toBe(edited);
  await page.getByRole("img", { name: /Euro zero rates/ }).waitFor();
  await type(page, SWAP_20, "2.361%");
  expectClose(await numberAt(page, ZERO_20, (zero) => zero < 0.023), 0.02259, 5e-6);
  expect(page.faults).toEqual([]);
});

test("a file of format version 1 opens whole", async () => {
  const page = await site.usedWorkbench();
  page.on("dialog", (dialog) => dialog.accept());
  const buffer = readFileSync(join(__dirname, "../fixtures/version-1.provisio.json"));
  await page.locator("#file").setInputFiles({ name: "old.json", mimeType: "application/json", buffer });
  await page.getByRole("img", { name: "Releases: Release from 30 to 60" }).waitFor();
  expect(await read(page, "A1", 3, 1)).toEqual([["=Units"], [1], [2]]);
});

test("a second tab does not overwrite what the first keeps", async () => {
  const first = await site.workbench();
  const second = await first.context().newPage();
  await second.goto(site.url);
  await second.getByText(/Changes here are not kept.*open in another tab/).waitFor();
  expect(await first.locator("#status").textContent()).toBe("Saved in this browser");
});

test("a chart stays on its cells when rows are inserted above it", async () => {
  const page = await site.workbench();
  const chart = page.getByRole("img", { name: /Basic from 2.236% to 3.097%/ });
  const { y } = await chart.boundingBox();
  await page.evaluate(() => void globalThis.workbook.book.getActiveSheet().insertRows(6, 3));
  await until(async () => (await chart.boundingBox())?.y > y + 50);
  expect(await chart.count()).toBe(1);
});
