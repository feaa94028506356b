// Where a table of flows keeps its amounts: under Amount, under each Type, or under each time of payment.
import { Argument } from "../../../cells/argument";
import type { Grid } from "../../../cells/cell";
import { dateOrderOf, isDateText } from "../../../cells/dateText";
import { findHeader } from "../../../cells/tables/headers";
import { namingOf } from "../../../cells/tables/layout";
import type { TableLayout } from "../../../cells/tables/layout";
import { Table } from "../../../cells/tables/table";
import { toDate } from "../../../cells/values";
import { show } from "../../../core/text";
import type { ContractBook } from "../book";
import { holdsAmount, refuseUnknownAmounts, STEP_COLUMNS, unknownColumns } from "../closeColumns";
import { ALL_TYPES, TYPES } from "./flowTypes";
import { indexIn, isCalendarTime, periodIn } from "./timesInput";
import type { Time } from "./timesInput";

export interface AmountColumn {
  header: string;
  column: number;
  /** A place in `ALL_TYPES`, unless the row's Type gives it. */
  type?: number;
  /** Unless the row gives it. */
  paid?: Time;
}

export function flowsTable(
  argument: Argument,
  usual: TableLayout<string>,
  book: ContractBook,
): { table: Table<string>; amounts: AmountColumn[] } {
  const grid = withIndexZero(argument.grid, usual);
  const { row: headerRow, texts } = findHeader(grid, usual);
  if (!book.step) refuseIndexes(argument, usual, texts, headerRow);
  const times = timesIn(argument, texts, book);
  const known = (usual.optional ?? []).filter((header) => book.step || !STEP_COLUMNS.includes(header));
  const layout = {
    ...usual,
    optional: [...known, ...times.keys()],
    summed: [...(usual.summed ?? []), ...times.keys()],
  };
  // The workings list flows in one form, whichever they came in, so the table itself records nothing.
  const { name, call, firstRow, usualMark, merged } = argument;
  const unrecorded = new Argument(name, grid, { ...call, record: undefined });
  const table = new Table(Object.assign(unrecorded, { firstRow, usualMark, merged }), layout);
  refuseUnknownAmounts(table);
  checkForm(table, times.size > 0);
  const columns: Omit<AmountColumn, "column">[] = [
    { header: "Amount" },
    ...ALL_TYPES.map((header, type) => ({ header, type })),
    ...[...times].map(([header, paid]) => ({ header, paid })),
  ];
  const amounts = columns.flatMap(({ header, type, paid }) => {
    const column = table.columns.get(header);
    return column === undefined ? [] : { header, column, type, paid };
  });
  return { table, amounts };
}

/** A header of 0 passes for an empty cell. Before a header of 1, it is an index. */
function withIndexZero(grid: Grid, layout: TableLayout<string>): Grid {
  const { row } = findHeader(grid, layout);
  const headers = grid[row] ?? [];
  const column = headers.findIndex((cell, at) => cell === 0 && indexIn(headers[at + 1] ?? null)?.index === 1);
  return column < 0 ? grid : grid.with(row, headers.with(column, "0"));
}

/** Nothing in an index says how long a step is. */
function refuseIndexes(argument: Argument, layout: TableLayout<string>, texts: string[], headerRow: number): void {
  const rows = argument.grid.slice(headerRow + 1);
  const counted = texts.find(
    (text, column) =>
      (indexIn(text) || namingOf(text, layout)?.header === "Period") && rows.some((row) => holdsAmount(row[column])),
  );
  if (counted)
    argument.refuse(
      `the column ${show(counted)} is not known without a step. If it counts the steps of a projection, give step: month, quarter or year. If it does not matter, start the header with #.`,
    );
}

/** The headers that are times of payment. */
function timesIn(argument: Argument, texts: readonly string[], { start, step }: ContractBook): Map<string, Time> {
  const dates = texts.filter(isDateText);
  const place = { describe: () => `${argument.name}, header`, dateOrder: () => dateOrderOf(dates) };
  const times = new Map<string, Time>();
  for (const text of texts) {
    const time = isDateText(text) ? toDate(text, place) : (periodIn(text, start) ?? (step && indexIn(text)));
    if (time) times.set(text, time);
  }
  const monthly = texts.find((text) => /^m/i.test(text) && indexIn(text));
  if (monthly && step && step.months > 1)
    argument.warn(`${show(monthly)} looks like a month, but is read as a step of ${step.months} months.`);
  return times;
}

function checkForm(table: Table<string>, hasTimes: boolean): void {
  const { argument } = table;
  const needsType = table.has("Amount") || hasTimes;
  const typeColumn = ALL_TYPES.find((type) => table.has(type));
  if (!needsType && !typeColumn)
    argument.refuse("there are no amounts. Give Type and Amount, a column for each Type, or one for each date.");
  if (needsType && !table.has("Type")) argument.refuse("there is no column Type, to say what the amounts are.");
  if (needsType && typeColumn)
    argument.refuse(`it has both a column Type and a column ${typeColumn}. Give the amounts in one form.`);
  if (hasTimes && ["Paid", "Period", "Amount"].some((header) => table.has(header)))
    argument.refuse(
      "columns of payment dates stand in place of Paid, Period and Amount. Give the amounts in one form.",
    );
  if (table.has("Paid") && table.has("Period"))
    argument.refuse("the column Period stands in place of Paid. Give one of the two.");
  if (hasTimes || table.has("Period")) return;
  if (!table.has("Date") && !holdsOnlyValues(table)) argument.refuse("there is no column Date.");
  const payment = unknownColumns(table).find(
    ({ text, column }) =>
      /pa(y|id)|settle|due/i.test(text) &&
      table.rows.some(({ at }) => isCalendarTime(String(argument.cell(at, column)))),
  );
  if (payment && !table.has("Paid"))
    argument.refuse(
      `the header ${show(payment.text)} may stand for Paid. If it does, rename it. If it does not matter, start the header with #.`,
    );
}

/** A file of nothing but time values or present values needs no dates. */
function holdsOnlyValues(table: Table<string>): boolean {
  if (table.has("Type")) return table.rows.every((row) => /value/i.test(String(row.cell("Type"))));
  return TYPES.every((type) => !table.has(type));
}
