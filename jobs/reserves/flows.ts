// The claims of each group as the close takes them: last period's projection, this period's payments, and the new projection.
import type { Argument } from "../../src/cells/argument";
import { namedMonthOrQuarter } from "../../src/cells/calendarPeriod";
import { AMOUNT } from "../../src/cells/quantities";
import type { Row } from "../../src/cells/tables/row";
import { Table } from "../../src/cells/tables/table";
import { isGiven } from "../../src/claims/assumptionsInput";
import { groupBy } from "../../src/core/arrays";
import { firstDayOf } from "../../src/core/calendarPeriods";
import { isoDate } from "../../src/core/dates";
import type { Value } from "../../src/core/steps";
import { folded, listed, show } from "../../src/core/text";
import { OPENING_FLOWS } from "./columns";
import type { Valuation, ValuedSegment } from "./valuation";

const RUNS = ["opening", "new", "actual", "closing", "revised"];

/** Dates are text, as the view shows them. */
export interface Flow {
  group: string;
  run: string;
  type: string;
  date: string;
  paid: string;
  amount: number;
}

/** The closing rows of the flows at start, as this period's opening run. */
export function readOpeningFlows(argument: Argument, { start, segments, rejected }: Valuation): Flow[] {
  if (argument.isOmitted) return [];
  const byRun = groupBy(new Table(argument, OPENING_FLOWS).rows, (row) => {
    const run = folded(row.text("Run")).replace("actuals", "actual").replace("new business", "new");
    return RUNS.includes(run) ? run : row.refuse(`${show(row.cell("Run"))} is not known. Use ${listed(RUNS)}.`, "Run");
  });
  const closing =
    byRun.get("closing") ?? argument.refuse("it has no closing rows. Give the flows of the run that ended at start.");
  const ended = byRun
    .get("actual")
    ?.map((row) => timeIn(row, "Paid"))
    .sort()
    .at(-1);
  if (ended && ended !== isoDate(start))
    argument.warn(`its actual rows are paid by ${ended}, but start is ${isoDate(start)}. Is it the previous run's?`);
  const heldBack = new Set(rejected.map(({ group }) => folded(group?.name ?? "")));
  const groups = new Map(segments.map(({ group }) => [folded(group), group]));
  const flows = closing
    .filter((row) => !heldBack.has(folded(row.text("Group"))))
    .map((row) => ({
      group: groups.get(folded(row.text("Group"))) ?? row.text("Group"),
      run: "opening",
      type: row.text("Type"),
      date: timeIn(row, "Date"),
      paid: timeIn(row, "Paid"),
      amount: row.optionalNumber("Amount", AMOUNT, 0),
    }));
  for (const group of new Set(flows.map(({ group }) => group)))
    if (!groups.has(folded(group)))
      argument.warn(`the group ${show(group)} has no segment now, and so only opening rows.`);
  return flows;
}

/** Rows that the user added may name a month or a quarter, or leave one date to the close. */
function timeIn(row: Row<string>, header: string): string {
  if (!isGiven(row, header)) return "";
  return namedMonthOrQuarter(row.cell(header), 0) ? row.text(header) : isoDate(row.date(header));
}

export function flowRows({ segments, end }: Valuation, opening: readonly Flow[]): Value[][] {
  const ownFlows = [...groupBy(segments, ({ group }) => group)].flatMap(([group, own]) => {
    const actual = added(own.flatMap((segment) => actualFlows(segment, end)));
    const closing = added(own.flatMap(closingFlows));
    // A row of 0 tells the close that the run is there, and is empty.
    const nothing = { group, type: "Claims", date: isoDate(end), paid: isoDate(end), amount: 0 };
    return [
      ...(actual.length ? actual : [{ ...nothing, run: "actual" }]),
      ...(closing.length ? closing : [{ ...nothing, run: "closing" }]),
    ];
  });
  return [...added(opening), ...ownFlows].map((flow) => [
    flow.group,
    flow.run,
    flow.type,
    flow.date,
    flow.paid,
    flow.amount,
  ]);
}

function originDates({ risk }: ValuedSegment): string[] {
  return risk.projection.triangle.origins.map((origin) => isoDate(firstDayOf(origin)));
}

function actualFlows(segment: ValuedSegment, end: number): Flow[] {
  const { group, paidInPeriod } = segment;
  const paid = isoDate(end);
  return originDates(segment).map((date, at) => ({
    group,
    run: "actual",
    type: "Claims",
    date,
    paid,
    amount: paidInPeriod[at],
  }));
}

function closingFlows(segment: ValuedSegment): Flow[] {
  const { origins, dates, assumptions } = segment.risk.projection;
  const paidOn = dates.map(({ date }) => isoDate(date));
  const shares = Object.entries({ Claims: 1, Expenses: assumptions.settings.expenses });
  return shares.flatMap(([type, share]) =>
    originDates(segment).flatMap((date, at) =>
      origins[at].payments.flatMap((amount, when) =>
        amount && share
          ? { group: segment.group, run: "closing", type, date, paid: paidOn[when], amount: amount * share }
          : [],
      ),
    ),
  );
}

/** Adds up like rows, and leaves out zeros. */
function added(flows: readonly Flow[]): Flow[] {
  const alike = groupBy(flows, ({ group, type, date, paid }) => [group, type, date, paid].join("\n"));
  return [...alike.values()]
    .map((own) => ({ ...own[0], amount: own.reduce((total, { amount }) => total + amount, 0) }))
    .filter(({ amount }) => amount !== 0);
}
