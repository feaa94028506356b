// Excel's notation that Univer lacks or misreads. A cell keeps its formula as typed; only Univer's parser sees these changes.
import { isFunction, isReference, isWhitespace, tokenTypes } from "@borgar/fx";
import type { Token } from "@borgar/fx";
import type { Univer } from "@univerjs/core";
import { Lexer } from "@univerjs/engine-formula";
import { tokensOf } from "../src/files/xlsx/formulaText";

export function readExcelNotation(univer: Univer): void {
  const lexer = univer.__getInjector().get(Lexer);
  const read = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, ...rest) => read(forUniver(formula), ...rest);
}

function forUniver(formula: string): string {
  if (!/[@{]/.test(formula)) return formula;
  const tokens = tokensOf(formula).filter((token, at, all) => !(isWhitespace(token) && all[at - 1]?.value === "@"));
  const parts = tokens.map(({ value }) => value);
  function wrap(first: number, opening: string): void {
    parts[first] = opening + parts[first];
    parts[endOfOperand(tokens, first)] += ")";
  }
  for (const [at, { value }] of tokens.entries()) {
    const next = tokens[at + 1];
    // Univer cannot read an array constant after an operator.
    if (value === "{" && followsOperator(tokens, at)) wrap(at, "IF(TRUE,");
    if (value !== "@" || !next || tokens[at + 2]?.value === ":") continue;
    // Before cells, Univer's own "@" stays: with it, a formula depends on the one cell that it takes.
    parts[at] = "";
    if (!isReference(next)) wrap(at + 1, "SINGLE(");
    else parts[at + 1] = next.type === tokenTypes.REF_NAMED ? `(@(${next.value}))` : `(@${next.value})`;
  }
  return parts.join("");
}

function followsOperator(tokens: readonly Token[], at: number): boolean {
  const before = tokens.slice(0, at).findLast((token) => !isWhitespace(token) && token.value !== "(");
  return before?.type === tokenTypes.OPERATOR && before.value !== ",";
}

/** The position of the last token of the call, bracket or single token that begins at `first`. */
function endOfOperand(tokens: readonly Token[], first: number): number {
  let depth = 0;
  for (let at = isFunction(tokens[first]) ? first + 1 : first; at < tokens.length; at++) {
    if (/^[({]$/.test(tokens[at].value)) depth++;
    if (/^[)}]$/.test(tokens[at].value)) depth--;
    if (depth <= 0) return at;
  }
  return tokens.length - 1;
}
