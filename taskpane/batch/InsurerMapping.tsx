import type { ReactElement } from "react";
import { openBook } from "../../jobs/input";
import { SOLVENCY_JOB } from "../../jobs/solvency";
import { draftedSheets, draftOf } from "../../src/batch/draftMapping";
import type { Grid } from "../../src/cells/cell";
import { InputError } from "../../src/core/errors";
import type { FileContent } from "../../src/files/readFile";
import type { Workbook } from "../../src/sheets/workbook";
import type { Task } from "../components/useTask";
import { Button } from "../fluent";
import { bookOf } from "./insurerRuns";
import { MappingSelect, OpenMapping } from "./MappingChoice";
import { mappingSheet } from "./mappingSheet";

interface InsurerMappingProps {
  workbook: Workbook;
  task: Task;
  /** The insurer's files, if it is not the open workbook. */
  insurer: FileContent[];
  /** The sheets that may be mappings, and the one that is chosen. */
  sheets: readonly string[];
  chosen: string;
  onChoose(sheet: string): void;
}

/** One mapping serves all of an insurer's tables, in both quarters. It is kept on a sheet. */
export function InsurerMapping({
  workbook,
  task,
  insurer,
  sheets,
  chosen,
  onChoose,
}: InsurerMappingProps): ReactElement {
  async function keep(grid: Grid): Promise<string> {
    const name = await workbook.addSheet(mappingSheet(SOLVENCY_JOB, grid));
    onChoose(name);
    return `The mapping is on “${name}”. Check its lines: each run reads it from there.`;
  }
  const draft = (): void =>
    task.start(async (stage) => {
      const tables = draftedSheets(SOLVENCY_JOB, openBook(await bookOf(workbook, insurer, stage)));
      if (!tables.length)
        throw new InputError("There is no table to map. Name your sheets assets, liabilities and so on.");
      return keep(draftOf(SOLVENCY_JOB, tables));
    });
  return (
    <details className="folded">
      <summary>Your own headers and codes{chosen && `: ${chosen}`}</summary>
      <div className="stack">
        <MappingSelect
          sheets={sheets}
          chosen={chosen}
          onChoose={onChoose}
          hint="A sheet that says what each of your columns is. It serves both quarters."
        />
        <div className="row">
          <Button size="small" onClick={draft}>
            Draft a mapping
          </Button>
          <OpenMapping task={task} keep={keep} />
        </div>
      </div>
    </details>
  );
}
