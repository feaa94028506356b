import { accessibilityFaults } from "../../support/browser";
import { DIST } from "../../support/built";
import { manualPages } from "../../support/links";
import { site } from "../../support/site";

async function open(address, options) {
  const page = await site.newPage(options);
  await page.goto(site.url + address);
  return page;
}

test("the search leads to a function and to a section, by keyboard too, and takes any text as text", async () => {
  const page = await open("manual/index.html");
  const box = page.getByRole("searchbox");
  const first = page.locator(".found a").first();
  await box.fill("=ra_var(");
  await first.waitFor();
  await box.press("Enter");
  await page.waitForURL(`${site.url}reference.html#RA_VAR`);
  await box.fill("wuthrich");
  expect(await first.textContent()).toContain("Wüthrich");
  await box.fill("<img src=x> [(");
  await page.getByText("No page has all of these words.").waitFor();
  await box.fill("where a package goes");
  await first.waitFor();
  await box.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL(`${site.url}manual/building.html#where-a-package-goes`);
  expect(page.faults).toEqual([]);
});

test("on a phone the contents open from a button, and no page is wider than the screen", async () => {
  const page = await open("manual/index.html", { viewport: { width: 320, height: 600 } });
  expect(await page.locator("nav").isVisible()).toBe(false);
  await page.getByRole("button", { name: "Contents" }).click();
  await page.locator("nav").getByRole("link", { name: "Function reference" }).click();
  await page.waitForURL(`${site.url}reference.html`);
  const tooWide = [];
  for (const address of manualPages(DIST)) {
    await page.goto(site.url + address);
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) tooWide.push(address);
  }
  expect(tooWide).toEqual([]);
  expect(page.faults).toEqual([]);
});

test.each(["light", "dark"])("a page has no serious fault of accessibility, in %s colours", async (colorScheme) => {
  const page = await open("manual/building.html", { colorScheme, bypassCSP: true });
  expect(await accessibilityFaults(page, "body")).toEqual([]);
});
