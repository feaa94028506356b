// One cell as a number, a date or one of a few words. Every reader of arguments, tables and files ends here.
import { isoDate } from "../core/dates";
import { InputError } from "../core/errors";
import { listed, plain, show } from "../core/text";
import { isBlank, isErrorText, UNCALCULATED } from "./cell";
import type { Cell } from "./cell";
import { isoDateIn, isSerial, parseDateText } from "./dateText";
import type { DateOrder } from "./dateText";
import { parseNumberText, plainNumberIn } from "./numberText";
import type { DecimalMark } from "./numberText";
import { AMOUNT, LARGEST_AMOUNT } from "./quantities";
import type { Quantity } from "./quantities";
import { HIGHEST_DECIMAL_RATE } from "./units";

/** Where a cell stands. It is asked only when there is something to report or a doubt to settle. */
export interface Place {
  /** "rates, row 4" */
  describe(): string;
  /** What the cells around it show. */
  decimalMark?(): DecimalMark | undefined;
  dateOrder?(): DateOrder | "mixed" | undefined;
  warn?(doubt: string): void;
}

/** The words that an argument accepts, each with its other spellings. */
export type Choices<Word extends string> = Readonly<Record<Word, readonly string[]>>;

export const YES_OR_NO = { yes: ["true", "1", "y"], no: ["false", "0", "n"] };

export function refuse(place: Place, cause: string): never {
  throw new InputError(`${place.describe()}: ${cause}`);
}

/** Whether `toNumber` would take the cell as it stands. Most are, and their place need not be worked out. */
export function needsNoRemark(cell: Cell, quantity: Quantity): cell is number {
  if (typeof cell !== "number" || cell === 0) return false;
  if (quantity.doubtful && Math.abs(cell) > HIGHEST_DECIMAL_RATE) return false;
  return brokenRule(cell, quantity) === undefined;
}

export function toNumber(cell: Cell, quantity: Quantity, place: Place): number {
  if (cell === 0 && quantity.zeroIsSuspect) {
    refuse(place, `0 is taken for an empty cell. For a true zero, enter the text "${quantity.time ? "0Y" : "0%"}".`);
  }
  const value = typeof cell === "number" ? cell : numberFromText(cell, quantity, place);
  const broken = brokenRule(value, quantity);
  if (broken === undefined) return quantity.doubtful ? checkedForPercent(value, cell, quantity.doubtful, place) : value;
  const unscaled = quantity.fraction && [100, 10_000].some((scale) => !brokenRule(value / scale, quantity));
  const hint = ` It looks like a percentage or basis points: enter a decimal, or add % or bp.`;
  return refuse(place, `${show(cell)} must be ${broken}.${unscaled && !/[%p]/i.test(String(cell)) ? hint : ""}`);
}

/** A large bare number may be a percentage that lost its sign. Typed with % or bp, it is meant. */
function checkedForPercent(
  value: number,
  cell: Cell,
  doubtful: NonNullable<Quantity["doubtful"]>,
  place: Place,
): number {
  const size = Math.abs(value);
  if (size <= HIGHEST_DECIMAL_RATE || /[%‰p]/i.test(String(cell))) return value;
  if (size >= doubtful.refusedFrom) {
    const meant = `${show(100 * value)}%`;
    refuse(
      place,
      `${show(cell)} would be ${meant}. It looks like a percentage or basis points: enter a decimal, or add % or bp. If it is meant, enter the text "${meant}".`,
    );
  }
  place.warn?.("a rate is above 20%. Rates are decimals, so 0.5 is 50%.");
  return value;
}

// As serial numbers, these would be days of 1905.
const YEARS = [1900, 2200];

/** A serial number, without its time of day. */
export function toDate(cell: Cell, place: Place): number {
  if (typeof cell === "number" && cell >= YEARS[0] && cell <= YEARS[1]) {
    refuse(place, `${show(cell)} looks like a year. Give a whole date, such as 2027-01-30.`);
  }
  if (typeof cell === "number" && isSerial(cell)) return Math.floor(cell);
  const iso = typeof cell === "string" ? isoDateIn(cell) : undefined;
  if (iso) return iso;
  const { dayFirst, monthFirst } = parseDateText(String(filled(cell, place)));
  const date = dayFirst ?? monthFirst;
  if (date === undefined) refuse(place, `${show(cell)} is not a date. Write it as 2027-01-30.`);
  if (dayFirst === monthFirst) return date;
  const order = place.dateOrder?.();
  if (order === "mixed") refuse(place, `${show(cell)} stands among dates with the day first and the month first.`);
  if (dayFirst === undefined || monthFirst === undefined) return date;
  if (order) return order === "dayFirst" ? dayFirst : monthFirst;
  return refuse(place, `${show(cell)} is ambiguous. Write it as ${isoDate(dayFirst)} or ${isoDate(monthFirst)}.`);
}

export function toText(cell: Cell, place: Place): string {
  const text = filled(cell, place);
  return typeof text === "string" ? text.trim() : String(text);
}

export function toCurrency(cell: Cell, place: Place): string {
  const code = toText(cell, place).toUpperCase();
  return /^[A-Z]{3}$/.test(code) ? code : refuse(place, `${show(cell)} is not a currency code such as EUR.`);
}

export function toChoice<Word extends string>(cell: Cell, choices: Choices<Word>, place: Place): Word {
  if (typeof cell === "string" && Object.hasOwn(choices, cell)) return cell as Word;
  const word = findChoice(toText(cell, place), choices);
  return word ?? refuse(place, `${show(cell)} is not known. Use ${listed(Object.keys(choices))}.`);
}

export function findChoice<Word extends string>(text: string, choices: Choices<Word>): Word | undefined {
  const typed = plain(text);
  return (Object.keys(choices) as Word[]).find((word) =>
    [word, ...choices[word]].some((each) => plain(each) === typed),
  );
}

function filled(cell: Cell, place: Place): NonNullable<Cell> {
  if (isBlank(cell)) refuse(place, "a value is needed, but it is empty.");
  if (cell === UNCALCULATED)
    refuse(place, "its formula was never calculated. Open the workbook in a spreadsheet, recalculate it, and save it.");
  if (isErrorText(cell)) refuse(place, `the cell holds the error ${cell}`);
  return cell;
}

function numberFromText(given: Cell, quantity: Quantity, place: Place): number {
  const plainNumber = typeof given === "string" ? plainNumberIn(given) : NaN;
  if (!Number.isNaN(plainNumber)) return plainNumber;
  const cell = filled(given, place);
  const text =
    typeof cell === "string" ? parseNumberText(quantity.ofPar ? cell.replace(/\s*%\s*$/, "") : cell) : undefined;
  const fits = text && (quantity.time ? text.unit === "none" || text.unit === "time" : text.unit !== "time");
  if (!text || !fits) refuse(place, `${show(cell)} is not ${quantity.time ? "a time in years" : "a number"}.`);
  const values = [...new Set(Object.values(text.readings))].sort((a, b) => Math.abs(a) - Math.abs(b));
  if (values.length === 1) return values[0];
  // "2,336%" and "1,500" years have only one sensible reading; "1,500" as an amount has two.
  if (text.unit === "percent" || Math.abs(values[1]) > (quantity.max ?? quantity.below ?? Infinity)) return values[0];
  const mark = place.decimalMark?.();
  const settled = mark && text.readings[mark];
  return settled ?? refuse(place, `${show(cell)} is ambiguous: it could be ${listed(values)}. Enter it as a number.`);
}

function brokenRule(value: number, quantity: Quantity): string | undefined {
  // Most numbers are amounts, and looking up a quantity's rules takes longer than applying them.
  if (quantity === AMOUNT && Math.abs(value) <= LARGEST_AMOUNT) return undefined;
  const { min, max, above, below, whole, oneOf } = quantity;
  if (oneOf && !oneOf.includes(value)) return listed(oneOf);
  if (min !== undefined && !(value >= min)) return `at least ${min}`;
  if (above !== undefined && !(value > above)) return `above ${above}`;
  if (max !== undefined && !(value <= max)) return `at most ${max}`;
  if (below !== undefined && !(value < below)) return `below ${below}`;
  return whole && !Number.isInteger(value) ? "a whole number" : undefined;
}
