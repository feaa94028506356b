// When a run's cash flows fall, in years from the valuation date.
import type { Cell } from "../../cells/cell";
import { FIRST_YEAR } from "../../cells/periods";
import { TIME } from "../../cells/quantities";
import type { Row } from "../../cells/tables/row";
import type { Table } from "../../cells/tables/table";
import { refuse, toDate, toNumber } from "../../cells/values";
import type { Place } from "../../cells/values";
import { isoDate, toSerial } from "../../core/dates";
import { show } from "../../core/text";
import { CURVE_YEARS } from "../../curves/curve";
import { TIME_COLUMNS } from "./flowTypes";
import { PERIODS_A_YEAR } from "./flowTypes";
import type { TimeColumn } from "./flowTypes";

/** What a job knows, and a worksheet function does not. */
export interface Calendar {
  valuationDate: number;
  /** Where in a counted period its cash flows fall. */
  timing?: "end" | "middle";
}

export interface Timed {
  header: TimeColumn;
  /** The number under that header. */
  given: number;
  years: number;
}

const DAYS_A_YEAR = 365;

export class RunTimes {
  private readonly columns: { header: TimeColumn; known: Map<Cell, Timed> }[];

  constructor(
    private readonly table: Table<string>,
    private readonly calendar?: Calendar,
  ) {
    this.columns = TIME_COLUMNS.filter((header) => table.has(header)).map((header) => ({ header, known: new Map() }));
  }

  /** Undefined for a present value. */
  of(row: Row<string>): Timed | undefined {
    let found: Timed | undefined;
    for (const { header, known } of this.columns) {
      const cell = row.cell(header);
      if (header === "Date" ? !row.has(header) : row.isEmpty(header)) continue;
      let timed = known.get(cell);
      if (!timed) known.set(cell, (timed = this.read(header, cell, row.place(header))));
      if (found?.given && timed.given)
        row.refuse(`it has both ${found.header} and ${header}. Give one, or start the other's header with #.`);
      if (!found?.given) found = timed;
    }
    return found;
  }

  read(header: TimeColumn, cell: Cell, place: Place): Timed {
    if (header === "Date") {
      const date = toDate(cell, place);
      return { header, given: date, years: this.yearsTo(date, isoDate(date), place) };
    }
    const given = toNumber(cell, header === "Time" ? { ...TIME, max: CURVE_YEARS } : { min: 0 }, place);
    if (header === "Time") return { header, given, years: given };
    if (!Number.isInteger(given))
      refuse(
        place,
        `${show(given)} is not a whole number. ${header} counts periods; a column Time takes any time in years.`,
      );
    const isCalendarYear = header === "Year" && given >= FIRST_YEAR;
    return { header, given, years: isCalendarYear ? this.yearEnd(given, place) : this.counted(header, given, place) };
  }

  private counted(header: keyof typeof PERIODS_A_YEAR, count: number, place: Place): number {
    if (count > CURVE_YEARS * PERIODS_A_YEAR[header])
      refuse(place, `${show(count)} lies over ${CURVE_YEARS} years ahead. Count periods from the valuation date.`);
    if (count === 0) return 0;
    const timing = this.calendar ? this.calendar.timing : "end";
    if (!timing)
      refuse(place, "it counts periods, so the setting Timing is needed: do cash flows fall at their end, or middle?");
    return (timing === "middle" ? count - 0.5 : count) / PERIODS_A_YEAR[header];
  }

  private yearEnd(year: number, place: Place): number {
    if (this.calendar?.timing === "middle")
      this.table.argument.note(
        "Assumed",
        "a calendar year's cash flows fall on 31 December. Timing moves only counted periods.",
      );
    return this.yearsTo(toSerial({ year, month: 12, day: 31 }), String(year), place);
  }

  private yearsTo(date: number, shown: string, place: Place): number {
    if (!this.calendar)
      refuse(
        place,
        `${shown} needs a valuation date, which this function does not have. Give Time in years, or count periods from 0.`,
      );
    const { valuationDate } = this.calendar;
    const years = (date - valuationDate) / DAYS_A_YEAR;
    if (years < 0) refuse(place, `${shown} is before the valuation date, ${isoDate(valuationDate)}.`);
    if (!(years <= CURVE_YEARS)) refuse(place, `${shown} lies over ${CURVE_YEARS} years ahead.`);
    return years;
  }
}
