// What each market function takes from a history.
import type { Argument } from "../cells/argument";
import { isBlank, isBlankOrZero } from "../cells/cell";
import { AMOUNT, POSITIVE, SHARE } from "../cells/quantities";
import type { Quantity } from "../cells/quantities";
import { Series } from "../cells/series";
import { names } from "../cells/tables/layout";
import { Table } from "../cells/tables/table";
import { refuse } from "../cells/values";
import type { Choices } from "../cells/values";
import { pluck } from "../core/arrays";
import { addMonths, FIRST_MARKET_DATE, shownDate } from "../core/dates";
import { ascending } from "../core/statistics";
import { counted } from "../core/text";
import { History } from "./historyInput";
import type { Day } from "./historyInput";
import { DEFAULT_BAND, FEWEST_READINGS } from "./thermometer";
import type { Direction, Indicator, Side } from "./thermometer";
import type { Quoted, TurbulenceInput } from "./turbulence";

/** The last `count` closes of one series up to a date, oldest first. The workings know them as `prices.close`. */
export function readCloses(args: Record<"prices" | "series" | "date", Argument>, count: number): number[] {
  const { prices } = args;
  if (prices.rows === 1 && prices.columns > 2) return closesInRow(prices, count);
  const history = History.of(prices);
  if (args.series.isOmitted && history.series.length > 1) {
    args.series.refuse(`prices has ${history.series.length} series, so name one of ${history.names()}.`);
  }
  const { column } = args.series.isOmitted
    ? history.series[0]
    : history.named(args.series.text(), args.series.place(0, 0));
  const end = args.date.isOmitted ? Infinity : args.date.date();
  if (end < Infinity && !history.isDated) args.date.refuse("prices has no column of dates.");
  const traded = prices.once(column, () => history.days.filter((day) => history.has(day, column, POSITIVE)));
  const last = traded.findLastIndex(({ date }) => date <= end);
  if (last + 1 < count) refuseTooFew(prices, last + 1, count, end < Infinity ? ` up to ${shownDate(end)}` : "");
  const days = traded.slice(last + 1 - count, last + 1);
  const closes = days.map((day) => history.number(day, column, POSITIVE));
  prices.call.record?.(() => ({
    title: "The closes that are used",
    steps: [
      ...(history.isDated ? [history.dateInput(days)] : []),
      history.input(days, [column], closes, "close", "Close"),
    ],
  }));
  return closes;
}

function closesInRow(prices: Argument, count: number): number[] {
  const series = Series.of(prices);
  const indices = series.indicesWithout(isBlankOrZero).slice(-count);
  if (indices.length < count) refuseTooFew(prices, indices.length, count);
  const closes = indices.map((at) => series.number(at, POSITIVE));
  prices.call.record?.(() => ({ steps: [series.input(closes, { part: "close", label: "Close", indices })] }));
  return closes;
}

function refuseTooFew(prices: Argument, found: number, count: number, when = ""): never {
  return prices.refuse(`it has ${counted(found, "close")}${when}, and ${count} are needed.`);
}

export const QUOTED: Choices<Quoted> = { prices: [], returns: [], percent: ["returns in percent", "percentages"] };

const QUANTITIES: Record<Quoted, Quantity> = {
  prices: POSITIVE,
  returns: { above: -1, max: 10, fraction: true },
  percent: { above: -100, max: 1000 },
};

// More dates in a row than any holiday.
const LONGEST_CLOSURE = 10;

/** The dates on which every series has a price; the return after a holiday spans it. Returns may have no gaps. */
export function readCommonHistory(prices: Argument, quoted: Quoted): Omit<TurbulenceInput, "window"> {
  const history = History.of(prices);
  if (!history.isDated) prices.refuse("give a column of dates, and a column for each series.");
  const quantity = QUANTITIES[quoted];
  const columns = pluck(history.series, "column");
  const traded = history.days.filter((day) => columns.some((column) => history.has(day, column, quantity)));
  const missing = (day: Day): number | undefined => columns.find((column) => !history.has(day, column, quantity));
  const days: Day[] = [];
  let closed = 0;
  for (const day of traded) {
    const column = missing(day);
    closed = column === undefined ? 0 : closed + Number(days.length > 0);
    if (column === undefined) days.push(day);
    else if (closed > (quoted === "prices" ? LONGEST_CLOSURE : 0)) {
      const cause =
        quoted === "prices"
          ? `more than ${LONGEST_CLOSURE} dates in a row lack a price, which is no holiday`
          : "a return is missing";
      refuse(prices.place(day.row, column), `${cause}. Fill the gap, or leave the series out.`);
    }
  }
  if (!days.length) prices.refuse(`there is no date on which ${history.names()} all have a figure.`);
  const readings = days.map((day) => columns.map((column) => history.number(day, column, quantity)));
  const names = pluck(history.series, "name");
  prices.call.record?.(() => ({
    title: "The dates on which every series has a figure",
    steps: [history.dateInput(days)],
  }));
  prices.call.record?.(() => {
    const input = history.input(days, columns, readings.flat(), "readings", `On those dates: ${history.names()}`);
    return { steps: [{ ...input, shape: "matrix", rows: days.length, columns: columns.length }] };
  });
  return { dates: pluck(days, "date"), names, readings, quoted };
}

export const DIRECTIONS: Choices<Direction> = { up: ["rise", "higher"], down: ["fall", "lower"] };
export const SIDES: Choices<Side> = { high: ["upper"], low: ["lower"], both: ["two-sided", "symmetric"] };

/** The figures of a series, without its empty cells. */
export function readSortedReadings(argument: Argument): Float64Array {
  return argument.once(readSortedReadings, () => {
    const series = Series.of(argument);
    const indices = series.indicesWithout(isBlank);
    if (indices.length < FEWEST_READINGS)
      argument.refuse(`it has ${counted(indices.length, "reading")}, and a 5% band needs ${FEWEST_READINGS}.`);
    const readings = indices.map((at) => series.number(at, AMOUNT));
    argument.call.record?.(() => ({ steps: [series.input(readings, { indices })] }));
    return ascending(readings);
  });
}

const INDICATORS = {
  required: ["Indicator", "Good"],
  optional: ["Band", "Side"],
  defaults: { Band: "1%", Side: "the bad side" },
  aliases: { Good: ["Good direction"], Indicator: ["Name"] },
  usualNames: { Indicator: names("Series"), Good: names("Direction"), Band: names("Tolerance") },
  hints: { Band: names("band, threshold"), Side: names("side, sided, tail") },
  id: "Indicator",
  mostRows: 1000,
} as const;

/** Among readings that stay well above it, such as a price's, a 0 is an empty cell. Among returns it is a reading. */
function daysWithReadings(history: History, year: readonly Day[], column: number): Day[] {
  const notZero = year.filter((day) => history.has(day, column, POSITIVE));
  const sorted = ascending(notZero.map((day) => history.number(day, column, AMOUNT)));
  return sorted[0] > sorted[sorted.length - 1] / 4 ? notZero : year.filter((day) => history.has(day, column, AMOUNT));
}

/** Each indicator with its readings of the 12 months up to the date, which is by default the latest. */
export function readIndicators(args: Record<"history" | "indicators" | "date", Argument>): Indicator[] {
  const history = History.of(args.history);
  if (!history.isDated || history.days[0].date < FIRST_MARKET_DATE)
    args.history.refuse("give a column of dates, and a column for each indicator.");
  const wanted = args.date.optionalDate() ?? Infinity;
  const end =
    history.days.findLast(
      (day) => day.date <= wanted && history.series.some(({ column }) => history.has(day, column, POSITIVE)),
    ) ?? args.date.refuse("it is before the history starts.");
  const start = addMonths(end.date, -12);
  const year = history.days.filter(({ date }) => date > start && date <= end.date);
  return new Table(args.indicators, INDICATORS).rows.map((row): Indicator => {
    const name = row.text("Indicator");
    const { column } = history.named(name, row.place());
    const days = daysWithReadings(history, year, column);
    if (days.at(-1) !== end) row.refuse(`history has no reading on ${shownDate(end.date)}.`);
    if (days.length < 2) row.refuse(`history has no reading in the year before ${shownDate(end.date)}.`);
    const readings = days.map((day) => history.number(day, column, AMOUNT));
    args.history.call.record?.(() => ({
      steps: [history.dateInput(days), history.input(days, [column], readings, `series${row.index + 1}`, name)],
    }));
    const good = row.choice("Good", DIRECTIONS);
    return {
      name,
      good,
      readings,
      band: row.optionalNumber("Band", SHARE, DEFAULT_BAND),
      side: row.choice("Side", SIDES, good === "up" ? "low" : "high"),
    };
  });
}
