// The files of a job whose rows may come from several.
import { existsSync, realpathSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../src/core/errors";

/** A file, and the flag that names it; "" for a main input. */
export interface NamedFile {
  path: string;
  flag: string;
}

const placeOf = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

/** Two different flags may name one file, since each takes its own rows from it. */
export function refuseRepeatedFile(files: readonly NamedFile[]): void {
  const flagsOf = new Map<string, string[]>();
  for (const { path, flag } of files) {
    const earlier = flagsOf.get(placeOf(path)) ?? [];
    if (earlier.some((other) => other === flag || !other || !flag))
      throw new InputError(`${path} is named twice, so its rows would count twice. Give it once.`);
    flagsOf.set(placeOf(path), [...earlier, flag]);
  }
}

/** What messages and the record call a file, where its own name is another's too: q1/flows.csv and q2/flows.csv. */
export function longerName(path: string, files: readonly NamedFile[]): string | undefined {
  return files.some((other) => other.path !== path && basename(other.path) === basename(path)) ? path : undefined;
}
