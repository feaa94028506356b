// What the figures rest on: the job's policies, the values and inputs that it could not confirm, and the record of the run.
import type { Value } from "../../../src/core/steps";
import type { SheetPlan } from "../../../src/sheets/plan";
import { textWidth } from "../../../src/sheets/textWidth";
import type { QuarterEnd } from "../quarterEnd";
import { ReturnSheet } from "./returnSheet";

export type RunRecord = readonly (readonly [label: string, value: Value])[];

/** By the label of the record's lines. Its warnings are on the first page. */
const SECTIONS = {
  Policy: ["Policies", "Where the law leaves a choice, or the job must estimate, it has done as follows."],
  Unconfirmed: ["Unconfirmed values", "These were used, but could not be checked against the published law."],
  Assumed: ["Assumptions about the inputs", "The inputs did not say, so the job has assumed the following."],
};
/** In pixels. */
const LABEL_WIDTH = 280;
const VALUE_WIDTH = 620;

export function linesOf(record: RunRecord, label: string): string[] {
  return record.filter(([each]) => each === label).map(([, text]) => String(text));
}

export function basisSheet(run: QuarterEnd, record: RunRecord): SheetPlan {
  const subtitle = "The standard formula, for one insurer, without a matching adjustment or transitional measures.";
  const sheet = new ReturnSheet(run, "Basis", "What the figures rest on", subtitle);
  sheet.widen(0, LABEL_WIDTH);
  sheet.widen(1, VALUE_WIDTH);
  for (const [label, [heading, introduction]] of Object.entries(SECTIONS)) {
    const lines = linesOf(record, label);
    sheet.heading(heading);
    sheet.note(lines.length ? introduction : "There are none.");
    for (const [at, line] of lines.entries())
      sheet.paragraph(sheet.row++, `${at + 1}. ${line.replace(/^regime: /, "")}`);
    sheet.row++;
  }
  sheet.heading("Record of the run");
  for (const [label, value] of record.filter(([each]) => each !== "Warning" && !(each in SECTIONS))) {
    // A long file name has no space at which to wrap.
    if (textWidth(label) > 1.5 * LABEL_WIDTH) sheet.put(sheet.row++, 0, label);
    else sheet.longLabel(sheet.row, 0, label, LABEL_WIDTH);
    if (typeof value === "string") sheet.paragraph(sheet.row++, value, "left", 1);
    else sheet.put(sheet.row++, 1, value, "left");
  }
  return sheet.finish();
}
