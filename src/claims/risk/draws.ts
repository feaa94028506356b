// The bootstrap's random numbers. A seed must give the same figures in every release: neither these draws nor their order may change.
import { MersenneTwister } from "../../core/random";

const WORD = 2 ** -32;
const BUFFER = 256;
const MULTIPLIER = 0x9e3779bb | 0;

const nextLow = (low: number, mixed: number): number => ((low << 26) | (low >>> 6)) ^ mixed ^ (mixed << 9);
const nextHigh = (mixed: number): number => (mixed << 13) | (mixed >>> 19);

export class Draws {
  /** Of Blackman and Vigna's xoroshiro64*, which is several times as fast as the Mersenne Twister that seeds it. */
  private readonly state: Int32Array;
  private readonly normals = new Float64Array(BUFFER);
  private usedNormals = BUFFER;

  constructor(seed: number) {
    const seeds = new MersenneTwister(seed);
    this.state = Int32Array.from({ length: 2 }, () => seeds.integer());
  }

  /** Fills `chosen` with draws from a pool, with replacement. */
  choose(pool: Float64Array, chosen: Float64Array): void {
    const size = 2 * WORD * pool.length;
    let low = this.state[0];
    let high = this.state[1];
    for (let at = 0; at < chosen.length; at++) {
      chosen[at] = pool[((Math.imul(low, MULTIPLIER) >>> 1) * size) | 0];
      high ^= low;
      low = nextLow(low, high);
      high = nextHigh(high);
    }
    this.state[0] = low;
    this.state[1] = high;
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
    const { state } = this;
    const low = state[0];
    const high = state[1] ^ low;
    state[0] = nextLow(low, high);
    state[1] = nextHigh(high);
    return (Math.imul(low, MULTIPLIER) + 0.5) * WORD + 0.5;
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
}
