import type { Value } from "../core/steps";

type Rows = readonly (readonly Value[])[];

const ENCODER = new TextEncoder();
const COMMA = 44;
const LINE_FEED = 10;
const CLOSING_BRACKET = 93;
/** Of a number, or of a character in UTF-8. */
const MOST_NUMBER_BYTES = 25;
const MOST_CHARACTER_BYTES = 3;

/** One line. Text that a spreadsheet would take for a formula gets an apostrophe. */
export function csvLine(values: readonly Value[]): string {
  return `${values.map((value) => (typeof value === "number" ? String(value) : csvText(value))).join(",")}\n`;
}

function csvText(text: string): string {
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** The same lines in UTF-8, and sooner: JSON writes all the numbers at once, and no line is ever made as text. */
export function csvBytes(rows: Rows): Uint8Array {
  const { numbers, texts, mostBytes } = fieldsOf(rows);
  const digits = ENCODER.encode(JSON.stringify(numbers));
  const bytes = new Uint8Array(mostBytes);
  return bytes.subarray(0, putRows(rows, digits, texts, bytes));
}

/** `digits` is the JSON of their numbers. Returns where they end. */
function putRows(rows: Rows, digits: Uint8Array, texts: readonly string[], bytes: Uint8Array): number {
  let end = 0;
  let nextDigit = 1;
  let nextText = 0;
  for (const row of rows) {
    for (let column = 0; column < row.length; column++) {
      if (column) bytes[end++] = COMMA;
      if (!Number.isFinite(row[column])) end = putText(texts[nextText++], bytes, end);
      else
        for (let byte = digits[nextDigit++]; byte !== COMMA && byte !== CLOSING_BRACKET; byte = digits[nextDigit++])
          bytes[end++] = byte;
    }
    bytes[end++] = LINE_FEED;
  }
  return end;
}

/** The finite numbers, and all else as it is to be written, each in the order in which they stand. */
function fieldsOf(rows: Rows): { numbers: number[]; texts: string[]; mostBytes: number } {
  const numbers: number[] = [];
  const texts: string[] = [];
  /** By column: the last text, and how it was written. */
  const last: { value: Value; text: string }[] = [];
  let mostBytes = 0;
  for (const row of rows) {
    mostBytes += row.length + 1;
    for (let column = 0; column < row.length; column++) {
      const value = row[column] ?? "";
      if (typeof value === "number" && Number.isFinite(value)) {
        numbers.push(value);
        continue;
      }
      if (last[column]?.value !== value)
        last[column] = { value, text: typeof value === "number" ? String(value) : csvText(String(value)) };
      texts.push(last[column].text);
      mostBytes += MOST_CHARACTER_BYTES * last[column].text.length;
    }
  }
  return { numbers, texts, mostBytes: mostBytes + MOST_NUMBER_BYTES * numbers.length };
}

/** Returns where it ends. */
function putText(text: string, bytes: Uint8Array, start: number): number {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) return start + ENCODER.encodeInto(text, bytes.subarray(start)).written;
    bytes[start + at] = code;
  }
  return start + text.length;
}
