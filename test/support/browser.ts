// The built site, served by the built command, in a real browser.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { ROOT } from "./built";

export async function startServer() {
  const server = spawn(process.execPath, [join(ROOT, "lib/provisio.js"), "serve"], {
    env: { ...process.env, PORT: "0" },
  });
  const [url] = /http\S+/.exec(String(await once(server.stdout, "data")));
  return { url, stop: () => server.kill() };
}

/** The one address outside that a page may ask for: Excel's page needs it, and its tests answer in Microsoft's place. */
const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
const NO_OTHER_HOST = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost";

/** Starts the server and the browser for a suite. `page.faults` has a page's errors, and its requests to other servers. */
export function useBrowser(viewport = { width: 1440, height: 900 }) {
  const site = {};
  let server, browser;
  /** The tab in which the workbench is opened. It loads a third sooner there again, as its code is compiled already. */
  let usualTab;
  beforeAll(async () => {
    server = await startServer();
    browser = await chromium.launch({
      executablePath: process.env.PROVISIO_BROWSER,
      args: ["--disable-gpu", "--disable-quic", NO_OTHER_HOST],
    });
    site.url = server.url;
  });
  afterEach(async () => {
    for (const page of browser.contexts().flatMap((context) => context.pages()))
      if (page !== usualTab) await page.close();
    await usualTab?.removeAllListeners(undefined, { behavior: "ignoreErrors" });
  });
  afterAll(async () => {
    await browser?.close();
    server?.stop();
  });

  async function newTab(options) {
    const context = await browser.newContext({ viewport, ...options });
    context.setDefaultTimeout(60_000);
    return context.newPage();
  }
  function watched(page, allowed) {
    page.faults = [];
    page.on("pageerror", (error) => page.faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && page.faults.push(message.text()));
    page.on("request", (request) => {
      const url = request.url();
      if (url.startsWith("http") && !url.startsWith(site.url) && url !== allowed) page.faults.push(`Request to ${url}`);
    });
    return page;
  }

  /** A blank page with storage of its own. */
  site.newPage = async (options) => watched(await newTab(options), OFFICE_JS);
  /** The workbench as a new user finds it. */
  site.workbench = async (options) => {
    if (usualTab && !options) await forgetAll(usualTab, site.url);
    const page = watched(options ? await newTab(options) : (usualTab ??= await newTab()));
    await page.goto(site.url);
    await ready(page);
    return page;
  };
  /** The workbench as the last test left it, for a test that brings its own workbook or sheets. That saves seconds. */
  site.usedWorkbench = async () => (usualTab ? watched(usualTab) : site.workbench());
  return site;
}

async function forgetAll(page, origin) {
  await page.goto("about:blank");
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.clearDataForOrigin", { origin, storageTypes: "all" });
  await session.detach();
}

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

/** All at once, so that none of the others is drawn as each goes. */
export const deleteSheets = (page, names) =>
  page.evaluate((all) => Promise.all(all.map((name) => globalThis.workbook.deleteSheet(name))), names);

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
  await page.evaluate(axe.source);
  // A button that has just been enabled fades to its colours. A spinner never finishes.
  await page.waitForFunction(() => !document.getAnimations().some((each) => each instanceof CSSTransition));
  // Fluent's focus traps are hidden, focusable and empty by design.
  const { violations } = await page.evaluate(
    (include) => globalThis.axe.run({ include, exclude: "[data-tabster-dummy]" }),
    selector,
  );
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}
