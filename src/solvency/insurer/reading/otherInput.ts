// The sheet `other`: a list of the amounts that bear no market or default risk.
import type { Argument } from "../../../cells/argument";
import { isBlank, isHeading } from "../../../cells/cell";
import type { Cell } from "../../../cells/cell";
import { numberOf, readItems, refuseRepeats } from "../../../cells/list";
import type { Item } from "../../../cells/list";
import { NOT_NEGATIVE } from "../../../cells/quantities";
import { refuse, toText } from "../../../cells/values";
import type { Place } from "../../../cells/values";
import { listed, plain, show } from "../../../core/text";
import { OWN_FUND_ITEMS } from "../insurer";
import type { OtherAmounts, OwnFundItem } from "../insurer";
import { BALANCE_SHEET_ROWS, rowsFrom } from "../templates/balanceSheetRows";
import type { BalanceSheetRow } from "../templates/balanceSheetRows";

export function readOtherAmounts(argument: Argument): OtherAmounts {
  const items = hasOnlyHeader(argument) ? [] : readItems(argument, isKnown);
  const labels = items.map(labelOf);
  refuseRepeats(items, labels);
  const amounts = new Map(items.map((item, at) => [labels[at], amountOf(item, argument)]));
  return {
    balanceRows: new Map([...amounts].filter(([label]) => rowNamed(label))),
    ownFunds: Object.fromEntries(OWN_FUND_ITEMS.map((item) => [item, amounts.get(item) ?? 0])) as Record<
      OwnFundItem,
      number
    >,
  };
}

function hasOnlyHeader(argument: Argument): boolean {
  const filled = argument.grid.filter((row) => !row.every(isBlank));
  if (!filled.length)
    argument.refuse("the sheet is empty. To say that there is nothing, give the headers Item and Amount alone.");
  const isTitle = ([label, amount]: readonly Cell[]): boolean => !isKnown(String(label)) && isBlank(amount);
  const [label, amount] = filled[filled.length - 1];
  return filled.slice(0, -1).every(isTitle) && !isKnown(String(label)) && isHeading(amount);
}

function amountOf(item: Item, argument: Argument): number {
  if (!isBlank(item.cell)) return numberOf(item, NOT_NEGATIVE);
  argument.warn(`${item.label} has no amount, and counts as 0. If that is meant, enter 0.`);
  return 0;
}

function ownFundItemNamed(label: string): OwnFundItem | undefined {
  return OWN_FUND_ITEMS.find((item) => plain(item) === plain(label));
}

/** By its code, its name, or both. */
function rowNamed(label: string): BalanceSheetRow | undefined {
  const text = plain(label);
  return BALANCE_SHEET_ROWS.find(({ code, item }) => [code, item, code + item].some((name) => plain(name) === text));
}

function isKnown(label: string): boolean {
  return Boolean(ownFundItemNamed(label) ?? rowNamed(label));
}

function labelOf({ label, labelPlace }: Item): string {
  const item = ownFundItemNamed(label);
  if (item) return item;
  const allowed = rowsFrom("other");
  const row = rowNamed(label);
  if (row && allowed.includes(row)) return row.code;
  const codes = listed(allowed.map(({ code }) => code));
  if (!row) refuse(labelPlace, `${show(label)} is not known. Use ${OWN_FUND_ITEMS.join(", ")}, or the code ${codes}.`);
  const remedy = row.source
    ? "It bears risk, so it belongs in assets or counterparties."
    : "The job fills that row itself, or leaves it at 0.";
  return refuse(labelPlace, `${row.code} (${row.item}) cannot be given here. ${remedy}`);
}

/** The code in a column `Balance row`. */
export function toBalanceRow(cell: Cell, place: Place): string {
  const allowed = rowsFrom("Balance row");
  const row = rowNamed(toText(cell, place));
  if (row && allowed.includes(row)) return row.code;
  return refuse(
    place,
    `${show(cell)} is not a row that an asset can be put in. Use ${listed(allowed.map(({ code }) => code))}.`,
  );
}
