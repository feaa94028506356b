// Fits a file's formulas to what the workbench can calculate.
import { isFunction, isReference, tokenTypes } from "@borgar/fx";
import type { Token } from "@borgar/fx";
import { isErrorText } from "../../src/cells/cell";
import { InputError } from "../../src/core/errors";
import { address, cellAt } from "../../src/core/notation";
import { counted, listed } from "../../src/core/text";
import { forEachCell, resultArea } from "../../src/files/xlsx/book";
import type { BookFormula, BookSheet } from "../../src/files/xlsx/book";
import { tokensOf } from "../../src/files/xlsx/formulaText";
import type { OpenedBook } from "../../src/files/xlsx/reading/readBook";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetRange } from "../../src/sheets/plan";
import { BookReader } from "../../audit/bookReader";
import { WorkbookReferences } from "../../audit/references";
import { snapshotOf } from "../../audit/snapshot";
import { FormulaKinds } from "./oldFormulas";

/** They fetch or run something, whether or not the spreadsheet knows them. */
const REACHING_OUT = /^(IMAGE|WEBSERVICE|RTD|DDE|CALL|REGISTER(\.ID)?|PY|STOCKHISTORY|IMPORT\w+)$/;
const OTHER_WORKBOOK = /^'?[^'![]*\[[^\]]+\][^![]*!/;
const CAUSES_NAMED = 5;

/** Changes the book, and returns what it has lost. `isKnown` is given a function's name in capitals. */
export async function fitFormulas(book: OpenedBook, isKnown: (name: string) => boolean): Promise<string[]> {
  const fitter = new Fitter(book, isKnown);
  await fitter.fitNames();
  for (const sheet of book.sheets) await fitter.fitSheet(sheet);
  return fitter.losses();
}

class Fitter {
  /** In capitals. */
  private readonly names: Set<string>;
  private readonly tables: Set<string>;
  private readonly droppedNames = new Map<string, string>();
  private readonly frozen: SheetRange[] = [];
  private readonly causes = new Set<string>();
  private readonly reader;

  constructor(
    private readonly book: OpenedBook,
    private readonly isKnown: (name: string) => boolean,
  ) {
    this.names = new Set(book.names.map(({ name }) => name.toUpperCase()));
    this.tables = new Set(book.tables.map(({ name }) => name.toUpperCase()));
    // Only where cells lie is asked of it.
    this.reader = { ...snapshotOf(new BookReader(book)), values: async () => [] };
  }

  async fitNames(): Promise<void> {
    const { book, droppedNames } = this;
    // A name that is dropped takes those with it that stand on it.
    for (let dropped = -1; dropped < droppedNames.size;) {
      dropped = droppedNames.size;
      for (const each of book.names) {
        const cell = { sheet: each.sheet ?? book.sheets[0].name, ...cellAt(0, 0) };
        const text = hasRelativeReference(each.formula) ? undefined : await this.fitted(each.formula, cell);
        if (text === undefined) droppedNames.set(each.name.toUpperCase(), each.name);
        else each.formula = text;
      }
      book.names = book.names.filter(({ name }) => !droppedNames.has(name.toUpperCase()));
    }
  }

  async fitSheet(sheet: BookSheet): Promise<void> {
    const kept: BookFormula[] = [];
    const kinds = new FormulaKinds(this.book.names);
    for (const formula of sheet.formulas) {
      const cell = { sheet: sheet.name, ...cellAt(formula.row, formula.column) };
      const text = await this.fitted(formula.text, cell);
      if (text !== undefined) kept.push({ ...formula, text: kinds.opened({ ...formula, text }) });
      else this.freeze(sheet, formula, cell);
    }
    sheet.formulas = kept;
    const canTest = (formula: string): boolean => !this.obstacleIn(tokensOf(formula));
    const rules = sheet.conditionalFormats.filter(({ formulas }) => formulas.every(canTest));
    if (rules.length < sheet.conditionalFormats.length) this.book.unread.add("conditional formats that it cannot test");
    sheet.conditionalFormats = rules;
  }

  losses(): string[] {
    const { frozen, droppedNames, book } = this;
    const some = (items: Iterable<string>): string => {
      const all = [...items];
      return listed(all.length > CAUSES_NAMED ? [...all.slice(0, CAUSES_NAMED), "others"] : all, "and");
    };
    return [
      book.tables.length > 0 && "tables, whose cells stay, and to which formulas now refer by fixed ranges",
      droppedNames.size > 0 && `names that it cannot calculate: ${some(droppedNames.values())}`,
      frozen.length > 0 &&
        `${counted(frozen.length, "formula")} that it cannot calculate, of which the stored values stay ` +
          `(in ${some(frozen.map((cell) => rangeAddress(cell)))}, because of ${some(this.causes)})`,
    ].filter((loss) => typeof loss === "string");
  }

  private freeze(sheet: BookSheet, formula: BookFormula, cell: SheetRange): void {
    this.frozen.push(cell);
    this.causes.add(this.obstacleIn(tokensOf(formula.text)) ?? "a part of a table that is missing");
    forEachCell(resultArea(formula), (row, column) => {
      if (isErrorText(sheet.values[row]?.[column] ?? null)) sheet.errors.add(address(cellAt(row, column)));
    });
  }

  /** With ranges in place of the parts of tables. Undefined if it cannot be calculated here. */
  private async fitted(formula: string, cell: SheetRange): Promise<string | undefined> {
    const tokens = tokensOf(formula);
    if (this.obstacleIn(tokens)) return undefined;
    let text = "";
    for (const { type, value } of tokens) {
      const isTable =
        type === tokenTypes.REF_STRUCT || (type === tokenTypes.REF_NAMED && this.tables.has(value.toUpperCase()));
      const part = isTable ? await this.rangeOf(value, cell) : value;
      if (part === undefined) return undefined;
      text += part;
    }
    return text;
  }

  private async rangeOf(reference: string, cell: SheetRange): Promise<string | undefined> {
    try {
      return (await new WorkbookReferences(this.reader, cell).resolve(reference, false)).portable;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private obstacleIn(tokens: readonly Token[]): string | undefined {
    // A function that LET or LAMBDA declares stands in the formula as a name too.
    const isDeclared = (name: string): boolean =>
      this.names.has(name) ||
      tokens.some(({ type, value }) => type === tokenTypes.REF_NAMED && value.toUpperCase() === name);
    for (const token of tokens) {
      const name = token.value.slice(token.value.lastIndexOf("!") + 1).toUpperCase();
      const isNamed = isFunction(token) || token.type === tokenTypes.REF_NAMED;
      if (token.type === tokenTypes.UNKNOWN) return "a link to another program";
      if (token.type !== tokenTypes.STRING && OTHER_WORKBOOK.test(`${token.value}`))
        return "a link to another workbook";
      if (isNamed && this.droppedNames.has(name)) return `the name ${token.value}`;
      if (isFunction(token) && (REACHING_OUT.test(name) || !(this.isKnown(name) || isDeclared(name))))
        return name.replace("_XLDUDF_", "");
    }
    return undefined;
  }
}

/** Such a name means another cell wherever it is used, which Univer does not follow. */
function hasRelativeReference(formula: string): boolean {
  const ranges = tokensOf(formula).filter((token) => isReference(token) && token.type !== tokenTypes.REF_NAMED);
  return ranges.some(
    ({ type, value }) =>
      /\[(#this row|@)/i.test(value) ||
      (type !== tokenTypes.REF_STRUCT && /(^|:)[^$]|[A-Z]\d/i.test(value.slice(value.lastIndexOf("!") + 1))),
  );
}
