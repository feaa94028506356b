import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { CSM_TABLE } from "../../src/batch/csm";
import { csmTemplate, resultSheet } from "../../src/batch/resultSheets";
import { InputError } from "../../src/core/errors";
import { counted, listed } from "../../src/core/text";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetRange } from "../../src/sheets/plan";
import { runInWorker } from "../batch/runInWorker";
import { TaskStatus } from "../components/TaskStatus";
import { useTask } from "../components/useTask";
import type { Notice, Stage } from "../components/useTask";
import { overlap } from "../workbook";
import type { Workbook } from "../workbook";

export function BatchTab({ workbook }: { workbook: Workbook }): ReactElement {
  const task = useTask();
  return (
    <div className="stack">
      <h2>CSM roll-forward of many groups</h2>
      <p>
        Select a table with a row for each group and period, header included. One selected cell stands for its whole
        sheet.
      </p>
      <p>
        Columns: <b>{listed(CSM_TABLE.required, "and")}</b>; optionally {listed(CSM_TABLE.optional, "and")}. Opening is
        on a group’s first row.
      </p>
      <div className="row">
        <Button appearance="primary" onClick={() => task.start((stage) => runBatch(workbook, stage))}>
          Run on the selection
        </Button>
        <Button onClick={() => task.start(async () => `Added the sheet “${await workbook.addSheet(csmTemplate())}”.`)}>
          Insert a template
        </Button>
      </div>
      <TaskStatus task={task} />
    </div>
  );
}

async function runBatch(workbook: Workbook, stage: Stage): Promise<Notice> {
  const range = await selectedTable(workbook);
  const grid = await workbook.values(range, stage("Reading the table"));
  const result = await runInWorker({ name: range.sheet, grid, firstRow: range.top + 1 }, stage("Calculating"));
  const name = await workbook.addSheet(
    resultSheet("CSM roll-forward", rangeAddress(range), result),
    stage("Writing the results"),
  );
  const written = `${counted(result.rows.length, "row")} written to “${name}”.`;
  if (!result.rejected.length) return { intent: "success", text: written };
  return {
    intent: "warning",
    text: `${written} ${counted(result.rejected.length, "row")} rejected. ${result.rejected[0].cause}`,
  };
}

async function selectedTable(workbook: Workbook): Promise<SheetRange> {
  const selection = await workbook.selection();
  const used = await workbook.usedRange(selection.sheet);
  const range = selection.rows * selection.columns === 1 ? used : overlap(selection, used);
  if (!range) throw new InputError("The selection is empty. Select the table, with its header row.");
  return range;
}
