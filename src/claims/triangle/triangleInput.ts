import type { Argument } from "../../cells/argument";
import { isBlank, isBlankOrZero, isErrorText, NOT_AVAILABLE } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import { isNote } from "../../cells/tables/layout";
import { refuse, toNumber } from "../../cells/values";
import type { Place } from "../../cells/values";
import { largest, sum } from "../../core/arrays";
import { periodLabel } from "../../core/calendarPeriods";
import type { CalendarPeriod } from "../../core/calendarPeriods";
import { isoDate } from "../../core/dates";
import type { Block } from "../../core/steps";
import { show } from "../../core/text";
import { ageIn, mayBeOrigin, toAges, toOrigins } from "./axesInput";
import type { PaidClaims } from "./paidClaims";
import {
  accumulated,
  ageNames,
  ageOn,
  eachCell,
  hasAmounts,
  LARGEST_TRIANGLE,
  latestOf,
  originNames,
  withoutEmptyAges,
} from "./triangle";
import type { Triangle } from "./triangle";

/** Where a triangle stands in its range. */
interface Frame {
  headerRow: number;
  originColumn: number;
  rows: number[];
  ageColumns: number[];
}

interface OriginRow {
  origin: CalendarPeriod;
  /** In the range. */
  row: number;
  /** As given, up to the latest. */
  amounts: number[];
}

const MOST_TITLE_ROWS = 50;

const isNoteCell = (cell: Cell): boolean => typeof cell === "string" && isNote(cell) && !isErrorText(cell);
/** A true zero, where 0 might be an empty cell. */
const isNil = (cell: Cell): boolean => typeof cell === "string" && /^\s*nil\s*$/i.test(cell);
/** R writes NA for the future, and accountants a dash for nothing. */
const isNothing = (cell: Cell): boolean =>
  isBlank(cell) || cell === NOT_AVAILABLE || /^\s*[-–—]\s*$/.test(String(cell));

/** `isIncremental` is undefined where the user has not said. The workings know the cells as `triangle`. */
export function readTriangle(argument: Argument, valuationDate: number, isIncremental?: boolean): Triangle {
  const reader = new TriangleReader(argument, valuationDate);
  const rows = reader.originRows();
  const given = rows.map(({ amounts }) => amounts);
  const cumulative = isIncremental ? given.map(accumulated) : given;
  if (!cumulative.some(hasAmounts)) argument.refuse("it has no amounts. Give cumulative claims under the ages.");
  if (!isIncremental) for (const row of rows) reader.refuseBlankLatest(row);
  const origins = rows.map(({ origin }) => origin);
  const triangle = withoutEmptyAges({ valuationDate, origins, ages: reader.ages, step: reader.step, cumulative });
  if (isIncremental === undefined) refuseLikelyIncrements(argument, triangle);
  argument.call.record?.(() => reader.asRead(triangle, rows));
  return triangle;
}

/** As `readTriangle` would take the result of CLAIMS_TRIANGLE, with Incremental set to no. */
export function triangleOfPayments(transactions: Argument, paid: PaidClaims): Triangle {
  const triangle = paid.isEmpty ? undefined : paid.triangle();
  if (!triangle?.cumulative.some(hasAmounts)) transactions.refuse("it has no amounts paid by valuation_date.");
  return withoutEmptyAges(triangle);
}

class TriangleReader {
  readonly ages: number[];
  readonly step: number;
  private readonly frame: Frame;
  private readonly origins: CalendarPeriod[];

  constructor(
    private readonly argument: Argument,
    private readonly valuationDate: number,
  ) {
    this.frame = frameOf(argument, valuationDate);
    const { headerRow, originColumn, rows, ageColumns } = this.frame;
    if (Math.max(rows.length, ageColumns.length) > LARGEST_TRIANGLE)
      argument.refuse(`it can have at most ${LARGEST_TRIANGLE} origins and as many ages. Use longer periods.`);
    const place = { describe: () => argument.name, dateOrder: () => argument.place(0).dateOrder?.() };
    const labels = rows.map((row) => ({ cell: argument.cell(row, originColumn), place }));
    this.origins = toOrigins(labels, valuationDate);
    const headers = ageColumns.map((column) => ({ cell: argument.cell(headerRow, column), place }));
    ({ ages: this.ages, step: this.step } = toAges(headers, this.origins[0].months));
  }

  /** Oldest first, without those that start after the valuation date. */
  originRows(): OriginRow[] {
    const rows = this.frame.rows.map((row, at) => this.originRow(row, this.origins[at]));
    return rows.filter(({ amounts }) => amounts.length).sort((a, b) => a.origin.firstMonth - b.origin.firstMonth);
  }

  refuseBlankLatest({ origin, row, amounts }: OriginRow): void {
    const at = amounts.length - 1;
    if (amounts[at] !== 0 || !hasAmounts(amounts) || isNil(this.cell(row, at))) return;
    refuse(
      this.place(origin, at),
      'its latest cell is empty or 0, after earlier amounts. Enter the cumulative amount, or the text "nil" for a true zero. For increments, set Incremental to yes. Check valuation_date too.',
    );
  }

  asRead(triangle: Triangle, rows: readonly OriginRow[]): Block {
    const { argument, frame } = this;
    const values = eachCell(triangle, (origin, age) => rows[origin].amounts[age] ?? "").flat();
    const cells = eachCell(triangle, (origin, age) => {
      const { row, amounts } = rows[origin];
      return amounts[age] ? argument.origin(row, frame.ageColumns[age], amounts[age]) : undefined;
    });
    const size = { rows: rows.length, columns: triangle.ages.length };
    return {
      steps: [{ ...argument.input(values, cells.flat()), shape: "matrix", ...size }],
      rowLabels: originNames(triangle),
      columnLabels: ageNames(triangle),
    };
  }

  private originRow(row: number, origin: CalendarPeriod): OriginRow {
    const amounts = this.ages.map((_, at) => {
      const cell = this.cell(row, at);
      return isNothing(cell) || isNil(cell) ? 0 : toNumber(cell, AMOUNT, this.place(origin, at));
    });
    const known = this.agesReached(origin);
    const future = amounts.findIndex((amount, at) => at >= known && amount !== 0);
    if (future >= 0)
      refuse(
        this.place(origin, future),
        `${show(amounts[future])} lies after valuation_date, ${isoDate(this.valuationDate)}. Correct the date, or clear the cell.`,
      );
    return { origin, row, amounts: amounts.slice(0, known) };
  }

  private agesReached(origin: CalendarPeriod): number {
    const { ages, step, valuationDate } = this;
    const age = ageOn(valuationDate, origin);
    if (age <= 0) return 0;
    const column = (age - ages[0]) / step;
    if (column >= 0 && Number.isInteger(column)) return Math.min(column + 1, ages.length);
    return this.argument.refuse(
      `on valuation_date, ${isoDate(valuationDate)}, the origin ${periodLabel(origin)} is ${age} months old, and no column has that age. Correct the date, or count the ages back from it, as CLAIMS_TRIANGLE does.`,
    );
  }

  private cell(row: number, age: number): Cell {
    return this.argument.cell(row, this.frame.ageColumns[age]);
  }

  private place(origin: CalendarPeriod, age: number): Place {
    return {
      describe: () => `${this.argument.name}, origin ${periodLabel(origin)}, age ${this.ages[age]}`,
      decimalMark: () => this.argument.decimalMark(),
    };
  }
}

function frameOf(argument: Argument, valuationDate: number): Frame {
  const { grid } = argument;
  const filled = [...grid.keys()].filter((row) => !grid[row].every(isBlankOrZero));
  const isHeader = (row: number, at: number): boolean => {
    const firstAge = grid[row].findIndex((cell) => !isBlankOrZero(cell) && ageIn(cell));
    const below = grid[filled[at + 1]] ?? [];
    return firstAge > 0 && below.slice(0, firstAge).some((cell) => mayBeOrigin(cell, valuationDate));
  };
  const headerRow = filled.slice(0, MOST_TITLE_ROWS).find(isHeader);
  if (headerRow === undefined)
    argument.refuse("give ages, such as 12, 24 and 36, above the amounts, and origins, such as 2026, to their left.");
  const headers = grid[headerRow];
  const firstRead = headers.findIndex((header) => !isNoteCell(header));
  const below = filled.filter((row) => row > headerRow);
  const rows = below.filter((row) => !isNoteCell(grid[row][firstRead]));
  const notes = [...headers, ...below.map((row) => grid[row][firstRead])].filter(isNoteCell);
  if (notes.length) argument.note("Passed over", `${notes.join(", ")}.`);
  const isFilled = (column: number): boolean =>
    [headerRow, ...rows].some((row) => !isBlankOrZero(argument.cell(row, column))) ||
    // The first of the ages 0, 1, 2… may have nothing under it.
    (headers[column] === 0 && headers[column + 1] === 1);
  const [originColumn, ...ageColumns] = [...headers.keys()].filter((at) => !isNoteCell(headers[at]) && isFilled(at));
  if (!ageColumns.length) argument.refuse("give a column of origins to the left of the ages.");
  return { headerRow, originColumn, rows, ageColumns };
}

/** Cumulative claims seldom end far below their peak, as increments nearly always do. */
function refuseLikelyIncrements(argument: Argument, { cumulative }: Triangle): void {
  const filled = cumulative.filter(hasAmounts);
  const older = filled.slice(0, Math.ceil(filled.length / 2));
  if (sum(older.map(latestOf)) >= sum(older.map(largest)) / 2) return;
  argument.refuse(
    "its older origins end at under half their largest cells, as increments would. Set Incremental to yes or no.",
  );
}
