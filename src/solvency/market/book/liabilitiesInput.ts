import type { Argument } from "../../../cells/argument";
import { findHeader } from "../../../cells/tables/headers";
import { isNote, namingOf } from "../../../cells/tables/layout";
import { splitUnit } from "../../../cells/units";
import { toCurrency } from "../../../cells/values";
import { groupBy } from "../../../core/arrays";
import { show } from "../../../core/text";
import { readCashFlows } from "../../../curves/curveInput";
import { convertedInto, refuseRival } from "../../../pricing/unreadInput";
import { hasCurvesFor, readShockedCurves } from "../../interest/interestRiskInput";
import { FLOW_NAMES, flowTableOf } from "./liabilityTableInput";
import type { Liabilities } from "./portfolio";

/** For a job's mapping. A Date may stand for the Time, and columns of segments for the Amount. */
export const BY_CURRENCY = FLOW_NAMES;

/** Cash flows in the reporting currency, or a table of their times or dates, amounts and currencies. Each currency is valued on its `curves`. */
export function readLiabilities(argument: Argument, curves: Argument, reporting: string, date: number): Liabilities[] {
  if (argument.isOmitted) return [];
  const liabilities = readByCurrency(argument, curves, reporting, date);
  const amounts = liabilities.flatMap(({ flows }) => flows.amounts).filter(Boolean);
  if (amounts.length && amounts.every((amount) => amount < 0))
    argument.warn("every amount is negative, and so counts as income. What is paid out is positive.");
  checkHeaders(argument, reporting);
  return liabilities;
}

function checkHeaders(argument: Argument, reporting: string): void {
  const headers = findHeader(argument.grid, FLOW_NAMES).texts.filter((text) => !isNote(text));
  const amounts = headers.filter((text) => namingOf(text, FLOW_NAMES)?.header === "Amount");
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

function readByCurrency(argument: Argument, curves: Argument, reporting: string, date: number): Liabilities[] {
  const names = { name: argument.name, curvesName: curves.name };
  const flows = flowTableOf(argument, date);
  if (!flows)
    return [
      { ...names, currency: reporting, flows: readCashFlows(argument), curves: readShockedCurves(curves, reporting) },
    ];
  const { table } = flows;
  refuseRival(table, "Amount", convertedInto(reporting));
  const byCurrency = groupBy(table.rows, (row) => (row.has("Currency") ? row.read("Currency", toCurrency) : reporting));
  return [...byCurrency].map(([currency, own]) => {
    if (!hasCurvesFor(curves, currency, reporting))
      own[0].refuse(
        `${curves.name} has no rows for the currency ${currency}. Give it a Currency column, with each currency's rows.`,
        "Currency",
      );
    const times = own.map(flows.timeOf);
    const undated = own.find((row, at) => row.cell("Time") === 0 && times[at - 1] > 0);
    undated?.refuse('0 after a later time is taken for an empty cell. For today, enter the text "0Y".', "Time");
    return {
      ...names,
      currency,
      flows: { times, amounts: own.map(flows.amountOf) },
      curves: readShockedCurves(curves, currency),
      formulas: () => own.map(flows.formulasOf),
    };
  });
}
