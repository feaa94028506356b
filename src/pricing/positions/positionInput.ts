// One row of a table of positions.
import { isBlankOrZero, isNoName } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import { toCurrency } from "../../cells/values";
import { isoDate } from "../../core/dates";
import { show } from "../../core/text";
import { noteUnconfirmed } from "../../law/codeListsInput";
import { UNRATED } from "../../law/creditQuality";
import { readDerivative } from "../derivatives/derivativeInput";
import { assume, ASSUMED } from "./assumptions";
import { readCic, readCredit, readEquityClass, readType } from "./classInput";
import { canBePriced, readDebt } from "./debtInput";
import { readHedgeStatus } from "./hedgeStatusInput";
import { FAMILIES } from "./position";
import type { Position, PositionType } from "./position";
import type { PositionRow } from "./positionColumns";
import { termsIn, wordReader } from "./readingInput";
import type { ListTerms } from "./readingInput";

const NONE: readonly string[] = [];
/** The longer spellings are those of the supervisory list of assets. */
const toUnitLinked = wordReader({
  yes: [
    "true",
    "1",
    "y",
    "ja",
    "oui",
    "si",
    "unit-linked",
    "unit-linked or index-linked",
    "1 - unit-linked or index-linked",
  ],
  no: [
    "false",
    "0",
    "n",
    "nein",
    "nee",
    "non",
    "neither unit-linked nor index-linked",
    "2 - neither unit-linked nor index-linked",
  ],
});

/** One position, priced. Whatever stands in the way is refused with its ID. */
export function readPosition(row: PositionRow, reading: ListTerms): Position {
  const terms = termsIn(row, reading);
  if (terms.refusal) throw terms.refusal;
  const position = readIdentity(row, reading);
  if (terms.date && terms.date !== reading.date) assume(position, olderTemplate(terms.date, reading.date));
  if (terms.isBorrowing || isBorrowing(row, position)) takeAsBorrowing(row, position);
  const family = FAMILIES[position.type];
  if ((family === "debt" || family === "derivative") && hasMatured(row, position, reading)) {
    readMatured(row, position);
  } else if (family === "debt") {
    if (position.sector !== "borrowing") readCredit(row, position, reading);
    readDebt(row, position, reading);
  } else if (family === "derivative") {
    readDerivative(row, position, reading);
  } else {
    readAtMarketValue(row, position, reading);
  }
  readHedgeStatus(row, position, reading);
  if (terms.isPooled) position.isPooled = true;
  if (terms.isLongTerm) position.isLongTerm = true;
  terms.assumptions?.forEach((assumption) => assume(position, assumption));
  terms.unconfirmed?.forEach((code) => noteUnconfirmed(row.table.argument, code));
  return position;
}

let lastOlder = { from: 0, to: 0, assumption: "" };

/** Every row of a template asks for the same sentence. */
function olderTemplate(from: number, to: number): string {
  if (from !== lastOlder.from || to !== lastOlder.to)
    lastOlder = { from, to, assumption: `a TPT of ${isoDate(from)} is taken as the holdings of ${isoDate(to)}` };
  return lastOlder.assumption;
}

/** Until debt is given its own, the step is that of equity: unrated, whatever its issuer's rating (EIOPA Q&A 2084). */
export function readIdentity(row: PositionRow, { names, reporting }: ListTerms, asType?: PositionType): Position {
  const id = row.text("ID");
  const type = asType ?? readType(row);
  const name = isNoName(row.cell("Issuer")) ? "" : row.text("Issuer");
  // An owner's code does not make its buildings one.
  const issuer = (type === "property" ? name : names.issuerIn(row, name)) || ownName(row, id);
  const group = isNoName(row.cell("Issuer group")) ? "" : row.text("Issuer group");
  return {
    id,
    type,
    issuer,
    group: names.groupIn(row, group) || (names.groupOf(issuer) ?? issuer),
    currency: row.has("Currency") ? row.read("Currency", toCurrency) : reporting,
    sector: "corporate",
    step: UNRATED,
    value: 0,
    table: row.table.argument.name,
    index: row.index,
    isUnitLinked: !isNoName(row.cell("Unit-linked")) && row.read("Unit-linked", toUnitLinked) === "yes",
    assumptions: NONE,
    maturity: undefined,
    equityClass: undefined,
    debt: undefined,
  };
}

/** Without an issuer, a position is a name of its own. */
function ownName(row: PositionRow, id: string): string {
  if (!isBlankOrZero(row.cell("Issuer")))
    row.table.argument.warn(
      `the Issuer ${show(row.cell("Issuer"))} is no name, so each such position is a name of its own.`,
    );
  const own = isNoName(id) ? `row ${row.index + 1}` : id;
  row.table.note("Issuer", row.index, own);
  return own;
}

/** A negative loan or deposit, or a negative row that its CIC calls an other investment. */
function isBorrowing(row: PositionRow, { type }: Position): boolean {
  const isOther = type === "other" && !row.has("Type") && readCic(row)?.at(-2) === "0";
  if (type !== "loan" && type !== "deposit" && !isOther) return false;
  const header = row.has("Market value") ? "Market value" : "Notional";
  return row.has(header) && row.number(header, AMOUNT) < 0;
}

/** Its lender's standing is no risk to the borrower (EIOPA Q&As 1212 and 1269). */
function takeAsBorrowing(row: PositionRow, position: Position): void {
  assume(position, ASSUMED.borrowing);
  position.sector = "borrowing";
  if (FAMILIES[position.type] !== "debt") position.type = "loan";
  if (canBePriced(row, position)) return;
  position.type = "cash";
  if (!row.has("Market value") && row.has("Notional")) position.valueFrom = "Notional";
}

/** Sets the maturity. A row that ended before the valuation date is refused, unless it is a fund's. */
function hasMatured(row: PositionRow, position: Position, { date, isFund }: ListTerms): boolean {
  if (position.type === "perpetual" || !row.has("Maturity")) return false;
  position.maturity = row.date("Maturity");
  const header = position.type === "swaption" && row.has("Start") ? "Start" : "Maturity";
  const end = header === "Start" ? row.date(header) : position.maturity;
  if (end < date && !isFund)
    row.refuse(`it has matured: ${isoDate(end)} is before the valuation date, ${isoDate(date)}.`, header);
  return end <= date;
}

function readMatured(row: PositionRow, position: Position): void {
  const isDebt = FAMILIES[position.type] === "debt";
  position.type = "cash";
  assume(position, ASSUMED.matured);
  if (row.has("Market value")) {
    position.value = row.number("Market value", AMOUNT);
    return;
  }
  position.valueFrom = isDebt ? "Notional" : "nothing";
  position.value = isDebt ? row.number("Notional", AMOUNT) : 0;
}

function readAtMarketValue(row: PositionRow, position: Position, reading: ListTerms): void {
  position.value = row.number(position.valueFrom ? "Notional" : "Market value", AMOUNT);
  if (position.type !== "cash" && !row.has("Market value"))
    row.refuse("0 is taken for an empty cell. Give its value, or leave the row out.", "Market value");
  if (FAMILIES[position.type] === "share") position.equityClass = readEquityClass(row, position);
  if (!termsIn(row, reading).lacksCic) return;
  assume(position, ASSUMED.noCic);
  position.model = { kind: "shares", notional: row.number("Notional", AMOUNT) };
}
