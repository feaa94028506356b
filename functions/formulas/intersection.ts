// Implicit intersection. Where a formula that is no array formula wants one value and meets a range, Excel takes the
// cell in the formula's own row or column. Today's Excel shows each such place with "@".
import { isBinaryNode, isCallNode, isReferenceNode, isUnaryNode } from "@borgar/fx";
import type { AstExpression, CallExpression } from "@borgar/fx";
import { parameterKind } from "./parameterKinds";
import type { ParameterKind } from "./parameterKinds";
import { calleeOf, ourName, ParsedFormula } from "./syntax";

const GIVES_A_RANGE = /^(INDEX|OFFSET|INDIRECT|XLOOKUP|ANCHORARRAY)$/;
const GIVES_POSITIONS = /^(ROW|COLUMN)$/;
const JOINS_RANGES = /^[:, #@]$/;

/** What is wanted of part of a formula. */
interface Wanted {
  /** A range in this place is taken whole. */
  isWhole: boolean;
  /** Arithmetic here works on every cell. */
  isArray: boolean;
}

const ONE_VALUE: Wanted = { isWhole: false, isArray: false };

/**
 * A formula that a file stores without the mark of an array formula, with each implicit intersection written out:
 * MAX(Premium*0.1,15) becomes MAX(@Premium*0.1,15). It comes back unchanged if it has none. Its result, if still an
 * array, shows only its first cell. `mayBeMany` can rule out a name that stands for one value.
 */
export function withIntersections(
  text: string,
  write = (part: string): string => `@${part}`,
  mayBeMany: (name: string) => boolean = () => true,
): string {
  const formula = new ParsedFormula(text);
  const places = intersectionsIn(formula.root).filter(
    (node) => !isReferenceNode(node) || node.kind !== "name" || mayBeMany(node.value),
  );
  if (!places.length) return text;
  // Each place comes before those within it.
  function written(start: number, end: number): string {
    let result = "";
    let from = start;
    while (places.length && spanOf(places[0])[0] < end) {
      const place = places.shift() as AstExpression;
      const [left, right] = spanOf(place);
      const part = written(left, right);
      result += formula.text.slice(from, left) + write(isBinaryNode(place) ? `(${part})` : part);
      from = right;
    }
    return result + formula.text.slice(from, end);
  }
  return written(text.startsWith("=") ? 0 : 1, formula.text.length);
}

function spanOf({ loc = [0, 0] }: AstExpression): number[] {
  return loc;
}

/** The parts that may be several cells where one is wanted, from left to right. */
export function intersectionsIn(node: AstExpression | null, wanted = ONE_VALUE): AstExpression[] {
  if (!node) return [];
  const own = wanted.isWhole ? [] : [node];
  if (isReferenceNode(node)) return node.kind === "range" && !node.value.includes(":") ? [] : own;
  if (isCallNode(node)) {
    const isReduced = givesPositions(node) ? !wanted.isArray : GIVES_A_RANGE.test(calleeOf(node)) && !wanted.isWhole;
    return [...(isReduced ? [node] : []), ...withinCall(node, wanted)];
  }
  if (!isUnaryNode(node) && !isBinaryNode(node)) return [];
  const operands: AstExpression[] = node.arguments;
  if (!JOINS_RANGES.test(node.operator)) return operands.flatMap((each) => intersectionsIn(each, of("value", wanted)));
  const within = operands.flatMap((each) => intersectionsIn(each, of("range", wanted)));
  return node.operator === "@" ? within.filter((each) => each !== operands[0]) : [...own, ...within];
}

/** ROW(A1:A9) is an array only where one is wanted. Elsewhere it is its first number, even within SUM. */
export function givesPositions(call: CallExpression): boolean {
  return GIVES_POSITIONS.test(calleeOf(call)) && intersectionsIn(call.arguments[0] ?? null).length > 0;
}

function withinCall(call: CallExpression, wanted: Wanted): AstExpression[] {
  const kindAt = (at: number): ParameterKind => (ourName(call) ? "range" : parameterKind(calleeOf(call), at));
  return call.arguments.flatMap((each, at) => intersectionsIn(each, of(kindAt(at), wanted)));
}

/** What an argument of this kind must be, where `outer` is wanted of the function. */
function of(kind: ParameterKind, outer: Wanted): Wanted {
  switch (kind) {
    case "value":
      return { isWhole: outer.isArray, isArray: outer.isArray };
    case "single":
      return ONE_VALUE;
    case "range":
      return { isWhole: true, isArray: outer.isArray };
    case "array":
      return { isWhole: true, isArray: true };
    case "branch":
      return { isWhole: outer.isWhole, isArray: false };
  }
}
