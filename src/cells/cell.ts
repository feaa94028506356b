/** What a cell can hold. An error cell is its text, such as "#DIV/0!". */
export type Cell = number | string | boolean | null;
export type Grid = readonly (readonly Cell[])[];

/** Most text starts with a digit or a plain letter, and so is no blank and no error. */
function startsPlainly(text: string): boolean {
  const first = text.length ? text.charCodeAt(0) : 0;
  return first >= 0x30 && first <= 0x7a;
}

/** Whether the cell is text that needs no trimming, and is no error. */
export function isTidyText(cell: Cell): cell is string {
  if (typeof cell !== "string" || !startsPlainly(cell)) return false;
  const last = cell.charCodeAt(cell.length - 1);
  return last > 0x20 && last < 0x7f;
}

export function isBlank(cell: Cell | undefined): cell is null | undefined | "" {
  if (typeof cell !== "string") return cell === null || cell === undefined;
  return cell === "" || (!startsPlainly(cell) && cell.trim() === "");
}

/** Some builds of Excel pass an empty cell as 0. */
export function isBlankOrZero(cell: Cell | undefined): boolean {
  return cell === 0 || isBlank(cell);
}

/** Stands for a formula whose result a file does not hold. It must not pass for a blank, and so for 0. */
export const UNCALCULATED = "#UNCALCULATED!";

/** What R writes for a missing value. It is an empty cell, but never a 0. */
export const NOT_AVAILABLE = "NA";

const NO_NAME = /^(n\.?\/?[ad]\.?|nan|null|none|unknown|missing|tb[acd]|not (available|applicable)|[-–—?.]+)$/i;
/** By character code: 1 for what a name may start with, and none of those words does. */
const STARTS_ONLY_NAMES = Uint8Array.from(
  { length: 128 },
  (_, code) => +/(?![nmut])\w/i.test(String.fromCharCode(code)),
);

/** Whether a cell names nobody: "N/A" is no issuer. */
export function isNoName(cell: Cell): boolean {
  if (typeof cell !== "string") return isBlankOrZero(cell);
  if (startsPlainly(cell) && STARTS_ONLY_NAMES[cell.charCodeAt(0)]) return false;
  return isBlank(cell) || NO_NAME.test(cell.trim());
}

export function isErrorText(cell: Cell): boolean {
  return (
    typeof cell === "string" && !startsPlainly(cell) && /^#(N\/A|GETTING_DATA|[A-Z][A-Z/0]*[!?])$/.test(cell.trim())
  );
}

const PLACEHOLDER = /^(n\.?\/?[ad]\.?|nan|null|nil|none|tb[acd]|todo|x+|missing|unknown|pending|error|true|false)$/i;

/**
 * Whether a cell can be a heading. A mistyped number or a stand-in for one ("1O0", "n/a", "#REF!") cannot:
 * passing over it would shift the series below it.
 */
export function isHeading(cell: Cell | undefined): cell is string {
  if (typeof cell !== "string" || /^[\d.-]*$/.test(cell)) return false;
  const text = cell.trim();
  if (isErrorText(text) || PLACEHOLDER.test(text)) return false;
  const looksLikeAmount = /^(\p{L}{0,3}|\p{Sc})\s*[-+−(]?[.,]?\d[\d\s.,']*[%)]?$/u.test(text);
  if (looksLikeAmount) return /^\p{L}{1,3} ?(\d|(19|20)\d\d)$/u.test(text) && !/^[oil]\d/i.test(text);
  return /^([^\d]*\p{L}|((19|20)\d\d[-/.\d]*|\d+[ymq])\s+\p{L}{3})/iu.test(text);
}

/** A value that Excel passed, as a cell: data types give their plain value, and errors their text. */
export function toCell(value: unknown): Cell {
  if (typeof value === "number") return Number.isFinite(value) ? value : "#NUM!";
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (value === null || value === undefined) return null;
  const { basicValue, code } = value as { basicValue?: unknown; code?: unknown };
  const inner = basicValue ?? code;
  return inner === undefined || typeof inner === "object" ? "#VALUE!" : toCell(inner);
}
