// A CSV file whose encoding and dialect are settled, so that its rows can be read.
import { chunksOf } from "../byteSource";
import type { ByteSource } from "../byteSource";
import { textParts, utf8Parts } from "../decode";
import type { Decoding } from "../decode";
import { bytesToScan, CsvCursor } from "./csvCursor";
import type { CursorOptions } from "./csvCursor";
import type { Dialect } from "./dialect";
import { needsStandIn } from "./fieldScanner";

export interface CsvFile {
  source: ByteSource;
  decoding: Decoding;
  dialect: Dialect;
}

export interface PassOptions extends CursorOptions {
  /** Takes the share of the file that has been read. */
  report?(share: number): void;
}

/** Starts a pass over all the rows. */
export function cursorOver(file: CsvFile, options: PassOptions = {}): CsvCursor {
  const { source } = file;
  function read(offset: number, length: number): Uint8Array {
    options.report?.(offset / source.size);
    return source.read(offset, length);
  }
  return new CsvCursor(partsToScan(chunksOf({ size: source.size, read }), file), file.dialect, options);
}

export function* partsToScan(
  chunks: Iterable<Uint8Array>,
  { source, decoding, dialect }: CsvFile,
): Generator<Uint8Array> {
  if (!needsStandIn(dialect.delimiter)) yield* utf8Parts(chunks, decoding, source.isAscii);
  else for (const part of textParts(chunks, decoding)) yield bytesToScan(part, dialect.delimiter);
}
