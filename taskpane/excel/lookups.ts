// What a formula's references may stand for: spills, defined names and tables.
import { isErrorText } from "../../src/cells/cell";
import type { Cell } from "../../src/cells/cell";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetRange } from "../../src/sheets/plan";
import type { NamedTable } from "../../src/sheets/workbook";
import { cellFrom } from "./cellValues";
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
  const items = scopes.map((names) => names.getItemOrNullObject(name).load("formula, type, value"));
  await context.sync();
  const item = items.find((each) => !each.isNullObject);
  if (!item) return undefined;
  // On the desktop its formula comes in the user's language, so only a bare address is taken from it.
  if (BARE_ADDRESS.test(item.formula)) return item.formula;
  if (item.type === "Range") {
    const range = item.getRange().load(BOUNDS);
    await context.sync();
    return `=${rangeAddress(toSheetRange(range), "$")}`;
  }
  if (item.type !== "Array") return `=${constant(cellFrom(item.value, item.type))}`;
  const array = item.arrayValues.load("values, types");
  await context.sync();
  const rows = array.values.map((row, i) => row.map((value, j) => constant(cellFrom(value, array.types[i][j]))));
  return `={${rows.map((row) => row.join(",")).join(";")}}`;
}

const BARE_ADDRESS = /^=('([^']|'')+'|[^'!(),;]+)!\$?[A-Z]+\$?\d+(:\$?[A-Z]+\$?\d+)?$/;

/** A value as a formula writes it. */
function constant(cell: Cell): string {
  if (isErrorText(cell)) return "#VALUE!";
  return typeof cell === "string" || cell === null
    ? `"${(cell ?? "").replaceAll('"', '""')}"`
    : String(cell).toUpperCase();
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
