// The table of SCR_DEFAULT.
import type { Argument } from "../../cells/argument";
import { isBlank, isNoName } from "../../cells/cell";
import { AMOUNT, NOT_NEGATIVE } from "../../cells/quantities";
import type { Quantity } from "../../cells/quantities";
import type { Row } from "../../cells/tables/row";
import { Table } from "../../cells/tables/table";
import { YES_OR_NO } from "../../cells/values";
import { folded, plain, show } from "../../core/text";
import { UNRATED } from "../../law/creditQuality";
import { stepOf, toRating, toStepRating } from "../../law/creditQualityInput";
import { TYPE_2 } from "../../law/parameters/counterparty";
import type { Regime } from "../../law/regime";
import { blanksAreZeros } from "../../pricing/positions/readingInput";
import { ZERO_STEP } from "../../pricing/positions/classInput";
import { columnsLike, convertedInto, headerText, refuseRival, refuseStacked } from "../../pricing/unreadInput";
import { isContract, isType2 } from "./exposure";
import type { Exposure, ExposureType } from "./exposure";
import { COUNTERPARTY_SECTORS, EXPOSURE_LAYOUT, EXPOSURE_TYPES } from "./exposureColumns";
import type { ExposureColumn } from "./exposureColumns";

type ExposureRow = Row<ExposureColumn>;

/** The corporate group of each counterparty that has one, by its folded name. */
type Groups = ReadonlyMap<string, string>;

const TEXT_COLUMNS: ExposureColumn[] = ["Counterparty", "Counterparty group", "ID", "Rating", "Sector"];
const SOLVENCY_RATIO: Quantity = { min: 0, max: 20, fraction: true };

/** The legal conditions that a type is taken to meet. */
const TAKEN_ON_TRUST: Partial<Record<ExposureType, string>> = {
  deposit: "each deposit is with a cedant. A term deposit at a bank belongs in spread risk.",
  reinsurance:
    "each reinsurer is known to have pledged under 60% of its assets. If not, the type is reinsurance encumbered or simplified.",
  derivative: "each derivative meets Art. 11 of EMIR. If not, the type is derivative other.",
  "receivable overdue": "each overdue receivable is from an intermediary, and has been due for over three months.",
  mortgage: "each mortgage meets DR Art. 191. If not, it belongs in spread risk.",
};

export function readCounterparties(argument: Argument, regime: Regime): Exposure[] {
  return exposuresIn(new Table(argument, EXPOSURE_LAYOUT), regime);
}

/** One for each row. */
export function exposuresIn(table: Table<ExposureColumn>, regime: Regime): Exposure[] {
  const { argument, rows } = table;
  refuseStacked(table);
  checkCurrency(table);
  const groups = readGroups(rows);
  const exposures = rows.map((row) => readExposure(row, groups, regime));
  for (const type of new Set(exposures.map((exposure) => exposure.type))) {
    const condition = TAKEN_ON_TRUST[type];
    if (condition) argument.note("Assumed", condition);
  }
  warnOfDoubts(argument, exposures);
  return exposures;
}

function readExposure(row: ExposureRow, groups: Groups, regime: Regime): Exposure {
  const type = row.read("Type", EXPOSURE_TYPES.read);
  if (type === "defaulted loan" && !regime.has(TYPE_2.defaultedFactor))
    row.refuse("a defaulted loan is in this module only from 2027. Under 2016 it belongs in spread risk.", "Type");
  function amount(header: ExposureColumn, quantity: Quantity, isUsed: boolean): number {
    if (isUsed) return row.optionalNumber(header, quantity, 0);
    if (row.has(header) && row.number(header, AMOUNT))
      row.refuse(`the type ${type} does not use it, so it would be lost. Clear it, or change the type.`, header);
    return 0;
  }
  const isLoan = type === "mortgage" || type === "defaulted loan";
  const solvencyRatio = row.optionalNumber("Solvency ratio", SOLVENCY_RATIO);
  return {
    type,
    name: isType2(type) ? "" : readName(row, groups),
    value: row.optionalNumber("Value", isContract(type) ? AMOUNT : NOT_NEGATIVE, 0),
    mitigation: amount("Risk mitigation", AMOUNT, isContract(type)),
    collateral: amount("Collateral", NOT_NEGATIVE, isContract(type) || isLoan),
    isFullCollateral: row.choice("Full collateral", YES_OR_NO, "no") === "yes",
    guarantee: amount("Guarantee", NOT_NEGATIVE, type === "mortgage"),
    step: stepOf(readRating(row, type)),
    solvencyRatio: solvencyRatio || undefined,
    sector: row.has("Sector") ? row.read("Sector", COUNTERPARTY_SECTORS.read) : "other",
  };
}

/** A Rating counts before a CQS. */
function readRating(row: ExposureRow, type: ExposureType): string {
  const step = row.cell("CQS");
  if (row.has("Rating") || isBlank(step) || isType2(type)) return row.read("Rating", toRating);
  if (step === 0 && blanksAreZeros(row.table, TEXT_COLUMNS)) row.refuse(ZERO_STEP, "CQS");
  const rating = row.read("CQS", toStepRating);
  row.table.note("Rating", row.index, rating);
  return rating;
}

function checkCurrency(table: Table<ExposureColumn>): void {
  const converted = convertedInto("EUR|GBP|CHF|SEK|NOK|DKK|PLN|CZK|HUF|RON");
  refuseRival(table, "Value", converted);
  const [currency] = columnsLike(table, /^(currency|ccy|währung|devise)$/i);
  if (!currency || converted.test(headerText(table, "Value"))) return;
  if (new Set(table.rows.map(currency.cellIn).filter(Boolean)).size > 1)
    table.argument.warn(`${show(currency.text)} is not read: all amounts are taken to be in one currency already.`);
}

/** A counterparty's group may stand on any one of its rows. */
function readGroups(rows: readonly ExposureRow[]): Groups {
  const groups = new Map<string, string>();
  for (const row of rows) {
    if (isNoName(row.cell("Counterparty group")) || isNoName(row.cell("Counterparty"))) continue;
    const counterparty = folded(row.text("Counterparty"));
    const group = row.text("Counterparty group");
    const earlier = groups.get(counterparty) ?? group;
    if (folded(earlier) !== folded(group))
      row.refuse(`an earlier row puts this counterparty in ${show(earlier)}. Give it one group.`, "Counterparty group");
    groups.set(counterparty, earlier);
  }
  return groups;
}

/** The members of a corporate group are one name (DR Art. 190(1)). */
function readName(row: ExposureRow, groups: Groups): string {
  if (!isNoName(row.cell("Counterparty group"))) return row.text("Counterparty group");
  if (isNoName(row.cell("Counterparty")))
    row.refuse("a type 1 exposure needs a name, since a counterparty's rows are added up.", "Counterparty");
  const counterparty = row.text("Counterparty");
  return groups.get(folded(counterparty)) ?? counterparty;
}

function warnOfDoubts(argument: Argument, exposures: readonly Exposure[]): void {
  const spellings = new Map<string, string>();
  for (const { type, name, sector, step, solvencyRatio } of exposures) {
    if (isType2(type)) {
      if (sector === "government")
        argument.note("Assumed", "a type 2 exposure is charged even if a government owes it.");
      continue;
    }
    if (type === "deposit" && sector === "bank")
      argument.warn("a deposit is with a bank. Only cash at bank is in this module; a term deposit is spread risk.");
    if (solvencyRatio && sector === "bank" && step === UNRATED)
      argument.warn("a bank's PD was taken from its solvency ratio, which the law does for insurers only.");
    const first = spellings.get(plain(name)) ?? name;
    spellings.set(plain(name), first);
    if (first !== name && folded(first) !== folded(name))
      argument.warn(`${show(first)} and ${show(name)} count as two names. If they are one, spell them alike.`);
  }
}
