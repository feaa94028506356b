// Takes each row of flows to its group's ledger, once and in any order.
// A book has millions of rows, so what a cell was found to mean is remembered, and the readers see only what is new.
import type { Argument } from "../../../cells/argument";
import { isBlankOrZero } from "../../../cells/cell";
import type { Cell } from "../../../cells/cell";
import { AMOUNT, LARGEST_AMOUNT } from "../../../cells/quantities";
import { LooseRow, Meanings } from "../../../cells/tables/cursor";
import type { Cursor } from "../../../cells/tables/cursor";
import type { Row } from "../../../cells/tables/row";
import type { Table } from "../../../cells/tables/table";
import { findChoice } from "../../../cells/values";
import { pluck } from "../../../core/arrays";
import { counted, folded, listed, show } from "../../../core/text";
import { FLOW_NAMES } from "../../flowColumns";
import type { ContractBook, Group } from "../book";
import { FLOWS, RUN_FLOWS, TYPE_NAMES, VALUE_NAMES } from "../closeColumns";
import { forEachKey } from "../figures";
import { hasAmount, NOT_IN_GROUPS } from "../groupRowsInput";
import { flowsTable } from "./amountColumns";
import type { AmountColumn } from "./amountColumns";
import { RUNS } from "./bases";
import type { Run } from "./bases";
import { DenominationCheck, MixedAmounts } from "./denominationInput";
import type { Denomination } from "./denominationInput";
import { FlowDates } from "./flowDatesInput";
import { ALL_TYPES, SUPPLIED, TYPES, UNITS } from "./flowTypes";
import type { Flow } from "./flowTypes";
import { ProjectionReader } from "./projectionInput";
import { supplyValue } from "./timeValuesInput";

const RUN_WORDS = { opening: [], new: ["new business"], actual: ["actuals"], closing: [], revised: [] };
const TYPE_WORDS = { ...forEachKey(TYPE_NAMES, (type) => [...TYPE_NAMES[type], ...FLOW_NAMES[type]]), ...VALUE_NAMES };
const MOST_UNKNOWN_GROUPS = 10_000;

/** A flow as it was read, and the cell of its amount. */
export interface ReadFlow extends Flow {
  group: Group;
  argument: string;
  row: number;
  column: number;
}

export interface FlowTable {
  table: Argument;
  rows(): Cursor;
  /** Of a table that is given for one run: its rows of that run, or of none, are read `as` a run of this close. */
  only?: { run: Run; as: Run };
}

/** What all the tables of one close share. */
export interface FlowsReading {
  book: ContractBook;
  denomination: Denomination;
  /** Sees every flow, for workings or an audit. */
  keep?: (flow: ReadFlow) => void;
}

/** How many rows a name in the Group column has, and the first of them. */
export interface GroupRows {
  group?: Group;
  hasRunOff: boolean;
  count: number;
  first: number;
  isHeldBack: boolean;
  lastRun: Run | null;
}

export class FlowsReader {
  /** By folded name. */
  readonly rowsOf = new Map<string, GroupRows>();
  rowsOfOtherRuns = 0;
  private readonly book: ContractBook;
  private readonly keep: FlowsReading["keep"];
  private readonly cursor: Cursor;
  private readonly table: Table<string>;
  private readonly amounts: AmountColumn[];
  private readonly amountColumns: number[];
  /** Each amount's type, where the headers give them all and no flow need be kept. Supplied values follow these. */
  private readonly typesByColumn?: number[];
  /** The row's amounts. */
  private readonly numbers: Float64Array;
  private readonly groups: Meanings<GroupRows | null>;
  /** Null for a word that is not known; false for a run that is passed over. */
  private readonly runs: Meanings<Run | null | false>;
  private readonly types: Meanings<number>;
  private readonly dates: FlowDates;
  private readonly denomination?: DenominationCheck;
  private readonly projection?: ProjectionReader;

  constructor({ table: argument, rows, only }: FlowTable, { book, denomination, keep }: FlowsReading) {
    ({ table: this.table, amounts: this.amounts } = flowsTable(argument, only ? RUN_FLOWS : FLOWS, book));
    const cursor = (this.cursor = rows());
    this.book = book;
    this.keep = keep;
    this.amountColumns = pluck(this.amounts, "column");
    const types = this.amounts.flatMap(({ type }) => (type !== undefined && type < TYPES.length ? type : []));
    this.typesByColumn = types.length && !keep ? types : undefined;
    this.numbers = new Float64Array(this.amounts.length);
    const meanings = <Meaning>(header: string, read: (cell: Cell) => Meaning): Meanings<Meaning> =>
      new Meanings(cursor, this.table.columns.get(header), read);
    this.groups = meanings("Group", (cell) => (isBlankOrZero(cell) ? null : this.groupHere()));
    this.runs = meanings("Run", (cell) => runIn(cell, only));
    this.types = meanings("Type", (cell) =>
      ALL_TYPES.findIndex((type) => type === findChoice(String(cell), TYPE_WORDS)),
    );
    this.dates = new FlowDates(cursor, this.table, book, this.row);
    const check = new DenominationCheck(cursor, this.table, book, denomination);
    this.denomination = check.isNeeded ? check : undefined;
    const dateColumn = this.table.columns.get("Date");
    if (cursor.readSeries && dateColumn !== undefined)
      this.projection = new ProjectionReader(cursor, dateColumn, this.amountColumns.slice(0, types.length), types);
  }

  readAll(): void {
    const { cursor, table } = this;
    while (cursor.next()) {
      if (cursor.at <= table.headerRow) continue;
      const rows = this.groups.here();
      const run = this.runs.here();
      // The usual row is of the same run as its group's last.
      if (!rows || (run !== rows.lastRun && !this.turnTo(run, rows))) {
        this.passOverRow(run);
        continue;
      }
      rows.count++;
      if (rows.isHeldBack) continue;
      try {
        if (rows.group) this.readRow(rows, rows.group);
        else this.passOverGroup(rows);
      } catch (error) {
        this.holdBack(rows, error);
      }
    }
  }

  private holdBack(rows: GroupRows, error: unknown): void {
    if (error instanceof MixedAmounts) throw error;
    this.book.heldBack.add(this.name(), error, this.table.argument.firstRow + this.cursor.at);
    rows.isHeldBack = true;
  }

  /** A row that is blank, or of a run that this table is not given for. */
  private passOverRow(run: Run | null | false): void {
    if (run === false) this.rowsOfOtherRuns++;
    else if (!this.cursor.cells().every(isBlankOrZero))
      this.row().refuse("it has no Group, so some group would lack its amounts.");
  }

  /** Whether the run is one to read. */
  private turnTo(run: Run | null | false, rows: GroupRows): boolean {
    if (run === false) return false;
    rows.lastRun = run;
    if (run) rows.group?.ledger.runs.add(run);
    if ((run === "actual" || run === "closing") && !rows.hasRunOff) this.book.hasOutturn = true;
    return true;
  }

  /** A row of no group. One that has run off and left may have rows, but no amounts. */
  private passOverGroup({ hasRunOff }: GroupRows): void {
    const row = this.row();
    if (!hasRunOff) row.refuse(`the group ${show(this.name())} ${NOT_IN_GROUPS}`);
    const filled = this.amounts.find(({ header }) => hasAmount(row, header));
    if (filled)
      row.refuse(`${show(this.name())} has run off, but still has an amount here. Keep it in groups.`, filled.header);
  }

  private readRow(rows: GroupRows, group: Group): void {
    const { cursor, numbers, projection } = this;
    const run = rows.lastRun;
    if (run === "revised" && group.model !== "GMM")
      this.row().refuse(`a revised run has no place in a group under the ${group.model}.`, "Run");
    this.denomination?.check(group, this.types.here() === UNITS, this.row);
    if (this.table.suffixes.size) numbers.fill(NaN);
    else cursor.plainNumbers(this.amountColumns, numbers);
    const date = run ? this.addAtOnce(group, run) : 0;
    if (!date) this.addOneByOne(group, run);
    else if (projection && date > this.book.end && this.dates.isPaidWhenIncurred())
      rows.count += projection.readOn(group.ledger, date);
  }

  /** The usual row of a projection: plain amounts under their types, all paid on one day. Returns that day, or 0. */
  private addAtOnce(group: Group, run: Run): number {
    const { typesByColumn: types, numbers } = this;
    if (!types) return 0;
    let size = 0;
    for (let at = 0; at < types.length; at++) {
      if (numbers[at] < 0 && types[at] === UNITS) return 0;
      size += Math.abs(numbers[at]);
    }
    for (let at = types.length; at < numbers.length; at++) if (numbers[at] !== 0) return 0;
    const date = size > 0 && size <= LARGEST_AMOUNT ? this.dates.sameDay(run) : 0;
    if (date) group.ledger.addEach(run, types, date, numbers);
    return date;
  }

  private addOneByOne(group: Group, run: Run | null): void {
    const { cursor, amounts, numbers, dates } = this;
    for (let at = 0; at < amounts.length; at++) {
      const source = amounts[at];
      if (!(Math.abs(numbers[at]) <= LARGEST_AMOUNT)) numbers[at] = this.row().optionalNumber(source.header, AMOUNT, 0);
      const amount = numbers[at];
      if (amount === 0) continue;
      if (!run) this.refuseWord("Run", RUNS);
      const type = source.type ?? this.types.here();
      if (type < 0) this.refuseWord("Type", ALL_TYPES);
      if (type === UNITS && amount < 0) this.row().refuse("coverage units cannot be negative.", source.header);
      if (type < TYPES.length) {
        dates.place(group, run, type, source);
        group.ledger.add(run, type, dates.date, dates.paid, amount);
      } else {
        supplyValue(group, run, { type: SUPPLIED[type - TYPES.length], amount }, this.row());
        dates.placeValue(group, run, source);
      }
      this.keep?.({
        group,
        run,
        type: ALL_TYPES[type],
        date: dates.date,
        paid: dates.paid,
        amount,
        argument: this.table.argument.name,
        row: cursor.at,
        column: source.column,
      });
    }
  }

  private groupHere(): GroupRows {
    const name = this.name();
    const key = folded(name);
    const { book, cursor, table } = this;
    const rows = this.rowsOf.get(key) ?? {
      group: book.groups.get(key),
      hasRunOff: book.runOff.has(key),
      count: 0,
      first: table.argument.firstRow + cursor.at,
      isHeldBack: book.heldBack.has(name),
      lastRun: null,
    };
    this.rowsOf.set(key, rows);
    if (this.rowsOf.size > book.groups.size + book.runOff.size + MOST_UNKNOWN_GROUPS)
      table.argument.refuse(`more than ${counted(MOST_UNKNOWN_GROUPS, "name")} under Group are not those of a group.`);
    return rows;
  }

  private name(): string {
    return this.row().text("Group");
  }

  private refuseWord(header: string, words: readonly string[]): never {
    const row = this.row();
    return row.refuse(`${show(row.text(header))} is not known. Use ${listed(words)}.`, header);
  }

  private readonly row = (): Row<string> => new LooseRow(this.table, this.cursor.at, this.cursor.cells());
}

function runIn(cell: Cell, only: FlowTable["only"]): Run | null | false {
  const run = findChoice(String(cell), RUN_WORDS) ?? null;
  if (!only) return run;
  if (run === only.run || isBlankOrZero(cell) || cell === "0") return only.as;
  // The last close has seen its own flows. Elsewhere an unknown word may be this run, misspelt.
  return run || only.as === "opening" ? false : null;
}
