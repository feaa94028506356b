// The rows of the balance sheet, S.02.01. The codes follow a transcription of taxonomy 2.4.

/** Where the insurer may name a row: as a label in the sheet `other`, or as an asset's `Balance row`. */
type Source = "other" | "Balance row" | "both";

export interface BalanceSheetRow {
  code: string;
  item: string;
  /** The total that it is part of. */
  addsTo?: string;
  source?: Source;
}

// prettier-ignore
const ROWS: [code: string, item: string, addsTo?: string, source?: Source][] = [
  ["R0030", "Intangible assets", "R0500", "other"],
  ["R0040", "Deferred tax assets", "R0500"],
  ["R0050", "Pension benefit surplus", "R0500", "other"],
  ["R0060", "Property, plant and equipment for own use", "R0500", "Balance row"],
  ["R0070", "Investments, not unit-linked", "R0500"],
  ["R0080", "Property, not for own use", "R0070", "Balance row"],
  ["R0090", "Holdings in related undertakings", "R0070", "Balance row"],
  ["R0100", "Equities", "R0070"],
  ["R0110", "Listed equities", "R0100", "Balance row"],
  ["R0120", "Unlisted equities", "R0100", "Balance row"],
  ["R0130", "Bonds", "R0070"],
  ["R0140", "Government bonds", "R0130", "Balance row"],
  ["R0150", "Corporate bonds", "R0130", "Balance row"],
  ["R0160", "Structured notes", "R0130", "Balance row"],
  ["R0170", "Collateralised securities", "R0130", "Balance row"],
  ["R0180", "Collective investment undertakings", "R0070", "Balance row"],
  ["R0190", "Derivatives", "R0070", "Balance row"],
  ["R0200", "Deposits other than cash equivalents", "R0070", "Balance row"],
  ["R0210", "Other investments", "R0070", "Balance row"],
  ["R0220", "Assets held for unit-linked contracts", "R0500"],
  ["R0230", "Loans and mortgages", "R0500"],
  ["R0240", "Loans on policies", "R0230", "Balance row"],
  ["R0250", "Loans and mortgages to individuals", "R0230", "Balance row"],
  ["R0260", "Other loans and mortgages", "R0230", "Balance row"],
  ["R0270", "Reinsurance recoverables", "R0500"],
  ["R0280", "Recoverables, non-life and NSLT health", "R0270"],
  ["R0290", "Recoverables, non-life", "R0280"],
  ["R0300", "Recoverables, NSLT health", "R0280"],
  ["R0310", "Recoverables, life and SLT health", "R0270"],
  ["R0320", "Recoverables, SLT health", "R0310"],
  ["R0330", "Recoverables, life", "R0310"],
  ["R0340", "Recoverables, unit-linked", "R0270"],
  ["R0350", "Deposits to cedants", "R0500", "Balance row"],
  ["R0360", "Insurance and intermediaries receivables", "R0500", "Balance row"],
  ["R0370", "Reinsurance receivables", "R0500", "Balance row"],
  ["R0380", "Trade receivables", "R0500", "Balance row"],
  ["R0390", "Own shares", "R0500"],
  ["R0400", "Own funds called up but not paid in", "R0500", "Balance row"],
  ["R0410", "Cash and cash equivalents", "R0500", "Balance row"],
  ["R0420", "Any other assets", "R0500", "both"],
  ["R0500", "Total assets"],
  ["R0510", "Technical provisions, non-life and NSLT health", "R0900"],
  ["R0520", "Technical provisions, non-life", "R0510"],
  ["R0530", "Non-life, calculated as a whole", "R0520"],
  ["R0540", "Non-life, best estimate", "R0520"],
  ["R0550", "Non-life, risk margin", "R0520"],
  ["R0560", "Technical provisions, NSLT health", "R0510"],
  ["R0570", "NSLT health, calculated as a whole", "R0560"],
  ["R0580", "NSLT health, best estimate", "R0560"],
  ["R0590", "NSLT health, risk margin", "R0560"],
  ["R0600", "Technical provisions, life and SLT health", "R0900"],
  ["R0610", "Technical provisions, SLT health", "R0600"],
  ["R0620", "SLT health, calculated as a whole", "R0610"],
  ["R0630", "SLT health, best estimate", "R0610"],
  ["R0640", "SLT health, risk margin", "R0610"],
  ["R0650", "Technical provisions, life", "R0600"],
  ["R0660", "Life, calculated as a whole", "R0650"],
  ["R0670", "Life, best estimate", "R0650"],
  ["R0680", "Life, risk margin", "R0650"],
  ["R0690", "Technical provisions, unit-linked", "R0900"],
  ["R0700", "Unit-linked, calculated as a whole", "R0690"],
  ["R0710", "Unit-linked, best estimate", "R0690"],
  ["R0720", "Unit-linked, risk margin", "R0690"],
  ["R0740", "Contingent liabilities", "R0900", "other"],
  ["R0750", "Other provisions", "R0900", "other"],
  ["R0760", "Pension benefit obligations", "R0900", "other"],
  ["R0770", "Deposits from reinsurers", "R0900", "other"],
  ["R0780", "Deferred tax liabilities", "R0900"],
  ["R0790", "Derivative liabilities", "R0900"],
  ["R0800", "Debts owed to credit institutions", "R0900", "other"],
  ["R0810", "Other financial liabilities", "R0900", "other"],
  ["R0820", "Insurance and intermediaries payables", "R0900", "other"],
  ["R0830", "Reinsurance payables", "R0900", "other"],
  ["R0840", "Trade payables", "R0900", "other"],
  ["R0850", "Subordinated liabilities", "R0900"],
  ["R0860", "Subordinated liabilities not in own funds", "R0850", "other"],
  ["R0870", "Subordinated liabilities in own funds", "R0850"],
  ["R0880", "Any other liabilities", "R0900", "other"],
  ["R0900", "Total liabilities"],
  ["R1000", "Excess of assets over liabilities"],
];

export const BALANCE_SHEET_ROWS: readonly BalanceSheetRow[] = ROWS.map(([code, item, addsTo, source]) => ({
  code,
  item,
  addsTo,
  source,
}));

export function rowsFrom(source: Exclude<Source, "both">): BalanceSheetRow[] {
  return BALANCE_SHEET_ROWS.filter((row) => row.source === source || row.source === "both");
}
