// The function reference, reference.html. Excel's help links to its entries, so their addresses may not change.
import { escaped, textOf } from "./html.mjs";

const MOST_ROWS = 12;
const MOST_GUIDES = 2;
const FIGURES = new Intl.NumberFormat("en-GB", {
  maximumSignificantDigits: 7,
  maximumFractionDigits: 10,
  roundingPriority: "lessPrecision",
  useGrouping: "min2",
  signDisplay: "negative",
});
const WHOLE = new Intl.NumberFormat("en-GB", { maximumFractionDigits: 0 });

const INTRODUCTION = `<h1 id="top">Function reference</h1>
<p>Each function has a sample formula to paste into a cell, and the result that it gives, rounded for display. The formulas are in English notation. If your Excel separates arguments with semicolons, insert them from the pane's Functions tab instead.</p>
<ul>
<li>Rates are decimals, compounded annually, and time is in years. Text such as 2,3%, 23 bp or 10Y is understood. A date in a result is Excel's number for that day.</li>
<li>Arguments in [brackets] can be left out. An empty cell or 0 there means the default.</li>
<li>A function that returns one value also takes a range for any single value, and spills its results.</li>
<li>Bad input gives #VALUE!. Select the cell to read the message, which names the argument and the cause.</li>
</ul>`;

/** `guides` are the pages of the manual to which an entry may link. */
export function referencePage(functions, guides) {
  const families = [...new Set(functions.map(({ family }) => family))].map((heading) => ({
    heading,
    anchor: heading.toLowerCase().replaceAll(" ", "-"),
    members: functions.filter(({ family }) => family === heading),
  }));
  const index = families.map(
    ({ heading, members }) =>
      `<dt>${heading}</dt><dd>${members.map(({ id }) => `<a href="#${id}">${id}</a>`).join(" ")}</dd>`,
  );
  const entries = families.flatMap(({ heading, anchor, members }) => [
    `<h2 id="${anchor}">${heading}</h2>`,
    ...entriesOf(members, guides),
  ]);
  return {
    address: "reference.html",
    title: "Function reference",
    html: [INTRODUCTION, `<dl class="functions">${index.join("\n")}</dl>`, ...entries].join("\n"),
    outline: families,
    sections: functions.map(({ id, description, parameters }) => ({
      anchor: id,
      heading: id,
      text: `${description} ${textOf(parameters.map(argument).join(""))}`,
    })),
  };
}

const shown = ({ name, optional, repeating }) => (repeating ? `${name}…` : optional ? `[${name}]` : name);

function entry({ id, description, parameters, samples }, pages) {
  const links = pages.map(({ address, title }) => `<a href="${address}">${escaped(title)}</a>`);
  return `<section id="${id}">
<h3>${id}</h3>
<p>${escaped(description)}${links.length ? ` See ${links.join(" and ")}.` : ""}</p>
<p><code>=${id}(${parameters.map(shown).join(", ")})</code></p>
<dl class="arguments">${parameters.map(argument).join("\n")}</dl>
${samples.map(sample).join("\n")}
</section>`;
}

/** The pages that name the function most often. The page on auditing names others only as samples. */
function pagesNaming({ id }, guides) {
  const name = new RegExp(`\\b${id}\\b(?!">)`, "g");
  return guides
    .filter((page) => page.name !== "audit.md" || id.startsWith("AUDIT_"))
    .map((page) => ({ ...page, mentions: page.html.match(name)?.length ?? 0 }))
    .filter(({ mentions }) => mentions)
    .sort((a, b) => b.mentions - a.mentions)
    .slice(0, MOST_GUIDES);
}

/** A family is in order of topic, so a function that no page names takes the page of the one before it. */
function entriesOf(members, guides) {
  const naming = members.map((member) => pagesNaming(member, guides));
  const nearest = (at) =>
    naming
      .slice(0, at)
      .findLast((pages) => pages.length)
      ?.slice(0, 1) ?? [];
  return members.map((member, at) => entry(member, naming[at].length ? naming[at] : nearest(at)));
}

function argument(parameter) {
  const { description, layout, settings } = parameter;
  const more = (layout && columns(layout)) ?? (settings && labels(settings)) ?? "";
  return `<dt><code>${shown(parameter)}</code></dt><dd>${escaped(description)}${more}</dd>`;
}

function columns({ required, optional = [], aliases = {}, usualNames = {} }) {
  const otherNames = [...required, ...optional].flatMap((header) => {
    const names = [...(aliases[header] ?? []), ...(usualNames[header] ?? [])];
    return names.length ? `<li><b>${escaped(header)}</b>: ${escaped(names.join(", "))}</li>` : [];
  });
  return [
    nameList("As a table, it needs the columns", required),
    nameList(required.length ? "It may also have" : "As a table, it takes its columns from", optional),
    otherNames.length
      ? `<details><summary>Other names for these columns</summary><ul>${otherNames.join("")}</ul></details>`
      : "",
  ].join("");
}

function labels(settings) {
  const isRequired = (label) => settings[label].fallback === undefined;
  const all = Object.keys(settings);
  const optional = all.filter((label) => !isRequired(label));
  return nameList("Required labels", all.filter(isRequired)) + nameList("Optional labels", optional);
}

function nameList(title, names) {
  const items = names.map((name) => `<b>${escaped(name)}</b>`);
  return names.length ? `<p class="names">${title}: ${items.join(" ")}</p>` : "";
}

function sample({ formula, result }) {
  const isOneValue = result.length === 1 && result[0].length === 1;
  const outcome = isOneValue ? `<p>Result: <samp>${cellText(result[0][0])}</samp></p>` : resultTable(result);
  return `<pre><code>${escaped(formula)}</code></pre>\n${outcome}`;
}

function resultTable(grid) {
  const hasHeader = grid[0].every((value) => typeof value === "string");
  function row(values, at) {
    const tag = hasHeader && at === 0 ? "th" : "td";
    const align = (column) => (typeof grid[tag === "th" ? 1 : at]?.[column] === "number" ? ' align="right"' : "");
    return `<tr>${values.map((value, column) => `<${tag}${align(column)}>${cellText(value)}</${tag}>`).join("")}</tr>`;
  }
  const title = grid.length > MOST_ROWS ? `Result, the first ${MOST_ROWS} of ${grid.length} rows:` : "Result:";
  return `<p>${title}</p><div class="wide result" tabindex="0"><table>${grid.slice(0, MOST_ROWS).map(row).join("\n")}</table></div>`;
}

function cellText(value) {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "string") return escaped(value);
  return (Math.abs(value) >= 1e7 ? WHOLE : FIGURES).format(value);
}
