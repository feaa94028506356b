// One formula of a file, calculated again from the stored values of its inputs.
import { isBinaryNode, isCallNode, isUnaryNode } from "@borgar/fx";
import type { AstExpression } from "@borgar/fx";
import { Evaluator } from "../../functions/formulas/evaluate";
import { EMPTY_END, GivesError } from "../../functions/formulas/failures";
import { intersectionsIn } from "../../functions/formulas/intersection";
import { calleeOf, ParsedFormula } from "../../functions/formulas/syntax";
import { UNCALCULATED } from "../../src/cells/cell";
import type { Grid } from "../../src/cells/cell";
import { largest } from "../../src/core/arrays";
import { InputError, messageOf } from "../../src/core/errors";
import { cellAt } from "../../src/core/notation";
import { resultArea, valuesIn } from "../../src/files/xlsx/book";
import type { BookFormula, BookSheet } from "../../src/files/xlsx/book";
import { withBlanksAsZero } from "../../audit/blanks";
import { differencesOf, largestAmountIn } from "../../audit/differences";
import type { Difference } from "../../audit/differences";
import type { Evaluation } from "../../audit/inspect";
import { WorkbookReferences } from "../../audit/references";
import type { WorkbookReader } from "../../audit/references";
import type { Doubts } from "./doubts";

export type Verdict =
  | { status: "Agrees"; stored: Grid; result: Grid }
  | { status: "Differs"; differences: Difference[]; cause?: string }
  | { status: "Not checked"; stored: Grid; cause: string };

interface Replay {
  /** As a sheet would show it, and why if it is an error. */
  result: Grid;
  cause?: string;
  differences: Difference[];
}

/** Excel stores 0 for a final sum or difference that is within about half this share of its terms. */
const LAST_DIGITS = 16 * Number.EPSILON;

export class FormulaCheck {
  readonly warnings: string[] = [];
  /** Absent until there is a verdict, and if the formula cannot be read. */
  evaluation?: Evaluation;
  private readonly stored: Grid;

  constructor(
    private readonly sheet: BookSheet,
    private readonly formula: BookFormula,
    private readonly reader: WorkbookReader,
    private readonly doubts: Doubts,
    private readonly usesProvisio: boolean,
  ) {
    this.stored = valuesIn(sheet, resultArea(formula));
  }

  verdict(): Promise<Verdict> {
    return this.compare().catch((error: unknown) => ({
      status: "Not checked",
      stored: this.stored,
      cause: messageOf(error),
    }));
  }

  private async compare(): Promise<Verdict> {
    const { formula, stored, reader } = this;
    const parsed = new ParsedFormula(formula.text);
    const isOld = !formula.array;
    this.evaluation = this.evaluationOf(parsed, reader, isOld);
    if (stored.some((cells) => cells.includes(UNCALCULATED)))
      throw new InputError("The file holds no result for it. Calculate the workbook, and save it.");
    const asEmpty = await this.replay(this.evaluation);
    const { differences, cause } = asEmpty;
    if (!differences.length) return this.agreement(asEmpty);
    const asZero = this.usesProvisio && (await this.replay(this.evaluationOf(parsed, withBlanksAsZero(reader), isOld)));
    if (asZero && !asZero.differences.length) {
      this.warnings.push("It agrees only with its empty cells taken as 0, as some builds of Excel pass them.");
      return this.agreement(asZero);
    }
    const doubt = this.doubts(formula.text, differences);
    if (doubt) throw new InputError(doubt);
    const intersects = isOld && intersectionsIn(parsed.root).length > 0;
    if (!intersects || !(await this.agreesAsArray(parsed))) return { status: "Differs", differences, cause };
    const asArray = "The stored value is that of an array formula, but in this one Excel takes one cell of a range.";
    return { status: "Differs", differences, cause: asArray };
  }

  private agreesAsArray(parsed: ParsedFormula): Promise<boolean> {
    return this.replay(this.evaluationOf(parsed, this.reader, false)).then(
      ({ differences }) => !differences.length,
      () => false,
    );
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
    const { formula, stored } = this;
    try {
      const { grid, hasMore } = await evaluator.operand(root);
      if (hasMore?.rows || hasMore?.columns) throw new InputError(`Its result cannot be followed: ${EMPTY_END}.`);
      const differences = differencesOf(formula, stored, grid);
      if (!differences.length) return { result: grid, differences };
      const rounding = LAST_DIGITS * (await largestTerm(root, evaluator));
      return { result: grid, differences: differencesOf(formula, stored, grid, rounding) };
    } catch (error) {
      if (!(error instanceof GivesError)) throw error;
      const result = [[error.code]];
      return { result, cause: error.message, differences: differencesOf(formula, stored, result) };
    }
  }

  private evaluationOf(parsed: ParsedFormula, reader: WorkbookReader, isOld: boolean): Evaluation {
    const { formula, sheet } = this;
    // ROW() in an array formula of a fixed size means each of its rows.
    const own = formula.spills ? cellAt(formula.row, formula.column) : resultArea(formula);
    const references = new WorkbookReferences(reader, { sheet: sheet.name, ...own });
    return { parsed, isOld, evaluator: new Evaluator(parsed, references, { isOld }) };
  }
}

/** The largest of the amounts that a formula adds or subtracts in the end, as a reconciliation does. */
async function largestTerm(node: AstExpression | null, evaluator: Evaluator): Promise<number> {
  if (!node) return 0;
  const isSum = isCallNode(node)
    ? /^(SUM|ABS)$/.test(calleeOf(node))
    : (isBinaryNode(node) || isUnaryNode(node)) && /^[-+]$/.test(node.operator);
  if (isSum && "arguments" in node)
    return largest(await Promise.all(node.arguments.map((term) => largestTerm(term, evaluator))));
  return evaluator.operand(node).then(
    ({ grid }) => largestAmountIn(grid),
    () => 0,
  );
}
