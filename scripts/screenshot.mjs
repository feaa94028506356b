// Pictures of the built workbench.
//   node scripts/screenshot.mjs FOLDER "Title of an example" …   With no title, the workbench as it opens. HEIGHT and
//                                                                WIDTH set how much of a large sheet is seen.
//   node scripts/screenshot.mjs --manual NAME …                  The manual's pictures, in docs/images; or all of them.
// A picture of the manual has a `name`, and then any of these, which are done in this order:
//   example   the title of an example to insert
//   job       a job to run on its template, in the Batch tab
//   commands  lists of arguments for `provisio`, run in an empty folder; the last one's --out is then opened
//   sheet     the sheet to show, and `cell` the cell to select on it
//   act       a function of Playwright's page, for anything else
//   show      "sheet" (the default), "pane" or "all"; `width` and `height` are those of the window
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { launchBrowser } from "./browser.mjs";
import guide from "./pictures/guide.mjs";
import { withPalette } from "./pictures/png.mjs";
import solvency from "./pictures/solvency.mjs";

const COMMAND = resolve("lib/provisio.js");
const PARTS = { sheet: "#sheet", pane: "#pane", all: "body" };

const [target = ".", ...names] = process.argv.slice(2);
const isManual = target === "--manual";
const pictures = isManual ? ofManual() : (names.length ? names : [""]).map(ofExample);

function ofManual() {
  const all = [...solvency, ...guide];
  const unknown = names.find((name) => !all.some((picture) => picture.name === name));
  if (unknown) throw new Error(`The manual has no picture called ${unknown}.`);
  return all.filter(({ name }) => !names.length || names.includes(name));
}

function ofExample(example) {
  const name = example.toLowerCase().replace(/\W+/g, "-") || "workbench";
  const { WIDTH = 1440, HEIGHT = 900 } = process.env;
  return { name, example, show: "all", width: Number(WIDTH), height: Number(HEIGHT) };
}

async function insertExample(page, title) {
  await page.getByRole("tab", { name: "Examples" }).click();
  await page.getByRole("searchbox", { name: "Search examples" }).fill(title);
  await page.getByRole("button", { name: title }).first().click();
}

async function runTemplate(page, job) {
  await page.getByRole("tab", { name: "Batch" }).click();
  const panel = page.locator("#panel-Batch");
  await panel.getByRole("combobox", { name: "Job" }).selectOption(job);
  await panel.getByRole("button", { name: "Insert a template", exact: true }).click();
  await panel.getByText(`Sheet ${job} input`).waitFor();
  await panel.getByRole("button", { name: "Run", exact: true }).click();
  await panel.getByText(/(rows?|sheets) written/).waitFor();
}

async function openOutput(page, commands) {
  const cwd = mkdtempSync(join(tmpdir(), "provisio-"));
  try {
    for (const args of commands) execFileSync(process.execPath, [COMMAND, ...args], { cwd, stdio: "pipe" });
    const file = commands.at(-1)[commands.at(-1).indexOf("--out") + 1];
    const before = await page.evaluate(() => globalThis.workbook.book.getId());
    await page.locator("#file").setInputFiles(join(cwd, file));
    await page.waitForFunction((id) => globalThis.workbook.book.getId() !== id, before);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

async function select(page, sheet, cell = "A1") {
  const range = { top: cell.slice(1) - 1, left: cell.charCodeAt(0) - 65, rows: 1, columns: 1 };
  const shown = sheet ?? (await page.evaluate(() => globalThis.workbook.selection())).sheet;
  await page.evaluate((given) => globalThis.workbook.select(given), { ...range, sheet: shown });
}

async function settle(page, wait) {
  await page.waitForTimeout(500);
  await page.evaluate(() => globalThis.workbook.calculated());
  await page.waitForTimeout(wait);
}

async function take(page, { example, job, commands, sheet, cell, act, show = "sheet", width = 1400, height = 760 }) {
  await page.setViewportSize({ width, height });
  if (example) await insertExample(page, example);
  if (job) await runTemplate(page, job);
  if (commands) await openOutput(page, commands);
  await settle(page, 0);
  if (sheet || cell) await select(page, sheet, cell);
  await act?.(page);
  await settle(page, 1500);
  return page.screenshot({ clip: await page.locator(PARTS[show]).boundingBox() });
}

const server = spawn(process.execPath, [COMMAND, "serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
const browser = await launchBrowser();
try {
  const [url] = /http\S+/.exec(await once(server.stdout, "data"));
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => console.error(error));
  page.on("dialog", (dialog) => dialog.accept());
  await page.goto(url);
  await page.waitForFunction(() => globalThis.workbook);
  for (const picture of pictures) {
    const path = join(isManual ? "docs/images" : target, `${picture.name}.png`);
    try {
      const screenshot = await take(page, picture);
      writeFileSync(path, isManual ? await withPalette(page, screenshot) : screenshot);
      console.log(path);
    } catch (error) {
      console.error(`${path} was not made. ${error.message}`);
      process.exitCode = 1;
    }
  }
} finally {
  await browser.close();
  server.kill();
}
