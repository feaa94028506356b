import { Input } from "../fluent";
import { useState } from "react";
import type { ReactElement, ReactNode } from "react";
import { groupBy } from "../../src/core/arrays";
import { plain } from "../../src/core/text";
import { Choices } from "./Choices";
import type { Choice } from "./Choices";

export interface Entry extends Choice {
  group: string;
  /** Searched, but not shown. */
  keywords?: string;
}

interface SearchableListProps {
  label: string;
  entries: readonly Entry[];
  /** Until something is searched for, each group is folded away, and `children` stand above them. */
  folded?: boolean;
  children?: ReactNode;
}

/** Entries under their groups' headings, narrowed to those that have every word searched for. Titles that do come first. */
export function SearchableList({ label, entries, folded, children }: SearchableListProps): ReactElement {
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
      {!query && children}
      {[...groupBy(found, ({ group }) => group)].map(([heading, choices]) =>
        folded && !query ? (
          <details key={heading} className="folded">
            <summary>
              {heading} <span className="quiet">{choices.length}</span>
            </summary>
            <Choices choices={choices} />
          </details>
        ) : (
          <section key={heading} className="stack">
            <h2>{heading}</h2>
            <Choices choices={choices} />
          </section>
        ),
      )}
    </>
  );
}
