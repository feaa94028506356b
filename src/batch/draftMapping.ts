// A first mapping for the tables of one run.
import { GridCursor } from "../cells/tables/cursor";
import type { Cursor } from "../cells/tables/cursor";
import { isNote } from "../cells/tables/layout";
import { DRAFT_HEADERS, draftLines, draftedHeaders } from "../cells/tables/mapping/draft";
import { totalRowOf } from "../cells/tables/totalRow";
import { InputError } from "../core/errors";
import type { Value } from "../core/steps";
import { folded, listed, show } from "../core/text";
import { rowsOf } from "../files/csvReader/readCsv";
import { sheetsOfBook } from "../files/readFile";
import type { OpenedFile } from "../files/readFile";
import { toArgument } from "../files/sourceTable";
import type { SourceTable } from "../files/sourceTable";
import type { Job } from "./job";
import { MAIN_INPUT, tableCalled, tablesOf } from "./jobMapping";

export interface DraftedTable {
  /** One of the job's tables; "" for its main input. */
  table: string;
  source: SourceTable;
}

/** The sheets of a workbook or folder whose columns the job describes. A filed return or a TPT needs no mapping. */
export function draftedSheets(job: Job, book: readonly OpenedFile[]): DraftedTable[] {
  const described = sheetsOfBook(book).filter(([name]) => !isNote(name) && job.sheets?.[tableCalled(job, name) ?? ""]);
  return described
    .map(([name, read]) => ({ table: name, source: { ...read(), name } }))
    .filter(({ source }) => !job.readsAsItStands?.(source.grid));
}

/** A mapping with its header row. Under each header that `values` names, every value gets a line. */
export function draftOf(job: Job, tables: readonly DraftedTable[], values: readonly string[] = []): Value[][] {
  const layouts = tablesOf(job);
  const headers = new Set<string>();
  const lines = tables.flatMap(({ table, source }) => {
    const name = tableCalled(job, table);
    if (name === undefined) {
      const others = [...layouts.keys()].filter((each) => each !== MAIN_INPUT);
      throw new InputError(`The job has no table ${show(table)}.${others.length ? ` Use ${listed(others)}.` : ""}`);
    }
    // A job that takes any columns keeps the user's headers. Any other has no guess for a table that it does not describe.
    const layout = layouts.get(name) ?? (job.layout && { required: [] });
    const { streamed } = source;
    const argument = toArgument(streamed ? source : { ...source, grid: source.grid.slice(0, totalRowOf(source.grid)) });
    const rows = (): Cursor => (streamed ? rowsOf(streamed) : new GridCursor(argument.grid));
    for (const header of draftedHeaders(argument, layout)) headers.add(folded(header));
    const drafted = draftLines(argument, layout, { table: job.sheets ? table : name, values, rows });
    // A column for one time of payment keeps its header. A line with a Value needs no Column.
    return drafted.map((line) =>
      !line[1] && line[3] === "" && job.isTime?.(String(line[0])) ? line.with(1, line[0]) : line,
    );
  });
  const absent = values.find((header) => !headers.has(folded(header)));
  if (absent) throw new InputError(`There is no column ${show(absent)}, whose values could be listed.`);
  return [[...DRAFT_HEADERS], ...lines];
}
