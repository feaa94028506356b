import { isOurs } from "../../functions/formulas/syntax";
import { UNCALCULATED } from "../../src/cells/cell";
import { InputError } from "../../src/core/errors";
import { counted, show } from "../../src/core/text";
import { resultArea, valuesIn } from "../../src/files/xlsx/book";
import type { Book, CellStyle } from "../../src/files/xlsx/book";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { rangeAddress } from "../../src/sheets/plan";
import { differencesOf } from "../../audit/differences";
import type { UniverWorkbook } from "../univerWorkbook";
import { fitFormulas } from "./formulas";

/** Past these, a browser's tab would stop answering. */
const MOST = { unpackedBytes: 50_000_000, cells: 1_000_000 };

export interface PreparedBook {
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

/** Once the open workbook is calculated: a warning if its results are not those that `book` stored. */
export async function changedResults(book: Book, workbook: UniverWorkbook): Promise<string | undefined> {
  const changes = [];
  for (const sheet of book.sheets) {
    for (const formula of sheet.formulas) {
      const stored = valuesIn(sheet, resultArea(formula));
      if (stored[0][0] === UNCALCULATED) continue;
      const values = await workbook.values({ sheet: sheet.name, ...resultArea(formula) });
      const shown = values.map((cells) => cells.map((cell) => cell ?? ""));
      const [first] = differencesOf(formula, stored, shown);
      if (first) changes.push({ ...first, sheet: sheet.name });
    }
  }
  if (!changes.length) return undefined;
  const [{ sheet, cell, stored = null, calculated = null }] = changes;
  const first = `${rangeAddress({ ...cell, sheet })} had ${show(stored)}, and now has ${show(calculated)}`;
  return `Calculated here, ${counted(changes.length, "formula")} gave another result than the file stored. ${first}.`;
}
