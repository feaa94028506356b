// What a test does on a page of the workbench.
import { readFileSync } from "node:fs";
import axe from "axe-core";

export async function ready(page) {
  await page.waitForFunction(() => globalThis.workbook);
  await page.locator("canvas[id^=univer-sheet-main-canvas]").waitFor();
}

/** Calls a method of the workbench's `Workbook`. */
export const port = (page, method, ...args) =>
  page.evaluate(([name, given]) => globalThis.workbook[name](...given), [method, args]);

/** Does what replaces the workbook, and waits for the new one. */
export async function replacingBook(page, action) {
  const bookId = () => page.evaluate(() => globalThis.workbook.book.getId());
  const before = await bookId();
  await action();
  await until(async () => (await bookId()) !== before);
}

/** The next run's worker is never told to start, and so stands for a long run. */
export const stallNextRun = (page) =>
  page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = () => void (Worker.prototype.postMessage = postMessage);
  });

/** The active sheet's cells from an address such as B10. */
export async function read(page, address, rows = 1, columns = 1) {
  const [, letter, row] = /^([A-Z])(\d+)$/.exec(address);
  const { sheet } = await port(page, "selection");
  return port(page, "values", { sheet, top: row - 1, left: letter.charCodeAt(0) - 65, rows, columns });
}

/** Goes to cells through the name box, as a user can. */
export async function goTo(page, address) {
  const box = page.locator("[data-u-comp=defined-name] input");
  await box.fill(address);
  await box.press("Enter");
  await until(
    async () =>
      (await box.inputValue()) === address && !(await box.evaluate((input) => input === document.activeElement)),
  );
}

export async function type(page, address, text) {
  await goTo(page, address);
  await page.keyboard.type(text, { delay: 15 });
  // A pause within a function's name opens a list, which closes a moment later. Until then, Enter would choose from it.
  await page.locator("ul[data-u-comp=sheets-formula-editor]").waitFor({ state: "hidden" });
  await page.keyboard.press("Enter");
}

/** Waits for `probe` to give something true, and returns it. */
export async function until(probe) {
  for (let tries = 0; tries < 600; tries++) {
    const found = await probe();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`Gave up waiting for ${probe}`);
}

/** The serious and critical faults that axe-core finds within `selector`. */
export async function accessibilityFaults(page, selector) {
  if (!(await page.evaluate(() => "axe" in globalThis))) await page.evaluate(axe.source);
  // A button that has just been enabled fades to its colours. A spinner never finishes.
  await page.waitForFunction(() => !document.getAnimations().some((each) => each instanceof CSSTransition));
  // Fluent's focus traps are hidden, focusable and empty by design.
  const { violations } = await page.evaluate(
    (include) => globalThis.axe.run({ include, exclude: "[data-tabster-dummy]" }, { resultTypes: ["violations"] }),
    selector,
  );
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

/** Waits for a number in a cell that passes `test`. */
export const numberAt = (page, address, test = Number.isFinite) =>
  until(async () => (await read(page, address)).find(([cell]) => typeof cell === "number" && test(cell))).then(
    ([cell]) => cell,
  );

export const openXlsx = (page, bytes) =>
  page.locator("#file").setInputFiles({ name: "book.xlsx", mimeType: "application/zip", buffer: Buffer.from(bytes) });

export async function savedXlsx(page) {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 150_000 }),
    page.getByRole("button", { name: "Save as .xlsx" }).click(),
  ]);
  return readFileSync(await download.path());
}
