// How Excel reads one kind of value as another, and orders values.
import type { Cell } from "../../src/cells/cell";
import { daysInMonth, FIRST_SERIAL, toSerial } from "../../src/core/dates";
import { show } from "../../src/core/text";
import { fail, giveUp } from "./failures";

/** Excel shows, compares and rounds by this many. */
const DIGITS = 15;
const WHOLE_OR_DECIMAL = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;
const ISO_DATE = /^\s*(\d{4})-(\d\d?)-(\d\d?)(?: ([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?)?\s*$/;
/** The months in English, with the spellings that its neighbours most often have, and AM and PM. */
const DATE_WORDS =
  /(?<!\p{L})((jan|f[eé][bv]|m[aä]r|a[pv]r|ma[yi]|ju[nli]|a[uo][gû]|sep|o[ck]t|nov|d[eé][cz])\p{L}{0,6}|[ap]m)(?!\p{L})/giu;

export function withoutNoise(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(DIGITS));
}

/** What Excel makes of text in every language: a number, a percentage, or a date such as 2025-12-31. */
function numberIn(text: string): number | undefined {
  if (WHOLE_OR_DECIMAL.test(text)) return Number(text);
  if (text.endsWith("%") && WHOLE_OR_DECIMAL.test(text.slice(0, -1))) return Number(text.slice(0, -1)) / 100;
  return dateIn(text);
}

/** With its time of day, if it has one. */
export function dateIn(text: string): number | undefined {
  const parts = ISO_DATE.exec(text);
  if (!parts) return undefined;
  const [year, month, day, hours, minutes, seconds] = parts.slice(1).map((part) => Number(part ?? 0));
  const serial = toSerial({ year, month, day });
  const isDate = year >= 1900 && serial >= FIRST_SERIAL && month >= 1 && month <= 12;
  if (!isDate || day < 1 || day > daysInMonth(year, month)) return undefined;
  return serial + (3600 * hours + 60 * minutes + seconds) / 86_400;
}

/** As `numberIn`, but gives up on text such as 1/2/2025 or 1,5, which Excel reads by its language. */
export function certainNumberIn(text: string): number | undefined {
  const number = numberIn(text);
  const mayBeNumber = number === undefined && /\d/.test(text) && !/[\p{L}*?]/u.test(text.replace(DATE_WORDS, ""));
  return mayBeNumber ? dependsOnLanguage(text) : number;
}

export function dependsOnLanguage(text: string): never {
  return giveUp(`how Excel reads the text ${show(text)} as a number depends on its language`);
}

export function toNumber(cell: Cell): number {
  if (typeof cell !== "string") return Number(cell);
  if (!/\d/.test(cell)) fail("#VALUE!");
  return numberIn(cell) ?? dependsOnLanguage(cell);
}

export function toText(cell: Cell): string {
  if (typeof cell === "boolean") return show(cell);
  if (typeof cell !== "number") return cell ?? "";
  const text = String(withoutNoise(cell));
  return text.includes("e") ? giveUp(`it makes text of ${text}`) : text;
}

export function toFlag(cell: Cell): boolean {
  if (typeof cell !== "string") return Boolean(cell);
  return /^(true|false)$/i.test(cell) ? /^true$/i.test(cell) : fail("#VALUE!");
}

const KINDS = ["number", "string", "boolean"];
const ALPHABET = new Intl.Collator("en", { sensitivity: "accent" });

/** Negative if `a` comes first. Numbers come before text, and text before TRUE and FALSE. Case does not count. */
export function compare(a: Cell, b: Cell): number {
  if (a === b) return 0;
  if (a === null) return -compare(b, a);
  const other = b ?? emptyLike(a);
  if (typeof a !== typeof other) return KINDS.indexOf(typeof a) - KINDS.indexOf(typeof other);
  if (typeof a === "string") return ALPHABET.compare(a, String(other));
  const difference = Number(a) - Number(other);
  const isClear = Math.abs(difference) > 1e-13 * Math.abs(Number(a));
  return isClear ? difference : withoutNoise(Number(a)) - withoutNoise(Number(other));
}

function emptyLike(cell: Cell): NonNullable<Cell> {
  if (typeof cell === "string") return "";
  return typeof cell === "number" ? 0 : false;
}

export const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};
