// How the template's insurers write their rows.
import type { Cell, Grid } from "../../../src/cells/cell";

export type Entry = Record<string, Cell>;

/** Each sheet under its name. A list, such as settings, has no header row. */
export type SampleInsurer = Record<string, Grid>;

export function tableOf(...entries: Entry[]): Grid {
  const headers = [...new Set(entries.flatMap(Object.keys))];
  return [headers, ...entries.map((entry) => headers.map((header) => entry[header] ?? null))];
}

type Terms = [notional: number, maturity: string, coupon: number, price: number];

export function bond(ID: string, Issuer: string, Rating: string, ...[Notional, Maturity, Coupon, Price]: Terms): Entry {
  // Its price gives its value. The empty cell puts that column where it is seen without scrolling.
  return { ID, Type: "fixed", Issuer, Rating, "Market value": null, Notional, Maturity, Coupon, Price };
}

export function stateBond(ID: string, Issuer: string, Country: string, Rating: string, ...terms: Terms): Entry {
  return { ...bond(ID, Issuer, Rating, ...terms), Sector: "government", Country };
}

export function share(ID: string, Issuer: string, Country: string, value: number): Entry {
  return { ID, Type: "equity", Issuer, Country, "Market value": value };
}

export function cash(ID: string, Issuer: string, Rating: string, value: number): Entry {
  return { ID, Type: "cash", Issuer, Rating, "Market value": value };
}
