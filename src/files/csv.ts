import type { Value } from "../core/steps";

/** One line. Text that a spreadsheet would take for a formula gets an apostrophe. */
export function csvLine(values: readonly Value[]): string {
  return `${values.map((value) => (typeof value === "number" ? value : csvText(value))).join(",")}\n`;
}

function csvText(text: string): string {
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
