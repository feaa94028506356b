// The workings of a spill as one table: a row for each value, and a column for each step that differs between them.
import type { Step } from "../core/steps";
import type { Explanation } from "./explanation";

/** A step's version in each row; undefined in a row that does without it. */
type CaseColumn = (Step | undefined)[];

export interface CaseTable {
  /** "Row 3" */
  labels: string[];
  columns: CaseColumn[];
  /** The first column is the result itself, in its own shape. */
  leadsWithResult: boolean;
}

/** Undefined unless the result is a spill in which some single value differs. */
export function caseTable({ workings: { cases }, result }: Explanation): CaseTable | undefined {
  const filled = cases.filter(({ steps }) => steps.length);
  const uses = new Map<Step, number>();
  for (const step of filled.flatMap(({ steps }) => [...new Set(steps)])) uses.set(step, (uses.get(step) ?? 0) + 1);
  const byName = new Map<string, CaseColumn>();
  for (const [row, { steps }] of cases.entries()) {
    for (const step of steps) {
      if (step.shape !== "value" || uses.get(step) === filled.length) continue;
      let key = `${step.name} ${step.role}`;
      // A name may be given to one step after another.
      while (byName.get(key)?.[row]) key += "'";
      const column = byName.get(key) ?? cases.map(() => undefined);
      column[row] = step;
      byName.set(key, column);
    }
  }
  const columns = [...byName.values()];
  if (!columns.length) return undefined;
  const isResult = (column: CaseColumn): boolean =>
    result[0].length === 1 && column.every((step, row) => step === result[row][0].step);
  return {
    labels: cases.map(({ label }) => label[0].toUpperCase() + label.slice(1)),
    columns: [...columns.filter(isResult), ...columns.filter((column) => !isResult(column))],
    leadsWithResult: columns.some(isResult),
  };
}

/** The column as one step, by which it is described and formatted. */
export function asOneStep(column: CaseColumn): Step {
  const steps = column.filter((step) => step !== undefined);
  const formulas = steps.map(({ formula }) => String(formula));
  return {
    ...steps[0],
    rows: steps.length,
    values: steps.map(({ values }) => values?.[0] ?? ""),
    formula: steps[0].formula && ((row) => formulas[row - 1]),
    origins: undefined,
  };
}
