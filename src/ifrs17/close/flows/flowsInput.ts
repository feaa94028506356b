// Takes each row of flows to its group's ledger, once and in any order.
// A book has millions of rows, so what a cell was found to mean is remembered, and the readers see only what is new.
import type { Argument } from "../../../cells/argument";
import { isBlankOrZero } from "../../../cells/cell";
import type { Cell } from "../../../cells/cell";
import { AMOUNT } from "../../../cells/quantities";
import { LooseRow, Meanings } from "../../../cells/tables/cursor";
import type { Cursor } from "../../../cells/tables/cursor";
import type { Row } from "../../../cells/tables/row";
import type { Table } from "../../../cells/tables/table";
import { findChoice } from "../../../cells/values";
import { pluck } from "../../../core/arrays";
import { addMonths, isoDate } from "../../../core/dates";
import { LIMITS } from "../../../core/limits";
import { counted, folded, listed, show } from "../../../core/text";
import { FLOW_NAMES } from "../../flowColumns";
import { NOT_IN_GROUPS } from "../groupRows";
import type { ContractBook, Group } from "../book";
import { TYPE_NAMES } from "../closeColumns";
import { forEachKey } from "../figures";
import { flowsTable } from "./amountColumns";
import type { AmountColumn } from "./amountColumns";
import { RUNS } from "./bases";
import type { Run } from "./bases";
import { TYPES, UNITS } from "./ledger";
import type { Flow } from "./ledger";

const RUN_WORDS = { opening: [], new: ["new business"], actual: ["actuals"], closing: [], revised: [] };
const TYPE_WORDS = forEachKey(TYPE_NAMES, (type) => [...TYPE_NAMES[type], ...FLOW_NAMES[type]]);
const PREMIUMS = TYPES.indexOf("Premiums");
const ACQUISITION = TYPES.indexOf("Acquisition");
const LARGEST = AMOUNT.max ?? Infinity;
const MOST_UNKNOWN_GROUPS = 10_000;

/** A flow as it was read, and the cell of its amount. */
export interface ReadFlow extends Flow {
  group: Group;
  row: number;
  column: number;
}

/** How many rows a name in the Group column has, and the first of them. */
export interface GroupRows {
  group?: Group;
  count: number;
  first: number;
  isHeldBack: boolean;
  lastRun: Run | null;
}

export class FlowsReader {
  /** By folded name. */
  readonly rowsOf = new Map<string, GroupRows>();
  private readonly table: Table<string>;
  private readonly amounts: AmountColumn[];
  private readonly amountColumns: number[];
  /** Each amount's type, where the headers give them all and no flow need be kept. */
  private readonly typesByColumn?: number[];
  /** The row's amounts. */
  private readonly numbers: Float64Array;
  private readonly groups: Meanings<GroupRows | null>;
  private readonly runs: Meanings<Run | null>;
  private readonly types: Meanings<number>;
  private readonly dates: Meanings<number>;
  private readonly payments: Meanings<number>;
  private readonly horizon: number;

  /** `keep` sees every flow, for workings or an audit. */
  constructor(
    argument: Argument,
    private readonly cursor: Cursor,
    private readonly book: ContractBook,
    private readonly keep?: (flow: ReadFlow) => void,
  ) {
    ({ table: this.table, amounts: this.amounts } = flowsTable(argument));
    this.amountColumns = pluck(this.amounts, "column");
    const types = this.amounts.flatMap(({ type, paid }) => (type === undefined || paid ? [] : type));
    this.typesByColumn = types.length === this.amounts.length && !keep ? types : undefined;
    this.numbers = new Float64Array(this.amounts.length);
    const meanings = <Meaning>(header: string, read: (cell: Cell) => Meaning): Meanings<Meaning> =>
      new Meanings(cursor, this.table.columns.get(header), read);
    const dates = (header: string): Meanings<number> =>
      meanings(header, (cell) =>
        isBlankOrZero(cell) || cell === "0" || cell === "NA" ? 0 : this.row().date(header) | 0,
      );
    this.groups = meanings("Group", (cell) => (isBlankOrZero(cell) ? null : this.groupHere()));
    this.runs = meanings("Run", (cell) => findChoice(String(cell), RUN_WORDS) ?? null);
    this.types = meanings("Type", (cell) => TYPES.findIndex((type) => type === findChoice(String(cell), TYPE_WORDS)));
    this.dates = dates("Date");
    this.payments = dates("Paid");
    this.horizon = addMonths(book.end, 12 * LIMITS.curveYears);
  }

  readAll(): void {
    const { cursor, table, book } = this;
    while (cursor.next()) {
      if (cursor.at <= table.headerRow) continue;
      const rows = this.groups.here();
      if (!rows && cursor.cells().every(isBlankOrZero)) continue;
      if (!rows) return this.row().refuse("it has no Group, so some group would lack its amounts.");
      const run = this.runs.here();
      rows.count++;
      if (run === "actual" || run === "closing") book.hasOutturn = true;
      if (rows.isHeldBack) continue;
      if (run && run !== rows.lastRun) rows.group?.ledger.runs.add(run);
      rows.lastRun = run;
      try {
        this.readRow(rows.group ?? this.row().refuse(`the group ${show(this.name())} ${NOT_IN_GROUPS}`), run);
      } catch (error) {
        book.heldBack.add(this.name(), error, table.argument.firstRow + cursor.at);
        rows.isHeldBack = true;
      }
    }
  }

  private readRow(group: Group, run: Run | null): void {
    const { cursor, numbers } = this;
    if (run === "revised" && group.model !== "GMM")
      this.row().refuse(`a revised run has no place in a group under the ${group.model}.`, "Run");
    if (this.table.suffixes.size) numbers.fill(NaN);
    else cursor.plainNumbers(this.amountColumns, numbers);
    if (!run || !this.addedAtOnce(group, run)) this.addOneByOne(group, run);
  }

  /** The usual row of a projection: plain amounts under their types, all paid as they are incurred. */
  private addedAtOnce(group: Group, run: Run): boolean {
    const { typesByColumn: types, numbers } = this;
    if (!types) return false;
    let size = 0;
    for (let at = 0; at < types.length; at++) {
      if (numbers[at] < 0 && types[at] === UNITS) return false;
      size += Math.abs(numbers[at]);
    }
    if (!(size > 0 && size <= LARGEST)) return false;
    const date = this.dates.here();
    const paid = this.payments.here() || date;
    if (paid !== date || this.faultOf(run, date, paid)) return false;
    group.ledger.addEach(run, types, date, numbers);
    return true;
  }

  private addOneByOne(group: Group, run: Run | null): void {
    const { cursor, amounts, numbers } = this;
    // Read when the first amount needs them, since a row of zeros may have none.
    let rowDate = -1;
    let rowPaid = -1;
    let checkedDate = -1;
    let checkedPaid = -1;
    for (let at = 0; at < amounts.length; at++) {
      const source = amounts[at];
      if (!(Math.abs(numbers[at]) <= LARGEST)) numbers[at] = this.row().optionalNumber(source.header, AMOUNT, 0);
      const amount = numbers[at];
      if (amount === 0) continue;
      if (!run) this.refuseWord("Run", RUNS);
      const type = source.type ?? this.types.here();
      if (type < 0) this.refuseWord("Type", TYPES);
      if (rowDate < 0) {
        rowDate = this.dates.here();
        rowPaid = this.payments.here();
      }
      let date = rowDate || (source.paid ?? 0);
      let paid = source.paid ?? (rowPaid || date);
      if (type === PREMIUMS || type === ACQUISITION) date = paid;
      if (type === UNITS) paid = date;
      if (type === UNITS && amount < 0) this.row().refuse("coverage units cannot be negative.", source.header);
      if (date !== checkedDate || paid !== checkedPaid) this.checkDates(run, date, paid, source.header);
      checkedDate = date;
      checkedPaid = paid;
      group.ledger.add(run, type, date, paid, amount);
      this.keep?.({ group, run, type: TYPES[type], date, paid, amount, row: cursor.at, column: source.column });
    }
  }

  private checkDates(run: Run, date: number, paid: number, header: string): void {
    const fault = this.faultOf(run, date, paid);
    if (fault) this.row().refuse(fault, header);
  }

  /** Why a flow cannot stand in its run, if it cannot. */
  private faultOf(run: Run, date: number, paid: number): string | undefined {
    const { start, end } = this.book;
    if (!date) return "it has no Date.";
    if (paid < date) return `it is Paid on ${isoDate(paid)}, before its Date of ${isoDate(date)}.`;
    if (paid > this.horizon) return `its date of ${isoDate(paid)} is more than ${LIMITS.curveYears} years away.`;
    if (run === "new")
      return date > start
        ? undefined
        : `the new run's Date must be after start, ${isoDate(start)}, not ${isoDate(date)}.`;
    const after = run === "opening" || run === "actual" ? start : end;
    if (paid <= after) return `the ${run} run holds what is paid after ${isoDate(after)}, not on ${isoDate(paid)}.`;
    if (run === "actual" && paid > end)
      return `the actual run holds what is paid by ${isoDate(end)}, not on ${isoDate(paid)}. What is unpaid belongs in the closing run.`;
    return undefined;
  }

  private groupHere(): GroupRows {
    const name = this.name();
    const key = folded(name);
    const { book, cursor, table } = this;
    const first = table.argument.firstRow + cursor.at;
    const rows = this.rowsOf.get(key) ?? {
      group: book.groups.get(key),
      count: 0,
      first,
      isHeldBack: book.heldBack.has(name),
      lastRun: null,
    };
    this.rowsOf.set(key, rows);
    if (this.rowsOf.size > book.groups.size + MOST_UNKNOWN_GROUPS)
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

  private row(): Row<string> {
    return new LooseRow(this.table, this.cursor.at, this.cursor.cells());
  }
}
