/** An element of index.html. */
export function element<Kind extends HTMLElement>(id: string): Kind {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found as Kind;
}

export function showStatus(text: string, isProblem = false): void {
  Object.assign(element("status"), { textContent: text, className: isProblem ? "problem" : "" });
}

/** They stay above the sheet until they are dismissed, where the status is soon replaced. */
export function showNotices(texts: readonly string[], action?: { label: string; run: () => void }): void {
  const paragraphs = texts.map((textContent) => Object.assign(document.createElement("p"), { textContent }));
  element("notice-texts").replaceChildren(...paragraphs);
  Object.assign(element("notice-action"), { hidden: !action, textContent: action?.label, onclick: action?.run });
  element("notices").hidden = !texts.length;
}

export function loadScript(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error(`${src} could not be loaded.`));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}
