// Trace's replay over every formula in a file, and Review's inspection of those that use Provisio.
import { CannotFollow } from "../../functions/formulas/failures";
import { cellAt } from "../../src/core/notation";
import { counted, listed } from "../../src/core/text";
import { resultArea } from "../../src/files/xlsx/book";
import type { OpenedBook } from "../../src/files/xlsx/reading/readBook";
import { declaresComparison } from "../../src/law/comparison";
import type { SheetRange } from "../../src/sheets/plan";
import { BookReader, remembering } from "../../audit/bookReader";
import { inspectFormula } from "../../audit/inspect";
import type { ReviewedCell } from "../../audit/inspect";
import type { WorkbookReader } from "../../audit/references";
import { mixedRegimes } from "../../audit/reviewSheet";
import type { Signature } from "../../functions/kit/signature";
import { doubtsOn } from "./doubts";
import { FormulaCheck } from "./formulaCheck";
import type { Verdict } from "./formulaCheck";
import { usageIn } from "./usage";

export interface Check {
  /** Those that use Provisio. */
  formulas: CheckedFormula[];
  /**
   * The rest. Each formula is given its inputs as they are stored, so a figure is only as fresh as every formula before
   * it. Of those that agree, only the number is kept.
   */
  others: { agreeing: number; differing: CheckedFormula[]; takenAsStored: CheckedFormula[] };
  /** About the workbook as a whole. */
  warnings: string[];
}

export interface CheckedFormula extends ReviewedCell {
  /** The cells of its stored result. */
  range: SheetRange;
  verdict: Verdict;
}

/** Once the other formulas have read this many cells, those with a large range are left, so that a check ends. */
const CELLS_READ = { most: 300_000_000, smallRange: 1000 };

export async function checkBook(book: OpenedBook, signatures: readonly Signature[]): Promise<Check> {
  const reader = remembering(new BookReader(book));
  const readerOfOthers = rationed(reader);
  const functionsOf = usageIn(book.names);
  const doubts = doubtsOn(book);
  const formulas: CheckedFormula[] = [];
  const others: Check["others"] = { agreeing: 0, differing: [], takenAsStored: [] };
  for (const sheet of book.sheets) {
    const isComparison = sheet.values.some((cells) => cells.some((cell) => declaresComparison(cell ?? null)));
    for (const formula of sheet.formulas) {
      const functions = functionsOf(formula.text);
      const usesProvisio = functions.length > 0;
      const check = new FormulaCheck(sheet, formula, usesProvisio ? reader : readerOfOthers, doubts, usesProvisio);
      const verdict = await check.verdict();
      const cell = { sheet: sheet.name, ...cellAt(formula.row, formula.column) };
      const found = { cell, formula: `=${formula.text}`, isComparison };
      const range = { ...cell, ...resultArea(formula) };
      const checked = {
        ...found,
        functions,
        range,
        verdict,
        regimes: [],
        warnings: [],
        unconfirmed: [],
        overrides: [],
      };
      if (usesProvisio) {
        const reviewed = await inspectFormula(found, reader, signatures, check.evaluation).catch((error: unknown) => {
          if (verdict.status !== "Not checked") throw error;
          return checked;
        });
        formulas.push({ ...checked, ...reviewed, functions, warnings: [...check.warnings, ...reviewed.warnings] });
      } else if (verdict.status === "Agrees") others.agreeing++;
      else others[verdict.status === "Differs" ? "differing" : "takenAsStored"].push(checked);
    }
  }
  return { formulas, others, warnings: warningsOn(book, formulas) };
}

/** Whether every Provisio formula agrees, and no other is known to differ. */
export function passes({ formulas, others }: Check): boolean {
  return !others.differing.length && formulas.every(({ verdict }) => verdict.status === "Agrees");
}

function rationed(reader: WorkbookReader): WorkbookReader {
  let read = 0;
  return {
    ...reader,
    async values(range) {
      const cells = range.rows * range.columns;
      read += cells;
      if (read > CELLS_READ.most && cells > CELLS_READ.smallRange)
        throw new CannotFollow("The workbook has too many formulas over large ranges for all to be calculated.");
      return reader.values(range);
    },
  };
}

function warningsOn(book: OpenedBook, checked: readonly CheckedFormula[]): string[] {
  const foreign = book.sheets.flatMap(({ formulas }) =>
    formulas.flatMap(({ text }) => /(?:_xldudf_|_xludf\.)+([\w.]+)\(/i.exec(text)?.[1] ?? []),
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
