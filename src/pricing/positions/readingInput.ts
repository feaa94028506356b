// What the readers of a position's row share.
import { isNoName } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import type { Row } from "../../cells/tables/row";
import type { Table } from "../../cells/tables/table";
import { toChoice } from "../../cells/values";
import type { Choices, Place } from "../../cells/values";
import type { InputError } from "../../core/errors";
import type { CodeReading } from "../../law/codeLists";
import type { Discounts } from "./debt";
import type { Names } from "./namesInput";
import type { EquityClass } from "./position";
import type { PositionHeader, PositionRow } from "./positionColumns";

/** What positions are priced on. */
export interface Pricing {
  date: number;
  reporting: string;
  /** May refuse a row whose currency it has no curve for, or that runs more `years` than the curve. */
  curveOf(row: PositionRow, currency: string, years: number): Discounts;
  names: Names;
  /** A row that would be rejected takes the prudent fallback. */
  hasFallback?: boolean;
  /** Nothing names the reporting currency, so it may be any. */
  isReportingUnknown?: boolean;
  /** No charge is calculated, so a Sector that lacks its Country does no harm. */
  isValuationOnly?: boolean;
}

/** What a row that was translated from a standard's template says beyond the columns of a table of positions. */
export interface RowTerms {
  /** Why the row cannot be read. */
  refusal?: InputError;
  /** What the translation took on trust, and the codes that it read on no firm authority. */
  assumptions?: readonly string[];
  unconfirmed?: readonly CodeReading[];
  /** The date of the template. */
  date?: number;
  /** In which a forward's other leg is paid. By default, the reporting currency. */
  paidCurrency?: string;
  /** Whether debt floats. Without it, a row that is known only by its CIC is judged by its Duration. */
  floats?: boolean;
  /** Its Type was filled in from its CIC. */
  hasCodedType?: boolean;
  isBorrowing?: boolean;
  leg?: "fixed" | "floating";
  /** A swap's Coupon is the rate that gives its Market value. */
  impliesCoupon?: boolean;
  /** The code that the legs of one contract share. */
  contract?: string;
  lacksCic?: boolean;
  /** Of a derivative that may be refused. */
  exposure?: number;
  /** Of the shares under a derivative or a convertible. */
  equityClass?: EquityClass;
  /** That of the bank or counterparty of cash or a derivative. Only default risk needs it, so it is read on request. */
  counterpartyRating?(): string | undefined;
  /** Loans to many people on one row. */
  isPooled?: boolean;
  /** A fund whose equity is held for the long term. */
  isLongTerm?: boolean;
}

export interface ListTerms extends Pricing {
  /** A fund's list may be older than the valuation, so its rows may have matured. */
  isFund: boolean;
  isTpt: boolean;
  /** By the row's place in its range. */
  terms?: readonly RowTerms[];
}

const NO_TERMS: RowTerms = {};

export function termsIn(row: PositionRow, { terms }: ListTerms): RowTerms {
  return terms?.[row.at] ?? NO_TERMS;
}

const MOST_REMEMBERED = 1000;
const ZERO = /^\s*0([.,]0*)?\s*$/;

type CellReader<Word extends string> = (cell: Cell, place: Place) => Word;

/** Reads each spelling once: a long list repeats its codes. */
export function rememberingReader<Word extends string>(read: CellReader<Word>): CellReader<Word> {
  const known = new Map<Cell, Word>();
  return (cell, place) => {
    const remembered = known.get(cell);
    if (remembered) return remembered;
    const word = read(cell, place);
    if (known.size < MOST_REMEMBERED) known.set(cell, word);
    return word;
  };
}

export function wordReader<Word extends string>(choices: Choices<Word>): CellReader<Word> {
  return rememberingReader((cell, place) => toChoice(cell, choices, place));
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
