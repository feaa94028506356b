// Every cell of a workbook that uses our functions, with its regime and any error.
import { Evaluator } from "../../functions/formulas/evaluate";
import { calleeOf, ourNamesIn, ParsedFormula, withoutPrefixes } from "../../functions/formulas/syntax";
import { Argument } from "../../src/cells/argument";
import { isErrorText } from "../../src/cells/cell";
import type { Cell } from "../../src/cells/cell";
import { isList } from "../../src/cells/list";
import { readRegime } from "../../src/cells/regime";
import { InputError, messageOf } from "../../src/core/errors";
import { cellAt } from "../../src/core/notation";
import type { SheetRange } from "../../src/sheets/plan";
import type { Signature } from "../catalogue";
import type { Progress, Workbook } from "../workbook";
import { WorkbookReferences } from "./references";
import { snapshotOf } from "./snapshot";

export interface ReviewedCell {
  cell: SheetRange;
  formula: string;
  functions: string[];
  /** Such as "2016", or "2027 with overrides". Empty where no regime bears on the result. */
  regimes: string[];
  /** The error that the cell shows, and its cause where we can tell. */
  error?: string;
  cause?: string;
}

export const UNKNOWN_REGIME = "unknown";

/** Functions whose method belongs to one regime, when no argument says otherwise. */
const OWN_REGIME: [RegExp, string][] = [
  [/^SW_|^VA_2016$/, "2016"],
  [/^FSP_|^VA_(PERMANENT|MACRO|TOTAL|CSSR|UNDERTAKING_ADJ)$/, "2027"],
];
/** Excel restarts an add-in that blocks for long, so the review pauses this often. */
const PAUSE_AFTER_MS = 100;

export async function reviewWorkbook(
  workbook: Workbook,
  signatures: readonly Signature[],
  { signal, report }: Progress = {},
): Promise<ReviewedCell[]> {
  const reader = snapshotOf(workbook);
  const sheets = await reader.sheetNames();
  const reviewed: ReviewedCell[] = [];
  let lastPause = Date.now();
  for (const [done, sheet] of sheets.entries()) {
    const used = await reader.usedRange(sheet);
    for (const [row, formulas] of (used ? await workbook.formulas(used) : []).entries()) {
      for (const [column, formula] of formulas.entries()) {
        const functions = formula ? ourNamesIn(formula) : [];
        if (used && formula && functions.length) {
          const cell = { sheet, ...cellAt(used.top + row, used.left + column) };
          const [[value]] = await reader.values(cell);
          reviewed.push({
            cell,
            formula,
            functions,
            ...(await inspect(formula, value, new WorkbookReferences(reader, cell), signatures)),
          });
        }
        if (Date.now() - lastPause < PAUSE_AFTER_MS) continue;
        report?.((done + row / (used?.rows ?? 1)) / sheets.length);
        await new Promise((resolve) => setTimeout(resolve));
        signal?.throwIfAborted();
        lastPause = Date.now();
      }
    }
  }
  return reviewed;
}

/** The regimes in use, each with its cells. More than one is a mixture. */
export function byRegime(cells: readonly ReviewedCell[]): Map<string, ReviewedCell[]> {
  const groups = new Map<string, ReviewedCell[]>();
  for (const cell of cells) {
    for (const regime of cell.regimes)
      groups
        .set(regime, groups.get(regime) ?? [])
        .get(regime)
        ?.push(cell);
  }
  return groups;
}

/** Excel leaves a formula at #NAME? if it was calculated while the add-in was absent. */
export function isStuck({ error, formula }: ReviewedCell): boolean {
  return error === "#NAME?" || /_xldudf_/i.test(formula);
}

/** Enters each formula again, unless it has been changed since the review. Returns how many were. */
export async function reEnter(
  workbook: Workbook,
  cells: readonly ReviewedCell[],
  { report }: Progress = {},
): Promise<number> {
  let entered = 0;
  for (const [at, { cell, formula }] of cells.entries()) {
    if ((await workbook.formulas(cell))[0][0] !== formula) continue;
    await workbook.enterFormula(cell, withoutPrefixes(formula));
    entered++;
    report?.((at + 1) / cells.length);
  }
  return entered;
}

async function inspect(
  text: string,
  value: Cell,
  references: WorkbookReferences,
  signatures: readonly Signature[],
): Promise<Pick<ReviewedCell, "regimes" | "error" | "cause">> {
  const error = isErrorText(value) ? String(value) : undefined;
  const regimes = new Set<string>();
  let cause: string | undefined;
  try {
    const formula = new ParsedFormula(text);
    const evaluator = new Evaluator(formula, references);
    for (const call of formula.ourCalls()) {
      const name = calleeOf(call);
      const node =
        call.arguments[
          signatures.find(({ id }) => id === name)?.parameters.findIndex((each) => each.name === "regime") ?? -1
        ];
      const given = node
        ? await evaluator
            .operand(node)
            .then(({ grid }) => regimesIn(new Argument("regime", grid)))
            .catch(unknown)
        : [];
      for (const regime of given.length
        ? given
        : OWN_REGIME.filter(([names]) => names.test(name)).map(([, own]) => own))
        regimes.add(regime);
      if (error === "#VALUE!") cause ??= await evaluator.call(call).then(() => undefined, messageOf);
    }
  } catch (problem) {
    for (const regime of unknown(problem)) regimes.add(regime);
  }
  return { regimes: [...regimes], error, cause };
}

/** A range of names is one regime for each cell of a spill. */
function regimesIn(argument: Argument): string[] {
  if (argument.isOmitted) return [];
  if (isList(argument)) return [readRegime(argument).name + (argument.rows > 1 ? " with overrides" : "")];
  return argument.grid.flat().map((cell) => readRegime(new Argument("regime", [[cell]])).name);
}

function unknown(problem: unknown): string[] {
  if (problem instanceof InputError) return [UNKNOWN_REGIME];
  throw problem;
}
