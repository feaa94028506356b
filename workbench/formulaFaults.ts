// What Excel refuses as a formula. One such formula in a file is enough for Excel to offer to repair it.
import { isArrayNode, isBinaryNode, isCallNode, isErrorNode, isLiteralNode, isReferenceNode } from "@borgar/fx";
import { isFunction, isUnaryNode, isWhitespace, tokenTypes } from "@borgar/fx";
import type { AstExpression, CallExpression, Token } from "@borgar/fx";
import { calleeOf, nodesIn, ParsedFormula } from "../functions/formulas/syntax";
import { InputError } from "../src/core/errors";
import { counted } from "../src/core/text";
import { tokensOf } from "../src/files/xlsx/formulaText";
import { FIXED_ARRAY, fixedArrayIn } from "./xlsx/oldFormulas";

export type Arity = [fewest: number, most: number];
/** Of a function's name in capitals. Undefined if it is not known. */
export type ArityOf = (name: string) => Arity | undefined;

/** Excel's own. */
const MOST = { characters: 8192, inText: 255, nesting: 64 };
export const MOST_ARGUMENTS = 255;

/** Where Univer's count of arguments is not Excel's. */
const EXCELS_ARITY: Record<string, Arity | undefined> = {
  CELL: [1, 2],
  GROUPBY: [3, 8],
  ODDLYIELD: [7, 8],
  REGEXEXTRACT: [2, 4],
  REGEXREPLACE: [3, 5],
  REGEXTEST: [2, 3],
  RRI: [3, 3],
  SHEETS: [0, 1],
};
/** Functions whose last arguments come in pairs, and whether the count of all is then odd. */
const IS_COUNT_ODD: Record<string, boolean | undefined> = {
  AVERAGEIFS: true,
  COUNTIFS: false,
  IFS: false,
  MAXIFS: true,
  MINIFS: true,
  SUMIFS: true,
};
/** Whether an argument, counted from 0, must be cells rather than values. */
const WANTS_CELLS: [names: RegExp, isAt: (at: number) => boolean][] = [
  [/^(ANCHORARRAY|AREAS|COLUMN|COUNTBLANK|FORMULATEXT|ISFORMULA|OFFSET|ROW)$/, (at) => at === 0],
  [/^(AVERAGEIF|COUNTIFS?|SUMIF)$/, (at) => at % 2 === 0],
  [/^(AVERAGE|MAX|MIN|SUM)IFS$/, (at) => at === 0 || at % 2 === 1],
  [/^(CELL|RANK|RANK\.AVG|RANK\.EQ)$/, (at) => at === 1],
  [/^SUBTOTAL$/, (at) => at > 0],
];
const MAY_GIVE_CELLS = /^(ANCHORARRAY|CHOOSE|DROP|IF|IFS|INDEX|INDIRECT|OFFSET|SINGLE|SWITCH|TAKE|XLOOKUP)$/;

/** Why Excel would not take this formula, as a sentence. Undefined if it would. */
export function faultIn(formula: string, arityOf: ArityOf): string | undefined {
  const text = fixedArrayIn(formula) ?? formula.replace(/^=/, "");
  if (text.length >= MOST.characters) return `A formula has at most ${counted(MOST.characters, "character")}.`;
  const fault = faultInTokens(tokensOf(`=${text}`).slice(1));
  if (fault) return fault;
  try {
    const nodes = nodesIn(new ParsedFormula(`=${text}`).root) as AstExpression[];
    return nodes.map((node) => faultInNode(node, arityOf)).find(Boolean);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return "It cannot be read. Look for a missing or a stray operator, comma or bracket. Between { and }, only numbers and text may stand.";
  }
}

function faultInTokens(tokens: readonly Token[]): string | undefined {
  const last = tokens.findLast((token) => !isWhitespace(token));
  if (!last || /^[-+*/^&<>=:,@]+$/.test(last.value)) return `Something must follow the last ${last?.value ?? "="}.`;
  const open: boolean[] = [];
  for (const [at, { type, value, unterminated }] of tokens.entries()) {
    if (unterminated) return "A text has no closing quote.";
    if (type === tokenTypes.UNKNOWN) return `${value} is not a number, a cell or a name. Is an operator missing?`;
    if (type === tokenTypes.STRING && value.replaceAll('""', '"').length - 2 > MOST.inText)
      return `A text within a formula has at most ${MOST.inText} characters. Join shorter ones with &.`;
    if (value === "(") open.push(at > 0 && isFunction(tokens[at - 1]));
    if (value === ")" && open.pop() === undefined) return "A closing bracket has no opening one.";
    if (open.filter(Boolean).length > MOST.nesting + 1) return `Functions nest at most ${MOST.nesting} deep.`;
  }
  return open.length ? "A closing bracket is missing." : undefined;
}

function faultInNode(node: AstExpression, arityOf: ArityOf): string | undefined {
  if (isCallNode(node)) return faultInCount(node, arityOf) ?? faultInCells(node, arityOf);
  if (isArrayNode(node) && node.elements.some((row) => row.length !== node.elements[0].length))
    return "The rows between { and } must be of one length.";
  if (isBinaryNode(node) && /^[:, ]$/.test(node.operator) && !node.arguments.every((each) => mayBeCells(each, arityOf)))
    return "A comma, a colon or a space stands between values. Numbers take a decimal point.";
  return undefined;
}

function faultInCount(call: CallExpression, arityOf: ArityOf): string | undefined {
  const name = calleeOf(call);
  if (name === FIXED_ARRAY)
    return `${FIXED_ARRAY}(formula, rows, columns) must be the whole formula, with its size in figures.`;
  const count = call.arguments.length;
  const [fewest, most] = EXCELS_ARITY[name] ?? arityOf(name) ?? [0, MOST_ARGUMENTS];
  const bound = count < fewest ? `at least ${counted(fewest, "argument")}` : `at most ${counted(most, "argument")}`;
  if (count < fewest || count > most)
    return `${name} takes ${fewest === most ? counted(most, "argument") : bound}, not ${count}.`;
  if (IS_COUNT_ODD[name] === (count % 2 === 0))
    return `${name} takes its tests in pairs, and one lacks its other half.`;
  return undefined;
}

function faultInCells(call: CallExpression, arityOf: ArityOf): string | undefined {
  const name = calleeOf(call);
  const isAt = WANTS_CELLS.find(([names]) => names.test(name))?.[1];
  const wrong = call.arguments.findIndex((each, at) => isAt?.(at) && each && !mayBeCells(each, arityOf));
  return wrong < 0 ? undefined : `Argument ${wrong + 1} of ${name} must be cells, not values.`;
}

function mayBeCells(node: AstExpression, arityOf: ArityOf): boolean {
  if (isReferenceNode(node) || isErrorNode(node)) return true;
  if (isUnaryNode(node) || isBinaryNode(node)) return /^[:, #@]$/.test(node.operator);
  if (!isCallNode(node)) return !isLiteralNode(node) && !isArrayNode(node);
  const name = calleeOf(node);
  return MAY_GIVE_CELLS.test(name) || !arityOf(name);
}
