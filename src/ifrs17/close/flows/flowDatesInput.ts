// The day on which each amount of a row is incurred, and the day on which it is paid.
import { isBlankOrZero } from "../../../cells/cell";
import type { Cell } from "../../../cells/cell";
import { Meanings } from "../../../cells/tables/cursor";
import type { Cursor } from "../../../cells/tables/cursor";
import type { Row } from "../../../cells/tables/row";
import type { Table } from "../../../cells/tables/table";
import { firstDayOf, lastDayOf } from "../../../core/calendarPeriods";
import type { CalendarPeriod } from "../../../core/calendarPeriods";
import { addMonths, isoDate, monthOf, startOfMonth } from "../../../core/dates";
import { LIMITS } from "../../../core/limits";
import { reportingDate } from "../balancesInput";
import type { ContractBook, Group } from "../book";
import type { AmountColumn } from "./amountColumns";
import type { Run } from "./bases";
import { monthsAt } from "./datedCurve";
import { TYPES, UNITS } from "./flowTypes";
import { indexIn, isIndex, periodIn } from "./timesInput";
import type { Time } from "./timesInput";

const PREMIUMS = TYPES.indexOf("Premiums");
const ACQUISITION = TYPES.indexOf("Acquisition");

const isEmpty = (cell: Cell): boolean => isBlankOrZero(cell) || cell === "0" || cell === "NA";
const lastDay = (time: number | CalendarPeriod): number => (typeof time === "number" ? time : lastDayOf(time));
const firstDay = (time: number | CalendarPeriod): number => (typeof time === "number" ? time : firstDayOf(time));

export class FlowDates {
  /** Those of the amount that was last placed. */
  date = 0;
  paid = 0;
  private readonly dates: Meanings<Time>;
  private readonly payments: Meanings<Time>;
  private readonly valuations: Meanings<number>;
  private readonly horizon: number;
  /** The row whose cells were last read, and what they hold. */
  private at = -1;
  private rowDate: Time = 0;
  private rowPaid: Time = 0;
  private rowValuation = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly table: Table<string>,
    private readonly book: ContractBook,
    private readonly row: () => Row<string>,
  ) {
    const meanings = <Meaning>(header: string, read: (cell: Cell) => Meaning): Meanings<Meaning> =>
      new Meanings(cursor, table.columns.get(header), read);
    const timeOf = (header: string, cell: Cell): number | CalendarPeriod =>
      isEmpty(cell) ? 0 : (periodIn(cell, book.start) ?? row().date(header) | 0);
    this.dates = meanings("Date", (cell) => timeOf("Date", cell));
    this.payments = table.has("Period")
      ? meanings<Time>("Period", (cell) => indexIn(isEmpty(cell) ? 0 : cell) ?? timeOf("Period", cell))
      : meanings<Time>("Paid", (cell) => timeOf("Paid", cell));
    this.valuations = meanings("Valuation date", (cell) => lastDay(timeOf("Valuation date", cell)));
    this.horizon = addMonths(book.end, 12 * LIMITS.curveYears);
  }

  /** The one day of a row whose amounts are all paid as they are incurred, if it suits the run. Otherwise 0. */
  sameDay(run: Run): number {
    const date = this.dates.here();
    if (typeof date !== "number") return 0;
    const paid = this.payments.here() || date;
    return paid !== date || this.faultOf(run, date, date) ? 0 : date;
  }

  /** Whether a row like this one would be paid on its own Date, whatever that is. */
  isPaidWhenIncurred(): boolean {
    return this.payments.here() === 0;
  }

  /** Sets `date` and `paid` for one amount of the row. `type` is a place in `TYPES`. */
  place(group: Group, run: Run, type: number, { header, paid: inHeader }: AmountColumn): void {
    this.readRow();
    const payment = inHeader ?? (this.rowPaid || this.rowDate);
    const incurred = this.rowDate || (inHeader !== undefined || this.table.has("Period") ? payment : 0);
    if (type === PREMIUMS || type === ACQUISITION) {
      const time = this.onCalendar(payment, run, header);
      this.date = this.paid = group.premiumTiming === "advance" ? firstDay(time) : lastDay(time);
    } else if (type === UNITS || incurred === payment) {
      this.date = this.paid = lastDay(this.onCalendar(incurred, run, header));
    } else {
      const time = this.onCalendar(incurred, run, header);
      this.paid = lastDay(this.onCalendar(payment, run, header));
      this.date = firstDay(time) <= this.paid ? Math.min(lastDay(time), this.paid) : lastDay(time);
    }
    if (!this.date && this.rowPaid)
      this.row().refuse(
        "it has no Date, to say when it was incurred. If that is when it was Paid, give it in both.",
        header,
      );
    const fault = this.faultOf(run, this.date, this.paid);
    if (fault) this.row().refuse(fault, header);
  }

  /** The same for a time value or a present value, which is of one day only. */
  placeValue(group: Group, run: Run, { header, paid: inHeader }: AmountColumn): void {
    this.readRow();
    const day = run === "new" ? group.recognised : this.usualValuation(run);
    const time = inHeader ?? (this.rowPaid || this.rowDate);
    const isUndated = isIndex(time) ? time.index === 0 : !time;
    const given = isUndated ? day : lastDay(this.withoutIndex(time, run, header));
    if (monthsAt(given) !== monthsAt(day))
      this.row().refuse(
        `the ${run} run's time value or present value is that of ${isoDate(day)}, not of ${isoDate(given)}. Give that date, or none.`,
        header,
      );
    if (isUndated && run !== "new" && this.rowValuation && monthsAt(this.rowValuation) !== monthsAt(day))
      this.table.argument.warn(
        `a value with the Valuation date ${isoDate(this.rowValuation)} is taken, as it stands, for that of ${isoDate(day)}.`,
      );
    this.date = this.paid = day;
  }

  /** Read when the first amount needs them, since a row of zeros may have none. */
  private readRow(): void {
    if (this.at === this.cursor.at) return;
    this.rowDate = this.dates.here();
    this.rowPaid = this.payments.here();
    this.rowValuation = this.valuations.here();
    this.at = this.cursor.at;
  }

  /** A day, or a period that lies wholly on one side of each reporting date. */
  private onCalendar(time: Time, run: Run, header: string): number | CalendarPeriod {
    if (typeof time === "number") return time;
    const period = this.withoutIndex(time, run, header);
    const first = firstDay(period);
    const last = lastDay(period);
    const { start, end } = this.book;
    const within = first <= start && start < last ? start : end;
    if (first <= within && within < last)
      this.row().refuse(
        `its period, ${isoDate(first)} to ${isoDate(last)}, straddles the ${within === start ? "start" : "end"} of this close, ${isoDate(within)}. Give it in shorter steps, or with dates.`,
        header,
      );
    return period;
  }

  /** An index becomes the months that it stands for. */
  private withoutIndex(time: Time, run: Run, header: string): number | CalendarPeriod {
    if (!isIndex(time)) return time;
    const { months, first } = this.book.step ?? this.row().refuse("an index needs a step.", header);
    if (time.index < first)
      this.row().refuse(
        `it has an amount at index 0, or a blank Period, but the first step is 1. If your model's first step is 0, end step with "from 0".`,
        header,
      );
    const valued = reportingDate(this.rowValuation || this.usualValuation(run));
    const nextMonth = monthOf(valued) + 1;
    if (valued !== startOfMonth(nextMonth) - 1)
      this.row().refuse(
        `its index counts from ${isoDate(valued)}, which is not a month's end. Give a Valuation date that is, or give dates.`,
        header,
      );
    return { firstMonth: nextMonth + (time.index - first) * months, months };
  }

  private usualValuation(run: Run): number {
    return run === "closing" || run === "revised" ? this.book.end : this.book.start;
  }

  /** Why a flow cannot stand in its run, if it cannot. */
  private faultOf(run: Run, date: number, paid: number): string | undefined {
    const { start, end } = this.book;
    if (!date) return "it has no Date.";
    if (paid < date) return `it is Paid on ${isoDate(paid)}, before its Date of ${isoDate(date)}.`;
    if (paid > this.horizon) return `its date of ${isoDate(paid)} is more than ${LIMITS.curveYears} years away.`;
    if (run === "new")
      return date > start
        ? undefined
        : `the new run's Date must be after start, ${isoDate(start)}, not ${isoDate(date)}.`;
    const after = run === "opening" || run === "actual" ? start : end;
    if (paid <= after) return `the ${run} run holds what is paid after ${isoDate(after)}, not on ${isoDate(paid)}.`;
    if (run === "actual" && paid > end)
      return `the actual run holds what is paid by ${isoDate(end)}, not on ${isoDate(paid)}. What is unpaid belongs in the closing run.`;
    return undefined;
  }
}
