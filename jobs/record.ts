// The record of a run: what went in, and what was assumed.
import packageJson from "../package.json";
import type { Job, JobResult } from "../src/batch/job";
import { rejectedRowCount } from "../src/batch/rejections";
import { warningsFirst } from "../src/batch/runNotes";
import type { Run } from "../src/batch/runSheets";
import { isBlank } from "../src/cells/cell";
import type { Grid } from "../src/cells/cell";
import { findHeader } from "../src/cells/tables/headers";
import { groupBy, pluck, sum } from "../src/core/arrays";
import { listed } from "../src/core/text";
import { BytesInMemory, sha256 } from "../src/files/byteSource";
import type { ByteSource } from "../src/files/byteSource";
import type { SourceTable } from "../src/files/sourceTable";
import { cellsOf, filesOf } from "./input";
import type { RunInput, Source } from "./input";
import type { RunRequest } from "./request";

type Line = Run["record"][number];

const NOT_TAKEN = "Not taken";

interface Hashes {
  ofCells: Line[];
  ofFiles: Line[];
}

/** A run that has ended. Its sources have been read to their ends. */
export interface Outcome {
  input: RunInput;
  sources: readonly Source[];
  result: JobResult;
}

/** A streamed file is known by its bytes, since its cells are never all at hand. */
export async function hashesOf(job: Job, request: RunRequest, { name, grid, streamed }: SourceTable): Promise<Hashes> {
  const ofGrids = async (what: string, grids: Grid[]): Promise<Line> => [
    `SHA-256 of ${what}`,
    await sha256(new TextEncoder().encode(JSON.stringify(grids))),
  ];
  const ofFile = async (file: string, source: ByteSource): Promise<Line> => [
    `SHA-256 of ${file}`,
    (await source.sha256?.()) ?? NOT_TAKEN,
  ];
  const given = job.parameters.map((parameter) => cellsOf(request, parameter.name).grid);
  const sheets = [request.book, ...Object.values(request.parameters).map((each) => each?.table)].flatMap(
    (book) => book?.tables ?? [],
  );
  const cells = streamed
    ? [ofFile(name, streamed.source), ofGrids("the parameters", given)]
    : [ofGrids("the cells", [grid, ...given, ...pluck([...(request.otherSheets ?? []), ...sheets], "grid")])];
  const files = [
    ...(request.book?.files ?? []).map((file) => ({ name: file.name, source: new BytesInMemory(file.bytes) })),
    ...job.parameters.flatMap((parameter) => filesOf(request, parameter)),
  ];
  for (const table of request.furtherTables ?? [])
    cells.push(
      table.streamed ? ofFile(table.name, table.streamed.source) : ofGrids(`the cells of ${table.name}`, [table.grid]),
    );
  const [ofCells, ofFiles] = await Promise.all([
    Promise.all(cells),
    Promise.all(files.map((file) => ofFile(file.name, file.source))),
  ]);
  return { ofCells, ofFiles };
}

export async function recordOf(
  job: Job,
  request: RunRequest,
  outcome: Outcome,
  hashes: Hashes,
  written: number,
): Promise<Line[]> {
  const { input, sources, result } = outcome;
  const notes = [
    ...sources[0].notes,
    ...(request.notes ?? []),
    ...sources.flatMap((_, at) => notesOn(job, outcome, at)),
  ];
  return warningsFirst([
    ["Job", job.id],
    ["Provisio version", packageJson.version],
    ["Time (UTC)", new Date().toISOString().slice(0, 19).replace("T", " ")],
    ["Input", request.source],
    ...job.parameters.flatMap(({ name }): Line[] =>
      request.parameters[name] ? [[name, request.parameters[name].typed]] : [],
    ),
    ...(request.strict ? [["Strict", "yes"] satisfies Line] : []),
    ...hashes.ofCells,
    ...rowCounts(job, outcome),
    ["Rows written", written],
    ["Rows rejected", rejectedRowCount(result.rejected)],
    ...notes.map((note): Line => ["Note", note]),
    ...input.notes.lines(),
    ...(result.record ?? []),
    ...(await input.mapping.record()),
    ...hashes.ofFiles,
    ...(job.severalInputs ? copiesAmong([...hashes.ofCells, ...hashes.ofFiles]) : []),
  ]);
}

/** A file that is given again under another name. */
function copiesAmong(hashes: readonly Line[]): Line[] {
  const taken = hashes.filter(([, hash]) => hash !== NOT_TAKEN);
  return [...groupBy(taken, ([, hash]) => hash).values()].flatMap((lines): Line[] => {
    const names = [...new Set(lines.map(([label]) => label.replace("SHA-256 of ", "")))];
    const warning = `${listed(names, "and")} have the same content, so their rows may count twice.`;
    return names.length > 1 ? [["Warning", warning]] : [];
  });
}

/** In all, and for each table where there is more than the main one. */
function rowCounts(job: Job, { input, sources, result }: Outcome): Line[] {
  const counts = sources.map(({ parameter, table }, at) => {
    const { mappedAs, table: read } = input.tables[at];
    const mapped = mappedAs === undefined ? undefined : input.mapping.rowsRead(mappedAs, table.name);
    return mapped ?? rowsIn(read.grid, table, parameter ?? job);
  });
  const each = sources.flatMap(({ table }, at): Line[] =>
    sources.length > 1 && table.grid.length ? [[`Rows read from ${table.name}`, counts[at]]] : [],
  );
  return [["Rows read", result.rowsRead ?? sum(counts)], ...each];
}

/** Those on any table but the first name it. */
function notesOn({ keepsTotalRow }: Job, { input, sources }: Outcome, at: number): string[] {
  const { table, notes } = sources[at];
  const total = keepsTotalRow ? undefined : (table.streamed ?? input.tables[at]).totalRow;
  const row = total === undefined ? [] : [(table.firstRow ?? 1) + total];
  const onTotal = row.map((number) => `Row ${number} is the total of the rows above, and was left out.`);
  return at ? [...notes, ...onTotal].map((note) => `${table.name}: ${note}`) : onTotal;
}

function rowsIn(grid: Grid, { streamed }: SourceTable, { layout }: Pick<Job, "layout">): number {
  const held = grid.slice(findHeader(grid, layout).row + 1, streamed?.headRows);
  return held.filter((row) => !row.every(isBlank)).length + (streamed?.laterRows ?? 0);
}
