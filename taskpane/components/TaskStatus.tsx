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
          <MessageBarBody>{notice.text}</MessageBarBody>
        </MessageBar>
      )}
    </div>
  );
}
