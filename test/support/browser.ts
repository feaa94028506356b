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

/** Starts the server and the browser for a suite. Each test's page starts with nothing stored. */
export function useBrowser() {
  const site = {};
  let server, browser;
  /** The tab in which the workbench was last opened. It loads a third sooner there, as its code is compiled already. */
  let usualTab;
  beforeAll(async () => {
    server = await startServer();
    browser = await chromium.launch({
      executablePath: process.env.PROVISIO_BROWSER,
      args: ["--disable-gpu", "--disable-quic"],
    });
    site.url = server.url;
  });
  afterEach(async () => {
    const others = browser.contexts().filter((context) => context !== usualTab?.context());
    await Promise.all(others.map((context) => context.close()));
    if (usualTab) await clear(usualTab, site.url);
  });
  afterAll(async () => {
    await browser?.close();
    server?.stop();
  });

  site.newPage = async (options) => {
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
    context.setDefaultTimeout(60_000);
    const page = await context.newPage();
    watchForFaults(page);
    await context.route(
      (url) => url.protocol.startsWith("http") && !url.href.startsWith(site.url),
      (route) => {
        page.faults.push(`Request to ${route.request().url()}`);
        return route.abort();
      },
    );
    return page;
  };
  site.workbench = async (options) => {
    const page = options ? await site.newPage(options) : (usualTab ??= await site.newPage());
    await page.goto(site.url);
    await ready(page);
    return page;
  };
  return site;
}

/** `page.faults` has the errors on the page, and the requests to anywhere but our server. */
function watchForFaults(page) {
  page.faults = [];
  page.on("pageerror", (error) => page.faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && page.faults.push(message.text()));
}

/** Leaves nothing of a test: no other tab, listener or stored workbook. */
async function clear(page, origin) {
  const context = page.context();
  await Promise.all(context.pages().map((other) => other !== page && other.close()));
  await page.removeAllListeners(undefined, { behavior: "ignoreErrors" });
  await page.goto("about:blank");
  const session = await context.newCDPSession(page);
  await session.send("Storage.clearDataForOrigin", { origin, storageTypes: "all" });
  await session.detach();
  watchForFaults(page);
}

export async function ready(page) {
  await page.waitForFunction(() => globalThis.workbook);
  await page.locator("canvas[id^=univer-sheet-main-canvas]").waitFor();
}

/** Calls a method of the workbench's `Workbook`. */
export const port = (page, method, ...args) =>
  page.evaluate(([name, given]) => globalThis.workbook[name](...given), [method, args]);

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
