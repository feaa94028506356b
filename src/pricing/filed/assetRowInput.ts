// One position of S.06.02, in the columns of an asset list.
import { isBlank, isNoName } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import { looksLikeRating } from "../../law/creditQualityInput";
import { sectorOfCic } from "../positions/cic";
import { DURATION } from "../positions/debtInput";
import { FAMILIES } from "../positions/position";
import type { PositionType } from "../positions/position";
import { DAYS_A_YEAR } from "../securities/schedule";
import {
  AUTHORITIES,
  INFRASTRUCTURE,
  LONG_TERM,
  PARTICIPATIONS,
  readClosed,
  STEPS,
  UNCONFIRMED_CODES,
} from "./closedListsInput";
import { ASSET } from "./filedColumns";
import type { Translation } from "./translationInput";

const ASSUMED = {
  longTerm: "equity that is filed as long-term is taken to meet Art. 171a",
  infrastructure:
    "qualifying infrastructure is taken as infrastructure corporate, the dearer class, since C0300 does not tell the two apart",
  participation: "a participation is not taken as strategic. If it is (Art. 171), give it the Type strategic equity",
  loanDuration: "a loan or deposit that is filed without a duration has its years to maturity as one",
  depositDuration: "a deposit of CIC 73 without a maturity has a duration of 1",
  pooled: "loans of CIC 86 and 88 are taken to be to many people: they are in the asset base, but no single name",
};

/** Loans on policies, and to other natural persons. */
const POOLED = /8[68]$/;
/** Deposits of a year at most. */
const SHORT_DEPOSIT = /73$/;

export function translateAsset(row: Translation, date: number, hasZerosForBlanks: boolean): void {
  row.fillValue();
  // A fund's names are its manager's.
  if (!/4.$/.test(String(row.cells.CIC))) fillNames(row);
  row.fill("Country", ASSET.country);
  row.fillUnitLinked();
  const type = row.type();
  const family = type && FAMILIES[type];
  fillSector(row, type);
  fillStep(row, hasZerosForBlanks);
  if (family === "debt" || family === "derivative") fillTerms(row, date, hasZerosForBlanks);
  if (readClosed(row.filed, ASSET.longTerm, LONG_TERM) === "yes") takeAsLongTerm(row, type);
  if (readClosed(row.filed, ASSET.participation, PARTICIPATIONS) === "yes" && type !== "strategic equity")
    row.assume(ASSUMED.participation);
  if (!POOLED.test(String(row.cells.CIC))) return;
  row.terms.isPooled = true;
  row.assume(ASSUMED.pooled);
}

function fillNames(row: Translation): void {
  row.fill("Issuer", ASSET.issuer);
  row.fill("Issuer code", ASSET.issuerCode);
  row.fill("Issuer group", ASSET.group);
  row.fill("Issuer group code", ASSET.groupCode);
}

function fillSector(row: Translation, type: PositionType | undefined): void {
  const authority = readClosed(row.filed, ASSET.authority, AUTHORITIES) ?? "none";
  const isInfrastructure = readClosed(row.filed, ASSET.infrastructure, INFRASTRUCTURE) === "qualifying";
  const isDebt = type !== undefined && FAMILIES[type] === "debt";
  if (isDebt && authority !== "none") row.fill("Sector", ASSET.authority, () => authority);
  const hasRelief = isDebt || /^equity( type \d)?$/.test(type ?? "");
  if (!isInfrastructure || !hasRelief || !row.lacks("Sector") || sectorOfCic(row.cic())) return;
  row.fill("Sector", ASSET.infrastructure, () => "infrastructure corporate");
  row.assume(ASSUMED.infrastructure);
  row.restOn(UNCONFIRMED_CODES.infrastructure);
}

/** The step is the one that the insurer uses for the SCR, so it comes before the rating (EIOPA Q&A 2641). */
function fillStep(row: Translation, hasZerosForBlanks: boolean): void {
  if (!row.lacks("Rating") || (row.cells.CQS === 0 && !hasZerosForBlanks)) return;
  row.fill("CQS", ASSET.step, () => stepIn(row, hasZerosForBlanks));
  if (row.lacks("CQS") && !isNoName(row.filed.cell(ASSET.rating))) row.fill("Rating", ASSET.rating);
}

/** What the closed list cannot settle is left to the asset list's reader: a rating's letters, or a 0 that may be empty. */
function stepIn(row: Translation, hasZerosForBlanks: boolean): Cell | undefined {
  const cell = row.filed.cell(ASSET.step);
  if (isBlank(cell)) return undefined;
  if (cell === 0 ? hasZerosForBlanks : /^[A-D]/i.test(String(cell)) && looksLikeRating(cell, 1)) return cell;
  if (/\d[ab]\b/i.test(String(cell))) row.restOn(UNCONFIRMED_CODES.letteredStep);
  return readClosed(row.filed, ASSET.step, STEPS);
}

function fillTerms(row: Translation, date: number, hasZerosForBlanks: boolean): void {
  const type = row.type();
  const isLoan = type === "loan" || type === "deposit" || type === "mortgage";
  row.fill("Notional", ASSET.par, () => row.number(ASSET.par, AMOUNT));
  row.fill("Maturity", ASSET.maturity, () => row.date(ASSET.maturity));
  row.fill("Duration", ASSET.duration, () => {
    const duration = row.number(ASSET.duration, DURATION);
    return duration === 0 && !isLoan && !hasZerosForBlanks ? "0Y" : duration || undefined;
  });
  if (isLoan && row.lacks("Duration") && row.lacks("Coupon")) fillLoanDuration(row, date);
}

function fillLoanDuration(row: Translation, date: number): void {
  const maturity = row.filed.has("Maturity") ? row.filed.rowFor("Maturity").date("Maturity") : row.cells.Maturity;
  if (typeof maturity === "number" && maturity > date) {
    row.cells.Duration = (maturity - date) / DAYS_A_YEAR;
    row.worked = {
      header: "Duration",
      filed: "",
      formula: (cellOf) => `((${cellOf("maturity")} - valuation_date) / 365)`,
    };
    row.assume(ASSUMED.loanDuration);
  } else if (!maturity && SHORT_DEPOSIT.test(row.cic())) {
    row.cells.Duration = 1;
    row.assume(ASSUMED.depositDuration);
  }
}

function takeAsLongTerm(row: Translation, type: PositionType | undefined): void {
  if (type === "fund") row.terms.isLongTerm = true;
  else if (type === "equity" && row.lacks("Type")) row.cells.Type = "long-term equity";
  else return;
  row.assume(ASSUMED.longTerm);
}
