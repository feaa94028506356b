// Runs that are kept in the workbook. Every later release must read every earlier version.
import { InputError } from "../../src/core/errors";
import type { Workbook } from "../../src/sheets/workbook";
import { describeSource } from "./runs";
import type { RunSettings } from "./runs";

const KEY = "provisio.savedRuns";
/** Version 2 adds `mappingFrom` and `strict`, which an earlier release would pass over. All else is as in version 1. */
const VERSION = 2;

export function nameOfRun({ job, source, mappingFrom, strict }: RunSettings): string {
  const mapped = mappingFrom && ("sheet" in mappingFrom ? `by ${mappingFrom.sheet}` : "mapped");
  return [`${job}: ${describeSource(source)}`, mapped, strict && "strict"].filter(Boolean).join(", ");
}

export async function savedRuns(workbook: Workbook): Promise<RunSettings[]> {
  const text = await workbook.setting(KEY);
  const { version, runs } = (text ? JSON.parse(text) : { version: VERSION, runs: [] }) as {
    version: unknown;
    runs: RunSettings[];
  };
  if (version !== 1 && version !== VERSION)
    throw new InputError(
      `This workbook's saved runs have format version ${JSON.stringify(version)}, and this release reads up to ${VERSION}. Update Provisio.`,
    );
  return runs;
}

/** Returns the runs as they now stand. One that is saved again, just as it was, is kept once. */
export async function changeSavedRuns(workbook: Workbook, run: RunSettings, keep: boolean): Promise<RunSettings[]> {
  const others = (await savedRuns(workbook)).filter((each) => JSON.stringify(each) !== JSON.stringify(run));
  const runs = keep ? [...others, run] : others;
  // A colleague with an earlier release can still repeat runs that need nothing new.
  const version = runs.some(({ mappingFrom, strict }) => mappingFrom ?? strict) ? VERSION : 1;
  await workbook.saveSetting(KEY, JSON.stringify({ version, runs }));
  return runs;
}
