/** A file that is read a part at a time, as often as is needed, and never held whole. */
export interface ByteSource {
  readonly size: number;
  /** Up to `length` bytes from `offset`. They are used before the next call, so one buffer may serve for all. */
  read(offset: number, length: number): Uint8Array;
  /** Where the host has a quicker test than ours. */
  isAscii?(bytes: Uint8Array): boolean;
  /** In hexadecimal, for the record of a run. */
  sha256?(): Promise<string | undefined>;
}

export class BytesInMemory implements ByteSource {
  constructor(readonly bytes: Uint8Array) {}

  get size(): number {
    return this.bytes.length;
  }

  read(offset: number, length: number): Uint8Array {
    return this.bytes.subarray(offset, offset + length);
  }

  sha256(): Promise<string> {
    return sha256(this.bytes);
  }
}

const CHUNK_BYTES = 1 << 19;

export function* chunksOf(source: ByteSource): Generator<Uint8Array> {
  for (let offset = 0; offset < source.size;) {
    const chunk = source.read(offset, Math.min(CHUNK_BYTES, source.size - offset));
    if (!chunk.length) throw new Error("The file became shorter while it was being read.");
    offset += chunk.length;
    yield chunk;
  }
}

/** Enough to tell the kind of file and its encoding. */
export function startOf(source: ByteSource): Uint8Array {
  return source.read(0, Math.min(4, source.size)).slice();
}

export function allBytesOf(source: ByteSource): Uint8Array {
  const bytes = new Uint8Array(source.size);
  let offset = 0;
  for (const chunk of chunksOf(source)) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

export async function sha256(bytes: Uint8Array): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", bytes as BufferSource);
  return [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}
