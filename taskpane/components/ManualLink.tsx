import { Link } from "../fluent";
import type { ReactElement } from "react";

interface ManualLinkProps {
  /** As `manual.ts` names it. */
  page: string;
  /** For a screen reader, where several links have the same text. */
  label?: string;
  children: string;
}

/** Opens a page of the manual in the browser, so that the pane stays as it is. */
export function ManualLink({ page, label, children }: ManualLinkProps): ReactElement {
  return (
    <Link className="manual" href={`manual/${page}.html`} target="_blank" aria-label={label}>
      {children}
    </Link>
  );
}
