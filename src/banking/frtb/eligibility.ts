import { largest } from "../../core/arrays";
import { addMonths } from "../../core/dates";
import { ascending, countUpTo } from "../../core/statistics";
import { column } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { ELIGIBILITY } from "./parameters";
import type { Rules } from "./parameters";

/** The risk factor eligibility test. Each array has a value for each date given, in their order. */
interface Eligibility {
  rules: Rules;
  /** The day before the year that is tested. */
  start: number;
  /** 1 for the first price of a day within the year. */
  counts: number[];
  /** Prices in the 90 days after the date; the whole count where those days pass the year's end. */
  following: number[];
  /** Days to the next price; 0 for the last, and for a date that does not count. */
  gaps: number[];
  /** 1 where the next price is over a month away. */
  late: number[];
  observations: number;
  atStart: number;
  fewest: number;
  longestGap: number;
  modellable: "yes" | "no";
}

/** Dates are serial numbers. The year ends on `end`, and only periods that lie wholly within it are tested. */
export function eligibility(dates: readonly number[], end: number, rules: Rules): Eligibility {
  const start = addMonths(end, -12);
  const seen = new Set<number>();
  const counts = dates.map((date) =>
    Number(date > start && date <= end && !seen.has(date) && seen.add(date).has(date)),
  );
  const days = ascending(seen);
  const { yearly, period, inPeriod, ample } = ELIGIBILITY[2019];
  const after = (date: number): number => countUpTo(days, date + period.value) - countUpTo(days, date);
  // A period holds the fewest prices when it starts with the year, or on the day after a price.
  const following = dates.map((date, at) => (counts[at] && date + period.value <= end ? after(date) : days.length));
  const gaps = dates.map((date, at) => (counts[at] ? (days[countUpTo(days, date)] ?? date) - date : 0));
  const late = dates.map((date, at) =>
    Number(gaps[at] > 0 && date + gaps[at] > addMonths(date, ELIGIBILITY[2016].months.value)),
  );
  const atStart = after(start);
  const fewest = following.reduce((least, count) => Math.min(least, count), atStart);
  const passes =
    rules === "2019"
      ? (days.length >= yearly.value && fewest >= inPeriod.value) || days.length >= ample.value
      : days.length >= ELIGIBILITY[2016].yearly.value && !late.includes(1);
  return {
    rules,
    start,
    counts,
    following,
    gaps,
    late,
    fewest,
    observations: days.length,
    atStart,
    longestGap: largest(gaps),
    modellable: passes ? "yes" : "no",
  };
}

export function explainEligibility(w: Workings, test: Eligibility): void {
  const { period } = ELIGIBILITY[2019];
  const after = (date: string): string => `SUMPRODUCT(counts * (dates > ${date}) * (dates <= ${date} + period))`;
  w.parameters({ period, ...ELIGIBILITY[test.rules] });
  w.date("start", "The day before the year", "EDATE(as_of, -12)", test.start);
  const first = "IF(AND(dates[i] > start, dates[i] <= as_of, COUNTIF(dates[1:i], dates[i]) = 1), 1, 0)";
  const next = 'MINIFS(dates, dates, ">" & dates[i], counts, 1)';
  w.table("One price a day counts, within the year", [
    column("counts", "Counts", first, test.counts, "MAR31.13"),
    column(
      "following",
      "Prices in the period after it",
      `IF(AND(counts[i] = 1, dates[i] + period <= as_of), ${after("dates[i]")}, SUM(counts))`,
      test.following,
    ),
    column("gaps", "Days to the next price", `counts[i] * MAX(${next} - dates[i], 0)`, test.gaps),
    ...(test.rules === "2016"
      ? [column("late", "Too late", "IF(dates[i] + gaps[i] > EDATE(dates[i], months), 1, 0)", test.late)]
      : []),
  ]);
  w.step("observations", "Observations", "SUM(counts)", test.observations);
  w.step("atStart", "Prices in the year's first period", after("start"), test.atStart);
  w.step("fewest", "Fewest in 90 days", "MIN(atStart, following)", test.fewest);
  w.step("longestGap", "Longest gap", "MAX(gaps)", test.longestGap);
  const passes =
    test.rules === "2019"
      ? "OR(AND(observations >= yearly, fewest >= inPeriod), observations >= ample)"
      : "AND(observations >= yearly, SUM(late) = 0)";
  w.step(
    "modellable",
    "Modellable",
    `IF(${passes}, "yes", "no")`,
    test.modellable,
    ELIGIBILITY[test.rules].yearly.article,
  );
}
