import { Button } from "../fluent";
import type { ReactElement } from "react";
import type { Workbook } from "../../src/sheets/workbook";
import { inWorker } from "../batch/runInWorker";
import type { FunctionHelp } from "../catalogue";
import { TaskStatus } from "../components/TaskStatus";
import { useTask } from "../components/useTask";

interface InstallationCheckProps {
  workbook: Workbook;
  catalogue: readonly FunctionHelp[];
}

export function InstallationCheck({ workbook, catalogue }: InstallationCheckProps): ReactElement {
  const task = useTask();
  const check = (): void =>
    task.start(async (stage) => {
      stage("Loading the check");
      const { checkInstallation, partsFor } = await import("./checkInstallation");
      return checkInstallation(workbook, partsFor(catalogue, inWorker), stage);
    });
  return (
    <section className="stack">
      <h2>Does Provisio work here?</h2>
      <p className="quiet">
        The check tries every function on temporary sheets, and leaves one dated sheet with the verdicts. Do not type
        while it runs. Your sheets stay as they are, but earlier edits can no longer be undone. Nothing is sent
        anywhere.
      </p>
      <div>
        <Button onClick={check}>Check this installation</Button>
      </div>
      <TaskStatus task={task} />
    </section>
  );
}
