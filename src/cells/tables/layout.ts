// What a table's columns are called, by us and by other people. `columns.ts` holds a header row against it.
import { plain } from "../../core/text";
import type { Cell } from "../cell";
import { splitUnit } from "../units";
import type { Unit } from "../units";

type ByColumn<Header extends string, Content> = Readonly<Partial<Record<Header, Content>>>;

export interface TableLayout<Header extends string> {
  required: readonly Header[];
  optional?: readonly Header[];
  /** Refuses every filled column that it does not know. Such a layout needs none of the lists of doubtful words. */
  strict?: boolean;
  /** Columns that are known and not needed, such as the rest of a standard's: names, or patterns for whole headers. */
  unused?: readonly (string | RegExp)[];
  /** What an absent column is taken as, for the warning that names it. By default 0 if it is summed, or else empty. */
  defaults?: ByColumn<Header, string>;
  /** Other spellings of a column's name. Two of them in one table are refused. */
  aliases?: ByColumn<Header, readonly string[]>;
  /** What other people's systems call a column, best first. One is read only if nothing better stands in the table. */
  usualNames?: ByColumn<Header, readonly string[]>;
  /**
   * While a column is absent, an unknown header with one of these words is refused, since it may stand for that column.
   * The column's own name is always one. Give none for a column whose absence is refused wherever it matters.
   */
  hints?: ByColumn<Header, readonly string[]>;
  /** The same by content: an unknown column is refused if all its cells look like those of an absent one. */
  resembles?: ByColumn<Header, (cell: Cell) => boolean>;
  /** Or if any of its cells is a word that only the absent one would hold, such as VFA. */
  telltales?: ByColumn<Header, RegExp>;
  /** Words for amounts that would be lost. An unread column of figures with one of them is always refused. */
  neverIgnored?: readonly string[];
  /**
   * Words that make a header something else than its other words suggest: "Book value" is no market value.
   * One written as "… term" counts only at a header's end: "Premium term" is no amount, but "Term claims" is.
   */
  harmless?: readonly string[];
  /** Words for a column that would split the rows, such as Currency. Unread, it may hold only one value. */
  splitBy?: readonly string[];
  /** Columns of shares, which a header's % puts in percent only if a number is above 1. For rates that is 0.2. */
  shares?: readonly string[];
  /** Columns whose amounts add up over the rows, so that a cell merged over several rows is ambiguous. */
  summed?: readonly string[];
  /** The column whose value names a row in messages. */
  id?: NoInfer<Header>;
  /** Passes over rows of nothing but blanks and zeros, too: for quotes, prices and positions. */
  dropZeroRows?: boolean;
  /** The rows are periods in order, so a column that labels them must say the same. */
  inOrder?: boolean;
  /** More are refused before any is read. */
  mostRows?: number;
}

/** What a header was taken for. */
export interface Naming<Header extends string> {
  header: Header;
  /** 0 for the column's own name or an alias. Of two headers for one column, the lower rank is read. */
  rank: number;
  unit?: Unit;
}

export function columnsOf<Header extends string>({ required, optional = [] }: TableLayout<Header>): Header[] {
  return [...required, ...optional];
}

/** A header that starts with # is the user's note, and is never read. */
export function isNote(text: string): boolean {
  return text.trimStart().startsWith("#");
}

export function namingOf<Header extends string>(text: string, layout: TableLayout<Header>): Naming<Header> | undefined {
  const names = namesIn(layout);
  const known = (NAMINGS.get(names) ?? new Map()) as Map<string, Naming<Header> | undefined>;
  if (known.has(text)) return known.get(text);
  const naming = isNote(text) ? undefined : namingAmong(names, text);
  if (known.size < MOST_NAMINGS) NAMINGS.set(names, known.set(text, naming));
  return naming;
}

/** By a layout's names: what each text was taken for. A folder of funds repeats its headers in every file. */
const NAMINGS = new WeakMap<object, Map<string, unknown>>();
const MOST_NAMINGS = 500;

function namingAmong<Header extends string>(
  names: ReadonlyMap<string, Naming<Header>>,
  text: string,
): Naming<Header> | undefined {
  const whole = names.get(plain(text));
  if (whole && !/[%‰€$£]/.test(text)) return whole;
  const { name, unit } = splitUnit(text);
  const withoutUnit = unit && names.get(plain(name));
  if (!withoutUnit) return whole;
  // "Market value" is read before "Market value %".
  return { ...withoutUnit, rank: withoutUnit.rank + 0.5, unit };
}

const NAMES = new WeakMap<object, Map<string, Naming<string>>>();

/** Every name of every column, in plain form. */
export function namesIn<Header extends string>(layout: TableLayout<Header>): ReadonlyMap<string, Naming<Header>> {
  const known = NAMES.get(layout);
  if (known) return known as Map<string, Naming<Header>>;
  const names = new Map<string, Naming<Header>>();
  for (const header of columnsOf(layout)) {
    for (const name of [header, ...(layout.aliases?.[header] ?? [])]) names.set(plain(name), { header, rank: 0 });
  }
  for (const header of columnsOf(layout)) {
    for (const [at, name] of (layout.usualNames?.[header] ?? []).entries()) {
      if (!names.has(plain(name))) names.set(plain(name), { header, rank: at + 1 });
    }
  }
  NAMES.set(layout, names);
  return names;
}

/** A list of names or words, written with commas between. */
export function names(list: string): string[] {
  return list.split(",").map((name) => name.trim());
}
