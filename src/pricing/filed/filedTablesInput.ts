// The tables of S.06.02 and S.08.01 in a range, which may hold several, one below another.
import { Argument } from "../../cells/argument";
import type { Cell } from "../../cells/cell";
import { hasHeaders } from "../../cells/tables/headers";
import { isNote, namingOf } from "../../cells/tables/layout";
import type { TableLayout } from "../../cells/tables/layout";
import { isUnused, ROW_NUMBERS } from "../../cells/tables/passedOver";
import { Table } from "../../cells/tables/table";
import { isTypoOf } from "../../cells/tables/unreadColumns";
import { POSITIONS } from "../positions/positionColumns";
import type { FiledHeader, Template } from "./filedColumns";
import { columnOf, headerAt, isFilled, NO_LOOK_THROUGH, templateNamed, templateNameOf } from "./filedHeadersInput";
import type { Header } from "./filedHeadersInput";

export interface FiledTable {
  template: Template;
  table: Table<FiledHeader>;
  /** As the table has them, but for the template's own columns. */
  headers: string[];
  /** The columns that neither the template nor an asset list has. */
  unknownColumns: number[];
}

/** `added` are further columns that the caller reads. A table without rows is left out. */
export function readFiledTables(argument: Argument, added: readonly string[]): FiledTable[] {
  const { grid } = argument;
  const headers: Header[] = [];
  for (let at = 0; at < grid.length; at++) {
    const header = headerAt(grid, at);
    if (header) headers.push(header);
    at = header?.bottom ?? at;
  }
  if (hasHeaders({ grid: grid.slice(0, headers[0].top) }, POSITIONS))
    argument.refuse("an asset list stands above the filed tables. Give it as positions, and them as filed.");
  const starts = headers.map((header, at) => (at ? titlesFrom(argument, header, headers[at - 1]) : 0));
  return headers.flatMap((header, at) => {
    const own = grid.slice(0, starts[at + 1]);
    const name = templateNameOf(own, header, [...grid.slice(starts[at], header.top).flat(), argument.name]);
    const template = templateNamed(name);
    if (name === "S.06.03") argument.refuse(NO_LOOK_THROUGH);
    if (!template) return argument.refuse(`it holds ${name}. Give the tables of S.06.02 and S.08.01 only.`);
    const rows = own.slice(header.bottom + 1);
    return rows.some((row) => row.some(isFilled)) ? tableOf(argument, header, rows, template, added) : [];
  });
}

/** The first of the titles and empty rows that stand between a header and the table above it. */
function titlesFrom({ grid }: Argument, header: Header, previous: Header): number {
  let start = header.top;
  const isTitle = (row: readonly Cell[]): boolean => {
    const [text, second] = row.filter(isFilled);
    // A row with nothing but an ID is no title: it is to be rejected.
    return text === undefined || (second === undefined && /\s|^SE?\.\d/.test(String(text)));
  };
  while (start - 1 > previous.bottom && isTitle(grid[start - 1])) start--;
  return start;
}

function tableOf(
  whole: Argument,
  header: Header,
  rows: readonly (readonly Cell[])[],
  template: Template,
  added: readonly string[],
): FiledTable {
  const layout = layoutOf(template, added);
  const headers = headersOf(header, template);
  const withoutPadding = (row: readonly Cell[]): Cell[] =>
    row.map((cell, column) => (headers[column] || isFilled(cell) ? cell : null));
  const grid = [headers, ...(headers.every(Boolean) ? rows : rows.map(withoutPadding))];
  // The workings show the one list that the tables make together.
  const argument = Object.assign(new Argument(whole.name, grid, { ...whole.call, record: undefined }), {
    firstRow: whole.firstRow + header.bottom,
    usualMark: whole.usualMark,
    merged: whole.merged?.map((area) => ({ ...area, top: area.top - header.bottom })),
  });
  const table = new Table(argument, layout);
  const read = new Set(table.columns.values());
  // S.08.01 passes over every other label, but not a slip in one that the user has added.
  const isMistyped = (text: string): boolean => POSITIONS.optional.some((own) => isTypoOf(text, own, layout));
  const isUnknown = (text: string, column: number): boolean =>
    !(read.has(column) || isNote(text) || header.headings[column].code || ROW_NUMBERS.test(text)) &&
    (!isUnused(text, template) || isMistyped(text)) &&
    namingOf(text, layout)?.header !== "ID";
  return { template, table, headers, unknownColumns: [...headers.keys()].filter((at) => isUnknown(headers[at], at)) };
}

/** A label that stands beside its code, or for a second time, is the asset list's column of that name. */
function headersOf({ headings }: Header, template: Template): string[] {
  const taken = new Set(headings.filter(({ code }) => code).map((heading) => columnOf(heading, template)));
  return headings.map((heading) => {
    const column = columnOf(heading, template);
    if (heading.code) return column ?? heading.code;
    if (!column || taken.has(column)) return heading.label;
    taken.add(column);
    return column;
  });
}

const { ID: ID_NAMES } = POSITIONS.usualNames;

/** It passes over what it does not know, which the list that the tables make together then warns of. */
function layoutOf({ columns }: Template, added: readonly string[]): TableLayout<FiledHeader> {
  const filed = Object.values(columns).filter((column) => column !== columns.id);
  return {
    required: [columns.id],
    optional: [...filed, "ID", ...POSITIONS.optional, ...(added as FiledHeader[])],
    aliases: POSITIONS.aliases,
    usualNames: { ...POSITIONS.usualNames, ID: ID_NAMES.slice(0, ID_NAMES.indexOf("Asset ID code")) },
    shares: POSITIONS.shares,
    summed: [columns.value, ...POSITIONS.summed],
    unused: [/./],
    id: columns.id,
    dropZeroRows: true,
  };
}
