// A table's rows under our headers. Ranges and streamed files alike are mapped here, a row at a time.
// A cell is worked out only when it is asked for, so that a long file costs little more than without a mapping.
import { listed, show } from "../../../core/text";
import { isBlankOrZero } from "../../cell";
import type { Cell } from "../../cell";
import { AMOUNT } from "../../quantities";
import { refuse, toNumber } from "../../values";
import type { CellKey, Cursor } from "../cursor";
import type { Series, TakeRows } from "../series";
import { isFigure } from "../unreadColumns";
import { MappedSeries } from "./mappedSeries";
import type { MappedTable } from "./mappedTable";
import { scaled } from "./mapping";
import { meansIn } from "./means";
import { PlainNumbers } from "./plainNumbers";
import { Source } from "./sources";

/** One of our columns. */
interface Target {
  name: string;
  sources: Source[];
  constant: Cell;
  /** Some line multiplies or adds it. */
  isCalculated: boolean;
  /** The user's column, where it is only renamed; otherwise -1. */
  renamed: number;
}

/** It stands only on rows that are kept, and `at` is still that of the user's table. */
export class MappedCursor implements Cursor {
  at = -1;
  readonly sources: Source[];
  readonly targets: Target[];
  /** Those with Value lines. */
  readonly choosers: Source[];
  private rowsKept = 0;
  private rowsLeftOut = 0;
  /** The source that showed the last row not to be empty. */
  private lastFilled: Source;
  private readonly filling: Source[];
  private readonly scalesByValue: boolean;
  private plain?: PlainNumbers = undefined;
  private mappedSeries?: { series: Series; mapped?: MappedSeries } = undefined;

  constructor(
    private readonly table: MappedTable,
    private readonly raw: Cursor,
  ) {
    const { columns, lines } = table.mapping;
    this.sources = [...table.places].map(([header, column]) => new Source(table, raw, header, column));
    this.choosers = this.sources.filter(({ hasValues }) => hasValues);
    const multiplied = new Set(lines.flatMap(({ of }) => of));
    this.scalesByValue = multiplied.size > 0;
    this.targets = columns.map(({ name, headers, constant }) => {
      const sources = headers.flatMap((header) => this.sources.filter((source) => source.header === header));
      const isCalculated = multiplied.has(name) || headers.length > 1 || headers[0]?.scale !== undefined;
      const renamed = constant || isCalculated || sources[0].hasValues ? -1 : sources[0].column;
      return { name, sources, constant: constant ? meansIn(table.argument, constant) : null, isCalculated, renamed };
    });
    // A cell that has been looked up is the cheapest to see again.
    this.filling = this.targets.flatMap(({ sources }) => sources).sort((a, b) => +b.hasValues - +a.hasValues);
    this.lastFilled = this.filling[0];
  }

  next(): boolean {
    const { raw, table } = this;
    while (raw.next()) {
      this.at = raw.at;
      if (this.at <= table.headerRow) continue;
      if (table.unnamed.length) this.checkUnnamed();
      if (this.isLeftOut() || this.isEmpty()) continue;
      this.rowsKept++;
      return true;
    }
    this.finish();
    return false;
  }

  cell(column: number): Cell {
    const target = this.targets[column];
    if (!target) return null;
    if (target.isCalculated) return this.calculated(column);
    return target.sources.length ? target.sources[0].cell() : target.constant;
  }

  cells(): Cell[] {
    return this.targets.map((_, column) => this.cell(column));
  }

  keyOf(column: number): CellKey {
    const { renamed } = this.targets[column];
    return renamed < 0 ? [this.cell(column)] : this.raw.keyOf(renamed);
  }

  holds(column: number, key: CellKey): boolean {
    const { renamed } = this.targets[column];
    return renamed < 0 ? this.cell(column) === key[0] : this.raw.holds(renamed, key);
  }

  codeOf(column: number): number {
    const { renamed } = this.targets[column];
    return renamed < 0 ? -1 : (this.raw.codeOf?.(renamed) ?? -1);
  }

  repeats(column: number): boolean {
    const { renamed } = this.targets[column];
    return renamed >= 0 && this.raw.repeats?.(renamed) === true;
  }

  plainNumbers(columns: readonly number[], into: Float64Array): void {
    if (this.plain?.columns !== columns) this.plain = this.numbersOf(columns);
    this.plain.read(this.raw, into);
    if (!this.scalesByValue) return;
    for (let place = 0; place < columns.length; place++) into[place] = this.byValues(into[place], columns[place]);
  }

  readSeries(series: Series, take: TakeRows): number {
    if (this.mappedSeries?.series !== series) this.mappedSeries = { series, mapped: this.asUsers(series) };
    const byValues = this.scalesByValue ? this.byValues.bind(this) : undefined;
    const count = this.mappedSeries.mapped?.read(this.raw, take, byValues) ?? 0;
    this.at = this.raw.at;
    this.rowsKept += count;
    for (const { replacement } of this.choosers) replacement.tally.rows += count;
    return count;
  }

  /** Whether the cell of one of our columns is worked out as a number in this row, rather than taken as it stands. */
  isNumberHere(column: number): boolean {
    const filled = this.filledSources(column);
    const isScaled = filled.some(({ header }) => header.scale !== undefined);
    return filled.length > 1 || isScaled || this.choosers.some(({ replacement }) => replacement.of.includes(column));
  }

  filledSources(column: number): Source[] {
    return this.targets[column].sources.filter((source) => !isBlankOrZero(source.cell()));
  }

  constantNumber(column: number): number {
    const { name, constant } = this.targets[column];
    return toNumber(constant, AMOUNT, { describe: () => `mapping, ${name}` });
  }

  private numbersOf(columns: readonly number[]): PlainNumbers {
    return new PlainNumbers(
      columns,
      columns.map((at) => this.targets[at].sources),
    );
  }

  /** Undefined where one of its columns is more than a sum of the user's, or shares one of them with the rest of the row. */
  private asUsers(series: Series): MappedSeries | undefined {
    const { raw, table, targets } = this;
    const { dateColumn, columns } = series;
    const { renamed } = targets[dateColumn];
    const numbers = this.numbersOf(columns);
    const others = targets
      .filter((_, at) => at !== dateColumn && !columns.includes(at))
      .flatMap(({ sources }) => sources);
    const fixed = [...others, ...this.choosers].map(({ column }) => column);
    const isShared = [renamed, ...numbers.rawColumns].some((column) => fixed.includes(column));
    const hasConstant = columns.some((at) => !targets[at].sources.length);
    if (renamed < 0 || isShared || hasConstant || numbers.rawColumns.includes(renamed)) return undefined;
    const taken = [...table.places.values(), ...table.unnamed];
    const unread = [...raw.cells().keys()].filter((column) => !taken.includes(column) && isFigure(raw.cell(column)));
    return new MappedSeries(series, numbers, renamed, unread);
  }

  private checkUnnamed(): void {
    const { raw, table } = this;
    for (const column of table.unnamed) if (!isBlankOrZero(raw.cell(column))) table.refuseUnnamed([column]);
  }

  private finish(): void {
    const { table } = this;
    if (this.rowsLeftOut && !this.rowsKept) table.argument.refuse("the mapping leaves out every row.");
    const tallies = this.choosers.flatMap((source) => [...source.tallies]).filter(([, { rows }]) => rows);
    const rowsByLine = new Map(tallies.map(([line, { rows }]) => [line, rows]));
    table.applied = { rowsKept: this.rowsKept, rowsLeftOut: this.rowsLeftOut, rowsByLine };
  }

  private calculated(column: number): Cell {
    const { name, sources, constant } = this.targets[column];
    const filled = this.filledSources(column);
    if (sources.length && !filled.length) return sources.some((source) => source.cell() === 0) ? 0 : null;
    if (!this.isNumberHere(column)) return sources.length ? filled[0].cell() : constant;
    const { argument } = this.table;
    if (filled.length > 1 && !filled.every((source) => isFigure(source.cell()))) {
      const cells = filled.map((source) => `${show(source.cell())} under ${source.header.header}`);
      refuse(argument.place(this.at), `${name} would be both ${listed(cells, "and")}. Only numbers can be added.`);
    }
    let total = sources.length ? 0 : this.constantNumber(column);
    for (const source of filled) {
      const { scale = 1 } = source.header;
      total += scaled(source.number(), scale);
    }
    return this.byValues(total, column);
  }

  /** Times each Scale that this row's values ask for. */
  private byValues(number: number, column: number): number {
    const { choosers } = this;
    for (let at = 0; at < choosers.length; at++) {
      const { of, scale } = choosers[at].replacement;
      for (let each = 0; each < of.length; each++) if (of[each] === column) number = scaled(number, scale);
    }
    return number;
  }

  /** The other values of a row that is left out need no line. */
  private isLeftOut(): boolean {
    const { choosers } = this;
    for (let at = 0; at < choosers.length; at++) {
      const { leavesRowOut, tally } = choosers[at].look();
      if (!leavesRowOut) continue;
      tally.rows++;
      this.rowsLeftOut++;
      return true;
    }
    for (let at = 0; at < choosers.length; at++) {
      const { isListed, tally } = choosers[at].replacement;
      if (!isListed) choosers[at].refuseUnlisted();
      tally.rows++;
    }
    return false;
  }

  private isEmpty(): boolean {
    if (this.lastFilled.isFilled()) return false;
    const lastFilled = this.filling.find((source) => source.isFilled());
    this.lastFilled = lastFilled ?? this.lastFilled;
    return !lastFilled;
  }
}
