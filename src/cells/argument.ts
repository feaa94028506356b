import { InputError } from "../core/errors";
import type { Area } from "../core/notation";
import type { Block, Note, Origin, Step, Value } from "../core/steps";
import { isBlank, isBlankOrZero } from "./cell";
import type { Cell, Grid } from "./cell";
import { dateOrderOf } from "./dateText";
import { decimalMarkOf } from "./numberText";
import type { DecimalMark } from "./numberText";
import type { Quantity } from "./quantities";
import { toChoice, toDate, toNumber, toText } from "./values";
import type { Choices, Place } from "./values";

/** The call that an argument belongs to. */
export interface Call {
  /** The cell of `argument` that serves the result being calculated, where the argument means one value. */
  positionIn(argument: Argument): Origin;
  /** Present when workings are wanted: takes what was read, once the reading is over. */
  record?(describe: () => Block): void;
  note?(note: Note): void;
  /** Every table and list refuses a filled column that it does not know, whatever its layout says. */
  strict?: boolean;
}

/** An empty cell in a range that a one-value function is spilled over. */
export class EmptyInRange extends InputError {}

/** The range given for one argument. Its methods read it as one value; `series.ts`, `table.ts` and others read the rest. */
export class Argument {
  readonly rows: number;
  readonly columns: number;
  /** The number that messages give to its first row. A batch run sets it to the row of the sheet or file. */
  firstRow = 1;
  /** What the kind of file says of the decimal mark, for cells that leave it open. */
  usualMark?: DecimalMark;
  /** Cells that a file has merged over several rows. Each of those rows holds the value. */
  merged?: readonly Area[];
  private readings?: Map<unknown, unknown>;

  constructor(
    readonly name: string,
    readonly grid: Grid,
    readonly call: Call = { positionIn: () => ({ row: 0, column: 0 }) },
  ) {
    this.rows = grid.length;
    this.columns = grid[0]?.length ?? 0;
  }

  get isOneCell(): boolean {
    return this.rows * this.columns <= 1;
  }

  /** Left out, or nothing but empty cells, which may have arrived as zeros. */
  get isOmitted(): boolean {
    return this.grid.every((row) => row.every(isBlankOrZero));
  }

  /** The same without its last rows, where they hold nothing but blanks and zeros. */
  withoutEmptyEnd(): Argument {
    const last = this.grid.findLastIndex((row) => !row.every(isBlankOrZero));
    return new Argument(this.name, this.grid.slice(0, Math.max(last + 1, 1)), this.call);
  }

  /** The same range, in which a table or a list refuses every filled column that it does not know. */
  strictly(): Argument {
    const { name, grid, call, firstRow, usualMark, merged } = this;
    if (call.strict) return this;
    return this.once("strictly", () => {
      const strictCall: Call = {
        positionIn: (argument) => call.positionIn(argument),
        record: call.record,
        note: call.note,
        strict: true,
      };
      return Object.assign(new Argument(name, grid, strictCall), { firstRow, usualMark, merged });
    });
  }

  number(quantity: Quantity): number {
    return this.one(
      (cell, place) => toNumber(cell, quantity, place),
      undefined,
      quantity.ofPar ? isBlankOrZero : isBlank,
    );
  }

  /** An empty cell or 0 gives `fallback`, or undefined without one. Typed as text, "0%" is a true zero. */
  optionalNumber(quantity: Quantity): number | undefined;
  optionalNumber(quantity: Quantity, fallback: number): number;
  optionalNumber(quantity: Quantity, fallback?: number): number | undefined {
    return this.isBlankHere() ? this.byDefault(fallback) : this.number(quantity);
  }

  date(): number {
    return this.one(toDate, { date: true }, isBlankOrZero);
  }

  optionalDate(): number | undefined {
    return this.isBlankHere() ? undefined : this.date();
  }

  text(): string {
    return this.one(toText);
  }

  choice<Word extends string>(choices: Choices<Word>, fallback?: NoInfer<Word>): Word {
    if (fallback !== undefined && this.isBlankHere()) return this.byDefault(fallback);
    return this.one((cell, place) => toChoice(cell, choices, place));
  }

  /** One value by a reader of your own, such as a rating. In a range, a cell that `isEmpty` gives an empty result. */
  one<Read extends Value>(
    read: (cell: Cell, place: Place) => Read,
    details?: Partial<Step>,
    isEmpty: (cell: Cell) => boolean = isBlank,
  ): Read {
    const { row, column } = this.call.positionIn(this);
    const cell = this.cell(row, column);
    const place = this.place(row, column);
    if (isEmpty(cell) && !this.isOneCell)
      throw new EmptyInRange(`${place.describe()}: a value is needed, but it is empty.`);
    const value = read(cell, place);
    this.call.record?.(() => ({
      steps: [{ ...this.input([value], [this.origin(row, column, value)]), shape: "value", ...details }],
    }));
    return value;
  }

  isBlankHere(): boolean {
    const { row, column } = this.call.positionIn(this);
    return isBlankOrZero(this.cell(row, column));
  }

  /** Reads a whole range once, however many cells of a spilled result need it. */
  once<Read>(key: unknown, read: () => Read): Read {
    this.readings ??= new Map();
    if (!this.readings.has(key)) this.readings.set(key, read());
    return this.readings.get(key) as Read;
  }

  cell(row: number, column: number): Cell {
    return this.grid[row]?.[column] ?? null;
  }

  /** Without a column, the whole row. */
  place(row: number, column?: number): Place {
    return new PlaceInArgument(this, row, column);
  }

  decimalMark(): DecimalMark | undefined {
    return this.once(decimalMarkOf, () => decimalMarkOf(this.grid.flat(), this.usualMark));
  }

  refuse(cause: string): never {
    throw new InputError(`${this.name}: ${cause}`);
  }

  /** For input that is doubtful but may be meant. It shows in the workings, in Review and in a job's record. */
  warn(doubt: string): void {
    this.note("Warning", doubt);
  }

  note(kind: Note["kind"], text: string, ifStrict?: string): void {
    this.call.note?.({
      kind,
      text: `${this.name}: ${text}`,
      ...(ifStrict && { ifStrict: `${this.name}: ${ifStrict}` }),
    });
  }

  origin(row: number, column: number, value: Value | undefined): Origin {
    const cell = this.cell(row, column);
    return cell === value || isBlank(cell) ? { row, column } : { row, column, typed: String(cell) };
  }

  /** A column of input for the workings. With a `part`, formulas call it `argument.part`. */
  input(values: readonly Value[], origins: (Origin | undefined)[], part?: string, label = part ?? this.name): Step {
    const name = part ? `${this.name}.${part}` : this.name;
    const size = { rows: values.length, columns: 1 };
    return { name, label, role: "input", shape: "column", ...size, values, argument: this.name, origins };
  }

  private byDefault<Read extends Value | undefined>(value: Read): Read {
    if (value !== undefined) {
      this.call.record?.(() => ({ steps: [{ ...this.input([value], []), shape: "value", flag: "Default" }] }));
    }
    return value;
  }
}

/** All the arguments of a function, or the parameters of a job, made strict. */
export function strictly<Name extends string>(args: Record<Name, Argument>): Record<Name, Argument> {
  const entries = Object.entries<Argument>(args).map(([name, argument]) => [name, argument.strictly()]);
  return Object.fromEntries(entries) as Record<Name, Argument>;
}

class PlaceInArgument implements Place {
  constructor(
    private readonly argument: Argument,
    private readonly row: number,
    private readonly column?: number,
  ) {}

  describe(): string {
    const { name, rows, columns, firstRow } = this.argument;
    return (
      name +
      (rows > 1 ? `, row ${firstRow + this.row}` : "") +
      (columns > 1 && this.column !== undefined ? `, column ${this.column + 1}` : "")
    );
  }

  decimalMark(): DecimalMark | undefined {
    return this.argument.decimalMark();
  }

  warn(doubt: string): void {
    this.argument.warn(doubt);
  }

  dateOrder(): ReturnType<typeof dateOrderOf> {
    return this.argument.once(dateOrderOf, () => dateOrderOf(this.argument.grid.flat()));
  }
}
