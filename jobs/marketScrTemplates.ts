// The illustrative rows of the market SCR job: an asset list, and the two returns as they are filed.
import type { Cell } from "../src/cells/cell";

// prettier-ignore
export const ASSET_LIST: Cell[][] = [
  ["ISIN", "Asset type", "Issuer name", "Sector", "Rating", "Country", "Ccy", "Nominal", "Maturity date", "Coupon %", "Market price", "Modified duration", "Market value"],
  ["B1", "fixed", "Alpha", "corporate", "A", "FR", "EUR", 1_000_000, 47_284, 3.5, 101.5, null, null],
  ["B2", "fixed", "Italy", "government", "BBB", "IT", "EUR", 4_000_000, 49_110, 4, 103, null, null],
  ["C1", "fixed", "Gamma Bank", "covered", "AAA", "DE", "EUR", 900_000, 47_922, 2.75, 99.2, null, null],
  ["L1", "loan", "Toll road", "infrastructure", null, "ES", "EUR", null, null, null, null, 6.2, 600_000],
  ["E1", "equity", "Beta", null, null, "US", "USD", null, null, null, null, null, 500_000],
  ["F1", "fund", null, null, null, "LU", "EUR", null, null, null, null, null, 300_000],
  ["P1", "property", "Office", null, null, "NL", "EUR", null, null, null, null, null, 800_000],
  ["S1", "swap", null, null, null, null, "EUR", -1_500_000, 49_309, 2.4, null, null, 12_000],
  ["K1", "cash", null, null, null, null, "EUR", null, null, null, null, null, 250_000],
];

const OWN = "2 - Neither unit-linked nor index-linked";

/** Of the 2023 returns' columns, those that are read. */
// prettier-ignore
export const FILED_RETURNS: Record<string, Cell[][]> = {
  "S.06.02.01.01 Positions held": [
    ["Asset ID Code", "Asset held in unit-linked and index-linked contracts", "Par amount", "Long-term equity investment", "Total Solvency II amount"],
    ["C0040", "C0090", "C0140", "C0145", "C0170"],
    ["CAU/INST/G1", OWN, 6_000_000, "9 - Not applicable", 6_150_000],
    ["CAU/INST/R1", OWN, 1_000_000, "9 - Not applicable", 980_000],
    ["CAU/INST/B1", OWN, 1_500_000, "9 - Not applicable", 1_520_000],
    ["CAU/INST/N1", OWN, 800_000, "9 - Not applicable", 803_000],
    ["CAU/INST/E1", OWN, null, "2 - No", 900_000],
    ["CAU/INST/E1", "1 - Unit-linked or index-linked", null, "2 - No", 400_000],
    ["CAU/INST/L1", OWN, 500_000, "9 - Not applicable", 510_000],
    ["CAU/INST/K1", OWN, 250_000, "9 - Not applicable", 250_000],
  ],
  "S.06.02.01.02 Information on assets": [
    ["Asset ID Code", "Issuer name", "Issuer country", "Currency", "CIC", "Credit quality step", "Duration", "Maturity date"],
    ["C0040", "C0200", "C0270", "C0280", "C0290", "C0340", "C0360", "C0390"],
    ["CAU/INST/G1", "France", "FR", "EUR", "FR11", "1 - Credit quality step 1", 7.4, "2033-11-25"],
    ["CAU/INST/R1", "Hesse", "DE", "EUR", "DE13", "1 - Credit quality step 1", 5.1, "2030-07-05"],
    ["CAU/INST/B1", "Alpha", "NL", "EUR", "LU21", "2 - Credit quality step 2", 4.2, "2029-09-17"],
    ["CAU/INST/N1", "Gamma Bank", "DE", "EUR", "DE21", "3 - Credit quality step 3", 0.2, "2030-03-15"],
    ["CAU/INST/E1", "Beta", "US", "USD", "US31", null, null, null],
    ["CAU/INST/L1", "Delta Works", "IT", "EUR", "XT81", "9 - No rating available", null, "2028-12-31"],
    ["CAU/INST/K1", "Gamma Bank", "DE", "EUR", "XT72", null, null, null],
  ],
  "S.08.01.01.01 Positions held": [
    ["Derivative ID Code", "Use of derivative", "Notional amount of the derivative", "Buyer/Seller", "Solvency II value"],
    ["C0040", "C0110", "C0131", "C0140", "C0240"],
    ["CAU/INST/F1", "2 - Macro hedge", 300_000, "2 - Seller", -2_000],
    ["CAU/INST/S1", "2 - Macro hedge", 2_000_000, "3 - FX-FL", 15_000],
  ],
  "S.08.01.01.02 Information on derivatives": [
    ["Derivative ID Code", "Counterparty name", "Currency", "CIC", "Maturity date"],
    ["C0040", "C0260", "C0370", "C0380", "C0430"],
    ["CAU/INST/F1", "Exchange", "EUR", "DEA1", "2026-03-20"],
    ["CAU/INST/S1", "Gamma Bank", "EUR", "XTD1", "2034-12-31"],
  ],
};
