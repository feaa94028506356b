// One row of a Tripartite Template, in the columns of a table of positions. Amounts are in the fund's currency.
import { isNoName } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import { isInEeaOrOecd } from "../../law/memberStates";
import { listingOfCic, typeOfCic } from "../positions/cic";
import { toCic, toType } from "../positions/classInput";
import { DELTA } from "../positions/debtInput";
import { FAMILIES } from "../positions/position";
import { TPT } from "./tptColumns";
import type { TptRow } from "./tptColumns";
import { exact, isFilled, isListedInOecd, ratingIn, wordIn } from "./tptCellsInput";
import type { Cells, TptTerms } from "./tptCellsInput";
import { infrastructureOf, securitisationOf, translateDebt } from "./tptDebtInput";
import { translateDerivative, translateHedgeStatus } from "./tptDerivativeInput";

/** Fills `cells` and `terms`. `legsOf` finds all the rows of a row's contract. */
export function translate(
  row: TptRow,
  cells: Cells,
  terms: TptTerms,
  legsOf: (row: TptRow) => readonly TptRow[],
): void {
  // What a refused row still shows of itself comes first.
  cells.Issuer = row.cell(TPT.issuer);
  cells["Issuer code"] = row.cell(TPT.issuerCode);
  cells["Issuer group"] = row.cell(TPT.group);
  cells["Issuer group code"] = row.cell(TPT.groupCode);
  cells.Country = row.cell(TPT.country);
  cells.Sector = securitisationOf(row);
  cells.Currency = row.text(TPT.currency);
  const value = row.number(TPT.value, AMOUNT);
  cells["Market value"] = exact(value);
  const cic = isNoName(row.cell(TPT.cic)) ? undefined : row.read(TPT.cic, toCic);
  cells.CIC = cic;
  terms.hasCodedType = !row.has(TPT.type);
  const given = terms.hasCodedType ? cic && typeOfCic(cic) : row.read(TPT.type, toType);
  const isDerivative = given ? FAMILIES[given] === "derivative" : /[A-F].$/.test(cic ?? "");
  if (isDerivative) terms.exposure = row.optionalNumber(TPT.exposure, AMOUNT);
  const isOther = terms.hasCodedType && cic?.at(-2) === "0";
  terms.isBorrowing = isLiability(row, value, isDerivative) || (isOther && value < 0);
  const type = terms.isBorrowing && given !== "cash" ? "loan" : given;
  if (!type && !cic) return translateUnknown(row, cells, terms, value);
  if (!type)
    row.refuse(`the CIC ${cic} does not say how to value it. Add a column Type, and give this row one.`, TPT.cic);
  if (type === "cash") terms.isBorrowing = false;
  cells.Type = type;
  if (FAMILIES[type] !== "debt") cells.Sector = null;
  if (FAMILIES[type] === "debt") translateDebt(row, cells, terms, value);
  if (isDerivative || type === "cash") terms.counterpartyRating = () => ratingIn(row, TPT.step);
  if (isDerivative) translateDerivative(row, cells, terms, type, legsOf(row));
  if (isDerivative || (value < 0 && type !== "cash" && !terms.isBorrowing))
    translateHedgeStatus(row, cells, terms, legsOf(row));
  if (type === "equity") translateShare(row, cells, terms);
  if (type === "convertible") translateConvertible(row, cells, terms, cic);
}

/** A derivative that is a liability is still a derivative. */
function isLiability(row: TptRow, value: number, isDerivative: boolean): boolean {
  const header = wordIn(row, TPT.side) === "l" || isDerivative ? TPT.side : TPT.category;
  if (wordIn(row, header) !== "l") return false;
  if (value > 0)
    row.refuse("it is a liability, but its value in column 24 is positive. Give that a minus sign.", header);
  return !isDerivative;
}

function translateShare(row: TptRow, cells: Cells, terms: TptTerms): void {
  cells.Sector = infrastructureOf(row, terms);
  const isType1 = isListedInOecd(row, TPT.listing);
  if (isType1 !== undefined) cells.Type = isType1 ? "equity type 1" : "equity type 2";
}

function translateConvertible(row: TptRow, cells: Cells, terms: TptTerms, cic = ""): void {
  if (isFilled(row, TPT.delta)) cells.Delta = exact(row.number(TPT.delta, DELTA));
  if (String(cells.Sector).startsWith("infrastructure")) return;
  const listing = listingOfCic(cic);
  const isType1 = isListedInOecd(row, TPT.listing) ?? (listing ? isInEeaOrOecd(listing) : undefined);
  if (isType1 !== undefined) terms.equityClass = isType1 ? "equity1" : "equity2";
}

function translateUnknown(row: TptRow, cells: Cells, terms: TptTerms, value: number): void {
  const exposure = row.optionalNumber(TPT.exposure, AMOUNT, value);
  if (exposure < 0) row.refuse("a short row needs its CIC, since a fall in equity would count as its gain.", TPT.cic);
  cells.Type = "other";
  cells.Sector = null;
  cells.Notional = exact(exposure);
  terms.lacksCic = true;
}
