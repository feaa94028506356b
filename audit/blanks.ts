// Excel on the desktop passes an empty cell as 0, and on the web as nothing. A function cannot tell which; the pane can.
import type { CallExpression } from "@borgar/fx";
import type { Evaluator } from "../functions/formulas/evaluate";
import { calleeOf } from "../functions/formulas/syntax";
import type { Cell, Grid } from "../src/cells/cell";
import { InputError } from "../src/core/errors";
import { listed } from "../src/core/text";
import type { Signature } from "../functions/kit/signature";
import type { WorkbookReader } from "./references";

/** One formula, worked out both ways. */
export interface Replays {
  asEmpty: Evaluator;
  asZero: Evaluator;
}

export function withBlanksAsZero(workbook: WorkbookReader): WorkbookReader {
  return {
    sheetNames: () => workbook.sheetNames(),
    usedRange: (sheet) => workbook.usedRange(sheet),
    spillOf: (cell) => workbook.spillOf(cell),
    definedName: (name, sheet) => workbook.definedName(name, sheet),
    tables: () => workbook.tables(),
    values: (range) => workbook.values(range),
    standingOf: workbook.standingOf,
    blanksAreZero: true,
  };
}

/** Undefined if the call is refused, or cannot be followed. */
export function resultOf(evaluator: Evaluator, call: CallExpression): Promise<Grid | undefined> {
  return evaluator.call(call).then(({ result }) => result, undefinedIfRefused);
}

/** Names the required arguments that are empty, and those whose empty cells change the result if they arrive as 0. */
export async function blankWarnings(
  { asEmpty, asZero }: Replays,
  call: CallExpression,
  signatures: readonly Signature[],
): Promise<string[]> {
  const parameters = signatures.find(({ id }) => id === calleeOf(call))?.parameters ?? [];
  const empty: string[] = [];
  const partlyEmpty: string[] = [];
  for (const [at, { name, optional }] of parameters.entries()) {
    const node = call.arguments[at];
    const operand = node ? await asEmpty.operand(node).catch(undefinedIfRefused) : undefined;
    if (!(operand?.range ?? operand?.lies) || !operand.grid.some((row) => row.includes(null))) continue;
    const isEmpty = operand.grid.every((row) => row.every((cell) => cell === null));
    if (isEmpty && !optional) empty.push(name);
    if (!isEmpty) partlyEmpty.push(name);
  }
  const warnings = empty.map((name) => `${name}: it is required, but empty. Excel may pass it as 0.`);
  if (empty.length || !partlyEmpty.length) return warnings;
  const without = await resultOf(asEmpty, call);
  const withZeros = await resultOf(asZero, call);
  if (!withZeros || isSameResult(without, withZeros)) return [];
  return [
    `${listed(partlyEmpty)}: its empty cells change the result where Excel passes them as 0. Fill them, or leave them out of the range.`,
  ];
}

function isSameResult(a: Grid | undefined, b: Grid): boolean {
  return a?.length === b.length && a.every((row, i) => row.every((cell, j) => agree(cell, b[i][j])));
}

export function agree(result: Cell, shown: Cell, tolerance = 1e-9): boolean {
  if (typeof result !== "number" || typeof shown !== "number") return result === (shown ?? "");
  return Math.abs(result - shown) <= tolerance * Math.max(Math.abs(result), 1e-3);
}

function undefinedIfRefused(error: unknown): undefined {
  if (error instanceof InputError) return undefined;
  throw error;
}
