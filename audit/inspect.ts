// What a reviewer must know of one formula: its regime, its error, and the input and law that it took on trust.
import type { CallExpression } from "@borgar/fx";
import { Evaluator } from "../functions/formulas/evaluate";
import { calleeOf, ourNamesIn, ParsedFormula } from "../functions/formulas/syntax";
import { notesOf } from "../functions/kit/gate";
import { Argument } from "../src/cells/argument";
import { isErrorText } from "../src/cells/cell";
import { isList } from "../src/cells/list";
import { InputError, messageOf } from "../src/core/errors";
import { textsOf } from "../src/core/notes";
import type { Note } from "../src/core/steps";
import { readRegime } from "../src/law/regimeInput";
import type { SheetRange } from "../src/sheets/plan";
import type { Signature } from "../functions/kit/signature";
import { blankWarnings, resultOf, withBlanksAsZero } from "./blanks";
import { WorkbookReferences } from "./references";
import type { WorkbookReader } from "./references";

interface FormulaInSheet {
  cell: SheetRange;
  formula: string;
  /** Its sheet says that it compares regimes, so their mixture is no fault. */
  isComparison: boolean;
}

export interface ReviewedCell extends FormulaInSheet {
  functions: string[];
  /** Such as "2016", or "2027 with overrides". Empty where no regime bears on the result. */
  regimes: string[];
  /** The error that the cell shows, and its cause where we can tell. */
  error?: string;
  cause?: string;
  /** Empty required cells, and input that the function doubts. */
  warnings: string[];
  /** The values of the law that its calls used, and that are unconfirmed or that the user has overridden. */
  unconfirmed: string[];
  overrides: string[];
}

/** A formula that the caller has parsed, and an evaluator of it that keeps what it has already worked out. */
export interface Evaluation {
  parsed: ParsedFormula;
  evaluator: Evaluator;
  /** See `Evaluator`. A live workbook shows "@" in such a formula instead. */
  isOld: boolean;
}

export const UNKNOWN_REGIME = "unknown";

/** Functions whose method belongs to one regime, when no argument says otherwise. */
const OWN_REGIME: [RegExp, string][] = [
  [/^SW_|^VA_2016$/, "2016"],
  [/^FSP_|^VA_(PERMANENT|MACRO|TOTAL|CSSR|UNDERTAKING_ADJ)$/, "2027"],
];

export async function inspectFormula(
  found: FormulaInSheet,
  reader: WorkbookReader,
  signatures: readonly Signature[],
  evaluation?: Evaluation,
): Promise<ReviewedCell> {
  const { cell, formula } = found;
  const [[value]] = await reader.values(cell);
  const error = isErrorText(value) ? String(value) : undefined;
  const regimes: string[] = [];
  const notes: Note[] = [];
  let cause: string | undefined;
  try {
    const parsed = evaluation?.parsed ?? new ParsedFormula(formula);
    const asEmpty = evaluation?.evaluator ?? new Evaluator(parsed, new WorkbookReferences(reader, cell));
    const asZero = new Evaluator(parsed, new WorkbookReferences(withBlanksAsZero(reader), cell), evaluation);
    for (const call of parsed.ourCalls()) {
      regimes.push(...(await regimesOf(call, asEmpty, signatures)));
      for (const text of await blankWarnings({ asEmpty, asZero }, call, signatures))
        notes.push({ kind: "Warning", text });
      const result = (await resultOf(asEmpty, call)) ?? (error ? undefined : await resultOf(asZero, call));
      notes.push(...notesOf(result ?? []));
      if (error === "#VALUE!") cause ??= (await refusalOf(call, asEmpty)) ?? (await refusalOf(call, asZero));
    }
  } catch (problem) {
    regimes.push(...unknown(problem));
  }
  return {
    ...found,
    functions: ourNamesIn(formula),
    regimes: [...new Set(regimes)],
    error,
    cause,
    warnings: textsOf(notes, "Warning"),
    unconfirmed: textsOf(notes, "Unconfirmed"),
    overrides: textsOf(notes, "Overridden"),
  };
}

function refusalOf(call: CallExpression, evaluator: Evaluator): Promise<string | undefined> {
  return evaluator.call(call).then(() => undefined, messageOf);
}

/** Those of its argument `regime`, or else the one that its method belongs to. */
async function regimesOf(
  call: CallExpression,
  evaluator: Evaluator,
  signatures: readonly Signature[],
): Promise<string[]> {
  const name = calleeOf(call);
  const parameters = signatures.find(({ id }) => id === name)?.parameters ?? [];
  const node = call.arguments[parameters.findIndex((each) => each.name === "regime")];
  const given = node
    ? await evaluator
        .operand(node)
        .then(({ grid }) => regimesIn(new Argument("regime", grid)))
        .catch(unknown)
    : [];
  return given.length ? given : OWN_REGIME.filter(([names]) => names.test(name)).map(([, own]) => own);
}

/** A range of names is one regime for each cell of a spill. */
function regimesIn(argument: Argument): string[] {
  if (argument.isOmitted) return [];
  if (isList(argument)) return [readRegime(argument).name + (argument.rows > 1 ? " with overrides" : "")];
  return [...new Set(argument.grid.flat())].map((cell) => readRegime(new Argument("regime", [[cell]])).name);
}

function unknown(problem: unknown): string[] {
  if (problem instanceof InputError) return [UNKNOWN_REGIME];
  throw problem;
}
