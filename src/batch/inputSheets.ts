// Which sheets of a workbook are a job's input.
import { chooseSheet } from "../files/readFile";
import type { OpenedFile } from "../files/readFile";
import type { SourceTable } from "../files/sourceTable";
import type { InputSheets, Job } from "./job";
import { JobMapping, MAIN_INPUT, mainSheetTest } from "./jobMapping";
import type { MappingTable } from "./jobMapping";

/** The sheet that is `wanted`, or else the one that fits, and those that the job reads with it. */
export function inputSheets(job: Job, file: OpenedFile, wanted?: string, mapping?: MappingTable): InputSheets {
  const one = (from: OpenedFile): SourceTable => chooseSheet(from, wanted, mainSheetTest(job, mapping));
  const alone = (table: SourceTable): InputSheets => ({ table, otherSheets: [], notes: file.notes });
  if (!job.sheetsToRead || file.sheets.size < 2) return alone(one(file));
  const named = wanted ? one(file) : undefined;
  if (named && !job.readsAsItStands?.(named.grid)) return alone(named);
  const sheets = [...file.sheets].map(([name, read]) => (name === named?.name ? named : read()));
  const chosen = (): SourceTable =>
    named ?? one({ ...file, sheets: new Map(sheets.map((sheet) => [sheet.name, () => sheet])) });
  const mapped = new JobMapping(job, mapping).has(MAIN_INPUT) ? chosen() : undefined;
  const together = job.sheetsToRead(sheets, named, mapped);
  return together ? { ...together, notes: [...file.notes, ...together.notes] } : alone(chosen());
}
