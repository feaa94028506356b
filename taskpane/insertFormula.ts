import { ParsedFormula } from "../functions/formulas/syntax";
import { parseDateText } from "../src/cells/dateText";
import { parseNumberText } from "../src/cells/numberText";
import { InputError } from "../src/core/errors";
import type { SheetRange } from "../src/sheets/plan";
import type { FunctionHelp } from "./catalogue";
import type { Workbook } from "../src/sheets/workbook";

/** The arguments of the function's first sample formula, one text for each parameter. */
export function sampleArguments({ formulas, parameters }: FunctionHelp): string[] {
  const formula = new ParsedFormula(formulas[0]);
  const texts = formula.ourCalls()[0].arguments.map((argument) => (argument ? formula.textOf(argument) : ""));
  return parameters.map(({ repeating }, at) => (repeating ? texts.slice(at).join(", ") : (texts[at] ?? "")));
}

export function formulaFrom({ id, parameters }: FunctionHelp, typed: readonly string[]): string {
  const args = parameters.map(({ name, optional, repeating }, at) => {
    const text = typed[at].trim().replace(/^=/, "");
    if (!text && !optional && !repeating) throw new InputError(`${name} is needed.`);
    return text && !repeating ? asArgument(name, text) : text;
  });
  while (args.at(-1) === "") args.pop();
  return new ParsedFormula(`=${id}(${args.join(", ")})`).text;
}

/** "2,5%", "23 bp" or a date goes in as text for our readers; bare, it would split the argument or be a subtraction. */
function asArgument(name: string, text: string): string {
  const isPlainNumber = /^-?\d*\.?\d+(e[-+]?\d+)?%?$/i.test(text);
  if (!isPlainNumber && (parseNumberText(text) || Object.values(parseDateText(text)).some(Boolean))) return `"${text}"`;
  const { root } = new ParsedFormula(`=T(${text})`);
  if (root.type !== "CallExpression" || root.arguments.length !== 1) {
    throw new InputError(`${name} must be one value or range. Write several as {1;2;3}, and text in quotes.`);
  }
  return text;
}

/** A formula counts, even one that shows nothing. */
export async function isOccupied(workbook: Workbook, cell: SheetRange): Promise<boolean> {
  const [[value]] = await workbook.values(cell);
  const [[formula]] = await workbook.formulas(cell);
  return value !== null || formula !== null;
}
