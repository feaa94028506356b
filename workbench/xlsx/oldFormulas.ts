// A file has three kinds of formula: old ones, arrays of a fixed size, and those that spill. Univer has only the last,
// so the other two say in their text what they mean. On saving, the text alone tells which kind it is.
import { isArrayNode, isBinaryNode, isCallNode, isUnaryNode, tokenTypes } from "@borgar/fx";
import type { AstExpression } from "@borgar/fx";
import { withIntersections } from "../../functions/formulas/intersection";
import { parameterKind } from "../../functions/formulas/parameterKinds";
import { calleeOf, isOurs, ourNamesIn, ParsedFormula } from "../../functions/formulas/syntax";
import { InputError } from "../../src/core/errors";
import type { Area } from "../../src/core/notation";
import type { BookFormula, DefinedName } from "../../src/files/xlsx/book";
import { mayUseArrays, tokensOf } from "../../src/files/xlsx/formulaText";

/** FIXEDARRAY(formula, rows, columns) */
export const FIXED_ARRAY = "FIXEDARRAY";

const GIVES_AN_ARRAY = new Set(
  `BYCOL BYROW CHOOSECOLS CHOOSEROWS DROP EXPAND FILTER FREQUENCY GROUPBY GROWTH HSTACK LINEST LOGEST MAKEARRAY MAP
  MINVERSE MMULT MODE.MULT MUNIT RANDARRAY SCAN SEQUENCE SORT SORTBY TAKE TEXTSPLIT TOCOL TOROW TRANSPOSE TREND UNIQUE
  VSTACK WRAPCOLS WRAPROWS`.split(/\s+/),
);
/** These came with spills, and what an old formula does within them is not documented. */
const CAME_WITH_SPILLS = /\b(LET|LAMBDA|ANCHORARRAY|SINGLE|SEQUENCE|RANDARRAY|FILTER|SORT|SORTBY|UNIQUE)\(/i;

export class FormulaKinds {
  /** In capitals. */
  private readonly namesOfMany: Set<string>;

  constructor(names: readonly DefinedName[]) {
    const mayBeMany = names.filter(({ formula }) => !isOneValue(formula));
    this.namesOfMany = new Set(mayBeMany.map(({ name }) => name.toUpperCase()));
  }

  /** The text that means in the workbench what this formula means in its file. */
  opened({ text, array, spills }: BookFormula): string {
    if (spills) return text;
    return array ? `${FIXED_ARRAY}(${text},${array.rows},${array.columns})` : this.writtenOut(text);
  }

  /** `area` is what the formula now fills. */
  saved(text: string, area: Area): Omit<BookFormula, "row" | "column"> {
    const fixed = fixedArrayIn(text);
    if (fixed) return { text: fixed, array: area };
    const spilling = { text, array: area, spills: true };
    if (area.rows * area.columns > 1) return spilling;
    const old = tokensOf(text).flatMap(({ value }) => (value === "@" ? [] : value));
    const forms = [old.join(""), old.slice(1, -1).join("")].slice(0, /^@\(.*\)$/s.test(text) ? 2 : 1);
    const original = forms.findLast((form) => this.writtenOut(form) === text);
    if (original && (original !== text || !CAME_WITH_SPILLS.test(text))) return { text: original };
    return text.includes("@") || mayUseArrays(text, isOurs) || this.mayGiveArray(text) ? spilling : { text };
  }

  /** With "@" wherever an old formula takes one value of several, as today's Excel shows it. */
  private writtenOut(old: string): string {
    const mayBeMany = (name: string): boolean => this.namesOfMany.has(name.replace(/.*!/, "").toUpperCase());
    const root = rootOf(old);
    if (!root) return old;
    const text = withIntersections(old, undefined, mayBeMany);
    if (!givesArray(root) && !ourNamesIn(old).length) return text;
    return isCallNode(root) && /^@?\w/.test(text) ? text.replace(/^@?/, "@") : `@(${text})`;
  }

  private mayGiveArray(text: string): boolean {
    const root = rootOf(text);
    return Boolean(root && givesArray(root));
  }
}

/** The formula within FIXEDARRAY, if that is all of `text`. */
export function fixedArrayIn(text: string): string | undefined {
  if (!text.replace(/^=/, "").toUpperCase().startsWith(`${FIXED_ARRAY}(`)) return undefined;
  const root = rootOf(text);
  if (!root || !isCallNode(root)) return undefined;
  return /^=?\w+\((.*),\s*\d+\s*,\s*\d+\s*\)$/s.exec(text)?.[1];
}

function rootOf(text: string): AstExpression | undefined {
  try {
    return new ParsedFormula(text).root;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Other than by a reference. */
function givesArray(node: AstExpression | null): boolean {
  if (!node) return false;
  if (isArrayNode(node)) return true;
  if (isUnaryNode(node) || isBinaryNode(node)) return node.arguments.some(givesArray);
  if (!isCallNode(node)) return false;
  const name = calleeOf(node);
  const isHandedOn = (at: number): boolean => !["range", "array"].includes(parameterKind(name, at));
  return GIVES_AN_ARRAY.has(name) || node.arguments.some((each, at) => isHandedOn(at) && givesArray(each));
}

function isOneValue(formula: string): boolean {
  const [{ type, value }, ...more] = tokensOf(formula || "0");
  if (more.length || type === tokenTypes.REF_NAMED) return false;
  return type === tokenTypes.STRING || !value.includes(":");
}
