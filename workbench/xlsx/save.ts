import { BooleanNumber, CellValueType } from "@univerjs/core";
import type { ICellData, IStyleData, Nullable } from "@univerjs/core";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { isOurs } from "../../functions/formulas/syntax";
import { isErrorText, UNCALCULATED } from "../../src/cells/cell";
import { address, cellAt } from "../../src/core/notation";
import type { Area } from "../../src/core/notation";
import { counted } from "../../src/core/text";
import { emptySheet, forEachCell, Numbering } from "../../src/files/xlsx/book";
import type { BookSheet, CellStyle, DefinedName } from "../../src/files/xlsx/book";
import { writeBook } from "../../src/files/xlsx/writing/writeBook";
import { rangeAddress } from "../../src/sheets/plan";
import { chartsOf } from "../chartPlans";
import { settingsOf } from "../sheetSettings";
import { faultIn } from "../formulaFaults";
import { fromUniverRule, rulesOf } from "../univerRules";
import { toArea, toCell } from "../univerSheet";
import { fromUniverStyle } from "../univerStyle";
import type { UniverWorkbook } from "../univerWorkbook";
import { whyUnsettled } from "../unsettled";
import { FormulaKinds } from "./oldFormulas";

type StyleOrId = Nullable<IStyleData | string>;

interface SavedBook {
  bytes: Uint8Array<ArrayBuffer>;
  /** What the workbook holds and the file does not. */
  losses: string[];
  /** Whole sentences, on the formulas and results that the file does not have as they are shown. */
  warnings: string[];
}

/** The workbook as it now stands, with its results. */
export function toXlsx(workbook: UniverWorkbook): SavedBook {
  const saving = new Saving(workbook);
  const sheets = workbook.book.getSheets().map((sheet) => saving.sheet(sheet));
  const bytes = writeBook({ sheets, names: saving.names(), styles: saving.styles.items }, isOurs);
  return { bytes, losses: [...saving.losses], warnings: saving.warnings() };
}

class Saving {
  readonly styles = new Numbering<CellStyle>();
  readonly losses = new Set<string>();
  private readonly numbers = new Map<string, number>();
  private readonly kinds: FormulaKinds;
  private readonly whyUnsettled?: string;
  /** Where each is, and what is wrong with it. */
  private readonly malformed = new Set<string>();

  constructor(private readonly workbook: UniverWorkbook) {
    this.kinds = new FormulaKinds(this.names());
    this.whyUnsettled = whyUnsettled(workbook);
    this.numberOf(workbook.book.getSheets()[0].getSheet().getConfig().defaultStyle);
    if (Object.keys(workbook.book.getWorkbook().getCustomMetadata() ?? {}).length) this.losses.add("saved batch runs");
  }

  warnings(): string[] {
    const unsettled = this.whyUnsettled
      ? [`The file has the formulas but no results, because ${this.whyUnsettled}.`]
      : [];
    if (!this.malformed.size) return unsettled;
    const count = counted(this.malformed.size, "formula");
    return [...unsettled, `The file has ${count} as text, since Excel would not open it otherwise.`, ...this.malformed];
  }

  names(): DefinedName[] {
    const { book } = this.workbook;
    return book.getDefinedNames().flatMap((each) => {
      const sheet = each.isWorkbookScope() ? undefined : book.getSheetBySheetId(each.getLocalSheetId() ?? "");
      const typed = each.getFormulaOrRefString().replace(/^=/, "");
      const fault = faultIn(typed, (name) => this.workbook.arityOf(name));
      if (fault) this.malformed.add(`The name ${each.getName()}: ${fault}`);
      const formula = fault ? `"=${typed.slice(0, 254).replaceAll('"', '""')}"` : typed;
      // A name of a sheet that has been deleted.
      return sheet === null ? [] : { name: each.getName(), formula, sheet: sheet?.getSheetName() };
    });
  }

  sheet(source: FWorksheet): BookSheet {
    const { name, defaultStyle, defaultColumnWidth, rowData, columnData, mergeData, freeze } = source
      .getSheet()
      .getSnapshot();
    const rules = (rulesOf(source) ?? []).map(fromUniverRule);
    if (rules.includes(undefined)) this.losses.add("colour scales, data bars and other such conditional formats");
    const sheet: BookSheet = {
      ...emptySheet(name),
      usualWidth: defaultColumnWidth,
      merged: mergeData.map(toArea),
      frozen: { rows: freeze.ySplit, columns: freeze.xSplit },
      showsGrid: !source.hasHiddenGridLines(),
      isHidden: source.isSheetHidden(),
      conditionalFormats: rules.filter((rule) => rule !== undefined),
      charts: chartsOf(source),
      ...settingsOf(source),
    };
    for (const [column, { w, hd, s } = {}] of Object.entries(columnData))
      sheet.columns.set(Number(column), { size: w, isHidden: Boolean(hd), style: this.numberOf(defaultStyle, s) });
    for (const [row, { h, ia, ah, hd, s } = {}] of Object.entries(rowData)) {
      const size = ia === BooleanNumber.FALSE ? h : (ah ?? h);
      sheet.rows.set(Number(row), {
        size,
        isHidden: Boolean(hd),
        style: s ? this.numberOf(defaultStyle, s) : undefined,
      });
    }
    const cells = source.getSheet().getCellMatrix();
    cells.forValue((row, column, cell) => {
      if (!cell) return;
      (sheet.styles[row] ??= [])[column] = this.numberOf(defaultStyle, rowData[row]?.s, columnData[column]?.s, cell.s);
      if (!cell.f && !cell.si) this.addValue(sheet, row, column, cell);
    });
    const spills = new Map(this.workbook.spills(source).map((area) => [`${area.top} ${area.left}`, area]));
    cells.forValue((row, column, cell) => {
      const formula = cell?.f || (cell?.si && source.getRange(row, column).getFormula());
      if (!formula) return;
      const isBlocked = toCell(cell) === "#SPILL!";
      const area = (isBlocked ? undefined : spills.get(`${row} ${column}`)) ?? cellAt(row, column);
      const text = formula.replace(/^=/, "");
      const fault = faultIn(formula, (each) => this.workbook.arityOf(each));
      if (fault) return this.keepAsText(sheet, row, column, formula, fault);
      sheet.formulas.push({ row, column, ...this.kinds.saved(text, area) });
      this.addResult(sheet, source, area);
    });
    return sheet;
  }

  private keepAsText(sheet: BookSheet, row: number, column: number, formula: string, fault: string): void {
    (sheet.values[row] ??= [])[column] = formula;
    this.malformed.add(`${rangeAddress({ sheet: sheet.name, ...cellAt(row, column) })}: ${fault}`);
  }

  private addValue(sheet: BookSheet, row: number, column: number, cell: ICellData): void {
    const value = toCell(cell);
    if (value === null) return;
    (sheet.values[row] ??= [])[column] = value;
    if (isErrorText(value) && cell.t !== CellValueType.FORCE_STRING) sheet.errors.add(address(cellAt(row, column)));
    if ((cell.p?.body?.textRuns?.length ?? 0) > 1) this.losses.add("fonts that change within a cell");
  }

  private addResult(sheet: BookSheet, source: FWorksheet, area: Area): void {
    if (this.whyUnsettled) return void ((sheet.values[area.top] ??= [])[area.left] = UNCALCULATED);
    const result = this.workbook.cells(source, area);
    forEachCell(
      area,
      (row, column) => ((sheet.values[row] ??= [])[column] = result[row - area.top][column - area.left] ?? ""),
    );
  }

  /** Univer lays a cell's style over those of its sheet, row and column. A file has one for each cell. */
  private numberOf(...layers: StyleOrId[]): number {
    const key = JSON.stringify(layers);
    const all = this.workbook.book.getWorkbook().getStyles();
    const merged = (): IStyleData => Object.assign({}, ...layers.map((layer) => all.get(layer)));
    const number = this.numbers.get(key) ?? this.styles.numberOf(fromUniverStyle(merged()));
    this.numbers.set(key, number);
    return number;
  }
}
