// One of the user's columns, in the row on which a cursor stands.
import { folded, plain, show } from "../../../core/text";
import { isBlank, isErrorText } from "../../cell";
import type { Cell } from "../../cell";
import { parseDateText } from "../../dateText";
import { parseNumberText } from "../../numberText";
import { AMOUNT } from "../../quantities";
import { refuse, toNumber } from "../../values";
import type { Place } from "../../values";
import { Meanings } from "../cursor";
import type { CellKey, Cursor } from "../cursor";
import type { MappedTable } from "./mappedTable";
import { EVERY_OTHER, leavesRowOut } from "./mapping";
import type { MappedHeader, MappingLine } from "./mapping";
import { meansIn } from "./means";

/** What the lines with a Value make of a cell. */
interface Replacement {
  cell: Cell;
  line?: MappingLine;
  isListed: boolean;
  leavesRowOut: boolean;
  /** The places of our columns that `scale` multiplies. */
  of: number[];
  scale: number;
  /** The rows in which its line has acted, shared by all the values of that line. */
  tally: { rows: number };
}

export class Source {
  readonly hasValues: boolean;
  readonly tallies = new Map<MappingLine, { rows: number }>();
  /** For a header with Value lines: that of the present row, once `look` has been called. */
  replacement: Replacement = unchanged(null, true);
  /** The last filled cell, which the next row often repeats. */
  private filledKey?: CellKey = undefined;
  private readonly replacements: Meanings<Replacement>;

  constructor(
    private readonly table: MappedTable,
    private readonly raw: Cursor,
    readonly header: MappedHeader,
    readonly column: number,
  ) {
    this.hasValues = header.values.size > 0;
    this.replacements = new Meanings(raw, column, (cell) => this.replacementOf(cell));
  }

  look(): Replacement {
    return (this.replacement = this.replacements.here());
  }

  /** After any replacement, and before any Scale. */
  cell(): Cell {
    return this.hasValues ? this.replacement.cell : this.raw.cell(this.column);
  }

  isFilled(): boolean {
    const { raw, column, filledKey } = this;
    if (this.replacement.line || (filledKey && raw.holds(column, filledKey))) return true;
    const cell = this.cell();
    const isFilled = cell === 0 ? !this.table.zeroIsEmpty : !isBlank(cell);
    if (isFilled) this.filledKey = raw.keyOf(column);
    return isFilled;
  }

  /** The cell as a number. */
  number(): number {
    const cell = this.cell();
    if (typeof cell === "number") return cell;
    if (typeof cell === "string" && Math.abs(this.header.scale ?? 1) < 1 && /%|‰|bp/i.test(cell))
      this.table.argument.warn(
        `${show(this.header.header)} has cells with their own % or bp, and the mapping's Scale makes them smaller again.`,
      );
    return toNumber(cell, AMOUNT, this.place());
  }

  refuseUnlisted(): never {
    return refuse(
      this.place(),
      `the mapping has no line for the value ${show(this.raw.cell(this.column))}. Add one with what it Means, or with # to leave its rows out.`,
    );
  }

  place(): Place {
    const { argument } = this.table;
    return {
      describe: () => `${argument.name}, row ${argument.firstRow + this.raw.at}, ${this.header.header}`,
      decimalMark: () => argument.decimalMark(),
    };
  }

  /** A line that just misses its value would leave those rows to the line for *. */
  private doubtLookAlike(cell: Cell): void {
    const { values, header } = this.header;
    const alike = [...values.values()].find(({ value }) => looksLike(cell, value));
    if (alike)
      this.table.argument.warn(
        `${show(cell)} under ${show(header)} takes the line for *, not that for ${show(alike.value)}. If they are the same, write the Value as the table has it.`,
      );
  }

  private replacementOf(cell: Cell): Replacement {
    const { values, header } = this.header;
    if (isBlank(cell)) return unchanged(cell, true);
    const own = values.get(folded(String(cell)));
    const other = values.get(EVERY_OTHER);
    if (!own && cell === 0 && this.table.zeroIsEmpty) {
      if (other?.means !== undefined || other?.of.length)
        this.table.argument.warn(
          `a 0 under ${show(header)} is taken for an empty cell, so the line for * does not act on it. If it is a value, give it a line.`,
        );
      return unchanged(cell, true);
    }
    // An error may hide any value, so * does not stand for it.
    const line = own ?? (isErrorText(cell) ? undefined : other);
    if (!line) return unchanged(cell, false);
    if (!own) this.doubtLookAlike(cell);
    const tally = this.tallies.get(line) ?? { rows: 0 };
    this.tallies.set(line, tally);
    return {
      cell: meansIn(this.table.argument, line) ?? cell,
      line,
      isListed: true,
      leavesRowOut: leavesRowOut(line),
      of: line.of.map((name) => this.table.names.indexOf(name)),
      scale: line.scale ?? 1,
      tally,
    };
  }
}

/** The same number or date, spelt otherwise; or the same words but for accents, spaces and underscores. */
function looksLike(cell: Cell, value: string): boolean {
  const figuresIn = (text: string): number[] =>
    Object.values({ ...parseNumberText(text)?.readings, ...parseDateText(text) });
  const text = String(cell);
  const figures = figuresIn(value);
  if (figures.length) return figuresIn(text).some((figure) => figures.includes(figure));
  // A sign may be all that tells two values apart, as in ratings.
  const wordsOf = (own: string): string => plain(own) + (/[+-]+$/.exec(own.trim()) ?? "");
  return plain(value) !== "" && wordsOf(value) === wordsOf(text);
}

function unchanged(cell: Cell, isListed: boolean): Replacement {
  return { cell, line: undefined, isListed, leavesRowOut: false, of: [], scale: 1, tally: { rows: 0 } };
}
