// The manual's search, and its contents on a narrow screen. The pages can be read without it.
/* global document, URL */
const MOST_FOUND = 20;
/** In characters. */
const EXTRACT = { before: 50, length: 170 };

const site = new URL("..", document.currentScript.src);
const box = document.querySelector("search input");
const found = document.querySelector(".found");
const menu = document.querySelector("header button");
const contents = document.querySelector("nav");

/** Without case or accents, and of the same length. */
const folded = (text) => text.toLowerCase().replace(/[à-ÿ]/g, (letter) => letter.normalize("NFD")[0]);

/** The manual's text, which is fetched on the first search. */
let loading;
async function loadSections() {
  const { default: sections } = await import(new URL("manual/sections.js", site));
  return sections.map((section) => ({ ...section, plain: [section.heading, section.title, section.text].map(folded) }));
}

/** A word of the query matches the start of a word. */
const patternOf = (word) => new RegExp(`(?<![a-z0-9])${word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}`, "g");

/** 0 unless the section has every word. A heading counts most, and the words count more in a row than apart. */
function scoreOf({ plain: [heading, title, text] }, query, patterns) {
  const count = (within, pattern) => within.match(pattern)?.length ?? 0;
  const scores = patterns.map(
    (pattern) =>
      4 * Math.sign(count(heading, pattern)) + 2 * Math.sign(count(title, pattern)) + Math.log1p(count(text, pattern)),
  );
  if (scores.includes(0)) return 0;
  return scores.reduce((sum, score) => sum + score) + (heading === query ? 20 : 0) + (text.includes(query) ? 2 : 0);
}

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function linkTo({ address, title, heading, text, plain }, query, patterns) {
  const first = plain[2].includes(query) ? plain[2].indexOf(query) : plain[2].search(patterns[0]);
  const start = first > EXTRACT.before ? text.lastIndexOf(" ", first - EXTRACT.before) + 1 : 0;
  const end = start + EXTRACT.length;
  const extract = `${start ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
  const link = element(
    "a",
    element("b", heading),
    element("small", heading === title ? "" : title),
    element("span", extract),
  );
  link.href = new URL(address, site);
  return link;
}

async function search() {
  let sections;
  try {
    sections = await (loading ??= loadSections());
  } catch {
    found.hidden = false;
    return found.replaceChildren(element("p", "The search could not be loaded. Reload the page to try again."));
  }
  const query = folded(box.value)
    .replace(/^=|\($/g, "")
    .trim();
  found.hidden = !query;
  if (!query) return;
  const patterns = query.split(/\s+/).map(patternOf);
  const links = sections
    .map((section) => ({ section, score: scoreOf(section, query, patterns) }))
    .filter(({ score }) => score)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_FOUND)
    .map(({ section }) => linkTo(section, query, patterns));
  found.replaceChildren(...(links.length ? links : [element("p", "No page has all of these words.")]));
}

function onKey(event) {
  const stops = [box, ...found.querySelectorAll("a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  }
  if (event.key === "Enter" && event.target === box && !found.hidden) stops[1]?.click();
  if (event.key === "Escape") {
    box.focus();
    found.hidden = true;
  }
}

function showContents(shown) {
  menu.setAttribute("aria-expanded", shown);
  contents.classList.toggle("shown", shown);
  const current = contents.querySelector("[aria-current]");
  if (current && current.offsetTop > contents.clientHeight / 2)
    contents.scrollTop = current.offsetTop - contents.clientHeight / 3;
}

box.addEventListener("input", search);
box.parentElement.addEventListener("keydown", onKey);
document.addEventListener("click", ({ target }) => {
  if (target === menu) showContents(!contents.classList.contains("shown"));
  else if (target.closest("a") && contents.classList.contains("shown")) showContents(false);
  if (target === box) search();
  else found.hidden = true;
});
showContents(false);
