// The claims development table of IFRS 17, paragraph 130, reconciled to the carrying amount.
import { oneTo, pluck, sum } from "../../core/arrays";
import { firstDayOf } from "../../core/calendarPeriods";
import { fromSerial } from "../../core/dates";
import type { Value } from "../../core/steps";
import type { ClaimsRisk } from "../risk/risk";

export const YEARS_SHOWN = 10;

/** The line of each year's estimate so many years after its end. */
export const ESTIMATE_LINES = oneTo(YEARS_SHOWN).map((count) =>
  count === 1 ? "End of year" : `${count - 1} year${count > 2 ? "s" : ""} later`,
);
const BALANCE_LINES = ["Ultimate", "Paid", "Reserve"] as const;
const RECONCILING_LINES = ["Expenses", "Discounting", "Risk adjustment", "Other", "Carrying amount"] as const;
export const DEVELOPMENT_LINES = [...ESTIMATE_LINES, ...BALANCE_LINES, ...RECONCILING_LINES];

/** An ultimate as it was estimated at an earlier year-end. */
export interface PastEstimate {
  year: number;
  yearsLater: number;
  amount: number;
}

export interface DevelopmentInput {
  valuationDate: number;
  segments: readonly ClaimsRisk[];
  /** Of all the segments together. */
  riskAdjustment: number;
  /** Only those of earlier year-ends that the table shows. */
  estimates: readonly PastEstimate[];
  /** By default, the liability. */
  carryingAmount?: number;
}

export function yearsShown(valuationDate: number): number[] {
  return oneTo(YEARS_SHOWN).map((count) => fromSerial(valuationDate).year - YEARS_SHOWN + count);
}

export function originYears({ projection }: ClaimsRisk): number[] {
  return projection.triangle.origins.map((origin) => fromSerial(firstDayOf(origin)).year);
}

/** Whether the valuation is itself a year's estimate so many years later. */
export function isEstimatedNow(valuationDate: number, year: number, yearsLater: number): boolean {
  const valuation = fromSerial(valuationDate);
  return valuation.month === 12 && year + yearsLater === valuation.year;
}

/** With its header row: Line, Earlier, the ten years, Total. */
export function developmentTable(input: DevelopmentInput): Value[][] {
  const { valuationDate, segments, riskAdjustment, estimates } = input;
  const years = yearsShown(valuationDate);
  const origins = segments.flatMap((risk) => {
    const ownYears = originYears(risk);
    return risk.projection.origins.map(({ latest, reserve }, at) => ({ year: ownYears[at], latest, reserve }));
  });
  const columns = [
    origins.filter(({ year }) => year < years[0]),
    ...years.map((shown) => origins.filter(({ year }) => year === shown)),
    origins,
  ];
  const ultimates = columns.map((own) => sum(own.map(({ latest, reserve }) => latest + reserve)));
  const estimateOf = (year: number, yearsLater: number): Value =>
    isEstimatedNow(valuationDate, year, yearsLater)
      ? ultimates[years.indexOf(year) + 1]
      : (estimates.find((past) => past.year === year && past.yearsLater === yearsLater)?.amount ?? "");

  const total = (key: "reserve" | "expenses" | "presentValue"): number => sum(pluck(segments, key));
  const liability = total("presentValue") + riskAdjustment;
  const { carryingAmount = liability } = input;
  const reconciling = {
    Expenses: total("expenses"),
    Discounting: total("presentValue") - total("reserve") - total("expenses"),
    "Risk adjustment": riskAdjustment,
    Other: carryingAmount - liability,
    "Carrying amount": carryingAmount,
  };
  return [
    ["Line", "Earlier", ...years, "Total"],
    ...ESTIMATE_LINES.map((line, yearsLater) => [line, "", ...years.map((year) => estimateOf(year, yearsLater)), ""]),
    ["Ultimate", ...ultimates],
    ["Paid", ...columns.map((own) => 0 - sum(pluck(own, "latest")))],
    ["Reserve", ...columns.map((own) => sum(pluck(own, "reserve")))],
    ...RECONCILING_LINES.map((line) => [line, "", ...years.map(() => ""), reconciling[line]]),
  ];
}
