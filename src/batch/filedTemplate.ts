// A job's template in the layout of the supervisory returns: their tables, one below another.
import type { Cell } from "../cells/cell";
import { largest } from "../core/arrays";
import { InputError } from "../core/errors";
import { SheetBuilder } from "../sheets/builder";
import type { SheetPlan } from "../sheets/plan";
import type { Job } from "./job";

function tablesOf({ id, filedTemplate }: Job): [title: string, rows: Cell[][]][] {
  if (!filedTemplate) throw new InputError(`The job ${id} reads no supervisory return.`);
  return Object.entries(filedTemplate);
}

/** All of one width. */
export function filedTemplateRows(job: Job): Cell[][] {
  const rows = tablesOf(job).flatMap(([title, table]) => [[title], ...table]);
  const length = largest(rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length }, (_, at) => row[at] ?? null));
}

export function filedTemplateSheet(job: Job): SheetPlan {
  const sheet = new SheetBuilder(`${job.id} filed`);
  sheet.put(0, 0, "Illustrative rows: replace them with your own. Each table may also have a sheet to itself", "note");
  let top = 2;
  for (const [title, [labels, codes, ...rows]] of tablesOf(job)) {
    sheet.put(top, 0, title, "heading");
    for (const [left, label] of labels.entries()) {
      // Text keeps to the left only until the first column of numbers, which it would touch.
      const ofLabels = rows.every((row) => row.slice(0, left + 1).every((cell) => typeof cell !== "number"));
      sheet.header(top + 1, left, String(label), { ofLabels });
      sheet.header(top + 2, left, String(codes[left]), { ofLabels });
      if (!ofLabels) sheet.format({ top: top + 3, left, rows: rows.length, columns: 1 }, "right");
      for (const [at, row] of rows.entries()) {
        sheet.put(top + 3 + at, left, row[left], "input");
        sheet.fit(left, String(row[left] ?? ""));
      }
    }
    top += rows.length + 4;
  }
  return sheet.finish();
}
