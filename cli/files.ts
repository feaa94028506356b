// The files that a command is given.
import { isAscii } from "node:buffer";
import { once } from "node:events";
import { closeSync, existsSync, fstatSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { Worker } from "node:worker_threads";
import { parseNumberText } from "../src/cells/numberText";
import { InputError } from "../src/core/errors";
import { allBytesOf, BytesInMemory, sha256 } from "../src/files/byteSource";
import type { ByteSource } from "../src/files/byteSource";
import { openFile, openStreamed, refuseLargeFile } from "../src/files/readFile";
import type { FileContent, FileSource, OpenedFile } from "../src/files/readFile";
import { drain } from "./pipe";

const TABLE_FILE = /\.(csv|tsv|txt|xlsx)$/i;
const STANDARD_INPUT = "-";
/** A thread takes longer to start than a smaller file does to hash. */
const LARGEST_HASHED_HERE = 10_000_000;

/** Whether a parameter's text names a file or a folder, rather than a value. */
export function isPath(typed: string): boolean {
  if (typed === STANDARD_INPUT) return true;
  return TABLE_FILE.test(typed) || /\.zip$/i.test(typed) || (existsSync(typed) && !parseNumberText(typed));
}

/** The file itself, or the tables in a folder. Excel's lock files and hidden files are none. */
export function filesAt(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => TABLE_FILE.test(name) && !/^(~\$|\.)/.test(name));
  if (!names.length) throw new InputError(`The folder ${path} has no CSV or .xlsx file.`);
  return names.sort().map((name) => join(path, name));
}

export function contentOf(path: string, encoding?: string): FileContent {
  const { name, source, close } = sourceAt(path);
  refuseLargeFile(source.size);
  const bytes = allBytesOf(source);
  close();
  return { name, bytes, encoding };
}

export function open(path: string, encoding?: string): OpenedFile {
  const { name, bytes } = contentOf(path);
  return openFile(name, bytes, encoding);
}

/** The file stays open until the command ends. */
export function fileSourceOf(path: string, encoding?: string): FileSource {
  const { name, source } = sourceAt(path);
  return { name, source, encoding };
}

export function openToStream(path: string, encoding?: string, firstRows?: number): OpenedFile {
  const { name, source } = sourceAt(path);
  return openStreamed(name, source, encoding, { firstRows });
}

let hasReadStandardInput = false;

function sourceAt(path: string): { name: string; source: ByteSource; close(): void } {
  if (path === STANDARD_INPUT) {
    if (hasReadStandardInput) throw new InputError("Only one table can come from standard input. Give - once.");
    hasReadStandardInput = true;
    return { name: "standard input", source: pipeSource(0), close: () => undefined };
  }
  if (!existsSync(path) || statSync(path).isDirectory()) throw new InputError(`There is no file ${path}.`);
  const descriptor = openSync(path, "r");
  const source = fstatSync(descriptor).isFile() ? diskSource(descriptor) : pipeSource(descriptor);
  return { name: basename(path), source, close: () => closeSync(descriptor) };
}

function pipeSource(pipe: number): ByteSource {
  const kept = drain(pipe);
  return typeof kept === "number" ? diskSource(kept) : new BytesInMemory(kept);
}

function diskSource(descriptor: number): ByteSource {
  let buffer = new Uint8Array();
  const source: ByteSource = {
    size: fstatSync(descriptor).size,
    read(offset, length) {
      if (buffer.length < length) buffer = new Uint8Array(length);
      return buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset));
    },
    isAscii,
    sha256: () => (source.size > LARGEST_HASHED_HERE ? hashInThread(descriptor) : sha256(allBytesOf(source))),
  };
  return source;
}

const HASHER = `
  const { parentPort, workerData: descriptor } = require("node:worker_threads");
  const { readSync } = require("node:fs");
  const hash = require("node:crypto").createHash("sha256");
  const buffer = new Uint8Array(1 << 20);
  for (let offset = 0, length; (length = readSync(descriptor, buffer, 0, buffer.length, offset)); offset += length)
    hash.update(buffer.subarray(0, length));
  parentPort.postMessage(hash.digest("hex"));`;

/** On another core, while the job runs. */
async function hashInThread(descriptor: number): Promise<string> {
  const worker = new Worker(HASHER, { eval: true, workerData: descriptor, execArgv: [] });
  const [hash] = (await once(worker, "message")) as [string];
  return hash;
}
