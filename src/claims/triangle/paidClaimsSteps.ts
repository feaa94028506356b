import { periodLabel } from "../../core/calendarPeriods";
import type { CalendarPeriod } from "../../core/calendarPeriods";
import { startOfMonth } from "../../core/dates";
import { column, constantColumn } from "../../core/steps";
import type { Value } from "../../core/steps";
import type { Workings } from "../../core/workings";
import type { TriangleCalendar } from "./paidClaims";
import { ageNames, ageOn, hasAmounts } from "./triangle";
import type { Triangle } from "./triangle";

/** A payment that was counted: the first day of its accident, and the last day of its payment. */
export interface CountedPayment {
  accident: number;
  paid: number;
  amount: number;
  /** In the range. */
  row: number;
}

type Cells = Omit<Triangle, "droppedAges">;

/** The result, by header. A latest that has returned to 0 is "nil", so that it is not taken for an empty cell. */
export function triangleColumns(triangle: Cells): [string, Value[]][] {
  const cellOf = (row: readonly number[], age: number): Value =>
    age === row.length - 1 && row[age] === 0 && hasAmounts(row) ? "nil" : (row[age] ?? "");
  return [
    ["Origin", triangle.origins.map(periodLabel)],
    ...ageNames(triangle).map((name, age): [string, Value[]] => [
      name,
      triangle.cumulative.map((row) => cellOf(row, age)),
    ]),
  ];
}

export function explainPaidClaims(
  w: Workings,
  calendar: TriangleCalendar,
  triangle: Cells,
  payments: readonly CountedPayment[],
): void {
  const { originMonths } = calendar;
  const originOf = ({ accident }: CountedPayment): CalendarPeriod => calendar.origin(calendar.originsBack(accident));
  w.fix("valuation_date", "transactions.accident", "transactions.paid");
  w.section("Each payment's origin and age");
  w.constant("originMonths", "Months in an origin", originMonths);
  const accident = "transactions.accident[i]";
  const start = `DATE(YEAR(${accident}), MONTH(${accident}) - MOD(MONTH(${accident}) - 1, originMonths), 1)`;
  const paid = "transactions.paid[i]";
  const starts = payments.map((payment) => startOfMonth(originOf(payment).firstMonth));
  w.table("Payments", [
    { ...column("start", "Start of its origin", start, starts), date: true },
    column(
      "age",
      "Age in months when paid",
      `12 * (YEAR(${paid}) - YEAR(start[i])) + MONTH(${paid}) - MONTH(start[i]) + 1`,
      payments.map((payment) => ageOn(payment.paid, originOf(payment))),
    ),
  ]);
  w.section("The triangle", "Each cell adds up what its origin had paid by that age.");
  const [[, labels], ...columns] = triangleColumns(triangle);
  const firstDays = triangle.origins.map(({ firstMonth }) => startOfMonth(firstMonth));
  w.table("Cumulative claims", [
    constantColumn("origin", "Origin", labels),
    { ...constantColumn("from", "First day", firstDays), date: true },
    ...columns.map(([name, values], at) => {
      const total = `ROUND(SUMPRODUCT((start = from[i]) * (age <= ${triangle.ages[at]}) * transactions.amount), 6)`;
      const formulaFor = (value: Value): string => (value === "nil" ? `IF(${total} = 0, "nil", ${total})` : total);
      return column(
        `paid${name}`,
        name,
        (row) => (values[row - 1] === "" ? '""' : formulaFor(values[row - 1])),
        values,
      );
    }),
  ]);
}
