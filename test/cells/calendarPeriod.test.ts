import { namedMonthOrQuarter, namedPeriod } from "../../src/cells/calendarPeriod";
import { firstDayOf, lastDayOf, periodLabel } from "../../src/core/calendarPeriods";
import { isoDate } from "../../src/core/dates";

const days = (period) => period && [firstDayOf(period), lastDayOf(period)].map(isoDate).join(" to ");

test.each([202402, "202402", "2024-02", "2024/2", "2024M02", "02/2024", "Feb-24", "February 2024", "févr. 2024"])(
  "%s is a month",
  (cell) => expect(days(namedMonthOrQuarter(cell, 2006))).toBe("2024-02-01 to 2024-02-29"),
);

test.each(["2026Q4", "2026-Q4", "Q4 2026", " q4/2026 "])("%s is a quarter", (cell) =>
  expect(days(namedMonthOrQuarter(cell))).toBe("2026-10-01 to 2026-12-31"),
);

test.each([2026, 46023, 202613, 20260131, "2026-01-31", "2026Q5", "2026.1", "Mar 31", "Total 2026", "", null])(
  "%s is neither",
  (cell) => expect(namedMonthOrQuarter(cell, 2006)).toBeUndefined(),
);

test("two digits stand for one of the hundred years given", () => {
  const labels = ["Jan-05", "Jan-06", "Jan-99"].map((cell) => periodLabel(namedMonthOrQuarter(cell, 2006)));
  expect(labels).toEqual(["2105-01", "2006-01", "2099-01"]);
  expect(namedMonthOrQuarter("Jan-26")).toBeUndefined();
});

test("a period's label names it again", () => {
  for (const label of [1900, 2199, "2026Q1", "2026Q3", "2026-12"]) expect(periodLabel(namedPeriod(label))).toBe(label);
});
