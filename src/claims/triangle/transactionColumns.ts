import { names } from "../../cells/tables/layout";
import type { TableLayout } from "../../cells/tables/layout";

/** Rows that differ in one of these do not belong in one triangle. */
export const DIVIDING_COLUMNS = ["Type", "Transaction type", "Currency", "Segment"];

export const TRANSACTIONS: TableLayout<string> = {
  strict: true,
  required: ["Accident date", "Payment date", "Amount"],
  optional: DIVIDING_COLUMNS,
  usualNames: {
    "Accident date": names("Loss date, Date of loss, Accident year, Origin"),
    "Payment date": names("Transaction date, Calendar year"),
    Amount: ["Paid"],
  },
  unused: [/^(claim|policy|transaction|payment)[ _-]?(id|no\.?|number|ref|reference)$/i, "Claim", "Policy", "ID"],
  summed: ["Amount"],
};

export const PERIOD_WORDS = {
  year: names("years, yearly, annual, Y"),
  quarter: names("quarters, quarterly, Q"),
  month: names("months, monthly, M"),
};

export const MONTHS_IN = { year: 12, quarter: 3, month: 1 };
