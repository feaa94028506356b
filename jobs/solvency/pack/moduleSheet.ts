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
import type { QuarterEnd } from "../quarterEnd";
import { INDENT, RATIO, ReturnSheet } from "./returnSheet";
import type { Table } from "./returnSheet";

/** Cells of the sheet, as an argument. */
export interface Input {
  area: Area;
  grid: Grid;
}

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
  inputs(): (Input | Value)[];
}

const LIVE_COLUMN = 3;
/** Of the figures' size. The job and the function add the same numbers, but not always in one order. */
const TOLERANCE = 1e-9;
const IS_SHARE = /ratio$|rate$|^Sigma$/;
const HOW_TO_READ =
  "The job's figures are on the left. Beside them a worksheet function gives them again, from the inputs below. Without Provisio, a spreadsheet may show #NAME? there.";

export class ModuleSheet extends ReturnSheet {
  /** As a worksheet function takes it. */
  readonly regime: number;

  constructor(run: QuarterEnd, name: string, title: string) {
    super(run, name, title, HOW_TO_READ);
    this.regime = Number(run.year);
  }

  calculation({ title, by, headers = ["Amount"], figures, totals = [], inputs }: Calculation): void {
    this.heading(title);
    const verdictRow = this.row - 1;
    const table = this.columns({ headers: ["The job's figures", ...headers], rows: figures });
    const formats = figures.map(([label]) => (IS_SHARE.test(label) ? RATIO : this.amountFormat));
    for (const [at, [label]] of figures.entries())
      this.markRow(table, at, totals.includes(label) ? "total" : undefined, formats[at]);

    const [[name, worksheetFunction]] = Object.entries(by);
    const args = inputs();
    const result = resultOf(worksheetFunction, args);
    if (typeof result === "string")
      return this.put(verdictRow, LIVE_COLUMN, `${name} cannot redo it: ${result}`, "flagged");
    const formula = `=${name}(${args.map(argumentText).join(", ")})`;
    const live = this.writeLive(formula, result, table, formats);
    // The amounts follow the result's labels.
    const first = result[result.length - 1].findIndex((cell) => typeof cell === "number");
    const own = { top: table.top + 1, left: 1, rows: figures.length, columns: headers.length };
    const amounts = result.slice(-figures.length).flatMap((row) => row.slice(first, first + headers.length));
    const expected = figures.flatMap(([, ...cells]) => cells);
    const gap = sum(expected.map((amount, at) => Math.abs(amount - Number(amounts[at]))));
    const room = Number((TOLERANCE * (1 + sum(expected.map(Math.abs)))).toPrecision(1));
    const [agrees, differs] = [`${name} agrees`, `${name} differs`].map((words) => INDENT + words);
    const gapFormula = `SUMPRODUCT(ABS(${address(own)} - ${address({ ...own, left: LIVE_COLUMN + first })}))`;
    const compared = `IF(${gapFormula} <= ${String(room).toUpperCase()}, "${agrees}", "${differs}")`;
    const verdict = `=IF(ISERROR(${address(live)}), "${INDENT}${name} is not calculated", ${compared})`;
    this.put(verdictRow, LIVE_COLUMN, { formula: verdict, value: gap <= room ? agrees : differs }, "note");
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

  /** Level with the job's figures. Returns the formula's cell. */
  private writeLive(formula: string, result: Value[][], table: Area, formats: readonly string[]): Area {
    const top = table.top + table.rows - result.length;
    const hasHeader = top === table.top;
    const body = hasHeader ? result.slice(1) : result;
    this.put(top, LIVE_COLUMN, { formula, value: result });
    for (const column of result[0].keys()) {
      const left = LIVE_COLUMN + column;
      const cells = body.map((row) => row[column]);
      const area = { top: table.top + 1, left, rows: body.length, columns: 1 };
      const header = hasHeader ? String(result[0][column]) : column === result[0].length - 1 ? "Live" : "";
      this.header(table.top, left, header, { written: !hasHeader });
      this.format(area, "right");
      if (typeof cells[0] === "number") this.amounts(area, cells);
      else for (const cell of cells) this.fit(left, String(cell));
    }
    for (const [at, format] of formats.entries())
      this.format({ top: table.top + 1 + at, left: LIVE_COLUMN, rows: 1, columns: result[0].length }, "note", format);
    return cellAt(top, LIVE_COLUMN);
  }
}

/** `part` counts from the input's first cell. */
export function partOf({ area, grid }: Input, part: Area): Input {
  const { top, left, rows, columns } = part;
  return {
    area: { ...part, top: area.top + top, left: area.left + left },
    grid: grid.slice(top, top + rows).map((row) => row.slice(left, left + columns)),
  };
}

function argumentText(argument: Input | Value): string {
  return typeof argument === "object" ? address(argument.area) : JSON.stringify(argument);
}

/** Or the function's reason for refusing. */
function resultOf(worksheetFunction: WorksheetFunction, args: readonly (Input | Value)[]): Value[][] | string {
  const grids = args.map((argument) => (typeof argument === "object" ? argument.grid : [[argument]]));
  try {
    // A copy, without the workings that hang on a result.
    return [...(invoke(worksheetFunction, grids) as Value[][])];
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
