// The shape of a table of runs: its amounts stand under their own names, or runs, lines or years are spread over the columns.
import { Argument } from "../../cells/argument";
import { isBlankOrZero } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { findHeader } from "../../cells/tables/headers";
import { isNote, namingOf } from "../../cells/tables/layout";
import { Table } from "../../cells/tables/table";
import type { Choices } from "../../cells/values";
import { plain, show } from "../../core/text";
import { FLOW_TYPES, TIME_COLUMNS } from "./flowTypes";
import { FLOW_NAMES, layoutWith, LINE_NAMES, RUN_LAYOUT, RUN_NAMES } from "./runColumns";

/** The column whose values stand as headers. */
export type Spread = "Run" | "Line" | "Year";

export interface RunTable {
  table: Table<string>;
  spread?: Spread;
  /** The headers of the columns of amounts: types of cash flow, runs, lines, or years as "0", "1", … */
  amounts: string[];
}

export const UNKNOWN_SIGN =
  "could be income less outgo, or the reverse. Give outgo less income as Amount, or its parts, such as Premiums and Claims.";

export function isNetCashFlow(text: string): boolean {
  return !isNote(text) && /^net(cashflows?|cf)$/.test(plain(text));
}

/** Undefined if there are only headers. */
export function readRunTable(given: Argument): RunTable | undefined {
  const { row } = findHeader(given.grid, RUN_LAYOUT);
  const argument = withYearZero(given, row);
  const { texts } = findHeader(argument.grid, RUN_LAYOUT);
  const known = texts.flatMap((text) => namingOf(text, RUN_LAYOUT)?.header ?? []);
  if (!known.length && !texts.some(yearIn))
    argument.refuse("there is no header row. It needs Run and Amount, or Base and the stresses.");
  if (argument.grid.every((cells, at) => at <= row || cells.every(isBlankOrZero))) return undefined;
  const net = texts.find(isNetCashFlow);
  if (net) argument.refuse(`${show(net)} ${UNKNOWN_SIGN}`);
  const spread = spreadOf(argument, texts, known);
  const choices = amountColumns(spread, texts);
  const table = new Table(argument, layoutWith(choices));
  const amounts = [...table.columns.keys()].filter((header) => header in choices);
  if (!amounts.length) argument.refuse("there is no column Amount, nor its parts, such as Premiums and Claims.");
  if (!spread && table.has("Type") && !table.has("Amount"))
    argument.refuse("Type says what each row's Amount is, but there is no column Amount.");
  return { table, spread, amounts };
}

function spreadOf(argument: Argument, texts: readonly string[], known: readonly string[]): Spread | undefined {
  const spreads: Spread[] = [];
  if (known.includes("Base")) spreads.push("Run");
  if (known.some((header) => header in LINE_NAMES)) spreads.push("Line");
  if (texts.some(yearIn)) spreads.push("Year");
  const [spread, second] = spreads;
  if (second)
    argument.refuse(
      `its headers name both ${plural(spread)} and ${plural(second)}. Give one of them a column, ${second}.`,
    );
  const stress = known.find((header) => header in RUN_NAMES && header !== "Expenses");
  if (stress && spread !== "Run") argument.refuse(`the run ${stress} has a column, but Base has none.`);
  if (!spread) return undefined;
  const rivals: readonly string[] = spread === "Year" ? TIME_COLUMNS : [spread];
  const rival = known.find((header) => rivals.includes(header));
  if (rival) argument.refuse(`its headers name ${plural(spread)}, so it cannot have a column ${rival} too.`);
  const part = FLOW_TYPES.find((type) => known.includes(type) && !(spread === "Run" && type === "Expenses"));
  if (part)
    argument.refuse(
      `its headers name ${plural(spread)}, so ${part} cannot have a column. Give it rows, with a column Type.`,
    );
  return spread;
}

function plural(spread: Spread): string {
  return `${spread.toLowerCase()}s`;
}

function amountColumns(spread: Spread | undefined, texts: readonly string[]): Choices<string> {
  if (spread === "Run") return RUN_NAMES;
  if (spread === "Line") return LINE_NAMES;
  if (!spread) return FLOW_NAMES;
  return Object.fromEntries(texts.flatMap((text) => (yearIn(text) ? [[yearIn(text), [text]]] : [])));
}

/** "7" for the header 7 or Year 7. */
function yearIn(text: string): string | undefined {
  return /^(?:year ?|y)?0*(\d{1,4})$/i.exec(text)?.[1];
}

/** A header of 0 passes for an empty cell, but before a 1 it is year 0. */
function withYearZero(argument: Argument, headerRow: number): Argument {
  const { name, grid, call, firstRow, usualMark, merged } = argument;
  const headers = grid[headerRow] ?? [];
  const zero = headers.findIndex((cell, column) => cell === 0 && headers[column + 1] === 1);
  const isEmpty = (cells: readonly Cell[]): boolean => isBlankOrZero(cells[zero]);
  if (zero < 0 || grid.every(isEmpty)) return argument;
  const headed = [...grid];
  headed[headerRow] = headers.map((cell, column) => (column === zero ? "Year 0" : cell));
  return Object.assign(new Argument(name, headed, call), { firstRow, usualMark, merged });
}
