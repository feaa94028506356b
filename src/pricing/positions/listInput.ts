// A list of positions as it comes: a table of ours or a custodian's, or a Tripartite Template.
import type { Argument } from "../../cells/argument";
import { findHeader } from "../../cells/tables/headers";
import type { TableLayout } from "../../cells/tables/layout";
import { Table } from "../../cells/tables/table";
import { splitUnit } from "../../cells/units";
import { toCurrency } from "../../cells/values";
import { InputError } from "../../core/errors";
import { listed, show } from "../../core/text";
import { inTptWords, readTpt } from "../tpt/tptInput";
import type { Tpt } from "../tpt/tptInput";
import { checkAmounts, contradictionsIn } from "./custodianInput";
import type { Position } from "./position";
import { POSITIONS } from "./positionColumns";
import type { PositionHeader, PositionRow } from "./positionColumns";
import { readPosition } from "./positionInput";
import type { ListTerms, Pricing, RowTerms } from "./readingInput";

export interface PositionList {
  table: Table<PositionHeader>;
  /** For a table that was translated: by the row's place in its range. */
  terms?: readonly RowTerms[];
  tpt?: Tpt;
}

export function readList(argument: Argument, layout: TableLayout<PositionHeader>): PositionList {
  const tpt = readTpt(argument);
  if (tpt) return { table: tpt.table, terms: tpt.terms, tpt };
  const table = new Table(argument, layout);
  if (!table.has("Type") && !table.has("CIC"))
    argument.refuse("there is no column Type. The header row needs ID, and Type or CIC.");
  return { table };
}

/** The list that is held directly. */
export function readOwnList(argument: Argument): PositionList {
  const list = readList(argument, POSITIONS as TableLayout<PositionHeader>);
  const [first, second] = list.tpt?.portfolios.values() ?? [];
  if (second)
    argument.refuse(
      `the TPT holds several portfolios, such as ${show(first.id)} and ${show(second.id)}. Give the rows of one; or list what you hold of each, and give the TPT as funds.`,
    );
  if (first?.refusal) throw first.refusal;
  return list;
}

/** Returns what prices one row of the list. */
export function pricer(
  { table, terms, tpt }: PositionList,
  pricing: Pricing,
  isFund: boolean,
): (row: PositionRow) => Position {
  const reading: ListTerms = { ...pricing, isFund: isFund || tpt !== undefined, isTpt: tpt !== undefined, terms };
  if (!tpt) {
    table.argument.once(checkAmounts, () => checkAmounts(table, pricing.reporting));
    const refuseContradiction = contradictionsIn(table);
    return (row) => {
      const position = readPosition(row, reading);
      refuseContradiction(row, position);
      return position;
    };
  }
  return (row) => {
    try {
      return readPosition(row, reading);
    } catch (error) {
      throw error instanceof InputError ? new InputError(inTptWords(error.message)) : error;
    }
  };
}

/** The one given, or a TPT's; else the positions' only currency; else the euro, if any position is in it. */
export function reportingCurrency({ table, tpt }: PositionList, given?: Argument): string {
  const stated = given && !given.isOmitted ? given.one(toCurrency) : undefined;
  if (tpt) {
    const { paidCurrency: currency } = tpt.terms[table.rows[0].at];
    if (stated && stated !== currency)
      given?.refuse(
        `the TPT's amounts are in ${currency} (column 4), not ${stated}. To report in ${stated}, list the fund as a position, and give the TPT as funds.`,
      );
    return currency;
  }
  const header = amountHeader(table);
  const reporting = stated ?? currencyOfRows(table, given) ?? header?.currency ?? "EUR";
  if (header && header.currency !== reporting)
    table.argument.refuse(
      `the header ${show(header.text)} has amounts in ${header.currency}, but the reporting currency is ${reporting}. Convert them, or give ${header.currency} as reporting_currency.`,
    );
  return reporting;
}

/** Whether its rows or its headers say what currency anything is in. */
export function namesCurrency({ table }: PositionList): boolean {
  return table.has("Currency") || amountHeader(table) !== undefined;
}

function currencyOfRows(table: Table<PositionHeader>, given?: Argument): string | undefined {
  if (!table.has("Currency")) return undefined;
  const codeOf = (row: PositionRow): string =>
    row.has("Currency") ? String(row.cell("Currency")).trim().toUpperCase() : "";
  const used = [...new Set(table.rows.map(codeOf))];
  if (used.length === 1) return used[0] || undefined;
  if (used.includes("EUR")) return "EUR";
  const named = used.slice(0, 5).map((code) => code || "an unnamed currency");
  return given?.refuse(`it is needed, since the positions are in ${listed(named, "and")}.`);
}

const SIGNS: Record<string, string | undefined> = { "€": "EUR", $: "USD", "£": "GBP" };

/** A header such as "Market value (USD)". The table has seen to it that there is only one such currency. */
function amountHeader({
  argument,
  layout,
  columns,
}: Table<PositionHeader>): { text: string; currency: string } | undefined {
  const { texts } = findHeader(argument.grid, layout);
  for (const header of ["Market value", "Notional"] as const) {
    const text = texts[columns.get(header) ?? -1] ?? "";
    const { unit } = splitUnit(text);
    if (unit?.kind === "currency") return { text, currency: SIGNS[unit.text] ?? unit.text.slice(0, 3).toUpperCase() };
  }
  return undefined;
}
