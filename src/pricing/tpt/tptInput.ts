// A Tripartite Template, as a table of positions with the same row numbers.
import { Argument } from "../../cells/argument";
import type { Call } from "../../cells/argument";
import type { Cell, Grid } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import { refuseUnknownColumns } from "../../cells/tables/passedOver";
import { isFilled } from "../../cells/tables/unreadColumns";
import { Table } from "../../cells/tables/table";
import { toCurrency } from "../../cells/values";
import { groupBy, sum } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { folded, show } from "../../core/text";
import { byFund } from "../funds/fundRows";
import { FUND_ROWS } from "../positions/positionColumns";
import type { PositionHeader } from "../positions/positionColumns";
import { TPT, TPT_REQUIRED, TPT_SOURCES } from "./tptColumns";
import type { TptHeader, TptRow } from "./tptColumns";
import { blankCells } from "./tptCellsInput";
import type { Cells, TptTerms } from "./tptCellsInput";
import { translate } from "./tptRowInput";

export interface Tpt {
  table: Table<PositionHeader>;
  /** By the row's place in the range. */
  terms: TptTerms[];
  /** By column 1, in folded form. */
  portfolios: Map<string, { id: string; refusal?: InputError }>;
}

const HEADERS: TptHeader[] = Object.values(TPT);
const LAYOUT = {
  required: TPT_REQUIRED,
  optional: HEADERS.filter((header) => !TPT_REQUIRED.includes(header)),
  id: TPT.id,
  dropZeroRows: true,
};
const MOST_TITLE_ROWS = 50;
/** A header row with this many of the template's numbers is the template's. */
const LEAST_NUMBERED = 6;
/** What --map, or the user, may have put in place of a header. */
const RENAMED: Record<string, TptHeader | undefined> = {
  id: TPT.id,
  cic: TPT.cic,
  currency: TPT.currency,
  "market value": TPT.value,
  type: TPT.type,
};
/** The rows of a complete template add up to its net asset value, to within this share. */
const NET_ASSETS_TOLERANCE = 0.01;

/** Undefined if the range is no TPT. */
export function readTpt(argument: Argument): Tpt | undefined {
  const headerRow = headerRowOf(argument.grid);
  if (headerRow < 0) return undefined;
  const { rows } = new Table<TptHeader>(neededColumns(argument, headerRow), LAYOUT);
  const grid: Cell[][] = argument.grid.map(() => []);
  const terms: TptTerms[] = [];
  const portfolios: Tpt["portfolios"] = new Map();
  grid[headerRow] = Object.keys(blankCells(null, null));
  for (const [key, own] of byFund(rows, (row) => row.text(TPT.portfolio))) {
    const id = own[0].text(TPT.portfolio);
    const currency = own[0].read(TPT.portfolioCurrency, toCurrency);
    const date = own[0].has(TPT.date) ? own[0].date(TPT.date) : undefined;
    const legsOf = contractsIn(own);
    for (const row of own) {
      const rowTerms: TptTerms = {
        paidCurrency: currency,
        date,
        refusal: undefined,
        hasCodedType: false,
        isBorrowing: false,
        floats: undefined,
      };
      const cells: Cells = blankCells(id, row.cell(TPT.id));
      rowTerms.refusal = refusalOf(() => translate(row, cells, rowTerms, legsOf));
      grid[row.at] = Object.values(cells) as Cell[];
      terms[row.at] = rowTerms;
    }
    portfolios.set(key, { id, refusal: refusalOf(() => checkComplete(own, id)) });
  }
  warnOfDoubts(argument, rows);
  argument.note("Read as", "a Tripartite Template, by the numbers of its columns. Its own SCR figures are not used.");
  return { table: new Table(like(argument, grid, withoutOrigins(argument.call)), FUND_ROWS), terms, portfolios };
}

function warnOfDoubts(argument: Argument, rows: readonly TptRow[]): void {
  const couponIn = (row: TptRow): string => (row.has(TPT.coupon) ? String(row.cell(TPT.coupon)) : "");
  const rates = rows.map(couponIn).filter((text) => /[1-9]/.test(text));
  // A sheet's 3.5% is the number 0.035.
  if (rates.length > 1 && rates.every((text) => /^-?0[.,][01]\d*$/.test(text)))
    argument.warn("column 33 is read in percent, but no coupon in it reaches 0.2. Write 3.5 for 3.5%.");
  if (rates.length && !rows[0].table.has(TPT.step)) argument.warn("there is no column 59, so all debt is unrated.");
}

/** "12_CIC_code_of_the_instrument", "17b Asset / Liability" or "12". */
function columnOf(cell: Cell): TptHeader | undefined {
  const number = /^(\d{1,3}[a-z]?)(?:[\s_.:-]+\p{L}|$)/iu.exec(String(cell).trim())?.[1];
  const header = `column ${number?.toLowerCase()}` as TptHeader;
  return HEADERS.includes(header) ? header : undefined;
}

export function isTpt(grid: Grid): boolean {
  return headerRowOf(grid) >= 0;
}

function headerRowOf(grid: Grid): number {
  return grid.slice(0, MOST_TITLE_ROWS).findIndex((row, at) => hasNumberedNames(row) || numbersBeside(grid, at));
}

/** A header that is marked as a note still shows that the table is a TPT. */
function hasNumberedNames(row: readonly Cell[]): boolean {
  const named = row.filter((cell) => typeof cell === "string" && /^[\s#]*\d.*\p{L}{3}/u.test(cell));
  return new Set(named.flatMap((cell) => columnOf(String(cell).replace("#", "")) ?? [])).size >= LEAST_NUMBERED;
}

/** The numbers of a header that ends in row `at`, and has its numbers in one row and its names in another. */
function numbersBeside(grid: Grid, at: number): readonly Cell[] | undefined {
  const pair = grid.slice(Math.max(at - 1, 0), at + 1);
  return pair.find((numbers, place) => {
    const column = numbers.findIndex((cell) => String(cell).trim() === "12");
    if (!/^CIC(\b|_)/i.test(String(pair[1 - place]?.[column]))) return false;
    return TPT_REQUIRED.every((header) => numbers.map(columnOf).includes(header));
  });
}

/** The range with only the columns that are read, headed by their numbers. */
function neededColumns(argument: Argument, headerRow: number): Argument {
  const labels = numbersBeside(argument.grid, headerRow) ?? argument.grid[headerRow];
  const headers = labels.map((cell) => columnOf(cell) ?? RENAMED[folded(String(cell))]);
  const missing = TPT_REQUIRED.find((header) => !headers.includes(header));
  if (missing)
    argument.refuse(`it looks like a TPT, but its ${missing} is missing or passed over. Give a TPT as it stands.`);
  if (argument.call.strict) refuseUnnumbered(argument, headerRow, labels);
  const kept = [...headers.keys()].filter((column) => headers[column]);
  const keptOf = (row: readonly Cell[]): readonly Cell[] =>
    kept.length === labels.length && kept.length === row.length ? row : kept.map((column) => row[column] ?? null);
  const grid = argument.grid.map((row, at) => (at > headerRow ? keptOf(row) : []));
  grid[headerRow] = kept.map((column) => headers[column] ?? null);
  return like(argument, grid, { ...argument.call, record: undefined });
}

/** Every column of the standard has a number. Any other was added by the sender. */
function refuseUnnumbered(argument: Argument, headerRow: number, labels: readonly Cell[]): void {
  const below = argument.grid.slice(headerRow + 1);
  const added = labels
    .map((label, column) => ({ text: String(label ?? "").trim(), column }))
    .filter(({ text }) => !/^[\d#]/.test(text) && !RENAMED[folded(text)])
    .filter(({ column }) => below.some((row) => isFilled(row[column] ?? null)));
  if (added.length) refuseUnknownColumns(argument, added);
}

function like({ name, firstRow, usualMark }: Argument, grid: Grid, call: Call): Argument {
  return Object.assign(new Argument(name, grid, call), { firstRow, usualMark });
}

/** The workings show the table as it was understood, whose cells are not those of the range. */
export function withoutOrigins(call: Call): Call {
  const { record } = call;
  if (!record) return call;
  return {
    ...call,
    record: (describe) =>
      record(() => {
        const block = describe();
        return { ...block, steps: block.steps.map((step) => ({ ...step, origins: [] })) };
      }),
  };
}

function refusalOf(read: () => void): InputError | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The legs of one contract share a code; without one, their CIC and maturity must serve. */
function contractOf(row: TptRow): string {
  return row.has(TPT.contract) ? String(row.cell(TPT.contract)) : `${row.cell(TPT.cic)} ${row.cell(TPT.maturity)}`;
}

/** Returns what finds the legs of a row's contract. Most funds have none, and are not searched. */
function contractsIn(rows: readonly TptRow[]): (row: TptRow) => readonly TptRow[] {
  let contracts: Map<string, TptRow[]> | undefined;
  return (row) => (contracts ??= groupBy(rows, contractOf)).get(contractOf(row)) ?? [];
}

/** A portfolio's rows must be all of it, at one date. */
function checkComplete(rows: readonly TptRow[], id: string): void {
  const dated = rows.filter((row) => row.has(TPT.date) && row.cell(TPT.date) !== rows[0].cell(TPT.date));
  const later = dated.find((row) => row.date(TPT.date) !== rows[0].date(TPT.date));
  later?.refuse(`${show(id)} has rows of several dates. Give those of one.`, TPT.date);
  const stated = rows[0].optionalNumber(TPT.netAssets, AMOUNT);
  const total = sum(rows.map((row) => row.optionalNumber(TPT.value, AMOUNT, 0)));
  if (stated === undefined || Math.abs(total / stated - 1) <= NET_ASSETS_TOLERANCE) return;
  rows[0].table.argument.refuse(
    `the rows of ${show(id)} add up to ${total.toFixed(2)} in column 24, but its net asset value in column 5 is ${stated.toFixed(2)}. Give all its rows, once.`,
  );
}

/** A message about a translated row, with the template's numbers beside our names. */
export function inTptWords(message: string): string {
  const [place, cause] = message.split(/(?<=: )(.*)/s);
  const named = /(?<=, )[A-Z][\w ]+(?=: $)|\b(Notional|Maturity|Coupon|Duration|Delta)\b/g;
  const withNumber = (header: string): string => {
    const number = TPT_SOURCES[header as PositionHeader];
    return number ? `${header} (column ${number})` : header;
  };
  return place.replace(named, withNumber) + (cause ?? "").replace(named, withNumber);
}
