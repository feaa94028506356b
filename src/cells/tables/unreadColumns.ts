// A column that a layout does not know is passed over only if it cannot be what the calculation needs.
// The lists of words are closed: a new way to go wrong is met by a mapping, or by a strict table.
import { folded, oneTypoApart, plain, show } from "../../core/text";
import type { Argument } from "../argument";
import { isBlankOrZero } from "../cell";
import type { Cell } from "../cell";
import { parseNumberText } from "../numberText";
import { splitUnit } from "../units";
import { columnsOf, names, namesIn, namingOf } from "./layout";
import type { TableLayout } from "./layout";

export interface UnreadColumn {
  /** Its header, or "". */
  text: string;
  column: number;
  cells: readonly Cell[];
  /** It has a second name for a column that is read, and in each row it is empty or says the same. */
  isRepeat?: boolean;
}

const SHORTEST_CHECKED_FOR_TYPOS = 5;
/** A word this long is also found at either end of a longer one: DEATHCLAIMS, Bruttoprämie. */
const SHORTEST_IN_COMPOUNDS = 5;
/** Words about a figure, rather than for it: "Price source", "Rating date". */
const ABOUT = names("comment, remark, … note, … source, … description, … date, … status, … flag, … check");
/** An earlier figure is none of today's, but an earlier year's amounts may still be owed. */
const EARLIER = names("previous, prior, old");
/** Words for a figure that is worked out from those that are read: "PV claims". */
const DERIVED = names("pv, npv, present value, discounted, cumulative, closing, average, avg");
/** A sum is worked out from them only if it is of nothing in particular, or of a column: "Total tax" is not. */
const SUMS = names("total, net");
const IN_GENERAL = names(
  "cash flow, inflow, outflow, outgo, income, payment, payout, benefit, cost, loss, balance, reserve, reinsurance",
);
/** What follows is not what the header names: "Claims at current rates" are no rates. */
const PREPOSITIONS = names("at, by, after, before, with, without, incl, including, excl, excluding");
const REMEDY = "If it does not matter, start the header with #.";

/** A 0 may be an empty cell, and adds nothing if it is not. */
export function isFilled(cell: Cell): boolean {
  return !isBlankOrZero(cell) && cell !== "0";
}

/** Why a column cannot be passed over, if it cannot. Its `cells` are those that are filled. */
export function doubtAbout<Header extends string>(
  { text, column, cells }: UnreadColumn,
  absent: readonly Header[],
  layout: TableLayout<Header>,
): string | undefined {
  const mistyped = absent.find((header) => isTypoOf(text, header, layout));
  if (mistyped) return `the header ${show(text)} is not known. Did you mean ${mistyped}?`;
  if (!cells.length) return undefined;
  const words = wordsOf(text.replace(/to[ _-]date/i, ""));
  const hasAny = (phrases: readonly string[] = []): boolean => phrases.some((phrase) => hasPhrase(words, phrase));
  const subject = layout.neverIgnored ? subjectOf(text) : words;
  const qualifiers = [...ABOUT, ...(layout.neverIgnored ? [] : EARLIER), ...(layout.harmless ?? [])].filter((phrase) =>
    hasPhrase(subject, phrase),
  );
  // A second header for a column that is read says nothing of the absent ones.
  const candidates = namingOf(text, layout) ? [] : absent;
  const meant = candidates.find((header) => {
    const isOtherThing = qualifiers.some((phrase) => !hasPhrase(wordsOf(header), phrase.replace("… ", "")));
    const telltale = layout.telltales?.[header];
    if (telltale && cells.some((cell) => telltale.test(String(cell).trim()))) return true;
    const resembles = layout.resembles?.[header];
    return !isOtherThing && (hasAny(hintsFor(header, layout)) || (resembles && cells.every(resembles)));
  });
  const name = text ? `the header ${show(text)}` : `column ${column + 1}, which has no header,`;
  if (meant) return `${name} may stand for ${meant}. If it does, rename it. ${REMEDY}`;
  if (qualifiers.length) return undefined;
  const amounts = (layout.neverIgnored ?? []).filter((phrase) => hasPhrase(words, phrase));
  const isGeneral = (phrase: string): boolean => IN_GENERAL.includes(phrase) || isReadAnyway(phrase, layout);
  const isDerived = hasAny(DERIVED) || (hasAny(SUMS) && amounts.every(isGeneral));
  if (amounts.length && !isDerived && cells.some(isFigure))
    return `${name} is not read, so its amounts would be lost. Add them to the column that they belong in. ${REMEDY}`;
  if (hasAny(layout.splitBy) && !cells.every((cell) => folded(String(cell)) === folded(String(cells[0]))))
    return `${name} has several values, whose rows would be mixed. Give the rows of one. ${REMEDY}`;
  return undefined;
}

/** Whether a word is in the name of one of the layout's columns. */
function isReadAnyway<Header extends string>(phrase: string, layout: TableLayout<Header>): boolean {
  return columnsOf(layout).some((header) => hasPhrase(wordsOf(header), phrase));
}

/** The words that say what a column of figures is, with the usual signs for a rate or a count spelt out. */
function subjectOf(text: string): string[] {
  const spelt = text
    .replace(/to[ _-]date|\bp\.? ?a\b/gi, "")
    .replace(/(?<!\d ?)%.*/, " rate")
    .replace(/^(n[_.]|no_)(?!claims?_(bonus|disc))/i, "number ");
  const words = wordsOf(spelt);
  const end = words.findIndex((word) => PREPOSITIONS.includes(word));
  return end > 0 ? words.slice(0, end) : words;
}

/** A header that is merged over two columns stands in the first alone, and the second's amounts would be lost. */
export function refuseSpannedAmounts<Header extends string>(
  argument: Argument,
  unread: readonly UnreadColumn[],
  texts: readonly string[],
  layout: TableLayout<Header>,
): void {
  for (const { text, column, cells } of unread) {
    const left = texts[column - 1] ?? "";
    const isInGap = !text && texts.slice(column).some(Boolean);
    if (!isInGap || !layout.summed?.includes(namingOf(left, layout)?.header ?? "")) continue;
    if (cells.some((cell) => isFilled(cell) && isFigure(cell)))
      argument.refuse(
        `column ${column + 1} has amounts but no header, and may belong under ${show(left)}. If so, add the two. ${REMEDY}`,
      );
  }
}

/** A column's own name is always a hint, unless it is to have none. */
function hintsFor<Header extends string>(header: Header, { hints }: TableLayout<Header>): readonly string[] {
  const given = hints?.[header];
  return given?.length === 0 ? [] : [header, ...(given ?? [])];
}

export function isTypoOf<Header extends string>(text: string, header: Header, layout: TableLayout<Header>): boolean {
  const typed = plain(splitUnit(text).name);
  if (!typed || namesIn(layout).has(typed)) return false;
  const spellings = [header, ...(layout.aliases?.[header] ?? [])].map(plain);
  return spellings.some((spelling) => spelling.length >= SHORTEST_CHECKED_FOR_TYPOS && oneTypoApart(typed, spelling));
}

export function isFigure(cell: Cell): boolean {
  return typeof cell === "number" || (typeof cell === "string" && parseNumberText(cell) !== undefined);
}

/** "DeathClaims_2" has the words death and claim. */
function wordsOf(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/[&'’]/g, "");
  const words = spaced.match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.map((word) => singular(plain(word)));
}

function singular(word: string): string {
  return word.length > 3 ? word.replace(/ies$/, "y").replace(/([^su])s$/, "$1") : word;
}

const PHRASES = new Map<string, string[]>();
const MOST_PHRASES_KEPT = 5000;

function hasPhrase(words: readonly string[], phrase: string): boolean {
  const wanted = PHRASES.get(phrase) ?? wordsOf(phrase);
  if (PHRASES.size < MOST_PHRASES_KEPT) PHRASES.set(phrase, wanted);
  if (!wanted.length) return false;
  if (phrase.startsWith("…")) return wanted.every((word, at) => words.at(at - wanted.length) === word);
  if (wanted.every((word) => words.includes(word))) return true;
  const compound = wanted.join("");
  if (compound.length < SHORTEST_IN_COMPOUNDS) return false;
  return words.some((word) => word.startsWith(compound) || word.endsWith(compound));
}
