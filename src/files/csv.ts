import type { Value } from "../core/steps";

/** One line. Text that a spreadsheet would take for a formula gets an apostrophe. */
export function csvLine(values: readonly Value[]): string {
  return `${values.map((value) => (typeof value === "number" ? csvNumber(value) : csvText(value))).join(",")}\n`;
}

/** JSON writes a fraction with the same digits as `String` does, but in less time, since it caches none. */
function csvNumber(number: number): string {
  return number % 1 ? JSON.stringify(number) : String(number);
}

function csvText(text: string): string {
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
