import type { Cell } from "../../src/cells/cell";
import { InputError } from "../../src/core/errors";
import type { Inspector } from "../../src/sheets/inspector";
import { freeSheetName } from "../../src/sheets/plan";
import type { SheetPlan, SheetRange } from "../../src/sheets/plan";
import { valuesCopyName } from "../../src/sheets/workbook";
import type { NamedTable, Progress, Workbook } from "../../src/sheets/workbook";
import { cellFrom } from "./cellValues";
import { definedName, spillOf, tables } from "./lookups";
import { BOUNDS, rangeOn, toSheetRange } from "./ranges";
import { readInBlocks } from "./read";
import { writeSheet } from "./write";

/** Excel's error codes that a user can do something about. */
const ADVICE: Record<string, string | undefined> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  InvalidSelection: "Select one block of cells, not several, and not a chart.",
  AccessDenied: "The workbook or the sheet is protected. Unprotect it, then try again.",
};

export class ExcelWorkbook implements Workbook {
  private queue: Promise<unknown> = Promise.resolve();

  sheetNames(): Promise<string[]> {
    return this.run(sheetNames);
  }

  selection(): Promise<SheetRange> {
    return this.run(async (context) => {
      const range = context.workbook.getSelectedRange().load(BOUNDS);
      await context.sync();
      return toSheetRange(range);
    });
  }

  select(range: SheetRange): Promise<void> {
    return this.run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(range.sheet);
      sheet.activate();
      rangeOn(sheet, range).select();
      await context.sync();
    });
  }

  usedRange(sheet: string): Promise<SheetRange | undefined> {
    return this.run(async (context) => {
      const range = context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true).load(BOUNDS);
      await context.sync();
      return range.isNullObject ? undefined : toSheetRange(range);
    });
  }

  values(range: SheetRange, progress?: Progress): Promise<Cell[][]> {
    const cells = ({ values, valueTypes }: Excel.Range): Cell[][] =>
      values.map((row: Cell[], i) => row.map((value, j) => cellFrom(value, valueTypes[i][j])));
    return this.run((context) => readInBlocks(context, range, ["values", "valueTypes"], cells, progress));
  }

  formulas(range: SheetRange): Promise<(string | null)[][]> {
    // Text that starts with "=" reads as a formula too, but then it equals its own value.
    const cells = ({ formulas, values }: Excel.Range): (string | null)[][] =>
      formulas.map((row: Cell[], i) =>
        row.map((cell, j) => (typeof cell === "string" && cell.startsWith("=") && cell !== values[i][j] ? cell : null)),
      );
    return this.run((context) => readInBlocks(context, range, ["formulas", "values"], cells));
  }

  enterFormula(cell: SheetRange, formula: string): Promise<void> {
    return this.run(async (context) => {
      rangeOn(context.workbook.worksheets.getItem(cell.sheet), cell).formulas = [[formula]];
      await context.sync();
    });
  }

  addSheet(plan: SheetPlan, progress: Progress = {}): Promise<string> {
    return this.run(async (context) => {
      const name = freeSheetName(plan.name, await sheetNames(context));
      const sheet = context.workbook.worksheets.add(name);
      await context.sync();
      try {
        await writeSheet(context, sheet, plan, progress);
        sheet.activate();
        await context.sync();
        return name;
      } catch (error) {
        await removeSheet(name);
        throw error;
      }
    });
  }

  deleteSheet(sheet: string): Promise<void> {
    return this.run(() => removeSheet(sheet));
  }

  copyAsValues(source: string): Promise<string> {
    return this.run(async (context) => {
      const name = valuesCopyName(source, await sheetNames(context));
      const original = context.workbook.worksheets.getItem(source);
      const used = original.getUsedRange().load(BOUNDS);
      const copy = original.copy("After", original);
      copy.name = name;
      await context.sync();
      try {
        rangeOn(copy, toSheetRange(used)).copyFrom(used, "Values");
        copy.activate();
        await context.sync();
        return name;
      } catch (error) {
        await removeSheet(name);
        throw error;
      }
    });
  }

  spillOf(cell: SheetRange): Promise<SheetRange | undefined> {
    return this.run((context) => spillOf(context, cell));
  }

  definedName(name: string, sheet: string): Promise<string | undefined> {
    return this.run((context) => definedName(context, name, sheet));
  }

  isCalculating(): Promise<boolean> {
    return this.run(async (context) => {
      const application = context.workbook.application.load("calculationState");
      await context.sync();
      return application.calculationState !== "Done";
    });
  }

  tables(): Promise<NamedTable[]> {
    return this.run(tables);
  }

  setting(key: string): Promise<string | undefined> {
    return this.run(async (context) => {
      const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
      await context.sync();
      return setting.isNullObject ? undefined : String(setting.value);
    });
  }

  saveSetting(key: string, text: string): Promise<void> {
    return this.run(async (context) => {
      context.workbook.settings.add(key, text);
      await context.sync();
    });
  }

  deleteSetting(key: string): Promise<void> {
    return this.run(() => removeSetting(key));
  }

  async inspector(): Promise<Inspector> {
    const { excelInspector } = await import("./inspector");
    return excelInspector((batch) => this.run(batch));
  }

  watchSelection(onChange: () => void): () => void {
    const { document } = Office.context;
    document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, onChange);
    return () => document.removeHandlerAsync(Office.EventType.DocumentSelectionChanged, { handler: onChange });
  }

  /** One batch at a time: Excel fails when many are in flight. */
  private run<Result>(batch: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
    const result = this.queue.then(() => Excel.run(batch)).catch(withAdvice);
    this.queue = result.catch(() => undefined);
    return result;
  }
}

async function sheetNames(context: Excel.RequestContext): Promise<string[]> {
  const sheets = context.workbook.worksheets.load("items/name");
  await context.sync();
  return sheets.items.map(({ name }) => name);
}

/** In a batch of its own, which waits if it was the editing of a cell that made the writing fail. */
function removeSheet(name: string): Promise<void> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    context.workbook.worksheets.getItem(name).delete();
    await context.sync();
  });
}

/** It too waits for the editing of a cell to end. */
function removeSetting(key: string): Promise<void> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(key).load("key");
    await context.sync();
    if (!setting.isNullObject) setting.delete();
    await context.sync();
  });
}

function withAdvice(error: unknown): never {
  const advice = ADVICE[String((error as Partial<OfficeExtension.Error> | undefined)?.code)];
  throw advice ? new InputError(advice) : error;
}
