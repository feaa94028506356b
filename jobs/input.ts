// A request's tables and files, as a job is to see them: mapped, and without a last row of totals.
import type { Job, JobInput, JobParameter, StreamedTable } from "../src/batch/job";
import { JobMapping, MAIN_INPUT, mainSheetTest } from "../src/batch/jobMapping";
import type { MappedSource } from "../src/batch/jobMapping";
import { plainColumnsOf, withMapping } from "../src/batch/mapping";
import { RunNotes } from "../src/batch/runNotes";
import type { Argument } from "../src/cells/argument";
import { GridCursor } from "../src/cells/tables/cursor";
import type { Cursor } from "../src/cells/tables/cursor";
import { totalRowOf } from "../src/cells/tables/totalRow";
import { plain } from "../src/core/text";
import { BytesInMemory } from "../src/files/byteSource";
import { rowsOf } from "../src/files/csvReader/readCsv";
import { FIRST_ROWS, openFile, openStreamed, sheetNamedOrOnly, wholeTable } from "../src/files/readFile";
import type { FileSource, OpenedFile } from "../src/files/readFile";
import { toArgument } from "../src/files/sourceTable";
import type { SourceTable } from "../src/files/sourceTable";
import type { BookContent, RunRequest } from "./request";

/** A table that the job may take row by row: its main input, or one of those given for a parameter that `streams`. */
export interface Source {
  parameter?: JobParameter;
  table: SourceTable;
  /** What was assumed of its file. */
  notes: string[];
}

/** How much of a large file is read before the job starts. */
export function firstRowsFor({ readsOnce }: Job): number {
  return readsOnce ? FIRST_ROWS : Infinity;
}

export function filesOf({ parameters }: RunRequest, { name }: JobParameter): FileSource[] {
  const { files = [], sources = [] } = parameters[name]?.table ?? {};
  return [...sources, ...files.map(({ bytes, ...file }) => ({ ...file, source: new BytesInMemory(bytes) }))];
}

/** The main input comes first. */
export function sourcesOf(job: Job, request: RunRequest): Source[] {
  const sources: Source[] = [{ table: job.streams ? request.table : wholeTable(request.table), notes: [] }];
  for (const table of request.furtherTables ?? []) sources.push({ table, notes: [] });
  for (const parameter of job.parameters.filter(({ streams }) => streams)) {
    const cells = cellsOf(request, parameter.name);
    if (cells.grid.length) sources.push({ parameter, table: cells, notes: [] });
    for (const { name, source, encoding } of filesOf(request, parameter)) {
      const file = openStreamed(name, source, encoding, { firstRows: firstRowsFor(job) });
      const table = { ...sheetFor(file, parameter, job, request), name };
      sources.push({ parameter, table, notes: file.notes });
    }
  }
  return sources;
}

/** A workbook that was once the job's main input has no sheet with the parameter's name. */
function sheetFor(file: OpenedFile, parameter: JobParameter, job: Job, { mappingTable }: RunRequest): SourceTable {
  const name = parameter.sheet ?? parameter.name;
  const isNamed = [...file.sheets.keys()].some((sheet) => plain(sheet) === plain(name));
  if (isNamed || file.sheets.size < 2 || !job.severalInputs) return sheetNamedOrOnly(file, name);
  const isLikeMain = mainSheetTest(job, mappingTable);
  const fitting = [...file.sheets.values()].map((read) => read()).filter((sheet) => isLikeMain?.(sheet));
  return fitting.length === 1 ? fitting[0] : sheetNamedOrOnly(file, name);
}

export function cellsOf({ parameters, strict }: RunRequest, name: string): SourceTable {
  return { grid: [], ...parameters[name]?.table, name, strict };
}

export class RunInput {
  readonly notes: RunNotes;
  readonly mapping: JobMapping;
  /** One for each source. `totalRow` is that of a table that is not streamed. `mappedAs` is whose lines map it, if any. */
  readonly tables: (StreamedTable & { totalRow?: number; mappedAs?: string })[];

  constructor(
    private readonly job: Job,
    private readonly request: RunRequest,
    private readonly sources: readonly Source[],
  ) {
    this.notes = new RunNotes(request.strict);
    this.mapping = new JobMapping(job, request.mappingTable, this.notes.add);
    this.tables = sources.map((source) => this.tableOf(source));
  }

  forJob(report: JobInput["report"], write: JobInput["write"]): JobInput {
    const { job, request, sources, tables, mapping } = this;
    const forEach = <Content>(contentOf: (parameter: JobParameter) => Content): Record<string, Content> =>
      Object.fromEntries(job.parameters.map((parameter) => [parameter.name, contentOf(parameter)]));
    return {
      table: tables[0].table,
      rows: tables[0].rows,
      inputs: tables.filter((_, at) => !sources[at].parameter && sources[at].table.grid.length),
      book: openBook(request.book),
      otherSheets: (request.otherSheets ?? []).map((sheet) => ({ ...sheet, strict: request.strict })),
      parameters: forEach((parameter) => this.argumentOf(parameter)),
      files: forEach((parameter) => (parameter.streams ? [] : this.openedFiles(parameter.name))),
      tables: forEach((parameter) => tables.filter((_, at) => sources[at].parameter === parameter)),
      mapping,
      forSheets: request.forSheets === true,
      report,
      note: this.notes.add,
      write,
    };
  }

  private tableOf({ parameter, table: given }: Source): RunInput["tables"][number] {
    const { job, request } = this;
    const { layout } = parameter ?? job;
    const isRenamed = !parameter && given.grid.length > 0 && layout && (request.mapping || request.passOver);
    const renamed = isRenamed ? withMapping(given, layout, request.mapping ?? {}, request.passOver) : given;
    const mappedAs = this.linesFor(parameter, renamed);
    // A file that its table's lines do not fit is as strict as those that they do.
    const source = { ...renamed, strict: request.strict || this.mapping.has(parameter?.name ?? MAIN_INPUT) };
    const mapped: MappedSource = mappedAs === undefined ? source : this.mapping.apply(source, mappedAs);
    const { grid, streamed, overRows, namedColumns } = mapped;
    const totalRow = streamed || job.keepsTotalRow ? undefined : totalRowOf(grid);
    const table = toArgument({ ...mapped, grid: grid.slice(0, totalRow) }, this.notes.add);
    function rows(report?: JobInput["report"]): Cursor {
      if (!streamed) return new GridCursor(table.grid);
      const plainColumns = namedColumns ?? plainColumnsOf(table.grid, layout);
      const raw = rowsOf(streamed, {
        mark: table.decimalMark(),
        keepsTotalRow: job.keepsTotalRow,
        plainColumns,
        report,
      });
      return overRows?.(raw) ?? raw;
    }
    return { table, rows, totalRow, mappedAs };
  }

  /** Where several files stand for one table, each in its own layout, its lines are for those that have their headers. */
  private linesFor(parameter: JobParameter | undefined, table: SourceTable): string | undefined {
    const { mapping, sources } = this;
    const own = parameter?.name ?? MAIN_INPUT;
    if (!table.grid.length) return undefined;
    if (!mapping.has(own)) return parameter?.mappedLike?.find((other) => mapping.fits(table, other));
    const fitsAnother = sources.some((other) => other.parameter === parameter && mapping.fits(other.table, own));
    if (mapping.fits(table, own) || !fitsAnother) return own;
    mapping.noteUnmapped(table, own);
    return undefined;
  }

  private argumentOf({ name, streams }: JobParameter): Argument {
    const cells = streams ? { name, grid: [] } : cellsOf(this.request, name);
    return toArgument(cells.grid.length ? this.mapping.apply(cells, name) : cells, this.notes.add);
  }

  private openedFiles(parameter: string): OpenedFile[] {
    const { parameters, strict } = this.request;
    const files = openBook(parameters[parameter]?.table).map((file) => {
      const sheets = [...file.sheets].map(([sheet, read]) => [sheet, () => ({ ...read(), strict })] as const);
      return { ...file, sheets: new Map(sheets) };
    });
    return this.mapping.applyToFiles(files, parameter);
  }
}

export function openBook({ files = [], tables }: BookContent = {}): OpenedFile[] {
  if (!tables) return files.map(({ name, bytes, encoding }) => openFile(name, bytes, encoding));
  return [{ name: "the open workbook", sheets: new Map(tables.map((table) => [table.name, () => table])), notes: [] }];
}
