import { accessibilityFaults, goTo, port, read, until } from "../../support/browser";
import { expectClose } from "../../support/call";
import { site } from "../../support/site";

const pane = (page) => page.locator("#pane");
const openTab = (page, name) => pane(page).getByRole("tab", { name }).click();

test("a task leads to its examples, and one click inserts one as a live sheet", async () => {
  const page = await site.workbench();
  await pane(page).getByRole("button", { name: "Close an IFRS 17 quarter" }).click();
  await pane(page).getByRole("button", { name: "Risk adjustment by confidence level" }).click();
  await page.getByRole("img", { name: /Risk adjustment from 23\S* to 474/ }).waitFor();
  expect(await port(page, "sheetNames")).toEqual(["Euro curve", "RA by confidence"]);
});

test("a function is found, explained and inserted by keyboard, and never over a cell unasked", async () => {
  const page = await site.workbench();
  await goTo(page, "B27");
  await pane(page).getByRole("tab", { name: "Examples" }).focus();
  for (const key of ["ArrowRight", "Tab"]) await page.keyboard.press(key);
  await page.keyboard.type("va_permanent");
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  await pane(page).getByText("Credit spread sensitivity ratio of the undertaking").waitFor();
  await pane(page).getByRole("textbox", { name: "rcs" }).fill("0,4%");
  await pane(page).getByRole("button", { name: "Insert in the selected cell" }).press("Enter");
  await pane(page).getByText("B27 is not empty").waitFor();
  expect(await read(page, "B27")).toEqual([[0.033]]);

  await goTo(page, "C27");
  await pane(page).getByRole("button", { name: "Insert in the selected cell" }).press("Enter");
  expectClose(await until(async () => (await read(page, "C27"))[0][0]), 0.85 * 0.5 * 0.004, 1e-15);
});

test.each(["light", "dark"])(
  "at 320 px in %s mode, every tab fits and axe-core finds no serious fault",
  async (colorScheme) => {
    const page = await site.workbench({ colorScheme });
    expect((await pane(page).boundingBox()).width).toBe(320);
    const faults = await accessibilityFaults(page, "body > header");
    const inspect = async (name) => {
      const overflows = await pane(page).evaluate((root) =>
        [...root.querySelectorAll("[role=tabpanel], [role=tablist]")].some(
          (part) => part.scrollWidth > part.clientWidth,
        ),
      );
      faults.push(
        ...(overflows ? [`${name} is wider than the pane`] : []),
        ...(await accessibilityFaults(page, "#pane")),
      );
    };
    for (const tab of await pane(page).getByRole("tab").all()) {
      await tab.click();
      await inspect(await tab.textContent());
    }
    await openTab(page, "Functions");
    await pane(page)
      .getByRole("button", { name: /^SW_ZERO/ })
      .click();
    await inspect("A function's form");
    expect(faults).toEqual([]);
    const background = await page
      .locator(".fui-FluentProvider")
      .first()
      .evaluate((root) => getComputedStyle(root).backgroundColor);
    expect(background === "rgb(255, 255, 255)").toBe(colorScheme === "light");
  },
);
