// What the columns and words of SCR_DEFAULT's table are called, here and in insurers' systems.
import { names } from "../../cells/tables/layout";
import { looksLikeRating } from "../../law/creditQualityInput";
import { Vocabulary } from "../wordsInput";
import type { CounterpartySector, ExposureType } from "./exposure";

export const EXPOSURE_LAYOUT = {
  required: ["Type", "Value"],
  optional: [
    "Counterparty",
    "Counterparty group",
    "ID",
    "Rating",
    "CQS",
    "Solvency ratio",
    "Sector",
    "Risk mitigation",
    "Collateral",
    "Full collateral",
    "Guarantee",
  ],
  defaults: {
    Rating: "unrated, unless a CQS gives one",
    Sector: "other",
    "Full collateral": "no",
    "Risk mitigation": "0",
    Collateral: "0",
    Guarantee: "0",
  },
  usualNames: {
    Type: names("Exposure type, Type of exposure, Exposure class, Exposure category, Instrument type, Category"),
    Value: names(
      "Solvency II value, SII value, Solvency II amount, Market value, Exposure, Exposure value, Exposure amount, Amount, Balance, Recoverables, Recoverable, Reinsurance recoverables, Total reinsurance recoverables",
    ),
    Counterparty: names(
      "Counterparty name, Name of counterparty, Reinsurer, Reinsurer name, Legal name reinsurer, Issuer, Issuer name, Debtor, Name, Counterparty code, Counterparty LEI, LEI",
    ),
    "Counterparty group": names(
      "Single name, Single name exposure, Name of single name exposure, Counterparty group name, Issuer group, Ultimate parent, Parent, Parent company, Counterparty group code, Konzern",
    ),
    ID: names("Exposure ID, Contract ID, Treaty ID, Trade ID, Netting set, Reference, Contract, Treaty"),
    Rating: names("External rating, Credit rating, Counterparty rating, ECAI rating, Financial strength rating"),
    CQS: names("Credit quality step"),
    "Solvency ratio": names("SCR ratio, SCR coverage ratio, SCR coverage, Solvency II ratio, Coverage ratio"),
    Sector: names("Counterparty sector, Counterparty type, Type of counterparty"),
    "Risk mitigation": names(
      "Risk-mitigating effect, Risk mitigation effect, Mitigating effect, Mitigation, RM effect, RM re, RM fin, RME",
    ),
    Collateral: names(
      "Risk-adjusted collateral, Risk-adjusted value of collateral, Collateral value, Collateral held, Collateral received, Collateral amount",
    ),
    Guarantee: names("Guarantees, Guaranteed amount, Guarantee amount"),
  },
  hints: {
    Counterparty: [],
    "Counterparty group": names("group, parent, single name"),
    ID: [],
    Rating: names("rating, cqs, credit quality, s&p, moody, fitch, am best, pd, probability, bonität, notation"),
    CQS: [],
    "Solvency ratio": names("solvency ratio, scr ratio, coverage"),
    "Risk mitigation": names("mitigation, mitigating, rm, relief"),
    Collateral: names(
      "collateral, pledged, funds withheld, letter of credit, property value, recovery, sicherheit, nantissement",
    ),
    "Full collateral": names("insolvency, estate, full"),
  },
  resembles: { Rating: looksLikeRating },
  neverIgnored: names("recoverable, receivable, overdue, collateral, guarantee, mitigation, accrued"),
  harmless: names("… type, … id, agency, outlook, currency, days"),
  splitBy: names("scenario, quarter, reporting entity, undertaking"),
  shares: ["Solvency ratio"],
  summed: ["Value", "Risk mitigation", "Collateral", "Guarantee"],
  id: "ID",
  dropZeroRows: true,
} as const;

export type ExposureColumn = (typeof EXPOSURE_LAYOUT)["required" | "optional"][number];

export const EXPOSURE_TYPES = new Vocabulary<ExposureType>("type of exposure", {
  cash: names("cash at bank, bank account, current account"),
  deposit: names("deposits, deposit with cedant, deposits with cedants, deposits to cedants"),
  commitment: names("commitments"),
  reinsurance: names("reinsurance recoverable, reinsurance recoverables, reinsurance arrangement"),
  "reinsurance encumbered": [],
  "reinsurance simplified": [],
  "derivative cleared": [],
  "derivative omnibus": [],
  derivative: names("derivatives"),
  "derivative other": names("derivative of a clearing member"),
  receivable: names("receivables, policyholder debtor, policyholder debtors, other receivable, other receivables"),
  "receivable overdue": names("receivables overdue, overdue receivable, overdue receivables"),
  mortgage: names("mortgages, mortgage loan, mortgage loans"),
  "defaulted loan": names("defaulted loans, forborne loan, forborne loans"),
});

export const COUNTERPARTY_SECTORS = new Vocabulary<CounterpartySector>("sector", {
  government: names("govt, gov, central bank"),
  bank: names("credit institution"),
  "equivalent insurer": [],
  other: [],
});
