// The parts that workings are made of. `Workings` assembles them; AUDIT_STEPS and the audit sheet show them.

export type Value = number | string;

/** A formula in the notation of `notation.ts`, or one for each row (counted from 1) where rows differ. */
export type Formula = string | ((row: number) => string);

/** The cell of an argument, counted from 0, that an input was read from. */
export interface Origin {
  row: number;
  column: number;
  /** The cell as it was typed, where that is not the value itself: "23 bp". */
  typed?: string;
}

/**
 * - `input`: an argument as it was understood, or its default
 * - `constant`: a parameter of the law, or a fact that shapes the calculation
 * - `solved`: the root of an equation; a later step shows that it solves it
 * - `summary`: the outcome of a simulation or a tree, which a sheet cannot redo
 */
export type Role = "input" | "constant" | "formula" | "solved" | "summary";

/** One named value, column or matrix. */
export interface Step {
  name: string;
  label: string;
  role: Role;
  shape: "value" | "column" | "matrix";
  rows: number;
  columns: number;
  /** Row by row. Absent for a matrix that the engine never forms. */
  values?: ArrayLike<Value>;
  formula?: Formula;
  /** The formula gives the whole matrix or column at once, or needs array entry. */
  array?: boolean;
  /** The formula of each cell needs array entry on its own. */
  arrayCells?: boolean;
  /** The article or paragraph. */
  reference?: string;
  /** What a reader must not miss: "Default", "Not checked against the legal text". */
  flag?: string;
  /** The values are dates. */
  date?: boolean;
  /** Inputs: the argument, and a cell of it for each value that was given. */
  argument?: string;
  origins?: (Origin | undefined)[];
  /** Inputs: the steps are laid out for this value, so changing it needs a new audit sheet. */
  fixed?: boolean;
  /** The steps that the formula names. */
  uses?: Map<string, Step>;
}

/** A single value, a matrix, or columns side by side. */
export interface Block {
  steps: Step[];
  title?: string;
  /** Names the rows, which are otherwise numbered. */
  rowLabels?: readonly string[];
  /** Names a matrix's columns. Those of a square one otherwise have the names of its rows. */
  columnLabels?: readonly string[];
  /** Which cell of a spilled result this block belongs to, unless it serves them all. */
  onlyFor?: string;
}

export interface Section {
  heading: string;
  text?: string;
}

/** What the reader of a result must know about its input: nothing is dropped or assumed in silence. */
export interface Note {
  /** The last two are for a value of the law that the result used. */
  kind: "Warning" | "Assumed" | "Passed over" | "Read as" | "Unconfirmed" | "Overridden";
  /** Starts with the argument's name. */
  text: string;
  /** The refusal that stands in its place in a strict run, whose job has handed the table on to a worksheet function. */
  ifStrict?: string;
}

/** A rate or factor that the law sets. */
export interface Parameter {
  label: string;
  value: number;
  article: string;
  /** `src/law/regime.ts` says what each one claims. */
  status: "confirmed" | "reproduced" | "transcribed" | "carried" | "unconfirmed" | "overridden";
}

const FLAGS: Partial<Record<Parameter["status"], string>> = {
  unconfirmed: "UNCONFIRMED: not checked against the legal text",
  overridden: "OVERRIDDEN by the user",
};

export function flagOf(parameters: readonly Parameter[]): string | undefined {
  const flags = new Set(parameters.flatMap(({ status }) => FLAGS[status] ?? []));
  return [...flags].join("; ") || undefined;
}

export function formulaOf({ formula }: Step, row: number): string | undefined {
  return typeof formula === "function" ? formula(row) : formula;
}

/** A column of a table, calculated row by row. */
export function column(
  name: string,
  label: string,
  formula: Formula,
  values: ArrayLike<Value>,
  reference?: string,
): Step {
  return { ...constantColumn(name, label, values, reference), role: "formula", formula };
}

export function constantColumn(name: string, label: string, values: ArrayLike<Value>, reference?: string): Step {
  return { name, label, role: "constant", shape: "column", rows: values.length, columns: 1, values, reference };
}

/** A column of roots. Put a column beside it that shows each one solving its equation. */
export function solvedColumn(name: string, label: string, values: ArrayLike<Value>, reference?: string): Step {
  return { ...constantColumn(name, label, values, reference), role: "solved" };
}

/** A column that comes out of a simulation or a tree. */
export function summaryColumn(name: string, label: string, values: ArrayLike<Value>, reference?: string): Step {
  return { ...constantColumn(name, label, values, reference), role: "summary" };
}

export function parameterColumn(name: string, label: string, parameters: readonly Parameter[]): Step {
  const articles = [...new Set(parameters.map(({ article }) => article))].join("; ");
  const values = parameters.map(({ value }) => value);
  return { ...constantColumn(name, label, values, articles), flag: flagOf(parameters) };
}

/** A recursion: `first` in row 1, `later` below it. */
export function firstThen(first: string, later: string): Formula {
  return (row) => (row === 1 ? first : later);
}
