// A mapping, held against the header row of one table. Its rows are then read through `MappedCursor`.
import { largest } from "../../../core/arrays";
import { folded, listed, show } from "../../../core/text";
import type { Argument } from "../../argument";
import { isBlankOrZero } from "../../cell";
import type { Cell, Grid } from "../../cell";
import { currencyIn, splitUnit } from "../../units";
import type { Unit } from "../../units";
import { isNote } from "../layout";
import { isRead } from "./mapping";
import type { MappedHeader, MappingLine, TableMapping } from "./mapping";

const ROWS_FOR_MESSAGE = 1000;
/** Percent is not among them: a price needs no Scale, nor do decimals that are only formatted so. */
const UNITS_TO_SCALE: Unit["kind"][] = ["multiple", "bp", "per mille", "months", "other time"];

/** What a pass over all the rows has found. */
interface Applied {
  rowsKept: number;
  rowsLeftOut: number;
  /** For each line with a Value that acted: in how many rows. */
  rowsByLine: Map<MappingLine, number>;
}

export class MappedTable {
  /** Counted from 0, as are the columns. */
  readonly headerRow: number;
  /** Our headers. */
  readonly names: string[];
  /** Where each header that is read stands. */
  readonly places = new Map<MappedHeader, number>();
  /** The columns that no line names. They must be empty. */
  readonly unnamed: number[] = [];
  /** Of the last pass that reached the end. */
  applied: Applied = { rowsKept: 0, rowsLeftOut: 0, rowsByLine: new Map() };

  /** `argument` may be a sample of a large file. With `zeroIsEmpty`, its empty cells may have arrived as 0. */
  constructor(
    readonly argument: Argument,
    readonly mapping: TableMapping,
    readonly zeroIsEmpty = false,
  ) {
    const { grid } = argument;
    this.names = mapping.columns.map(({ name }) => name);
    this.headerRow = headerRowOf(grid, mapping) ?? this.refuseAbsentHeaders();
    const byName = new Map(mapping.headers.map((header) => [folded(header.header), header]));
    const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
    for (let column = 0; column < width; column++) {
      const text = this.headerAt(column);
      const byText = byName.get(folded(text));
      const isRepeat = byText !== undefined && this.places.has(byText);
      const header = text && !isRepeat ? byText : byName.get(folded(nameByPlace(column)));
      if (isRepeat && !header)
        argument.refuse(
          `the header ${show(text)} stands twice. In the mapping, give the second a line as ${show(nameByPlace(column))}.`,
        );
      if (header && isRead(header)) this.places.set(header, column);
      if (!header && !isNote(text)) this.unnamed.push(column);
    }
    const absent = mapping.headers.find((header) => isRead(header) && !this.places.has(header));
    if (absent) argument.refuse(`there is no column ${show(absent.header)}, which the mapping reads.`);
    const below = grid.slice(this.headerRow + 1);
    const filled = this.unnamed.filter((column) => below.some((row) => !isBlankOrZero(row[column])));
    if (filled.length) this.refuseUnnamed(filled);
    this.doubtUnits();
    const currencies = this.currencies();
    if (currencies.length > 1)
      argument.warn(
        `the mapping reads amounts in ${listed(currencies, "and")}, by their headers, and does not convert them.`,
      );
  }

  /** Those that the headers of its amounts name. A Scale other than for thousands and the like is an exchange rate. */
  currencies(): string[] {
    const read = this.mapping.columns.flatMap(({ headers }) => headers);
    const unconverted = read.filter(({ scale = 1 }) => Number.isInteger(Math.log10(Math.abs(scale))));
    const units = unconverted.map(({ header }) => splitUnit(header)).filter(({ name }) => name);
    return [...new Set(units.flatMap(({ unit }) => currencyIn(unit) ?? []))];
  }

  refuseUnnamed(columns: readonly number[]): never {
    const headers = columns.map((column) => show(this.headerAt(column) || nameByPlace(column)));
    return this.argument.refuse(
      `the mapping has no line for ${listed(headers, "and")}. Add one with the Column that it stands for, or with # if it is not to be read.`,
    );
  }

  /** A header's unit is not applied, so one that has no Scale may have been overlooked. */
  private doubtUnits(): void {
    const multiplied = new Set(this.mapping.lines.flatMap(({ of }) => of));
    for (const { headers } of this.mapping.columns.filter(({ name }) => !multiplied.has(name))) {
      for (const { header } of headers.filter(({ scale, values }) => scale === undefined && !values.size)) {
        const { name, unit } = splitUnit(header);
        if (!name || !unit || !UNITS_TO_SCALE.includes(unit.kind)) continue;
        this.argument.warn(
          `${show(header)} seems to count in ${unit.text}, but the mapping gives it no Scale. If none is needed, enter 1.`,
        );
      }
    }
  }

  private headerAt(column: number): string {
    return headerText(this.argument.cell(this.headerRow, column));
  }

  /** By the row that comes nearest. */
  private refuseAbsentHeaders(): never {
    const wanted = wantedHeaders(this.mapping);
    if (!wanted.length) this.argument.refuse("the mapping must read one column by its header, to find the header row.");
    const lacking = this.argument.grid.slice(0, ROWS_FOR_MESSAGE).map((row) => lackedBy(row, wanted));
    const fewest = -largest(lacking.map(({ length }) => -length));
    const absent = lacking.find(({ length }) => length === fewest) ?? wanted;
    return this.argument.refuse(
      `there is no column ${listed(absent.map(show))}, which the mapping reads. If it has a new name, change the mapping's Header.`,
    );
  }
}

/** How a mapping names a column that has no header, or that repeats one. */
export function nameByPlace(column: number): string {
  return `Column ${column + 1}`;
}

export function headerText(cell: Cell | undefined): string {
  return isBlankOrZero(cell) ? "" : String(cell).trim();
}

/** The first row that holds every header that is read. */
export function headerRowOf(grid: Grid, mapping: TableMapping): number | undefined {
  const wanted = wantedHeaders(mapping);
  const read = mapping.headers.filter(isRead).map(({ header }) => header);
  // Some programs do call their columns Column 1, Column 2 and so on.
  const row = grid.findIndex((cells) => !lackedBy(cells, wanted.length ? wanted : read).length);
  return row < 0 ? undefined : row;
}

function wantedHeaders({ headers }: TableMapping): string[] {
  const read = headers.filter(isRead).map(({ header }) => header);
  return read.filter((header) => !/^column \d+$/.test(folded(header)));
}

function lackedBy(row: readonly Cell[], headers: readonly string[]): string[] {
  const held = new Set(row.map((cell) => folded(headerText(cell))));
  return headers.filter((header) => !held.has(folded(header)));
}
