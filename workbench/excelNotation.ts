// Excel's notation that Univer lacks or misreads. A cell keeps its formula as typed; only Univer's parser sees these changes.
import { isFunction, isReference, isWhitespace, tokenTypes } from "@borgar/fx";
import type { Token } from "@borgar/fx";
import type { Univer } from "@univerjs/core";
import { ErrorType, Lexer, LexerTreeBuilder } from "@univerjs/engine-formula";
import { tokensOf } from "../src/files/xlsx/formulaText";
import { faultIn } from "./formulaFaults";
import type { ArityOf } from "./formulaFaults";

export function readExcelNotation(univer: Univer, arityOf: ArityOf): void {
  // This private check refuses A1*{1;2}. Inserting a row would then cut the formula short, to A1*.
  Object.assign(univer.__getInjector().get(LexerTreeBuilder), { _formulaSpellCheck: () => true });
  const lexer = univer.__getInjector().get(Lexer);
  const read = lexer.treeBuilder.bind(lexer);
  // Univer would give a number for some malformed formulas, such as 0 for SUM({A2,B2}).
  lexer.treeBuilder = (formula, ...rest) =>
    faultIn(formula, arityOf) ? ErrorType.VALUE : read(forUniver(formula), ...rest);
}

function forUniver(formula: string): string {
  if (!/[@#]/.test(formula)) return formula;
  const tokens = tokensOf(formula).filter((token, at, all) => !(isWhitespace(token) && all[at - 1]?.value === "@"));
  const parts = tokens.map(({ value }) => value);
  function wrap(first: number, opening: string): void {
    parts[first] = opening + parts[first];
    parts[endOfOperand(tokens, first)] += ")";
  }
  for (const [at, { value }] of tokens.entries()) {
    const next = tokens[at + 1];
    if (next?.value === "#" && isReference(tokens[at]))
      parts.splice(at, 2, `ANCHORARRAY(${parts[at]}`, parts[at + 1].replace("#", ")"));
    if (value !== "@" || !next || /^[:#]$/.test(tokens[at + 2]?.value ?? "")) continue;
    // Before cells, Univer's own "@" stays: with it, a formula depends on the one cell that it takes.
    parts[at] = "";
    if (!isReference(next)) wrap(at + 1, "SINGLE(");
    else parts[at + 1] = next.type === tokenTypes.REF_NAMED ? `(@(${next.value}))` : `(@${next.value})`;
  }
  return parts.join("");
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
