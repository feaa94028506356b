// Which rules of the standard formula a row falls under: its type, its sector and step, or its class of equity.
import { isBlank, isNoName } from "../../cells/cell";
import { refuse, toText } from "../../cells/values";
import { countryCode } from "../../core/countries";
import { show } from "../../core/text";
import { UNCONFIRMED } from "../../law/codeLists";
import { noteUnconfirmed } from "../../law/codeListsInput";
import { isExempt, isSecuritisation, UNRATED } from "../../law/creditQuality";
import type { CreditSector } from "../../law/creditQuality";
import { CREDIT_SECTORS, isRating, stepOf, toRating, toStepRating } from "../../law/creditQualityInput";
import { isEeaCurrency, isInEea, isInEeaOrOecd, isOwnCurrency } from "../../law/memberStates";
import { assume, ASSUMED } from "./assumptions";
import { isListedAuthority, isOtherGovernment, isSupranational, listingOfCic, sectorOfCic, typeOfCic } from "./cic";
import { isDerivative } from "./position";
import type { EquityClass, Position, PositionType } from "./position";
import type { PositionHeader, PositionRow } from "./positionColumns";
import { blanksAreZeros, rememberingReader, wordReader } from "./readingInput";
import type { Pricing } from "./readingInput";

export const toType = wordReader<PositionType>({
  fixed: ["bond", "fixed rate", "fixed rate bond"],
  floater: ["FRN", "floating", "floating rate note"],
  equity: ["common stock", "ordinary shares"],
  fund: ["investment fund", "mutual fund", "UCITS", "ETF"],
  property: ["real estate"],
  cash: ["current account"],
  swap: ["interest rate swap", "IRS"],
  "fx forward": ["currency forward", "FX future", "currency future"],
  cds: ["credit default swap"],
  loan: [],
  deposit: ["term deposit", "time deposit"],
  mortgage: [],
  zero: ["zero coupon", "zero coupon bond"],
  callable: ["callable bond"],
  perpetual: ["perpetual bond"],
  "index-linked": ["inflation-linked", "index-linked bond", "inflation-linked bond"],
  convertible: ["convertible bond"],
  cln: ["credit-linked note"],
  eln: ["equity-linked note"],
  "equity type 1": [],
  "equity type 2": [],
  "long-term equity": [],
  "strategic equity": ["strategic participation"],
  other: [],
  "equity future": ["equity index future"],
  "bond future": [],
  "equity option": ["equity index option"],
  swaption: [],
});
export const toSector = wordReader(CREDIT_SECTORS);

const AGENCIES = ["S&P", "Moody's", "Fitch"] as const;
const TEXT_COLUMNS: PositionHeader[] = [
  "Type",
  "Issuer",
  "Issuer group",
  "Sector",
  "Rating",
  "Currency",
  "CIC",
  "Country",
  "Reference",
  "Option",
  ...AGENCIES,
];

export function hasZerosForBlanks({ table }: PositionRow): boolean {
  return blanksAreZeros(table, TEXT_COLUMNS);
}

export const toCic = rememberingReader((cell, place) => {
  const code = toText(cell, place).toUpperCase().padStart(2, "0");
  return /^([A-Z]{2})?[\dA-F]\d$/.test(code) ? code : refuse(place, `${show(cell)} is not a CIC, such as DE21.`);
});

export function readCic(row: PositionRow): string | undefined {
  return isNoName(row.cell("CIC")) ? undefined : row.read("CIC", toCic);
}

export function readType(row: PositionRow): PositionType {
  const cic = row.has("Type") ? undefined : readCic(row);
  if (!cic) return row.read("Type", toType);
  return typeOfCic(cic) ?? row.refuse(`${cic} does not say how to value it. Give it a Type, with its terms.`, "CIC");
}

/** Text that names no country, such as Europe or EMU, is taken as empty. A code must be known. */
function readCountry(row: PositionRow, position: Position): string | undefined {
  if (isNoName(row.cell("Country"))) return undefined;
  const text = row.text("Country");
  const code = countryCode(text);
  if (code) return code;
  if (/^(?!EMU|EEA|EUR)[A-Z]{3}$/.test(text))
    row.refuse(`${show(text)} is not known. Give the two-letter code.`, "Country");
  assume(position, ASSUMED.unknownCountry);
  return undefined;
}

/** Sets the sector and step of debt. */
export function readCredit(row: PositionRow, position: Position, pricing: Pricing): void {
  position.sector = position.type === "mortgage" ? "mortgage" : readSector(row, position, pricing);
  position.step = readStep(row, position);
}

function readSector(row: PositionRow, position: Position, pricing: Pricing): CreditSector {
  const given = row.has("Sector") ? row.read("Sector", toSector) : undefined;
  const cic = !given || given === "corporate" ? readCic(row) : undefined;
  const coded = cic && !given ? codedSector(row, position, cic) : cic && sectorOfCic(cic);
  const sector = coded === "securitisation" ? coded : (given ?? (coded || "corporate"));
  if (sector === "supranational") assume(position, ASSUMED.supranational);
  if (!DEPEND_ON_COUNTRY.has(sector)) return sector;
  const country = readCountry(row, position);
  if (country) {
    const isListed = cic !== undefined && !given && isListedAuthority(cic, country);
    const own = sectorIn(country, isListed ? "regional" : sector, () =>
      isInOwnCurrency(row, position, country, pricing),
    );
    if (isListed && own === "regional") assume(position, ASSUMED.listedRegion);
    return own;
  }
  assume(position, sector === "covered" ? ASSUMED.covered : ASSUMED.state);
  if (sector === "covered" || pricing.isValuationOnly) return sector;
  if (!given) row.refuse(`it is needed, since the CIC ${cic} may be of any state or region.`, "Country");
  if (isExempt(sector) && !isEeaCurrency(position.currency))
    row.refuse(
      `it is needed: ${position.currency} is no EEA state's currency, so the bond cannot be exempt.`,
      "Country",
    );
  return sector;
}

function codedSector(row: PositionRow, position: Position, cic: string): CreditSector | undefined {
  if (cic.at(-2) === "6") assume(position, ASSUMED.codedTranche);
  if (cic.endsWith("84") && position.type === "loan") assume(position, ASSUMED.codedMortgage);
  if (cic.endsWith("52") && position.type === "fixed") assume(position, ASSUMED.codedNote);
  if (cic.at(-2) !== "1") return sectorOfCic(cic);
  if (isSupranational(cic, String(row.cell("Country")).trim())) return "supranational";
  if (!isOtherGovernment(cic)) return sectorOfCic(cic);
  assume(position, ASSUMED.otherGovernment);
  noteUnconfirmed(row.table.argument, UNCONFIRMED.otherGovernment);
  return undefined;
}

const DEPEND_ON_COUNTRY = new Set<CreditSector>(["government", "sovereign", "regional", "other regional", "covered"]);

/** A state's relief needs its own currency (EIOPA Q&A 2409), and that of a covered bond the EEA (Q&A 3124). */
function sectorIn(country: string, sector: CreditSector, isOwn: () => boolean): CreditSector {
  if (sector === "covered" || sector === "other regional") return isInEea(country) ? sector : "corporate";
  if (!isOwn()) return "corporate";
  if (sector === "regional") return isInEea(country) ? sector : "corporate";
  return isInEea(country) ? "government" : "sovereign";
}

function isInOwnCurrency(row: PositionRow, position: Position, country: string, pricing: Pricing): boolean {
  if (isOwnCurrency(position.currency, country, pricing.date)) return true;
  if (!pricing.isReportingUnknown || row.has("Currency")) return false;
  assume(position, ASSUMED.ownCurrency);
  return true;
}

export const ZERO_STEP =
  'empty cells arrive as 0 in this table, so 0 may be no step. Enter the text "CQS 0", or 9 for unrated.';

export function readStep(row: PositionRow, position: Position): number {
  const { sector } = position;
  const cell = row.cell("CQS");
  const mayBeEmpty = cell === 0 && hasZerosForBlanks(row);
  const hasStep = !isBlank(cell) && !mayBeEmpty;
  if (row.has("Rating")) {
    if (!hasStep || isRating(row.cell("Rating"))) return stepOf(row.read("Rating", toRating));
    assume(position, ASSUMED.unknownRating);
  }
  if (isExempt(sector)) return UNRATED;
  if (hasStep) return stepOf(row.read("CQS", toStepRating));
  const agencies = AGENCIES.filter((agency) => !isNoName(row.cell(agency)));
  if (mayBeEmpty && !agencies.length) row.refuse(ZERO_STEP, "CQS");
  const steps = agencies.map((agency) => stepOf(row.read(agency, toRating))).filter((step) => step !== UNRATED);
  // A securitisation needs two ratings (DR Art. 6). Of several, the second best counts (Art. 4(4)).
  if (steps.length < 2) return isSecuritisation(sector) ? UNRATED : (steps[0] ?? UNRATED);
  return steps.sort((a, b) => a - b)[1];
}

/** Of shares, or of those under a derivative (DR Art. 168). */
export function readEquityClass(row: PositionRow, position: Position): EquityClass {
  const { type } = position;
  const sector = row.has("Sector") ? row.read("Sector", toSector) : "corporate";
  if (type === "fund" || type === "other") return "equity2";
  if (sector === "infrastructure") return sector;
  if (sector === "infrastructure corporate") return "infrastructureCorporate";
  if (sector !== "corporate" && type !== "convertible")
    row.table.argument.warn(`the Sector ${sector} on an equity is not used: only debt has its reliefs.`);
  if (type === "equity type 1" || type === "long-term equity") return "equity1";
  if (type === "equity type 2") return "equity2";
  // A derivative's CIC says where the contract is traded, not its shares.
  const cic = isDerivative(position) ? undefined : readCic(row);
  const place = (cic && listingOfCic(cic)) || readCountry(row, position);
  if (!place) assume(position, ASSUMED.listed);
  return !place || isInEeaOrOecd(place) ? "equity1" : "equity2";
}
