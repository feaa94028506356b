// A unit in a header, such as "Coupon %" or "Spread (bp)". It is honoured or refused, never passed over.
import type { Cell } from "./cell";
import { parseNumberText } from "./numberText";
import type { DecimalMark } from "./numberText";
import type { Quantity } from "./quantities";

export interface Unit {
  /** `multiple` is thousands or millions. `other time` is days, weeks or quarters, which have no one length in years. */
  kind: "percent" | "per mille" | "bp" | "years" | "months" | "other time" | "multiple" | "currency";
  /** As the header has it. */
  text: string;
}

const CURRENCY = "[€$£]|eur|euros?|usd|gbp|chf|sek|nok|dkk|pln|czk|huf|ron|jpy|cad|aud";
const MULTIPLE = "'?000'?s?|k|m|mn|mm|mln|mio\\.?|tsd\\.?|mrd\\.?|bn|thousands?|millions?|billions?";
const UNITS: [Unit["kind"], string][] = [
  ["percent", "%(?: ?p\\.?a\\.?)?|pct|percent(?:age)?|per cent|prozent"],
  ["per mille", "‰|per mille"],
  ["bp", "bps?|basis points?"],
  ["years", "years|yrs|y"],
  ["months", "months|mths|monaten?|mois|mesi|meses|maanden"],
  ["other time", "days|weeks|quarters|tagen?|jours|quartale?n?|trimestres?"],
  ["multiple", `(?:${CURRENCY}) ?(?:${MULTIPLE})|(?:${MULTIPLE}) ?(?:of )?(?:${CURRENCY})|teur|${MULTIPLE}`],
  ["currency", CURRENCY],
];
// A unit ends the header, after a space or a bracket. A sign such as % may also follow a letter directly.
const PATTERNS = UNITS.map(([kind, words]) => ({
  kind,
  pattern: new RegExp(`^(.*?)(?:^|[\\s_,([]+(?:in[ _])?|(?=[%‰€$£]))(${words})\\s*[)\\]]?$`, "i"),
}));
const LONGEST_HEADER = 100;

export function splitUnit(header: string): { name: string; unit?: Unit } {
  const text = header.replace(/\s+/g, " ").trim();
  if (text.length > LONGEST_HEADER) return { name: text };
  for (const { kind, pattern } of PATTERNS) {
    const [, name, unit] = pattern.exec(text) ?? [];
    // In "VaR 99%" the sign belongs to the number.
    if (unit && !(kind === "percent" && /\d$/.test(name))) return { name, unit: { kind, text: unit } };
  }
  return { name: text };
}

const CURRENCY_IN_UNIT = new RegExp(CURRENCY, "i");
const CURRENCY_SIGNS: Record<string, string | undefined> = { "€": "EUR", $: "USD", "£": "GBP" };

/** The code of the currency in a unit such as "€" or "USD thousands". */
export function currencyIn(unit: Unit | undefined): string | undefined {
  const [text] = (unit && CURRENCY_IN_UNIT.exec(unit.text)) ?? [];
  return text && (CURRENCY_SIGNS[text] ?? text.toUpperCase());
}

const TIME_WORDS: [Unit["kind"], RegExp][] = [
  ["years", /^(years?|yrs?|y|jahre?n?|ans?|années?|ann[oi]|años?|jaar|jaren)$/],
  ["months", /^(months?|mths?|m|monate?n?|mois|mes[ei]?|meses|maand(en)?)$/],
  ["other time", /^(days?|weeks?|quarters?|qtrs?|tage?n?|jours?|quartale?n?|trimestr(es?|i))$/],
];

/** Over times, a unit may stand anywhere: "Months to maturity", "PROJ_MONTH". In "6 month Euribor" it is a name. */
export function timeUnitIn(heading: string): Unit | undefined {
  const spaced = heading.replace(/\d+[ -]?\p{L}+/gu, " ").replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  const words = spaced.split(/\P{L}+/u);
  // Alone, m is the usual symbol for a maturity in years.
  if (/^\s*m\s*$/i.test(heading)) return undefined;
  const { unit } = splitUnit(heading);
  if (TIME_WORDS.some(([kind]) => kind === unit?.kind)) return unit;
  for (const [kind, pattern] of TIME_WORDS) {
    const text = words.find((word) => pattern.test(word.toLowerCase()));
    if (text) return { kind, text };
  }
  return undefined;
}

export function areWhole(cells: readonly Cell[]): boolean {
  return cells.every((cell) => Number.isInteger(bareNumber(cell) ?? 0));
}

/** Under a header with %, a rate above this shows that the numbers are in percent, not decimals formatted so. */
export const HIGHEST_DECIMAL_RATE = 0.2;

export function highestDecimal({ max, below, min = 0 }: Quantity): number {
  const isRate = below !== undefined && min <= 0;
  return isRate ? HIGHEST_DECIMAL_RATE : (max ?? 1);
}

const SUFFIXES: Partial<Record<Unit["kind"], string>> = { percent: "%", "per mille": "‰", bp: " bp", months: "M" };

/** What to write after each bare number of a column, so that it is read in the header's unit. */
export function suffixFor({ kind }: Unit, cells: readonly Cell[], highest: number): string | undefined {
  if (kind !== "percent") return SUFFIXES[kind];
  return cells.some((cell) => Math.abs(bareNumber(cell) ?? 0) > highest) ? SUFFIXES.percent : undefined;
}

export function hasBareNumbers(cells: readonly Cell[]): boolean {
  return cells.some((cell) => bareNumber(cell));
}

/** A cell with a unit of its own keeps it, and a 0 may be an empty cell. */
export function withSuffix(cell: Cell, suffix: string, mark: () => DecimalMark | undefined): Cell {
  const number = bareNumber(cell, mark);
  if (!number) return cell;
  // Three decimals could be taken for thousands, so they get a fourth.
  return `${number}${/\.\d{3}$/.test(String(number)) ? "0" : ""}${suffix}`;
}

function bareNumber(cell: Cell, mark?: () => DecimalMark | undefined): number | undefined {
  if (typeof cell === "number") return cell;
  const text = typeof cell === "string" ? parseNumberText(cell) : undefined;
  if (text?.unit !== "none") return undefined;
  const readings = Object.values(text.readings);
  const settledBy = readings[0] === readings.at(-1) ? undefined : mark?.();
  if (settledBy) return text.readings[settledBy];
  return readings.reduce((a, b) => (Math.abs(a) < Math.abs(b) ? a : b));
}
