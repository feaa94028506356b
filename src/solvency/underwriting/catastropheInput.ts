// The table of SCR_CATASTROPHE, and the table that it gives.
import type { Argument } from "../../cells/argument";
import { isBlank, isBlankOrZero } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { NOT_NEGATIVE, SHARE } from "../../cells/quantities";
import type { Quantity } from "../../cells/quantities";
import { table } from "../../cells/results";
import type { Result } from "../../cells/results";
import { findHeader, hasHeaders } from "../../cells/tables/headers";
import type { Row } from "../../cells/tables/row";
import { Table } from "../../cells/tables/table";
import { refuse, toText } from "../../cells/values";
import type { Choices, Place } from "../../cells/values";
import { countryCode } from "../../core/countries";
import { folded, listed, show } from "../../core/text";
import { LIABILITY_FACTORS, MASS_ACCIDENT_NEIGHBOURS, MASS_ACCIDENT_RATIOS } from "../../law/parameters/catastrophe";
import { Vocabulary } from "../wordsInput";
import { CATASTROPHE_ROWS } from "./catastrophe";
import { TERM_HEADERS } from "./catastrophe";
import type { CatastropheRisk } from "./catastrophe";
import { byEvent, termsOf } from "./catastropheEvents";
import type { Benefit, CatastropheRiskName, Exposure, Terms } from "./catastropheEvents";

export const CATASTROPHE_LAYOUT = {
  strict: true,
  required: ["Risk", "Amount"],
  optional: ["Name", "Limit", "Region", "Country", "Event", ...Object.values(TERM_HEADERS)],
  aliases: { Reinstatement: ["Reinstatement premium"] },
  shares: ["Quota share"],
  summed: ["Amount"],
  id: "Risk",
  dropZeroRows: true,
} as const;

type ExposureColumn = (typeof CATASTROPHE_LAYOUT)["required" | "optional"][number];
type ExposureRow = Row<ExposureColumn>;

// prettier-ignore
const RISKS = new Vocabulary<CatastropheRiskName>("catastrophe risk", {
  Windstorm: ["Storm"], Earthquake: [], Flood: [], Hail: [], Subsidence: [],
  "NP property": ["Non-proportional property", "Non-proportional property reinsurance"],
  Motor: ["Motor liability", "Motor vehicle liability"], Vessel: ["Tanker"], Platform: [], Aviation: [], Fire: [],
  "Liability 1": [], "Liability 2": [], "Liability 3": [], "Liability 4": [], "Liability 5": [],
  "Credit default": [], "Credit recession": [],
  "Other 1": [], "Other 2": [], "Other 3": [], "Other 4": [], "Other 5": [],
  "Mass accident": [], "Accident concentration": [], Pandemic: [],
});

const INJURIES = {
  death: ["accidental death"],
  permanent: ["permanent disability"],
  temporary: ["temporary disability"],
  medical: ["medical treatment"],
};
const BENEFITS: Partial<Record<CatastropheRiskName, Partial<Choices<Benefit>>>> = {
  "Mass accident": INJURIES,
  "Accident concentration": INJURIES,
  Pandemic: {
    income: ["income protection"],
    hospital: ["hospitalisation"],
    consultation: [],
    "no care": ["no formal care"],
  },
};

/** Headers alone give no exposures. `euro` is one euro in the unit of the amounts. */
export function readCatastrophes(argument: Argument, euro?: number): Exposure[] {
  const body = argument.grid.slice(findHeader(argument.grid, CATASTROPHE_LAYOUT).row + 1);
  if (hasHeaders(argument, CATASTROPHE_LAYOUT) && body.every((cells) => cells.every(isBlankOrZero))) return [];
  const { rows } = new Table(argument, CATASTROPHE_LAYOUT);
  const exposures = rows.flatMap((row) => readExposure(row) ?? []);
  const motor = exposures.find(({ risk }) => risk === "Motor");
  if (motor && !euro)
    rows[motor.index].refuse(
      "Motor's loss is set in euros, so it needs euro: one euro in the table's unit, such as 1, or 0.001 for thousands.",
    );
  for (const struck of byEvent(exposures)) checkTerms(struck, rows);
  checkRegions(
    argument,
    exposures.filter(({ risk }) => risk === "NP property"),
  );
  return exposures;
}

function readExposure(row: ExposureRow): Exposure | undefined {
  const risk = row.read("Risk", RISKS.read);
  const optional = (header: ExposureColumn, quantity: Quantity): number =>
    row.table.has(header) ? row.optionalNumber(header, quantity, 0) : 0;
  const amount = isBlankOrZero(row.cell("Amount")) ? 0 : row.number("Amount", NOT_NEGATIVE);
  const limit = optional("Limit", NOT_NEGATIVE) || undefined;
  const term = (name: keyof Terms): number =>
    optional(TERM_HEADERS[name], name === "quotaShare" ? SHARE : NOT_NEGATIVE);
  const terms = {
    quotaShare: term("quotaShare"),
    retention: term("retention"),
    cover: term("cover"),
    reinstatement: term("reinstatement"),
  };
  if (!amount) {
    if (isBlank(row.cell("Amount")) || Object.values(terms).some(Boolean))
      row.table.argument.warn(`a row of ${risk} has no Amount, so it is left out, with any reinsurance terms on it.`);
    return undefined;
  }
  if (limit && risk !== "Motor" && !(risk in LIABILITY_FACTORS))
    row.refuse(
      `only Motor and Liability use a Limit. For ${risk}, allow for it in Amount; a reinsurer's limit is Cover.`,
      "Limit",
    );
  const name = row.has("Name") ? row.text("Name") : undefined;
  const region =
    risk === "NP property" && row.has("Region") && row.cell("Region") !== "0"
      ? row.read("Region", toRegion)
      : undefined;
  return {
    risk,
    name,
    amount,
    limit,
    region,
    country: readCountry(row, risk),
    event: readBenefit(row, risk),
    terms,
    index: row.index,
  };
}

function readBenefit(row: ExposureRow, risk: CatastropheRiskName): Benefit | undefined {
  const benefits = BENEFITS[risk];
  if (!benefits)
    return row.has("Event")
      ? row.refuse(`${risk} does not use an Event. A label belongs under Name.`, "Event")
      : undefined;
  if (!row.has("Event")) row.refuse(`${risk} needs an Event: ${listed(Object.keys(benefits))}.`);
  return row.choice("Event", benefits as Choices<Benefit>);
}

function readCountry(row: ExposureRow, risk: CatastropheRiskName): string | undefined {
  if (risk !== "Mass accident" && risk !== "Accident concentration") return undefined;
  if (!row.has("Country")) row.refuse(`${risk} needs a Country, since each country has its own event.`);
  const country = row.read("Country", toCountry);
  if (risk === "Accident concentration") return country;
  if (country in MASS_ACCIDENT_NEIGHBOURS) return MASS_ACCIDENT_NEIGHBOURS[country];
  if (!(country in MASS_ACCIDENT_RATIOS))
    row.refuse(`Annex XVI sets no mass accident for ${country}. Leave the row out.`, "Country");
  return country;
}

function toCountry(cell: Cell, place: Place): string {
  const text = toText(cell, place);
  return countryCode(text) ?? refuse(place, `${show(cell)} is not a known country. Use its two-letter code.`);
}

function toRegion(cell: Cell, place: Place): string {
  const text = toText(cell, place);
  return Number(text) ? String(Number(text)) : folded(text);
}

function checkTerms(struck: readonly Exposure[], rows: readonly ExposureRow[]): void {
  const terms = termsOf(struck);
  for (const exposure of struck) {
    const row = rows[exposure.index];
    for (const [name, header] of Object.entries(TERM_HEADERS)) {
      const [own, shared] = [exposure.terms, terms].map((each) => each[name as keyof Terms]);
      if (own && own !== shared)
        row.refuse(
          `${show(own)} differs from the ${show(shared)} on another row of the same event. Give one value.`,
          header,
        );
    }
    if (exposure.terms.reinstatement && !terms.cover)
      row.refuse("a Reinstatement needs the Cover that it restores.", "Reinstatement");
  }
}

function checkRegions(argument: Argument, exposures: readonly Exposure[]): void {
  const regions = new Set(exposures.map(({ region }) => region));
  if (regions.size < 2) return;
  if (regions.has(undefined))
    return argument.warn("a row of NP property has no Region, so it is not diversified by region.");
  const other = [...regions].find((region) => !/^([1-9]|1[0-8])$/.test(region ?? ""));
  if (other)
    argument.warn(
      `${show(other)} is taken for a region of its own. Only the 18 regions of Annex III diversify NP property.`,
    );
}

export function catastropheTable({ before, after }: CatastropheRisk): Result {
  return table({
    Risk: CATASTROPHE_ROWS,
    "Before reinsurance": CATASTROPHE_ROWS.map((row) => before[row]),
    "After reinsurance": CATASTROPHE_ROWS.map((row) => after[row]),
  });
}
