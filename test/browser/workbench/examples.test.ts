// The book of examples, opened in the workbench.
import { EXAMPLES } from "../../../examples";
import { exampleSheet } from "../../../examples/kit/layout";
import { withIntersections } from "../../../functions/formulas/intersection";
import { isOurs, ourNamesIn } from "../../../functions/formulas/syntax";
import { readBook } from "../../../src/files/xlsx/reading/readBook";
import { openXlsx, replacingBook, savedXlsx } from "../../support/browser";
import { cutCells } from "../../support/cutText";
import { examplesFile } from "../../support/examplesFile";
import { site } from "../../support/site";
import { check } from "../../support/storedBook";
import { faultsIn } from "../../support/validator";

let page, bytes, savedBytes, notices, faults;

beforeAll(async () => {
  bytes = await examplesFile();
  page = await site.usedWorkbench();
  page.on("dialog", (dialog) => dialog.accept());
  await replacingBook(page, () => openXlsx(page, bytes));
  savedBytes = await savedXlsx(page);
  notices = await page.locator("#notice-texts").textContent();
  faults = page.faults;
}, 400_000);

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

/** In pixels. Runs in the page. */
function sizesOf([name, columns, rows]) {
  const sheet = globalThis.workbook.book.getSheetByName(name).getSheet();
  return [columns.map((column) => sheet.getColumnWidth(column)), rows.map((row) => sheet.getRowHeight(row))];
}

test("each has the sizes that the pane gives it, and shows no #### or cut text, even in a wide font", async () => {
  const cut = [];
  for (const { plan } of EXAMPLES.map((example) => exampleSheet(example))) {
    const sizes = await page.evaluate(sizesOf, [plan.name, [...plan.widths.keys()], [...plan.heights.keys()]]);
    expect(sizes).toEqual([plan.widths, [...plan.heights.values()]]);
    cut.push(...(await cutCells(page, plan.name)));
  }
  expect(cut).toEqual([]);
});

test("it passes check after a round trip, and loses nothing", async () => {
  // It would say so here if Univer had calculated any formula otherwise than the file's writer.
  expect(notices).toBe("");
  expect(faults).toEqual([]);
  expect(await faultsIn(savedBytes)).toEqual([]);
  const { status, rows } = check(savedBytes);
  expect(rows.filter(({ Status }) => /Differs|Not checked/.test(Status))).toEqual([]);
  expect(status).toBe(0);
  const [before, after] = [bytes, savedBytes].map((each) => readBook("book.xlsx", each, { isOurs }));
  for (const [at, sheet] of before.sheets.entries())
    expect(looksOf(after.sheets[at], after)).toEqual(looksOf(sheet, before));
}, 400_000);
