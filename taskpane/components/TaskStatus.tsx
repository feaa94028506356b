import { Button, MessageBar, MessageBarBody, ProgressBar } from "../fluent";
import type { ReactElement } from "react";
import type { Task } from "./useTask";

export function TaskStatus({ task: { stage, notice, cancel } }: { task: Task }): ReactElement {
  return (
    <div className="status stack" role="status">
      {stage && (
        <>
          <ProgressBar value={stage.share} thickness="large" aria-label={stage.label} />
          <div className="row">
            <Button onClick={cancel}>Cancel</Button>
            {stage.label}…
          </div>
        </>
      )}
      {notice && (
        <MessageBar intent={notice.intent} layout="multiline">
          <MessageBarBody>
            <Lines text={notice.text} />
          </MessageBarBody>
        </MessageBar>
      )}
    </div>
  );
}

/** A message of several faults has a line for each, after a dash. */
function Lines({ text }: { text: string }): ReactElement {
  const [first, ...items] = text.split("\n- ");
  return (
    <>
      {first}
      {items.length > 0 && (
        <ul className="faults" tabIndex={0} aria-label={first}>
          {items.map((item) => (
            <li key={item}>{item}</li>
          ))}
        </ul>
      )}
    </>
  );
}
