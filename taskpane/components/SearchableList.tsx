import { Input } from "@fluentui/react-components";
import { useState } from "react";
import type { ReactElement } from "react";
import { plain } from "../../src/core/text";

export interface Entry {
  group: string;
  title: string;
  text: string;
  /** Searched, but not shown. */
  keywords?: string;
  choose(): void;
}

/** Entries under their groups' headings, narrowed to those that have every word searched for. Titles that do come first. */
export function SearchableList({ label, entries }: { label: string; entries: readonly Entry[] }): ReactElement {
  const [query, setQuery] = useState("");
  const words = query.split(/\s+/).map(plain);
  const hasWords = (text: string): boolean => {
    const all = text.split(/\s+/).map(plain).join(" ");
    return words.every((word) => all.includes(word));
  };
  const found = entries
    .filter(({ group, title, text, keywords = "" }) => hasWords([group, title, text, keywords].join(" ")))
    .sort((a, b) => Number(hasWords(b.title)) - Number(hasWords(a.title)));
  return (
    <>
      <Input
        type="search"
        aria-label={label}
        placeholder={label}
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      {!found.length && <p role="status">Nothing matches “{query}”.</p>}
      {[...new Set(found.map(({ group }) => group))].map((heading) => (
        <section key={heading} className="stack">
          <h2>{heading}</h2>
          <ul className="choices">
            {found
              .filter(({ group }) => group === heading)
              .map(({ title, text, choose }) => (
                <li key={title}>
                  <button type="button" onClick={choose}>
                    <strong>{title}</strong>
                    <span className="quiet">{text}</span>
                  </button>
                </li>
              ))}
          </ul>
        </section>
      ))}
    </>
  );
}
