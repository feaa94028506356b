// By the keyboard and the buttons alone: nothing here asks the workbench to calculate.
import { isOurs } from "../../../functions/formulas/syntax";
import { readBook } from "../../../src/files/xlsx/reading/readBook";
import { openXlsx, port, read, replacingBook, savedXlsx, type, until } from "../../support/browser";
import { site } from "../../support/site";
import { storedBook } from "../../support/storedBook";

async function opened(cells, options) {
  const page = await site.usedWorkbench();
  page.on("dialog", (dialog) => dialog.accept());
  await replacingBook(page, () => openXlsx(page, storedBook({ Data: cells }, options)));
  return page;
}
const shows = (page, address, value) =>
  until(async () => Math.abs((await read(page, address))[0][0] - value) < 1e-9 * value);

const saved = async (page) => readBook("book.xlsx", await savedXlsx(page), { isOurs }).sheets[0];

test("a total follows a spill that follows a curve; a circle is said while it lasts", async () => {
  const page = await opened({
    ...{ A1: 1, A2: 2, A3: 3, B1: 0.01, B2: 0.02, B3: 0.025, C1: 50, C2: 60, C3: 70 },
    E1: { f: "_xldudf_SW_CURVE(A1:A3,B1:B3,0.033)", v: 0, spill: "E1" },
    M1: { f: "C1:C3/(1+F2:F4)^A1:A3", v: 0, spill: "M1" },
    O1: { f: "SUM(M2:M3)", v: 0 },
  });
  // The curve passes through the zero rates that it is given.
  await shows(page, "O1", 60 / 1.02 ** 2 + 70 / 1.025 ** 3);
  await type(page, "B3", "0.04");
  await shows(page, "O1", 60 / 1.02 ** 2 + 70 / 1.04 ** 3);

  await type(page, "C3", "=O1+1");
  await page.getByText(/Do not rely on the results.*circular reference.*Data!M1/).waitFor();
  expect((await saved(page)).values[0][14]).toBe("#UNCALCULATED!");
  await page.getByText(/The file has the formulas but no results/).waitFor();
  await type(page, "C3", "0");
  await page.locator("#unsettled:empty").waitFor({ state: "attached" });
  expect((await saved(page)).values[0][14]).toBeCloseTo(60 / 1.02 ** 2, 9);
  expect(page.faults).toEqual([]);
});

test("an old formula takes its row; changed cells are listed; a malformed formula is not entered", async () => {
  const cells = { A1: 50, A2: 400, A3: 900, C2: { f: "MAX(Sums*0.1,15)", v: 40 }, D1: { f: "A1+1", v: 7 } };
  const page = await opened(cells, { names: { Sums: "Data!$A$1:$A$3" } });
  await shows(page, "C2", 40);

  await type(page, "F1", "=ROUND(A2)");
  await page.getByText(/not entered. ROUND takes 2 arguments, not 1/).waitFor();
  await page.keyboard.press("Backspace");
  await page.keyboard.type(",-3)+1", { delay: 15 });
  await page.keyboard.press("Enter");
  await shows(page, "F1", 1);
  await type(page, "F2", "=2A2");
  await page.getByText(/not entered/).waitFor();
  await page.keyboard.press("Escape");
  await page.locator("#entry-message:empty").waitFor({ state: "attached" });
  expect((await saved(page)).formulas.map(({ text, array }) => array ?? text)).toEqual([
    "A1+1",
    "ROUND(A2,-3)+1",
    "MAX(Sums*0.1,15)",
  ]);

  await page.getByRole("button", { name: "List the changed cells" }).click();
  await until(async () => (await port(page, "sheetNames")).length === 2);
  expect(await read(page, "A5", 1, 4)).toEqual([["Data", "D1", 7, 51]]);
  expect(page.faults).toEqual([]);
});
