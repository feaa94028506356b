import { useEffect, useState } from "react";
import type { ReactElement } from "react";
import type { Job } from "../../src/batch/job";
import type { Grid } from "../../src/cells/cell";
import type { Workbook } from "../../src/sheets/workbook";
import type { Task } from "../components/useTask";
import { Button } from "../fluent";
import { fullMappingOf } from "./columnLines";
import { ColumnMap } from "./ColumnMap";
import { MappingSelect, OpenMapping } from "./MappingChoice";
import { MappingLines } from "./MappingLines";
import { mappingSheet, mappingSheets } from "./mappingSheet";
import type { ChosenInput, JobInputState } from "./useJobInput";

interface ColumnsFormProps {
  workbook: Workbook;
  job: Job;
  task: Task;
  input: ChosenInput;
  onChange: JobInputState["changeColumns"];
}

/** What the input's columns are: said here, or by a mapping on a sheet, which this form can write. */
export function ColumnsForm({ workbook, job, task, input, onChange }: ColumnsFormProps): ReactElement {
  const { top, lines, sheet } = input;
  const [sheets, setSheets] = useState<string[]>([]);
  useEffect(() => {
    void mappingSheets(workbook).then(setSheets, () => setSheets([]));
  }, [workbook, top, sheet]);

  async function keep(grid: Grid): Promise<string> {
    const name = await workbook.addSheet(mappingSheet(job, grid));
    onChange({ sheet: name });
    return `The mapping is on “${name}”. Each run reads it from there.`;
  }

  return (
    <>
      {(sheets.length > 0 || sheet) && (
        <MappingSelect
          sheets={sheets}
          chosen={sheet ?? ""}
          onChoose={(name) => onChange({ sheet: name || undefined })}
        />
      )}
      {sheet && <MappingLines workbook={workbook} sheet={sheet} job={job} top={top} />}
      {!sheet && job.layout && lines && (
        <ColumnMap
          key={lines.map(({ header }) => header).join()}
          layout={job.layout}
          lines={lines}
          onChange={(changed) => onChange({ lines: changed, isEdited: true })}
        />
      )}
      {!sheet && (
        <div className="row">
          {lines && (
            <Button size="small" onClick={() => task.start(() => keep(fullMappingOf(lines, job, top)))}>
              Keep as a mapping
            </Button>
          )}
          <OpenMapping task={task} keep={keep} />
          {lines && (
            <p className="quiet">A mapping is a sheet that serves next quarter too, and can translate codes.</p>
          )}
        </div>
      )}
    </>
  );
}
