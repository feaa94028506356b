// Numbers a file's distinct fields by their bytes. All is in two flat arrays, which stay in the processor's cache.

/** As a fraction of 2³², it spreads a hash evenly. */
const GOLDEN_RATIO = 0x9e3779b1 | 0;
const HASH_BITS = 14;
const MOST_CODES = 50_000;
const MOST_WORDS = 32;
/** An entry is these, and then the field's bytes, four to a word. */
const NEXT = 0;
const CODE = 1;
const LENGTH = 2;
const WORDS = 3;

export class CellCodes {
  /** By hash, where the first entry starts. None starts at 0. */
  private readonly firsts = new Int32Array(1 << HASH_BITS);
  private entries = new Int32Array(1024);
  private end = 1;
  private count = 0;
  private readonly words = new Int32Array(MOST_WORDS);

  /** From 0 up; or −1 for a very long field, and for a new one once there are too many. It may read three bytes past the field. */
  codeOf(bytes: DataView, start: number, length: number): number {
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
    return this.count < MOST_CODES ? this.add(slot, length, words.subarray(0, count)) : -1;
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
