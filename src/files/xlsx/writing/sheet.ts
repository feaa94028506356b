import { UNCALCULATED } from "../../../cells/cell";
import type { Cell } from "../../../cells/cell";
import { InputError } from "../../../core/errors";
import { address, cellAt, columnLetters } from "../../../core/notation";
import { counted, show } from "../../../core/text";
import { POINTS_PER_PIXEL } from "../../../sheets/looks";
import { printSettings } from "../../../sheets/print";
import { forEachCell, PIXELS_PER_CHARACTER, resultArea } from "../book";
import type { BookFormula, BookSheet, CellStyle, IsOurs, Numbering } from "../book";
import { storedFormula } from "../formulaText";
import { escaped, HEADER, list, RELATIONSHIPS, SPREADSHEET, tag } from "./markup";
import { pageXml } from "./print";
import { colourXml } from "./styles";

/** What the sheets of a workbook share. */
export interface Shared {
  strings: Numbering<string>;
  conditionalStyles: Numbering<CellStyle>;
  isOurs: IsOurs;
}

/** Excel's own. */
const MOST = { rows: 1_048_576, columns: 16_384, characters: 32_767 };
const STORED_ERRORS = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;
/** A cell can hold only the older errors. Excel too stores #VALUE! for these. */
const NEWER_ERRORS = /^#(SPILL|CALC|BUSY|CONNECT|CYCLE)!$/;
const CHARACTERS_PER_PIECE = 250_000;

/** In pieces, since a job's sheet may be larger than a string can be. */
export function* sheetXml(sheet: BookSheet, shared: Shared): Generator<string> {
  const cells = new CellWriter(sheet, shared);
  if (cells.rows > MOST.rows || cells.columns > MOST.columns) {
    const size = `${counted(cells.rows, "row")} and ${counted(cells.columns, "column")}`;
    throw new InputError(
      `The sheet ${show(sheet.name)} has ${size}, more than an .xlsx file holds. Write CSV instead.`,
    );
  }
  const used = address({ top: 0, left: 0, rows: cells.rows, columns: cells.columns });
  let piece = `${HEADER}<worksheet xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}">${headXml(sheet, used)}<sheetData>`;
  for (let row = 0; row < cells.rows; row++) {
    piece += cells.rowXml(row);
    if (piece.length < CHARACTERS_PER_PIECE) continue;
    yield piece;
    piece = "";
  }
  yield `${piece}</sheetData>${tailXml(sheet, used, shared)}</worksheet>`;
}

class CellWriter {
  readonly rows: number;
  readonly columns: number;
  private readonly letters: string[];
  /** The formula whose result each cell holds. */
  private readonly owners: (BookFormula | undefined)[][] = [];

  constructor(
    private readonly sheet: BookSheet,
    private readonly shared: Shared,
  ) {
    for (const formula of sheet.formulas)
      forEachCell(resultArea(formula), (row, column) => ((this.owners[row] ??= [])[column] = formula));
    const grids: unknown[][][] = [sheet.values, sheet.styles, this.owners];
    const lastSized = [...sheet.rows.keys()].reduce((last, row) => Math.max(last, row), 0);
    this.rows = Math.max(lastSized + 1, ...grids.map(({ length }) => length));
    this.columns = Math.max(...grids.map((grid) => grid.reduce((most, row) => Math.max(most, row?.length ?? 0), 1)));
    this.letters = Array.from({ length: this.columns }, (_, column) => columnLetters(column));
  }

  rowXml(row: number): string {
    const values = this.sheet.values[row] ?? [];
    const styles = this.sheet.styles[row] ?? [];
    const owners = this.owners[row] ?? [];
    const width = Math.max(values.length, styles.length, owners.length);
    let cells = "";
    for (let column = 0; column < width; column++)
      cells += this.cellXml(row, column, values[column] ?? null, styles[column], owners[column]);
    const line = this.sheet.rows.get(row);
    if (!line) return cells && `<row r="${row + 1}">${cells}</row>`;
    const height = line.size === undefined ? {} : { ht: line.size * POINTS_PER_PIXEL, customHeight: 1 };
    const style = line.style ? { s: line.style, customFormat: 1 } : {};
    return tag("row", { r: row + 1, ...style, ...height, hidden: line.isHidden }, cells);
  }

  private cellXml(row: number, column: number, value: Cell, style?: number, owner?: BookFormula): string {
    if (value === null && !style && !owner) return "";
    const place = this.letters[column] + (row + 1);
    let start = style ? `<c r="${place}" s="${style}"` : `<c r="${place}"`;
    // An array's other cells hold a value and no formula.
    let formula = "";
    if (owner?.row === row && owner.column === column) {
      if (owner.spills) start += ' cm="1"';
      const array = owner.array && { t: "array", ref: address(owner.array) };
      formula = tag("f", array, escaped(storedFormula(owner.text, this.shared.isOurs)));
    }
    if (value === null || (owner && value === UNCALCULATED)) return `${start}>${formula}</c>`;
    if (Number.isFinite(value)) return `${start}>${formula}<v>${value}</v></c>`;
    const [type, content] = this.typed(value, place, Boolean(owner));
    return `${start} t="${type}">${formula}<v>${content}</v></c>`;
  }

  private typed(value: NonNullable<Cell>, place: string, isResult: boolean): [type: string, content: string | number] {
    if (typeof value === "number") return ["e", "#NUM!"];
    if (typeof value === "boolean") return ["b", Number(value)];
    if (value.length > MOST.characters) {
      const limit = counted(MOST.characters, "character");
      throw new InputError(`${place} of ${show(this.sheet.name)} has more than the ${limit} that a cell holds.`);
    }
    const mayBeError = value.startsWith("#") && (isResult || this.sheet.errors.has(place));
    if (mayBeError && STORED_ERRORS.test(value)) return ["e", value];
    if (mayBeError && NEWER_ERRORS.test(value)) return ["e", "#VALUE!"];
    return isResult ? ["str", escaped(value)] : ["s", this.shared.strings.numberOf(value)];
  }
}

function headXml({ frozen, showsGrid, usualWidth, columns, tabColour, print }: BookSheet, used: string): string {
  const fitToPage = typeof printSettings(print).scale !== "number";
  const characters = (pixels = 64): number => Number((pixels / PIXELS_PER_CHARACTER).toFixed(4));
  const widths = [...columns]
    .sort(([a], [b]) => a - b)
    .map(([column, { size = usualWidth, style, isHidden }]) => {
      const span = { min: column + 1, max: column + 1 };
      return tag("col", { ...span, width: characters(size), style, hidden: isHidden, customWidth: 1 });
    });
  const view = { showGridLines: Number(showsGrid), workbookViewId: 0 };
  return [
    tag("sheetPr", {}, colourXml("tabColor", tabColour), tag("pageSetUpPr", { fitToPage })),
    tag("dimension", { ref: used }),
    tag("sheetViews", {}, tag("sheetView", view, paneXml(frozen))),
    tag("sheetFormatPr", { defaultColWidth: usualWidth && characters(usualWidth), defaultRowHeight: 15 }),
    widths.length ? tag("cols", {}, widths) : "",
  ].join("");
}

function paneXml({ rows, columns }: BookSheet["frozen"]): string {
  if (!rows && !columns) return "";
  const split = { xSplit: columns || undefined, ySplit: rows || undefined };
  const activePane = (rows ? "bottom" : "top") + (columns ? "Right" : "Left");
  return tag("pane", { ...split, topLeftCell: address(cellAt(rows, columns)), activePane, state: "frozen" });
}

function tailXml({ merged, conditionalFormats, charts, print }: BookSheet, used: string, shared: Shared): string {
  const rules = conditionalFormats.map(({ areas, operator, formulas, style, stopsIfTrue }, at) => {
    const kind = { type: operator ? "cellIs" : "expression", dxfId: shared.conditionalStyles.numberOf(style) };
    const tests = formulas.map((formula) => tag("formula", {}, escaped(storedFormula(formula, shared.isOurs))));
    const rule = tag("cfRule", { ...kind, priority: at + 1, stopIfTrue: stopsIfTrue, operator }, tests);
    return tag("conditionalFormatting", { sqref: areas.map((area) => address(area)).join(" ") }, rule);
  });
  const merges = merged.map((area) => tag("mergeCell", { ref: address(area) }));
  return [
    list("mergeCells", merges),
    ...rules,
    pageXml(print),
    // A header such as "2016" is text on purpose.
    tag("ignoredErrors", {}, tag("ignoredError", { sqref: used, numberStoredAsText: 1 })),
    charts.length ? tag("drawing", { "r:id": "rId1" }) : "",
  ].join("");
}
