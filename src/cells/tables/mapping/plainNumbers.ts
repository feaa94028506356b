// `Cursor.plainNumbers` for some of our columns: the user's numbers, each times its header's Scale, added up.
import type { Cursor } from "../cursor";
import { scaled } from "./mapping";
import type { Source } from "./sources";

export class PlainNumbers {
  /** The user's columns behind ours, side by side. Those of the nth end before `ends[n]`. */
  readonly rawColumns: number[];
  private readonly ends: number[];
  private readonly scales: Float64Array;
  /** The places among `rawColumns` that have a Scale. */
  private readonly toScale: number[];
  /** Absent where each of ours has one column behind it, and nothing is to be added. */
  private readonly terms?: Float64Array;

  /** `sources` has those of each column. A constant, or a column with replaced values, has no short cut. */
  constructor(
    readonly columns: readonly number[],
    sources: readonly (readonly Source[])[],
  ) {
    const parts = sources.map((own) => (own.some(({ hasValues }) => hasValues) ? [] : own));
    const all = parts.flat();
    let end = 0;
    this.ends = parts.map(({ length }) => (end += length));
    this.rawColumns = all.map(({ column }) => column);
    this.scales = Float64Array.from(all, ({ header }) => header.scale ?? 1);
    this.toScale = [...all.keys()].filter((at) => this.scales[at] !== 1);
    this.terms = parts.every(({ length }) => length === 1) ? undefined : new Float64Array(all.length);
  }

  read(raw: Cursor, into: Float64Array): void {
    const { toScale, scales, ends, terms } = this;
    const numbers = terms ?? into;
    raw.plainNumbers(this.rawColumns, numbers);
    for (let each = 0; each < toScale.length; each++) {
      const at = toScale[each];
      numbers[at] = scaled(numbers[at], scales[at]);
    }
    if (!terms) return;
    for (let place = 0, at = 0; place < ends.length; place++) {
      let total = at === ends[place] ? NaN : 0;
      for (; at < ends[place]; at++) total += terms[at];
      into[place] = total;
    }
  }

  /** The same for `count` rows, with the numbers of each of `rawColumns`, and of each of ours, in an array. */
  addUp(terms: readonly Float64Array[], count: number, into: readonly Float64Array[]): void {
    const { ends, scales } = this;
    for (let place = 0, at = 0; place < ends.length; place++) {
      const totals = into[place].fill(0, 0, count);
      for (; at < ends[place]; at++) addScaled(terms[at], scales[at], count, totals);
    }
  }
}

function addScaled(numbers: Float64Array, scale: number, count: number, totals: Float64Array): void {
  for (let row = 0; row < count; row++) totals[row] += scaled(numbers[row], scale);
}
