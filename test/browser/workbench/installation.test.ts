import { accessibilityFaults, port } from "../../support/browser";
import { planOf } from "../../support/plans";
import { site } from "../../support/site";

test("in a browser the workbench passes every check of its installation, and a cancel leaves nothing", async () => {
  const page = await site.workbench();
  const pane = page.locator("#pane");
  const button = pane.getByRole("button", { name: "Check this installation" });
  await pane.getByRole("tab", { name: "Review" }).click();
  await button.click();
  await pane.getByText(/Checking /).waitFor();
  await pane.getByRole("button", { name: "Cancel" }).click();
  await pane.getByText("Cancelled. The workbook is as it was.").waitFor();
  expect(await port(page, "sheetNames")).toEqual(["Euro curve"]);

  // The workbench reports what it shows: of a bare sheet, none of what the checks look for.
  const bare = await page.evaluate(
    async (plan) => {
      const { workbook } = globalThis;
      const sheet = await workbook.addSheet({ ...plan, heights: new Map() });
      const cell = { sheet, top: 0, left: 0, rows: 1, columns: 1 };
      await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
      const { charts, colourRules, errorMessage, shownFill, shownText } = await workbook.inspector();
      const answers = await Promise.all([
        charts(sheet),
        ...[colourRules, errorMessage, shownFill, shownText].map((ask) => ask(cell)),
      ]);
      await workbook.deleteSheet(sheet);
      return answers;
    },
    { ...planOf([[0.0325]]), heights: null },
  );
  expect(bare).toEqual([[], [], "", expect.stringMatching(/^#f+$/i), "0.0325"]);

  const sent = [];
  page.on("request", (request) => request.method() !== "GET" && sent.push(request.url()));
  await button.click();
  const notice = await pane.getByText(/^Of \d+ checks/).textContent({ timeout: 170_000 });
  expect(notice).toMatch(/^Of (\d+) checks, \1 passed and none failed/);
  expect(await port(page, "sheetNames")).toEqual(["Euro curve", expect.stringMatching(/^Installation \d{4}-/)]);
  expect([...page.faults, ...sent, ...(await accessibilityFaults(page, "#pane"))]).toEqual([]);
});
