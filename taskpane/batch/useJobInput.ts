// The table that a job's form is to run on, and how its columns were understood.
import { useState } from "react";
import type { Job } from "../../src/batch/job";
import { knownBySize } from "../../src/batch/repeatedFiles";
import { hasHeaders } from "../../src/cells/tables/headers";
import { InputError } from "../../src/core/errors";
import type { SourceTable } from "../../src/files/sourceTable";
import type { Stage, Task } from "../components/useTask";
import type { Workbook } from "../../src/sheets/workbook";
import { addsToJob, guessedLines, mappingOf } from "./columnLines";
import type { ColumnLine } from "./columnLines";
import { fittingSheet } from "./mappingSheet";
import { inWorker } from "./runInWorker";
import { readSource, ROWS_TO_PREVIEW } from "./runs";
import type { RunSettings } from "./runs";

interface Columns {
  /** The column form. A job that takes any columns, or reads this table by rules of its own, has none. */
  lines?: ColumnLine[];
  isEdited?: boolean;
  /** The sheet of a mapping that stands in place of the form. */
  sheet?: string;
}

interface Read {
  tables: SourceTable[];
  notes: string[];
}

export interface ChosenInput extends Columns {
  source: RunSettings["source"];
  /** Its first rows. */
  top: SourceTable;
  /** Those of a file. */
  sheets: SourceTable[];
}

export interface JobInputState {
  input?: ChosenInput;
  /** Kept even if it cannot be read, so that its encoding can be named. */
  textFile?: { files: File[]; encoding?: string };
  take(source: RunSettings["source"], sheets?: SourceTable[]): Promise<void>;
  openFiles(files: File[], encoding?: string): void;
  changeColumns(change: Columns): void;
}

export function useJobInput(workbook: Workbook, job: Job, task: Task): JobInputState {
  const { layout } = job;
  const [input, setInput] = useState<ChosenInput>();
  const [textFile, setTextFile] = useState<JobInputState["textFile"]>();

  async function take(source: RunSettings["source"], sheets: SourceTable[] = []): Promise<void> {
    const top = await readSource(workbook, source, undefined, ROWS_TO_PREVIEW);
    if (!("file" in source)) setTextFile(undefined);
    const asksForColumns = layout && !job.readsAsItStands?.(top.grid);
    const lines = asksForColumns ? guessedLines(job, top) : undefined;
    setInput({ source, sheets, top, lines, sheet: await fittingSheet(workbook, job, top) });
  }

  async function read(file: File, encoding: string | undefined, stage: Stage): Promise<Read> {
    const content = { name: file.name, blob: file, encoding };
    const { tables, notes } = await inWorker("read", content, stage("Reading the file"));
    if (!tables.length) throw new InputError(`${file.name} is empty.`);
    return { tables, notes };
  }

  /** The column form and the choice of a sheet are for the first file. Each other must have one sheet that fits. */
  async function readFurther(file: File, encoding: string | undefined, stage: Stage): Promise<Read> {
    const { tables, notes } = await read(file, encoding, stage);
    const fitting = tables.filter((table) => tables.length === 1 || (layout && hasHeaders(table, layout)));
    if (fitting.length !== 1)
      throw new InputError(
        `${file.name} has several sheets that may be meant. Save the one to read as a file of its own.`,
      );
    return { tables: [{ ...fitting[0], name: file.name }], notes: notes.map((note) => `${file.name}: ${note}`) };
  }

  const openFiles = (files: File[], encoding?: string): void =>
    task.start(async (stage) => {
      setInput(undefined);
      setTextFile(files.every(({ name }) => /\.xls\w?$/i.test(name)) ? undefined : { files, encoding });
      const [file, ...others] = files;
      const { tables, notes } = await read(file, encoding, stage);
      const further: SourceTable[] = [];
      for (const other of others) {
        const own = await readFurther(other, encoding, stage);
        further.push(...own.tables);
        notes.push(...own.notes);
      }
      const together = job.sheetsToRead?.(tables);
      const loaded = together?.table ?? tables.find((table) => layout && hasHeaders(table, layout)) ?? tables[0];
      const picked = job.severalInputs ? files.map(({ name, size }) => knownBySize(name, size)) : [];
      await take({ file: file.name, loaded, notes, together, further, picked }, tables);
      return notes.length ? { intent: "info", text: notes.join(" ") } : undefined;
    });

  return { input, textFile, take, openFiles, changeColumns: (change) => setInput(input && { ...input, ...change }) };
}

/** A form that the user has not touched leaves the reading to the job, which warns of what it passes over. */
export function mappingFor({ sheet, lines, isEdited }: ChosenInput, job: Job): RunSettings["mappingFrom"] {
  if (sheet) return { sheet };
  return lines && (isEdited || addsToJob(lines, job)) ? { grid: mappingOf(lines) } : undefined;
}
