import type { Argument } from "../../cells/argument";
import { GridCursor } from "../../cells/tables/cursor";
import type { Choices } from "../../cells/values";
import { pluck } from "../../core/arrays";
import { isoDate } from "../../core/dates";
import type { Block } from "../../core/steps";
import { readCovers, readGivenAmounts, readOpening, reportingDate } from "./balancesInput";
import { HeldBack } from "./book";
import type { ContractBook } from "./book";
import { readEarlier } from "./earlierInput";
import { readCurves } from "./flows/curvesInput";
import type { FlowTable, ReadFlow } from "./flows/flowsInput";
import { LAST_CLOSE, readFlowTables } from "./flows/flowTablesInput";
import { readStep } from "./flows/timesInput";
import { warnOfGapsInEarlier, warnOfStrayRates } from "./gapsInput";
import { readGroups } from "./groupsInput";
import { findTranslations, readRates, refuseSeveralCurrencies } from "./ratesInput";
import type { ViewName } from "./reports/views";

export const VIEW_WORDS: Choices<ViewName> = {
  summary: [],
  closing: [],
  movements: ["movement"],
  journal: [],
  notes: [],
  balance: ["balance sheet", "78"],
  income: ["income statement", "80"],
  100: ["paragraph 100"],
  101: ["paragraph 101"],
  106: ["paragraph 106", "revenue"],
  107: ["paragraph 107"],
  109: ["paragraph 109"],
  111: ["paragraph 111", "underlying items"],
  statement: ["profit or loss"],
  carried: [],
  "dated movements": [],
};
export const INTERIM_WORDS = { period: [], "year to date": ["YTD"] };

export type BookArguments = Record<
  "groups" | "curves" | "start" | "end" | "opening" | "amounts" | "covers" | "earlier" | "interim" | "rates" | "step",
  Argument
>;

/** Everything but the flows. */
export function readBook(args: BookArguments, heldBack = new HeldBack(false)): ContractBook {
  const start = reportingDate(args.start.date());
  const end = args.end.date();
  if (end <= start) args.end.refuse(`${isoDate(end)} must be after start, ${isoDate(start)}.`);
  const interim = args.interim.choice(INTERIM_WORDS, "period");
  const rates = readRates(args.rates);
  const book: ContractBook = {
    start,
    end,
    interim,
    step: readStep(args.step),
    heldBack,
    rates,
    groups: new Map(),
    runOff: new Set(),
    hasOutturn: false,
  };
  readGroups(args.groups, readCurves(args.curves, start), book);
  if (!rates) refuseSeveralCurrencies(args.groups, book);
  readOpening(args.opening, book);
  readGivenAmounts(args.amounts, book);
  readCovers(args.covers, book);
  readEarlier(args.earlier, book);
  findTranslations(book);
  warnOfGapsInEarlier(args.earlier, book);
  warnOfStrayRates(args, book);
  return book;
}

/** Takes the ranges of flows to the book. If workings are wanted, it returns the flows that they list. */
export function readFlows(
  { flows, previous }: Record<"flows" | "previous", Argument>,
  book: ContractBook,
): (ReadFlow & { number: number })[] {
  const tableOf = (table: Argument): FlowTable => ({ table, rows: () => new GridCursor(table.grid) });
  const tables = [tableOf(flows), ...(previous.isOmitted ? [] : [{ ...tableOf(previous), only: LAST_CLOSE }])];
  const read: ReadFlow[] = [];
  readFlowTables(tables, book, flows.call.record && ((flow) => void read.push(flow)));
  return [flows, previous].flatMap((argument) => {
    const own = read.filter((flow) => flow.argument === argument.name);
    if (own.length) argument.call.record?.(() => flowsAsRead(argument, own));
    return own.map((flow, at) => ({ ...flow, number: at + 1 }));
  });
}

function flowsAsRead(argument: Argument, flows: readonly ReadFlow[]): Block {
  const origins = flows.map(({ row, column, amount }) => argument.origin(row, column, amount));
  const names = flows.map(({ group }) => group.name);
  return {
    title: `${argument.name}, one amount to a row`,
    steps: [
      argument.input(names, [], "group", "Group"),
      argument.input(pluck(flows, "run"), [], "run", "Run"),
      argument.input(pluck(flows, "type"), [], "type", "Type"),
      { ...argument.input(pluck(flows, "date"), [], "date", "Date"), date: true },
      { ...argument.input(pluck(flows, "paid"), [], "paid", "Paid"), date: true },
      argument.input(pluck(flows, "amount"), origins, "amount", "Amount"),
    ],
  };
}
