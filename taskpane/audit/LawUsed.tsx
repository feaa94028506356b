import { MessageBar, MessageBarBody, MessageBarTitle } from "../fluent";
import type { ReactElement } from "react";
import { counted } from "../../src/core/text";

const MOST_LISTED = 12;

/** The unconfirmed and the overridden values of the law that a result or a workbook used. */
export function LawUsed(props: Record<"unconfirmed" | "overrides", readonly string[]>): ReactElement {
  return (
    <>
      <Values title="Unconfirmed: check against the legal text" intent="warning" values={props.unconfirmed} />
      <Values title="Overridden" intent="info" values={props.overrides} />
    </>
  );
}

interface ValuesProps {
  title: string;
  intent: "warning" | "info";
  values: readonly string[];
}

function Values({ title, intent, values }: ValuesProps): ReactElement | null {
  if (!values.length) return null;
  const lines = values.map((value) => <div key={value}>• {value}</div>);
  const further = lines.slice(MOST_LISTED);
  return (
    <MessageBar intent={intent} layout="multiline">
      <MessageBarBody>
        <MessageBarTitle>{title}</MessageBarTitle>
        {lines.slice(0, MOST_LISTED)}
        {further.length > 0 && (
          <details>
            <summary>{counted(further.length, "further value")}</summary>
            {further}
          </details>
        )}
      </MessageBarBody>
    </MessageBar>
  );
}
