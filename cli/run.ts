import { basename, resolve } from "node:path";
import { Option } from "commander";
import type { Command } from "commander";
import { firstRowsFor } from "../jobs/input";
import { NO_TABLE, requestFor } from "../jobs/request";
import type { ParameterCells, RunRequest } from "../jobs/request";
import { perform } from "../jobs/run";
import { inputSheets } from "../src/batch/inputSheets";
import type { Job, JobParameter } from "../src/batch/job";
import { mappingFrom } from "../src/batch/jobMapping";
import { InputError } from "../src/core/errors";
import { camelCase, show } from "../src/core/text";
import { sheetWithJoined } from "../src/files/joinedSheet";
import type { FileContent, FileSource } from "../src/files/readFile";
import { contentOf, filesAt, fileSourceOf, isPath, open, openToStream } from "./files";
import { CSV_OR_XLSX, refuseBadOutput } from "./output";
import { deliver, isWorkbook } from "./runOutput";
import { longerName, refuseRepeatedFile } from "./severalInputs";
import type { NamedFile } from "./severalInputs";

type Flags = Record<string, string | undefined> & { map?: string[]; passOver?: string[]; strict?: boolean };

const OUT = ["--out <file>", "write a .csv or .xlsx file, rather than print CSV"] as const;

export function addJobCommands(run: Command, jobs: readonly Job[]): void {
  for (const job of jobs) {
    const command = run
      .command(job.id)
      .summary(job.title)
      .description(job.description)
      .argument(...argumentOf(job));
    for (const parameter of job.parameters) command.addOption(optionFor(parameter, job));
    command
      .option(...OUT)
      .option("--mapping <file>", "a table that says what each of your columns is; `provisio map` drafts one")
      .option("--strict", "refuse every filled column that the job does not know")
      .option("--encoding <name>", "that of a text input, such as windows-1251");
    if (!job.sheets) command.option("--sheet <name>", "the sheet of an .xlsx input");
    if (job.layout)
      command
        .option("--map <column=header>", "read a job's column from another header; may be repeated", repeated)
        .option("--pass-over <header>", "leave out a column that does not matter; may be repeated", repeated);
    command.action(async (given: string | string[], flags: Flags) => {
      const paths = [given].flat();
      if (flags.out)
        refuseBadOutput(flags.out, CSV_OR_XLSX, [
          ...paths.flatMap(filesAt),
          ...parameterFiles(job, flags),
          ...(flags.mapping ? [flags.mapping] : []),
        ]);
      await deliver(async (write) => perform(job, await requestFrom(job, paths, flags), progress(), write), flags.out);
    });
  }
}

export function addEiopaCommand(program: Command): void {
  program
    .command("eiopa")
    .description("read one currency from EIOPA's monthly Term_Structures workbook or its zip, and recompute its shocks")
    .argument("<file>")
    .requiredOption("--currency <name>", "such as Euro, Sweden or USD")
    .option(...OUT)
    .action(async (file: string, { currency, out }: { currency: string; out?: string }) => {
      if (out) refuseBadOutput(out, CSV_OR_XLSX, [file]);
      const { importEiopa } = await import("../jobs/eiopa");
      await deliver(async () => importEiopa(open(file), currency), out);
    });
}

function argumentOf({ sheets, severalInputs }: Job): [name: string, help: string] {
  if (severalInputs) return ["[files...]", "the input tables, or - for standard input"];
  return ["<file>", sheets ? "a workbook, or a folder of CSV files" : "the input table, or - for standard input"];
}

function optionFor({ name, help, range, files, streams, required = false }: JobParameter, job: Job): Option {
  // A flag that took a list would take the main inputs that follow it.
  if (streams && job.severalInputs)
    return new Option(`${flagFor(name)} <file or folder>`, `${help} May be repeated.`).argParser(repeated);
  const one = range ? "value, file or formula" : "value";
  const value = files === "several" ? "files or folder..." : one;
  return new Option(`${flagFor(name)} <${value}>`, required ? `${help} Required.` : help).makeOptionMandatory(required);
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
export const flagFor = (parameter: string): string => `--${parameter.replaceAll("_", "-")}`;

const typedFor = ({ name }: JobParameter, flags: Flags): string[] => [flags[camelCase(name)] ?? []].flat();

function parameterFiles({ parameters }: Job, flags: Flags): string[] {
  const tables = parameters.filter(({ range, files }) => range || files);
  return tables.flatMap((parameter) => typedFor(parameter, flags).filter(isPath).flatMap(filesAt));
}

/** A parameter's cells, and what was assumed of its file. */
type Given = ParameterCells & { notes?: string[] };

async function requestFrom(job: Job, paths: readonly string[], flags: Flags): Promise<RunRequest> {
  const mappingTable = flags.mapping === undefined ? undefined : mappingFrom(contentOf(flags.mapping), flags.encoding);
  const { id, parameters } = job;
  const streamed = streamedFiles(paths, job, flags);
  refuseRepeatedFile(streamed);
  const order = {
    job: id,
    ...(job.sheets ? bookAt(paths[0], job, flags) : tablesAt(paths, job, flags, mappingTable, streamed)),
    typed: Object.fromEntries(parameters.map((parameter) => [parameter.name, typedFor(parameter, flags).join(", ")])),
    mapping: flags.map && Object.fromEntries(flags.map.map(columnAndHeader)),
    passOver: flags.passOver,
    mappingTable,
    strict: flags.strict,
    forSheets: isWorkbook(flags.out),
  };
  return requestFor(job, order, async (_, parameter) => {
    const { notes = [], ...cells } = await readParameter(parameter, job, flags, streamed);
    order.notes.push(...notes);
    return cells;
  });
}

type MainInput = Pick<RunRequest, "table" | "otherSheets" | "furtherTables" | "book" | "source"> & { notes: string[] };

function streamedFiles(paths: readonly string[], job: Job, flags: Flags): NamedFile[] {
  if (!job.severalInputs) return [];
  const named = (typed: readonly string[], flag: string): NamedFile[] =>
    typed.flatMap(filesAt).map((path) => ({ path, flag }));
  const parameters = job.parameters.filter(({ streams }) => streams);
  return [...named(paths, ""), ...parameters.flatMap((each) => named(typedFor(each, flags).filter(isPath), each.name))];
}

function tablesAt(
  paths: readonly string[],
  job: Job,
  flags: Flags,
  mapping: RunRequest["mappingTable"],
  streamed: readonly NamedFile[],
): MainInput {
  const files = job.severalInputs ? paths.flatMap(filesAt) : paths;
  const each = files.map((path) => tableAt(path, job, flags, mapping));
  if (each.length < 2) return each[0] ?? { table: NO_TABLE, source: "The files below", notes: [] };
  const names = files.map((path, at) => longerName(path, streamed) ?? each[at].source);
  const [table, ...furtherTables] = each.map((input, at) => ({ ...input.table, name: names[at] }));
  const notes = each.flatMap((input, at) => input.notes.map((note) => `${names[at]}: ${note}`));
  return { table, furtherTables, source: names.join(", "), notes };
}

function tableAt(path: string, job: Job, flags: Flags, mappingTable: RunRequest["mappingTable"]): MainInput {
  const file = job.streams ? openToStream(path, flags.encoding, firstRowsFor(job)) : open(path, flags.encoding);
  return { ...inputSheets(job, file, flags.sheet, mappingTable), source: file.name };
}

function bookAt(path: string, job: Job, flags: Flags): MainInput {
  return { table: NO_TABLE, book: { files: contentsAt(path, job, flags) }, source: basename(resolve(path)), notes: [] };
}

/** A folder of sheets may also hold the run's curves and its mapping, which are no sheets. */
function contentsAt(path: string, { sheets, parameters }: Job, flags: Flags): FileContent[] {
  const named = sheets
    ? [flags.mapping ?? [], ...parameters.map((parameter) => typedFor(parameter, flags))].flat()
    : [];
  const others = named.map((each) => resolve(each));
  const files = filesAt(path).filter((file) => file === path || !others.includes(resolve(file)));
  return files.map((file) => contentOf(file, flags.encoding));
}

async function readParameter(
  parameter: JobParameter,
  job: Job,
  flags: Flags,
  streamed: readonly NamedFile[],
): Promise<Given> {
  const all = typedFor(parameter, flags);
  const sourceAt = (path: string): FileSource => {
    const file = fileSourceOf(path, flags.encoding);
    return { ...file, name: longerName(path, streamed) ?? file.name };
  };
  if (parameter.streams && all.every(isPath)) return { grid: [], sources: all.flatMap(filesAt).map(sourceAt) };
  if (parameter.files && all.every(isPath))
    return { grid: [], files: all.flatMap((path) => contentsAt(path, job, flags)) };
  if (all.length > 1) throw new InputError(`There is no file ${all.find((each) => !isPath(each))}.`);
  const typed = all[0].trim();
  if (!parameter.range) return { grid: [[typed]], usualMark: "." };
  if (!isPath(typed)) return rangeFrom(typed);
  const file = open(typed, flags.encoding);
  const table = sheetWithJoined(file, parameter.sheet ?? parameter.name, parameter.joined);
  return { ...table, notes: file.notes.map((note) => `${file.name}: ${note}`) };
}

function columnAndHeader(pair: string): string[] {
  const parts = /^(.+?)=(.+)$/.exec(pair)?.slice(1);
  if (!parts) throw new InputError(`--map: write ${show(pair)} as column=header.`);
  return parts;
}

async function rangeFrom(typed: string): Promise<ParameterCells> {
  if (!typed.startsWith("=")) return { grid: [[typed]] };
  // Few runs have a formula, and the others need not wait for every worksheet function to load.
  const { gridOf } = await import("./formula");
  return { grid: await gridOf(typed) };
}

/** Every tenth of the work, once a run has lasted a second. */
function progress(): (share: number) => void {
  const start = Date.now();
  let tenths = 0;
  return (share) => {
    if (share * 10 < tenths + 1) return;
    tenths = Math.floor(share * 10);
    if (Date.now() - start > 1000) console.error(`${tenths * 10}% calculated`);
  };
}
