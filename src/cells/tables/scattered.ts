import type { Cell } from "../cell";
import { Meanings } from "./cursor";
import type { CellKey, Cursor } from "./cursor";

const HASH_BITS = 15;
const MOST_REMEMBERED = 100_000;

interface Known<Meaning> {
  key: CellKey;
  meaning: Meaning;
  /** Another with the same hash. */
  next: Known<Meaning> | undefined;
}

/** `Meanings` for a column whose cells recur in no order, as the dates of payments do. A known cell is found without being made. */
export class ScatteredMeanings<Meaning> {
  private readonly byHash = new Array<Known<Meaning> | undefined>(2 ** HASH_BITS).fill(undefined);
  private readonly meanings: Meanings<Meaning>;
  private count = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly column: number,
    read: (cell: Cell) => Meaning,
  ) {
    this.meanings = new Meanings(cursor, column, read);
  }

  here(): Meaning {
    const { cursor, column, byHash } = this;
    const hash = cursor.hashOf?.(column);
    if (hash === undefined) return this.meanings.here();
    const slot = hash & (2 ** HASH_BITS - 1);
    for (let known = byHash[slot]; known; known = known.next) if (cursor.holds(column, known.key)) return known.meaning;
    return this.learn(slot);
  }

  private learn(slot: number): Meaning {
    const { cursor, column, byHash } = this;
    const meaning = this.meanings.here();
    if (this.count >= MOST_REMEMBERED) return meaning;
    const key = cursor.keyOf(column);
    // A cursor may never know some cells by their keys.
    if (!cursor.holds(column, key)) return meaning;
    byHash[slot] = { key, meaning, next: byHash[slot] };
    this.count++;
    return meaning;
  }
}
