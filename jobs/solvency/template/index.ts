// The template of the job `solvency`: a whole insurer as sheets, each with its notes, for the user to overwrite.
import type { Cell, Grid } from "../../../src/cells/cell";
import { parseDateText } from "../../../src/cells/dateText";
import { cellAt } from "../../../src/core/notation";
import { SheetBuilder } from "../../../src/sheets/builder";
import { decimals, FORMATS, percent } from "../../../src/sheets/looks";
import type { SheetPlan } from "../../../src/sheets/plan";
import { OWN_FUND_ITEMS } from "../../../src/solvency/insurer/insurer";
import { rowsFrom } from "../../../src/solvency/insurer/templates/balanceSheetRows";
import { LIFE_INSURER } from "./life";
import { NON_LIFE_INSURER } from "./nonLife";
import { firstSteps, OWN_FUND_NOTES, SETTING_NOTES, SHEET_NOTES } from "./notes";
import type { SheetNotes } from "./notes";
import type { SampleInsurer } from "./rows";

/** By the kind of insurer; the first is the default. */
export const INSURER_TEMPLATES: Record<string, () => SheetPlan[]> = {
  life: () => insurerPlans("life", LIFE_INSURER),
  "non-life": () => insurerPlans("non-life", NON_LIFE_INSURER),
};

function insurerPlans(kind: string, insurer: SampleInsurer): SheetPlan[] {
  const plans = Object.entries(SHEET_NOTES).map(([name, notes]) => {
    const grid = insurer[name] ?? [notes.headers];
    if (name === "settings") return listSheet(name, notes, "Setting", SETTING_NOTES, grid, null);
    if (name === "other") return listSheet(name, notes, "Item", otherItems(), grid, 0);
    return tableSheet(name, notes, grid);
  });
  return [readMe(kind), ...plans];
}

function otherItems(): Record<string, string> {
  return Object.fromEntries([
    ...OWN_FUND_ITEMS.map((item): [string, string] => [item, OWN_FUND_NOTES[item] ?? ""]),
    ...rowsFrom("other").map(({ code, item }): [string, string] => [code, item]),
  ]);
}

/** In pixels. The columns are narrow, so that a table fits beside the pane. */
const SIZES = { column: 56, header: 124, paragraph: 920 };
/** A column of amounts has room for the user's, which may be in euros. */
const LARGE_AMOUNT = -1e8;

function readMe(kind: string): SheetPlan {
  const sheet = new SheetBuilder("# Read me");
  sheet.put(0, 0, "From your own figures to your solvency ratio", "title");
  let row = 2;
  for (const [heading, ...texts] of firstSteps(kind)) {
    sheet.put(row++, 0, heading, "heading");
    for (const text of texts) sheet.paragraph(row++, text);
    row++;
  }
  return sheet.finish();
}

/** Returns the row for the headers. */
function writeNotes(sheet: SheetBuilder, { title, notes }: SheetNotes): number {
  sheet.put(0, 0, title, "title");
  for (const [at, note] of notes.entries()) sheet.paragraph(1 + at, note, "note");
  return notes.length + 2;
}

/** Every item that the list may have, so that none is forgotten. Those that the insurer lacks are `absent`. */
function listSheet(
  name: string,
  notes: SheetNotes,
  header: string,
  items: Record<string, string>,
  given: Grid,
  absent: Cell,
): SheetPlan {
  const sheet = new SheetBuilder(name, SIZES);
  const top = writeNotes(sheet, notes);
  // An empty column keeps the notes from touching the values.
  for (const [left, text] of [header, "Value", "", "# Note"].entries())
    sheet.header(top, left, text, { ofLabels: left !== 1, written: text !== "" });
  sheet.fitNumber(1, LARGE_AMOUNT, FORMATS.whole);
  for (const [at, [label, note]] of Object.entries(items).entries()) {
    const row = top + 1 + at;
    sheet.label(row, 0, label);
    const value = given.find(([each]) => each === label)?.[1] ?? absent;
    sheet.put(row, 1, onSheet(value), "input");
    sheet.format(cellAt(row, 1), "right", formatOf(label, [value]));
    if (note) sheet.put(row, 3, note, "note");
  }
  return sheet.finish();
}

function tableSheet(name: string, notes: SheetNotes, [headers, ...rows]: Grid): SheetPlan {
  const sheet = new SheetBuilder(name, SIZES);
  const top = writeNotes(sheet, notes);
  let ofLabels = true;
  for (const [left, header] of headers.map(String).entries()) {
    const given = rows.map((row) => row[left]);
    const cells = given.map(onSheet);
    // Text keeps to the left only until the first column of numbers, which it would touch.
    ofLabels &&= cells.every((cell) => typeof cell !== "number");
    const area = { top: top + 1, left, rows: Math.max(rows.length, 1), columns: 1 };
    sheet.header(top, left, header, { ofLabels });
    const format = formatOf(header, given);
    sheet.format(area, "input", format);
    if (format) sheet.fitNumber(left, widestIn(header), format);
    if (!ofLabels) sheet.format(area, "right");
    for (const [at, cell] of cells.entries()) {
      if (cell !== null) sheet.put(top + 1 + at, left, cell);
      if (typeof cell === "string") sheet.fit(left, cell);
    }
  }
  return sheet.finish();
}

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

/** A sheet holds a date as a number. */
function onSheet(cell: Cell): Cell {
  return typeof cell === "string" && ISO_DATE.test(cell) ? (parseDateText(cell).dayFirst ?? cell) : cell;
}

const RATES =
  /^(Coupon|Rates?|UFR|Weight|Share|Equity|Property|Reserves|.* spreads|Tax rate|Symmetric adjustment|VA 2027|Target ratio)$/;
/** Numbers that are no amounts, and show as they are typed. */
const AS_TYPED = /^(Year|Maturity|Euro|Runs regime|Longevity)$/;

function formatOf(header: string, cells: readonly Cell[]): string | undefined {
  const numbers = cells.filter((cell) => typeof cell === "number");
  if (cells.some((cell) => ISO_DATE.test(String(cell)))) return FORMATS.date;
  if (RATES.test(header)) return percent(2);
  if (AS_TYPED.test(header) || !numbers.length) return undefined;
  return decimals(numbers.every(Number.isInteger) ? 0 : 1);
}

function widestIn(header: string): number {
  if (RATES.test(header)) return -1;
  return header === "Price" ? 100 : LARGE_AMOUNT;
}
