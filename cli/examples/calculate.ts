// Calculates a new workbook without a spreadsheet, so that its file can store every result.
import { Evaluator } from "../../functions/formulas/evaluate";
import { GivesError } from "../../functions/formulas/failures";
import { isOurs, ParsedFormula } from "../../functions/formulas/syntax";
import { UNCALCULATED } from "../../src/cells/cell";
import type { Cell, Grid } from "../../src/cells/cell";
import { InputError, messageOf } from "../../src/core/errors";
import { cellAt } from "../../src/core/notation";
import type { Area } from "../../src/core/notation";
import { forEachCell, resultArea, valuesIn } from "../../src/files/xlsx/book";
import type { Book, BookFormula, BookSheet } from "../../src/files/xlsx/book";
import { mayUseArrays } from "../../src/files/xlsx/formulaText";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetRange } from "../../src/sheets/plan";
import { BookReader, NotCalculated } from "../../audit/bookReader";
import { fitted } from "../../audit/differences";
import { WorkbookReferences } from "../../audit/references";

/**
 * Where a formula spills is known only once it is calculated, so no order can be fixed beforehand. Each round calculates
 * the formulas whose inputs have changed, until none has. A formula that cannot be followed, or gives an error, is refused.
 */
export async function calculateBook(book: Book): Promise<void> {
  const cells = book.sheets.flatMap((sheet) => sheet.formulas.map((formula) => new FormulaCell(book, sheet, formula)));
  for (let round = 0, hasChanged = true; hasChanged; round++) {
    if (round > cells.length + 1) throw new InputError("The workbook's formulas refer to each other in a circle.");
    hasChanged = false;
    for (const cell of cells) if (await cell.isStale()) hasChanged = (await cell.calculate()) || hasChanged;
  }
  const failed = cells.filter(({ problem }) => problem);
  const first = failed.find(({ problem }) => !(problem instanceof NotCalculated)) ?? failed[0];
  if (first) throw first.refusal();
}

/** Keeps what a formula asks for, as it then was: cells, and the extent of spills and of sheets. */
class RecordingReader extends BookReader {
  private readonly reads: { ask: () => unknown; answer: string }[] = [];

  constructor(private readonly source: Book) {
    super(source);
  }

  override async values(range: SheetRange): Promise<Cell[][]> {
    const sheet = this.source.sheets.find(({ name }) => name === range.sheet);
    await this.record(() => sheet && valuesIn(sheet, range));
    return super.values(range);
  }

  override spillOf(cell: SheetRange): Promise<SheetRange | undefined> {
    return this.record(() => super.spillOf(cell));
  }

  override usedRange(sheet: string): Promise<SheetRange | undefined> {
    return this.record(() => super.usedRange(sheet));
  }

  async hasChanged(): Promise<boolean> {
    for (const { ask, answer } of this.reads) if (JSON.stringify(await ask()) !== answer) return true;
    return false;
  }

  private async record<Answer>(ask: () => Answer | Promise<Answer>): Promise<Answer> {
    const answer = await ask();
    this.reads.push({ ask, answer: JSON.stringify(answer) });
    return answer;
  }
}

class FormulaCell {
  /** It may pass, once the formula's inputs are calculated. */
  problem?: InputError;
  private reader?: RecordingReader;
  private readonly cell: SheetRange;
  /** The cells of an array formula that keeps its size. */
  private readonly fixed?: Area;

  constructor(
    private readonly book: Book,
    private readonly sheet: BookSheet,
    private readonly formula: BookFormula,
  ) {
    this.cell = { sheet: sheet.name, ...cellAt(formula.row, formula.column) };
    this.fixed = formula.spills ? undefined : formula.array;
    formula.array = this.fixed;
    this.store([[UNCALCULATED]]);
  }

  async isStale(): Promise<boolean> {
    return this.reader?.hasChanged() ?? true;
  }

  /** Whether its cells have changed. */
  async calculate(): Promise<boolean> {
    const before = JSON.stringify(valuesIn(this.sheet, resultArea(this.formula)));
    this.reader = new RecordingReader(this.book);
    this.problem = undefined;
    try {
      const parsed = new ParsedFormula(this.formula.text);
      const evaluator = new Evaluator(parsed, new WorkbookReferences(this.reader, { ...this.cell, ...this.fixed }));
      this.store((await evaluator.operand(parsed.root)).grid);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.problem = error;
      this.store([[error instanceof GivesError ? error.code : UNCALCULATED]]);
    }
    return before !== JSON.stringify(valuesIn(this.sheet, resultArea(this.formula)));
  }

  refusal(): InputError {
    const cause = this.problem instanceof NotCalculated ? "It depends on itself." : messageOf(this.problem);
    return new InputError(
      `${rangeAddress(this.cell)} cannot be calculated. ${cause} Its formula is =${this.formula.text}`,
    );
  }

  private store(result: Grid): void {
    const { formula, sheet, fixed } = this;
    const grid = fixed ? fitted(result, fixed) : result;
    const area = { top: formula.row, left: formula.column, rows: grid.length, columns: grid[0].length };
    forEachCell(resultArea(formula), (row, column) => delete sheet.values[row]?.[column]);
    if (valuesIn(sheet, area).some((cells) => cells.some((cell) => cell !== null)))
      throw new InputError("It would spill over cells that are not empty.");
    formula.spills = !fixed && (grid.length * grid[0].length > 1 || mayUseArrays(formula.text, isOurs));
    formula.array = formula.spills ? area : fixed;
    forEachCell(
      area,
      (row, column) => ((sheet.values[row] ??= [])[column] = grid[row - area.top][column - area.left] ?? 0),
    );
  }
}
