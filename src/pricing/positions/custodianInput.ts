// What a custodian's list may say in further columns, where we expect it in an amount's sign or currency, or in the Type.
import { isNoName } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import type { Table } from "../../cells/tables/table";
import { show } from "../../core/text";
import { UNCONFIRMED } from "../../law/codeLists";
import { noteUnconfirmed } from "../../law/codeListsInput";
import { columnsLike, convertedInto, headerText, refuseRival } from "../unreadInput";
import { isDerivative } from "./position";
import type { Position } from "./position";
import type { PositionHeader, PositionRow } from "./positionColumns";

const DIRECTION =
  /long.*short|buy.*sell|bought.*sold|pay.*rec|rec.*pay|kauf.*verkauf|^(l\/s|b\/s|side|direction|position( type)?|protection|sens|richtung)$/i;
const SOLD = /^(s|short|sell|seller|sold|written|verkauf|vente)$/i;
const BOUGHT = /^(l|long|b|buy|buyer|bought|kauf|achat)$/i;
/** The closed list of S.08.01's column C0140, in the order of its numbers. */
const FILED_DIRECTIONS = ["buyer", "seller", "fx-fl", "fx-fx", "fl-fx", "fl-fl"];
const OWN_CURRENCY = /^(market|local|trading|quotation) ?(currency|ccy)( code)?$/i;

/** Amounts must be in the reporting currency, and a Market value must include accrued interest. */
export function checkAmounts(table: Table<PositionHeader>, reporting: string): void {
  const { argument } = table;
  refuseFundCurrency(table);
  const value = headerText(table, "Market value");
  const [accrued] = columnsLike(table, /^(accrued|stückzins|coupon couru)/i);
  if (accrued && value && !/dirty|solvency/i.test(value))
    argument.note("Assumed", `${show(value)} includes ${show(accrued.text)}, which is not added.`);
  const foreign = (table.has("Currency") ? table.rows : []).filter(
    (row) => row.has("Currency") && String(row.cell("Currency")).trim().toUpperCase() !== reporting,
  );
  const converted = convertedInto(reporting);
  refuseRival(table, "Market value", converted, foreign);
  refuseRival(table, "Notional", converted, foreign);
  const [rate] = columnsLike(table, /^fx\b|exchange rate|(devisen|wechsel)kurs|de change|cambio/i);
  if (rate && foreign.length && !converted.test(value))
    argument.warn(`${show(rate.text)} is not applied: all amounts are taken to be in ${reporting} already.`);
}

/** A fund's list may have the fund's currency on every row, and the holding's in another column. */
function refuseFundCurrency(table: Table<PositionHeader>): void {
  const others = table.has("Currency") ? columnsLike(table, OWN_CURRENCY) : [];
  if (!others.length) return;
  const codeIn = (cell: Cell): string => (isNoName(cell) ? "" : String(cell).trim().toUpperCase());
  const [only, second] = new Set(table.rows.map((row) => codeIn(row.cell("Currency"))).filter(Boolean));
  if (!only || second) return;
  const rival = others.find(({ cellIn }) => table.rows.some((row) => ![only, ""].includes(codeIn(cellIn(row)))));
  if (rival)
    table.argument.refuse(
      `${show(headerText(table, "Currency"))} is ${only} throughout, but ${show(rival.text)} differs. Currency risk goes by the currency that a holding is in. Start the other column's header with #.`,
    );
}

/** Returns what refuses a row that is short, pays fixed or floats by such a column, but not as it was read; if there is such a column. */
export function contradictionsIn(
  table: Table<PositionHeader>,
): ((row: PositionRow, position: Position) => void) | undefined {
  const directions = columnsLike(table, DIRECTION);
  const couponTypes = columnsLike(table, /^(coupon|cpn|rate|interest) typ/i);
  if (!directions.length && !couponTypes.length) return undefined;
  return (row, position) => {
    for (const { text, cellIn } of directions) {
      const word = String(cellIn(row)).trim();
      const sign = signOf(filedDirection(word, text) ?? word, position);
      if (!sign) continue;
      if (/^f[xl]-/.test(filedDirection(word, text) ?? "")) noteUnconfirmed(table.argument, UNCONFIRMED.swapDirection);
      const header = isDerivative(position) || position.debt ? "Notional" : "Market value";
      if (sign * row.optionalNumber(header, AMOUNT, 0) < 0)
        row.refuse(
          `${show(text)} says ${show(word)}, but only the sign is read. It is negative if short, written, paying fixed or buying protection. Change it, or start that header with #.`,
          header,
        );
    }
    const floating = couponTypes.find(({ cellIn }) => /^(float|frn)/i.test(String(cellIn(row))));
    if (floating && position.type === "fixed")
      row.refuse(`${show(floating.text)} says that it floats. Give it the Type floater, and its margin as Coupon.`);
  };
}

/** "2", "2 - Seller" or "FX-FL: Deliver fixed-for-floating", under the header Buyer/Seller. */
function filedDirection(word: string, header: string): string | undefined {
  if (!/buyer.*seller/i.test(header)) return undefined;
  const [, number, label] = /^(\d?)\W*(.*)$/s.exec(word.toLowerCase()) ?? [];
  return FILED_DIRECTIONS.find((each) => label.startsWith(each)) ?? FILED_DIRECTIONS[Number(number) - 1];
}

/** The sign that a word asks of the amount, or 0 for none. */
function signOf(word: string, position: Position): number {
  if (position.type === "swap" && /^(pay|rec)(er|eiver?)?( fixed)?$/i.test(word)) return /^p/i.test(word) ? -1 : 1;
  if (position.type === "swap" && /^(fx-fl|fl-fx)$/.test(word)) return word === "fx-fl" ? -1 : 1;
  const sold = position.type === "cds" ? 1 : -1;
  if (SOLD.test(word)) return sold;
  // An account that is held long may be overdrawn.
  return BOUGHT.test(word) && isDerivative(position) ? -sold : 0;
}
