// Runs that are kept in the workbook. Every later release must read every earlier version.
import { InputError } from "../../src/core/errors";
import type { Workbook } from "../../src/sheets/workbook";
import { describeSource } from "./runs";
import type { RunSettings } from "./runs";

const KEY = "provisio.savedRuns";
const VERSION = 1;

export function nameOfRun({ job, source }: RunSettings): string {
  return `${job}: ${describeSource(source)}`;
}

export async function savedRuns(workbook: Workbook): Promise<RunSettings[]> {
  const text = await workbook.setting(KEY);
  const { version, runs } = (text ? JSON.parse(text) : { version: VERSION, runs: [] }) as {
    version: unknown;
    runs: RunSettings[];
  };
  if (version !== VERSION)
    throw new InputError(
      `This workbook's saved runs have format version ${JSON.stringify(version)}, and this release reads ${VERSION}. Update Provisio.`,
    );
  return runs;
}

/** Returns the runs as they now stand. One that is saved again, just as it was, is kept once. */
export async function changeSavedRuns(workbook: Workbook, run: RunSettings, keep: boolean): Promise<RunSettings[]> {
  const others = (await savedRuns(workbook)).filter((each) => JSON.stringify(each) !== JSON.stringify(run));
  const runs = keep ? [...others, run] : others;
  await workbook.saveSetting(KEY, JSON.stringify({ version: VERSION, runs }));
  return runs;
}
