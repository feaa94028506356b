// Takes each payment to its triangle, once and in any order. A book has millions, so each distinct date is read once.
import type { Argument } from "../../cells/argument";
import { isBlankOrZero } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { AMOUNT, LARGEST_AMOUNT } from "../../cells/quantities";
import { GridCursor, LooseRow, Meanings } from "../../cells/tables/cursor";
import type { Cursor } from "../../cells/tables/cursor";
import { findHeader } from "../../cells/tables/headers";
import { isNote } from "../../cells/tables/layout";
import type { TableLayout } from "../../cells/tables/layout";
import type { Row } from "../../cells/tables/row";
import { ScatteredMeanings } from "../../cells/tables/scattered";
import { Table } from "../../cells/tables/table";
import { toNumber } from "../../cells/values";
import { pluck } from "../../core/arrays";
import { isoDate } from "../../core/dates";
import type { Block } from "../../core/steps";
import { counted, folded, show } from "../../core/text";
import { toDays } from "./axesInput";
import type { Days } from "./axesInput";
import { PaidClaims, TriangleCalendar } from "./paidClaims";
import type { CountedPayment } from "./paidClaimsSteps";
import { DIVIDING_COLUMNS, MONTHS_IN, PERIOD_WORDS, TRANSACTIONS } from "./transactionColumns";
import { LARGEST_TRIANGLE } from "./triangle";

/** One triangle's payments so far, and what its rows have under each dividing column. */
export interface PaymentsRead {
  paid: PaidClaims;
  labels: Map<string, string>;
}

const TIME_OF_DAY = /[T ]\d\d?:\d\d(:\d\d(\.\d+)?)?Z?$/;
const MOST_DAYS = 366 * LARGEST_TRIANGLE;

export function readCalendar(valuationDate: number, originPeriod: Argument, stepPeriod: Argument): TriangleCalendar {
  const origin = originPeriod.choice(PERIOD_WORDS, "year");
  const step = stepPeriod.choice(PERIOD_WORDS, origin);
  if (MONTHS_IN[step] > MONTHS_IN[origin])
    stepPeriod.refuse(`a ${step} is longer than the origin period, a ${origin}. Development cannot be the longer.`);
  return new TriangleCalendar(valuationDate, MONTHS_IN[origin], MONTHS_IN[step]);
}

export class TransactionsReader {
  readonly table: Table<string>;
  private readonly amountColumn: number[];
  private readonly amount = new Float64Array(1);
  /** The first day that an accident's cell may mean, and the last that a payment's may. */
  private readonly accidents: ScatteredMeanings<number>;
  private readonly payments: ScatteredMeanings<number>;
  /** Of the days that were met, by how many days they lie before the valuation date. */
  private readonly originsBack = new Int16Array(MOST_DAYS);
  private readonly stepsBack = new Int16Array(MOST_DAYS);
  private readonly dividers: { header: string; labels: Meanings<string> }[];
  private laterRows = 0;

  /** `start` is the previous reporting date. A `layout` that requires a dividing column leaves it to the caller to keep those rows apart. */
  constructor(
    argument: Argument,
    private readonly cursor: Cursor,
    private readonly calendar: TriangleCalendar,
    private readonly options: {
      start?: number;
      layout?: TableLayout<string>;
      keep?: (payment: CountedPayment) => void;
    } = {},
  ) {
    refuseCumulativeList(argument);
    const table = (this.table = new Table(argument, options.layout ?? TRANSACTIONS));
    this.amountColumn = [table.columns.get("Amount") ?? 0];
    this.accidents = this.dates("Accident date", () => this.accidentHere());
    this.payments = this.dates("Payment date", () => this.paymentHere());
    const labelOf = (cell: Cell): string => (isBlankOrZero(cell) ? "" : folded(String(cell)));
    this.dividers = DIVIDING_COLUMNS.filter(
      (header) => table.has(header) && !table.layout.required.includes(header),
    ).map((header) => ({ header, labels: new Meanings(cursor, table.columns.get(header), labelOf) }));
  }

  /** Adds the row that the cursor stands on. */
  addTo(read: PaymentsRead): void {
    const amount = this.amountHere();
    if (amount === 0) return;
    const { valuationDate } = this.calendar;
    const paid = this.payments.here();
    if (paid > valuationDate) return void this.laterRows++;
    const accident = this.accidents.here();
    if (paid < accident)
      this.row().refuse(`it is paid on ${isoDate(paid)}, before its accident on ${isoDate(accident)}.`);
    if (this.dividers.length) this.refuseMixture(read.labels);
    const { start = Infinity, keep } = this.options;
    read.paid.add(
      this.originsBack[valuationDate - accident],
      this.stepsBack[valuationDate - paid],
      amount,
      paid > start,
    );
    keep?.({ accident, paid, amount, row: this.cursor.at });
  }

  /** Once the rows are over. */
  noteLaterRows(): void {
    const date = isoDate(this.calendar.valuationDate);
    if (this.laterRows)
      this.table.argument.note("Passed over", `${counted(this.laterRows, "row")} paid after ${date}.`);
  }

  /** With a time of day, nearly every cell is new, but its date is not. */
  private dates(header: string, readHere: () => number): ScatteredMeanings<number> {
    const byDate = new Map<Cell, number>();
    return new ScatteredMeanings(this.cursor, this.table.columns.get(header) ?? 0, (cell) => {
      const date = typeof cell === "string" ? cell.replace(TIME_OF_DAY, "") : cell;
      const day = byDate.get(date) ?? readHere() | 0;
      if (byDate.size < MOST_DAYS) byDate.set(date, day);
      return day;
    });
  }

  private amountHere(): number {
    const { amount } = this;
    this.cursor.plainNumbers(this.amountColumn, amount);
    if (Math.abs(amount[0]) <= LARGEST_AMOUNT && !this.table.suffixes.size) return amount[0];
    const row = this.row();
    return isBlankOrZero(row.cell("Amount")) ? 0 : toNumber(row.cell("Amount"), AMOUNT, row.place("Amount"));
  }

  private accidentHere(): number {
    const { calendar } = this;
    const { first } = this.daysHere("Accident date", (date) => calendar.originsBack(date), "origin");
    const back = calendar.originsBack(first);
    if (back >= 0 && calendar.agesOf(back) > LARGEST_TRIANGLE)
      this.row().refuse(
        `an accident on ${isoDate(first)} gives more than ${LARGEST_TRIANGLE} ages. Correct it, or use longer periods.`,
      );
    this.originsBack[calendar.valuationDate - first] = back;
    return first;
  }

  private paymentHere(): number {
    const { calendar } = this;
    const { last } = this.daysHere("Payment date", (date) => calendar.stepsBack(date), "step of development");
    this.stepsBack[calendar.valuationDate - last] = calendar.stepsBack(last);
    return last;
  }

  private daysHere(header: string, backOf: (date: number) => number, period: string): Days {
    const row = this.row();
    const cell = row.cell(header);
    if (!row.has(header) || cell === "0") row.refuse("the date is missing.", header);
    const days = toDays({ cell, place: row.place(header) }, this.calendar.valuationDate);
    if (backOf(days.first) >= 0 && backOf(days.first) !== backOf(days.last))
      row.refuse(`${show(cell)} falls in more than one ${period}. Give the date, or a shorter period.`, header);
    return days;
  }

  private refuseMixture(seen: Map<string, string>): void {
    for (const { header, labels } of this.dividers) {
      const label = labels.here();
      const first = seen.get(header);
      if (label === first) continue;
      if (first !== undefined)
        this.row().refuse(
          `${show(label || null)} stands among rows with ${show(first || null)}. A triangle takes one ${header}: filter the rows, or start the header with # if all belong together.`,
          header,
        );
      seen.set(header, label);
    }
  }

  private row(): Row<string> {
    return new LooseRow(this.table, this.cursor.at, this.cursor.cells());
  }
}

function refuseCumulativeList(argument: Argument): void {
  const header = findHeader(argument.grid, TRANSACTIONS).texts.find(
    (text) => !isNote(text) && /(^|[^a-z])cum/i.test(text),
  );
  if (header) argument.refuse(`${show(header)} looks cumulative. Give each payment on its own, or give the triangle.`);
}

/** A range of one triangle's payments. The list of those counted is made only where workings are wanted. */
export function readTransactions(
  argument: Argument,
  calendar: TriangleCalendar,
): { paid: PaidClaims; payments: CountedPayment[] } {
  const payments: CountedPayment[] = [];
  const keep = argument.call.record && ((payment: CountedPayment) => void payments.push(payment));
  const cursor = new GridCursor(argument.grid);
  const reader = new TransactionsReader(argument, cursor, calendar, { keep });
  const read = { paid: new PaidClaims(calendar), labels: new Map<string, string>() };
  while (cursor.next()) if (cursor.at > reader.table.headerRow) reader.addTo(read);
  reader.noteLaterRows();
  if (read.paid.isEmpty)
    argument.refuse(`it has no amounts paid by valuation_date, ${isoDate(calendar.valuationDate)}.`);
  argument.call.record?.(() => paymentsAsRead(reader.table, payments));
  return { paid: read.paid, payments };
}

function paymentsAsRead({ argument, columns }: Table<string>, payments: readonly CountedPayment[]): Block {
  const cells = payments.map(({ row, amount }) => argument.origin(row, columns.get("Amount") ?? 0, amount));
  return {
    title: `${argument.name}: those that count`,
    steps: [
      { ...argument.input(pluck(payments, "accident"), [], "accident", "Accident date"), date: true },
      { ...argument.input(pluck(payments, "paid"), [], "paid", "Payment date"), date: true },
      argument.input(pluck(payments, "amount"), cells, "amount", "Amount"),
    ],
  };
}
