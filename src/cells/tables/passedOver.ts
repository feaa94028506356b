// What becomes of the columns that a layout does not read. A strict table refuses each filled one that it does not know.
import { listed, plain, show } from "../../core/text";
import type { Argument } from "../argument";
import { headsPeriods } from "../periods";
import { splitUnit } from "../units";
import { isNote, namingOf } from "./layout";
import type { TableLayout } from "./layout";
import { doubtAbout, isFigure, isFilled } from "./unreadColumns";
import type { UnreadColumn } from "./unreadColumns";

const MOST_NAMED = 6;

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
  const passed = columns.filter(({ text, cells }) => text || cells.length);
  const labels = passed.map(({ text, column }) => text || `column ${column + 1}`);
  if (passed.length) argument.note("Passed over", `${labels.join(", ")}.`);
}

/** The refusal of a strict table or list. The remedies come early enough to show in a cell. */
export function refuseUnknownColumns(argument: Argument, unknown: readonly Omit<UnreadColumn, "cells">[]): never {
  const [verb, it] = unknown.length > 1 ? ["are", "each"] : ["is", "it"];
  return argument.refuse(
    `${named(unknown)} ${verb} filled, but not read. Say what ${it} is in a mapping (TABLE_MAP, or --mapping for a job), or start its header with # to leave it out.`,
  );
}

function named(columns: readonly Omit<UnreadColumn, "cells">[]): string {
  const first = columns.slice(0, MOST_NAMED).map(({ text, column }) => (text ? show(text) : `column ${column + 1}`));
  return listed(columns.length > MOST_NAMED ? [...first, `${columns.length - MOST_NAMED} more`] : first, "and");
}

function isUnused<Header extends string>(text: string, { unused = [] }: TableLayout<Header>): boolean {
  if (!text) return false;
  const spellings = [plain(text), plain(splitUnit(text).name)];
  return unused.some((name) => (typeof name === "string" ? spellings.includes(plain(name)) : name.test(text)));
}

/** The one column that labels the periods, whose order is checked; or a second name in words, such as ISIN beside ID. */
function isAccountedFor<Header extends string>(
  { text, cells }: UnreadColumn,
  unread: readonly UnreadColumn[],
  layout: TableLayout<Header>,
): boolean {
  if (layout.inOrder && headsPeriods(text)) return unread.filter((other) => headsPeriods(other.text)).length === 1;
  const header = namingOf(text, layout)?.header;
  return header !== undefined && (header === layout.id || !cells.some(isFigure));
}
