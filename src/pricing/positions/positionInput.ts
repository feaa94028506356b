// One row of a table of positions.
import { isBlankOrZero, isNoName } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import { toCurrency } from "../../cells/values";
import { isoDate } from "../../core/dates";
import { show } from "../../core/text";
import { UNRATED } from "../../law/creditQuality";
import { readDerivative } from "../derivatives/derivativeInput";
import { assume, ASSUMED } from "./assumptions";
import { readCredit, readEquityClass, readType } from "./classInput";
import { readDebt } from "./debtInput";
import { FAMILIES } from "./position";
import type { Position } from "./position";
import type { PositionRow } from "./positionColumns";
import { wordReader } from "./readingInput";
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
  const tpt = reading.tpt?.[row.at];
  if (tpt?.refusal) throw tpt.refusal;
  const position = readIdentity(row, reading);
  const family = FAMILIES[position.type];
  if (tpt?.date && tpt.date !== reading.date)
    assume(position, `a TPT of ${isoDate(tpt.date)} is taken as the holdings of ${isoDate(reading.date)}`);
  if ((family === "debt" || family === "derivative") && hasMatured(row, position, reading)) {
    readMatured(row, position);
  } else if (family === "debt") {
    readCredit(row, position, reading);
    readDebt(row, position, reading);
  } else if (family === "derivative") {
    readDerivative(row, position, reading);
  } else {
    readAtMarketValue(row, position, reading);
  }
  if (position.value < 0 && position.type !== "cash" && !tpt?.lacksCic) assume(position, ASSUMED.qualifies);
  return position;
}

/** Until debt is given its own, the step is that of equity: unrated, whatever its issuer's rating (EIOPA Q&A 2084). */
function readIdentity(row: PositionRow, reading: ListTerms): Position {
  const id = row.text("ID");
  const issuer = readIssuer(row, id);
  return {
    id,
    type: readType(row),
    issuer,
    group: isNoName(row.cell("Issuer group")) ? (reading.groupOf(issuer) ?? issuer) : row.text("Issuer group"),
    currency: row.has("Currency") ? row.read("Currency", toCurrency) : reading.reporting,
    sector: "corporate",
    step: UNRATED,
    value: 0,
    table: row.table.argument.name,
    index: row.index,
    isUnitLinked: !isNoName(row.cell("Unit-linked")) && row.read("Unit-linked", toUnitLinked) === "yes",
    assumptions: NONE,
    maturity: undefined,
    debt: undefined,
  };
}

/** Without an issuer, a position is a name of its own. */
function readIssuer(row: PositionRow, id: string): string {
  if (!isNoName(row.cell("Issuer"))) return row.text("Issuer");
  if (!isBlankOrZero(row.cell("Issuer")))
    row.table.argument.warn(
      `the Issuer ${show(row.cell("Issuer"))} is no name, so each such position is a name of its own.`,
    );
  const own = isNoName(id) ? `row ${row.index + 1}` : id;
  row.table.note("Issuer", row.index, own);
  return own;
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

function readAtMarketValue(row: PositionRow, position: Position, { tpt }: ListTerms): void {
  position.value = row.number("Market value", AMOUNT);
  if (position.type !== "cash" && !row.has("Market value"))
    row.refuse("0 is taken for an empty cell. Give its value, or leave the row out.", "Market value");
  if (FAMILIES[position.type] === "share") position.equityClass = readEquityClass(row, position);
  if (!tpt?.[row.at].lacksCic) return;
  assume(position, ASSUMED.noCic);
  position.model = { kind: "shares", notional: row.number("Notional", AMOUNT) };
}
