// All that an insurer holds: asset lists, a TPT or its filed returns, and the rows of its funds. Reading is done once,
// and the rows may then be priced on any curves.
import type { Argument } from "../../cells/argument";
import type { Cell } from "../../cells/cell";
import type { TableLayout } from "../../cells/tables/layout";
import { InputError } from "../../core/errors";
import { counted, show } from "../../core/text";
import { stepOf } from "../../law/creditQualityInput";
import { readClosed, STEPS } from "../filed/closedListsInput";
import { DERIVATIVE, OPEN_DERIVATIVES } from "../filed/filedColumns";
import { filedKindOf } from "../filed/filedHeadersInput";
import { translateFiled } from "../filed/filedListInput";
import { joinPositions } from "../filed/filedPositionsInput";
import { readFiledTables } from "../filed/filedTablesInput";
import { readFxRates } from "../filed/fxRatesInput";
import { Funds } from "../funds/fundsInput";
import { lookThrough } from "../funds/holding";
import type { Fund, Holding } from "../funds/holding";
import { readList, readOwnList, rowNumberOf } from "./listInput";
import type { PositionList } from "./listInput";
import { Names } from "./namesInput";
import { idKey } from "./position";
import type { Position } from "./position";
import { FUND_ROWS, POSITIONS } from "./positionColumns";
import type { PositionHeader, PositionRow } from "./positionColumns";
import type { Pricing } from "./readingInput";
import { checkAmountHeader, filedCurrency, reportingCurrency } from "./reportingCurrencyInput";

interface GivenAssets {
  /** What is held directly. Each range has a name of its own. */
  tables: readonly Argument[];
  funds: readonly Argument[];
  valuationDate: Argument;
  reportingCurrency: Argument;
  fxRates: Argument;
  fallback: Argument;
  /** Further columns that the lists may have, for `addedCell`. */
  addedColumns?: readonly string[];
}

/** `row` is as the sheet or file numbers it. */
export type OnBadRow = (row: number, error: InputError) => void;

export interface PricedAssets {
  funds: Funds;
  /** Each position that is held directly, and what it stands for. A bad row stops the reading, unless `onBadRow` takes it. */
  forEachRow(take: (held: Position, holdings: Holding[]) => void, onBadRow?: OnBadRow): void;
}

export interface Counterparty {
  group: Cell;
  name: Cell;
  step(): number | undefined;
}

const FALLBACKS = { none: [], prudent: [] };

export class Assets {
  /** Those held directly. All the filed tables make one, which comes last. */
  readonly lists: PositionList[];
  readonly fundLists: PositionList[];
  readonly date: number;
  readonly reporting: string;
  readonly names: Names;
  readonly hasFallback: boolean;

  constructor(given: GivenAssets) {
    const { tables, addedColumns = [] } = given;
    const optional = [...POSITIONS.optional, ...addedColumns];
    const layout = (addedColumns.length ? { ...POSITIONS, optional } : POSITIONS) as TableLayout<PositionHeader>;
    const filed = tables.filter(filedKindOf);
    const filedTables = filed.flatMap((argument) => readFiledTables(argument, addedColumns));
    this.lists = tables.filter((table) => !filed.includes(table)).map((table) => readOwnList(table, layout));
    const [plain] = this.lists as (PositionList | undefined)[];
    if (!plain && !filedTables.length) tables[0].refuse("there are no rows below the header.");
    const positions = joinPositions(filedTables);
    this.fundLists = given.funds.filter((table) => !table.isOmitted).map((table) => readList(table, FUND_ROWS));
    this.date = valuationDate(given.valuationDate, plain);
    this.reporting = plain
      ? reportingCurrency(plain, given.reportingCurrency)
      : filedCurrency(positions, given.reportingCurrency);
    const rates = readFxRates(given.fxRates, this.reporting);
    if (positions.length)
      this.lists.push(translateFiled(filedTables, positions, { argument: filed[0], layout, date: this.date, rates }));
    doubtSharedIds(this.lists);
    for (const list of this.lists) checkAmountHeader(list, this.reporting);
    this.names = new Names([...this.lists, ...this.fundLists].map(({ table }) => table));
    this.hasFallback = !given.fallback.isOmitted && given.fallback.choice(FALLBACKS) === "prudent";
  }

  /** Of the rows held directly. */
  get count(): number {
    return this.lists.reduce((count, { table }) => count + table.rows.length, 0);
  }

  pricedOn(curveOf: Pricing["curveOf"], { isReportingUnknown = false, keepsFunds = true } = {}): PricedAssets {
    const { date, reporting, names, hasFallback, lists } = this;
    const pricing = { date, reporting, names, hasFallback, curveOf, isReportingUnknown };
    const funds = new Funds(this.fundLists, pricing, keepsFunds);
    const readers = lists.map((list) => funds.readerOf(list, false));
    function forEachRow(take: (held: Position, holdings: Holding[]) => void, onBadRow?: OnBadRow): void {
      for (const [at, list] of lists.entries()) {
        for (const row of list.table.rows) {
          let held: Fund["rows"] = [];
          try {
            held = readers[at](row);
          } catch (error) {
            if (!onBadRow || !(error instanceof InputError)) throw error;
            onBadRow(rowNumberOf(list, row), error);
          }
          for (const { position, fund } of held)
            take(position, fund ? lookThrough({ position }, fund) : [{ position }]);
        }
      }
    }
    return { funds, forEachRow };
  }

  rowOf(position: Position): PositionRow {
    return this.listOf(position).table.rows[position.index];
  }

  addedCell(position: Position, header: string): Cell {
    return this.rowOf(position).cell(header as PositionHeader);
  }

  /** Of a derivative that is filed in S.08.01, and of cash or a derivative in a TPT. */
  counterpartyOf(position: Position): Counterparty | undefined {
    const ratingInTpt = this.listOf(position).terms?.[this.rowOf(position).at]?.counterpartyRating;
    if (ratingInTpt) return { group: null, name: null, step: () => stepIfRated(ratingInTpt()) };
    const filed = this.listOf(position).filed?.[position.index].filed;
    if (filed?.template !== OPEN_DERIVATIVES) return undefined;
    return {
      group: filed.cell(DERIVATIVE.counterpartyGroup),
      name: filed.cell(DERIVATIVE.counterparty),
      step: () => stepIfRated(readClosed(filed, DERIVATIVE.counterpartyStep, STEPS)),
    };
  }

  private listOf({ table }: Position): PositionList {
    const isOwn = (list: PositionList): boolean => list.table.argument.name === table;
    return (this.lists.find(isOwn) ?? this.fundLists.find(isOwn)) as PositionList;
  }
}

/** An asset list beside the returns may hold the same positions. */
function doubtSharedIds(lists: readonly PositionList[]): void {
  const filed = lists.find((list) => list.filed)?.table;
  if (!filed || lists.length < 2) return;
  const keyOf = (row: PositionRow): string => idKey(String(row.cell("ID")));
  const filedIds = new Set(filed.rows.map(keyOf));
  for (const { table } of lists.filter((list) => !list.filed)) {
    const shared = table.rows.filter((row) => filedIds.has(keyOf(row)));
    if (shared.length)
      table.argument.warn(
        `the filed returns also have the ID of ${counted(shared.length, "row")}, such as ${show(shared[0].cell("ID"))}, and both count. Give each position once.`,
      );
  }
}

function stepIfRated(rating: string | undefined): number | undefined {
  return rating === undefined ? undefined : stepOf(rating);
}

function valuationDate(argument: Argument, list?: PositionList): number {
  if (!argument.isOmitted) return argument.date();
  const date = list?.tpt?.terms[list.table.rows[0].at].date;
  return date ?? argument.refuse("a value is needed, but it is empty. Only a TPT has a date of its own.");
}
