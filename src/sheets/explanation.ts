import { formulaOf } from "../core/steps";
import type { Block, Role, Step, Value } from "../core/steps";
import type { Workings } from "../core/workings";

/** A cell of a function's result, and the value of a step that it is. Headings and users' labels have no step. */
export interface ResultCell {
  value: Value;
  heading?: boolean;
  step?: Step;
  index?: number;
}

export interface Explanation {
  workings: Workings;
  result: ResultCell[][];
}

export type StepRow = [step: string, formula: string, value: Value, reference: string];

export const STEP_HEADERS: StepRow = ["Step", "Formula", "Value", "Reference"];

/** Stands in place of the formula, in a row that is a note on the input. */
export const NOTE = "note";

// Cell by cell, a larger matrix would bury the steps around it. The audit sheet has it in full.
const LARGEST_LISTED_MATRIX = 64;

const ROLE_WORDS: Record<Exclude<Role, "formula">, string> = {
  input: "input",
  constant: "constant",
  solved: "solved for",
  summary: "summary of a simulation or tree",
};

/** Some rows of some steps. */
type StepSelection = ReadonlyMap<Step, ReadonlySet<number>>;

/** Every input and step, value by value; or `only` those. */
export function stepRows({ notes, inputs, parts }: Workings, only?: StepSelection): StepRow[] {
  const all = [...inputs, ...parts].map((part): StepRow[] =>
    "heading" in part ? [[part.heading, "", "", part.text ?? ""]] : blockRows(part, only),
  );
  // A heading is left out if no step stands below it.
  const steps = all.flat().filter(([, formula], at, rows) => formula || rows[at + 1]?.[1]);
  return [...notes.map(({ kind, text }): StepRow => [kind, NOTE, "", text]), ...steps];
}

/** "closing[i] = …", or what else the step is. */
export function definition(step: Step, row = 1): string {
  const index = step.array ? "" : { value: "", column: "[i]", matrix: "[i,j]" }[step.shape];
  return step.role === "formula"
    ? `${step.name}${index} = ${formulaOf(step, row)}`
    : `${step.name}: ${ROLE_WORDS[step.role]}`;
}

/** The article, and whatever a reader must not miss. */
export function remarks(step: Step, index?: number): string {
  const typed = index === undefined ? undefined : step.origins?.[index]?.typed;
  return [step.flag, step.reference, typed !== undefined && `Read from "${typed}"`].filter(Boolean).join(". ");
}

export function labelIn({ onlyFor }: Block, label: string): string {
  return onlyFor ? `${label} (${onlyFor})` : label;
}

/** A table is listed row by row, as it is calculated. */
function blockRows(block: Block, only?: StepSelection): StepRow[] {
  const [first] = block.steps;
  const { rows, columns, values } = first;
  const name = (at: number): string | number => block.rowLabels?.[at] ?? at + 1;
  function listed(step: Step, row: number, column: number, position: string): StepRow[] {
    if (only && !only.get(step)?.has(row)) return [];
    const index = row * step.columns + column;
    return [
      [
        labelIn(block, step.label + position),
        definition(step, row + 1),
        step.values?.[index] ?? "",
        remarks(step, index),
      ],
    ];
  }

  if (first.shape === "value") return listed(first, 0, 0, "");
  if (first.shape === "column") {
    return Array.from({ length: rows }).flatMap((_, row) =>
      block.steps.flatMap((step) => listed(step, row, 0, ` [${name(row)}]`)),
    );
  }
  if (values && values.length <= LARGEST_LISTED_MATRIX) {
    return Array.from(values).flatMap((_, at) => {
      const i = Math.floor(at / columns);
      const j = at % columns;
      return listed(first, i, j, ` [${name(i)}, ${rows === columns ? name(j) : j + 1}]`);
    });
  }
  if (only && !only.has(first)) return [];
  return [[labelIn(block, first.label), definition(first), `${rows} × ${columns} matrix`, remarks(first)]];
}
