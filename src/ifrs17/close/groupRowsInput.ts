// Reads a table that has one or more rows for each group.
import type { Argument } from "../../cells/argument";
import { AMOUNT } from "../../cells/quantities";
import type { TableLayout } from "../../cells/tables/layout";
import type { Row } from "../../cells/tables/row";
import { Table } from "../../cells/tables/table";
import { folded, show } from "../../core/text";
import { continuationMarkOf } from "../../cells/tables/continuation";
import type { ContractBook, Given, Group } from "./book";
import { refuseUnknownAmounts } from "./closeColumns";
import { keysOf, NEGLIGIBLE } from "./figures";
import { refuseLaterPack } from "./packFormatInput";

export const NOT_IN_GROUPS = "is not in groups. Add it there, or check its spelling.";

export function groupTable(argument: Argument, layout: TableLayout<string>): Table<string> | undefined {
  if (argument.isOmitted) return undefined;
  refuseLaterPack(argument);
  const mark = continuationMarkOf(argument.grid);
  if (mark) argument.refuse(`it is only ${show(mark)} of its list. Give the job the pack's file, with all its sheets.`);
  const table = new Table(argument, layout);
  refuseUnknownAmounts(table);
  if (titlesOf(table).some((title) => title.startsWith("INCOMPLETE")))
    argument.warn("it comes from a close that held groups back. Check that no group lacks its figures.");
  return table;
}

/** The text above the header. */
export function titlesOf({ argument, headerRow }: Table<string>): string[] {
  return argument.grid
    .slice(0, headerRow)
    .flat()
    .filter((cell) => typeof cell === "string");
}

/** A group that has run off and left is passed over, unless its row has an amount in one of `amountColumns`. */
export function eachGroupRow(
  table: Table<string> | undefined,
  book: ContractBook,
  amountColumns: readonly string[],
  read: (row: Row<string>, group: Group) => void,
): void {
  for (const row of table?.rows ?? []) {
    const name = row.text(row.table.layout.required[0]);
    book.heldBack.attempt(name, () => {
      const group = book.groups.get(folded(name));
      if (group) return read(row, group);
      if (!book.runOff.has(folded(name))) row.refuse(`the group ${show(name)} ${NOT_IN_GROUPS}`);
      const filled = amountColumns.find((header) => hasAmount(row, header));
      if (filled) row.refuse(`${show(name)} has run off, but still has an amount here. Keep it in groups.`, filled);
    });
  }
}

export function hasAmount(row: Row<string>, header: string): boolean {
  return row.has(header) && Math.abs(row.number(header, AMOUNT)) >= NEGLIGIBLE;
}

/** The columns that the table has. `foreign` says, of those that this group may not fill, what rules them out. */
export function readFigures<Name extends string>(
  row: Row<string>,
  labels: Readonly<Record<Name, string>>,
  foreign: Partial<Record<NoInfer<Name>, string | false>>,
): Given<Record<Name, number>> {
  const values: Partial<Record<Name, number>> = {};
  for (const name of keysOf(labels).filter((each) => row.table.has(labels[each]))) {
    const value = row.optionalNumber(labels[name], AMOUNT, 0);
    if (value && foreign[name]) row.refuse(`${show(value)} has no place in a group ${foreign[name]}.`, labels[name]);
    values[name] = value;
  }
  return { values, row: row.index };
}
