import type { Cell } from "../../cells/cell";
import { address } from "../../core/notation";
import type { Area } from "../../core/notation";
import { COLUMN_WIDTH } from "../../sheets/builder";
import { LOOKS, RULE_COLOUR, SIGNALS } from "../../sheets/looks";
import type { Look } from "../../sheets/looks";
import { highlightFormula, freeSheetName, isFormula, rangeAddress } from "../../sheets/plan";
import type { Format, FormulaCell, SheetPlan } from "../../sheets/plan";
import { emptySheet, forEachCell, Numbering } from "./book";
import type { Book, BookSheet, CellStyle, IsOurs, Line } from "./book";
import { callsOurs } from "./formulaText";

export interface PlannedSheet {
  plan: SheetPlan;
  /** Names for the workbook to define. */
  names?: ReadonlyMap<string, Area>;
}

/** A workbook of new sheets. Its formulas have only the results that their plans give. A book for a file needs `isOurs`. */
export function planBook(planned: readonly PlannedSheet[], isOurs: IsOurs = () => false): Book {
  const styles = new Numbering<CellStyle>({});
  const book: Book = { sheets: [], names: [], styles: styles.items };
  for (const { plan, names = [] } of planned) {
    const taken = book.sheets.map(({ name }) => name);
    const sheet = sheetOf({ ...plan, name: freeSheetName(plan.name, taken) }, styles, isOurs);
    book.sheets.push(sheet);
    for (const [name, area] of names)
      book.names.push({ name, formula: rangeAddress({ ...area, sheet: sheet.name }, "$") });
  }
  return book;
}

function sheetOf(plan: SheetPlan, styles: Numbering<CellStyle>, isOurs: IsOurs): BookSheet {
  const sheet: BookSheet = {
    ...emptySheet(plan.name),
    usualWidth: COLUMN_WIDTH,
    merged: plan.formats.filter(({ merge }) => merge).map(({ area }) => area),
    frozen: { rows: plan.frozenRows ?? 0, columns: 0 },
    showsGrid: false,
    charts: plan.charts,
    print: plan.print,
    conditionalFormats: (plan.highlights ?? []).map((highlight) => ({
      areas: [highlight.area],
      operator: highlight.wordsIn ? undefined : "equal",
      formulas: [highlightFormula(highlight)],
      style: SIGNALS[highlight.signal],
    })),
  };
  plan.widths.forEach((size, column) => sheet.columns.set(column, { size }));
  plan.heights.forEach((size, row) => sheet.rows.set(row, { size }));
  hide(sheet.rows, plan.hiddenRows);
  hide(sheet.columns, plan.hiddenColumns);
  const formulas: [row: number, column: number, cell: FormulaCell][] = [];
  sheet.values = plan.cells.map((cells, row) => {
    // A job's rows are many, and are not copied.
    if (!cells.some(isFormula)) return cells as (Cell | undefined)[];
    return cells.map((content, column) => {
      if (!isFormula(content)) return content;
      formulas.push([row, column, content]);
      return undefined;
    });
  });
  for (const [row, column, cell] of formulas) addFormula(sheet, row, column, cell, isOurs);
  for (const [area, style] of plan.formats.flatMap(layersOf)) overlay(sheet, area, style, styles);
  return sheet;
}

function hide(lines: Map<number, Line>, hidden: readonly number[] = []): void {
  for (const at of hidden) lines.set(at, { ...lines.get(at), isHidden: true });
}

/** A call of ours, or a result of several cells, is a dynamic array, unless the plan fixes its size. */
function addFormula(sheet: BookSheet, row: number, column: number, cell: FormulaCell, isOurs: IsOurs): void {
  const { formula, array, value } = cell;
  const text = formula.slice(1);
  const result = typeof value === "object" ? value : [[value]];
  const area = { top: row, left: column, rows: result.length, columns: result[0].length };
  const spills = !array && (area.rows * area.columns > 1 || callsOurs(text, isOurs));
  sheet.formulas.push({ row, column, text, ...(spills ? { array: area, spills } : { array }) });
  if (value === undefined) return;
  if (array && address(array) !== address(area))
    throw new Error(`The result of the array formula in ${address(array)} has another size.`);
  // These rows may still be the plan's own.
  for (let below = row + 1; below < row + area.rows; below++) sheet.values[below] = sheet.values[below]?.slice() ?? [];
  forEachCell(area, (i, j) => {
    if ((sheet.values[i][j] ?? "") !== "") throw new Error(`The result in ${address(area)} covers other cells.`);
    sheet.values[i][j] = result[i - row][j - column] ?? "";
  });
}

function layersOf({ area, look, numberFormat }: Format): [Area, CellStyle][] {
  const { rule, ...style }: Look = look ? LOOKS[look] : {};
  const whole: [Area, CellStyle] = [area, numberFormat ? { ...style, numberFormat } : style];
  if (!rule) return [whole];
  const edge = { ...area, top: rule === "top" ? area.top : area.top + area.rows - 1, rows: 1 };
  return [whole, [edge, { borders: { [rule]: { style: "thin", colour: RULE_COLOUR } } }]];
}

/** Rows that looked alike before still share one array afterwards. */
function overlay(sheet: BookSheet, area: Area, layer: CellStyle, styles: Numbering<CellStyle>): void {
  type Row = BookSheet["styles"][number];
  const overlaid = new Map<Row | undefined, Row>();
  const overlaidStyles = new Map<number, number>();
  function overlayRow(before: Row = []): Row {
    const after = before.slice();
    for (let column = area.left; column < area.left + area.columns; column++) {
      const below = before[column] ?? 0;
      const style = overlaidStyles.get(below) ?? styles.numberOf({ ...styles.items[below], ...layer });
      overlaidStyles.set(below, style);
      after[column] = style;
    }
    return after;
  }
  for (let row = area.top; row < area.top + area.rows; row++) {
    const before = sheet.styles[row];
    sheet.styles[row] = overlaid.get(before) ?? overlayRow(before);
    overlaid.set(before, sheet.styles[row]);
  }
}
