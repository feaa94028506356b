import { generateRandomId, Tools } from "@univerjs/core";
import type { ICellData, IRange, Nullable, Univer } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { FormulaDataModel, IFunctionService } from "@univerjs/engine-formula";
import "@univerjs/engine-formula/facade";
import { SetSelectionsOperation, SetWorksheetActiveOperation } from "@univerjs/sheets";
import "@univerjs/sheets/facade";
import "@univerjs/sheets-formula/facade";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import type { Cell } from "../src/cells/cell";
import { InputError } from "../src/core/errors";
import type { Area } from "../src/core/notation";
import { planBook } from "../src/files/xlsx/planBook";
import type { Inspector } from "../src/sheets/inspector";
import { freeSheetName } from "../src/sheets/plan";
import type { SheetPlan, SheetRange } from "../src/sheets/plan";
import { overlap, valuesCopyName } from "../src/sheets/workbook";
import type { NamedTable, Progress, Workbook } from "../src/sheets/workbook";
import { Calculation } from "./calculation";
import type { Arity } from "./formulaFaults";
import { arityOf } from "./univerFunctions";
import type { CellMessages } from "./univerFunctions";
import { addRules, rulesOf, toUniverRule } from "./univerRules";
import { toArea, toCell, toCellData, toRange, univerSheet, UniverStyles } from "./univerSheet";
import { deleteWholeLines } from "./wholeLines";
import { fixedArrayIn } from "./xlsx/oldFormulas";

type CellsByRow = Record<number, Record<number, Nullable<ICellData>>>;

export class UniverWorkbook implements Workbook {
  /** Univer announces every change to a workbook but this one. */
  onSettingSaved?: () => void;
  /** Why cells show errors, once our functions are registered. */
  messages?: CellMessages;
  readonly calculation: Calculation;

  constructor(
    private readonly univer: Univer,
    private readonly api: FUniver,
  ) {
    this.calculation = new Calculation(univer);
    deleteWholeLines(univer);
  }

  get book(): FWorkbook {
    const book = this.api.getActiveWorkbook();
    if (!book) throw new Error("No workbook is open.");
    return book;
  }

  async sheetNames(): Promise<string[]> {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  async selection(): Promise<SheetRange> {
    const sheet = this.book.getActiveSheet();
    return { sheet: sheet.getSheetName(), ...toArea((sheet.getActiveRange() ?? sheet.getRange(0, 0)).getRange()) };
  }

  async select(range: SheetRange): Promise<void> {
    const sheet = this.sheet(range.sheet);
    sheet.activate();
    sheet.getRange(toRange(range)).activate();
    // Without its user interface, as in the tests, a sheet cannot scroll.
    const view = sheet as Partial<Pick<FWorksheet, "getVisibleRange" | "scrollToCell">>;
    const seen = view.getVisibleRange?.();
    const inView =
      seen &&
      range.top >= seen.startRow &&
      range.top < seen.endRow &&
      range.left >= seen.startColumn &&
      range.left < seen.endColumn;
    if (!inView) view.scrollToCell?.(Math.max(range.top - 5, 0), Math.max(range.left - 4, 0));
  }

  async usedRange(name: string): Promise<SheetRange | undefined> {
    const sheet = this.sheet(name);
    const bounds = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
    for (const cells of [sheet.getSheet().getCellMatrix().getMatrix(), this.spilled(sheet)]) {
      for (const [row, columns] of Object.entries(cells as CellsByRow)) {
        for (const [column, cell] of Object.entries(columns)) {
          if (toCell(cell) === null && !cell?.f) continue;
          bounds.startRow = Math.min(bounds.startRow, Number(row));
          bounds.endRow = Math.max(bounds.endRow, Number(row));
          bounds.startColumn = Math.min(bounds.startColumn, Number(column));
          bounds.endColumn = Math.max(bounds.endColumn, Number(column));
        }
      }
    }
    return bounds.endRow < 0 ? undefined : { sheet: name, ...toArea(bounds) };
  }

  async values(range: SheetRange, { signal }: Progress = {}): Promise<Cell[][]> {
    signal?.throwIfAborted();
    return this.cells(this.sheet(range.sheet), range);
  }

  /** From the cells' own data: the facade's values are rounded for display. */
  cells(sheet: FWorksheet, { top, left, rows, columns }: Area): Cell[][] {
    const own = sheet.getSheet().getCellMatrix();
    const spilled = this.spilled(sheet);
    const at = (row: number, column: number): Cell =>
      toCell(own.getValue(row, column)) ?? toCell(spilled[row]?.[column]);
    return Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => at(top + row, left + column)),
    );
  }

  async formulas(range: SheetRange): Promise<(string | null)[][]> {
    const formulas = this.sheet(range.sheet).getRange(toRange(range)).getFormulas();
    return formulas.map((row) => row.map((formula) => (formula ? asInExcel(formula) : null)));
  }

  async enterFormula(cell: SheetRange, formula: string): Promise<void> {
    this.sheet(cell.sheet).getRange(toRange(cell)).setFormula(formula);
  }

  /** In one step, so there is never half a sheet. */
  async addSheet(plan: SheetPlan, { signal }: Progress = {}): Promise<string> {
    const name = freeSheetName(plan.name, await this.sheetNames());
    signal?.throwIfAborted();
    const book = planBook([{ plan: { ...plan, name } }]);
    const styles = new UniverStyles(book.styles);
    const sheet = univerSheet(book.sheets[0], styles);
    this.book.addStyles(styles.byId);
    const added = this.book.insertSheet(name, { sheet });
    addRules(this.api, added, book.sheets[0].conditionalFormats.map(toUniverRule));
    added.activate();
    return name;
  }

  async deleteSheet(name: string): Promise<void> {
    this.book.deleteSheet(this.sheet(name));
  }

  async copyAsValues(source: string): Promise<string> {
    const original = this.sheet(source);
    const used = await this.usedRange(source);
    const name = valuesCopyName(source, await this.sheetNames());
    const sheet = Tools.deepClone(original.getSheet().getSnapshot());
    const cells = sheet.cellData as CellsByRow;
    for (const [i, row] of (used ? this.cells(original, used) : []).entries()) {
      for (const [j, value] of row.entries()) {
        const top = i + (used?.top ?? 0);
        const left = j + (used?.left ?? 0);
        if (value !== null || cells[top]?.[left])
          (cells[top] ??= {})[left] = { ...toCellData(value), s: cells[top][left]?.s };
      }
    }
    const copy = this.book.insertSheet(name, { sheet: { ...sheet, id: generateRandomId(), name } });
    addRules(this.api, copy, Tools.deepClone(rulesOf(original) ?? []));
    copy.activate();
    return name;
  }

  async spillOf(cell: SheetRange): Promise<SheetRange | undefined> {
    const spill = this.spills(this.sheet(cell.sheet)).find((area) => overlap(cell, area));
    return spill && { sheet: cell.sheet, ...spill };
  }

  spills(sheet: FWorksheet): Area[] {
    const byAnchor = this.formulaData.getArrayFormulaRange()[this.book.getId()]?.[sheet.getSheetId()];
    const areas = Object.values(byAnchor ?? {}).flatMap((row) => Object.values<IRange>(row).map(toArea));
    return areas.filter(({ rows, columns }) => rows * columns > 1);
  }

  /** Of a name in capitals. */
  hasFunction(name: string): boolean {
    return this.univer.__getInjector().get(IFunctionService).hasExecutor(name);
  }

  /** Of a name in capitals. */
  arityOf(name: string): Arity | undefined {
    return arityOf(this.univer, name);
  }

  async definedName(name: string, sheet: string): Promise<string | undefined> {
    const named = this.book.getDefinedNames().filter((each) => each.getName().toLowerCase() === name.toLowerCase());
    const id = this.sheet(sheet).getSheetId();
    const found = named.find((each) => each.getLocalSheetId() === id) ?? named.find((each) => each.isWorkbookScope());
    return found?.getFormulaOrRefString().replace(/^=?/, "=");
  }

  async isCalculating(): Promise<boolean> {
    return this.calculation.isRunning;
  }

  async tables(): Promise<NamedTable[]> {
    return [];
  }

  async setting(key: string): Promise<string | undefined> {
    return this.book.getWorkbook().getCustomMetadata()?.[key] as string | undefined;
  }

  async saveSetting(key: string, text: string): Promise<void> {
    this.book.getWorkbook().setCustomMetadata({ ...this.book.getWorkbook().getCustomMetadata(), [key]: text });
    this.onSettingSaved?.();
  }

  async deleteSetting(key: string): Promise<void> {
    const settings: Record<string, unknown> = { ...this.book.getWorkbook().getCustomMetadata() };
    delete settings[key];
    this.book.getWorkbook().setCustomMetadata(settings);
    this.onSettingSaved?.();
  }

  async inspector(): Promise<Inspector> {
    const { workbenchInspector } = await import("./inspector");
    return workbenchInspector((name) => this.sheet(name), this.messages);
  }

  watchSelection(onChange: () => void): () => void {
    const moves = [SetSelectionsOperation.id, SetWorksheetActiveOperation.id];
    const listener = this.api.addEvent(this.api.Event.CommandExecuted, ({ id }) => moves.includes(id) && onChange());
    return () => listener.dispose();
  }

  /** Waits for the results of every edit so far. */
  calculated(): Promise<void> {
    return this.calculation.settled();
  }

  private sheet(name: string): FWorksheet {
    const sheet = this.book.getSheets().find((each) => each.getSheetName().toLowerCase() === name.toLowerCase());
    if (!sheet) throw new InputError(`There is no sheet called ${name}.`);
    return sheet;
  }

  private spilled(sheet: FWorksheet): CellsByRow {
    return this.formulaData.getArrayFormulaCellData()[this.book.getId()]?.[sheet.getSheetId()] ?? {};
  }

  private get formulaData(): FormulaDataModel {
    return this.univer.__getInjector().get(FormulaDataModel);
  }
}

function asInExcel(formula: string): string {
  const fixed = fixedArrayIn(formula);
  return fixed ? `=${fixed}` : formula;
}
