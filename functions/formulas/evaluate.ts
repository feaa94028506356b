// Works out a formula's calls to our functions outside the spreadsheet, keeping track of where each value came from.
import {
  isArrayNode,
  isBinaryNode,
  isCallNode,
  isErrorNode,
  isLiteralNode,
  isReferenceNode,
  isUnaryNode,
} from "@borgar/fx";
import type { AstExpression, CallExpression } from "@borgar/fx";
import { InputError } from "../../src/core/errors";
import { counted, listed, oneTypoApart, show } from "../../src/core/text";
import { invoke } from "../kit/registry";
import { FUNCTIONS } from "..";
import { EXCEL_FUNCTIONS, OPERATORS } from "./builtIns";
import { callOperand, constantOperand } from "./operand";
import type { EvaluatedCall, Operand } from "./operand";
import { calleeOf, ourName, ParsedFormula } from "./syntax";

export type { EvaluatedCall };

/** The workbook behind a formula's references. */
export interface References {
  /** What a reference, a defined name or a table reference stands for; with `spill`, as in A1#. */
  resolve(reference: string, spill: boolean): Promise<Operand>;
}

/** Part of a formula is beyond what we work out ourselves. The formula itself may be quite right. */
export class CannotFollow extends InputError {}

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

  constructor(
    private readonly formula: ParsedFormula,
    private readonly references: References = NO_WORKBOOK,
  ) {}

  /** For a call to a function of ours. */
  async call(node: CallExpression): Promise<EvaluatedCall> {
    return (await this.operand(node)).calls[0];
  }

  operand(node: AstExpression): Promise<Operand> {
    const operand = this.operands.get(node) ?? this.evaluate(node);
    this.operands.set(node, operand);
    return operand;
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
    if (isReferenceNode(node)) return this.references.resolve(node.value, false);
    if (isCallNode(node) && ourName(node)) return callOperand(await this.ownCall(calleeOf(node), node));
    const [inner] = "arguments" in node ? node.arguments : [];
    const isSpill = isCallNode(node) ? calleeOf(node) === "ANCHORARRAY" : isUnaryNode(node) && node.operator === "#";
    if (isSpill && inner && isReferenceNode(inner)) return this.references.resolve(inner.value, true);
    return this.builtIn(node, text);
  }

  private async ownCall(name: string, node: CallExpression): Promise<EvaluatedCall> {
    const args: (Operand | null)[] = [];
    for (const argument of node.arguments) args.push(argument ? await this.operand(argument) : null);
    const grids = args.map((operand) => operand?.grid ?? null);
    // AUDIT_STEPS alone takes one value and then any number of ranges.
    const passed = name === "AUDIT_STEPS" ? [grids[0]?.[0]?.[0], grids.slice(1)] : grids;
    const most = FUNCTIONS[name].length;
    if (passed.length > most) throw new InputError(`${name} takes ${counted(most, "argument")}, not ${passed.length}.`);
    const portable = `${name}(${args.map((operand) => operand?.portable ?? "").join(", ")})`;
    return { name, text: this.formula.textOf(node), portable, args, result: await invoke(FUNCTIONS[name], passed) };
  }

  private async builtIn(node: AstExpression, text: string): Promise<Operand> {
    // A sign or a percent sign is a multiplication or a division.
    const factor = isUnaryNode(node) ? { "+": 1, "-": -1, "%": 100 }[node.operator as string] : undefined;
    const operator = isBinaryNode(node) ? node.operator : factor ? (factor === 100 ? "/" : "*") : undefined;
    const apply = isCallNode(node) ? EXCEL_FUNCTIONS[calleeOf(node)] : OPERATORS[operator ?? ""];
    if (!apply || !("arguments" in node) || !node.arguments.length) {
      const known = `references, arithmetic, Provisio's functions and ${listed(Object.keys(EXCEL_FUNCTIONS), "and")}`;
      throw new CannotFollow(
        `${show(text)} cannot be followed: only ${known} can. Put it in a cell of its own, and refer to that.`,
      );
    }
    const operands: Operand[] = [];
    for (const argument of node.arguments)
      operands.push(argument ? await this.operand(argument) : constantOperand("0", [[0]]));
    if (factor) operands.push(constantOperand(`(${factor})`, [[factor]]));
    const write = (parts: string[]): string =>
      isCallNode(node) ? `${calleeOf(node)}(${parts.join(", ")})` : `(${parts.join(` ${operator} `)})`;
    try {
      return apply(operands, write);
    } catch (error) {
      throw error instanceof InputError
        ? new CannotFollow(`${show(text)} cannot be followed: ${error.message}.`)
        : error;
    }
  }
}
