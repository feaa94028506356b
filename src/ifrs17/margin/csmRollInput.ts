// The series of a CSM roll-forward, which must agree on the number of periods.
import type { Argument } from "../../cells/argument";
import { isBlank, isBlankOrZero, isHeading } from "../../cells/cell";
import { FIRST_YEAR, firstOfPeriods, labelsPeriods } from "../../cells/periods";
import type { Period } from "../../cells/periods";
import { AMOUNT, NOT_NEGATIVE, RATE } from "../../cells/quantities";
import { commonLength, firstRowOfNumbers, isBelowCorner, Series } from "../../cells/series";
import { isNote } from "../../cells/tables/layout";
import { refuse } from "../../cells/values";
import type { Choices } from "../../cells/values";
import { oneTo } from "../../core/arrays";
import { plain, show } from "../../core/text";
import { CSM_COLUMNS } from "./csmRoll";
import type { CoverageUnits, CsmRollInput, Model } from "./csmRoll";

export const MODELS: Choices<Model> = {
  general: ["GMM", "BBA", "general model"],
  vfa: ["variable fee", "variable fee approach"],
  reinsurance: ["reinsurance held"],
};

const REMAINING = /remaining|future|later|outstanding|\bleft\b|to be|to come/i;
const TOTAL =
  /^((grand|sub)[- ]?)?totals?( (of )?changes?)?$|^(sum|net|gesamt(summe)?|summe|somme|somma|suma|totale|totaal)$/i;
/** What pandas and R call a column that has no header. */
const UNNAMED = /^(Unnamed: |\.\.\.)\d+$/;
const RESULT_HEADERS = ["Period", ...Object.keys(CSM_COLUMNS)].map(plain);

interface CsmSeries extends Pick<CsmRollInput, "rates" | "units" | "changes"> {
  /** The headers of a table of changes, as the result shows them. */
  causes: string[];
}

export function readCsmSeries(rate: Argument, coverageUnits: Argument, changes: Argument, model: Model): CsmSeries {
  const { provided, remaining, start } = unitColumns(coverageUnits);
  const rates = model === "vfa" || rate.isOneCell ? undefined : beside(provided, Series.of(rate));
  const causes = changeColumns(changes, provided, start);
  const lastChange = Math.max(0, ...causes.map(({ series }) => series.lastNotZero()));
  const together = [provided, remaining, rates].filter((series) => series !== undefined);
  const periods = Math.max(commonLength(...together), Math.min(lastChange, provided.cells));
  if (!provided.filled) coverageUnits.refuse("it is empty.");
  if (lastChange > periods)
    changes.refuse(`there is a change in period ${lastChange}, but coverage_units ends at period ${periods}.`);
  return {
    rates: rates?.numbers(RATE, periods) ?? new Array<number>(periods).fill(model === "vfa" ? 0 : rate.number(RATE)),
    units: readUnits(provided, remaining, periods),
    changes: readChanges(changes, causes, periods),
    causes: causes.flatMap(({ name }) => name ?? []),
  };
}

/** Without the empty cell that stands beside the heading of the units. */
function beside(units: Series, series: Series): Series {
  return isBelowCorner(series, units) && isBlankOrZero(series.cell(0)) ? series.rest() : series;
}

/** A series, or two columns: provided and remaining. Headers may say otherwise, and add a column of periods. */
function unitColumns(argument: Argument): { provided: Series; remaining?: Series; start?: Period } {
  const firstRow = firstRowOfNumbers(argument);
  const isTable = argument.rows > 1 && argument.columns === 3 && firstRow > 0;
  if (!isTable && (argument.columns !== 2 || (argument.rows === 1 && isHeading(argument.cell(0, 0)))))
    return { provided: Series.of(argument) };
  const all = oneTo(argument.columns).map((column) => Series.column(argument, column - 1, firstRow));
  const periods = firstRow && labelsPeriods(all[0]) ? all.shift() : undefined;
  const isRemaining = (series?: Series): boolean => REMAINING.test(String(series?.heading));
  const isProvided = ({ heading }: Series): boolean => /units|provided/i.test(String(heading));
  const [provided, remaining] = isRemaining(all[0]) && !isRemaining(all[1]) ? all.toReversed() : all;
  if (
    all.length > 2 ||
    isRemaining(provided) ||
    (remaining && !isRemaining(remaining) && isProvided(remaining) && !isProvided(provided))
  ) {
    argument.refuse("give the units alone, or head the columns Period, Provided and Remaining.");
  }
  // A second column with nothing in it is a selection that is too wide, not the end of all cover in each period.
  const isEmpty = remaining && provided.lastNotZero() > 1 && !remaining.lastNotZero();
  return { provided, remaining: isEmpty ? undefined : remaining, start: periods && firstOfPeriods(periods) };
}

function readUnits(provided: Series, remaining: Series | undefined, periods: number): CoverageUnits {
  if (!remaining) return { provided: provided.numbers(NOT_NEGATIVE, periods) };
  const lastCovered = provided.lastNotZero();
  const gap = oneTo(periods - 1).find((period) => isBlank(remaining.cell(period - 1)) && period < lastCovered);
  if (gap) refuse(remaining.place(gap - 1), "the remaining units are needed, but it is empty.");
  const units = {
    provided: provided.values(NOT_NEGATIVE, periods),
    remaining: remaining.values(NOT_NEGATIVE, periods),
  };
  provided.argument.call.record?.(() => ({
    title: "coverage_units",
    steps: [
      provided.input(units.provided, { part: "provided", label: "Provided" }),
      remaining.input(units.remaining, { part: "remaining", label: "Remaining" }),
    ],
  }));
  return units;
}

interface Cause {
  name?: string;
  series: Series;
}

/** One series without a name, or the named columns of a table. */
function changeColumns(argument: Argument, units: Series, start?: Period): Cause[] {
  if (argument.isOneCell && argument.isOmitted) return [];
  if (argument.rows === 1 || argument.columns === 1) return [{ series: beside(units, Series.of(argument)) }];
  const firstRow = firstRowOfNumbers(argument);
  if (!firstRow) argument.refuse("give one row or one column, or a table with a header for each cause of change.");
  const causes: Required<Cause>[] = [];
  for (let column = 0; column < argument.columns; column++) {
    const series = Series.column(argument, column, firstRow);
    const header = isBlankOrZero(series.heading) ? "" : String(series.heading).trim();
    if (isNote(header)) argument.note("Passed over", `${header}.`);
    else if (labelsPeriods(series)) refuseOtherStart(series, start);
    else if (TOTAL.test(header))
      refuse(series.place(-1), `${show(header)} would count the other columns twice. Leave it out.`);
    else if (header && !UNNAMED.test(header))
      causes.push({ name: RESULT_HEADERS.includes(plain(header)) ? `${header} (change)` : header, series });
    else if (series.lastNotZero()) refuse(series.place(-1), "this column has amounts but no header.");
  }
  const twice = causes.find(({ name }, at) => causes.findIndex((other) => plain(other.name) === plain(name)) < at);
  if (twice) refuse(twice.series.place(-1), `the header ${show(twice.name)} stands twice.`);
  return causes;
}

/** Rows are taken in order from the first period. */
function refuseOtherStart(periods: Series, start: Period | undefined): void {
  const first = firstOfPeriods(periods);
  const expected = start ?? (first?.unit === "count" && first.rank < FIRST_YEAR ? { ...first, rank: 1 } : first);
  if (!first || first.unit !== expected?.unit || first.rank === expected.rank) return;
  refuse(
    periods.place(0),
    `${show(periods.cell(0))} stands where the first period should: give a row for each period, in order.`,
  );
}

function readChanges(argument: Argument, causes: readonly Cause[], periods: number): number[][] {
  if (causes[0]?.name === undefined) return causes.map(({ series }) => series.numbers(AMOUNT, periods));
  const amounts = causes.map(({ series }) => series.values(AMOUNT, periods));
  argument.call.record?.(() => ({
    title: "changes",
    steps: causes.map(({ name, series }, at) => series.input(amounts[at], { part: `cause${at + 1}`, label: name })),
  }));
  return amounts;
}
