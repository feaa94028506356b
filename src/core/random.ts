// Seeded random numbers. A seed must give the same numbers in every release, since users rerun their simulations.

const WORDS = 624;
const OFFSET = 397;

/** MT19937, of Matsumoto and Nishimura (1998), seeded as in their version of 2002. */
export class MersenneTwister {
  private readonly state = new Int32Array(WORDS);
  private used = WORDS;

  /** The seed is a whole number below 2³². */
  constructor(seed: number) {
    this.state[0] = seed;
    for (let at = 1; at < WORDS; at++) {
      const previous = this.state[at - 1];
      this.state[at] = Math.imul(1812433253, previous ^ (previous >>> 30)) + at;
    }
  }

  /** A whole number from 0 to 2³² − 1. */
  integer(): number {
    if (this.used === WORDS) this.renew();
    let word = this.state[this.used++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  /** From 0 up to but not including 1, with 53 random bits. */
  uniform(): number {
    return ((this.integer() >>> 5) * 2 ** 26 + (this.integer() >>> 6)) / 2 ** 53;
  }

  private renew(): void {
    const { state } = this;
    for (let at = 0; at < WORDS; at++) {
      const joined = (state[at] & 0x80000000) | (state[(at + 1) % WORDS] & 0x7fffffff);
      state[at] = state[(at + OFFSET) % WORDS] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    }
    this.used = 0;
  }
}

// The ziggurat covers the curve exp(−x² / 2) with a stack of layers of equal area. The lowest includes the tail.
const LAYERS = 128;
const LAYER_AREA = 9.91256303526217e-3;
const TAIL_START = 3.442619855899;

/** Each layer's half-width, from the bottom up, and then 0 for the peak. */
const WIDTHS = layerWidths();
/** The share of each layer that lies under the next, and so wholly under the curve. */
const COVERED = WIDTHS.slice(1).map((above, layer) => above / WIDTHS[layer]);

function layerWidths(): number[] {
  const height = (x: number): number => Math.exp(-0.5 * x * x);
  const widths = [LAYER_AREA / height(TAIL_START), TAIL_START];
  while (widths.length < LAYERS) {
    const below = widths[widths.length - 1];
    widths.push(Math.sqrt(-2 * Math.log(LAYER_AREA / below + height(below))));
  }
  return [...widths, 0];
}

/** Draws standard normal numbers, by Marsaglia and Tsang's ziggurat as Doornik (2005) improved it. */
export function normalGenerator(seed: number): () => number {
  const random = new MersenneTwister(seed);
  return () => {
    for (;;) {
      const across = 2 * random.uniform() - 1;
      const layer = random.integer() & (LAYERS - 1);
      const x = across * WIDTHS[layer];
      if (Math.abs(across) < COVERED[layer]) return x;
      if (layer === 0) return Math.sign(across) * drawFromTail(random);
      if (isUnderCurve(x, layer, random.uniform())) return x;
    }
  };
}

/** Whether the point at x, a share `down` of the way from the layer's top to its bottom, is under the curve. */
function isUnderCurve(x: number, layer: number, down: number): boolean {
  // Heights are relative to the curve's at x.
  const bottom = Math.exp(-0.5 * (WIDTHS[layer] * WIDTHS[layer] - x * x));
  const top = Math.exp(-0.5 * (WIDTHS[layer + 1] * WIDTHS[layer + 1] - x * x));
  return top + down * (bottom - top) < 1;
}

/** A normal number given that it exceeds TAIL_START, by Marsaglia (1964). */
function drawFromTail(random: MersenneTwister): number {
  for (;;) {
    const excess = -Math.log(random.uniform()) / TAIL_START;
    if (-2 * Math.log(random.uniform()) >= excess * excess) return TAIL_START + excess;
  }
}
