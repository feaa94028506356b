// Trace's replay and Review's inspection, over every formula of ours in a file.
import { isCallNode } from "@borgar/fx";
import { Evaluator } from "../../functions/formulas/evaluate";
import { GivesError } from "../../functions/formulas/failures";
import { ourName, ParsedFormula } from "../../functions/formulas/syntax";
import { UNCALCULATED } from "../../src/cells/cell";
import type { Grid } from "../../src/cells/cell";
import { InputError, messageOf } from "../../src/core/errors";
import { cellAt } from "../../src/core/notation";
import { counted, listed } from "../../src/core/text";
import { resultArea, valuesIn } from "../../src/files/xlsx/book";
import type { BookFormula, BookSheet } from "../../src/files/xlsx/book";
import type { OpenedBook } from "../../src/files/xlsx/reading/readBook";
import { declaresComparison } from "../../src/law/comparison";
import type { SheetRange } from "../../src/sheets/plan";
import { withBlanksAsZero } from "../../audit/blanks";
import { BookReader, remembering } from "../../audit/bookReader";
import { inspectFormula } from "../../audit/inspect";
import type { Evaluation, FormulaInSheet, ReviewedCell } from "../../audit/inspect";
import { WorkbookReferences } from "../../audit/references";
import type { WorkbookReader } from "../../audit/references";
import { mixedRegimes } from "../../audit/reviewSheet";
import type { Signature } from "../../functions/kit/signature";
import { differencesOf } from "../../audit/differences";
import type { Difference } from "../../audit/differences";
import { usageIn } from "./usage";

export interface Check {
  formulas: CheckedFormula[];
  /** About the workbook as a whole. */
  warnings: string[];
}

export interface CheckedFormula extends ReviewedCell {
  /** The cells of its stored result. */
  range: SheetRange;
  verdict: Verdict;
}

export type Verdict =
  | { status: "Agrees"; stored: Grid; result: Grid }
  | { status: "Differs"; differences: Difference[]; cause?: string }
  | { status: "Not checked"; stored: Grid; cause: string };

/** A formula's result as a sheet would show it, and why if it is an error. */
interface Replay {
  result: Grid;
  cause?: string;
}

export async function checkBook(book: OpenedBook, signatures: readonly Signature[]): Promise<Check> {
  const reader = remembering(new BookReader(book));
  const functionsOf = usageIn(book.names);
  const formulas: CheckedFormula[] = [];
  for (const sheet of book.sheets) {
    const isComparison = sheet.values.some((cells) => cells.some((cell) => declaresComparison(cell ?? null)));
    for (const formula of sheet.formulas) {
      const functions = functionsOf(formula.text);
      if (!functions.length) continue;
      const cell = { sheet: sheet.name, ...cellAt(formula.row, formula.column) };
      const check = new FormulaCheck(sheet, formula, { cell, formula: `=${formula.text}`, isComparison }, reader);
      formulas.push({ ...(await check.run(signatures)), functions });
    }
  }
  return { formulas, warnings: warningsOn(book, formulas) };
}

class FormulaCheck {
  private readonly stored: Grid;
  private readonly warnings: string[] = [];
  private evaluation?: Evaluation;

  constructor(
    sheet: BookSheet,
    private readonly formula: BookFormula,
    private readonly found: FormulaInSheet,
    private readonly reader: WorkbookReader,
  ) {
    this.stored = valuesIn(sheet, resultArea(formula));
  }

  async run(signatures: readonly Signature[]): Promise<CheckedFormula> {
    const { found, stored } = this;
    const verdict = await this.verdict().catch((error: unknown): Verdict => ({
      status: "Not checked",
      stored,
      cause: messageOf(error),
    }));
    const reviewed = await inspectFormula(found, this.reader, signatures, this.evaluation).catch(
      (error: unknown): ReviewedCell => {
        if (verdict.status !== "Not checked") throw error;
        return { ...found, functions: [], regimes: [], warnings: [], unconfirmed: [], overrides: [] };
      },
    );
    const range = { ...found.cell, ...resultArea(this.formula) };
    return { ...reviewed, range, verdict, warnings: [...this.warnings, ...reviewed.warnings] };
  }

  private async verdict(): Promise<Verdict> {
    const { formula, stored, reader } = this;
    const parsed = new ParsedFormula(this.found.formula);
    this.evaluation = { parsed, evaluator: this.evaluator(parsed, reader) };
    if (stored.some((cells) => cells.includes(UNCALCULATED)))
      throw new InputError("The file holds no result for it. Calculate the workbook, and save it.");
    const asEmpty = await this.replay(this.evaluation);
    const differences = differencesOf(formula, stored, asEmpty.result);
    if (!differences.length) return this.agreement(asEmpty);
    const asZero = await this.replay({ parsed, evaluator: this.evaluator(parsed, withBlanksAsZero(reader)) });
    if (differencesOf(formula, stored, asZero.result).length)
      return { status: "Differs", differences, cause: asEmpty.cause };
    this.warnings.push("It agrees only with its empty cells taken as 0, as some builds of Excel pass them.");
    return this.agreement(asZero);
  }

  private agreement({ result, cause }: Replay): Verdict {
    const { stored, formula } = this;
    if (cause) this.warnings.push(`It holds the error ${result[0][0]} ${cause}`);
    if (!formula.spills && (result.length > stored.length || result[0].length > stored[0].length))
      this.warnings.push(
        `It does not spill, and shows only part of a result of ${result.length} by ${result[0].length} cells.`,
      );
    return { status: "Agrees", stored, result };
  }

  private async replay({ parsed: { root }, evaluator }: Evaluation): Promise<Replay> {
    try {
      const { grid } = await evaluator.operand(root);
      const isOurCall = isCallNode(root) && ourName(root);
      if (this.formula.array || isOurCall || grid.length * grid[0].length === 1) return { result: grid };
      throw new InputError("It is no array formula, so Excel takes one cell of some range in it. Enter it again.");
    } catch (error) {
      if (error instanceof GivesError) return { result: [[error.code]], cause: error.message };
      throw error;
    }
  }

  private evaluator(parsed: ParsedFormula, reader: WorkbookReader): Evaluator {
    return new Evaluator(parsed, new WorkbookReferences(reader, this.found.cell));
  }
}

function warningsOn(book: OpenedBook, checked: readonly CheckedFormula[]): string[] {
  const foreign = book.sheets.flatMap(({ formulas }) =>
    formulas.flatMap(({ text }) => /_xldudf_([\w.]+)\(/i.exec(text)?.[1] ?? []),
  );
  const names = listed([...new Set(foreign)].slice(0, 5), "and");
  return [
    mixedRegimes(checked),
    book.countsFrom1904 &&
      "The workbook counts dates from 1904. Provisio counts from 1900, and so reads each date four years and a day early.",
    foreign.length > 0 &&
      `Functions of another add-in or release, such as ${names}, stand in ${counted(foreign.length, "formula")}. Their results were taken as stored.`,
  ].filter((warning) => typeof warning === "string");
}
