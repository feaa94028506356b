// One worksheet. Error cells and formulas that were never calculated must not pass for blanks, and so for 0.
import { toCell, UNCALCULATED } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { InputError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import type { Area } from "../../core/notation";
import { show } from "../../core/text";
import { resultArea } from "./book";
import type { BookFormula } from "./book";
import { unescaped, walk } from "./xml";
import type { Attributes } from "./xml";

export interface StoredSheet {
  name: string;
  /** From A1, with holes. Dates are in the 1900 system, whatever the workbook's. */
  values: Cell[][];
  width: number;
  formulas: StoredFormula[];
  merged: Area[];
}

/** Its text is as the file has it, and empty where it shares another cell's. */
export interface StoredFormula extends BookFormula {
  /** What the cells that share one formula have in common. */
  shared?: string;
  isDataTable?: boolean;
}

/** For a reader that wants more than values and formulas. */
interface SheetWatcher {
  row(row: number, attributes: Attributes): void;
  cell(row: number, column: number, attributes: Attributes): void;
}

/** What a sheet needs of its workbook. */
export interface SheetContext {
  strings: readonly string[];
  /** Programs that cannot calculate ask for this, and may store 0 for every result. */
  recalculatesOnLoad: boolean;
  /** In a workbook that counts dates from 1904: the styles that show one. */
  stylesOf1904?: ReadonlySet<number>;
}

const DAYS_FROM_1900_TO_1904 = 1462;

/** A cell while it is being read. */
interface OpenCell {
  attributes: Attributes;
  value?: string;
  inline?: string;
  formula?: StoredFormula;
}

export function readSheet(name: string, xml: string, context: SheetContext, watcher?: SheetWatcher): StoredSheet {
  const sheet: StoredSheet = { name, values: [], width: 0, formulas: [], merged: [] };
  let row = -1;
  let column = -1;
  let cell: OpenCell | undefined;
  walk(xml, {
    open(tag, attributes) {
      if (tag === "row") {
        row = Number(attributes().r ?? row + 2) - 1;
        column = -1;
        watcher?.row(row, attributes());
      }
      if (tag === "mergeCell") sheet.merged.push(areaOf(attributes().ref));
      if (tag === "c") {
        cell = { attributes: attributes() };
        column = cell.attributes.r ? columnOf(cell.attributes.r) : column + 1;
        watcher?.cell(row, column, cell.attributes);
      }
      if (tag === "f" && cell) {
        cell.formula = { row, column, text: "", ...kindOf(attributes(), cell.attributes) };
        sheet.formulas.push(cell.formula);
      }
    },
    text(tag, content) {
      if (!cell) return;
      if (tag === "v") cell.value = (cell.value ?? "") + content;
      if (tag === "t") cell.inline = (cell.inline ?? "") + content;
      if (tag === "f" && cell.formula) cell.formula.text += content;
    },
    close(tag) {
      if (tag !== "c" || !cell) return;
      const value = valueOf(cell, context);
      if (value !== null) put(sheet, row, column, value);
      cell = undefined;
    },
  });
  markUncalculated(sheet, context);
  return sheet;
}

function kindOf({ t: type, ref, si }: Attributes, { cm: spillMark }: Attributes): Partial<StoredFormula> {
  if (type === "array") return { array: areaOf(ref), spills: Number(spillMark) > 0 };
  if (type === "shared") return { shared: si };
  return type === "dataTable" ? { isDataTable: true } : {};
}

function valueOf({ attributes, value, inline, formula }: OpenCell, { strings, stylesOf1904 }: SheetContext): Cell {
  const { t: type = "n", s: style } = attributes;
  if (inline !== undefined) return unescaped(inline);
  if (type === "str" || type === "inlineStr") return unescaped(value ?? "");
  if (!value?.trim()) return formula ? UNCALCULATED : null;
  if (type === "s") return strings[Number(value)] ?? "#REF!";
  if (type === "b") return value === "1" || value === "true";
  if (type !== "n") return value;
  return toCell(Number(value) + (stylesOf1904?.has(Number(style)) ? DAYS_FROM_1900_TO_1904 : 0));
}

function markUncalculated(sheet: StoredSheet, { recalculatesOnLoad }: SheetContext): void {
  const resultOf = ({ row, column }: StoredFormula): Cell => sheet.values[row][column];
  const isPlaceholder = (formula: StoredFormula): boolean => !resultOf(formula) || resultOf(formula) === UNCALCULATED;
  const noneCalculated = recalculatesOnLoad && sheet.formulas.every(isPlaceholder);
  for (const formula of sheet.formulas) {
    if (!noneCalculated && resultOf(formula) !== UNCALCULATED) continue;
    const { top, left, rows, columns } = resultArea(formula);
    // The far corner comes first, so that too large an array is refused before it is filled.
    for (let row = top + rows - 1; row >= top; row--) {
      for (let column = left + columns - 1; column >= left; column--) put(sheet, row, column, UNCALCULATED);
    }
  }
}

function put(sheet: StoredSheet, row: number, column: number, value: Cell): void {
  sheet.width = Math.max(sheet.width, column + 1);
  const rows = Math.max(sheet.values.length, row + 1);
  if (!(row >= 0 && column >= 0 && rows * sheet.width <= LIMITS.fileCells))
    throw new InputError(`The sheet ${show(sheet.name)} has too many cells. Delete any stray ones far from the table.`);
  (sheet.values[row] ??= [])[column] = value;
}

/** Of "C7", counted from 0. */
function columnOf(address: string): number {
  let column = 0;
  for (const letter of address.replace(/[$\d]/g, "").toUpperCase()) column = 26 * column + letter.charCodeAt(0) - 64;
  return column - 1;
}

/** Of "C2:D3" or "C2". */
export function areaOf(reference = "A1"): Area {
  const [first, last = first] = reference.split(":");
  const rowOf = (address: string): number => Number(address.replace(/\D/g, "")) - 1;
  const top = rowOf(first);
  const left = columnOf(first);
  return { top, left, rows: rowOf(last) - top + 1, columns: columnOf(last) - left + 1 };
}
