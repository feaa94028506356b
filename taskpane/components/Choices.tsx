import type { ReactElement } from "react";
import { ManualLink } from "./ManualLink";

export interface Choice {
  title: string;
  text: string;
  /** The page of the manual that explains it. */
  page?: string;
  choose(): void;
}

/** Buttons with a title and a line of text each. */
export function Choices({ choices }: { choices: readonly Choice[] }): ReactElement {
  return (
    <ul className="choices">
      {choices.map(({ title, text, page, choose }) => (
        <li key={title} className={page && "explained"}>
          <button type="button" onClick={choose}>
            <strong>{title}</strong>
            <span className="quiet">{text}</span>
          </button>
          {page && (
            <ManualLink page={page} label={`In the manual: ${title}`}>
              In the manual
            </ManualLink>
          )}
        </li>
      ))}
    </ul>
  );
}
