// A mapping in a run: it is applied to each of the job's tables that has lines, and the record says what it did.
import type { Call } from "../cells/argument";
import type { Cell, Grid } from "../cells/cell";
import { isDateText } from "../cells/dateText";
import type { Cursor } from "../cells/tables/cursor";
import { findHeader, hasHeaders } from "../cells/tables/headers";
import { columnsOf } from "../cells/tables/layout";
import type { TableLayout } from "../cells/tables/layout";
import { appliedLines } from "../cells/tables/mapping/applied";
import { MappedCursor } from "../cells/tables/mapping/mappedCursor";
import { mappedRows, mappedSample } from "../cells/tables/mapping/mappedRows";
import { headerRowOf, MappedTable } from "../cells/tables/mapping/mappedTable";
import type { TableMapping } from "../cells/tables/mapping/mapping";
import { readMapping } from "../cells/tables/mapping/mappingInput";
import { totalRowOf } from "../cells/tables/totalRow";
import { InputError } from "../core/errors";
import type { Value } from "../core/steps";
import { counted, folded, isCalled, listed, plain, show } from "../core/text";
import { sha256 } from "../files/byteSource";
import { openFile, sheetNamedOrOnly } from "../files/readFile";
import type { FileContent, OpenedFile } from "../files/readFile";
import { toArgument } from "../files/sourceTable";
import type { SourceTable } from "../files/sourceTable";

/** A mapping's cells, named as the record is to name it. With `bytes`, the record has the hash of its file. */
export type MappingTable = SourceTable & { bytes?: Uint8Array };

/** Each row keeps its number: titles, and rows that are left out, become empty rows. */
export interface MappedSource extends SourceTable {
  /** Of a streamed file that is mapped: turns a pass over its own rows into one over ours. */
  overRows?(raw: Cursor): Cursor;
  /** The columns of the user's table that the mapping has decided on. */
  namedColumns?: number[];
}

/** What a mapping needs to know of a job. */
interface MappedJob {
  layout?: TableLayout<string>;
  parameters: readonly { name: string; range?: boolean; files?: string; layout?: TableLayout<string> }[];
  sheets?: Readonly<Record<string, TableLayout<string> | undefined>>;
  keepsTotalRow?: boolean;
  isTime?(header: string): boolean;
}

/** Under Table, a job's main input has no name. */
export const MAIN_INPUT = "";
const MOST_LINES_RECORDED = 500;

/** The tables that a mapping may name, each with its columns where the job declares them. */
export function tablesOf({ layout, parameters, sheets }: MappedJob): Map<string, TableLayout<string> | undefined> {
  const ranges = parameters.filter(({ range, files }) => range || files);
  if (sheets) return new Map(Object.entries(sheets));
  return new Map([[MAIN_INPUT, layout], ...ranges.map((parameter) => [parameter.name, parameter.layout] as const)]);
}

/** Which of the job's tables a name stands for. */
export function tableCalled(job: MappedJob, name: string): string | undefined {
  return [...tablesOf(job).keys()].find((known) => isCalled(name, known));
}

/** A CSV file, or of a workbook the sheet Mapping or its only one. Text that is not UTF-8 is taken to be in `encoding`. */
export function mappingFrom({ name, bytes }: FileContent, encoding?: string): MappingTable {
  const asFound = openFile(name, bytes);
  const wasAssumed = asFound.sheets.size === 1 && sheetNamedOrOnly(asFound, "Mapping") && asFound.notes.length > 0;
  const file = wasAssumed && encoding ? openFile(name, bytes, encoding) : asFound;
  return { ...sheetNamedOrOnly(file, "Mapping"), name, bytes };
}

/** How to tell the sheet of a workbook that is a job's main input: by the mapping's headers, or else by the job's. */
export function mainSheetTest(job: MappedJob, source?: MappingTable): ((sheet: SourceTable) => boolean) | undefined {
  const mapping = new JobMapping(job, source);
  const { layout } = job;
  if (mapping.has(MAIN_INPUT)) return (sheet) => mapping.fits(sheet, MAIN_INPUT);
  return layout && ((sheet) => hasHeaders(sheet, layout));
}

export class JobMapping {
  private readonly byTable = new Map<string, TableMapping>();
  private readonly used = new Map<string, MappedTable>();

  /** Without a mapping, every table stays as it is. */
  constructor(
    private readonly job: MappedJob,
    private readonly source?: MappingTable,
    private readonly note?: Call["note"],
  ) {
    for (const mapping of source ? readMapping(toArgument(source, note)) : []) {
      this.refuseUnknownNames(mapping);
      this.byTable.set(plain(mapping.table), mapping);
    }
  }

  has(table: string): boolean {
    return this.byTable.has(plain(table));
  }

  /** Whether some row holds the headers that the lines of `table` read. */
  fits({ grid }: { grid: Grid }, table: string): boolean {
    const mapping = this.byTable.get(plain(table));
    return mapping !== undefined && headerRowOf(grid, mapping) !== undefined;
  }

  /** Whether it has a header whose cells the lines of `table` scale or translate. */
  private wouldAlter({ grid }: { grid: Grid }, table: string): boolean {
    const own = new Set(findHeader(grid).texts.map(folded));
    const { headers = [] } = this.byTable.get(plain(table)) ?? {};
    return headers.some(({ header, scale = 1, values }) => own.has(folded(header)) && (scale !== 1 || values.size > 0));
  }

  /** A sheet, a range or a file under our headers, by the lines of `table`. One that has no lines comes back as it is. */
  apply(source: SourceTable, table: string): MappedSource {
    const mapping = this.byTable.get(plain(table));
    if (!mapping) return source;
    const { name, streamed } = source;
    const argument = toArgument(streamed ? source : this.withoutTotal(source), this.note);
    const mapped = new MappedTable(argument, mapping);
    const rows = streamed ? mappedSample(mapped) : mappedRows(mapped);
    rows.set(mapped.headerRow, mapped.names);
    const empty = mapped.names.map((): Cell => null);
    const length = Math.max(argument.rows, streamed ? mapped.headerRow + 2 : 0);
    this.used.set(JSON.stringify([plain(table), name]), mapped);
    return {
      ...source,
      grid: Array.from({ length }, (_, at) => rows.get(at) ?? empty),
      // The cells that showed the decimal mark may have become numbers.
      usualMark: argument.decimalMark(),
      merged: mergedIn(source, mapped),
      strict: true,
      overRows: streamed && ((raw) => new MappedCursor(mapped, raw)),
      namedColumns: [...argument.grid[mapped.headerRow].keys()].filter((column) => !mapped.unnamed.includes(column)),
    };
  }

  /** Says that a table is not mapped, beside others of its kind that are. */
  noteUnmapped(source: SourceTable, table: string): void {
    this.note?.({
      kind: this.wouldAlter(source, table) ? "Warning" : "Read as",
      text: `${source.name} lacks some of the mapping's headers, so it is read as it stands, and nothing in it is scaled or translated.`,
    });
  }

  /**
   * The files that the job opens itself for one parameter. The sheets that the lines fit are mapped. A file with none is
   * read as it stands, and strictly, if another has one: a TPT may stand beside a custodian's list.
   */
  applyToFiles(files: readonly OpenedFile[], table: string): OpenedFile[] {
    if (!this.has(table)) return [...files];
    const books = files.map((file) => [...file.sheets].map(([sheet, read]) => ({ sheet, source: read() })));
    const anyFits = books.flat().some(({ source }) => this.fits(source, table));
    return files.map((file, at) => {
      const all = books[at];
      const fitting = all.filter(({ source }) => this.fits(source, table));
      if (anyFits && !fitting.length) {
        for (const { source } of all) this.noteUnmapped({ ...source, name: file.name }, table);
        const sheets = all.map(({ sheet, source }) => [sheet, () => ({ ...source, strict: true })] as const);
        return { ...file, sheets: new Map(sheets) };
      }
      const chosen = fitting.length ? fitting : all.slice(0, 1);
      const sheets = chosen.map(({ sheet, source }) => {
        const name = all.length > 1 ? `${file.name}, sheet ${sheet}` : file.name;
        const mapped = { ...this.apply({ ...source, name }, table), name: source.name };
        return [sheet, () => mapped] as const;
      });
      for (const { sheet } of all.filter((each) => !chosen.includes(each) && each.source.grid.length))
        this.note?.({
          kind: "Warning",
          text: `${file.name}: the sheet ${show(sheet)} lacks the mapping's headers, and is not read.`,
        });
      return { ...file, sheets: new Map(sheets) };
    });
  }

  /** Those that the user's own headers name for the amounts of `table`. */
  currenciesOf(table: string): string[] {
    return this.usedFor(table).flatMap((mapped) => mapped.currencies());
  }

  /** Lines for the record, once the rows have been read. */
  async record(): Promise<[label: string, value: Value][]> {
    if (!this.source) return [];
    const { name, grid, bytes = new TextEncoder().encode(JSON.stringify(grid)) } = this.source;
    const used = [...this.used.values()];
    const applied = used.flatMap((table) => appliedLines(table).map((line) => `${table.argument.name}: ${line}`));
    const further = applied.splice(MOST_LINES_RECORDED).length;
    if (further) applied.push(`${counted(further, "further line")} not listed.`);
    const idle = [...this.byTable.values()].filter((mapping) => !used.some((table) => table.mapping === mapping));
    return [
      ["Mapping", name],
      ["SHA-256 of the mapping", await sha256(bytes)],
      ["Rows left out by the mapping", used.reduce((total, { applied }) => total + applied.rowsLeftOut, 0)],
      ...applied.map((line): [string, Value] => ["Mapped", line]),
      ...idle.map(({ table }): [string, Value] => [
        "Note",
        `The mapping's lines for ${table} were not used, since it was not given.`,
      ]),
    ];
  }

  /** The rows below the header of the main input, or of the file `name`, whether kept or left out. Undefined where it is not mapped. */
  rowsRead(table = MAIN_INPUT, name?: string): number | undefined {
    const applied = this.usedFor(table).find(({ argument }) => name === undefined || argument.name === name)?.applied;
    return applied && applied.rowsKept + applied.rowsLeftOut;
  }

  private usedFor(table: string): MappedTable[] {
    return [...this.used.values()].filter(({ mapping }) => plain(mapping.table) === plain(table));
  }

  /** Its label may stand in a column that is not read, so it is looked for before the mapping is applied. */
  private withoutTotal(source: SourceTable): SourceTable {
    const total = this.job.keepsTotalRow ? undefined : totalRowOf(source.grid);
    if (total === undefined) return source;
    const row = (source.firstRow ?? 1) + total;
    this.note?.({ kind: "Passed over", text: `${source.name}: row ${row}, which is the total of the rows above.` });
    return { ...source, grid: source.grid.slice(0, total) };
  }

  private refuseUnknownNames({ table, columns }: TableMapping): void {
    const tables = tablesOf(this.job);
    const known = tableCalled(this.job, table);
    if (known === undefined) {
      const others = [...tables.keys()].filter((name) => name !== MAIN_INPUT);
      const remedy = this.job.sheets
        ? `Under Table, each line needs its sheet's whole name: ${listed(others)}.`
        : `Leave Table empty for its main input${others.length ? `, or use ${listed(others)}` : ""}.`;
      throw new InputError(`${this.source?.name}: the job has no table ${show(table)}. ${remedy}`);
    }
    const layout = tables.get(known);
    if (!layout) return;
    const ours = columnsOf(layout);
    // Any table that has no column for each time refuses one as it is read.
    const { isTime = isDateText } = this.job;
    const isOurs = (name: string): boolean =>
      isTime(name) || (!/[%‰€$£]/.test(name) && ours.some((each) => plain(each) === plain(name)));
    const unknown = columns.find(({ name }) => !isOurs(name));
    if (unknown)
      throw new InputError(
        `${this.source?.name}: ${known || "the job"} has no column ${show(unknown.name)}. It has ${listed(ours, "and")}.`,
      );
  }
}

/** A merged cell is now in the column that it fills. */
function mergedIn({ merged }: SourceTable, { mapping, places }: MappedTable): SourceTable["merged"] {
  return merged?.flatMap((area) => {
    const left = mapping.columns.findIndex(({ headers }) => headers.some((header) => places.get(header) === area.left));
    return left < 0 ? [] : { ...area, left };
  });
}
