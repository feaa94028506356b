// The column form as data: a line for each of the input's headers, which together are a mapping.
import { draftOf } from "../../src/batch/draftMapping";
import type { Job } from "../../src/batch/job";
import { MAIN_INPUT } from "../../src/batch/jobMapping";
import { isDateText } from "../../src/cells/dateText";
import { namingOf } from "../../src/cells/tables/layout";
import { MAPPING_HEADERS } from "../../src/cells/tables/mapping/mapping";
import type { Value } from "../../src/core/steps";
import type { SourceTable } from "../../src/files/sourceTable";

export interface ColumnLine {
  header: string;
  /** One of ours; # for none; "" until the user has decided. */
  column: string;
  /** As it is typed. */
  scale: string;
  /** Some of its values. */
  note: string;
}

/** Columns that take our words, for which an export is likely to have codes of its own. */
const CODED = ["Type", "Sector", "Run", "Model"];

function draftRows(job: Job, top: SourceTable, values?: string[]): Value[][] {
  return draftOf(job, [{ table: MAIN_INPUT, source: { ...top, streamed: undefined } }], values).slice(1);
}

/** Our guesses, from the first rows of the input. A close may have a column for each date of payment. */
export function guessedLines(job: Job, top: SourceTable): ColumnLine[] {
  return draftRows(job, top)
    .map((row) => row.map(String))
    .filter(([header]) => header)
    .map(([header, guess, scale, ...rest]) => ({
      header,
      column: guess || (isDateText(header) ? header : ""),
      scale,
      note: rest.at(-1) ?? "",
    }));
}

export function undecidedIn(lines: readonly ColumnLine[]): string[] {
  return lines.filter(({ column }) => !column).map(({ header }) => header);
}

/** Whether the guesses are complete, and say more than the job would see for itself: a scale, or a mistyped header. */
export function addsToJob(lines: readonly ColumnLine[], { layout }: Job): boolean {
  const isMistyped = ({ header, column }: ColumnLine): boolean =>
    column !== "#" && column !== header && layout !== undefined && !namingOf(header, layout);
  return !undecidedIn(lines).length && lines.some((line) => line.scale || isMistyped(line));
}

function cellsOf({ header, column, scale }: ColumnLine): Value[] {
  const isPlainNumber = /^-?\d+$|^-?0\.\d+$/.test(scale.trim());
  return [header, column, isPlainNumber ? Number(scale) : scale.trim()];
}

/** The mapping that a run takes from the form. */
export function mappingOf(lines: readonly ColumnLine[]): Value[][] {
  return [["Header", "Column", "Scale"], ...lines.map(cellsOf)];
}

/** The same for a sheet: with notes, and with a line for each code, whose meaning the user can fill in. */
export function fullMappingOf(lines: readonly ColumnLine[], job: Job, top: SourceTable): Value[][] {
  const coded = lines.filter(({ column }) => CODED.includes(column)).map(({ header }) => header);
  const valueRows = draftRows(job, top, coded).filter(([, , , value]) => value !== "");
  const rows = lines.flatMap((line) => [
    [...cellsOf(line), "", "", "", "", line.note],
    ...valueRows.filter(([header]) => header === line.header),
  ]);
  return [[...MAPPING_HEADERS, "# Note"], ...rows];
}
