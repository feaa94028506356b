// `provisio map`: a first mapping for a job's files, for the user to finish.
import type { Command } from "commander";
import { draftedSheets, draftOf } from "../src/batch/draftMapping";
import type { DraftedTable } from "../src/batch/draftMapping";
import type { Job } from "../src/batch/job";
import { MAIN_INPUT } from "../src/batch/jobMapping";
import { hasHeaders } from "../src/cells/tables/headers";
import { InputError } from "../src/core/errors";
import { listed, show } from "../src/core/text";
import { csvLine } from "../src/files/csv";
import { chooseSheet, sheetNamedOrOnly } from "../src/files/readFile";
import type { SourceTable } from "../src/files/sourceTable";
import { filesAt, open, openToStream } from "./files";
import { repeated } from "./run";

interface Flags {
  table?: string[];
  values?: string[];
  sheet?: string;
  encoding?: string;
}

/** Without it, Excel takes a UTF-8 file's accents for another encoding. */
const BYTE_ORDER_MARK = "\ufeff";

export function addMapCommand(program: Command): void {
  program
    .command("map")
    .summary("draft a mapping, which says what each column of your own export is")
    .description(
      "Prints a mapping as CSV, with a line for each header of the file and a guess where there is one. " +
        "Fill in the empty cells under Column, and give the result to a run as --mapping.",
    )
    .argument("<job>")
    .argument("[file]", "the job's input: a table, or a workbook or folder of them")
    .option("--values <header>", "add a line for each value under that header; may be repeated", repeated)
    .option("--table <name=file>", "add lines for another of the job's tables; may be repeated", repeated)
    .option("--sheet <name>", "the sheet of an .xlsx input")
    .option("--encoding <name>", "that of a text input, such as windows-1251")
    .action(printDraft);
}

function mainTables(job: Job, path: string, { sheet, encoding }: Flags): DraftedTable[] {
  const { layout } = job;
  const fits = layout && ((each: SourceTable) => hasHeaders(each, layout));
  return job.sheets
    ? draftedSheets(
        job,
        filesAt(path).map((file) => open(file, encoding)),
      )
    : [{ table: MAIN_INPUT, source: chooseSheet(openToStream(path, encoding), sheet, fits) }];
}

async function printDraft(id: string, path: string | undefined, flags: Flags): Promise<void> {
  const { jobNamed } = await import("../jobs");
  const { table = [], values, encoding } = flags;
  const job = jobNamed(id);
  if (!path && !table.length) throw new InputError("Name the job's input file, or give a --table.");
  const main = path ? mainTables(job, path, flags) : [];
  const others = table.map((pair): DraftedTable => {
    const [, name, file] = /^(.+?)=(.+)$/.exec(pair) ?? [];
    if (!file) throw new InputError(`--table: write ${show(pair)} as name=file.`);
    return { table: name, source: sheetNamedOrOnly(openToStream(file, encoding), name) };
  });
  for (const { source } of main.filter(({ source }) => job.readsAsItStands?.(source.grid)))
    console.error(`${source.name} is in a standard's layout, which the job reads as it stands. It needs no mapping.`);
  const draft = draftOf(job, [...main, ...others], values);
  const text = draft.map(csvLine).join("");
  process.stdout.write(/\P{ASCII}/u.test(text) && !process.stdout.isTTY ? BYTE_ORDER_MARK + text : text);
  const undecided = draft.filter(([header, column, , value]) => header && !column && value === "");
  const headers = undecided.map(([header]) => show(header));
  if (headers.length) console.error(`Under Column, say what each of these is, or enter #: ${listed(headers, "and")}.`);
  console.error(`Check the guesses, save the lines, and then: provisio run ${id} ${path ?? "…"} --mapping FILE`);
}
