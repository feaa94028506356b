// The function reference, reference.html, from the same metadata that Excel reads.
const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function entry({ id, description, parameters }, { formulas }) {
  const shown = ({ name, optional, repeating }) => (repeating ? `${name}…` : optional ? `[${name}]` : name);
  const rows = parameters.map(
    (parameter) =>
      `<tr><th scope="row"><code>${shown(parameter)}</code></th><td>${escaped(parameter.description)}</td></tr>`,
  );
  return `<section id="${id}">
<h3>${id}</h3>
<p><code>=${id}(${parameters.map(shown).join(", ")})</code></p>
<p>${escaped(description)}</p>
<table>${rows.join("\n")}</table>
${formulas.map((formula) => `<pre>${escaped(formula)}</pre>`).join("\n")}
</section>`;
}

export function referencePage(template, { functions }, help) {
  const families = [...new Set(functions.map(({ id }) => help[id].family))].map((family) => ({
    family,
    members: functions.filter(({ id }) => help[id].family === family),
  }));
  const contents = families.map(
    ({ family, members }) =>
      `<h2>${family}</h2>\n<p>${members.map(({ id }) => `<a href="#${id}">${id}</a>`).join(" ")}</p>`,
  );
  const entries = families.map(
    ({ family, members }) =>
      `<h2>${family}</h2>\n${members.map((member) => entry(member, help[member.id])).join("\n")}`,
  );
  return template
    .replace("<!-- contents -->", () => contents.join("\n"))
    .replace("<!-- functions -->", () => entries.join("\n"));
}
