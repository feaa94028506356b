// The currency that a list's amounts are in.
import type { Argument } from "../../cells/argument";
import { findHeader } from "../../cells/tables/headers";
import type { Table } from "../../cells/tables/table";
import { currencyIn, splitUnit } from "../../cells/units";
import { toCurrency } from "../../cells/values";
import { listed, show } from "../../core/text";
import type { FiledPosition } from "../filed/filedPositionsInput";
import type { PositionList } from "./listInput";
import type { PositionHeader, PositionRow } from "./positionColumns";

/** The one given, or a TPT's; else the positions' only currency; else the euro, if any position is in it. */
export function reportingCurrency(list: PositionList, given?: Argument): string {
  const { table, tpt } = list;
  const stated = given && !given.isOmitted ? given.one(toCurrency) : undefined;
  if (tpt) {
    const { paidCurrency: currency } = tpt.terms[table.rows[0].at];
    if (stated && stated !== currency)
      given?.refuse(
        `the TPT's amounts are in ${currency} (column 4), not ${stated}. To report in ${stated}, list the fund as a position, and give the TPT as funds.`,
      );
    return currency;
  }
  const codeOf = (row: PositionRow): string =>
    row.has("Currency") ? String(row.cell("Currency")).trim().toUpperCase() : "";
  const codes = table.has("Currency") && !stated ? table.rows.map(codeOf) : [];
  const reporting = stated ?? currencyAmong(codes, given) ?? amountHeader(table)?.currency ?? "EUR";
  checkAmountHeader(list, reporting);
  return reporting;
}

/** The same for filed returns, whose tables do not name it. */
export function filedCurrency(positions: readonly FiledPosition[], given: Argument): string {
  if (!given.isOmitted) return given.one(toCurrency);
  const codes = positions.flatMap((position) => {
    const header = position.has("Currency") ? "Currency" : position.template.columns.currency;
    return position.has(header) ? String(position.cell(header)).trim().toUpperCase() : [];
  });
  const headed = positions[0].own.table as Table<PositionHeader>;
  const reporting = currencyAmong(codes, given) ?? amountHeader(headed)?.currency ?? "EUR";
  if (2 * codes.filter((code) => code === reporting).length < codes.length)
    given.warn(`it is taken to be ${reporting}, but most positions are in other currencies. Give that of the returns.`);
  return reporting;
}

export function checkAmountHeader({ table, tpt }: PositionList, reporting: string): void {
  const own = tpt?.terms[table.rows[0].at].paidCurrency;
  if (own && own !== reporting)
    table.argument.refuse(
      `the TPT's amounts are in ${own} (column 4), not ${reporting}. List the fund as a position, and give the TPT as funds.`,
    );
  const header = amountHeader(table);
  if (header && header.currency !== reporting)
    table.argument.refuse(
      `the header ${show(header.text)} has amounts in ${header.currency}, but the reporting currency is ${reporting}. Convert them, or give ${header.currency} as reporting_currency.`,
    );
}

/** Whether its rows or its headers say what currency anything is in. */
export function namesCurrency({ table, filed }: PositionList): boolean {
  const isNamed = filed ? table.rows.some((row) => row.has("Currency")) : table.has("Currency");
  return isNamed || amountHeader(table) !== undefined;
}

/** "" is a row without one. */
function currencyAmong(codes: readonly string[], given?: Argument): string | undefined {
  const used = [...new Set(codes)];
  if (used.length <= 1) return used[0] || undefined;
  if (used.includes("EUR")) return "EUR";
  const named = used.slice(0, 5).map((code) => code || "an unnamed currency");
  return given?.refuse(`it is needed, since the positions are in ${listed(named, "and")}.`);
}

/** A header such as "Market value (USD)". The table has seen to it that there is only one such currency. */
function amountHeader({
  argument,
  layout,
  columns,
}: Table<PositionHeader>): { text: string; currency: string } | undefined {
  const { texts } = findHeader(argument.grid, layout);
  for (const header of ["Market value", "Notional"] as const) {
    const text = texts[columns.get(header) ?? -1] ?? "";
    const currency = currencyIn(splitUnit(text).unit);
    if (currency) return { text, currency };
  }
  return undefined;
}
