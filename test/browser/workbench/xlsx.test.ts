import { isOurs } from "../../../functions/formulas/syntax";
import { readBook } from "../../../src/files/xlsx/reading/readBook";
import { accessibilityFaults, openXlsx, port, read, savedXlsx, until } from "../../support/browser";
import { site } from "../../support/site";
import { storedBook } from "../../support/storedBook";

async function workbench() {
  const page = await site.usedWorkbench();
  page.questions = [];
  page.on("dialog", (dialog) => (page.questions.push(dialog.message()), dialog.accept()));
  return page;
}
const shows = (page, sheet) => until(async () => (await port(page, "sheetNames"))[0] === sheet);

test("what would be lost is named before and after opening; a bad file leaves the workbook as it is", async () => {
  const page = await workbench();
  const cells = { A1: { f: "_xldudf_RA_VAR(10,0.995,4)", v: 21 }, A2: "<b>=1+1</b>" };
  await openXlsx(page, storedBook({ Client: cells }, { ofBook: ["vbaProject", "pivotCacheDefinition"] }));
  await page.getByText(/leaves out: macros; pivot tables/).waitFor();
  await page.getByText(/Client!A1 had 21, and now has 20/).waitFor();
  expect(page.questions).toEqual([expect.stringMatching(/macros; pivot tables/)]);
  expect(await accessibilityFaults(page, "#notices")).toEqual([]);

  await openXlsx(page, Buffer.from("d0cf11e0a1b11ae1", "hex"));
  await page.getByText(/book.xlsx: It is encrypted/).waitFor();
  await openXlsx(page, storedBook({ Other: cells }).slice(0, 400));
  await page.getByText(/book.xlsx: It is damaged/).waitFor();
  expect(await read(page, "A2")).toEqual([["<b>=1+1</b>"]]);
  expect(page.faults).toEqual([]);
});

test("an empty workbook can be saved", async () => {
  const page = await workbench();
  await page.getByRole("button", { name: "New", exact: true }).click();
  await shows(page, "Sheet1");
  expect(readBook("book.xlsx", await savedXlsx(page), { isOurs }).sheets).toMatchObject([
    { name: "Sheet1", values: [] },
  ]);
});
