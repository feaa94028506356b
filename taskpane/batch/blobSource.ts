// A picked file as the worker reads it: a part at a time, from the disk.
import type { RunRequest } from "../../jobs/request";
import { BytesInMemory, sha256 } from "../../src/files/byteSource";
import type { ByteSource } from "../../src/files/byteSource";
import type { SourceTable } from "../../src/files/sourceTable";

/** Only workers have it. */
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

/** Each read is a request to the browser's own process, so they are few and large. */
const BLOCK_BYTES = 1 << 22;
/** A browser can hash only what it holds whole. */
const LARGEST_HASHED = 500_000_000;

export class BlobSource implements ByteSource {
  #block = new Uint8Array();
  #start = 0;

  constructor(readonly blob: Blob) {}

  get size(): number {
    return this.blob.size;
  }

  read(offset: number, length: number): Uint8Array {
    if (offset < this.#start || offset >= this.#start + this.#block.length) {
      this.#block = new Uint8Array(
        new FileReaderSync().readAsArrayBuffer(this.blob.slice(offset, offset + BLOCK_BYTES)),
      );
      this.#start = offset;
    }
    return this.#block.subarray(offset - this.#start, offset - this.#start + length);
  }

  async sha256(): Promise<string | undefined> {
    return this.size > LARGEST_HASHED ? undefined : sha256(new Uint8Array(await this.blob.arrayBuffer()));
  }
}

export function sourceOf(content: { blob: Blob } | { bytes: Uint8Array }): ByteSource {
  return "blob" in content ? new BlobSource(content.blob) : new BytesInMemory(content.bytes);
}

/** On its way between the pane and the worker, a source keeps its blob or bytes, but loses its methods. */
export function withLiveSources(request: RunRequest): RunRequest {
  const live = <Holder extends { source: ByteSource }>(holder: Holder): Holder => ({
    ...holder,
    source: sourceOf(holder.source as BlobSource | BytesInMemory),
  });
  const liveTable = (table: SourceTable): SourceTable =>
    table.streamed ? { ...table, streamed: live(table.streamed) } : table;
  const parameters = { ...request.parameters };
  for (const [name, given] of Object.entries(parameters)) {
    const sources = given?.table.sources?.map(live);
    if (given && sources) parameters[name] = { ...given, table: { ...given.table, sources } };
  }
  return {
    ...request,
    parameters,
    table: liveTable(request.table),
    furtherTables: request.furtherTables?.map(liveTable),
  };
}
