import type { Cell } from "../cell";
import { Meanings } from "./cursor";
import type { Cursor } from "./cursor";

/** `Meanings` for a column whose cells recur in no order, as the dates of payments do. A known cell is found without being made. */
export class ScatteredMeanings<Meaning> {
  private readonly byCode: (Meaning | undefined)[] = [];
  private readonly meanings: Meanings<Meaning>;

  constructor(
    private readonly cursor: Cursor,
    private readonly column: number,
    read: (cell: Cell) => Meaning,
  ) {
    this.meanings = new Meanings(cursor, column, read);
  }

  here(): Meaning {
    const { byCode } = this;
    const code = this.cursor.codeOf?.(this.column) ?? -1;
    if (code < 0) return this.meanings.here();
    while (byCode.length <= code) byCode.push(undefined);
    return (byCode[code] ??= this.meanings.here());
  }
}
