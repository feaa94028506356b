// The built site, served by the built command, in a real browser. A suite that imports this has both started for it.
import { chromium } from "playwright-core";
import { ready } from "./browser";
import { startServer } from "./server";

/** The one address outside that a page may ask for: Excel's page needs it, and its tests answer in Microsoft's place. */
const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
const NO_OTHER_HOST = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost";
/** The optimiser and the garbage collector count on a free core. These have them start less often. */
const FOR_BUSY_CORES = [
  "--invocation-count-for-maglev=2000",
  "--invocation-count-for-turbofan=20000",
  "--max-inlined-bytecode-size-cumulative=200",
  "--min-semi-space-size=32",
  "--max-semi-space-size=64",
  "--initial-old-space-size=600",
  "--no-flush-bytecode",
];
/** Without a graphics card, the time to draw grows with the window. */
const viewport = { width: 1000, height: 600 };

let server, browser, sharedTab;

/** Of each page that it gives, `faults` has the errors, and the requests to other servers. */
export const site = {
  url: "",

  /** A blank page with storage of its own. */
  newPage: async (options) => watched(await newTab(options), OFFICE_JS),

  /** The workbench, loaded for this test, which takes seconds. Later tests share its tab. */
  async loadedWorkbench() {
    sharedTab = watched(await newTab());
    await sharedTab.goto(site.url);
    await ready(sharedTab);
    return sharedTab;
  },

  /** The workbench with its opening workbook and a new pane, in a tab that the suite's tests share. */
  async workbench({ colorScheme = "light" } = {}) {
    const page = await site.usedWorkbench();
    await page.emulateMedia({ colorScheme });
    await page.evaluate(() => globalThis.startAgain());
    return page;
  },

  /** The shared tab as the last test left it, for a test that opens a workbook of its own. */
  usedWorkbench: async () => (sharedTab ? watched(sharedTab) : site.loadedWorkbench()),
};

beforeAll(async () => {
  server = await startServer();
  site.url = server.url;
  browser = await chromium.launch({
    executablePath: process.env.PROVISIO_BROWSER,
    args: ["--disable-gpu", "--disable-quic", NO_OTHER_HOST, `--js-flags=${FOR_BUSY_CORES.join(" ")}`],
  });
});
afterEach(async () => {
  // A test that failed may have left the shared tab in any state.
  if (globalThis.hasTestFailed) sharedTab = undefined;
  for (const context of browser.contexts()) if (context !== sharedTab?.context()) await context.close();
  await sharedTab?.removeAllListeners(undefined, { behavior: "ignoreErrors" });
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
