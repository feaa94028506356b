import { BooleanNumber, CellValueType } from "@univerjs/core";
import type { ICellData, IStyleData, Nullable } from "@univerjs/core";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { isOurs } from "../../functions/formulas/syntax";
import { isErrorText } from "../../src/cells/cell";
import { address, cellAt } from "../../src/core/notation";
import type { Area } from "../../src/core/notation";
import { emptySheet, forEachCell, Numbering } from "../../src/files/xlsx/book";
import type { BookSheet, CellStyle, DefinedName } from "../../src/files/xlsx/book";
import { mayUseArrays } from "../../src/files/xlsx/formulaText";
import { writeBook } from "../../src/files/xlsx/writing/writeBook";
import { chartsOf } from "../chartPlans";
import { settingsOf } from "../sheetSettings";
import { fromUniverRule, rulesOf } from "../univerRules";
import { toArea, toCell } from "../univerSheet";
import { fromUniverStyle } from "../univerStyle";
import type { UniverWorkbook } from "../univerWorkbook";

type StyleOrId = Nullable<IStyleData | string>;

/** The workbook as it now stands, with its results; and what it holds that the file will not. */
export function toXlsx(workbook: UniverWorkbook): { bytes: Uint8Array<ArrayBuffer>; losses: string[] } {
  const saving = new Saving(workbook);
  const sheets = workbook.book.getSheets().map((sheet) => saving.sheet(sheet));
  const bytes = writeBook({ sheets, names: saving.names(), styles: saving.styles.items }, isOurs);
  return { bytes, losses: [...saving.losses] };
}

class Saving {
  readonly styles = new Numbering<CellStyle>();
  readonly losses = new Set<string>();
  private readonly numbers = new Map<string, number>();

  constructor(private readonly workbook: UniverWorkbook) {
    this.numberOf(workbook.book.getSheets()[0].getSheet().getConfig().defaultStyle);
    if (Object.keys(workbook.book.getWorkbook().getCustomMetadata() ?? {}).length) this.losses.add("saved batch runs");
  }

  names(): DefinedName[] {
    const { book } = this.workbook;
    return book.getDefinedNames().flatMap((each) => {
      const sheet = each.isWorkbookScope() ? undefined : book.getSheetBySheetId(each.getLocalSheetId() ?? "");
      const formula = each.getFormulaOrRefString().replace(/^=/, "");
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
      // An error may hide a result that would spill.
      const isSpill = area.rows * area.columns > 1 || isErrorText(toCell(cell)) || mayUseArrays(text, isOurs);
      sheet.formulas.push({ row, column, text, ...(isSpill && { array: area, spills: true }) });
      this.addResult(sheet, source, area);
    });
    return sheet;
  }

  private addValue(sheet: BookSheet, row: number, column: number, cell: ICellData): void {
    const value = toCell(cell);
    if (value === null) return;
    (sheet.values[row] ??= [])[column] = value;
    if (isErrorText(value) && cell.t !== CellValueType.FORCE_STRING) sheet.errors.add(address(cellAt(row, column)));
    if ((cell.p?.body?.textRuns?.length ?? 0) > 1) this.losses.add("fonts that change within a cell");
  }

  private addResult(sheet: BookSheet, source: FWorksheet, area: Area): void {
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
