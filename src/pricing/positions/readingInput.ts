// What the readers of a position's row share.
import { isNoName } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import type { Row } from "../../cells/tables/row";
import type { Table } from "../../cells/tables/table";
import { toChoice } from "../../cells/values";
import type { Choices, Place } from "../../cells/values";
import type { InputError } from "../../core/errors";
import type { Discounts } from "./debt";
import type { EquityClass } from "./position";
import type { PositionHeader, PositionRow } from "./positionColumns";

/** What positions are priced on. */
export interface Pricing {
  date: number;
  reporting: string;
  /** May refuse a row whose currency it has no curve for, or that runs more `years` than the curve. */
  curveOf(row: PositionRow, currency: string, years: number): Discounts;
  /** The first group that an issuer has on any row. */
  groupOf(issuer: string): string | undefined;
  /** Nothing names the reporting currency, so it may be any. */
  isReportingUnknown?: boolean;
  /** No charge is calculated, so a Sector that lacks its Country does no harm. */
  isValuationOnly?: boolean;
}

/** What a row of a Tripartite Template says beyond the columns of a table of positions. */
export interface TptTerms {
  /** The fund's, in which a forward's other leg is paid. */
  currency: string;
  date?: number;
  floats?: boolean;
  leg?: "fixed" | "floating";
  lacksCic?: boolean;
  /** Of the shares under a derivative. */
  equityClass?: EquityClass;
  /** Why the row cannot be read. */
  refusal?: InputError;
}

export interface ListTerms extends Pricing {
  /** A fund's list may be older than the valuation, so its rows may have matured. */
  isFund: boolean;
  /** By the row's place in its range. */
  tpt?: readonly TptTerms[];
}

const MOST_REMEMBERED = 1000;
const ZERO = /^\s*0([.,]0*)?\s*$/;

/** A reader of one of a few words that looks each spelling up once: a long list repeats them. */
export function wordReader<Word extends string>(choices: Choices<Word>): (cell: Cell, place: Place) => Word {
  const known = new Map<Cell, Word>();
  return (cell, place) => {
    const remembered = known.get(cell);
    if (remembered) return remembered;
    const word = toChoice(cell, choices, place);
    if (known.size < MOST_REMEMBERED) known.set(cell, word);
    return word;
  };
}

/** For a column in which 0 means nothing. A CSV file's 0 arrives as text. */
export function isGiven(row: PositionRow, header: PositionHeader): boolean {
  const cell = row.cell(header);
  return typeof cell === "string" ? !isNoName(cell) && !ZERO.test(cell) : Boolean(cell);
}

/** Whether a 0 in a column of text shows that this table's empty cells arrive as 0. */
export function blanksAreZeros<Header extends string>(table: Table<Header>, textColumns: readonly Header[]): boolean {
  const holdsZero = (row: Row<Header>): boolean => textColumns.some((header) => row.cell(header) === 0);
  return table.argument.once(blanksAreZeros, () => table.rows.some(holdsZero));
}
