// A table of the liabilities' cash flows: by time, calendar year or date, and in one column or one for each segment.
import type { Argument } from "../../../cells/argument";
import { AMOUNT, TIME } from "../../../cells/quantities";
import type { Quantity } from "../../../cells/quantities";
import { findHeader } from "../../../cells/tables/headers";
import { isNote, names, namingOf } from "../../../cells/tables/layout";
import type { TableLayout } from "../../../cells/tables/layout";
import { ROW_NUMBERS } from "../../../cells/tables/passedOver";
import type { Row } from "../../../cells/tables/row";
import { Table } from "../../../cells/tables/table";
import { TIME_NAMES } from "../../../cells/tables/timeNames";
import { sum } from "../../../core/arrays";
import { isoDate, toSerial } from "../../../core/dates";
import { LIMITS } from "../../../core/limits";
import { camelCase, listed, plain, show } from "../../../core/text";
import { DAYS_A_YEAR } from "../../../pricing/securities/schedule";
import { SEGMENT_NAMES } from "../../underwriting/segmentColumns";

const SEGMENTS = Object.keys(SEGMENT_NAMES);

/** Every column that such a table may have. */
export const FLOW_NAMES: TableLayout<string> = {
  required: [],
  optional: ["Time", "Date", "Amount", "Currency", ...SEGMENTS],
  aliases: { ...SEGMENT_NAMES, Time: ["Year", "Maturity", "Tenor", "t"], Amount: ["Cash flow", "Cash flows"] },
  usualNames: {
    Time: [...TIME_NAMES, ...names("Calendar year, Payment year")],
    Date: names("Payment date, Cash flow date, Due date"),
    Amount: names("Net cash flow, Net cash flows, Net CF, CF, Payment, Betrag, Montant, Importo, Importe"),
    Currency: names("Ccy, Currency code, Curr, Währung, Devise, Valuta, Divisa, Moneda, Whg"),
  },
  splitBy: names("scenario"),
  dropZeroRows: true,
};

const CALENDAR_YEAR: Quantity = { above: 1900, max: 9999, whole: true };
const YEAR_HEADER = /year|jahr|annee|anno/;

type FlowRow = Row<string>;

interface FlowTable {
  table: Table<string>;
  /** In years from the valuation date. */
  timeOf(row: FlowRow): number;
  amountOf(row: FlowRow): number;
  formulasOf(row: FlowRow): Record<"time" | "amount", string>;
}

/** Undefined for cash flows as any function takes them: times and amounts, in one currency. */
export function flowTableOf(argument: Argument, date: number): FlowTable | undefined {
  const { row: headerRow, texts } = findHeader(argument.grid, FLOW_NAMES);
  const headers = texts.map((text) => (text ? namingOf(text, FLOW_NAMES)?.header : undefined));
  const cellsOf = (column: number): number[] => argument.grid.slice(headerRow + 1).map((row) => Number(row[column]));
  const isYear = (column: number): boolean =>
    YEAR_HEADER.test(plain(texts[column])) && cellsOf(column).some((year) => year > 1900);
  // Small numbers under Date are times.
  const isDate = (column: number): boolean => cellsOf(column).some((cell) => !(cell <= LIMITS.curveYears));
  const hasYears = headers.some((header, column) => header === "Time" && isYear(column));
  const hasDates =
    headers.includes("Date") && isDate(headers.indexOf("Date")) && (hasYears || !headers.includes("Time"));
  const segments = headers.includes("Amount") ? [] : SEGMENTS.filter((segment) => headers.includes(segment));
  const currency = headers.includes("Currency") ? ["Currency"] : [];
  if (!(hasDates || headers.includes("Time"))) return undefined;
  if (!segments.length && !headers.includes("Amount")) return hasYears || hasDates ? byPlace() : undefined;
  if (!(hasYears || hasDates || segments.length || currency.length)) return undefined;
  if (segments.length) refuseOtherColumns(argument, texts, headers);
  return flowsIn(segments.length ? segments : ["Amount"], FLOW_NAMES);

  /** Beside its dates, the only other column is the amounts, whatever its header. */
  function byPlace(): FlowTable | undefined {
    const other = texts[headers.indexOf(undefined)];
    if (texts.length !== 2 || !other) return undefined;
    return flowsIn(["Amount"], { ...FLOW_NAMES, usualNames: { ...FLOW_NAMES.usualNames, Amount: [other] } });
  }

  function flowsIn(amounts: string[], known: TableLayout<string>): FlowTable {
    const when = hasDates ? "Date" : "Time";
    const splitBy = names(currency.length ? "scenario" : "currency, ccy, scenario");
    const table = new Table(argument, { ...known, required: [when, ...amounts, ...currency], optional: [], splitBy });
    const cell = (header: string, row: FlowRow): string => `${argument.name}.${camelCase(header)}[${row.index + 1}]`;
    if (amounts.length > 1) argument.note("Read as", `the sum of ${listed(amounts, "and")}.`);
    if (hasYears && !hasDates) argument.note("Assumed", "a year's cash flow falls on its 31 December.");
    return {
      table,
      timeOf: (row) => (hasDates || hasYears ? yearsTo(row, when, date) : row.number(when, TIME)),
      amountOf: (row) => sum(amounts.map((header) => row.optionalNumber(header, AMOUNT, 0))),
      formulasOf(row) {
        const due = hasDates ? cell(when, row) : `DATE(${cell(when, row)}, 12, 31)`;
        return {
          time: hasDates || hasYears ? `(${due} - valuation_date) / 365` : cell(when, row),
          amount: amounts.map((header) => cell(header, row)).join(" + "),
        };
      },
    };
  }
}

function yearsTo(row: FlowRow, header: "Date" | "Time", date: number): number {
  const due =
    header === "Date" ? row.date(header) : toSerial({ year: row.number(header, CALENDAR_YEAR), month: 12, day: 31 });
  if (due < date) row.refuse(`${isoDate(due)} has passed: the valuation date is ${isoDate(date)}.`, header);
  return (due - date) / DAYS_A_YEAR;
}

/** Beside segments, a further column may be their total, or a segment under another name. */
function refuseOtherColumns(argument: Argument, texts: readonly string[], headers: (string | undefined)[]): void {
  const other = texts.find((text, column) => !headers[column] && !isNote(text) && !ROW_NUMBERS.test(text));
  if (other)
    argument.refuse(
      `${show(other)} is no segment, so the columns cannot be added up. Give one column Amount, or start that header with #.`,
    );
}
