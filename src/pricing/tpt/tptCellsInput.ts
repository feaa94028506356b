// The cells of a Tripartite Template, and those of a table of positions that they become. Amounts are in the fund's currency.
import type { Cell } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import { plain } from "../../core/text";
import { toStepRating } from "../../law/creditQualityInput";
import { ZERO_STEP } from "../positions/classInput";
import { blanksAreZeros } from "../positions/readingInput";
import type { RowTerms } from "../positions/readingInput";
import { TPT, TPT_TEXT } from "./tptColumns";
import type { TptHeader, TptRow } from "./tptColumns";

/** Every column, in one order, so that a row's cells are its values. */
// prettier-ignore
const BLANK = {
  Fund: null, ID: null, Type: null, CIC: null, Issuer: null, "Issuer group": null, Country: null, Sector: null,
  Rating: null, Currency: null, "Market value": null, Notional: null, Maturity: null, Coupon: null, Fixing: null,
  Frequency: null, "Call date": null, Duration: null, "Spread duration": null, Start: null, Option: null, Delta: null,
  Reference: null, "Reference rating": null, "Issuer code": null, "Issuer group code": null, "Hedge status": null,
};

/** An undefined cell is empty. */
export type Cells = Record<keyof typeof BLANK, Cell | undefined>;

export function blankCells(fund: Cell, id: Cell): Cells {
  const cells: Cells = { ...BLANK };
  cells.Fund = fund;
  cells.ID = id;
  return cells;
}

/** `paidCurrency` is the fund's. */
export type TptTerms = RowTerms & { paidCurrency: string };

export const PERCENT = { above: -100, below: 100, ofPar: true };

/** As text, 0 is not taken for an empty cell. */
export function exact(number: number): Cell {
  return number || "0";
}

export function wordIn(row: TptRow, header: TptHeader): string {
  return row.has(header) ? plain(String(row.cell(header))) : "";
}

/** Whether the cell holds something, where 0 counts unless empty cells arrive so. */
export function isFilled(row: TptRow, header: TptHeader): boolean {
  return row.has(header) || (row.cell(header) === 0 && !blanksAreZeros(row.table, TPT_TEXT));
}

/** The template's rates are in percent. */
function rateIn(row: TptRow, header: TptHeader): number {
  return row.optionalNumber(header, PERCENT, 0) / 100;
}

export function rateCell(rate: number): Cell {
  return Math.abs(rate) < 0.2 ? exact(rate) : `${(100 * rate).toFixed(8)}%`;
}

export function dateIn(row: TptRow, header: TptHeader): number | undefined {
  return row.has(header) ? row.date(header) : undefined;
}

/** Its economic zone: 1 is the EEA, 2 the rest of the OECD, 3 elsewhere, and 0 not listed. */
export function isListedInOecd(row: TptRow, header: TptHeader): boolean | undefined {
  return isFilled(row, header) ? [1, 2].includes(row.number(header, { oneOf: [0, 1, 2, 3] })) : undefined;
}

export function ratingIn(row: TptRow, header: TptHeader): string | undefined {
  if (isFilled(row, header)) return row.read(header, toStepRating);
  if (row.cell(header) !== 0) return undefined;
  return header === TPT.step && wordIn(row, TPT.rating) === "aaa" ? "CQS 0" : row.refuse(ZERO_STEP, header);
}

/** The size of the nominal amount, at the exchange rate that the row's amounts in both currencies show. */
export function nominalOf(row: TptRow, { paidCurrency: currency }: TptTerms): number {
  const amount = (header: TptHeader): number => row.optionalNumber(header, AMOUNT, 0);
  const rateOf = (converted: TptHeader, local: TptHeader): number | undefined => {
    const rate = amount(converted) / amount(local);
    return rate && Number.isFinite(rate) ? rate : undefined;
  };
  const rate = rateOf(TPT.exposure, TPT.localExposure) ?? rateOf(TPT.value, TPT.localValue);
  if (rate === undefined && amount(TPT.nominal) && row.text(TPT.currency).toUpperCase() !== currency)
    row.refuse("columns 27 and 28, or 22 and 24, are needed to convert it into the fund's currency.", TPT.nominal);
  return Math.abs(amount(TPT.nominal) * (rate ?? 1));
}

export function translateRates(row: TptRow, cells: Cells, floats: boolean): void {
  const rate = rateIn(row, TPT.coupon);
  const margin = rateIn(row, TPT.margin);
  cells.Coupon = rateCell(floats ? margin : rate);
  if (floats && isFilled(row, TPT.coupon)) cells.Fixing = rateCell(rate - margin);
}
