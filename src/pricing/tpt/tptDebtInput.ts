// A bond, a loan or a securitisation in a Tripartite Template.
import { isNoName } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import { countryCode } from "../../core/countries";
import { addMonths } from "../../core/dates";
import { show } from "../../core/text";
import { UNCONFIRMED } from "../../law/codeLists";
import type { CodeReading } from "../../law/codeLists";
import { isSecuritisation } from "../../law/creditQuality";
import type { CreditSector } from "../../law/creditQuality";
import { isInEea, isOwnCurrency } from "../../law/memberStates";
import { isSupranational, sectorOfCic } from "../positions/cic";
import { NO_MATURITY, PERPETUAL_YEARS } from "../positions/debt";
import { DAYS_A_YEAR } from "../securities/schedule";
import { FREQUENCY } from "../securities/securityInput";
import { TPT } from "./tptColumns";
import type { TptHeader, TptRow } from "./tptColumns";
import { dateIn, exact, isFilled, nominalOf, ratingIn, translateRates, wordIn } from "./tptCellsInput";
import type { Cells, TptTerms } from "./tptCellsInput";

const SECURITISATIONS: Record<string, CreditSector | undefined> = {
  b: "STS senior",
  c: "STS non-senior",
  d: "resecuritisation",
  e: "securitisation",
  e1: "securitisation senior",
  e2: "securitisation",
  e3: "securitisation",
  // Issued before 2019 as type 1 (DR Art. 178a(1)).
  f: "STS senior",
  g: "securitisation",
  h: "securitisation",
  y: "securitisation",
  // Guaranteed by the European Investment Bank or Fund.
  i: "supranational",
};
const INFRASTRUCTURE: Record<string, CreditSector | undefined> = {
  1: "infrastructure",
  2: "infrastructure",
  3: "infrastructure corporate",
  4: "infrastructure corporate",
};

function restOn(terms: TptTerms, code: CodeReading): void {
  terms.unconfirmed = [...(terms.unconfirmed ?? []), code];
}

export function infrastructureOf(row: TptRow, terms: TptTerms): CreditSector | undefined {
  if (isNoName(row.cell(TPT.infrastructure))) return undefined;
  const code = row.number(TPT.infrastructure, { oneOf: [0, 1, 2, 3, 4, 5] });
  if (code === 5) restOn(terms, UNCONFIRMED.noInfrastructure);
  return INFRASTRUCTURE[code];
}

export function securitisationOf(row: TptRow): CreditSector | undefined {
  return SECURITISATIONS[wordIn(row, TPT.securitisation)];
}

function sectorOf(row: TptRow, { CIC, Currency }: Cells, terms: TptTerms): CreditSector | undefined {
  const { date = Infinity } = terms;
  const guarantee = wordIn(row, TPT.guarantee);
  const country = guarantee === "y" ? countryCode(String(row.cell(TPT.country))) : undefined;
  if (country && isInEea(country) && isOwnCurrency(String(Currency).toUpperCase(), country, date)) return "government";
  const tranche = wordIn(row, TPT.securitisation);
  if (!/^([a-jyn]|e[123]|na)?$/.test(tranche))
    row.refuse(
      `${show(row.cell(TPT.securitisation))} is not known. Use a letter from a to j, or e1, e2 or e3.`,
      TPT.securitisation,
    );
  if (/^e\d/.test(tranche)) restOn(terms, UNCONFIRMED.tranches);
  const coded = sectorOfCic(String(CIC));
  if (guarantee === "n" && coded === "other regional" && !isSupranational(String(CIC), String(row.cell(TPT.country))))
    return coded;
  const covered = wordIn(row, TPT.covered) === "c" ? "covered" : undefined;
  const sector = securitisationOf(row) ?? covered ?? infrastructureOf(row, terms);
  return sector ?? (tranche === "j" && coded === "securitisation" ? "corporate" : undefined);
}

function translateCredit(row: TptRow, cells: Cells, terms: TptTerms): void {
  cells.Sector = sectorOf(row, cells, terms);
  if (cells.Sector) cells.CIC = null;
  cells.Rating = wordIn(row, TPT.securitisation) === "e3" ? "NR" : ratingIn(row, TPT.step);
}

export function translateDebt(row: TptRow, cells: Cells, terms: TptTerms, value: number): void {
  if (!terms.isBorrowing) translateCredit(row, cells, terms);
  const rateType = wordIn(row, TPT.rateType);
  const maturity = dateIn(row, TPT.maturity);
  const isPerpetual = maturity !== undefined && maturity >= NO_MATURITY;
  if (rateType) terms.floats = rateType === "floating" || rateType === "variable";
  if (cells.Type === "fixed" && terms.floats) cells.Type = "floater";
  cells.Maturity = isPerpetual ? addMonths(terms.date ?? row.date(TPT.date), 12 * PERPETUAL_YEARS) : maturity;
  const frequency = row.optionalNumber(TPT.frequency, AMOUNT) || 1;
  const hasRate = rateType === "floating" || (rateType === "fixed" && isFilled(row, TPT.coupon));
  const isRegular = wordIn(row, TPT.redemption) !== "sinkable" && FREQUENCY.oneOf?.includes(frequency);
  const nominal = hasRate && isRegular && maturity && value && nominalOf(row, terms);
  const prepays = mayPrepay(cells);
  const columns = durationColumns(row, prepays);
  if (!nominal || (prepays && columns.some((header) => row.optionalNumber(header, AMOUNT))))
    translateDurations(row, cells, terms, columns);
  if (!nominal) return;
  if (isPerpetual && cells.Type !== "convertible") cells.Type = "perpetual";
  cells.Notional = Math.sign(value) * nominal;
  cells.Frequency = frequency;
  translateRates(row, cells, rateType === "floating");
  if (wordIn(row, TPT.callOrPut).startsWith("cal")) cells["Call date"] = dateIn(row, TPT.callDate);
}

/** Loans and securitisations are repaid sooner than their terms show (EIOPA Q&A 2370). */
function mayPrepay({ Type, Sector, CIC }: Cells): boolean {
  const sector = Sector ?? (CIC ? sectorOfCic(String(CIC)) : undefined);
  return Type === "loan" || Type === "mortgage" || isSecuritisation(sector as CreditSector);
}

type DurationColumns = readonly [rate: TptHeader, spread: TptHeader];
const TO_MATURITY: DurationColumns = [TPT.duration, TPT.spreadDuration];

/** What may prepay has its durations to the expected maturity, where those are given. */
function durationColumns(row: TptRow, prepays: boolean): DurationColumns {
  if (!prepays) return TO_MATURITY;
  const given = (header: TptHeader): boolean => Boolean(row.optionalNumber(header, AMOUNT));
  return [
    given(TPT.expectedDuration) ? TPT.expectedDuration : TPT.duration,
    given(TPT.expectedSpreadDuration) ? TPT.expectedSpreadDuration : TPT.spreadDuration,
  ];
}

function translateDurations(row: TptRow, cells: Cells, { date }: TptTerms, [rate, spread]: DurationColumns): void {
  const isWorthless = cells["Market value"] === exact(0);
  if (isFilled(row, rate) || isWorthless) cells.Duration = Math.abs(row.optionalNumber(rate, AMOUNT, 0)) || "0Y";
  // Some funds put an amount of money in this column.
  const spreadDuration = row.optionalNumber(spread, AMOUNT, 0);
  const remainingYears = (Number(cells.Maturity) - Number(date)) / DAYS_A_YEAR;
  if (spreadDuration > 0 && spreadDuration <= remainingYears) cells["Spread duration"] = spreadDuration;
}
