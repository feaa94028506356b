import { accessibilityFaults, port, useBrowser } from "../support/browser";

const site = useBrowser();

test("in a browser the workbench passes every check of its installation, and a cancel leaves nothing", async () => {
  const page = await site.workbench();
  const pane = page.locator("#pane");
  const button = pane.getByRole("button", { name: "Check this installation" });
  await pane.getByRole("tab", { name: "Review" }).click();
  await button.click();
  await pane.getByText(/^Checking|Cancel\s*Checking/).waitFor();
  await pane.getByRole("button", { name: "Cancel" }).click();
  await pane.getByText("Cancelled. The workbook is as it was.").waitFor();
  expect(await port(page, "sheetNames")).toEqual(["Euro curve"]);

  const sent = [];
  page.on("request", (request) => request.method() !== "GET" && sent.push(request.url()));
  await button.click();
  const notice = await pane.getByText(/^Of \d+ checks/).textContent({ timeout: 170_000 });
  expect(notice).toMatch(/^Of (\d+) checks, \1 passed and none failed/);
  expect(await port(page, "sheetNames")).toEqual(["Euro curve", expect.stringMatching(/^Installation \d{4}-/)]);
  expect([...page.faults, ...sent, ...(await accessibilityFaults(page, "#pane"))]).toEqual([]);
});
