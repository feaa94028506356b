// The bootstrap's random numbers. A seed must give the same figures in every release: neither these draws nor their order may change.
import { MersenneTwister, normalGenerator } from "../../core/random";

const WORD = 2 ** -32;

export class Draws {
  /** The state of Blackman and Vigna's xoshiro128++ (2019), which is several times as fast as the Mersenne Twister that seeds it. */
  private readonly state: Int32Array;
  private readonly normal: () => number;
  private readonly uniforms = new Float64Array(256);
  private used = this.uniforms.length;

  constructor(seed: number) {
    const seeds = new MersenneTwister(seed);
    this.state = Int32Array.from({ length: 4 }, () => seeds.integer());
    this.normal = normalGenerator(seeds.integer());
  }

  /** Fills an array with numbers between 0 and 1, neither included. */
  fill(uniforms: Float64Array): void {
    const { state } = this;
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    for (let at = 0; at < uniforms.length; at++) {
      const total = (a + d) | 0;
      const word = (((total << 7) | (total >>> 25)) + a) | 0;
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
      uniforms[at] = (word + 0.5) * WORD + 0.5;
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = d;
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

  private uniform(): number {
    if (this.used === this.uniforms.length) {
      this.fill(this.uniforms);
      this.used = 0;
    }
    return this.uniforms[this.used++];
  }
}
