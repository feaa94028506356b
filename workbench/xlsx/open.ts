import { isOurs } from "../../functions/formulas/syntax";
import { UNCALCULATED } from "../../src/cells/cell";
import { InputError } from "../../src/core/errors";
import { address, cellAt } from "../../src/core/notation";
import { counted, show } from "../../src/core/text";
import { resultArea, valuesIn } from "../../src/files/xlsx/book";
import type { Book, CellStyle } from "../../src/files/xlsx/book";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { SheetBuilder } from "../../src/sheets/builder";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetPlan } from "../../src/sheets/plan";
import { differencesOf } from "../../audit/differences";
import type { Difference } from "../../audit/differences";
import type { UniverWorkbook } from "../univerWorkbook";
import { fitFormulas } from "./formulas";

/** Past these, a browser's tab would stop answering. */
const MOST = { unpackedBytes: 50_000_000, cells: 1_000_000 };
const HEADERS = ["Sheet", "Cell", "Stored in the file", "Calculated here"];
const HEADER_ROW = 3;

interface PreparedBook {
  book: Book;
  /** What the file holds and the workbench will not, each to follow "The workbench leaves out:". */
  losses: string[];
}

/** Reads an .xlsx file, without touching the open workbook. */
export async function prepareBook(name: string, bytes: Uint8Array, workbook: UniverWorkbook): Promise<PreparedBook> {
  const book = readBook(name, bytes, { isOurs, mostBytes: MOST.unpackedBytes });
  const cells = book.sheets.reduce(
    (all, { values }) => values.reduce((sum, row) => sum + Object.keys(row).length, all),
    0,
  );
  if (cells > MOST.cells) {
    const limit = counted(MOST.cells, "cell");
    throw new InputError(`${name}: It has more than the ${limit} that the workbench opens. Use provisio check on it.`);
  }
  book.styles = inOurFont(book.styles);
  const formulas = await fitFormulas(book, (each) => workbook.hasFunction(each));
  const dates = book.countsFrom1904
    ? ["the counting of dates from 1904: cells that show a date now count from 1900"]
    : [];
  return { book, losses: [...book.unread, ...formulas, ...dates] };
}

/** Few browsers have Calibri. Where it is a file's usual font, the workbench's own stands for it, and is saved as it. */
function inOurFont(styles: CellStyle[]): CellStyle[] {
  if (styles[0].font !== "Calibri") return styles;
  return styles.map((style) => (style.font === "Calibri" ? { ...style, font: undefined } : style));
}

interface ChangedResult extends Difference {
  sheet: string;
}

/** Once the open workbook is calculated: every cell whose result is not the one that `book` stored. */
export async function changedResults(book: Book, workbook: UniverWorkbook): Promise<ChangedResult[]> {
  const changes: ChangedResult[] = [];
  for (const sheet of book.sheets) {
    const source = workbook.book.getSheetByName(sheet.name);
    if (!source) continue;
    const spills = new Map(workbook.spills(source).map((area) => [`${area.top} ${area.left}`, area]));
    for (const formula of sheet.formulas) {
      const stored = valuesIn(sheet, resultArea(formula));
      if (stored[0][0] === UNCALCULATED) continue;
      const values = workbook.cells(
        source,
        spills.get(`${formula.row} ${formula.column}`) ?? cellAt(formula.row, formula.column),
      );
      const shown = values[0][0] === "#SPILL!" ? [["#VALUE!"]] : values.map((cells) => cells.map((cell) => cell ?? ""));
      for (const difference of differencesOf(formula, stored, shown))
        changes.push({ ...difference, sheet: sheet.name });
    }
  }
  return changes;
}

export function changesNotice(changes: readonly ChangedResult[]): string {
  const [{ sheet, cell, stored = null, calculated = null }] = changes;
  const first = `${rangeAddress({ ...cell, sheet })} had ${show(stored)}, and now has ${show(calculated)}`;
  return `Calculated here, ${counted(changes.length, "cell")} gave another result than the file stored. ${first}.`;
}

/** The list of them, for a new sheet. */
export function changesSheet(fileName: string, changes: readonly ChangedResult[]): SheetPlan {
  const list = new SheetBuilder("Changed results");
  list.put(0, 0, "Results that changed on opening", "title");
  list.put(1, 0, `${counted(changes.length, "cell")} of ${fileName}, as they were when it was opened.`, "note");
  for (const [column, header] of HEADERS.entries()) list.header(HEADER_ROW, column, header, { ofLabels: column < 2 });
  for (const [at, { sheet, cell, stored = null, calculated = null }] of changes.entries()) {
    const row = HEADER_ROW + 1 + at;
    list.label(row, 0, sheet);
    list.label(row, 1, address(cell));
    list.put(row, 2, stored);
    list.put(row, 3, calculated);
  }
  return { ...list.finish(), frozenRows: HEADER_ROW + 1 };
}
