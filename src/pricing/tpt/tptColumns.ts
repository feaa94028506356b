// FinDatEx's Tripartite Template, versions 5 to 8. Its columns keep their numbers from version to version, but not their names.
import type { Row } from "../../cells/tables/row";
import type { PositionHeader } from "../positions/positionColumns";

/** The columns that are read. */
export const TPT = {
  portfolio: "column 1",
  portfolioCurrency: "column 4",
  netAssets: "column 5",
  date: "column 6",
  cic: "column 12",
  listing: "column 13",
  id: "column 14",
  contract: "column 16",
  side: "column 17b",
  nominal: "column 19",
  currency: "column 21",
  localValue: "column 22",
  value: "column 24",
  localExposure: "column 27",
  exposure: "column 28",
  rateType: "column 32",
  coupon: "column 33",
  margin: "column 37",
  frequency: "column 38",
  maturity: "column 39",
  redemption: "column 40",
  callOrPut: "column 42",
  callDate: "column 43",
  issuer: "column 46",
  issuerCode: "column 47",
  group: "column 49",
  groupCode: "column 50",
  country: "column 52",
  covered: "column 55",
  securitisation: "column 56",
  guarantee: "column 57",
  step: "column 59",
  strike: "column 61",
  start: "column 63",
  rolling: "column 65",
  underlyingCic: "column 67",
  underlyingListing: "column 74",
  underlyingFrequency: "column 76",
  underlyingMaturity: "column 77",
  underlyingIssuer: "column 80",
  underlyingCountry: "column 86",
  underlyingStep: "column 89",
  duration: "column 90",
  spreadDuration: "column 92",
  delta: "column 93",
  rating: "column 112",
  category: "column 131",
  infrastructure: "column 132",
  expectedDuration: "column 144",
  expectedSpreadDuration: "column 145",
  /** No part of the template: a user adds it for a row whose CIC does not say how to value it. */
  type: "Type",
} as const;

export type TptHeader = (typeof TPT)[keyof typeof TPT];
export type TptRow = Row<TptHeader>;

export const TPT_REQUIRED: TptHeader[] = [
  TPT.portfolio,
  TPT.portfolioCurrency,
  TPT.cic,
  TPT.id,
  TPT.currency,
  TPT.value,
];

export const TPT_TEXT: TptHeader[] = [
  TPT.cic,
  TPT.contract,
  TPT.side,
  TPT.rateType,
  TPT.redemption,
  TPT.callOrPut,
  TPT.issuer,
  TPT.group,
  TPT.country,
  TPT.covered,
  TPT.securitisation,
  TPT.guarantee,
  TPT.underlyingIssuer,
];

/** Where a column of a table of positions comes from, for messages. */
export const TPT_SOURCES: Partial<Record<PositionHeader, string>> = {
  ID: "14",
  CIC: "12",
  Currency: "21",
  "Market value": "24",
  Notional: "19",
  Coupon: "33",
  Fixing: "33",
  Frequency: "38",
  Maturity: "39",
  "Call date": "43",
  Country: "52",
  Start: "63",
  Duration: "90",
  "Spread duration": "92",
  Delta: "93",
  "Hedge status": "65",
};

/** The template's own headers, by which a job knows its sheet and its header row. */
export const TPT_NAMES = {
  ID: ["14_Identification_code_of_the_instrument", "14_Identification_code_of_the_financial_instrument"],
  CIC: ["12_CIC_code_of_the_instrument"],
  Currency: ["21_Quotation_currency_(A)"],
  "Market value": ["24_Market_valuation_in_portfolio_currency_(B)"],
};
