// The sheets that an insurer is given as.
import { isCalled, oneTypoApart, plain } from "../../core/text";

/** What each sheet holds, as a message says it. A name that ends in … may have any ending, and stand several times. */
export const SHEETS = {
  settings: "the valuation date, the MCR floor and the tax rate",
  "assets…": "the asset list",
  liabilities: "the projected cash flows",
  volumes: "each line's premiums",
  counterparties: "reinsurers and receivables",
  other: "capital, payables and other amounts",
  catastrophe: "the catastrophe exposures",
  "funds…": "the rows of funds",
  "fx rates": "exchange rates",
  "more curves": "the curves that EIOPA does not publish",
  quotes: "the market's quotes",
  driver: "the risk margin's run-off",
  scenarios: "your own scenarios",
};

export type SheetName = keyof typeof SHEETS;

export function sheetCalled(name: string): SheetName | undefined {
  return (Object.keys(SHEETS) as SheetName[]).find((known) => isCalled(name, known));
}

/** The sheet that a name may be a slip for. */
export function sheetNearly(name: string): SheetName | undefined {
  return (Object.keys(SHEETS) as SheetName[]).find((known) =>
    [0, 1].some((cut) => oneTypoApart(plain(known), plain(name).slice(0, name.length - cut))),
  );
}
