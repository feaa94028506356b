// The two ways to come by a mapping that exists: on a sheet, or in a file.
import type { ReactElement } from "react";
import type { Grid } from "../../src/cells/cell";
import type { Task } from "../components/useTask";
import { Field, Select } from "../fluent";
import { FileButton } from "./FileButton";
import { contentOf, TABLE_FILES } from "./pickedFile";
import { inWorker } from "./runInWorker";

interface MappingSelectProps {
  /** The sheets that may be mappings, and the one that is chosen, or "". */
  sheets: readonly string[];
  chosen: string;
  hint?: string;
  onChoose(sheet: string): void;
}

export function MappingSelect({ sheets, chosen, hint, onChoose }: MappingSelectProps): ReactElement {
  return (
    <Field label="Mapping" hint={hint}>
      <Select value={chosen} onChange={(_, { value }) => onChoose(value)}>
        <option value="">None</option>
        {[...new Set(chosen ? [...sheets, chosen] : sheets)].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </Select>
    </Field>
  );
}

interface OpenMappingProps {
  task: Task;
  /** Puts the file's lines on a sheet, and returns what to tell the user. */
  keep(grid: Grid): Promise<string>;
}

export function OpenMapping({ task, keep }: OpenMappingProps): ReactElement {
  const open = (file: File): void =>
    task.start(async (stage) => {
      const content = { ...(await contentOf(file)), sheet: "Mapping" };
      return keep((await inWorker("table", content, stage("Reading the file"))).grid);
    });
  return <FileButton small label="Open a mapping…" accept={TABLE_FILES} onChoose={([file]) => open(file)} />;
}
