import type { PaaAmounts } from "../ifrs17/paaRoll";
import type { Argument } from "./argument";
import { AMOUNT, NOT_NEGATIVE } from "./quantities";
import type { Row } from "./row";
import { Table } from "./table";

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
  inOrder: true,
} as const;
type PaaHeader = (typeof PAA_PERIODS)["required" | "optional"][number];

export const ACQUISITION_POLICIES = { defer: ["deferred", "amortise"], expense: ["expensed"] };

export function readPaaPeriods(argument: Argument): PaaAmounts[] {
  const { rows } = new Table(argument, PAA_PERIODS);
  const isFilled = (header: PaaHeader): boolean => rows.some((row) => row.has(header));
  // A column of Claims settled with nothing in it would expense the claims twice: as incurred, and as paid.
  const settles =
    isFilled("Claims settled") ||
    (!isFilled("Claims incurred") && rows.some((row) => row.cell("Claims settled") === 0));
  return rows.map((row) => readPeriod(row, settles));
}

function readPeriod(row: Row<PaaHeader>, settles: boolean): PaaAmounts {
  const claimsPaid = row.optionalNumber("Claims paid", AMOUNT, 0);
  return {
    premiums: row.optionalNumber("Premiums", AMOUNT, 0),
    acquisition: row.optionalNumber("Acquisition", NOT_NEGATIVE, 0),
    coverage: row.optionalNumber("Coverage", NOT_NEGATIVE, 0),
    claimsIncurred: row.optionalNumber("Claims incurred", AMOUNT, 0),
    riskAdjustment: row.optionalNumber("Risk adjustment", AMOUNT, 0),
    claimsPaid,
    claimsSettled: settles ? row.optionalNumber("Claims settled", AMOUNT, 0) : claimsPaid,
    fulfilment: row.optionalNumber("Fulfilment cash flows", AMOUNT),
  };
}
