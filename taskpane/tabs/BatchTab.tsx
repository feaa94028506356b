import { Button, Field, Select } from "../fluent";
import { useEffect, useState } from "react";
import type { ReactElement } from "react";
import { JOBS } from "../../jobs";
import { messageOf } from "../../src/core/errors";
import { EiopaImport } from "../batch/EiopaImport";
import { InsurerForm } from "../batch/InsurerForm";
import { JobForm } from "../batch/JobForm";
import { inWorker } from "../batch/runInWorker";
import { runInWorkbook } from "../batch/runs";
import type { RunSettings } from "../batch/runs";
import { changeSavedRuns, nameOfRun, savedRuns } from "../batch/savedRuns";
import { ManualLink } from "../components/ManualLink";
import { TaskStatus } from "../components/TaskStatus";
import { useTask } from "../components/useTask";
import { pageOfJob } from "../manual";
import type { Workbook } from "../../src/sheets/workbook";

interface BatchTabProps {
  workbook: Workbook;
  shown: boolean;
  /** The job that is chosen; by default the first. */
  id?: string;
  onJob(id: string): void;
}

export function BatchTab({ workbook, shown, id = JOBS[0].id, onJob }: BatchTabProps): ReactElement {
  const [saved, setSaved] = useState<RunSettings[] | string>([]);
  const task = useTask();
  const job = JOBS.find((each) => each.id === id);
  const change = (run: RunSettings, keep: boolean): void =>
    task.start(async () => setSaved(await changeSavedRuns(workbook, run, keep)));
  useEffect(() => {
    if (shown) void savedRuns(workbook).catch(messageOf).then(setSaved);
  }, [workbook, shown]);
  return (
    <div className="stack">
      <Field label="Job">
        <Select value={id} onChange={(_, { value }) => onJob(value)}>
          {JOBS.map((each) => (
            <option key={each.id} value={each.id}>
              {each.title}
            </option>
          ))}
          <option value="eiopa">Import EIOPA’s curves</option>
        </Select>
      </Field>
      <ManualLink page={pageOfJob(id)}>Read about this job</ManualLink>
      {job?.sheets && <InsurerForm workbook={workbook} task={task} />}
      {job && !job.sheets && (
        <JobForm key={id} workbook={workbook} job={job} task={task} onSave={(run) => change(run, true)} />
      )}
      {!job && <EiopaImport workbook={workbook} task={task} />}
      {saved.length > 0 && <h2>Saved runs</h2>}
      {typeof saved === "string" ? (
        <p>{saved}</p>
      ) : (
        saved.map((run, at) => (
          <div key={at} className="row">
            <Button size="small" onClick={() => task.start((stage) => runInWorkbook(workbook, run, inWorker, stage))}>
              Repeat {nameOfRun(run)}
            </Button>
            <Button
              size="small"
              appearance="subtle"
              aria-label={`Forget ${nameOfRun(run)}`}
              onClick={() => change(run, false)}
            >
              Forget
            </Button>
          </div>
        ))
      )}
      <TaskStatus task={task} />
    </div>
  );
}
