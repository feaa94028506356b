// What surrounds each page of the manual: the header, the search and the navigation. Addresses here are from dist/.
import { escaped } from "./html.mjs";

/** The browser itself then refuses any request to another site. */
const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'";

/** `contents` has the navigation's parts, each with its pages. `outline` lists the page's own headings. */
export function framed({ address, title, html, outline }, contents) {
  const root = "../".repeat(address.split("/").length - 1);
  const link = (page, more = "") => `<a href="${root}${escaped(page.address)}"${more}>${escaped(page.label)}</a>`;
  const headings = outline.map(({ anchor, heading }) => `<li><a href="#${anchor}">${escaped(heading)}</a></li>`);
  const item = (page) =>
    page.address === address
      ? `<li>${link(page, ' aria-current="page"')}<ul class="outline">${headings.join("")}</ul></li>`
      : `<li>${link(page)}</li>`;
  const part = ({ title, pages }) => `${title && `<p>${escaped(title)}</p>`}<ul>${pages.map(item).join("\n")}</ul>`;
  const order = contents.flatMap(({ pages }) => pages);
  const at = order.findIndex((page) => page.address === address);
  const turn = (page, rel) => (at >= 0 && page ? link(page, ` rel="${rel}"`) : "");
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="UTF-8" />
<meta http-equiv="Content-Security-Policy" content="${POLICY}" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${escaped(title)} · Provisio</title>
<link rel="icon" href="${root}assets/icon.svg" />
<link rel="stylesheet" href="${root}manual/manual.css" />
<script defer src="${root}manual/manual.js"></script>
</head>
<body>
<a class="skip" href="#_page">Skip to the page</a>
<header>
<a class="name" href="${root}manual/index.html"><img src="${root}assets/icon.svg" alt="" width="24" height="24" />Provisio manual</a>
<search><input type="search" aria-label="Search the manual" placeholder="Search the manual" autocomplete="off" /><div class="found" aria-live="polite" hidden></div></search>
<a class="workbench" href="${root}index.html">Open the workbench</a>
<button type="button" aria-expanded="false" aria-controls="_contents">Contents</button>
</header>
<nav id="_contents" aria-label="Contents">
${contents.map(part).join("\n")}
</nav>
<main id="_page">
${html}
<footer>${turn(order[at - 1], "prev")}${turn(order[at + 1], "next")}</footer>
</main>
</body>
</html>
`;
}
