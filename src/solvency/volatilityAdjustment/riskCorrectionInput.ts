import type { Argument } from "../../cells/argument";
import { NOT_NEGATIVE, RATE } from "../../cells/quantities";
import type { Quantity } from "../../cells/quantities";
import { names } from "../../cells/tables/layout";
import { Table } from "../../cells/tables/table";
import type { correctedSpread } from "./riskCorrection";

export const SECTOR_NAMES = { government: ["govt", "gov", "EEA government"], corporate: ["corp"] };
const PORTFOLIO = {
  required: ["Sector", "Weight", "Spread", "LTAS"],
  optional: ["PD CoD"],
  defaults: { "PD CoD": "0" },
  usualNames: {
    Sector: names("Asset class"),
    Weight: names("Share"),
    LTAS: names("Long-term average spread"),
    "PD CoD": names("PD and CoD, PD plus CoD"),
  },
  hints: { "PD CoD": names("pd, cod, default, downgrade") },
  splitBy: names("currency, ccy"),
  shares: ["Weight"],
  dropZeroRows: true,
} as const;
export const COST: Quantity = { ...RATE, min: 0 };

export function readHoldings(argument: Argument): Parameters<typeof correctedSpread>[0] {
  return argument.once(Table, () =>
    new Table(argument, PORTFOLIO).rows.map((row) => ({
      sector: row.choice("Sector", SECTOR_NAMES),
      weight: row.number("Weight", NOT_NEGATIVE),
      spread: row.number("Spread", RATE),
      ltas: row.number("LTAS", RATE),
      pdCod: row.optionalNumber("PD CoD", COST, 0),
    })),
  );
}
