// ONLY=curves,batch takes those pages alone.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/built";
import { faultsOf } from "./reader";

const PAGES = readdirSync(join(ROOT, "docs"))
  .filter((file) => file.endsWith(".md"))
  .map((file) => file.slice(0, -3));
const textOf = (page) => readFileSync(join(ROOT, "docs", `${page}.md`), "utf8");

test.each(process.env.ONLY?.split(",") ?? PAGES)("%s gives the figures that it shows", async (page) => {
  expect(await faultsOf(textOf(page))).toEqual([]);
});

test("few blocks need a file that the reader must fetch", () => {
  expect(PAGES.flatMap((page) => textOf(page).match(/```sh needs/g) ?? []).length).toBeLessThanOrEqual(8);
});
