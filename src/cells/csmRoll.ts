// The series of a CSM roll-forward, which must agree on the number of periods.
import { plain, show } from "../core/text";
import { CSM_COLUMNS } from "../ifrs17/csmRoll";
import type { CoverageUnits, CsmRollInput, Model } from "../ifrs17/csmRoll";
import type { Argument } from "./argument";
import { isBlankOrZero, isHeading } from "./cell";
import { AMOUNT, NOT_NEGATIVE, RATE } from "./quantities";
import { commonLength, firstRowOfNumbers, Series } from "./series";
import { refuse } from "./values";
import type { Choices } from "./values";

export const MODELS: Choices<Model> = {
  general: ["GMM", "BBA", "general model"],
  vfa: ["variable fee", "variable fee approach"],
  reinsurance: ["reinsurance held"],
};

const PERIOD_HEADER = /^(period|year|quarter|month|time|date|t)$/;
const RESULT_HEADERS = ["Period", ...Object.keys(CSM_COLUMNS)].map(plain);

export interface CsmSeries extends Pick<CsmRollInput, "rates" | "units" | "changes"> {
  /** The headers of a table of changes, as the result shows them. */
  causes: string[];
}

export function readCsmSeries(rate: Argument, coverageUnits: Argument, changes: Argument, model: Model): CsmSeries {
  const [provided, remaining] = unitColumns(coverageUnits);
  const rates = model === "vfa" || rate.isOneCell ? undefined : Series.of(rate);
  const causes = changeColumns(changes);
  const lastChange = Math.max(0, ...causes.map(({ series }) => lastNotZero(series)));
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

/** A series, or two columns: provided and remaining. Headers may say otherwise. */
function unitColumns(argument: Argument): [provided: Series, remaining?: Series] {
  if (argument.columns !== 2 || (argument.rows === 1 && isHeading(argument.cell(0, 0)))) return [Series.of(argument)];
  const firstRow = firstRowOfNumbers(argument);
  const [left, right] = [0, 1].map((column) => Series.column(argument, column, firstRow));
  const [leftHeader, rightHeader] = [left, right].map(({ heading }) => plain(String(heading ?? "")));
  if (PERIOD_HEADER.test(leftHeader)) return [right];
  return /remaining|future/.test(leftHeader) && !/remaining|future/.test(rightHeader) ? [right, left] : [left, right];
}

function readUnits(provided: Series, remaining: Series | undefined, periods: number): CoverageUnits {
  if (!remaining) return { provided: provided.numbers(NOT_NEGATIVE, periods) };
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
function changeColumns(argument: Argument): Cause[] {
  if (argument.isOneCell && argument.isOmitted) return [];
  if (argument.rows === 1 || argument.columns === 1) return [{ series: Series.of(argument) }];
  const firstRow = firstRowOfNumbers(argument);
  if (!firstRow) argument.refuse("give one row or one column, or a table with a header for each cause of change.");
  const causes: Required<Cause>[] = [];
  for (let column = 0; column < argument.columns; column++) {
    const series = Series.column(argument, column, firstRow);
    const header = isBlankOrZero(series.heading) ? "" : String(series.heading).trim();
    if (PERIOD_HEADER.test(plain(header))) refuseGaps(series);
    else if (/^(total|sum)/.test(plain(header)))
      refuse(series.place(-1), `${show(header)} would count the other columns twice. Leave it out.`);
    else if (header)
      causes.push({ name: RESULT_HEADERS.includes(plain(header)) ? `${header} (change)` : header, series });
    else if (lastNotZero(series)) refuse(series.place(-1), "this column has amounts but no header.");
  }
  const twice = causes.find(({ name }, at) => causes.findIndex((other) => plain(other.name) === plain(name)) < at);
  if (twice) refuse(twice.series.place(-1), `the header ${show(twice.name)} stands twice.`);
  return causes;
}

/** Rows are taken in order, so a column of periods must not say otherwise. Years, dates and labels are left alone. */
function refuseGaps(periods: Series): void {
  for (let at = 0; at < periods.filled; at++) {
    const [cell, first] = [periods.cell(at), periods.cell(0)];
    if (typeof cell !== "number" || typeof first !== "number" || cell > 3000 || (at > 0 && cell === 0)) continue;
    const expected = at + (first > 1900 ? first : 1);
    if (cell !== expected)
      refuse(periods.place(at), `${cell} stands where ${expected} should: give a row for each period, in order.`);
  }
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

function lastNotZero(series: Series): number {
  let length = series.filled;
  while (length > 0 && isBlankOrZero(series.cell(length - 1))) length--;
  return length;
}
