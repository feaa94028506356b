// Selections, exclusions and priors. Each reader takes rows, so that a job can hand it one segment's.
import type { Argument } from "../cells/argument";
import { isBlankOrZero } from "../cells/cell";
import { AMOUNT } from "../cells/quantities";
import type { Quantity } from "../cells/quantities";
import { Series } from "../cells/series";
import { findHeader, hasHeaders } from "../cells/tables/headers";
import { namingOf } from "../cells/tables/layout";
import type { TableLayout } from "../cells/tables/layout";
import type { Row } from "../cells/tables/row";
import { Table } from "../cells/tables/table";
import { refuse, toChoice, toNumber } from "../cells/values";
import { isoDate } from "../core/dates";
import type { Step } from "../core/steps";
import { camelCase, counted, show } from "../core/text";
import { METHOD_WORDS, SELECTIONS } from "./assumptionColumns";
import type { Assumptions, Method, Prior } from "./assumptions";
import { toAgeOf, toDays, toOriginOf } from "./triangle/axesInput";
import type { Label } from "./triangle/axesInput";
import { ageNames, dateAtAge, originNames } from "./triangle/triangle";
import type { Triangle } from "./triangle/triangle";

type Rows = readonly Row<string>[];

const FACTOR: Quantity = { min: 0, max: 1e9 };
const PRIOR_AMOUNTS: Record<string, Quantity> = {
  Premium: AMOUNT,
  "Loss ratio": { min: 0, max: 5, fraction: true },
  Ultimate: AMOUNT,
};

/** None, if the table is left out or is only its header. */
export function optionalRows(argument: Argument, layout: TableLayout<string>): Rows {
  if (argument.isOmitted) return [];
  const { row, texts } = findHeader(argument.grid, layout);
  const isHeader = texts.every((text) => !text || namingOf(text, layout));
  if (isHeader && argument.grid.slice(row + 1).every((cells) => cells.every(isBlankOrZero))) return [];
  return new Table(argument, layout).rows;
}

/** Whether a cell holds more than a blank or 0, which a file has as text. */
export function isGiven(row: Row<string>, header: string): boolean {
  return row.has(header) && !/^0([.,]0*)?$/.test(String(row.cell(header)));
}

function labelIn(row: Row<string>, header: string): Label {
  return { cell: row.cell(header), place: row.place(header) };
}

function amountIn(row: Row<string> | undefined, header: string, quantity: Quantity): number {
  return row?.has(header) ? toNumber(row.cell(header), quantity, row.place(header)) : 0;
}

/** A column of the workings, from the table's row for each age or origin. */
function inputOf(
  table: Table<string>,
  header: string,
  rows: readonly (Row<string> | undefined)[],
  values: number[],
): Step {
  const { argument, columns } = table;
  const cells = rows.map((row, at) =>
    row && values[at] ? argument.origin(row.at, columns.get(header) ?? 0, values[at]) : undefined,
  );
  const shown = values.map((value) => value || "");
  return argument.input(shown, cells, camelCase(header), header);
}

/** The row, if any, for each of `count` ages or origins. */
function rowsByPlace(
  rows: Rows,
  header: string,
  count: number,
  placeOf: (label: Label) => number,
): (Row<string> | undefined)[] {
  const byPlace = new Array<Row<string> | undefined>(count).fill(undefined);
  for (const row of rows) {
    const at = placeOf(labelIn(row, header));
    if (byPlace[at]) row.refuse(`${show(row.cell(header))} stands twice.`, header);
    byPlace[at] = row;
  }
  return byPlace;
}

/** A table, or a series with a cell for each age. The workings know them as `selections.factor`. */
export function readSelections(argument: Argument, triangle: Triangle): Assumptions["selections"] {
  if (argument.isOmitted) return [];
  if (hasHeaders(argument, SELECTIONS) || Math.min(argument.rows, argument.columns) > 1)
    return selectionsIn(optionalRows(argument, SELECTIONS), triangle);
  const series = Series.of(argument);
  const { ages } = triangle;
  const given = series.values(FACTOR);
  const spare = given.findIndex((factor, at) => at >= ages.length && factor !== 0);
  if (spare >= 0)
    refuse(
      series.place(spare),
      `${show(given[spare])} has no age, since the triangle has ${counted(ages.length, "age")}.`,
    );
  const factors = ages.map((_, at) => given[at] ?? 0);
  argument.call.record?.(() => {
    const step = series.input(factors, { part: "factor", label: "Factor" });
    const origins = step.origins?.map((cell, at) => (factors[at] ? cell : undefined));
    return { title: argument.name, steps: [{ ...step, origins }], rowLabels: ageNames(triangle) };
  });
  return factors.map((factor) => factor || undefined);
}

export function selectionsIn(rows: Rows, triangle: Triangle): Assumptions["selections"] {
  const selecting = rows.filter((row) => isGiven(row, "Factor"));
  if (!selecting.length) return [];
  const byAge = rowsByPlace(selecting, "Age", triangle.ages.length, (label) => toAgeOf(triangle, label));
  const factors = byAge.map((row) => amountIn(row, "Factor", FACTOR));
  const { table } = rows[0];
  table.argument.call.record?.(() => ({
    title: table.argument.name,
    steps: [inputOf(table, "Factor", byAge, factors)],
    rowLabels: ageNames(triangle),
  }));
  return factors.map((factor) => factor || undefined);
}

/** A row excludes the links that match all that it gives. A link has the age of its first cell, and the date of its second. */
export function exclusionsIn(rows: Rows, triangle: Triangle): Assumptions["exclusions"] {
  const { origins, ages, cumulative, valuationDate } = triangle;
  const excluded = origins.map(() => new Set<number>());
  for (const row of rows) {
    const origin = isGiven(row, "Origin") ? toOriginOf(triangle, labelIn(row, "Origin")) : undefined;
    const age = isGiven(row, "Age") ? toAgeOf(triangle, labelIn(row, "Age")) : undefined;
    const days = isGiven(row, "Date") ? toDays(labelIn(row, "Date"), valuationDate) : undefined;
    const terms = [
      ...(origin === undefined ? [] : [`origin ${originNames(triangle)[origin]}`]),
      ...(age === undefined ? [] : [`age ${ages[age]}`]),
      ...(days === undefined ? [] : [`date ${isoDate(days.last)}`]),
    ].join(", ");
    if (!terms) row.refuse("give the Origin, Age or Date of the links to leave out.");
    let matches = 0;
    for (const own of origin === undefined ? origins.keys() : [origin]) {
      for (const at of age === undefined ? ages.keys() : [age]) {
        if (at + 1 >= cumulative[own].length) break;
        const date = dateAtAge(ages[at + 1], origins[own]);
        if (days && (date < days.first || date > days.last)) continue;
        excluded[own].add(at);
        matches++;
      }
    }
    if (!matches) row.refuse(`no link has ${terms}. A link has the age of its first cell, and the date of its second.`);
    row.table.argument.note("Read as", `${counted(matches, "link")} left out, for ${terms}.`);
  }
  return excluded;
}

/** The workings know them as `origins.premium`, `origins.lossRatio` and `origins.ultimate`. */
export function priorsIn(rows: Rows, triangle: Triangle): Prior[] {
  const byOrigin = rowsByPlace(rows, "Origin", triangle.origins.length, (label) => toOriginOf(triangle, label));
  const columns = Object.entries(PRIOR_AMOUNTS).map(([header, quantity]) => ({
    header,
    values: byOrigin.map((row) => amountIn(row, header, quantity)),
  }));
  const table = rows.at(0)?.table;
  table?.argument.call.record?.(() => ({
    title: table.argument.name,
    steps: columns.map(({ header, values }) => inputOf(table, header, byOrigin, values)),
    rowLabels: originNames(triangle),
  }));
  return byOrigin.map((row, at) => {
    const [premium, lossRatio, ultimate] = columns.map(({ values }) => values[at]);
    const amounts = { premium, lossRatio, ultimate };
    return { ...amounts, method: row ? methodOf(row, amounts) : "chain ladder" };
  });
}

function methodOf(row: Row<string>, { premium, lossRatio, ultimate }: Omit<Prior, "method">): Method {
  const named = isGiven(row, "Method") ? toChoice(row.cell("Method"), METHOD_WORDS, row.place("Method")) : undefined;
  if (ultimate !== 0) return "given";
  const method = named ?? (lossRatio ? "BF" : "chain ladder");
  if (method === "given") row.refuse("the method given needs an Ultimate other than 0.");
  if (method !== "chain ladder" && premium <= 0) row.refuse(`${method} needs a positive Premium.`);
  if (method === "BF" && !lossRatio) row.refuse("BF needs a Loss ratio.");
  return method;
}
