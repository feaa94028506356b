// Every cell of a workbook that uses our functions, with its regime and any error.
import { hasPrefixes, ourNamesIn, withoutPrefixes } from "../functions/formulas/syntax";
import { pause } from "../functions/kit/pace";
import { cellAt } from "../src/core/notation";
import { declaresComparison } from "../src/law/comparison";
import type { Signature } from "../functions/kit/signature";
import type { Progress, Workbook } from "../src/sheets/workbook";
import { inspectFormula } from "./inspect";
import type { ReviewedCell } from "./inspect";
import type { WorkbookReader } from "./references";
import { snapshotOf } from "./snapshot";

export type { ReviewedCell };

/** Excel restarts an add-in that blocks for long, so the review pauses this often. */
const PAUSE_AFTER_MS = 100;

export async function reviewWorkbook(
  workbook: WorkbookReader & Pick<Workbook, "formulas">,
  signatures: readonly Signature[],
  { signal, report }: Progress = {},
): Promise<ReviewedCell[]> {
  const reader = snapshotOf(workbook);
  const sheets = await reader.sheetNames();
  const reviewed: ReviewedCell[] = [];
  let lastPause = Date.now();
  for (const [done, sheet] of sheets.entries()) {
    const used = await reader.usedRange(sheet);
    if (!used) continue;
    let isComparison: boolean | undefined;
    for (const [row, formulas] of (await workbook.formulas(used)).entries()) {
      for (const [column, formula] of formulas.entries()) {
        if (formula && ourNamesIn(formula).length) {
          isComparison ??= await comparesRegimes(reader, sheet);
          const cell = { sheet, ...cellAt(used.top + row, used.left + column) };
          reviewed.push(await inspectFormula({ cell, formula, isComparison }, reader, signatures));
        }
        if (Date.now() - lastPause < PAUSE_AFTER_MS) continue;
        report?.((done + row / used.rows) / sheets.length);
        await pause();
        signal?.throwIfAborted();
        lastPause = Date.now();
      }
    }
  }
  return reviewed;
}

/** Whether a cell of the sheet says that its mixture of regimes is meant. */
async function comparesRegimes(reader: WorkbookReader, sheet: string): Promise<boolean> {
  const used = await reader.usedRange(sheet);
  const grid = used ? await reader.values(used) : [];
  return grid.some((row) => row.some(declaresComparison));
}

/** The cells under each text that `textsOf` gives for them, such as each regime. */
export function cellsBy(
  cells: readonly ReviewedCell[],
  textsOf: (cell: ReviewedCell) => readonly string[],
): Map<string, ReviewedCell[]> {
  const groups = new Map<string, ReviewedCell[]>();
  for (const cell of cells) {
    for (const text of textsOf(cell)) {
      if (!groups.has(text)) groups.set(text, []);
      groups.get(text)?.push(cell);
    }
  }
  return groups;
}

/** Excel leaves a formula at #NAME? if it was calculated while the add-in was absent. */
export function isStuck({ error, formula }: ReviewedCell): boolean {
  return error === "#NAME?" || hasPrefixes(formula);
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
