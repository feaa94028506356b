// Excel's page fetches each family of functions when a cell first calls it.
import { Evaluator } from "../../../functions/formulas/evaluate";
import { ParsedFormula } from "../../../functions/formulas/syntax";
import { until } from "../../support/browser";
import { HELP, SIGNATURES } from "../../support/built";
import { site } from "../../support/site";

/** Office is never ready, so the pane fetches nothing for the cells. */
const OFFICE_JS = `
  window.functions = {};
  window.Office = { onReady() {} };
  window.CustomFunctions = {
    associate: (id, body) => (functions[id] = body),
    ErrorCode: { invalidValue: "#VALUE!" },
    Error: class { constructor(code, message) { Object.assign(this, { code, message }); } },
  };
  window.cell = async (id, args) => { try { return await functions[id](...args); } catch (error) { return { ...error }; } };`;

async function excelPage() {
  const page = await site.newPage();
  await page.route("**/office.js", (route) => route.fulfill({ contentType: "text/javascript", body: OFFICE_JS }));
  await page.goto(`${site.url}taskpane.html`);
  return page;
}

const cell = (page, id, ...args) => page.evaluate((call) => globalThis.cell(...call), [id, args]);

async function sampleOf({ id, parameters }) {
  const formula = new ParsedFormula(HELP[id].formulas[0]);
  const evaluator = new Evaluator(formula);
  const grids = [];
  for (const node of formula.root.arguments) grids.push(node && (await evaluator.operand(node)).grid);
  return [id, parameters.at(-1).repeating ? [grids[0][0][0], grids.slice(1)] : grids];
}

test("every function, called before any is loaded, gives what functions.js gives", async () => {
  const page = await excelPage();
  const ids = await page.evaluate(() => Object.keys(globalThis.functions));
  expect(ids.sort()).toEqual(SIGNATURES.map(({ id }) => id).sort());
  const calls = await Promise.all(SIGNATURES.map(sampleOf));
  const calculateAll = () => page.evaluate((all) => Promise.all(all.map((call) => globalThis.cell(...call))), calls);
  const results = await calculateAll();
  expect(results.filter((result) => !Array.isArray(result))).toEqual([]);
  await page.addScriptTag({ url: "functions.js" });
  expect(results).toEqual(await calculateAll());
  expect(page.faults).toEqual([]);
});

test("a refusal reaches the cell on the first call too, and later calls are answered at once", async () => {
  const page = await excelPage();
  expect(await cell(page, "VA_PERMANENT", [[0.01]], [[1.2]])).toEqual({
    code: "#VALUE!",
    message: expect.stringMatching(/^cssr: 1.2/),
  });
  expect(await page.evaluate(() => Array.isArray(globalThis.functions.VA_PERMANENT([[0.01]], [[1]])))).toBe(true);
});

test("a function that cannot be fetched says so in its cell, and works once it can", async () => {
  const page = await excelPage();
  await page.route("**/taskpane/*.js", (route) => route.abort());
  expect(await cell(page, "CURVE_ZERO", [[5]], [[0.02]])).toEqual({
    code: "#VALUE!",
    message: expect.stringMatching(/^Provisio could not fetch this function/),
  });
  await page.unroute("**/taskpane/*.js");
  // Some of the first requests may still be failing.
  const row = await until(async () => (await cell(page, "CURVE_ZERO", [[5]], [[0.02]]))[0]);
  expect(row).toEqual([expect.closeTo(0.02, 12)]);
});

test("Excel's page associates the functions, then shows the pane, and asks for nothing outside but Office.js", async () => {
  const page = await site.newPage({ viewport: { width: 320, height: 600 } });
  const officeJs = `
    window.associated = [];
    window.CustomFunctions = { associate: (id) => associated.push(id) };
    window.Office = { HostType: { Excel: "Excel" }, context: { officeTheme: { bodyBackgroundColor: "#262626" } },
      onReady: (ready) => setTimeout(() => ready({ host: "Excel" })) };`;
  await page.route("**/office.js", (route) => route.fulfill({ contentType: "text/javascript", body: officeJs }));
  await page.goto(`${site.url}taskpane.html`);
  await page.getByRole("tab", { name: "Functions" }).waitFor();
  expect(await page.evaluate(() => globalThis.associated)).toContain("SW_ZERO");
  expect(
    await page
      .locator(".fui-FluentProvider")
      .first()
      .evaluate((root) => getComputedStyle(root).color),
  ).toBe("rgb(255, 255, 255)");
  expect(page.faults).toEqual([]);
});
