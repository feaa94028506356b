import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const isOutside = (address) => /^([a-z]+:|\/\/)/i.test(address);

/** The pages of the manual in a built site, by their paths from it. */
export function manualPages(site) {
  const names = readdirSync(join(site, "manual")).filter((name) => name.endsWith(".html"));
  return ["reference.html", ...names.map((name) => `manual/${name}`)];
}

/** What is wrong with each link, anchor and picture of these pages. Only a link may lead to another site. */
export function brokenLinks(site, pages) {
  const texts = new Map();
  const textOf = (file) => texts.get(file) ?? texts.set(file, readFileSync(join(site, file), "utf8")).get(file);
  function faultOf(page, tag, address) {
    if (isOutside(address)) return tag === "a" ? undefined : "is fetched from another site";
    const [path, anchor] = address.split("#").map(decodeURIComponent);
    const file = path ? join(dirname(page), path) : page;
    if (path.startsWith("/") || file.startsWith("..") || !existsSync(join(site, file))) return "is no file of the site";
    if (anchor && !textOf(file).includes(` id="${anchor}"`)) return "has no such heading";
  }
  return pages.flatMap((page) =>
    [...textOf(page).matchAll(/<(\w+)[^>]* (?:href|src)="([^"]*)"/g)].flatMap(([, tag, address]) => {
      const fault = faultOf(page, tag, address);
      return fault ? `${page}: ${address} ${fault}` : [];
    }),
  );
}
