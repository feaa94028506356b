// The table of SCR_CONCENTRATION.
import type { Argument } from "../../cells/argument";
import { isNoName } from "../../cells/cell";
import { NOT_NEGATIVE } from "../../cells/quantities";
import { names } from "../../cells/tables/layout";
import type { Row } from "../../cells/tables/row";
import { Table } from "../../cells/tables/table";
import { UNRATED } from "../../law/creditQuality";
import { CREDIT_SECTORS, stepOf, toRating } from "../../law/creditQualityInput";
import { HOLDING_HINTS, HOLDING_NAMES, NOT_VALUATION } from "../../pricing/positions/positionColumns";
import type { Exposure } from "./concentration";

const EXPOSURES = {
  required: ["Issuer", "Market value", "Rating"],
  optional: ["Sector", "ID"],
  defaults: { Sector: "corporate" },
  usualNames: {
    ...HOLDING_NAMES,
    ID: ["ISIN", ...HOLDING_NAMES.ID],
    Issuer: [...HOLDING_NAMES.Issuer, ...names("Counterparty, Single name")],
    "Market value": [...HOLDING_NAMES["Market value"], "Exposure"],
  },
  hints: { ...HOLDING_HINTS, Sector: [...HOLDING_HINTS.Sector, ...names("asset type, asset class")], ID: [] },
  harmless: NOT_VALUATION,
  summed: ["Market value"],
  id: "Issuer",
  dropZeroRows: true,
} as const;

const SECTORS = { ...CREDIT_SECTORS, property: [], equity: [] };

export function readExposures(argument: Argument): Exposure[] {
  return argument.once(readExposures, () => new Table(argument, EXPOSURES).rows.map(readExposure));
}

function readExposure(row: Row<(typeof EXPOSURES)["required" | "optional"][number]>): Exposure {
  if (isNoName(row.cell("Issuer"))) row.refuse("it is needed, but empty or no name.", "Issuer");
  const issuer = row.text("Issuer");
  const value = row.number("Market value", NOT_NEGATIVE);
  const step = stepOf(row.read("Rating", toRating));
  const sector = row.choice("Sector", SECTORS, "corporate");
  // Whatever its issuer's rating (EIOPA Q&A 2084).
  if (sector === "equity") return { issuer, value, sector: "corporate", step: UNRATED };
  if (sector !== "covered") return { issuer, value, sector, step };
  if (!isNoName(row.cell("ID"))) return { issuer, value, sector, step, id: row.text("ID") };
  row.table.argument.warn("without an ID, an issuer's covered rows of one step are taken as one bond.");
  return { issuer, value, sector, step };
}
