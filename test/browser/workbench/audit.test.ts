import { AGREES } from "../../../src/sheets/auditSheet";
import { accessibilityFaults, goTo, port, read, type, until } from "../../support/browser";
import { expectClose } from "../../support/call";
import { site } from "../../support/site";

test("a cell of a spill is traced to its inputs and back, and its audit sheet follows them", async () => {
  const page = await site.workbench();
  const pane = page.locator("#pane");
  await pane.getByRole("tab", { name: "Trace" }).click();
  await goTo(page, "B53");
  await pane.getByText("spilled from B34").waitFor();
  expect(await pane.locator("ol.steps > li").last().textContent()).toMatch(/^Zero rate0\.0225(8[5-9]|9[0-4])/);
  expect(await accessibilityFaults(page, "#pane")).toEqual([]);

  await pane.getByRole("button", { name: "B27", exact: true }).click();
  await pane.getByRole("heading", { name: "'Euro curve'!B27" }).waitFor();
  await pane.getByRole("button", { name: "Back to B53" }).click();
  await pane.getByRole("heading", { name: "'Euro curve'!B53" }).waitFor();
  await pane.getByRole("button", { name: "Write an audit sheet" }).click();
  await pane.getByText("Added the sheet “Audit SW_ZERO”").waitFor();
  expect(await until(async () => (await read(page, "A4"))[0][0])).toBe(AGREES);
  expect(page.faults).toEqual([]);
});

test("an audit sheet still agrees after an input is changed", async () => {
  const page = await site.workbench();
  const pane = page.locator("#pane");
  await type(page, "M2", "=2*RA_VAR(B23, 0.995, B30)");
  await goTo(page, "M2");
  await pane.getByRole("tab", { name: "Trace" }).click();
  await pane.getByRole("button", { name: "Write an audit sheet" }).click();
  await pane.getByText("Added the sheet").waitFor();
  await port(page, "enterFormula", { sheet: "Euro curve", top: 29, left: 1, rows: 1, columns: 1 }, "=4");
  await port(page, "calculated");
  const cells = await read(page, "A1", 30, 2);
  expectClose(cells.findLast(([label]) => label === "Risk adjustment")[1], 2 * 0.02361, 1e-12);
  expect(cells[3][0]).toBe(AGREES);
});

test("the review warns of mixed regimes, and a copy as values keeps the spills", async () => {
  const page = await site.workbench();
  const pane = page.locator("#pane");
  await type(page, "M2", "=VA_PERMANENT(0.01, 7)");
  await pane.getByRole("tab", { name: "Review" }).click();
  await until(async () => (await read(page, "M2"))[0][0]);
  await pane.getByRole("button", { name: "Review the workbook" }).click();
  await pane.getByText(/Regimes are mixed: 2027 in 1 cell and 2016 in 4 cells/).waitFor();
  await pane.getByText(/#VALUE! cssr: 7 must be at most 1/).waitFor();
  expect(await accessibilityFaults(page, "#pane")).toEqual([]);

  await pane.getByRole("button", { name: "Copy this sheet as values" }).click();
  await pane.getByText("Euro curve (values)").waitFor();
  expectClose(await read(page, "B53"), 0.02259, 5e-6);
  const formulas = await port(page, "formulas", await port(page, "usedRange", "Euro curve (values)"));
  expect(formulas.flat().filter(Boolean)).toEqual([]);
});
