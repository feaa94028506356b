// A job whose rows come from several files must not be given one of them twice.
import { InputError } from "../core/errors";

export interface GivenFile {
  name: string;
  /** What tells it from another file of that name: its place on a disk, or else its size. */
  identity: string;
  /** The parameter that it is given for; "" for the main input. */
  parameter: string;
}

/** For a file whose folder is not known. */
export function knownBySize(name: string, size: number, parameter = ""): GivenFile {
  return { name, identity: `${size} ${name}`, parameter };
}

/** Two different parameters may have one file, since each takes its own rows from it. */
export function refuseRepeatedFiles(files: readonly GivenFile[]): void {
  const parametersOf = new Map<string, string[]>();
  for (const { name, identity, parameter } of files) {
    const earlier = parametersOf.get(identity) ?? [];
    if (earlier.some((other) => other === parameter || !other || !parameter))
      throw new InputError(`${name} is named twice, so its rows would count twice. Give it once.`);
    parametersOf.set(identity, [...earlier, parameter]);
  }
}
