import { isCallNode, isFunction, isLetNode, isReferenceNode, parse, tokenize } from "@borgar/fx";
import type { AstExpression, CallExpression, Node, ReferenceIdentifier } from "@borgar/fx";
import { InputError, messageOf } from "../../src/core/errors";
import { FUNCTIONS } from "..";

/** Excel's own limit. */
const LONGEST_FORMULA = 8192;
/**
 * Excel stores an add-in's functions behind the first, and shows it while the add-in is absent. It leaves the second on
 * a function that it did not know. The third marks its own newer ones.
 */
const PREFIX = /^(_xldudf_|_xludf\.|_xlfn\.)+/i;

/** A formula in English notation, with commas between arguments. */
export class ParsedFormula {
  readonly text: string;
  readonly root: AstExpression;
  private declarations?: Map<Node, AstExpression>;

  constructor(typed: string) {
    this.text = withoutLostCells(withoutPaths(typed.trim())).replace(/^=?/, "=");
    if (this.text.length > LONGEST_FORMULA)
      throw new InputError(`A formula has at most ${LONGEST_FORMULA} characters.`);
    try {
      this.root = parse(tokenize(this.text, { withLocation: true, allowTernary: true }), { looseRefCalls: true });
    } catch (error) {
      const advice = "Write it in English notation: commas between arguments, and points in numbers.";
      throw new InputError(`The formula cannot be read (${messageOf(error)}). ${advice}`);
    }
  }

  textOf(node: Node): string {
    return this.text.slice(...(node.loc ?? [0, 0]));
  }

  /** What a name stands for, if a LET around it declares it. */
  declarationOf(name: ReferenceIdentifier): AstExpression | undefined {
    if (name.kind !== "name") return undefined;
    this.declarations ??= declarationsIn(this.root);
    return this.declarations.get(name);
  }

  /** Our calls, each before those within it. */
  ourCalls(): CallExpression[] {
    return nodesIn(this.root)
      .filter(isCallNode)
      .filter((call) => ourName(call));
  }
}

/** Inner and later declarations come later, and so hide outer and earlier ones. */
function declarationsIn(root: AstExpression): Map<Node, AstExpression> {
  const declared = new Map<Node, AstExpression>();
  for (const { declarations, body } of nodesIn(root).filter(isLetNode)) {
    for (const [at, { id, init }] of declarations.entries()) {
      const uses = nodesIn([declarations.slice(at + 1), body]).filter(isReferenceNode);
      for (const use of uses) if (init && use.value.toLowerCase() === id.name.toLowerCase()) declared.set(use, init);
    }
  }
  return declared;
}

export function referencesIn(node: AstExpression): ReferenceIdentifier[] {
  return nodesIn(node).filter(isReferenceNode);
}

export function calleeOf({ callee }: CallExpression): string {
  return "name" in callee ? bareName(callee.name) : "";
}

/** Of a name in capitals. */
export function isOurs(name: string): boolean {
  return Object.hasOwn(FUNCTIONS, name);
}

/** The function of ours that is called, if it is one. */
export function ourName(call: CallExpression): string | undefined {
  return isOurs(calleeOf(call)) ? calleeOf(call) : undefined;
}

/** Our functions that a formula calls. It need not be one that can be parsed. */
export function ourNamesIn(formula: string): string[] {
  const names = tokenize(withoutPaths(formula)).flatMap((token) => (isFunction(token) ? bareName(token.value) : []));
  return [...new Set(names.filter(isOurs))];
}

/** The formula as it was typed, before Excel lost track of the add-in. */
export function withoutPrefixes(formula: string): string {
  return tokenize(withoutPaths(formula))
    .map((token) => (isFunction(token) && isOurs(bareName(token.value)) ? bareName(token.value) : token.value))
    .join("");
}

/** Excel may put the path of an add-in's file before a call: 'C:\Add-ins\Provisio.xlam'!SW_ZERO(…). */
const TEXT_OR_PATH = /"(?:[^"]|"")*"|(?:'(?:[^']|'')*'|\[\d+\]|[\w.]+\.xl\w+)!(?=([\w.]+)\()/gi;

function withoutPaths(formula: string): string {
  if (!formula.includes("!")) return formula;
  return formula.replace(TEXT_OR_PATH, (text, callee?: string) => (callee && isOurs(bareName(callee)) ? "" : text));
}

/** Where the cells of a reference were deleted, Excel leaves their sheet: Inputs!#REF!. */
const TEXT_OR_LOST_CELLS = /"(?:[^"]|"")*"|(?:'(?:[^']|'')*'|[\p{L}\p{N}_.]+)!(#REF!)/gu;

function withoutLostCells(formula: string): string {
  if (!formula.includes("!#REF!")) return formula;
  return formula.replace(TEXT_OR_LOST_CELLS, (text, error?: string) => error ?? text);
}

export function hasPrefixes(formula: string): boolean {
  return /_xldudf_|_xludf\./i.test(formula) || withoutPaths(formula) !== formula;
}

function bareName(name: string): string {
  return name.replace(PREFIX, "").toUpperCase();
}

export function nodesIn(value: unknown): Node[] {
  if (typeof value !== "object" || value === null) return [];
  const inner = Object.values(value).flatMap(nodesIn);
  return "type" in value ? [value as Node, ...inner] : inner;
}
