// A module's sheet. Each calculation has the job's figures, a live formula that gives them again, and that formula's inputs.
// No formula refers to another sheet: where a workbook has a pack already, the new sheets are given other names.
import { invoke } from "../../../functions/kit/registry";
import type { WorksheetFunction } from "../../../functions/kit/registry";
import type { Grid } from "../../../src/cells/cell";
import { sum } from "../../../src/core/arrays";
import { InputError } from "../../../src/core/errors";
import { address, cellAt } from "../../../src/core/notation";
import type { Area } from "../../../src/core/notation";
import type { Value } from "../../../src/core/steps";
import type { FormulaCell } from "../../../src/sheets/plan";
import type { QuarterEnd } from "../quarterEnd";
import { INDENT, RATIO, ReturnSheet } from "./returnSheet";
import type { Table } from "./returnSheet";

/** Cells of the sheet, and what they hold. */
export interface Input {
  area: Area;
  grid: Grid;
}

/** An argument. Undefined leaves it out. */
type Given = Input | Value | undefined;

export type Figure = readonly [label: string, ...amounts: number[]];
export type Listed = readonly [label: string, amount: number, source?: string];

interface Calculation {
  title: string;
  /** One worksheet function, under its name. */
  by: Record<string, WorksheetFunction>;
  /** Of the figures' columns. By default there is one. */
  headers?: string[];
  /** The job's, in the rows of the function's result. */
  figures: readonly Figure[];
  totals?: readonly string[];
  /** Writes the inputs, and returns the function's arguments. */
  inputs(): Given[];
}

/** Of the figures' size. The job and the function add the same numbers, but not always in one order. */
const TOLERANCE = 1e-9;
const IS_SHARE = /ratio$|rate$|^Sigma$/;
const HOW_TO_READ =
  "The job's figures are in black. Beside them, in grey, a live formula gives them again from the inputs below. Without Provisio, a spreadsheet may show #NAME? there.";

export class ModuleSheet extends ReturnSheet {
  /** As a worksheet function takes it. */
  readonly regime: number;

  constructor(run: QuarterEnd, name: string, title: string) {
    super(run, name, title, HOW_TO_READ);
    this.regime = Number(run.year);
  }

  calculation({ title, by, headers = ["Amount"], figures, totals = [], inputs }: Calculation): void {
    this.heading(title);
    const table = this.columns({ headers: ["Result", ...headers], rows: figures });
    const formats = figures.map(([label]) => (IS_SHARE.test(label) ? RATIO : this.amountFormat));
    for (const [at, [label]] of figures.entries())
      this.markRow(table, at, totals.includes(label) ? "total" : undefined, formats[at]);

    const [[name, worksheetFunction]] = Object.entries(by);
    const args = inputs();
    const result = resultOf(worksheetFunction, args);
    const own = { top: table.top + 1, left: 1, rows: figures.length, columns: headers.length };
    const live = { ...own, left: own.left + own.columns };
    if (typeof result === "string") {
      this.put(table.top, live.left, `${INDENT}${name} cannot redo it. ${result}`, "flagged");
      return;
    }
    const amounts = this.writeLive(`${name}(${args.map(argumentText).join(", ")})`, result, live);
    for (const [at, format] of formats.entries()) this.format({ ...live, top: live.top + at, rows: 1 }, "note", format);
    const verdict = verdictOn(
      name,
      { area: own, grid: figures.map(([, ...cells]) => cells) },
      { area: live, grid: amounts },
    );
    this.put(table.top, live.left + live.columns, verdict, "note");
  }

  /** A table with its header. */
  inputTable(note: string, table: Table): Input {
    this.note(note);
    return this.inputAt(this.columns(table), [table.headers, ...table.rows]);
  }

  /** Labels and amounts, with where each amount comes from. */
  inputList(items: readonly Listed[]): Input {
    const rows = items.map(([label, amount]) => [label, amount]);
    const table = this.columns({ headers: ["Input", "Amount"], rows });
    for (const [at, [label, , source]] of items.entries()) {
      if (IS_SHARE.test(label)) this.markRow(table, at, undefined, RATIO);
      if (source) this.put(table.top + 1 + at, 2, INDENT + source, "note");
    }
    return this.inputAt({ ...table, top: table.top + 1, rows: items.length }, rows);
  }

  /** The same, with each amount as an argument of its own. */
  inputCells(items: readonly Listed[]): Input[] {
    const list = this.inputList(items);
    return items.map((_, at) => partOf(list, cellAt(at, 1)));
  }

  private inputAt(area: Area, rows: Table["rows"]): Input {
    return { area, grid: rows.map((row) => [...row]) };
  }

  /** One formula for each column of amounts, without the result's labels. Returns the amounts. */
  private writeLive(call: string, result: Value[][], live: Area): Grid {
    const hasHeader = result.length > live.rows;
    const first = result[result.length - 1].findIndex((cell) => typeof cell === "number");
    for (let at = 0; at < live.columns; at++) {
      const left = live.left + at;
      const value = result.map((row) => [row[first + at]]);
      const formula = result[0].length > 1 ? `=INDEX(${call}, 0, ${first + at + 1})` : `=${call}`;
      this.put(hasHeader ? live.top - 1 : live.top, left, { formula, value });
      this.header(live.top - 1, left, hasHeader ? String(value[0][0]) : "Amount", { written: !hasHeader });
      this.format({ ...live, left, columns: 1 }, "right");
      this.amounts({ ...live, left, columns: 1 }, value.flat());
    }
    return result.slice(-live.rows).map((row) => row.slice(first, first + live.columns));
  }
}

/** Says whether the live amounts are still the job's. */
function verdictOn(name: string, own: Input, live: Input): FormulaCell {
  const [expected, found] = [own, live].map(({ grid }) => grid.flat().map(Number));
  const gap = sum(expected.map((amount, at) => Math.abs(amount - found[at])));
  const room = (TOLERANCE * (1 + sum(expected.map(Math.abs)))).toPrecision(1).toUpperCase();
  const [agrees, differs, absent] = ["agrees", "differs", "gives an error"].map((words) => `${INDENT}${name} ${words}`);
  const gapFormula = `SUMPRODUCT(ABS(${address(own.area)} - ${address(live.area)}))`;
  return {
    formula: `=IFERROR(IF(${gapFormula} <= ${room}, "${agrees}", "${differs}"), "${absent}")`,
    value: gap <= Number(room) ? agrees : differs,
  };
}

/** `part` counts from the input's first cell. */
export function partOf({ area, grid }: Input, part: Area): Input {
  const { top, left, rows, columns } = part;
  return {
    area: { ...part, top: area.top + top, left: area.left + left },
    grid: grid.slice(top, top + rows).map((row) => row.slice(left, left + columns)),
  };
}

function argumentText(argument: Given): string {
  if (argument === undefined) return "";
  return typeof argument === "object" ? address(argument.area) : JSON.stringify(argument);
}

/** Or the function's reason for refusing. */
function resultOf(worksheetFunction: WorksheetFunction, args: readonly Given[]): Value[][] | string {
  const grids = args.map((argument) => (typeof argument === "object" ? argument.grid : [[argument ?? null]]));
  try {
    // A copy, without the workings that hang on a result.
    return [...(invoke(worksheetFunction, grids) as Value[][])];
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
