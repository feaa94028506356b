// The kinds of amount that a run holds, and the ways of saying when they fall.

/** The parts that may stand in place of Amount. */
export const OUTGO = [
  "Claims",
  "Benefits",
  "Surrenders",
  "Maturities",
  "Annuities",
  "Expenses",
  "Commissions",
  "Outflows",
] as const;
export const INCOME = ["Premiums", "Fees", "Inflows"] as const;
export const FLOW_TYPES = ["Amount", ...OUTGO, ...INCOME, "Discretionary", "Ceded"] as const;
export type FlowType = (typeof FLOW_TYPES)[number];

export const TIME_COLUMNS = ["Time", "Year", "Quarter", "Month", "Date"] as const;
export type TimeColumn = (typeof TIME_COLUMNS)[number];
export const PERIODS_A_YEAR = { Year: 1, Quarter: 4, Month: 12 };
