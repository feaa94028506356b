// A pipe can be read only once, and a streamed file may be read again. So what comes through one is kept.
import { mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const CHUNK_BYTES = 1 << 16;
const MOST_BYTES_HELD = 1 << 24;
const PAUSE_MS = 2;

/** All that a pipe gives: its bytes, or if they are many the descriptor of a temporary file that has them. */
export function drain(pipe: number): Uint8Array | number {
  const held: Uint8Array[] = [];
  let size = 0;
  let copy: number | undefined;
  for (const chunk of chunksFrom(pipe)) {
    held.push(chunk);
    size += chunk.length;
    if (size <= MOST_BYTES_HELD) continue;
    copy ??= temporaryFile();
    for (const each of held.splice(0)) writeFileSync(copy, each);
  }
  return copy ?? Buffer.concat(held);
}

function* chunksFrom(pipe: number): Generator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  for (let length; (length = readWhenReady(pipe, buffer));) yield buffer.slice(0, length);
}

function readWhenReady(pipe: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return readSync(pipe, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows ends a pipe so.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

/** It loses its name at once, so that no copy of the user's data outlasts the command, however that ends. */
function temporaryFile(): number {
  const folder = mkdtempSync(join(tmpdir(), "provisio-"));
  const descriptor = openSync(join(folder, "input"), "w+", 0o600);
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  if (process.platform === "win32") process.once("exit", remove);
  else remove();
  return descriptor;
}
