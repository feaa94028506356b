import { readFileSync } from "node:fs";
import { xlsxBytes } from "../../cli/xlsx";
import { withIntersections } from "../../functions/formulas/intersection";
import { isOurs, ourNamesIn } from "../../functions/formulas/syntax";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { accessibilityFaults, port, read, ready, type, until, useBrowser } from "../support/browser";
import { examplesFile } from "../support/examplesFile";
import { planOf } from "../support/plans";
import { check, storedBook } from "../support/storedBook";
import { faultsIn } from "../support/validator";

const site = useBrowser();

async function workbench() {
  const page = await site.usedWorkbench();
  page.questions = [];
  page.on("dialog", (dialog) => (page.questions.push(dialog.message()), dialog.accept()));
  return page;
}
const choose = (page, bytes) =>
  page.locator("#file").setInputFiles({ name: "book.xlsx", mimeType: "application/zip", buffer: Buffer.from(bytes) });
const shows = (page, sheet) => until(async () => (await port(page, "sheetNames"))[0] === sheet);

async function save(page) {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 150_000 }),
    page.getByRole("button", { name: "xlsx" }).first().click(),
  ]);
  return readFileSync(await download.path());
}

/** One value from Excel's own functions is saved as a spill only where that changes its meaning. */
function withoutIdleMark({ row, column, text, array, spills }) {
  const isOneValue = spills && array.rows * array.columns === 1 && !ourNamesIn(text).length;
  return isOneValue && withIntersections(text) === text ? { row, column, text } : { row, column, text, array, spills };
}

/** What a reader sees of a sheet, besides its values. */
function looksOf({ name, formulas, styles, columns, merged, frozen, conditionalFormats, charts }, book) {
  const given = styles.flatMap((numbers) => numbers.flatMap((number) => book.styles[number]));
  const fonts = given.filter(({ bold, fill }) => bold || fill);
  const widths = [...columns.values()].map(({ size }) => size);
  return { name, formulas: formulas.map(withoutIdleMark), fonts, widths, merged, frozen, conditionalFormats, charts };
}

test("what would be lost is named before and after opening; a bad file leaves the workbook as it is", async () => {
  const page = await workbench();
  const cells = { A1: { f: "_xldudf_RA_VAR(10,0.995,4)", v: 21 }, A2: "<b>=1+1</b>" };
  await choose(page, storedBook({ Client: cells }, { ofBook: ["vbaProject", "pivotCacheDefinition"] }));
  await page.getByText(/leaves out: macros; pivot tables/).waitFor();
  await page.getByText(/Client!A1 had 21, and now has 20/).waitFor();
  expect(page.questions).toEqual([expect.stringMatching(/macros; pivot tables/)]);
  expect(await accessibilityFaults(page, "#notices")).toEqual([]);

  await choose(page, Buffer.from("d0cf11e0a1b11ae1", "hex"));
  await page.getByText(/book.xlsx: It is encrypted/).waitFor();
  await choose(page, storedBook({ Other: cells }).slice(0, 400));
  await page.getByText(/book.xlsx: It is damaged/).waitFor();
  expect(await read(page, "A2")).toEqual([["<b>=1+1</b>"]]);
  expect(page.faults).toEqual([]);
});

test("a highlight is live; it and the names survive a reload and saving", async () => {
  const page = await workbench();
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
  await choose(page, xlsxBytes([{ plan, names: new Map([["Zones", area]]) }]));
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

  const book = readBook("book.xlsx", await save(page), { isOurs });
  expect(book.sheets.map(({ conditionalFormats }) => conditionalFormats)).toMatchObject(
    Array(3).fill([{ areas: [area], formulas: ['"Red"'], style: { fill: "#FBD5D7" } }]),
  );
  expect([book.names, book.sheets[0].values[2]]).toEqual([[{ name: "Zones", formula: "Test!$A$1:$A$2" }], [2]]);
});

test("an empty workbook can be saved", async () => {
  const page = await workbench();
  await page.getByRole("button", { name: "New", exact: true }).click();
  await shows(page, "Sheet1");
  expect(readBook("book.xlsx", await save(page), { isOurs }).sheets).toMatchObject([{ name: "Sheet1", values: [] }]);
});

test("the book of examples passes check after a round trip, and loses nothing", async () => {
  const page = await workbench();
  const bytes = await examplesFile();
  await choose(page, bytes);
  await shows(page, "Contents");
  const savedBytes = await save(page);
  // It would say so here if Univer had calculated any formula otherwise than the file's writer.
  expect(await page.locator("#notice-texts").textContent()).toBe("");
  expect(page.faults).toEqual([]);
  // An open page keeps drawing.
  await page.goto("about:blank");
  expect(await faultsIn(savedBytes)).toEqual([]);
  const { status, rows } = check(savedBytes);
  expect(rows.filter(({ Status }) => /Differs|Not checked/.test(Status))).toEqual([]);
  expect(status).toBe(0);
  const [before, after] = [bytes, savedBytes].map((each) => readBook("book.xlsx", each, { isOurs }));
  for (const [at, sheet] of before.sheets.entries())
    expect(looksOf(after.sheets[at], after)).toEqual(looksOf(sheet, before));
}, 400_000);
