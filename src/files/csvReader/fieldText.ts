/** Short texts, such as dates, come again and again. The last for each hash is kept. */
const SLOTS = 1 << 14;
const RECENT = new Array<string>(SLOTS).fill("");
const LONGEST_RECENT = 40;
/** Up to this length, joining characters is quicker than the decoder. */
const LONGEST_JOINED = 12;
const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });

/** The text of some UTF-8 bytes. */
export function textOf(bytes: Uint8Array, start: number, length: number): string {
  if (length > LONGEST_RECENT) return DECODER.decode(bytes.subarray(start, start + length));
  let hash = 0;
  let bits = 0;
  for (let at = start; at < start + length; at++) {
    hash = (Math.imul(hash, 31) + bytes[at]) | 0;
    bits |= bytes[at];
  }
  if (bits > 0x7f) return DECODER.decode(bytes.subarray(start, start + length));
  const slot = (hash ^ (hash >>> 15)) & (SLOTS - 1);
  const known = RECENT[slot];
  let same = 0;
  if (known.length === length) while (same < length && known.charCodeAt(same) === bytes[start + same]) same++;
  if (known.length === length && same === length) return known;
  let text = "";
  if (length > LONGEST_JOINED) text = DECODER.decode(bytes.subarray(start, start + length));
  else for (let at = start; at < start + length; at++) text += String.fromCharCode(bytes[at]);
  return (RECENT[slot] = text);
}
