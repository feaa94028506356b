import type { ReactElement } from "react";
import { EXAMPLES_BY_SUBJECT } from "../../examples";
import type { Example } from "../../examples/kit/example";
import { exampleSheet } from "../../examples/kit/layout";
import { SearchableList } from "../components/SearchableList";
import { TaskStatus } from "../components/TaskStatus";
import { useTask } from "../components/useTask";
import type { Workbook } from "../workbook";

export function ExamplesTab({ workbook }: { workbook: Workbook }): ReactElement {
  const task = useTask();
  const insert = (example: Example): void =>
    task.start(
      async (stage) =>
        `Added the sheet “${await workbook.addSheet(exampleSheet(example).plan, stage("Adding the sheet"))}”.`,
    );
  const entries = Object.entries(EXAMPLES_BY_SUBJECT).flatMap(([group, examples]) =>
    examples.map((example) => ({
      group,
      title: example.title,
      text: example.summary,
      keywords: example.notes.join(" "),
      choose: () => insert(example),
    })),
  );
  return (
    <div className="stack">
      <p>Choose an example to add it as a live sheet.</p>
      <SearchableList label="Search examples" entries={entries} />
      <TaskStatus task={task} />
    </div>
  );
}
