import type { Argument } from "../../../cells/argument";
import { AMOUNT, TIME } from "../../../cells/quantities";
import { findHeader, hasHeaders } from "../../../cells/tables/headers";
import { isNote, names, namingOf } from "../../../cells/tables/layout";
import { Table } from "../../../cells/tables/table";
import { TIME_NAMES } from "../../../cells/tables/timeNames";
import { splitUnit } from "../../../cells/units";
import { toCurrency } from "../../../cells/values";
import { groupBy } from "../../../core/arrays";
import { show } from "../../../core/text";
import { readCashFlows } from "../../../curves/curveInput";
import { convertedInto, refuseRival } from "../../../pricing/unreadInput";
import { hasCurvesFor, readShockedCurves } from "../../interest/interestRiskInput";
import type { Liabilities } from "./portfolio";

export const BY_CURRENCY = {
  required: ["Time", "Amount", "Currency"],
  aliases: { Time: ["Year", "Maturity", "Tenor", "t"], Amount: ["Cash flow", "Cash flows"] },
  usualNames: {
    Time: TIME_NAMES,
    Amount: names("Net cash flow, Net cash flows, Net CF, CF, Payment, Betrag, Montant, Importo, Importe"),
    Currency: names("Ccy, Currency code, Curr, Währung, Devise, Valuta, Divisa, Moneda, Whg"),
  },
  splitBy: names("scenario"),
  dropZeroRows: true,
} as const;

/** Cash flows in the reporting currency, or a table of Time, Amount and Currency. Each currency is valued on its `curves`. */
export function readLiabilities(argument: Argument, curves: Argument, reporting: string, _date: number): Liabilities[] {
  if (argument.isOmitted) return [];
  const liabilities = readByCurrency(argument, curves, reporting);
  const amounts = liabilities.flatMap(({ flows }) => flows.amounts).filter(Boolean);
  if (amounts.length && amounts.every((amount) => amount < 0))
    argument.warn("every amount is negative, and so counts as income. What is paid out is positive.");
  checkHeaders(argument, reporting);
  return liabilities;
}

function checkHeaders(argument: Argument, reporting: string): void {
  const headers = findHeader(argument.grid, BY_CURRENCY).texts.filter((text) => !isNote(text));
  const amounts = headers.filter((text) => namingOf(text, BY_CURRENCY)?.header === "Amount");
  const isForeign = (text: string): boolean => /^[A-Z]{3}$/.test(unitOf(text)) && unitOf(text) !== reporting;
  if (amounts.length && amounts.every(isForeign))
    argument.warn(`${show(amounts[0])} is taken to be in ${reporting}. Convert it, and name each row's Currency.`);
  const part = headers.find((text) => /claim|benefit|expense|premium/i.test(text));
  if (part && amounts.length && !/net/i.test(amounts[0]))
    argument.warn(`${show(part)} is not read. ${show(amounts[0])} must include it.`);
}

function unitOf(header: string): string {
  return splitUnit(header).unit?.text ?? "";
}

function readByCurrency(argument: Argument, curves: Argument, reporting: string): Liabilities[] {
  const names = { name: argument.name, curvesName: curves.name };
  if (!hasHeaders(argument, BY_CURRENCY))
    return [
      { ...names, currency: reporting, flows: readCashFlows(argument), curves: readShockedCurves(curves, reporting) },
    ];
  const table = new Table(argument, BY_CURRENCY);
  const { rows } = table;
  refuseRival(table, "Amount", convertedInto(reporting));
  const byCurrency = groupBy(rows, (row) => (row.has("Currency") ? row.read("Currency", toCurrency) : reporting));
  return [...byCurrency].map(([currency, own]) => {
    if (!hasCurvesFor(curves, currency, reporting))
      own[0].refuse(
        `${curves.name} has no rows for the currency ${currency}. Give it a Currency column, with each currency's rows.`,
        "Currency",
      );
    const times = own.map((row) => row.number("Time", TIME));
    const undated = own.find((row, at) => row.cell("Time") === 0 && times[at - 1] > 0);
    undated?.refuse('0 after a later time is taken for an empty cell. For today, enter the text "0Y".', "Time");
    return {
      ...names,
      currency,
      flows: { times, amounts: own.map((row) => row.optionalNumber("Amount", AMOUNT, 0)) },
      curves: readShockedCurves(curves, currency),
      rows: own.map(({ index }) => index + 1),
    };
  });
}
