import type { PaaAmounts } from "../ifrs17/paaRoll";
import { AMOUNT, NOT_NEGATIVE } from "./quantities";
import type { Row } from "./row";

export const PAA_PERIODS = {
  required: ["Premiums", "Coverage"],
  optional: [
    "Claims incurred",
    "Risk adjustment",
    "Claims paid",
    "Claims settled",
    "Acquisition",
    "Fulfilment cash flows",
  ],
  aliases: {
    Premiums: ["Premium"],
    Coverage: ["Coverage units"],
    "Claims incurred": ["Incurred claims", "Claims"],
    "Risk adjustment": ["RA"],
    Acquisition: ["Acquisition costs", "Acquisition cash flows"],
    "Fulfilment cash flows": ["Fulfillment cash flows", "FCF"],
  },
} as const;
export type PaaHeader = (typeof PAA_PERIODS)["required" | "optional"][number];

export const ACQUISITION_POLICIES = { defer: ["deferred", "amortise"], expense: ["expensed"] };

/** One period, from a table that has at least the columns of `PAA_PERIODS`. */
export function readPaaAmounts<Header extends string>(row: Row<Header | PaaHeader>): PaaAmounts {
  const claimsPaid = row.optionalNumber("Claims paid", AMOUNT, 0);
  return {
    premiums: row.optionalNumber("Premiums", AMOUNT, 0),
    acquisition: row.optionalNumber("Acquisition", NOT_NEGATIVE, 0),
    coverage: row.optionalNumber("Coverage", NOT_NEGATIVE, 0),
    claimsIncurred: row.optionalNumber("Claims incurred", AMOUNT, 0),
    riskAdjustment: row.optionalNumber("Risk adjustment", AMOUNT, 0),
    claimsPaid,
    claimsSettled: row.table.has("Claims settled") ? row.optionalNumber("Claims settled", AMOUNT, 0) : claimsPaid,
    fulfilment: row.optionalNumber("Fulfilment cash flows", AMOUNT),
  };
}
