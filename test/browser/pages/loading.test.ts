// The workbench as it first loads, and after a reload.
import { xlsxBytes } from "../../../cli/xlsx";
import { EURO_2024 } from "../../../examples/curves/euro2024";
import { isOurs } from "../../../functions/formulas/syntax";
import { readBook } from "../../../src/files/xlsx/reading/readBook";
import { numberAt, openXlsx, port, ready, savedXlsx, type, until } from "../../support/browser";
import { expectClose, value } from "../../support/call";
import { planOf } from "../../support/plans";
import { site } from "../../support/site";

// On the opening sheet: the 20-year swap rate, and the basic zero rate of year 20.
const [SWAP_20, ZERO_20] = ["B23", "B53"];
const chartPicture = (page) => page.locator(".charts canvas").evaluate((canvas) => canvas.toDataURL());

test("opens on EIOPA's curve; a swap rate moves the curve and its chart; nothing leaves the machine", async () => {
  const page = await site.loadedWorkbench();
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

test("a highlight is live; it and the names survive a reload and saving", async () => {
  const page = await site.workbench();
  page.on("dialog", (dialog) => dialog.accept());
  const area = { top: 0, left: 0, rows: 2, columns: 1 };
  const plan = {
    ...planOf([["RED"], ["green"], [{ formula: "=ROWS(Zones)" }]]),
    highlights: [{ area, word: "Red", signal: "red" }],
  };
  const fills = () =>
    page.evaluate(() => {
      const sheet = globalThis.workbook.book.getActiveSheet().getSheet();
      return [0, 1].map((row) => sheet.getComposedCellStyle(row, 0).bg?.rgb ?? "none").join();
    });
  await openXlsx(page, xlsxBytes([{ plan, names: new Map([["Zones", area]]) }]));
  await until(async () => (await fills()) === "#FBD5D7,none");
  await type(page, "A2", "red");
  await until(async () => (await fills()) === "#FBD5D7,#FBD5D7");
  await page.getByText("Saved in this browser").waitFor();
  await page.reload();
  await ready(page);
  await until(async () => (await fills()) === "#FBD5D7,#FBD5D7");
  await page.evaluate((cells) => globalThis.workbook.addSheet({ ...cells, heights: new Map() }), plan);
  await until(async () => (await fills()) === "#FBD5D7,none");
  await port(page, "copyAsValues", "Test");

  const book = readBook("book.xlsx", await savedXlsx(page), { isOurs });
  expect(book.sheets.map(({ conditionalFormats }) => conditionalFormats)).toMatchObject(
    Array(3).fill([{ areas: [area], formulas: ['"Red"'], style: { fill: "#FBD5D7" } }]),
  );
  expect([book.names, book.sheets[0].values[2]]).toEqual([[{ name: "Zones", formula: "Test!$A$1:$A$2" }], [2]]);
});
