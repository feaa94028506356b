// One page of docs/ as HTML, with its headings and its text for the search.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Marked, Renderer } from "marked";
import { escaped, textOf } from "./html.mjs";

/** The file in dist/manual/ of a page in docs/. */
export const fileOf = (page) => (page === "README.md" ? "index.html" : page.replace(/\.md$/, ".html"));

/** `folder` holds the page. Code that is one of `functionNames` links to the reference. */
export function renderPage(source, { folder, functionNames }) {
  const anchorOf = anchors();
  let inLink = false;
  const renderer = {
    heading({ tokens, depth }) {
      const html = this.parser.parseInline(tokens);
      return `<h${depth} id="${anchorOf(textOf(html))}">${html}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      inLink = true;
      const html = this.parser.parseInline(tokens);
      inLink = false;
      const address = addressOf(href, folder);
      return address ? `<a href="${escaped(address)}">${html}</a>` : html;
    },
    image({ href, text }) {
      const picture = `<img src="${escaped(href)}" alt="${escaped(text)}" />`;
      return inLink ? picture : `<a href="${escaped(href)}">${picture}</a>`;
    },
    codespan({ text }) {
      const code = `<code>${escaped(text)}</code>`;
      return functionNames.has(text) && !inLink ? `<a href="../reference.html#${text}">${code}</a>` : code;
    },
    table(token) {
      return `<div class="wide" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>\n`;
    },
  };
  // With no tokens for raw HTML, it is text like any other.
  const tokenizer = { html: () => undefined, tag: () => undefined };
  const html = new Marked({ renderer, tokenizer }).parse(source);
  const sections = sectionsOf(html);
  return { html, sections, title: sections[0]?.heading ?? "" };
}

/** Anchors as GitHub makes them, so that a link works both there and here. */
function anchors() {
  const counts = new Map();
  return (heading) => {
    const anchor = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    const count = counts.get(anchor) ?? 0;
    counts.set(anchor, count + 1);
    return count ? `${anchor}-${count}` : anchor;
  };
}

/** None for a file of the project that the site does not have, or for an address that is no page. */
function addressOf(href, folder) {
  if (/^[^/#]*:/.test(href)) return /^https?:/.test(href) ? href : undefined;
  const [, path, anchor] = /^([^#]*)(.*)$/.exec(href);
  if (path.startsWith("../")) return existsSync(join(folder, path)) ? undefined : href;
  return fileOf(path) + anchor;
}

function sectionsOf(html) {
  return [...html.matchAll(/<h(\d) id="([^"]*)">(.*?)<\/h\1>(.*?)(?=<h\d id=|$)/gs)].map(
    ([, depth, anchor, heading, body]) => ({
      depth: Number(depth),
      anchor,
      heading: textOf(heading),
      text: textOf(body),
    }),
  );
}

/** The contents page's second-level headings, each with the first link of each item of its list. */
export function readContents(source) {
  const parts = [];
  for (const token of new Marked().lexer(source)) {
    if (token.type === "heading" && token.depth === 2) parts.push({ title: token.text, pages: [] });
    if (token.type !== "list") continue;
    const links = token.items.flatMap(({ tokens }) => tokens[0]?.tokens?.find(({ type }) => type === "link") ?? []);
    parts.at(-1)?.pages.push(...links.map(({ text, href }) => ({ label: text, file: fileOf(href) })));
  }
  return parts;
}
