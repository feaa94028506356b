// Columns that are not read, but that may show the ones that are read to mean something else.
import type { Cell } from "../cells/cell";
import { findHeader } from "../cells/tables/headers";
import { isNote, namingOf } from "../cells/tables/layout";
import type { Row } from "../cells/tables/row";
import type { Table } from "../cells/tables/table";
import { show } from "../core/text";

interface OtherColumn {
  text: string;
  cellIn(row: { at: number }): Cell;
}

/** Two exports of one amount agree to within this share. */
const ROUNDING = 0.01;

function headersOf<Header extends string>({ argument, layout }: Table<Header>): string[] {
  return findHeader(argument.grid, layout).texts.map((text) => text.replaceAll("_", " "));
}

/** As the table has it, or "" for an absent column. */
export function headerText<Header extends string>(table: Table<Header>, header: Header): string {
  return headersOf(table)[table.columns.get(header) ?? -1] ?? "";
}

/** Those whose header fits, but for the user's notes. */
export function columnsLike<Header extends string>(table: Table<Header>, pattern: RegExp): OtherColumn[] {
  return headersOf(table).flatMap((text, column) =>
    pattern.test(text) && !isNote(text) ? { text, cellIn: ({ at }) => table.argument.cell(at, column) } : [],
  );
}

/** Refuses "Premium" beside a "Net premium" that differs, where `needed` are the words for the figure that the law wants. */
export function refuseRival<Header extends string>(
  table: Table<Header>,
  header: Header,
  needed: RegExp,
  rows: readonly Row<Header>[] = table.rows,
): void {
  const read = headerText(table, header);
  if (needed.test(read)) return;
  for (const { text, cellIn } of columnsLike(table, needed)) {
    const isRival = [text, text.replace(needed, "")].some((name) => namingOf(name, table.layout)?.header === header);
    if (isRival && rows.some((row) => row.has(header) && differ(row.cell(header), cellIn(row))))
      table.argument.refuse(
        `${show(read)} and ${show(text)} differ, and either may be the ${header} that is needed. Start the other's header with #.`,
      );
  }
}

function differ(a: Cell, b: Cell): boolean {
  return a !== b && !(Math.abs(Number(a) / Number(b) - 1) < ROUNDING);
}

/** Words by which a header says that its amounts are converted. `codes` is a currency's, or a pattern for several. */
export function convertedInto(codes: string): RegExp {
  const words = `${codes}|base|reporting|portfolio|fund|(berichts|portfolio|basis)währung`;
  return new RegExp(`\\b(in )?(${words})( ?(currency|ccy))?\\b${codes.includes("EUR") ? "|€" : ""}`, "i");
}

/** An export may stack several dates, or gross and net figures, which must not be added up. */
export function refuseStacked<Header extends string>(table: Table<Header>): void {
  const stacking = /^(reporting|reference|closing) (date|year|period)$|^(year|period)$|^gross\W+(or )?net$/i;
  for (const { text, cellIn } of columnsLike(table, stacking)) {
    if (new Set(table.rows.map(cellIn).filter(Boolean)).size > 1)
      table.argument.refuse(
        `the header ${show(text)} has several values, whose rows would be added up. Give the rows of one. If they belong together, start the header with #.`,
      );
  }
}
