// The bootstrap's random numbers. A seed must give the same figures in every release: neither these draws nor their order may change.
import { MersenneTwister } from "../../core/random";

const WORD = 2 ** -32;
const BUFFER = 256;

export class Draws {
  /** Of Blackman and Vigna's xoshiro128+, which is several times as fast as the Mersenne Twister that seeds it. */
  private readonly state: Int32Array;
  private readonly words = new Int32Array(BUFFER);
  private usedWords = BUFFER;
  private readonly normals = new Float64Array(BUFFER);
  private usedNormals = BUFFER;

  constructor(seed: number) {
    const seeds = new MersenneTwister(seed);
    this.state = Int32Array.from({ length: 4 }, () => seeds.integer());
  }

  /** Fills `chosen` with draws from a pool, with replacement. */
  choose(pool: Float64Array, chosen: Float64Array): void {
    const { words } = this;
    const size = pool.length * WORD;
    for (let at = 0; at < chosen.length;) {
      if (this.usedWords === BUFFER) this.renewWords();
      let used = this.usedWords;
      const end = Math.min(chosen.length, at + BUFFER - used) | 0;
      for (; at < end; at++, used = (used + 1) | 0) chosen[at] = pool[((words[used] >>> 0) * size) | 0];
      this.usedWords = used;
    }
  }

  /** A gamma number whose mean and variance are both `shape`, by Marsaglia and Tsang (2000). */
  gamma(shape: number): number {
    if (shape < 1) return this.gamma(shape + 1) * Math.exp(Math.log(this.uniform()) / shape);
    const mode = shape - 1 / 3;
    const width = 1 / Math.sqrt(9 * mode);
    for (;;) {
      const normal = this.normal();
      const root = 1 + width * normal;
      if (root <= 0) continue;
      const cube = root * root * root;
      const square = normal * normal;
      const uniform = this.uniform();
      if (uniform < 1 - 0.0331 * square * square) return mode * cube;
      if (Math.log(uniform) < 0.5 * square + mode * (1 - cube + Math.log(cube))) return mode * cube;
    }
  }

  /** Between 0 and 1, neither included. */
  private uniform(): number {
    if (this.usedWords === BUFFER) this.renewWords();
    return (this.words[this.usedWords++] + 0.5) * WORD + 0.5;
  }

  private normal(): number {
    if (this.usedNormals === BUFFER) this.renewNormals();
    return this.normals[this.usedNormals++];
  }

  /** Two at a time, by Marsaglia's polar method. */
  private renewNormals(): void {
    for (let at = 0; at < BUFFER;) {
      const x = 2 * this.uniform() - 1;
      const y = 2 * this.uniform() - 1;
      const square = x * x + y * y;
      if (square >= 1) continue;
      const stretch = Math.sqrt((-2 * Math.log(square)) / square);
      this.normals[at++] = x * stretch;
      this.normals[at++] = y * stretch;
    }
    this.usedNormals = 0;
  }

  private renewWords(): void {
    const { state, words } = this;
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    for (let at = 0; at < words.length; at++) {
      words[at] = a + d;
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = d;
    this.usedWords = 0;
  }
}
