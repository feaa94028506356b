import { isCallNode, parse, tokenize } from "@borgar/fx";
import type { AstExpression, CallExpression, Node } from "@borgar/fx";
import { InputError, messageOf } from "../../src/core/errors";
import { FUNCTIONS } from "..";

/** Excel's own limit. */
const LONGEST_FORMULA = 8192;

/** A formula in English notation, with commas between arguments. */
export class ParsedFormula {
  readonly text: string;
  readonly root: AstExpression;

  constructor(typed: string) {
    this.text = typed.trim().replace(/^=?/, "=");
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

  /** Our calls that no other call of ours encloses, from left to right. */
  outerCalls(): CallExpression[] {
    const search = (node: unknown): CallExpression[] => {
      if (typeof node !== "object" || node === null) return [];
      const expression = node as AstExpression;
      return isCallNode(expression) && ourName(expression) ? [expression] : Object.values(node).flatMap(search);
    };
    return search(this.root);
  }
}

/** The function of ours that is called, if it is one. Excel stores it behind a prefix while the add-in is absent. */
export function ourName({ callee }: CallExpression): string | undefined {
  const name = "name" in callee ? callee.name.toUpperCase().replace(/^_XLDUDF_/, "") : "";
  return Object.hasOwn(FUNCTIONS, name) ? name : undefined;
}
