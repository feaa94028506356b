// The columns of a table of positions, and what custodians and data vendors call them.
import type { Cell } from "../../cells/cell";
import { names } from "../../cells/tables/layout";
import type { Row } from "../../cells/tables/row";
import { countryOfCurrency } from "../../core/countries";
import { looksLikeRating } from "../../law/creditQualityInput";

export const HOLDING_NAMES = {
  ID: names(
    "ISIN code, Security ID, Instrument ID, Asset ID, Position ID, Asset ID code, ID_ISIN, Identifier, CUSIP, SEDOL",
  ),
  Issuer: names("Issuer name, Name of issuer, Obligor, Emittent, Émetteur, Emittente, Emisor"),
  Sector: names("Issuer type, Issuer category, Credit sector"),
  Rating: names("Credit rating, External rating, Issue rating, Composite rating, BB_COMPOSITE, Notation"),
  "Market value": names(
    "Dirty market value, Solvency II value, Total Solvency II amount, Fair value, Base market value, Market value base, MV, Mkt value, Mkt val, Marktwert, Valeur de marché, Valore di mercato",
  ),
};

export const HOLDING_HINTS = {
  Issuer: names("issuer, obligor, counterparty, borrower, company, emittent, émetteur"),
  Sector: names("sector, secteur, settore, sektor"),
  Rating: names("rating, rtg, S&P, Moody's, Fitch, DBRS, CQS, credit quality, bonität"),
};

/** Words of the figures that an asset list has beside those that a valuation needs. */
export const NOT_VALUATION = names(
  "book, cost, purchase, acquisition, amortised, agency, outlook, country, esg, operating, gics, nace, industry",
);

function looksLikeCurrency(cell: Cell): boolean {
  return /^[A-Z]{3}$/.test(String(cell).trim()) && countryOfCurrency(String(cell)) !== undefined;
}

export const POSITIONS = {
  required: ["ID"],
  optional: [
    "Type",
    "Issuer",
    "Sector",
    "Rating",
    "Notional",
    "Maturity",
    "Coupon",
    "Frequency",
    "End of month",
    "Price",
    "CDS",
    "Spread",
    "Market value",
    "Currency",
    "Fixing",
    "Share price",
    "Strike",
    "Volatility",
    "Dividend yield",
    "Participation",
    "Reference",
    "Reference rating",
    "Reference sector",
    "Reference CDS",
    "CIC",
    "Country",
    "Issuer group",
    "CQS",
    "S&P",
    "Moody's",
    "Fitch",
    "Duration",
    "Spread duration",
    "Call date",
    "Start",
    "Option",
    "Delta",
    "Unit-linked",
    "Issuer code",
    "Issuer group code",
    "Hedge status",
  ],
  defaults: {
    Issuer: "the ID",
    Sector: "corporate, or by the CIC",
    Rating: "unrated, unless an agency or a CQS gives one",
    Frequency: "1",
    Currency: "the reporting currency",
    "Issuer group": "the issuer",
    "Call date": "no call",
    "Unit-linked": "no",
    "Hedge status": "rolled",
    Notional: "empty",
    "Market value": "empty",
  },
  aliases: {
    ID: ["ISIN"],
    Notional: ["Nominal"],
    Price: ["Clean price"],
    Strike: ["Conversion price"],
    "Share price": ["Index level"],
  },
  usualNames: {
    ...HOLDING_NAMES,
    Type: names("Asset type, Instrument type, Security type, Asset class"),
    Notional: names(
      "Notional amount, Nominal amount, Nominal value, Par amount, Par value, Par, Face value, Face amount, Face, Nominale, Nennwert",
    ),
    Maturity: names("Maturity date, Final maturity, Redemption date, Mat date, Fälligkeit, Échéance, Scadenza"),
    Coupon: names("Coupon rate, CPN, Kupon, Cedola"),
    Frequency: names("Coupon frequency, Payment frequency, Coupons per year, CPN_FREQ, Freq"),
    "End of month": names("EOM, End of month rule"),
    Price: names("Market price, Mid price, Last price, PX_LAST, PX_MID, Bid price, Kurs, Cours, Prezzo"),
    CDS: names("CDS spread"),
    Spread: names("Z-spread, Credit spread, OAS"),
    Currency: names(
      "Ccy, Currency code, Security currency, Local currency, Denomination currency, CRNCY, Curr, Währung, Devise, Valuta, Divisa, Moneda",
    ),
    Fixing: names("Current fixing, Last fixing"),
    "Share price": names("Underlying price, Stock price"),
    Strike: names("Strike price"),
    Volatility: names("Implied volatility, Vol"),
    "Dividend yield": names("Div yield"),
    Participation: names("Participation rate"),
    Reference: names("Reference name, Reference entity"),
    CIC: names("CIC code, Complementary identification code"),
    Country: names(
      "Issuer country, Country of issuer, Country code, Country of incorporation, Country of domicile, CNTRY_OF_DOMICILE, Domicile, Country of risk, CNTRY_OF_RISK, Land, Emittentenland, Sitzland, Pays, Pays émetteur, Paese, País",
    ),
    "Issuer group": names(
      "Issuer group name, Ultimate parent, Ultimate parent name, ULT_PARENT_COMPANY_NAME, Parent issuer, Parent company, Counterparty group, Konzern, Emittentengruppe, Groupe émetteur, Gruppo emittente, Grupo emisor",
    ),
    "Issuer code": names("Issuer LEI, Issuer code and type of code"),
    "Issuer group code": names("Issuer group LEI, Ultimate parent LEI, Issuer group code and type of code"),
    CQS: names("Credit quality step, Credit quality, Bonitätsstufe"),
    "S&P": names("S&P rating, Rating S&P, Standard & Poor's, Standard and Poor's, RTG_SP"),
    "Moody's": names("Moody's rating, Rating Moody's, Moody, Moody rating, RTG_MOODY"),
    Fitch: names("Fitch rating, Rating Fitch, RTG_FITCH"),
    Duration: names(
      "Modified duration, Mod duration, Mod dur, Effective duration, Eff duration, Eff dur, DUR_ADJ_MID, Modifizierte Duration, Sensibilité",
    ),
    "Spread duration": names("Credit duration, Credit spread duration, Spread dur, OAS_SPREAD_DUR_MID"),
    "Call date": names("Next call date, Next call, NXT_CALL_DT, First call date"),
    Start: names("Start date, Effective date, Option expiry, Exercise date"),
    Option: names("Option type, Call/Put, Put/Call, Payer/Receiver, OPT_PUT_CALL"),
    Delta: names("Option delta"),
    "Unit-linked": names(
      "Unit-linked flag, Held in unit-linked, Asset held in unit-linked and index-linked contracts, Fondsgebunden, Unités de compte",
    ),
  },
  // Where a row needs one of those without hints, its absence is refused.
  hints: {
    ...HOLDING_HINTS,
    Type: [],
    Notional: [],
    Maturity: [],
    Coupon: [],
    Frequency: names("frequency, freq, periodicity"),
    "End of month": [],
    Price: names("price, px, quote, kurs"),
    CDS: [],
    "Market value": [],
    Currency: names("currency, ccy, crncy, cur, währung, devise, denomination"),
    "Share price": [],
    Strike: [],
    Volatility: [],
    "Dividend yield": names("dividend yield, dvd yld"),
    Reference: [],
    "Reference CDS": [],
    CIC: [],
    Country: [],
    "Issuer group": names("issuer group, ultimate parent"),
    CQS: [],
    "S&P": [],
    "Moody's": [],
    Fitch: [],
    Duration: [],
    "Spread duration": [],
    "Call date": [],
    Start: [],
    Option: [],
    Delta: [],
    "Issuer code": [],
    "Issuer group code": [],
    "Hedge status": [],
  },
  resembles: { Currency: looksLikeCurrency, Rating: looksLikeRating },
  harmless: [...NOT_VALUATION, ...names("reporting, base, portfolio, underlying, strike")],
  shares: ["Volatility", "Participation", "Delta"],
  summed: ["Notional", "Market value"],
  id: "ID",
  dropZeroRows: true,
} as const;

/** The rows of funds: the same, each with the ID of the fund that holds it. */
export const FUND_ROWS = {
  ...POSITIONS,
  required: ["Fund", "ID"],
  usualNames: {
    ...POSITIONS.usualNames,
    Fund: names("Fund ID, Fund ISIN, Fund code, Parent fund, Portfolio ID, Portfolio, Fund name"),
  },
} as const;

export type PositionHeader = (typeof FUND_ROWS)["required" | "optional"][number];
export type PositionRow = Row<PositionHeader>;
