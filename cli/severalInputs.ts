// The files of a job whose rows may come from several.
import { existsSync, realpathSync } from "node:fs";
import { basename } from "node:path";
import { refuseRepeatedFiles } from "../src/batch/repeatedFiles";

/** A file, and the flag that names it; "" for a main input. */
export interface NamedFile {
  path: string;
  flag: string;
}

const placeOf = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

export function refuseRepeatedFile(files: readonly NamedFile[]): void {
  refuseRepeatedFiles(files.map(({ path, flag }) => ({ name: path, identity: placeOf(path), parameter: flag })));
}

/** What messages and the record call a file, where its own name is another's too: q1/flows.csv and q2/flows.csv. */
export function longerName(path: string, files: readonly NamedFile[]): string | undefined {
  return files.some((other) => other.path !== path && basename(other.path) === basename(path)) ? path : undefined;
}
