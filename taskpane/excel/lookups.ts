// What a formula's references may stand for: spills, defined names and tables.
import type { SheetRange } from "../../src/sheets/plan";
import type { NamedTable } from "../workbook";
import { BOUNDS, rangeOn, toSheetRange } from "./ranges";

export async function spillOf(context: Excel.RequestContext, at: SheetRange): Promise<SheetRange | undefined> {
  const cell = rangeOn(context.workbook.worksheets.getItem(at.sheet), at);
  const parent = cell.getSpillParentOrNullObject().load("rowIndex");
  await context.sync();
  const spill = (parent.isNullObject ? cell : parent).getSpillingToRangeOrNullObject().load(BOUNDS);
  await context.sync();
  return spill.isNullObject ? undefined : toSheetRange(spill);
}

/** A sheet's own name hides the workbook's. */
export async function definedName(
  context: Excel.RequestContext,
  name: string,
  sheet: string,
): Promise<string | undefined> {
  const scopes = [context.workbook.worksheets.getItem(sheet).names, context.workbook.names];
  const items = scopes.map((names) => names.getItemOrNullObject(name).load("formula"));
  await context.sync();
  return items.find((item) => !item.isNullObject)?.formula;
}

export async function tables(context: Excel.RequestContext): Promise<NamedTable[]> {
  const all = context.workbook.tables.load("items/name, items/showHeaders, items/showTotals");
  await context.sync();
  const parts = all.items.map((table) => [table.getRange().load(BOUNDS), table.columns.load("items/name")] as const);
  await context.sync();
  return all.items.map(({ name, showHeaders, showTotals }, at) => {
    const [whole, columns] = parts[at];
    const range = { ...toSheetRange(whole), rows: whole.rowCount - Number(showTotals) };
    return {
      name,
      range,
      hasHeaders: showHeaders,
      hasTotals: showTotals,
      columns: columns.items.map((column) => column.name),
    };
  });
}
