import type { Job, JobInput, ResultTable } from "../src/batch/job";
import { refuseLongResult } from "../src/batch/runSheets";
import type { Run } from "../src/batch/runSheets";
import type { Value } from "../src/core/steps";
import { surveyed } from "../src/files/readFile";
import { RunInput, sourcesOf } from "./input";
import type { Source } from "./input";
import { hashesOf, recordOf } from "./record";
import type { Outcome } from "./record";
import type { RunRequest } from "./request";

type Calculation = (sources: readonly Source[], write: JobInput["write"]) => Promise<Outcome>;

/** With `write`, the results go there, a part at a time, and the run keeps none. */
export async function perform(
  job: Job,
  request: RunRequest,
  report: JobInput["report"] = () => undefined,
  write?: JobInput["write"],
): Promise<Run> {
  const rows: Value[][] = [];
  let written = 0;
  function deliver(part: ResultTable): void | Promise<void> {
    written += part.rows.length;
    if (write) return write(part);
    if (request.forSheets) refuseLongResult(written);
    for (const row of part.rows) rows.push(row);
  }
  const calculate: Calculation = async (sources, take) => {
    const input = new RunInput(job, request, sources);
    return { input, sources, result: await job.run(input.forJob(report, take)) };
  };

  const sources = sourcesOf(job, request);
  const isSurveyed = sources.every(({ table }) => !table.streamed?.survey);
  const [hashes, outcome] = await Promise.all([
    hashesOf(job, request, sources[0].table),
    isSurveyed ? calculate(sources, deliver) : whileSurveying(calculate, sources, deliver),
  ]);
  await deliver(outcome.result);
  const record = await recordOf(job, request, outcome, hashes, written);
  const { sheetsWith, ...result } = outcome.result;
  const ownSheets = sheetsWith && { sheets: sheetsWith(record), showsRecord: true };
  return { ...result, ...ownSheets, rows, title: job.title, formats: job.formats, record };
}

/**
 * The job starts from its files' first rows, and the rest are surveyed as it reads them. Its result, or its refusal, stands
 * unless a later row changes how a file is read, as the first decimal comma does. Only then is a second pass needed.
 */
async function whileSurveying(
  calculate: Calculation,
  given: readonly Source[],
  write: JobInput["write"],
): Promise<Outcome> {
  const parts: ResultTable[] = [];
  const [first] = await Promise.allSettled([calculate(given, (part) => void parts.push(part))]);
  const surveys = given.map(({ table }) => surveyed(table));
  const sources = surveys.map(({ table, notes }, at) => ({
    ...given[at],
    table,
    notes: [...given[at].notes, ...notes],
  }));
  if (!surveys.every(({ isAsGiven }) => isAsGiven)) return calculate(sources, write);
  if (first.status === "rejected") throw first.reason;
  for (const part of parts) await write(part);
  return { ...first.value, sources };
}
