// A mapping's lines, held against each other.
import { folded, listed, plain, show } from "../../../core/text";
import type { Argument } from "../../argument";
import { refuse } from "../../values";
import { readLines } from "./linesInput";
import { LEFT_OUT } from "./mapping";
import type { MappedColumn, MappedHeader, MappingLine, TableMapping } from "./mapping";

/** One for each table that has lines. */
export function readMapping(argument: Argument): TableMapping[] {
  const tables = new Map<string, { table: string; lines: MappingLine[] }>();
  for (const { table, line } of readLines(argument)) {
    const own = tables.get(plain(table)) ?? { table, lines: [] };
    own.lines.push(line);
    tables.set(plain(table), own);
  }
  return [...tables.values()].map(({ table, lines }) => {
    const headers = headersOf(lines, argument);
    return { table, lines, headers, columns: columnsOf(lines, headers, argument) };
  });
}

function headersOf(lines: readonly MappingLine[], argument: Argument): MappedHeader[] {
  const byHeader = new Map<string, MappingLine[]>();
  for (const line of lines.filter(({ header }) => header)) {
    const own = byHeader.get(folded(line.header)) ?? [];
    own.push(line);
    byHeader.set(folded(line.header), own);
  }
  const undecided = [...byHeader.values()].filter((own) => own.every(({ column }) => !column));
  if (undecided.length) {
    const headers = undecided.map(([{ header }]) => show(header));
    argument.refuse(
      `no Column is given for ${listed(headers, "and")}. Enter the column that each stands for, or # if it is not to be read.`,
    );
  }
  return [...byHeader.values()].map((own) => headerOf(own, argument));
}

function headerOf(lines: readonly MappingLine[], argument: Argument): MappedHeader {
  const [whole, secondWhole] = lines.filter(({ value }) => !value);
  const [line, ...repeats] = lines.filter(({ column }) => column);
  const twice = secondWhole ?? repeats.find(({ column }) => folded(column) !== folded(line.column));
  if (twice) refuse(argument.place(twice.at), `the header ${show(twice.header)} is mapped twice.`);
  const values = new Map<string, MappingLine>();
  for (const each of lines.filter(({ value }) => value)) {
    if (values.has(folded(each.value)))
      refuse(argument.place(each.at), `the value ${show(each.value)} of ${show(each.header)} is mapped twice.`);
    values.set(folded(each.value), each);
  }
  return { header: line.header, line: whole ? { ...whole, column: line.column } : line, scale: whole?.scale, values };
}

function columnsOf(lines: readonly MappingLine[], headers: MappedHeader[], argument: Argument): MappedColumn[] {
  const columns = new Map<string, MappedColumn>();
  for (const line of lines.filter(({ column }) => column && column !== LEFT_OUT)) {
    const key = folded(line.column);
    const earlier = columns.get(key);
    if (earlier && (earlier.constant || !line.header))
      refuse(argument.place(line.at), `${line.column} has one value in every row, so no other line can fill it.`);
    if (earlier) continue;
    const own = headers.filter((header) => folded(header.line.column) === key);
    columns.set(key, { name: line.column, headers: own, constant: line.header ? undefined : line });
  }
  if (![...columns.values()].some((column) => column.headers.length))
    refuse(argument.place(lines[0].at), "no header is read. Give at least one a Column other than #.");
  for (const line of lines) {
    const named = line.of.map(
      (name) =>
        columns.get(folded(name))?.name ??
        refuse(argument.place(line.at), `Of names ${show(name)}, which no line has under Column.`),
    );
    line.of = [...new Set(named)];
  }
  return [...columns.values()];
}
