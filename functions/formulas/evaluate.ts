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
import type { Cell, Grid } from "../../src/cells/cell";
import { InputError } from "../../src/core/errors";
import { cellAt } from "../../src/core/notation";
import type { Origin, Value } from "../../src/core/steps";
import { counted, show } from "../../src/core/text";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetRange } from "../../src/sheets/plan";
import { FUNCTIONS } from "..";
import { invoke } from "../kit/registry";
import { ourName, ParsedFormula } from "./syntax";

/** The workbook behind a formula's references. */
export interface References {
  /** The cells that a reference, a defined name or a table reference stands for; with `spill`, as in A1#. */
  resolve(reference: string, spill: boolean): Promise<{ range?: SheetRange; grid: Grid }>;
}

/** The value of part of a formula. */
export interface Operand {
  text: string;
  grid: Grid;
  /** It is these cells, and nothing more. */
  range?: SheetRange;
  /** Our calls within it. */
  calls: EvaluatedCall[];
  /** A spreadsheet expression for one of its cells, or undefined for a constant. */
  link(cell: Origin, locate: (call: EvaluatedCall, cell: Origin) => string): string | undefined;
}

export interface EvaluatedCall {
  name: string;
  text: string;
  /** Null for an argument that is skipped. */
  args: (Operand | null)[];
  result: Value[][];
}

const ARITHMETIC: Record<string, ((a: number, b: number) => number) | undefined> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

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
  if (!isCallNode(root))
    throw new InputError("The formula must be a call to a Provisio function, such as =RA_VAR(150, 0.75, 10).");
  return new Evaluator(formula, references).call(root);
}

export class Evaluator {
  constructor(
    private readonly formula: ParsedFormula,
    private readonly references: References,
  ) {}

  async call(node: CallExpression): Promise<EvaluatedCall> {
    const name = ourName(node);
    if (!name)
      throw new InputError(`${this.formula.textOf(node.callee)} is not a Provisio function, so it cannot be followed.`);
    const args: (Operand | null)[] = [];
    for (const argument of node.arguments) args.push(argument ? await this.operand(argument) : null);
    const grids = args.map((operand) => operand?.grid ?? null);
    // AUDIT_STEPS alone takes one value and then any number of ranges.
    const passed = name === "AUDIT_STEPS" ? [grids[0]?.[0]?.[0], grids.slice(1)] : grids;
    const most = FUNCTIONS[name].length;
    if (passed.length > most) throw new InputError(`${name} takes ${counted(most, "argument")}, not ${passed.length}.`);
    return { name, text: this.formula.textOf(node), args, result: await invoke(FUNCTIONS[name], passed) };
  }

  async operand(node: AstExpression): Promise<Operand> {
    const text = this.formula.textOf(node);
    if (isLiteralNode(node) || isErrorNode(node)) return constant(text, [[node.value]]);
    if (isArrayNode(node)) {
      const grid = node.elements.map((row) => row.map((element) => ("value" in element ? element.value : null)));
      if (grid.some((row) => row.length !== grid[0].length))
        throw new InputError(`The rows of ${show(text)} are not equally long.`);
      return constant(text, grid);
    }
    if (isReferenceNode(node)) return this.reference(text, node.value, false);
    if (isCallNode(node)) {
      const call = await this.call(node);
      return { text, grid: call.result, calls: [call], link: (cell, locate) => locate(call, cell) };
    }
    if (isUnaryNode(node)) {
      const [inner] = node.arguments;
      if (node.operator === "#" && isReferenceNode(inner)) return this.reference(text, inner.value, true);
      const factor = { "+": 1, "-": -1, "%": 100 }[node.operator as string];
      if (factor)
        return combine(text, await this.operand(inner), node.operator === "%" ? "/" : "*", constant("", [[factor]]));
    }
    if (isBinaryNode(node) && ARITHMETIC[node.operator]) {
      const [left, right] = node.arguments;
      return combine(text, await this.operand(left), node.operator, await this.operand(right));
    }
    throw new InputError(
      `${show(text)} cannot be followed: only references, constants, arithmetic and Provisio's functions can.`,
    );
  }

  private async reference(text: string, reference: string, spill: boolean): Promise<Operand> {
    const { range, grid } = await this.references.resolve(reference, spill);
    const link = ({ row, column }: Origin): string | undefined =>
      range && rangeAddress({ ...cellAt(range.top + row, range.left + column), sheet: range.sheet }, "$");
    return { text, grid, range, calls: [], link };
  }
}

function constant(text: string, grid: Grid): Operand {
  return { text, grid, calls: [], link: () => undefined };
}

/** Cell by cell, a single row or column being repeated. */
function combine(text: string, left: Operand, operator: string, right: Operand): Operand {
  const within = ({ grid }: Operand, { row, column }: Origin): Origin => ({
    row: grid.length > 1 ? row : 0,
    column: grid[0].length > 1 ? column : 0,
  });
  const numberAt = (operand: Operand, cell: Origin): number => {
    const { row, column } = within(operand, cell);
    const value: Cell | undefined = operand.grid[row]?.[column];
    if (typeof value === "number" || value === null) return value ?? 0;
    throw new InputError(`${show(text)} cannot be followed: it needs numbers, in ranges of one size.`);
  };
  const [rows, columns] = [
    Math.max(left.grid.length, right.grid.length),
    Math.max(left.grid[0].length, right.grid[0].length),
  ];
  const grid = Array.from({ length: rows }, (_, row) =>
    Array.from(
      { length: columns },
      (_, column) => ARITHMETIC[operator]?.(numberAt(left, { row, column }), numberAt(right, { row, column })) ?? null,
    ),
  );
  const link: Operand["link"] = (cell, locate) => {
    const [a, b] = [left, right].map((operand) => operand.link(within(operand, cell), locate));
    return (a ?? b) && `(${a ?? `(${numberAt(left, cell)})`} ${operator} ${b ?? `(${numberAt(right, cell)})`})`;
  };
  return { text, grid, calls: [...left.calls, ...right.calls], link };
}
