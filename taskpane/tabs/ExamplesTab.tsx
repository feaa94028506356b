import { Button } from "../fluent";
import { useState } from "react";
import type { ReactElement } from "react";
import { examplesFor, EXAMPLES_BY_SUBJECT } from "../../examples";
import type { Example } from "../../examples/kit/example";
import { exampleSheet } from "../../examples/kit/layout";
import { TASKS } from "../../examples/tasks";
import type { Task } from "../../examples/tasks";
import { Choices } from "../components/Choices";
import type { Choice } from "../components/Choices";
import { SearchableList } from "../components/SearchableList";
import { TaskStatus } from "../components/TaskStatus";
import { useTask } from "../components/useTask";
import { pageOfExample } from "../manual";
import type { Workbook } from "../../src/sheets/workbook";

interface ExamplesTabProps {
  workbook: Workbook;
  onJob(id: string): void;
}

export function ExamplesTab({ workbook, onJob }: ExamplesTabProps): ReactElement {
  const [chosen, setChosen] = useState<Task>();
  const adding = useTask();
  const choiceOf = (example: Example): Choice => ({
    title: example.title,
    text: example.summary,
    page: pageOfExample(example),
    choose: () =>
      adding.start(async (stage) => {
        const name = await workbook.addSheet(exampleSheet(example).plan, stage("Adding the sheet"));
        return `Added the sheet “${name}”.`;
      }),
  });
  const entries = Object.entries(EXAMPLES_BY_SUBJECT).flatMap(([group, examples]) =>
    examples.map((example) => ({ ...choiceOf(example), group, keywords: example.notes.join(" ") })),
  );
  const tasks = TASKS.map((task) => ({ title: task.title, text: task.summary, choose: () => setChosen(task) }));
  const jobOf = ({ job }: Task): Choice[] => (job ? [{ ...job, choose: () => onJob(job.id) }] : []);
  return (
    <div className="stack">
      {chosen ? (
        <>
          <div>
            <Button size="small" autoFocus onClick={() => setChosen(undefined)}>
              ‹ All tasks
            </Button>
          </div>
          <h2>{chosen.title}</h2>
          <ol className="howto">
            {chosen.steps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
          <Choices choices={[...jobOf(chosen), ...examplesFor(chosen).map(choiceOf)]} />
        </>
      ) : (
        <SearchableList label="Search examples" entries={entries} folded>
          <h2>Start from your task</h2>
          <Choices choices={tasks} />
          <h2>Or browse by subject</h2>
        </SearchableList>
      )}
      <TaskStatus task={adding} />
    </div>
  );
}
