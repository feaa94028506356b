import type { Argument } from "../../cells/argument";
import { AMOUNT, NOT_NEGATIVE } from "../../cells/quantities";
import { names } from "../../cells/tables/layout";
import type { Row } from "../../cells/tables/row";
import { Table } from "../../cells/tables/table";
import { FLOW_HINTS, FLOW_NAMES, FLOW_WORDS, NOT_FLOWS } from "../flowColumns";
import type { PaaAmounts, PaaInput } from "./paaRoll";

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
  defaults: { "Claims settled": "the claims paid", "Fulfilment cash flows": "no onerous test" },
  aliases: {
    Premiums: ["Premium"],
    Coverage: ["Coverage units"],
    "Claims incurred": ["Incurred claims", "Claims"],
    "Risk adjustment": ["RA"],
    Acquisition: ["Acquisition costs", "Acquisition cash flows"],
    "Fulfilment cash flows": ["Fulfillment cash flows", "FCF"],
  },
  usualNames: {
    Premiums: FLOW_NAMES.Premiums,
    Coverage: names("Coverage share, Earning pattern, Exposure, Cover"),
    "Claims incurred": names("Incurred, Incurred losses, Losses incurred, Gross claims incurred"),
    "Risk adjustment": names("Risk adj, RA on claims"),
    "Claims paid": names("Paid claims, Paid, Paid losses, Losses paid, Claim payments, Gross claims paid"),
    "Claims settled": names("Settled claims, Settled, Reserve released"),
    Acquisition: FLOW_NAMES.Acquisition,
  },
  hints: {
    "Claims incurred": names("incurred, claim, loss, ultimate"),
    "Risk adjustment": FLOW_HINTS["Risk adjustment"],
    "Claims paid": names(
      "paid, payment, disbursement, zahlung, bezahlt, règlement, paiement, pago, pagamenti, betaald",
    ),
    "Claims settled": names("settled, settlement"),
    Acquisition: FLOW_HINTS.Acquisition,
    "Fulfilment cash flows": names(
      "fulfilment, fulfillment, onerous, unexpired risk, urr, aurr, fcf, pvfcf, erfüllungswert",
    ),
  },
  neverIgnored: FLOW_WORDS,
  harmless: [...NOT_FLOWS, "earned"],
  splitBy: names("group, goc, currency, ccy, scenario"),
  summed: [
    "Premiums",
    "Coverage",
    "Claims incurred",
    "Risk adjustment",
    "Claims paid",
    "Claims settled",
    "Acquisition",
  ],
  shares: ["Coverage"],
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
  if (settles && claimsPaid && row.isEmpty("Claims settled"))
    row.refuse(
      "it is empty beside a payment, which would be expensed a second time. Give the carrying amount that the payment settles, or 0 if the claim was never reserved.",
      "Claims settled",
    );
  if (settles && claimsPaid && row.cell("Claims settled") === 0)
    row.table.argument.warn(
      "a payment has Claims settled of 0, and so is expensed in full. The 0 may be an empty cell.",
    );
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

export function warnOfLongCover(
  acquisition: Argument,
  { periods, expenseAcquisition, periodsPerYear }: PaaInput,
): void {
  const covered = periods.filter(({ coverage }) => coverage > 0).length;
  if (expenseAcquisition && covered > periodsPerYear && periods.some((period) => period.acquisition))
    acquisition.warn(
      `costs are expensed, but cover runs for ${covered} periods at ${periodsPerYear} a year. That is allowed only if no contract covers more than a year (IFRS 17.59(a)).`,
    );
}
