// `provisio template`: a job's sample input, for the user to overwrite.
import { existsSync } from "node:fs";
import type { Command } from "commander";
import { filedTemplateRows } from "../src/batch/filedTemplate";
import type { Job } from "../src/batch/job";
import type { Cell } from "../src/cells/cell";
import { isoDate } from "../src/core/dates";
import { InputError } from "../src/core/errors";
import type { Value } from "../src/core/steps";
import { listed, plain, show } from "../src/core/text";
import { csvLine } from "../src/files/csv";
import { FORMATS } from "../src/sheets/looks";
import { refuseBadOutput } from "./output";
import { flagFor } from "./run";

interface Flags {
  filed?: boolean;
  kind?: string;
  out?: string;
}

export function addTemplateCommand(program: Command): void {
  program
    .command("template")
    .description("print a job's sample input as CSV; for solvency, write a whole insurer as a workbook")
    .argument("<job>")
    .option("--filed", "in the layout of the supervisory returns")
    .option("--kind <name>", "for solvency: life, which is the default, or non-life")
    .option("--out <file>", "for solvency: the .xlsx file to write, which must be new")
    .action(async (id: string, flags: Flags) => {
      const { jobNamed } = await import("../jobs");
      const job = jobNamed(id);
      if (job.sheets && !flags.filed) await writeInsurer(flags);
      else printTemplate(job, flags);
      const samples = job.parameters.flatMap(({ name, sample }) => (sample ? ` ${flagFor(name)} '${sample}'` : []));
      console.error(`To run it: provisio run ${id} ${flags.out ?? "FILE"}${samples.join("")}`);
    });
}

function printTemplate(job: Job, { filed, kind, out }: Flags): void {
  const rows = filed ? filedTemplateRows(job) : job.template;
  if (kind ?? out)
    throw new InputError(`The job ${job.id} has one template, which is printed. To keep it, add > FILE.csv instead.`);
  for (const row of rows) process.stdout.write(csvLine(withDatesAsText(row, rows[0], job.formats)));
}

async function writeInsurer({ kind, out }: Flags): Promise<void> {
  const { INSURER_TEMPLATES } = await import("../jobs/solvency/template");
  const kinds = Object.keys(INSURER_TEMPLATES);
  const chosen = kinds.find((each) => plain(each) === plain(kind ?? kinds[0]));
  if (!chosen) throw new InputError(`--kind: ${show(kind ?? "")} is not known. Use ${listed(kinds)}.`);
  if (!out)
    throw new InputError(
      `This template is a workbook, so name its file: provisio template solvency --out insurer.xlsx. Add --kind non-life for a non-life insurer.`,
    );
  refuseBadOutput(out, [".xlsx"]);
  // A template is there to be filled in, so the file of that name may hold days of work.
  if (existsSync(out)) throw new InputError(`--out: ${out} exists already. Choose another name, or delete it first.`);
  const { writeXlsx } = await import("./xlsx");
  await writeXlsx(
    out,
    INSURER_TEMPLATES[chosen]().map((plan) => ({ plan })),
  );
  console.error(`Wrote ${out}, an invented ${chosen} insurer. Its first sheet says how to make it your own.`);
}

/** A sheet shows a date by its format; a CSV file has none. */
function withDatesAsText(row: readonly Cell[], headers: readonly Cell[], formats: Job["formats"]): Value[] {
  return row.map((cell, at) => {
    if (typeof cell !== "number") return String(cell ?? "");
    const isDate = formats?.[String(headers[at])] === FORMATS.date;
    return isDate ? isoDate(cell) : cell;
  });
}
