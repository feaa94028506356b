// What becomes of the columns that a layout does not read. A strict table refuses each filled one that it does not know.
// Any other warns of it, where the result may lack it.
import { groupBy } from "../../core/arrays";
import { listed, plain, show } from "../../core/text";
import type { Argument } from "../argument";
import { headsPeriods } from "../periods";
import { splitUnit } from "../units";
import { isNote, namingOf } from "./layout";
import type { TableLayout } from "./layout";
import { doubtAbout, isFigure, isFilled } from "./unreadColumns";
import type { UnreadColumn } from "./unreadColumns";

type Named = Pick<UnreadColumn, "text" | "column">;

const MOST_NAMED = 12;
/** What pandas and R call the row numbers that they write first. */
export const ROW_NUMBERS = /^(|Unnamed: 0|index|X|\.\.\.1)$/;

export function passOverOrRefuse<Header extends string>(
  argument: Argument,
  unread: readonly UnreadColumn[],
  absent: readonly Header[],
  layout: TableLayout<Header>,
): void {
  const columns = unread.map((column) => ({ ...column, cells: column.cells.filter(isFilled) }));
  const open = columns.filter(({ text }) => !isNote(text) && !isUnused(text, layout));
  const unknown = open.filter((column) => column.cells.length && !isAccountedFor(column, open, layout));
  if (unknown.length && (layout.strict || argument.call.strict)) refuseUnknownColumns(argument, unknown);
  for (const column of open) {
    const cause = doubtAbout(column, absent, layout);
    if (cause) argument.refuse(cause);
  }
  // Amounts can be lost even where no column is absent: a second kind of claim, say.
  const mayMatter = ({ text, cells }: UnreadColumn): boolean =>
    absent.length > 0 ||
    namingOf(text, layout) !== undefined ||
    (Boolean(layout.summed ?? layout.neverIgnored) && cells.some(isFigure));
  const doubted = unknown.filter(mayMatter);
  if (doubted.length) argument.note("Warning", warningOf(doubted, absent, layout), strictRefusal(unknown));
  const passed = columns.filter((column) => (column.text || column.cells.length) && !doubted.includes(column));
  const labels = passed.map(({ text, column }) => text || `column ${column + 1}`);
  if (passed.length) argument.note("Passed over", `${labels.join(", ")}.`, strictRefusal(unknown));
}

export function refuseUnknownColumns(argument: Argument, unknown: readonly Named[]): never {
  return argument.refuse(strictRefusal(unknown) ?? "");
}

/** What a strict run would say of these columns, if there are any. */
export function strictRefusal(unknown: readonly Named[]): string | undefined {
  return unknown.length ? `${named(unknown)} filled, but not read. ${remedies(unknown)}` : undefined;
}

function warningOf<Header extends string>(
  doubted: readonly Named[],
  absent: readonly Header[],
  layout: TableLayout<Header>,
): string {
  const { defaults, summed } = layout;
  const rivals = doubted.flatMap(({ text }) => {
    const header = namingOf(text, layout)?.header;
    return header ? ` ${show(text)} differs from the column that is read as ${header}.` : [];
  });
  const passed = `${named(doubted)} passed over.${rivals.join("")} ${remedies(doubted)}`;
  if (rivals.length === doubted.length) return passed;
  const defaultOf = (header: Header): string => defaults?.[header] ?? (summed?.includes(header) ? "0" : "empty");
  const taken = [...groupBy(absent, defaultOf)]
    .sort(([a], [b]) => Number(a === "empty") - Number(b === "empty"))
    .map(([value, headers]) => `${listed(headers, "and")} (${value})`);
  return taken.length ? `${passed} Absent columns take their defaults: ${taken.join("; ")}.` : passed;
}

/** With its verb: `"Levy" and "Tax" are`. */
function named(columns: readonly Named[]): string {
  const first = columns.slice(0, MOST_NAMED).map(({ text, column }) => (text ? show(text) : `column ${column + 1}`));
  const all = columns.length > MOST_NAMED ? [...first, `${columns.length - MOST_NAMED} more`] : first;
  return `${listed(all, "and")} ${columns.length > 1 ? "are" : "is"}`;
}

function remedies(columns: readonly Named[]): string {
  const it = columns.length > 1 ? "each" : "it";
  return `Say what ${it} is in a mapping (TABLE_MAP, or --mapping for a job), or start its header with # to leave it out.`;
}

export function isUnused(text: string, { unused = [] }: Pick<TableLayout<string>, "unused">): boolean {
  if (!text) return false;
  const spellings = [plain(text), plain(splitUnit(text).name)];
  return unused.some((name) => (typeof name === "string" ? spellings.includes(plain(name)) : name.test(text)));
}

/** Row numbers; the one column that labels the periods, whose order is checked; a second ID; or a repeat of a column. */
function isAccountedFor<Header extends string>(
  candidate: UnreadColumn,
  unread: readonly UnreadColumn[],
  layout: TableLayout<Header>,
): boolean {
  const { text, isRepeat } = candidate;
  if (isRepeat || numbersRows(candidate)) return true;
  if (layout.inOrder && headsPeriods(text)) return unread.filter((other) => headsPeriods(other.text)).length === 1;
  return layout.id !== undefined && namingOf(text, layout)?.header === layout.id;
}

function numbersRows({ text, column, cells }: UnreadColumn): boolean {
  if (column > 0 || !ROW_NUMBERS.test(text)) return false;
  const numbers = cells.map(Number);
  return numbers[0] === 1 && numbers.every((number, at) => Number.isInteger(number) && number > (numbers[at - 1] ?? 0));
}
