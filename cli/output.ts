// The one writer of every command's --out. A file is replaced whole or not at all: a pack is next quarter's opening balance.
import { randomUUID } from "node:crypto";
import { accessSync, closeSync, constants, openSync, readlinkSync, realpathSync, rmSync } from "node:fs";
import { existsSync, lstatSync, statSync } from "node:fs";
import { open, rename } from "node:fs/promises";
import type { FileHandle } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../src/core/errors";
import { listed } from "../src/core/text";

export const CSV_OR_XLSX = [".csv", ".xlsx"];

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const ANY_MAY_WRITE = 0o222;
const CAUSES: Record<string, string | undefined> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than the system allows",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENAMETOOLONG: "its name is too long",
  ENOTDIR: "a part of its path is not a folder",
  ELOOP: "its links run in a circle",
};

type Content = string | Uint8Array;

/** Before the work, rather than after it. With no `endings`, any name will do. */
export function refuseBadOutput(out: string, endings: readonly string[], inputs: readonly string[] = []): void {
  if (endings.length && !endings.some((ending) => out.toLowerCase().endsWith(ending)))
    throw new InputError(`--out: ${out} must end in ${listed(endings)}.`);
  if (!existsSync(dirname(out))) throw new InputError(`--out: there is no folder ${dirname(out)}.`);
  try {
    const input = inputs.find((path) => isSameFile(out, path));
    if (input) throw new InputError(`--out: that would overwrite the input ${input}.`);
    tryWriting(out);
  } catch (error) {
    throw inWords(error, out);
  }
}

function tryWriting(out: string): void {
  const existing = statSync(out, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new InputError(`--out: ${out} is a folder.`);
  if (existing && !(existing.mode & ANY_MAY_WRITE)) throw new InputError(`--out: ${out} is read-only.`);
  if (existing) accessSync(out, constants.W_OK);
  if (isDevice(out)) return;
  const trial = temporaryBeside(behindLinks(out));
  closeSync(openSync(trial, "wx"));
  rmSync(trial);
}

export function replaceFile(out: string, content: Content): Promise<void> {
  return replaceInParts(out, (append) => append(content));
}

/** `fill` appends the new content, to a temporary file that takes the old one's place once it is whole. */
export async function replaceInParts<Result>(
  out: string,
  fill: (append: (content: Content) => Promise<void>) => Promise<Result>,
): Promise<Result> {
  // It starts at the first part. Until then Ctrl-C has nothing to clear up, and ends the work at once.
  let started: Promise<Replacement> | undefined;
  const replacement = (): Promise<Replacement> => (started ??= isDevice(out) ? straightInto(out) : beside(out));
  const explain = (error: unknown): never => {
    throw inWords(error, out);
  };
  try {
    const result = await fill((content) =>
      replacement()
        .then(({ file }) => file.writeFile(content))
        .catch(explain),
    );
    await replacement()
      .then(({ finish }) => finish())
      .catch(explain);
    return result;
  } finally {
    await started?.then(({ release }) => release()).catch(() => undefined);
  }
}

interface Replacement {
  file: FileHandle;
  /** Puts what was written in place. */
  finish(): Promise<void>;
  /** Clears up, finished or not. */
  release(): Promise<void>;
}

async function beside(out: string): Promise<Replacement> {
  const target = behindLinks(out);
  const temporary = temporaryBeside(target);
  const old = statSync(target, { throwIfNoEntry: false });
  const remove = removedOnExit(temporary);
  const file = await open(temporary, "wx", old?.mode);
  return {
    file,
    async finish() {
      if (old) {
        // Only some users may give a file away, and some disks keep no modes.
        await file.chown(old.uid, old.gid).catch(() => undefined);
        await file.chmod(old.mode).catch(() => undefined);
      }
      await file.sync();
      await file.close();
      await rename(temporary, target);
    },
    release: () => file.close().finally(remove),
  };
}

/** A pipe or a terminal holds nothing to lose, and must stay what it is. */
async function straightInto(out: string): Promise<Replacement> {
  const file = await open(out, "w");
  return { file, finish: () => file.close(), release: () => file.close() };
}

/** Removes the file if the command is interrupted or exits. Returns what removes it now. */
function removedOnExit(path: string): () => void {
  function remove(): void {
    process.off("exit", remove);
    for (const signal of SIGNALS) process.off(signal, removeAndEnd);
    rmSync(path, { force: true });
  }
  function removeAndEnd(signal: NodeJS.Signals): void {
    remove();
    process.kill(process.pid, signal);
  }
  process.on("exit", remove);
  for (const signal of SIGNALS) process.on(signal, removeAndEnd);
  return remove;
}

const temporaryBeside = (target: string): string => join(dirname(target), `.provisio-${randomUUID()}.partial`);

const isDevice = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() === false;

/** A link stays a link, even one to a file that is yet to be written. */
function behindLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return behindLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** Also through a link, or in another case. */
function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

function inWords(error: unknown, out: string): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (!code) return error;
  return new InputError(`--out: ${out} cannot be written: ${CAUSES[code] ?? message}. Nothing was replaced.`);
}
