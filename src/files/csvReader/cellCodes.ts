// Numbers a file's distinct fields by their bytes. All is in two flat arrays, which stay in the processor's cache.

/** As a fraction of 2³², it spreads a hash evenly. */
const GOLDEN_RATIO = 0x9e3779b1 | 0;
const HASH_BITS = 14;
const DATE_CODES = 100 * 13 * 32;
const MOST_CODES = DATE_CODES + 50_000;
const MOST_WORDS = 32;
/** An entry is these, and then the field's bytes, four to a word. */
const NEXT = 0;
const CODE = 1;
const LENGTH = 2;
const WORDS = 3;

/** For a field such as 2026-12-31 of this century, a code that needs no table; otherwise −1. */
function codeOfDate(bytes: DataView, start: number): number {
  // Each byte becomes its digit, and those of "20" and the hyphens become 0. The first byte is the lowest.
  const year = bytes.getInt32(start, true) ^ 0x30303032;
  const month = bytes.getInt32(start + 4, true) ^ 0x2d30302d;
  const day = bytes.getUint16(start + 8, true) ^ 0x3030;
  const digits = (year >>> 16) | ((month >>> 8) << 16);
  const areDigits = ((digits | (digits + 0x06060606) | day | (day + 0x0606)) & 0xf0f0f0f0) === 0;
  if (!areDigits || (year & 0xffff) !== 0 || (month & 0xff0000ff) !== 0) return -1;
  const months = twoDigits(month >>> 8);
  const days = twoDigits(day);
  return months < 13 && days < 32 ? (twoDigits(year >>> 16) * 13 + months) * 32 + days : -1;
}

function twoDigits(word: number): number {
  return 10 * (word & 0xff) + ((word >>> 8) & 0xff);
}

export class CellCodes {
  /** By hash, where the first entry starts. None starts at 0. */
  private readonly firsts = new Int32Array(1 << HASH_BITS);
  private entries = new Int32Array(1024);
  private end = 1;
  private count = DATE_CODES;
  private readonly words = new Int32Array(MOST_WORDS);

  /**
   * From 0 up; or −1 for a very long field, and for a new one once there are too many. It may read three bytes past the
   * field. Bytes that may be no field must get no new code: for those, `mayAdd` is false.
   */
  codeOf(bytes: DataView, start: number, length: number, mayAdd = true): number {
    const date = length === 10 ? codeOfDate(bytes, start) : -1;
    return date >= 0 ? date : this.lookUp(bytes, start, length, mayAdd);
  }

  private lookUp(bytes: DataView, start: number, length: number, mayAdd: boolean): number {
    const { words, entries } = this;
    const count = (length + 3) >> 2;
    if (count > MOST_WORDS) return -1;
    let hash = 0;
    for (let at = 0; at < count; at++) {
      const spare = 4 * at + 4 - length;
      const word = bytes.getInt32(start + 4 * at, true) << (spare > 0 ? 8 * spare : 0);
      words[at] = word;
      hash = Math.imul(hash ^ (hash >>> 15) ^ word, GOLDEN_RATIO);
    }
    const slot = Math.imul(hash ^ (hash >>> 15), GOLDEN_RATIO) >>> (32 - HASH_BITS);
    for (let entry = this.firsts[slot]; entry !== 0; entry = entries[entry + NEXT]) {
      if (entries[entry + LENGTH] !== length) continue;
      let same = 0;
      while (same < count && entries[entry + WORDS + same] === words[same]) same++;
      if (same === count) return entries[entry + CODE];
    }
    return mayAdd && this.count < MOST_CODES ? this.add(slot, length, words.subarray(0, count)) : -1;
  }

  private add(slot: number, length: number, words: Int32Array): number {
    const entry = this.end;
    this.end += WORDS + words.length;
    if (this.end > this.entries.length) {
      const larger = new Int32Array(2 * this.end);
      larger.set(this.entries);
      this.entries = larger;
    }
    this.entries.set([this.firsts[slot], this.count, length, ...words], entry);
    this.firsts[slot] = entry;
    return this.count++;
  }
}
