// Works out a formula's calls to our functions outside the spreadsheet, keeping track of where each value came from.
import {
  isArrayNode,
  isBinaryNode,
  isCallNode,
  isErrorNode,
  isLetNode,
  isLiteralNode,
  isReferenceNode,
  isUnaryNode,
} from "@borgar/fx";
import type { AstExpression, CallExpression } from "@borgar/fx";
import { isErrorText } from "../../src/cells/cell";
import type { Grid } from "../../src/cells/cell";
import { InputError } from "../../src/core/errors";
import { counted, oneTypoApart, show } from "../../src/core/text";
import { invoke } from "../kit/registry";
import { FUNCTIONS } from "..";
import { Addressing, ADDRESSING } from "./addressing";
import { apply } from "./apply";
import { CannotFollow, GivesError } from "./failures";
import type { Attempt, ExcelFunction } from "./given";
import { givesPositions, intersectionsIn } from "./intersection";
import { callOperand, constantOperand } from "./operand";
import type { EvaluatedCall, Operand, References } from "./operand";
import { OPERATORS } from "./operators";
import { calleeOf, ourName, ParsedFormula } from "./syntax";

export { CannotFollow };
export type { EvaluatedCall, References };

/** A minus sign is a multiplication, and a percent sign a division. */
const SIGNS: Record<string, { operator: string; factor: number } | undefined> = {
  "-": { operator: "*", factor: -1 },
  "%": { operator: "/", factor: 100 },
};

let excelFunctions: Promise<Readonly<Record<string, ExcelFunction | undefined>>> | undefined;

const NO_WORKBOOK: References = {
  resolve(reference) {
    throw new InputError(
      `${reference} refers to a workbook. Give a constant, or an array such as {1;2;3}; text goes in quotes.`,
    );
  },
};

/** A formula that is one call to a function of ours. */
export async function evaluateFormula(text: string, references = NO_WORKBOOK): Promise<EvaluatedCall> {
  const formula = new ParsedFormula(text);
  const { root } = formula;
  if (isCallNode(root) && ourName(root)) return new Evaluator(formula, references).call(root);
  const near = isCallNode(root) && Object.keys(FUNCTIONS).find((name) => oneTypoApart(name, calleeOf(root)));
  const advice = near ? `. Did you mean ${near}?` : ", such as =RA_VAR(150, 0.75, 10).";
  throw new InputError(`The formula must be a call to a Provisio function${advice}`);
}

export class Evaluator {
  private readonly operands = new Map<AstExpression, Promise<Operand>>();
  private readonly intersections: Set<AstExpression>;

  /** An old formula is one that a file stores without the mark of an array formula. */
  constructor(
    private readonly formula: ParsedFormula,
    private readonly references: References = NO_WORKBOOK,
    { isOld = false } = {},
  ) {
    this.intersections = new Set(isOld ? intersectionsIn(formula.root) : []);
  }

  /** For a call to a function of ours. A refusal is thrown, as a `GivesError`. */
  async call(node: CallExpression): Promise<EvaluatedCall> {
    return (await this.operand(node)).calls[0];
  }

  operand(node: AstExpression): Promise<Operand> {
    const operand =
      this.operands.get(node) ?? (this.intersections.has(node) ? this.intersected(node) : this.evaluate(node));
    this.operands.set(node, operand);
    return operand;
  }

  /** Only cells of a sheet are intersected: a name may as well stand for an array. */
  private async intersected(node: AstExpression): Promise<Operand> {
    const operand = await this.evaluate(node);
    const isReduced = operand.range || operand.lies || (isCallNode(node) && givesPositions(node));
    return isReduced ? new Addressing(this.formula.textOf(node), [operand], this.references).single() : operand;
  }

  private async evaluate(node: AstExpression): Promise<Operand> {
    const text = this.formula.textOf(node);
    if (isLiteralNode(node) || isErrorNode(node)) return constantOperand(text, [[node.value]]);
    if (isArrayNode(node)) {
      const grid = node.elements.map((row) => row.map((element) => ("value" in element ? element.value : null)));
      if (grid.some((row) => row.length !== grid[0].length))
        throw new InputError(`The rows of ${show(text)} are not equally long.`);
      return constantOperand(text, grid);
    }
    if (isReferenceNode(node)) {
      const declared = this.formula.declarationOf(node);
      return declared ? this.operand(declared) : this.references.resolve(node.value, false);
    }
    if (isLetNode(node) && node.body) return this.operand(node.body);
    if (isCallNode(node) && ourName(node)) return callOperand(await this.ownCall(calleeOf(node), node));
    if (isCallNode(node)) return this.builtIn(calleeOf(node), node.arguments, text);
    if (isUnaryNode(node) || isBinaryNode(node)) return this.builtIn(node.operator, node.arguments, text);
    return refuseUnknown(text);
  }

  private async ownCall(name: string, node: CallExpression): Promise<EvaluatedCall> {
    const args = await this.all(node.arguments);
    const grids = args.map((operand) => (operand ? this.asPassed(operand.grid) : null));
    // The AUDIT_ functions alone take one value and then any number of ranges.
    const passed = name.startsWith("AUDIT_") ? [grids[0]?.[0]?.[0], grids.slice(1)] : grids;
    const most = FUNCTIONS[name].length;
    if (passed.length > most) throw new InputError(`${name} takes ${counted(most, "argument")}, not ${passed.length}.`);
    const portable = `${name}(${args.map((operand) => operand?.portable ?? "").join(", ")})`;
    try {
      return { name, text: this.formula.textOf(node), portable, args, result: await invoke(FUNCTIONS[name], passed) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // An error among the arguments passes through.
      throw new GivesError(String(grids.flat(2).find(isErrorText) ?? "#VALUE!"), error.message);
    }
  }

  private asPassed(grid: Grid): Grid {
    return this.references.blanksAreZero ? grid.map((row) => row.map((cell) => cell ?? 0)) : grid;
  }

  /** `name` is that of one of Excel's functions, or an operator. */
  private async builtIn(name: string, nodes: readonly (AstExpression | null)[], text: string): Promise<Operand> {
    const only = nodes.length === 1 ? nodes[0] : null;
    if (only && name === "+") return this.operand(only);
    if (only && isReferenceNode(only) && (name === "#" || name === "ANCHORARRAY"))
      return this.references.resolve(only.value, true);
    const addressing = ADDRESSING[name];
    if (addressing) return addressing(new Addressing(text, await this.all(nodes), this.references));

    const sign = only ? SIGNS[name] : undefined;
    const operator = OPERATORS[sign?.operator ?? name];
    const builtIn = operator ?? (await excelFunction(name)) ?? refuseUnknown(text);
    const attempts: Attempt[] = [];
    for (const node of nodes) attempts.push(node && (await this.operand(node).catch(asAttempt)));
    if (sign) attempts.push(constantOperand(`(${sign.factor})`, [[sign.factor]]));
    const write = (parts: string[]): string =>
      operator ? `(${parts.join(` ${sign?.operator ?? name} `)})` : `${name}(${parts.join(", ")})`;
    return apply(builtIn, { text, attempts, write });
  }

  private async all(nodes: readonly (AstExpression | null)[]): Promise<(Operand | null)[]> {
    const operands: (Operand | null)[] = [];
    for (const node of nodes) operands.push(node && (await this.operand(node)));
    return operands;
  }
}

async function excelFunction(name: string): Promise<ExcelFunction | undefined> {
  excelFunctions ??= import("./excel").then(({ EXCEL_FUNCTIONS }) => EXCEL_FUNCTIONS);
  return (await excelFunctions)[name];
}

function asAttempt(error: unknown): Attempt {
  if (error instanceof GivesError || error instanceof CannotFollow) return error;
  throw error;
}

function refuseUnknown(text: string): never {
  throw new CannotFollow(
    `${show(text)} cannot be followed: Provisio does not work it out itself. Put it in a cell of its own, and refer to that.`,
  );
}
