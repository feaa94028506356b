import { oneTo } from "./arrays";
import { namesIn } from "./notation";
import { flagOf, formulaOf } from "./steps";
import type { Block, Note, Parameter, Role, Section, Step, Value } from "./steps";

type Matrix = Pick<Step, "rows" | "columns"> &
  Partial<Pick<Step, "values" | "formula" | "array" | "reference" | "flag">>;

/**
 * The description of one calculation, built only on request. Values come from the engine; each has the
 * spreadsheet formula that gives it, over the names of the arguments and of earlier steps.
 */
export class Workings {
  notes: readonly Note[] = [];
  readonly inputs: Block[] = [];
  readonly parts: (Block | Section)[] = [];
  /** Every step of the present case, in order. */
  steps: Step[] = [];
  /** For a spill: each cell's label, and its steps, those that it shares with others included. */
  readonly cases: { label: string; steps: Step[] }[] = [];
  private readonly scope = new Map<string, Step>();
  private readonly ids = new Map<Step, number>();
  private readonly earlier = new Map<string, Block>();
  private caseLabel?: string;

  section(heading: string, text?: string): void {
    const known = this.parts.some((part) => "heading" in part && part.heading === heading);
    if (!(known && this.caseLabel)) this.parts.push({ heading, text });
  }

  step(name: string, label: string, formula: string, value: Value, reference?: string): void {
    this.add({ steps: [{ ...single(name, label, "formula", value, reference), formula }] });
  }

  /** A step whose value is a date. */
  date(name: string, label: string, formula: string, value: number): void {
    this.add({ steps: [{ ...single(name, label, "formula", value), formula, date: true }] });
  }

  /** A step whose formula needs array entry, such as MAX(IF(…)) or one with TRANSPOSE. */
  arrayStep(name: string, label: string, formula: string, value: Value, reference?: string): void {
    this.add({ steps: [{ ...single(name, label, "formula", value, reference), formula, array: true }] });
  }

  parameter(name: string, parameter: Parameter): void {
    const { label, value, article } = parameter;
    this.add({ steps: [{ ...single(name, label, "constant", value, article), flag: flagOf([parameter]) }] });
  }

  /** Several parameters, each under its key. */
  parameters(parameters: Readonly<Record<string, Parameter>>): void {
    for (const [name, parameter] of Object.entries(parameters)) this.parameter(name, parameter);
  }

  constant(name: string, label: string, value: Value, reference?: string): void {
    this.add({ steps: [single(name, label, "constant", value, reference)] });
  }

  /** The root of an equation. Follow it with a step that shows it solving that equation. */
  solved(name: string, label: string, value: number, reference?: string): void {
    this.add({ steps: [single(name, label, "solved", value, reference)] });
  }

  /** The outcome of a simulation or a tree. */
  summary(name: string, label: string, value: number, reference?: string): void {
    this.add({ steps: [single(name, label, "summary", value, reference)] });
  }

  /** Columns of one length, which may refer to each other in any order. */
  table(title: string, columns: Step[], rowLabels?: readonly string[]): void {
    this.add({ title, steps: columns, rowLabels });
  }

  /** With a formula, it is calculated cell by cell, or at once if `array`; without one, it is a constant. */
  matrix(
    name: string,
    label: string,
    matrix: Matrix,
    rowLabels?: readonly string[],
    columnLabels?: readonly string[],
  ): void {
    const role = matrix.formula ? "formula" : "constant";
    this.add({ steps: [{ name, label, role, shape: "matrix", ...matrix }], rowLabels, columnLabels });
  }

  /** Says that the steps are laid out for the present value of these inputs. Text inputs always are. */
  fix(...names: string[]): void {
    for (const name of names) {
      const input = this.scope.get(name);
      if (input) input.fixed = true;
    }
  }

  /** Starts the outcomes of a simulation. The sheet cannot redo it, so every input is fixed. */
  simulation(): void {
    for (const { steps } of this.inputs) for (const input of steps) input.fixed = true;
    this.section(
      "The simulation",
      "Its outcomes stand here as summarised values. The same inputs and seed give them again.",
    );
  }

  /** Whether an argument was given, or a step made, under this name. */
  has(name: string): boolean {
    return this.scope.has(name);
  }

  /** For the argument readers. A table of which the calculation read no cell has nothing to show. */
  input(block: Block): void {
    if (!block.steps.length) return;
    const count = this.inputs.length;
    this.add(block, this.inputs);
    // The cells of one argument stay together, though a spill reads them one case at a time.
    const sibling = this.inputs
      .slice(0, count)
      .findLastIndex(({ steps }) => steps[0].argument === block.steps[0].argument);
    if (sibling >= 0) this.inputs.splice(sibling + 1, 0, ...this.inputs.splice(count));
  }

  /** Starts on another cell of a spilled result. What it shares with earlier cells is described once. */
  beginCase(label: string): void {
    this.caseLabel = label;
    this.steps = [];
    this.cases.push({ label, steps: this.steps });
    this.scope.clear();
  }

  private add(block: Block, list: (Block | Section)[] = this.parts): void {
    const isTable = block.steps[0].shape === "column";
    if (isTable) for (const step of block.steps) this.scope.set(step.name, step);
    for (const step of block.steps) step.uses = new Map(usedNames(step).map((name) => [name, this.find(name, step)]));
    const twin = this.caseLabel === undefined ? undefined : this.twinOf(block);
    if (twin) twin.onlyFor = undefined;
    else list.push(Object.assign(block, { onlyFor: this.caseLabel }));
    for (const step of (twin ?? block).steps) {
      if (!twin) this.ids.set(step, this.ids.size);
      this.scope.set(step.name, step);
      this.steps.push(step);
    }
  }

  private find(name: string, user: Step): Step {
    const step = this.scope.get(name);
    if (!step) throw new Error(`The step "${user.label}" refers to ${name}, which is not defined`);
    return step;
  }

  /** The same block of an earlier case: equal values, from the same cells and the same earlier steps. */
  private twinOf(block: Block): Block | undefined {
    const key = JSON.stringify(
      block.steps.map((step) => [
        [step.name, step.label, step.origins, step.values, formulaOf(step, step.rows)],
        [...(step.uses?.values() ?? [])].map((used) => this.ids.get(used)),
      ]),
    );
    const twin = this.earlier.get(key);
    if (!twin) this.earlier.set(key, block);
    return twin;
  }
}

function single(name: string, label: string, role: Role, value: Value, reference?: string): Step {
  return { name, label, role, shape: "value", rows: 1, columns: 1, values: [value], reference };
}

function usedNames(step: Step): string[] {
  const formulas = typeof step.formula === "function" ? oneTo(step.rows).map(step.formula) : [step.formula ?? ""];
  return [...new Set([...new Set(formulas)].flatMap(namesIn))];
}
