// The tables of S.06.02 and S.08.01, as one list of positions.
import { Argument } from "../../cells/argument";
import type { Cell } from "../../cells/cell";
import { columnsOf } from "../../cells/tables/layout";
import type { TableLayout } from "../../cells/tables/layout";
import { Table } from "../../cells/tables/table";
import { InputError } from "../../core/errors";
import { camelCase, counted, listed } from "../../core/text";
import type { Position } from "../positions/position";
import type { PositionHeader, PositionRow } from "../positions/positionColumns";
import { blanksAreZeros } from "../positions/readingInput";
import type { RowTerms } from "../positions/readingInput";
import { withoutOrigins } from "../tpt/tptInput";
import { translateAsset } from "./assetRowInput";
import { translateDerivative } from "./derivativeRowInput";
import { ASSET, DERIVATIVE, LIST_OF_ASSETS, TEMPLATES } from "./filedColumns";
import type { FiledHeader } from "./filedColumns";
import type { FiledPosition } from "./filedPositionsInput";
import type { FiledTable } from "./filedTablesInput";
import type { FxRates } from "./fxRatesInput";
import { Translation } from "./translationInput";

interface FiledList {
  table: Table<PositionHeader>;
  /** By the row's place in the range. */
  terms: RowTerms[];
  /** By the row's place among the rows. */
  filed: Translation[];
}

interface FiledTerms {
  /** The range that gives the list its name. */
  argument: Argument;
  layout: TableLayout<PositionHeader>;
  date: number;
  rates: FxRates;
}

const TEXT_COLUMNS: FiledHeader[] = [
  ...[
    ASSET.issuer,
    ASSET.group,
    ASSET.groupCode,
    ASSET.country,
    ASSET.rating,
    DERIVATIVE.counterpartyGroup,
    DERIVATIVE.trigger,
  ],
  ...(["Type", "Issuer", "Issuer group", "Sector", "Rating", "Country", "Reference", "Option"] as const),
];

export function translateFiled(
  tables: readonly FiledTable[],
  positions: readonly FiledPosition[],
  { argument, layout, date, rates }: FiledTerms,
): FiledList {
  const added = columnsOf(layout).filter((header) => tables.some(({ table }) => table.has(header)));
  const hasZerosForBlanks = tables.some(({ table }) => blanksAreZeros(table, TEXT_COLUMNS));
  const filed = positions.map((position) => {
    const row = new Translation(position, added);
    row.fill("ID", position.template.columns.id);
    try {
      if (position.refusal) throw position.refusal;
      if (row.lacks("ID")) position.refuse("it is needed, but empty.", position.template.columns.id);
      if (position.template === LIST_OF_ASSETS) translateAsset(row, date, hasZerosForBlanks);
      else translateDerivative(row, date, rates);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      row.terms.refusal = error;
    }
    row.cells.ID ||= "none";
    // The asset list's reader tells by a column of text that empty cells arrive as 0.
    if (hasZerosForBlanks) row.cells.Sector ??= 0;
    return row;
  });
  noteTables(argument, tables, positions);
  const translated = new Argument(argument.name, gridOf(filed, tables, layout), withoutOrigins(argument.call));
  translated.usualMark = tables[0].table.argument.decimalMark();
  return { table: new Table(translated, layout), terms: [{}, ...filed.map(({ terms }) => terms)], filed };
}

/** Unknown columns come along, so that they are warned of or refused as in any list. */
function gridOf(
  rows: readonly Translation[],
  tables: readonly FiledTable[],
  layout: TableLayout<PositionHeader>,
): Cell[][] {
  const used = columnsOf(layout).filter((header) => rows.some((row) => header in row.cells));
  const unknown = [
    ...new Set(tables.flatMap(({ headers, unknownColumns }) => unknownColumns.map((at) => headers[at]))),
  ];
  const places = new Map(tables.map(({ table, headers }) => [table, unknown.map((text) => headers.indexOf(text))]));
  const unknownIn = ({ rows: sources }: FiledPosition): Cell[] =>
    unknown.map((_, at) =>
      sources.reduce<Cell>(
        (cell, row) => cell ?? row.table.argument.cell(row.at, places.get(row.table)?.[at] ?? -1),
        null,
      ),
    );
  return [
    [...used.map((header) => headerOf(header, tables)), ...unknown],
    ...rows.map(({ cells, filed }) => [...used.map((header) => cells[header] ?? null), ...unknownIn(filed)]),
  ];
}

/** The user's own header for an amount may name its currency, or say that it includes accrued interest. */
function headerOf(header: PositionHeader, tables: readonly FiledTable[]): string {
  if (header !== "Market value" && header !== "Notional") return header;
  const own = tables.find(({ table }) => table.has(header));
  return own?.headers[own.table.columns.get(header) ?? -1] ?? header;
}

function noteTables(argument: Argument, tables: readonly FiledTable[], positions: readonly FiledPosition[]): void {
  for (const template of TEMPLATES) {
    const names = new Set(tables.filter((each) => each.template === template).map(({ table }) => table.argument.name));
    const count = positions.filter((position) => position.template === template).length;
    if (count)
      argument.note("Read as", `${counted(count, "position")} of ${template.name}, from ${listed([...names], "and")}.`);
  }
}

/** A message about a row of the list, with the place and the column in which it was filed. */
export function inFiledWords(message: string, row: PositionRow, { filed, sources }: Translation): string {
  const place = row.place().describe();
  if (filed.refusal?.message === message || !message.startsWith(place)) return message;
  const [, header = "", cause] = /^(?:, ([^:]+))?(.*)$/s.exec(message.slice(place.length)) ?? [];
  const column = sources[header as PositionHeader] ?? (header as FiledHeader);
  return (header ? filed.rowFor(column).place(column) : filed.own.place()).describe() + cause;
}

/** The workings start from the figure as it was filed. */
export function showAsFiled(position: Position, row: PositionRow, { worked }: Translation): void {
  if (!worked || !row.table.argument.call.record) return;
  row.table.note(worked.header, row.index, worked.filed);
  const cellNamed = (name: string): string => `${position.table}.${name}[${row.index + 1}]`;
  const name = camelCase(worked.header);
  const formulas = Object.entries({ [name]: cellNamed(name), ...position.formulas });
  position.formulas = Object.fromEntries(
    formulas.map(([each, formula]) => [each, formula?.replace(cellNamed(name), worked.formula(cellNamed))]),
  );
}
