// The table that a job's form is to run on, and how its columns were understood.
import { useState } from "react";
import type { Job } from "../../src/batch/job";
import { suggestMapping } from "../../src/batch/mapping";
import type { Mapping } from "../../src/batch/mapping";
import { hasHeaders } from "../../src/cells/tables/headers";
import { InputError } from "../../src/core/errors";
import type { SourceTable } from "../../src/files/sourceTable";
import type { Task } from "../components/useTask";
import type { Workbook } from "../../src/sheets/workbook";
import { inWorker } from "./runInWorker";
import { readSource } from "./runs";
import type { RunSettings } from "./runs";

const ROWS_TO_PREVIEW = 60;

export interface ChosenInput extends Pick<RunSettings, "source" | "mapping" | "passOver"> {
  headers?: string[];
  /** Those of a file. */
  sheets: SourceTable[];
}

export interface JobInputState {
  input?: ChosenInput;
  /** Kept even if it cannot be read, so that its encoding can be named. */
  textFile?: { file: File; encoding?: string };
  take(source: RunSettings["source"], sheets?: SourceTable[]): Promise<void>;
  openFile(file: File, encoding?: string): void;
  changeColumns(change: { mapping?: Mapping; passOver?: string[] }): void;
}

export function useJobInput(workbook: Workbook, job: Job, task: Task): JobInputState {
  const { layout } = job;
  const [input, setInput] = useState<ChosenInput>();
  const [textFile, setTextFile] = useState<JobInputState["textFile"]>();

  async function take(source: RunSettings["source"], sheets: SourceTable[] = []): Promise<void> {
    const top = await readSource(workbook, source, undefined, ROWS_TO_PREVIEW);
    if (!("file" in source)) setTextFile(undefined);
    const asksForColumns = layout && !job.readsAsItStands?.(top.grid);
    setInput({ source, sheets, ...(asksForColumns && suggestMapping(top, layout)) });
  }

  const openFile = (file: File, encoding?: string): void =>
    task.start(async (stage) => {
      setInput(undefined);
      setTextFile(/\.xls\w?$/i.test(file.name) ? undefined : { file, encoding });
      const content = { name: file.name, blob: file, encoding };
      const { tables, notes } = await inWorker("read", content, stage("Reading the file"));
      if (!tables.length) throw new InputError(`${file.name} is empty.`);
      const loaded = tables.find((table) => layout && hasHeaders(table, layout)) ?? tables[0];
      await take({ file: file.name, loaded, notes }, tables);
      return notes.length ? { intent: "info", text: notes.join(" ") } : undefined;
    });

  return { input, textFile, take, openFile, changeColumns: (change) => setInput(input && { ...input, ...change }) };
}
