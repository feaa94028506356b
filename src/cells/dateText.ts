import { FIRST_SERIAL, LAST_SERIAL, monthIn, startOfMonth } from "../core/dates";
import type { Cell } from "./cell";

export type DateOrder = "dayFirst" | "monthFirst";

/** The serial number under each order for which the text is a real date. Both, and different, for "01/02/2024". */
type DateReadings = Partial<Record<DateOrder, number>>;

// English, German, French, Italian, Spanish and Dutch, without accents.
const MONTH_NAMES = [
  "january januar janvier gennaio enero januari",
  "february februar fevrier febbraio febrero februari",
  "march marz mrz mars marzo maart mrt",
  "april avril aprile abril",
  "may mai maggio mayo mei",
  "june juni juin giugno junio",
  "july juli juillet luglio julio",
  "august aout agosto augustus",
  "september septembre settembre septiembre",
  "october oktober octobre ottobre octubre",
  "november novembre noviembre",
  "december dezember decembre dicembre diciembre",
].map((names) => names.split(" "));

const TIME_OF_DAY = /[t ]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?(am|pm|z|[+-]\d\d:?\d\d)?$/;
const SERIAL = /^\d{5}$/;
const HYPHEN = 0x2d;

/** Most of a file's dates, which need none of the work below. */
export function isoDateIn(text: string): number | undefined {
  if (text.length !== 10 || text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) return undefined;
  const year = digits(text, 0, 4);
  return year >= 1900 ? serialOf(year, digits(text, 5, 7), digits(text, 8, 10)) : undefined;
}

/** Reads "2024-12-31", "31/12/2024", "12/31/2024", "31.12.2024", "31 Dec 2024" or "20241231". Years have four digits. */
export function parseDateText(typed: string): DateReadings {
  const iso = isoDateIn(typed);
  if (iso) return either(iso);
  if (SERIAL.test(typed)) return either(Number(typed));
  const text = typed.slice(0, 60).normalize("NFKD").replace(/\p{M}/gu, "").trim().toLowerCase();
  const parts = text
    .replace(TIME_OF_DAY, "")
    .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
    .replace(/(\d)(st|nd|rd|th)\b/, "$1")
    .split(/[-/.,\s]+/);
  if (parts.length === 1 && SERIAL.test(parts[0])) return either(Number(parts[0]));
  if (parts.length !== 3) return {};
  const [first, second, third] = parts;
  if (/^\d{4}$/.test(first)) return either(serial(first, second, third));
  if (/\D/.test(first)) return either(serial(third, first, second));
  if (/\D/.test(second)) return either(serial(third, second, first));
  return { dayFirst: serial(third, second, first), monthFirst: serial(third, first, second) };
}

/** The order of day and month that these cells show beyond doubt, or "mixed" if they show both. */
export function dateOrderOf(cells: Iterable<Cell | undefined>): DateOrder | "mixed" | undefined {
  const seen = new Set<DateOrder>();
  for (const cell of cells) {
    const { dayFirst, monthFirst } = typeof cell === "string" ? parseDateText(cell) : {};
    if ((dayFirst === undefined) !== (monthFirst === undefined)) seen.add(dayFirst ? "dayFirst" : "monthFirst");
  }
  return seen.size > 1 ? "mixed" : [...seen][0];
}

/** Whether the text is a date under either order, such as "Jan 5 2024", which would otherwise pass for a heading. */
export function isDateText(text: string): boolean {
  const { dayFirst, monthFirst } = parseDateText(text);
  return (dayFirst ?? monthFirst) !== undefined;
}

export function isSerial(value: number): boolean {
  return value >= FIRST_SERIAL && value <= LAST_SERIAL;
}

function either(date: number | undefined): DateReadings {
  return { dayFirst: date, monthFirst: date };
}

function serial(yearText: string, monthText: string, dayText: string): number | undefined {
  if (!/^(19|[2-9]\d)\d\d$/.test(yearText) || !/^\d\d?$/.test(dayText)) return undefined;
  return serialOf(Number(yearText), monthNumber(monthText), Number(dayText));
}

/** −1 unless they all are. */
function digits(text: string, from: number, to: number): number {
  let number = 0;
  for (let at = from; at < to; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return -1;
    number = 10 * number + digit;
  }
  return number;
}

function serialOf(year: number, month: number, day: number): number | undefined {
  if (month < 1 || month > 12 || day < 1) return undefined;
  const counted = monthIn(year, month);
  const date = startOfMonth(counted) + day - 1;
  return date < startOfMonth(counted + 1) && isSerial(date) ? date : undefined;
}

/** 0 if the text names no month, or more than one. */
export function monthNumber(text: string): number {
  if (/^\d\d?$/.test(text)) return Number(text);
  const months = MONTH_NAMES.filter((names) => text.length >= 3 && names.some((name) => name.startsWith(text)));
  return months.length === 1 ? MONTH_NAMES.indexOf(months[0]) + 1 : 0;
}
