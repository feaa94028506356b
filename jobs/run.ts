import packageJson from "../package.json";
import type { Job, JobInput, JobResult, ResultTable } from "../src/batch/job";
import { JobMapping, MAIN_INPUT } from "../src/batch/jobMapping";
import type { MappedSource } from "../src/batch/jobMapping";
import { plainColumnsOf } from "../src/batch/mapping";
import { rejectedRowCount } from "../src/batch/rejections";
import { RunNotes, warningsFirst } from "../src/batch/runNotes";
import { refuseLongResult } from "../src/batch/runSheets";
import type { Run } from "../src/batch/runSheets";
import type { Argument } from "../src/cells/argument";
import { isBlank } from "../src/cells/cell";
import type { Grid } from "../src/cells/cell";
import { GridCursor } from "../src/cells/tables/cursor";
import type { Cursor } from "../src/cells/tables/cursor";
import { findHeader } from "../src/cells/tables/headers";
import { totalRowOf } from "../src/cells/tables/totalRow";
import type { Value } from "../src/core/steps";
import { sha256 } from "../src/files/byteSource";
import { cursorOver } from "../src/files/csvStream/streamedCsv";
import { openFile, wholeTable } from "../src/files/readFile";
import type { OpenedFile } from "../src/files/readFile";
import { toArgument } from "../src/files/sourceTable";
import type { SourceTable } from "../src/files/sourceTable";
import { jobNamed } from "./request";
import type { RunRequest } from "./request";

type Line = Run["record"][number];

/** With `write`, the results go there, a part at a time, and the run keeps none. */
export async function runJob(
  request: RunRequest,
  report: JobInput["report"] = () => undefined,
  write?: JobInput["write"],
): Promise<Run> {
  const job = jobNamed(request.job);
  const found = new RunNotes(request.strict);
  const mapping = new JobMapping(job, request.mappingTable, found.add);
  const { strict } = request;
  const source = job.streams ? request.table : wholeTable(request.table);
  const table = mapping.apply({ ...source, strict }, MAIN_INPUT);
  const total = totalRowIn(table, job);
  const argument = toArgument(table.streamed ? table : { ...table, grid: table.grid.slice(0, total) }, found.add);
  const cellsOf = (name: string): SourceTable => ({ grid: [], ...request.parameters[name]?.table, name, strict });
  const given = (name: string): Argument =>
    toArgument(cellsOf(name).grid.length ? mapping.apply(cellsOf(name), name) : cellsOf(name), found.add);
  const parameters = Object.fromEntries(job.parameters.map(({ name }) => [name, given(name)]));
  const contents = job.parameters.map(({ name }) => [name, request.parameters[name]?.table.files ?? []] as const);
  const files = Object.fromEntries(
    contents.map(([name, own]) => [
      name,
      own.map((file) => mapping.applyToFile(strictFile(openFile(file.name, file.bytes, file.encoding), strict), name)),
    ]),
  );

  const forSheets = request.forSheets === true;
  const rows: Value[][] = [];
  let written = 0;
  function deliver(part: ResultTable): void | Promise<void> {
    written += part.rows.length;
    if (write) return write(part);
    if (forSheets) refuseLongResult(written);
    for (const row of part.rows) rows.push(row);
  }
  const input: JobInput = {
    table: argument,
    rows: (onProgress) => passOver(table, argument, job, onProgress),
    parameters,
    files,
    mapping,
    forSheets,
    report,
    note: found.add,
    write: deliver,
  };
  const run = async (): Promise<JobResult> => job.run(input);
  const [hashes, result] = await Promise.all([
    hashesOf(
      source,
      job.parameters.map(({ name }) => cellsOf(name)),
    ),
    run(),
  ]);
  await deliver(result);

  const notes = [...(request.notes ?? [])];
  if (total !== undefined)
    notes.push(`Row ${argument.firstRow + total} is the total of the rows above, and was left out.`);
  const record: Line[] = [
    ["Job", job.id],
    ["Provisio version", packageJson.version],
    ["Time (UTC)", new Date().toISOString().slice(0, 19).replace("T", " ")],
    ["Input", request.source],
    ...job.parameters.flatMap(({ name }): Line[] =>
      request.parameters[name] ? [[name, request.parameters[name].typed]] : [],
    ),
    ...(strict ? [["Strict", "yes"] satisfies Line] : []),
    ...hashes,
    ["Rows read", mapping.rowsRead() ?? rowsIn(argument.grid, table, job)],
    ["Rows written", written],
    ["Rows rejected", rejectedRowCount(result.rejected)],
    ...notes.map((note): Line => ["Note", note]),
    ...found.lines(),
    ...(await mapping.record()),
  ];
  for (const { name, bytes } of contents.flatMap(([, own]) => own))
    record.push([`SHA-256 of ${name}`, await sha256(bytes)]);
  return { ...result, rows, title: job.title, formats: job.formats, record: warningsFirst(record) };
}

function totalRowIn({ grid, streamed }: SourceTable, job: Job): number | undefined {
  if (job.keepsTotalRow) return undefined;
  return streamed ? streamed.totalRow : totalRowOf(grid);
}

function strictFile(file: OpenedFile, strict?: boolean): OpenedFile {
  return { ...file, sheets: new Map([...file.sheets].map(([name, read]) => [name, () => ({ ...read(), strict })])) };
}

function passOver(
  { streamed, overRows, namedColumns }: MappedSource,
  sample: Argument,
  job: Job,
  report?: JobInput["report"],
): Cursor {
  if (!streamed) return new GridCursor(sample.grid);
  const reading = { mark: sample.decimalMark(), end: job.keepsTotalRow ? undefined : streamed.totalRow, report };
  const plainColumns = namedColumns ?? plainColumnsOf(sample.grid, job.layout);
  const raw = streamed.confirmingPass?.(reading, plainColumns) ?? cursorOver(streamed, reading);
  return overRows?.(raw) ?? raw;
}

function rowsIn(grid: Grid, { streamed }: SourceTable, { layout }: Job): number {
  const held = grid.slice(findHeader(grid, layout).row + 1, streamed?.headRows);
  return held.filter((row) => !row.every(isBlank)).length + (streamed?.laterRows ?? 0);
}

/** A streamed file is known by its bytes, since its cells are never all at hand. */
async function hashesOf({ name, grid, streamed }: SourceTable, parameters: readonly SourceTable[]): Promise<Line[]> {
  const hashOf = (grids: Grid[]): Promise<string> => sha256(new TextEncoder().encode(JSON.stringify(grids)));
  const given = parameters.map((parameter) => parameter.grid);
  if (!streamed) return [["SHA-256 of the cells", await hashOf([grid, ...given])]];
  return [
    [`SHA-256 of ${name}`, (await streamed.source.sha256?.()) ?? "Not taken"],
    ["SHA-256 of the parameters", await hashOf(given)],
  ];
}
