import { InputError } from "../core/errors";

const UTF_8 = "utf-8";
// Western words have an accent here and there. Other scripts, and damaged UTF-8, give runs of such bytes.
const NOT_WESTERN = /[\u0080-\uffff]{3}|[\u00c2\u00c3][\u00a0-\u00bf]/;

export interface Decoding {
  encoding: string;
  /** By the user. */
  isNamed?: boolean;
  /** Windows-1252 takes any bytes, so where it is only assumed, the text must look Western. */
  isAssumed?: boolean;
  /** The file has been read to its end in this encoding before. */
  isChecked?: boolean;
}

class NotDecodable extends Error {}

/** A file's text, in the encoding that `withDecoding` finds. */
export function decodeText(bytes: Uint8Array, encoding?: string, onAssumed?: (note: string) => void): string {
  return withDecoding(firstDecoding(bytes, encoding), onAssumed, (each) => [...textParts([bytes], each)].join(""));
}

/** The `encoding` named; else UTF-8 or UTF-16, with or without a byte-order mark. `start` is the first four bytes, at least. */
export function firstDecoding(start: Uint8Array, encoding?: string): Decoding {
  return encoding ? { encoding, isNamed: true } : { encoding: unicodeFormOf(start) };
}

/**
 * Has `read` try a decoding. If UTF-8 fails, and was not named, it tries Windows' Western code page, which `onAssumed` is
 * told of. Text that is plainly in neither is refused. `read` meets the fault in `textParts` or `utf8Parts`.
 */
export function withDecoding<Result>(
  decoding: Decoding,
  onAssumed: ((note: string) => void) | undefined,
  read: (decoding: Decoding) => Result,
): Result {
  try {
    return read(decoding);
  } catch (error) {
    if (!(error instanceof NotDecodable)) throw error;
  }
  if (decoding.isNamed) refuse(`It is not ${decoding.encoding} text, or that encoding is not known.`);
  if (decoding.encoding !== UTF_8) refuse("Its encoding cannot be told.");
  const result = withDecoding({ encoding: "windows-1252", isAssumed: true }, onAssumed, read);
  onAssumed?.("The file is not UTF-8, and was read as Windows-1252. If names look wrong, name its encoding.");
  return result;
}

function unicodeFormOf(start: Uint8Array): string {
  const [first, second, third, fourth] = start;
  const startsWithZeros = first === 0 && second === 0;
  if (start.length > 3 && (startsWithZeros || (third === 0 && fourth === 0))) refuse("It is in UTF-32, or not text.");
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return UTF_8;
}

export function* textParts(chunks: Iterable<Uint8Array>, { encoding, isAssumed }: Decoding): Generator<string> {
  const decoder = orNotDecodable(() => new TextDecoder(encoding, { fatal: true }));
  let before = "";
  for (const chunk of chunks) {
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1, and loses the euro sign.
    const part = orNotDecodable(() => decoder.decode(chunk, { stream: true }));
    if (isAssumed && NOT_WESTERN.test(before + part)) throw new NotDecodable();
    if (isAssumed) before = (before + part).slice(-2);
    yield part;
  }
  yield orNotDecodable(() => decoder.decode());
}

/** The same text as UTF-8, in which form it is quickest to scan. It may start with a byte-order mark. */
export function* utf8Parts(
  chunks: Iterable<Uint8Array>,
  decoding: Decoding,
  isAscii = hasOnlyAscii,
): Generator<Uint8Array> {
  if (decoding.encoding !== UTF_8) {
    const encoder = new TextEncoder();
    for (const part of textParts(chunks, decoding)) yield encoder.encode(part);
    return;
  }
  if (decoding.isChecked) return yield* chunks;
  const checker = new TextDecoder(UTF_8, { fatal: true });
  let mayBeInCharacter = false;
  for (const chunk of chunks) {
    if (mayBeInCharacter || !isAscii(chunk)) orNotDecodable(() => checker.decode(chunk, { stream: true }));
    mayBeInCharacter = chunk[chunk.length - 1] > 0x7f;
    yield chunk;
  }
  orNotDecodable(() => checker.decode());
}

/** Four bytes at a time. A chunk that cannot be read so is left to the decoder. */
function hasOnlyAscii(chunk: Uint8Array): boolean {
  if (chunk.byteOffset % 4) return false;
  const words = new Int32Array(chunk.buffer, chunk.byteOffset, chunk.length >> 2);
  let bits = 0;
  for (let at = 0; at < words.length; at++) bits |= words[at];
  for (let at = 4 * words.length; at < chunk.length; at++) bits |= chunk[at];
  return (bits & 0x80808080) === 0;
}

function orNotDecodable<Result>(step: () => Result): Result {
  try {
    return step();
  } catch {
    throw new NotDecodable();
  }
}

function refuse(cause: string): never {
  throw new InputError(
    `The file cannot be read as text. ${cause} Save it as UTF-8, or name its encoding, such as windows-1251.`,
  );
}
